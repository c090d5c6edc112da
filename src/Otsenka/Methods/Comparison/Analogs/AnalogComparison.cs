using Otsenka.Figures;
using Otsenka.Methods.Depreciation;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// The price of one identical or similar model, adjusted to the subject. The order changes the result, so it is fixed.
/// </summary>
[Method(Topic.Comparison, Work.Kovalev2003)]
public sealed record AnalogComparison : Method
{
    private const int MostMainParameters = 2,
        MostCommercialAdjustments = 5;

    [Money(Vat = VatRule.Own), OfAnyDate]
    public required Figure Price { get; init; }

    /// <summary>The address of the advert.</summary>
    public string? Link { get; init; }

    /// <summary>A PNG or JPEG file beside the case, or words that say where a copy of the advert is kept.</summary>
    public string? Screenshot { get; init; }

    public bool NewPrices { get; init; }

    [Factor]
    public IReadOnlyDictionary<string, Figure> Factors { get; init; } = new Dictionary<string, Figure>();

    public WarrantyTerms? Warranty { get; init; }

    [Money(Min = double.NegativeInfinity, Vat = VatRule.Own)]
    public IReadOnlyDictionary<string, Figure> Amounts { get; init; } = new Dictionary<string, Figure>();

    [VatRate]
    public required Figure Vat { get; init; }

    [Money(Min = 0, Vat = VatRule.Excluded)]
    public IReadOnlyDictionary<string, Figure> AnalogDevices { get; init; } = new Dictionary<string, Figure>();

    public Rows<MainParameter> Main { get; init; } = [];

    public Rows<MinorParameter> Minor { get; init; } = [];

    [Money(Min = 0, Vat = VatRule.Excluded)]
    public IReadOnlyDictionary<string, Figure> SubjectDevices { get; init; } = new Dictionary<string, Figure>();

    private protected override Figure Calculate(Worksheet sheet)
    {
        if (NewPrices)
            sheet.Gives(KindOfValue.Replacement);
        ShowEvidence(sheet);
        var price = Commercial(sheet);
        if (AnalogDevices.Count > 0)
            price = Stage(sheet, "without-devices", price - Sum(AnalogDevices.Values), nameof(AnalogDevices));
        price = AddMinor(sheet, "at-standard", price, row => row.Standard is null ? null : row.Standard - row.Analog);
        price = Scale(sheet, price);
        price = AddMinor(sheet, "at-subject", price, row => row.Subject - (row.Standard ?? row.Analog));
        foreach (var row in Main.All.Concat<Row>(Minor.All).Where(row => row.Exclude is not null))
            sheet.Note("parameter-excluded", row.Title, row.Exclude);
        return Sum([price, .. SubjectDevices.Values])
            .Allowing(NewPrices ? Allowance.None : Allowance.MarketDepreciation);
    }

    // A price that an earlier step gave has its evidence there.
    private void ShowEvidence(Worksheet sheet)
    {
        var offer = EvidenceTable.Of(Price, sheet.Texts["offer.number"]) with
        {
            Link = EvidenceTable.Filled(Link),
            Screenshot = EvidenceTable.Filled(Screenshot),
            Place = sheet.PlaceOf(nameof(Price)),
        };
        var isOfStep = Price.Lineage().Any(figure => figure.Unit.IsMoney && figure.Origin?.Kind == OriginKind.Step);
        if (!isOfStep || offer.Link is not null || offer.Screenshot is not null)
            EvidenceTable.Show(sheet, [offer]);
    }

    private Figure Commercial(Worksheet sheet)
    {
        List<Figure> factors = [.. Factors.Values];
        if (Warranty is not null)
        {
            var warranty = sheet.Show(
                "warranty-factor",
                1 + Warranty.MonthlyRate * (Warranty.Normal - Warranty.Offered),
                Unit.None
            );
            factors.Add(warranty);
        }
        sheet.WarnIf(
            factors.Count + Amounts.Count > MostCommercialAdjustments,
            "many-adjustments",
            factors.Count + Amounts.Count
        );
        var price =
            factors.Count == 0
                ? Price
                : Stage(sheet, "after-factors", Haggling.Apply(sheet, Price, factors), nameof(Warranty));
        if (Amounts.Count > 0)
            price = Stage(sheet, "after-amounts", Sum([price, .. Amounts.Values]), nameof(Amounts));
        return Vat.Value == 0 ? price : new RemoveVat { Amount = price, Rate = Vat }.On(sheet);
    }

    private Figure Scale(Worksheet sheet, Figure price)
    {
        if (Main.Count == 0)
            return price;
        sheet.WarnIf(Main.Count > MostMainParameters, "many-main-parameters", Main.Count);
        foreach (var row in Main)
        {
            sheet.WarnIf(row.Exponent <= 0 || row.Exponent > 1, "exponent-unusual", row.Title, row.Exponent);
            sheet.WarnIf(!(row.Subject / row.Analog).IsWithin(0.5, 2), "sizes-far-apart", row.Title);
        }
        var factors = Main.Select(row =>
            Show(sheet, "parameter-factor", row, Pow(row.Subject / row.Analog, row.Exponent))
        );
        return sheet.Show("scaled", Product([price, .. factors]));
    }

    private Figure AddMinor(Worksheet sheet, string stage, Figure price, Func<MinorParameter, Figure?> difference)
    {
        List<Figure> changes = [];
        foreach (var row in Minor)
        {
            if (difference(row) is not { } gap)
                continue;
            changes.Add(Show(sheet, $"{stage}-change", row, row.UnitPrice * gap));
            sheet.WarnIf(Abs(changes[^1]) > price / 5, "minor-change-large", row.Title, changes[^1]);
        }
        return changes.Count == 0 ? price : Stage(sheet, stage, Sum([price, .. changes]), nameof(Minor));
    }

    private static Figure Show(Worksheet sheet, string key, Row row, Figure figure) =>
        sheet.Show(figure.Named(sheet.Label(key, row.Number) with { Name = sheet.Texts[key, row.Title] }));

    private static Figure Stage(Worksheet sheet, string key, Figure price, string input)
    {
        sheet.Require(price > 0, "adjusted-below-zero", input, price);
        return sheet.Show(key, price);
    }
}

/// <summary>
/// A warranty that differs from the usual one, and the share of the price that a month of it is worth.
/// </summary>
public sealed record WarrantyTerms
{
    [Months]
    public required Figure Offered { get; init; }

    [Months]
    public required Figure Normal { get; init; }

    [Share]
    public required Figure MonthlyRate { get; init; }
}

/// <summary>A parameter that drives the whole price, by a power of its ratio.</summary>
public sealed record MainParameter : Row
{
    [Positive]
    public required Figure Subject { get; init; }

    [Positive]
    public required Figure Analog { get; init; }

    [Number]
    public required Figure Exponent { get; init; }
}

/// <summary>
/// A parameter that adds a price for each unit. The comparable is brought to <see cref="Standard"/> before it is
/// scaled.
/// </summary>
public sealed record MinorParameter : Row
{
    [Number]
    public required Figure Subject { get; init; }

    [Number]
    public required Figure Analog { get; init; }

    [Number]
    public Figure? Standard { get; init; }

    [Money(Min = double.NegativeInfinity, Vat = VatRule.Excluded)]
    public required Figure UnitPrice { get; init; }
}
