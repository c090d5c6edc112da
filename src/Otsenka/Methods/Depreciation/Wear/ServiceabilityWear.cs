using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>Wear from how far one or several operating parameters have declined since new.</summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record ServiceabilityWear : Method
{
    public Rows<WornParameter> Parameters { get; init; } = [];

    [Share(Above = 0), Usual(MayBeWhole = true)]
    public Figure? Serviceability { get; init; }

    [Positive]
    public required Figure Exponent { get; init; }

    /// <summary>Value falls more slowly than serviceability: Kovalev, formula (3.2.12).</summary>
    internal static Figure Wear(Figure serviceability, Figure exponent) =>
        (1 - Pow(serviceability, exponent)).In(Unit.Share).Allowing(Allowance.PhysicalWear);

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Serviceability is null == Parameters.Count > 0, "parameters-or-index", nameof(Parameters));
        var (low, high) = Parameters.Count == 1 ? (0.6, 0.8) : (0.5, 0.7);
        sheet.WarnIfUnusual(Exponent, low, high);
        return Wear(Serviceability ?? Measured(sheet), Exponent);
    }

    private Figure Measured(Worksheet sheet)
    {
        var kept = Parameters.ToDictionary(
            row => row.Number,
            row =>
                sheet.Name(
                    "kept",
                    row.Better == Better.More ? row.Actual / row.New : row.New / row.Actual,
                    Unit.Share,
                    row.Number
                )
        );
        sheet.Grid(
            "parameters",
            ["parameters.name", "parameters.new", "parameters.actual", "kept", "parameters.weight"],
            Parameters.All.Select(row =>
                row.Shown(row.Title, row.New, row.Actual, kept.GetValueOrDefault(row.Number), row.Weight)
            )
        );
        foreach (var row in Parameters)
            sheet.Require(kept[row.Number] <= 1, "better-than-new", row.Place, row.Title);
        if (Parameters is [{ Weight: null } only])
            return sheet.Show("serviceability", kept[only.Number]);

        var given = Parameters.Select(row =>
            row.Weight ?? throw sheet.Refuse("parameter-unweighted", row.Place, row.Title)
        );
        var index = Sum(
            Weights
                .Checked(sheet, given, nameof(Parameters))
                .Zip(Parameters, (weight, row) => weight * kept[row.Number])
        );
        // Rounded weights may sum to a little over 1.
        return sheet.Show("serviceability", index > 1 ? Min(1, index) : index);
    }
}

/// <summary>An operating parameter, when new and now.</summary>
public sealed record WornParameter : Row
{
    public required Better Better { get; init; }

    [Positive]
    public required Figure New { get; init; }

    [Positive]
    public required Figure Actual { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public Figure? Weight { get; init; }
}
