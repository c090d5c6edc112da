using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Vehicles;

/// <summary>
/// The cost of a repair from its labour, materials and parts, with and without the wear of the parts that are replaced.
/// </summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record RepairCost : Method
{
    [Money]
    public Figure? HourlyRate { get; init; }

    public Rows<RepairOperation> Labour { get; init; } = [];

    public Rows<RepairMaterial> Materials { get; init; } = [];

    public Rows<SparePart> Parts { get; init; } = [];

    [Share]
    public Figure? Wear { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Labour.Count + Materials.Count + Parts.Count > 0, "nothing-to-repair", nameof(Labour));
        sheet.WarnIf(Labour.Count == 0, "no-labour");
        sheet.Gives(KindOfValue.Special);
        var labour = LabourCost(sheet);
        var materials = MaterialsCost(sheet);
        var parts = sheet.Itemize(
            "parts",
            Parts,
            PriceOf,
            ("price", part => part.Price),
            ("quantity", part => part.Quantity)
        );
        var full = sheet.Show("without-wear", Sum(labour, materials, parts));
        if (parts is null || (Wear is null && Parts.All(part => part.Wear is null)))
            return full;

        foreach (var part in Parts)
            sheet.Require((part.Wear ?? Wear) is not null, "part-wear-missing", part.Place, part.Title);
        var worn = sheet.Itemize(
            "worn-parts",
            new Rows<SparePart>(Parts),
            part => PriceOf(part) * (1 - (part.Wear ?? Wear)!),
            ("wear", part => part.Wear ?? Wear)
        );
        return sheet.Show("with-wear", Sum(labour, materials, worn).Allowing(Allowance.PhysicalWear));
    }

    private static Figure PriceOf(SparePart part) => Product(part.Price, part.Quantity);

    private Figure? LabourCost(Worksheet sheet)
    {
        var total = sheet.Itemize(
            "labour",
            Labour,
            Cost,
            ("hours", work => work.Hours),
            ("quantity", work => work.Quantity),
            ("rate", work => work.Rate ?? HourlyRate)
        );
        if (Labour.Any(work => work.Painting))
            sheet.Show("painting", Sum(Labour.Where(work => work.Painting).Select(Cost)));
        return total;

        Figure Cost(RepairOperation work) =>
            Product(work.Hours, work.Quantity)
            * (work.Rate ?? HourlyRate ?? throw sheet.Refuse("hourly-rate-missing", work.Place, work.Title));
    }

    private Figure? MaterialsCost(Worksheet sheet)
    {
        foreach (var row in Materials.Where(row => row is { Unit: not null, PricedPer: not null }))
        {
            var isSame = string.Equals(row.Unit, row.PricedPer, StringComparison.OrdinalIgnoreCase);
            sheet.Require(isSame, "units-differ", row.Place, row.Title, row.Unit, row.PricedPer);
        }
        return sheet.Itemize(
            "materials",
            Materials,
            row => Product(row.Price, row.Quantity, row.Repairs),
            ("price", row => row.Price),
            ("quantity", row => row.Quantity),
            ("unit", row => row.Unit ?? row.PricedPer),
            ("repairs", row => row.Repairs)
        );
    }
}

/// <summary>An operation and its standard hours.</summary>
public sealed record RepairOperation : Row
{
    [Hours(Above = 0)]
    public required Figure Hours { get; init; }

    [Money]
    public Figure? Rate { get; init; }

    [Positive]
    public Figure? Quantity { get; init; }

    public bool Painting { get; init; }
}

/// <summary>
/// A material: its unit price, its use for one unit of repair, such as a panel, and the number of those.
/// </summary>
public sealed record RepairMaterial : Row
{
    [Money]
    public required Figure Price { get; init; }

    [Positive]
    public Figure? Quantity { get; init; }

    [Positive]
    public Figure? Repairs { get; init; }

    public string? Unit { get; init; }

    public string? PricedPer { get; init; }
}

/// <summary>A new part, and the wear of the one that it replaces.</summary>
public sealed record SparePart : Row
{
    [Money]
    public required Figure Price { get; init; }

    [Positive]
    public Figure? Quantity { get; init; }

    [Share]
    public Figure? Wear { get; init; }
}
