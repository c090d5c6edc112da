using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>Adjusts only the part of a price that belongs to each differing assembly.</summary>
[Method(Topic.Adjustment, Work.Shabeka2010)]
public sealed record ComponentShareAdjustment : Method
{
    // Cost is taken to follow the parameter in proportion, which is not credible across a wider gap.
    private const double WidestRatio = 1.5;

    [Money]
    public Figure? Price { get; init; }

    public required Rows<DifferingAssembly> Assemblies { get; init; }

    /// <summary>Expert factors on the whole price; each changes the same base price as the assemblies do.</summary>
    [Factor]
    public IReadOnlyDictionary<string, Figure> Factors { get; init; } = new Dictionary<string, Figure>();

    [OneOf("CarAssemblies")]
    public string? Layout { get; init; }

    [Preset("CarAssemblies")]
    public Rows<CarLayout> Layouts { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var parts = Assemblies.ToDictionary(
            row => row.Number,
            row => (Share: ShareOf(sheet, row), Ratio: RatioOf(sheet, row))
        );
        var total = Sum(parts.Values.Select(part => part.Share)).In(Unit.Share);
        sheet.Require(total <= 1 + 1e-9, "shares-above-whole", nameof(Assemblies), total);
        var rows = Assemblies.All.Select(row =>
            parts.TryGetValue(row.Number, out var part)
                ? row.Shown(
                    sheet.Texts.Optional($"layouts.{row.Name}") ?? row.Title,
                    part.Share,
                    part.Ratio,
                    sheet.Name(
                        "change",
                        Product(Price, part.Share, part.Ratio - 1),
                        Price is null ? Unit.Share : null,
                        row.Number
                    )
                )
                : row.Shown(row.Title, null, null, sheet.Texts["offer.excluded", row.Exclude])
        );
        sheet.Grid("assemblies", ["name", "share", "ratio", "change"], rows);

        var factor = sheet.Show(
            "factor",
            Sum([
                1,
                .. parts.Values.Select(part => part.Share * (part.Ratio - 1)),
                .. Factors.Values.Select(k => k - 1),
            ]),
            Unit.None
        );
        sheet.Require(factor > 0, "nothing-left", nameof(Factors), factor);
        return Price is null ? factor : Price * factor;
    }

    private static Figure RatioOf(Worksheet sheet, DifferingAssembly row)
    {
        var ratio = row switch
        {
            { Ratio: { } given, Subject: null, Comparable: null } => given,
            { Ratio: null, Subject: { } own, Comparable: { } other } => sheet.Name(
                "ratio",
                own / other,
                Unit.None,
                row.Number
            ),
            _ => throw sheet.Refuse("ratio-or-parameters", row.Place, row.Title),
        };
        sheet.WarnIf(ratio > WidestRatio || ratio < 1 / WidestRatio, "ratio-far-from-one", row.Title, ratio);
        return ratio;
    }

    private Figure ShareOf(Worksheet sheet, DifferingAssembly row) =>
        row.Share
        ?? (row.Name, Layout is null ? null : Layouts.Pick(Layout, sheet, nameof(Layout))) switch
        {
            ("body", { } car) => car.Body,
            ("engine", { } car) => car.Engine,
            ("gearbox", { } car) => car.Gearbox,
            _ => throw sheet.Refuse("share-unknown", row.Place, row.Title),
        };
}

/// <summary>
/// An assembly in which the comparable differs from the subject: by a physical parameter, or by an expert's ratio.
/// </summary>
public sealed record DifferingAssembly : Row
{
    [Share]
    public Figure? Share { get; init; }

    [Positive]
    public Figure? Subject { get; init; }

    [Positive]
    public Figure? Comparable { get; init; }

    [Positive]
    public Figure? Ratio { get; init; }
}

/// <summary>The shares of the main assemblies in the value of a car with one kind of drive.</summary>
public sealed record CarLayout : Row
{
    [Share]
    public required Figure Body { get; init; }

    [Share]
    public required Figure Engine { get; init; }

    [Share]
    public required Figure Gearbox { get; init; }
}
