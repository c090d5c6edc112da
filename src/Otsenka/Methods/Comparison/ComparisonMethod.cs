using Otsenka.Figures;
using Otsenka.Methods.Depreciation;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// A method that values the subject from a table of comparables, once each price has been brought to the subject's
/// terms.
/// </summary>
public abstract record ComparisonMethod : Method
{
    public required Rows<Comparable> Comparables { get; init; }

    /// <summary>The discount from every asking price.</summary>
    [Share(Below = 1), Usual(Max = 0.35, Hint = "discount")]
    public Figure? Bargaining { get; init; }

    [Share(Below = 1)]
    public Figure? MileageSensitivity { get; init; }

    [Kilometres(Above = 0)]
    public Figure? AverageAnnualMileage { get; init; }

    /// <summary>Brings each price from the comparable's own <c>wear</c> to this.</summary>
    [Share(Below = 1)]
    public Figure? SubjectWear { get; init; }

    /// <summary>True where the comparables are new, so that the result is a cost new and may be depreciated.</summary>
    public bool NewPrices { get; init; }

    /// <summary>
    /// The comparables with their adjusted prices. Refuses where fewer than <paramref name="fewest"/> are in use.
    /// The method itself allows for the properties that are <paramref name="compared"/>.
    /// </summary>
    private protected Offers Adjust(Worksheet sheet, int fewest, params IReadOnlyList<string> compared)
    {
        sheet.Require(
            Comparables.Count >= fewest,
            "too-few-comparables",
            nameof(Comparables),
            Comparables.Count,
            fewest
        );
        if (MileageSensitivity is null)
            sheet.Require(AverageAnnualMileage is null, "mileage-sensitivity-missing", nameof(AverageAnnualMileage));
        var bargaining = Haggling.Factor(sheet, Bargaining);
        var mileage = MileageSensitivity is null
            ? null
            : MileageScale.Ratios(sheet, Comparables, MileageSensitivity, AverageAnnualMileage);

        Differences.Check(sheet, Comparables, (row, key) => IsCovered(row, key, compared));
        return Offers.Checked(
            sheet,
            NewPrices ? Allowance.None : Allowance.MarketDepreciation,
            Comparables.All.Select(row =>
                Offer.Of(
                    sheet,
                    row,
                    [.. new[] { bargaining, mileage?[row.Number], WearRatio(sheet, row) }.OfType<Figure>()]
                )
            )
        );
    }

    // A row's own factor may be for anything but bargaining. Age, usage and wear go together, so that allowing for one
    // is taken to allow for the others, except that a ratio of annual mileages says nothing of age.
    private bool IsCovered(Comparable row, string key, IReadOnlyList<string> compared)
    {
        if (row.Factors.Any(factor => factor.Value.Peek != 1 && !FactorNames.MentionsBargaining(factor.Key)))
            return true;
        if (key == "model")
            return compared.Count > 0;
        return NewPrices
            || SubjectWear is not null
            || compared.Any(Differences.IsOfAge)
            || (key == "mileage" && MileageSensitivity is not null);
    }

    private Figure? WearRatio(Worksheet sheet, Comparable row)
    {
        // Past this a listed machine needs an overhaul (Kovalev, Table 7.1.2).
        const double HeavyWear = 0.65;
        var wear = SubjectWear is null ? null : row.Properties.Number("wear");
        if (SubjectWear is null || (row.Exclude is not null && wear?.Value is not (>= 0 and < 1)))
            return null;
        sheet.Require(wear is { Value: >= 0 and < 1 }, "comparable-wear-needed", row.Place, row.Title);
        sheet.WarnIf(row.Exclude is null && wear > HeavyWear, "comparable-much-worn", row.Title, wear);
        var factor = WearAdjustment.Factor(SubjectWear, wear).Allowing(Allowance.MarketDepreciation);
        return sheet.Name("wear-ratio", factor, Unit.None, row.Number);
    }
}
