using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// The wear of a machine whose units differ in age: their wear, weighted by their shares of its cost.
/// </summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record ComponentWear : Method
{
    public required Rows<WornComponent> Components { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var shares = Weights.Checked(sheet, Components.Select(unit => unit.Share), nameof(Components));
        var wear = Components.ToDictionary(unit => unit.Number, unit => WearOf(unit, sheet));
        sheet.Grid(
            "components",
            ["components.name", "components.share", "age", "life", "wear"],
            Components.All.Select(unit =>
                unit.Shown(
                    unit.Title,
                    unit.Share,
                    unit.Age,
                    unit.Age is null ? null : unit.Life ?? Life,
                    wear.GetValueOrDefault(unit.Number)
                )
            )
        );
        if (Components.All(unit => unit.Age is not null))
            sheet.Show("weighted-age", Sum(Components.Select(unit => unit.Share * unit.Age!)), Unit.Years);

        var total = Sum(shares.Zip(Components, (share, unit) => share * wear[unit.Number]));
        sheet.Require(total.IsWithin(0, 1), "worn-past-whole", nameof(Components), total);
        return total.Allowing(Allowance.PhysicalWear);
    }

    private Figure WearOf(WornComponent unit, Worksheet sheet)
    {
        sheet.Require(unit.Wear is null != unit.Age is null, "age-or-wear", unit.Place, unit.Title);
        if (unit.Wear is not null)
            return unit.Wear;
        var life = unit.Life ?? Life ?? throw sheet.Refuse("component-life-missing", unit.Place, unit.Title);
        sheet.WarnIf(unit.Age! > life, "component-past-life", unit.Title, unit.Age, life);
        return sheet.Name("wear", unit.Age! / life, Unit.Share, unit.Number);
    }
}

/// <summary>A unit of a machine, with its age or its wear.</summary>
public sealed record WornComponent : Row
{
    [Share, Usual(MayBeWhole = true)]
    public required Figure Share { get; init; }

    [Years, OneWayOf("wear")]
    public Figure? Age { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    [Share, OneWayOf("wear")]
    public Figure? Wear { get; init; }
}
