using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// A method that values the subject from a table of comparables, once each price has been brought to the subject's terms.
/// </summary>
public abstract record ComparisonMethod : Method
{
    public required Rows<Comparable> Comparables { get; init; }

    /// <summary>The discount from every asking price.</summary>
    [Share(Below = 1)]
    public Figure? Bargaining { get; init; }

    [Share(Below = 1)]
    public Figure? MileageSensitivity { get; init; }

    [Kilometres(Above = 0)]
    public Figure? AverageAnnualMileage { get; init; }

    /// <summary>True where the comparables are new, so that the result is a cost new and may be depreciated.</summary>
    public bool NewPrices { get; init; }

    /// <summary>The comparables with their adjusted prices. Refuses where fewer than <paramref name="fewest"/> are in use.</summary>
    private protected Offers Adjust(Worksheet sheet, int fewest)
    {
        sheet.Require(Comparables.Count >= fewest, "too-few-comparables", nameof(Comparables), Comparables.Count, fewest);
        if (MileageSensitivity is null)
            sheet.Require(AverageAnnualMileage is null, "mileage-sensitivity-missing", nameof(AverageAnnualMileage));
        var bargaining = Haggling.Factor(sheet, Bargaining);
        var mileage = MileageSensitivity is null ? null : MileageScale.Ratios(sheet, Comparables, MileageSensitivity, AverageAnnualMileage);

        var net = Comparables.Count(row => row.WithVat == false || row.Price.Allows.HasFlag(Allowance.VatRemoved));
        sheet.WarnIf(net > 0 && net < Comparables.Count, "mixed-vat", net, Comparables.Count);
        var allows = (NewPrices ? Allowance.None : Allowance.MarketDepreciation)
            | (net == Comparables.Count ? Allowance.VatRemoved : Allowance.None);

        var offers = new Offers(sheet, allows, Comparables.All.Select(row =>
            Offer.Of(sheet, row, [.. new[] { bargaining, mileage?[row.Number] }.OfType<Figure>()])));
        offers.CheckDates();
        return offers;
    }
}
