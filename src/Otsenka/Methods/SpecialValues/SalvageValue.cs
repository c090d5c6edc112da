using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>
/// What an item with no further use yields as scrap and parts, less the cost of disposal. It may be negative.
/// </summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record SalvageValue : Method
{
    public Rows<ScrapMaterial> Materials { get; init; } = [];

    public Rows<ReusablePart> Parts { get; init; } = [];

    [Money(Min = 0), RequiredUnless(nameof(Remains))]
    public Figure DisposalCosts { get; init; } = null!;

    public UsableRemains? Remains { get; init; }

    [Positive]
    public Figure? Tonnes { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var value = Remains is null ? OfScrapAndParts(sheet) : OfRemains(sheet, Remains);
        sheet.WarnIf(value < 0, "disposal-costs-more", value);
        sheet.Gives(KindOfValue.Salvage, Premise.InExchange);
        return value.Allowing(Allowance.MarketDepreciation);
    }

    private Figure OfRemains(Worksheet sheet, UsableRemains remains)
    {
        sheet.Require(Materials.Count + Parts.Count == 0, "remains-or-parts", nameof(Remains));
        sheet.Note("by-remains");
        var value = sheet.Show(
            "usable-remains",
            Product(
                remains.UndamagedValue,
                remains.CostsFactor,
                remains.AgeFactor,
                remains.DamageFactor,
                remains.SoundShare
            )
        );
        if (DisposalCosts is null)
            return value;
        sheet.WarnIf(DisposalCosts > 0 && remains.CostsFactor < 1, "costs-in-factor");
        return value - DisposalCosts;
    }

    private Figure OfScrapAndParts(Worksheet sheet)
    {
        sheet.Require(Materials.Count + Parts.Count > 0 || DisposalCosts > 0, "nothing-to-salvage", nameof(Materials));
        var scrapped = Materials.Select(row => row.Name).OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var part in Parts)
            sheet.Require(
                part.Name is null || !scrapped.Contains(part.Name),
                "part-also-scrap",
                part.Place,
                part.Title
            );
        var recovered = Sum([.. Materials.Select(row => row.Tonnes), .. Parts.Select(part => part.Tonnes)]);
        sheet.Require(
            Tonnes is null || recovered.IsWithin(0, Tonnes),
            "heavier-than-item",
            nameof(Tonnes),
            recovered,
            Tonnes
        );

        sheet.Note("by-scrap");
        return Sum(Materials.Count > 0 ? Scrap(sheet) : null, Parts.Count > 0 ? Reused(sheet) : null) - DisposalCosts;
    }

    private Figure Scrap(Worksheet sheet)
    {
        var values = Materials.ToDictionary(
            row => row.Number,
            row => sheet.Name("material-value", row.Tonnes * row.Price, index: row.Number)
        );
        sheet.Grid(
            "materials",
            ["materials.name", "materials.tonnes", "materials.price", "material-value"],
            Materials.All.Select(row =>
                row.Shown(row.Title, row.Tonnes, row.Price, values.GetValueOrDefault(row.Number))
            )
        );
        return sheet.Show("scrap", Sum(values.Values));
    }

    private Figure Reused(Worksheet sheet)
    {
        sheet.Grid(
            "parts",
            ["parts.name", "parts.tonnes", "parts.price"],
            Parts.All.Select(part => part.Shown(part.Title, part.Tonnes, part.Price))
        );
        return sheet.Show("reused", Sum(Parts.Select(part => part.Price)));
    }
}

/// <summary>A material sold as scrap: its net mass and its price a tonne.</summary>
public sealed record ScrapMaterial : Row
{
    [Number(Min = 0)]
    public required Figure Tonnes { get; init; }

    [Money(Min = 0)]
    public required Figure Price { get; init; }
}

/// <summary>A part sold whole.</summary>
public sealed record ReusablePart : Row
{
    [Money(Min = 0)]
    public required Figure Price { get; init; }

    [Number(Min = 0)]
    public Figure? Tonnes { get; init; }
}

/// <summary>The usable remains of a wrecked vehicle, as a part of its value before the damage.</summary>
public sealed record UsableRemains
{
    [Money]
    public required Figure UndamagedValue { get; init; }

    [Positive(Max = 1), Usual(Min = 0.2)]
    public required Figure CostsFactor { get; init; }

    [Positive(Max = 1), Usual(Min = 0.2)]
    public required Figure AgeFactor { get; init; }

    [Positive(Max = 1), Usual(Min = 0.2)]
    public required Figure DamageFactor { get; init; }

    [Share]
    public required Figure SoundShare { get; init; }
}
