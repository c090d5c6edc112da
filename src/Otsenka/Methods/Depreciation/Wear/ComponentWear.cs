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

    [Share(Above = 0), Usual(Min = 0.2, MayBeWhole = true)]
    public Figure? Ceiling { get; init; }

    [Years(Above = 0), Usual(Max = 1)]
    public Figure? RoundAgeTo { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var shares = Shares(sheet);
        var ages = Components.ToDictionary(unit => unit.Number, unit => AgeOf(unit, sheet));
        var wear = Components.ToDictionary(unit => unit.Number, unit => WearOf(unit, ages[unit.Number], sheet));
        sheet.Grid(
            "components",
            ["components.name", "components.share", "age", "life", "wear"],
            Components.All.Select(unit =>
                unit.Shown(
                    unit.Title,
                    shares.GetValueOrDefault(unit.Number) ?? unit.Share,
                    ages.GetValueOrDefault(unit.Number) ?? unit.Age,
                    unit.Age is null ? null : unit.Life ?? Life,
                    wear.GetValueOrDefault(unit.Number)
                )
            )
        );
        if (Components.All(unit => unit.Age is not null))
            sheet.Show(
                "weighted-age",
                Sum(Components.Select(unit => shares[unit.Number] * ages[unit.Number]!)),
                Unit.Years
            );

        var total = Sum(Components.Select(unit => shares[unit.Number] * wear[unit.Number]));
        sheet.Require(total.IsWithin(0, 1), "worn-past-whole", nameof(Components), total);
        return total.Allowing(Allowance.PhysicalWear);
    }

    private Dictionary<int, Figure> Shares(Worksheet sheet)
    {
        if (Components.All(unit => unit.Share is not null))
        {
            Weights.Checked(sheet, Components.Select(unit => unit.Share), nameof(Components));
            return Components.ToDictionary(unit => unit.Number, unit => unit.Share);
        }
        foreach (var unit in Components)
            sheet.Require(unit.Cost is not null, "shares-or-costs", unit.Place, unit.Title);
        var total = sheet.Show("total-cost", Sum(Components.Select(unit => unit.Cost)));
        return Components.ToDictionary(
            unit => unit.Number,
            unit => sheet.Name("components.share", unit.Cost! / total, Unit.Share, unit.Number)
        );
    }

    private Figure? AgeOf(WornComponent unit, Worksheet sheet) =>
        unit.Age is null || RoundAgeTo is null
            ? unit.Age
            : sheet.Name("rounded-age", Round(unit.Age / RoundAgeTo) * RoundAgeTo, Unit.Years, unit.Number);

    private Figure WearOf(WornComponent unit, Figure? age, Worksheet sheet)
    {
        sheet.Require(unit.Wear is null != unit.Age is null, "age-or-wear", unit.Place, unit.Title);
        if (unit.Wear is not null)
            return Ceiling is null ? unit.Wear : Capped(unit.Wear);
        var life = unit.Life ?? Life ?? throw sheet.Refuse("component-life-missing", unit.Place, unit.Title);
        sheet.WarnIf(Ceiling is null && age! > life, "component-past-life", unit.Title, age, life);
        return Capped((age! / life).In(Unit.Share));

        Figure Capped(Figure wear)
        {
            if (Ceiling is not null && wear > Ceiling)
                sheet.Note("held-to-ceiling", unit.Title, wear, Ceiling);
            return sheet.Name("wear", Ceiling is null ? wear : Min(wear, Ceiling), Unit.Share, unit.Number);
        }
    }
}

/// <summary>A unit of a machine, with its age or its wear.</summary>
public sealed record WornComponent : Row
{
    [Share, Usual(MayBeWhole = true), RequiredUnless(nameof(Cost))]
    public Figure Share { get; init; } = null!;

    [Money]
    public Figure? Cost { get; init; }

    [Years, OneWayOf("wear")]
    public Figure? Age { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    [Share, OneWayOf("wear")]
    public Figure? Wear { get; init; }
}
