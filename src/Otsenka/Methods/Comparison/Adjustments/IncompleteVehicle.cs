using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// The value of a partly stripped vehicle: that of a complete one, times the share of it that is present.
/// </summary>
[Method(Topic.Vehicles, Work.Shabeka2010)]
public sealed record IncompleteVehicle : Method
{
    [Money]
    public required Figure CompleteValue { get; init; }

    public required Rows<InspectedAssembly> Assemblies { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        Weights.Checked(sheet, Assemblies.Select(row => row.Share), nameof(Assemblies));
        var present = Assemblies.ToDictionary(
            row => row.Number,
            row => sheet.Name("present", row.Share * row.Completeness, Unit.Share, row.Number)
        );
        sheet.Grid(
            "assemblies",
            ["name", "share", "completeness", "present"],
            Assemblies.All.Select(row =>
                row.Shown(
                    row.Title,
                    row.Share,
                    row.Completeness,
                    (object?)present.GetValueOrDefault(row.Number) ?? sheet.Texts["offer.excluded", row.Exclude]
                )
            )
        );
        sheet.Warn("presence-only");
        return CompleteValue * sheet.Show("present-share", Figure.Sum(present.Values), Unit.Share);
    }
}

/// <summary>An assembly's share of the vehicle's value, and how much of it the inspection found.</summary>
public sealed record InspectedAssembly : Row
{
    [Share, Usual(MayBeWhole = true)]
    public required Figure Share { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public required Figure Completeness { get; init; }
}
