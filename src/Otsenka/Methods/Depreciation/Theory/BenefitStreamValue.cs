using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Value as the discounted benefits of the ages that a machine has still to pass through, and its salvage at the end of
/// its rational life.
/// </summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record BenefitStreamValue : AgedMethod
{
    private const double OldShareOfLife = 0.75,
        LifeTolerance = 0.1;

    public required Rows<BenefitAtAge> Benefits { get; init; }

    [Rate(Min = 0.0001)]
    public required Figure Rate { get; init; }

    [Money(Min = 0)]
    public required Figure Salvage { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    public Rows<PlannedOverhaul> Overhauls { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var stretches = Stretches(sheet);
        var life = LifeOn(sheet, stretches);
        var age = AgeOn(sheet);
        sheet.Require(
            age >= stretches[0].From.Age,
            "younger-than-benefits",
            nameof(Benefits),
            age,
            stretches[0].From.Age
        );
        sheet.WarnIf(age > OldShareOfLife * life.Value, "old-machine", age, life);

        var value = ValueAt(age, life, stretches, (key, figure, index) =>
            sheet.Show(key, figure, sheet.Case.Money, index)
        );
        sheet.Require(value >= 0, "negative-value", nameof(Benefits), value);
        sheet.WarnIf(value < Salvage, "below-salvage", Salvage);
        sheet.Add(
            new Chart(
                sheet.Texts["age-chart"],
                sheet.Texts["age-axis"],
                sheet.Texts["value-axis", sheet.Case.Money],
                [
                    Series.Curve(
                        sheet.Texts["age-curve"],
                        stretches[0].From.Age.Value,
                        Math.Max(life.Value, age.Value),
                        years => ValueAt(years, life, stretches, (_, figure, _) => figure).Value
                    ),
                    new(sheet.Texts["subject"], SeriesKind.Highlight, [new(age.Value, value.Value)]),
                ]
            )
        );
        return value.Allowing(Allowance.PhysicalWear);
    }

    private Stretch[] Stretches(Worksheet sheet)
    {
        BenefitAtAge[] rows = [.. Benefits.OrderBy(row => row.Age.Value)];
        sheet.Require(
            rows.Length > 1 && rows.DistinctBy(row => row.Age.Value).Count() == rows.Length,
            "benefit-ages",
            nameof(Benefits)
        );
        Stretch[] stretches =
        [
            .. rows.Zip(rows.Skip(1), (from, to) =>
                new Stretch(
                    from,
                    to,
                    sheet.Name(
                        "slope",
                        (to.Benefit - from.Benefit) / (to.Age - from.Age),
                        sheet.Case.Money,
                        from.Number
                    )
                )
            ),
        ];
        sheet.Grid(
            "benefits",
            ["benefits.age", "benefits.benefit", "slope"],
            rows.Select((row, i) => row.Shown(row.Age, row.Benefit, stretches.ElementAtOrDefault(i)?.Slope))
        );
        sheet.WarnIf(stretches.Any(stretch => stretch.Slope > 0), "benefit-rises");
        return stretches;
    }

    // A machine is worth keeping while it earns more than the interest on its salvage: B(T) = r·U.
    private Figure LifeOn(Worksheet sheet, Stretch[] stretches)
    {
        var least = sheet.Show("least-benefit", Rate * Salvage);
        var rational =
            stretches[0].From.Benefit <= least ? sheet.Show("rational-life", stretches[0].From.Age)
            : Array.Find(stretches, stretch => stretch.To.Benefit <= least.Value * (1 + 1e-12)) is { } last
                ? sheet.Show("rational-life", last.From.Age + ((least - last.From.Benefit) / last.Slope).In(Unit.Years))
            : null;
        if (Life is null)
            return rational ?? throw sheet.Refuse("no-rational-life", nameof(Benefits), least);
        sheet.Require(Life <= stretches[^1].To.Age, "life-past-benefits", nameof(Life), Life, stretches[^1].To.Age);
        sheet.WarnIf(
            rational is null || Math.Abs(rational.Value / Life.Value - 1) > LifeTolerance,
            "life-not-rational",
            Life,
            least
        );
        return Life;
    }

    private Figure ValueAt(Figure age, Figure life, Stretch[] stretches, Func<string, Figure, object?, Figure> show)
    {
        var value = Sum([
            .. stretches
                .Where(stretch => stretch.To.Age > age && stretch.From.Age < life && age < life)
                .Select(stretch => show("stretch-value", Integral(stretch), stretch.From.Number)),
            show("salvage-value", age < life ? Salvage * Discount(life) : Salvage, null),
        ]);
        Figure[] overhauls =
        [
            .. Overhauls
                .Where(overhaul => overhaul.Age > age && overhaul.Age < life)
                .Select(overhaul => overhaul.Cost * Discount(overhaul.Age)),
        ];
        return overhauls.Length == 0 ? value : value - show("overhauls-value", Sum(overhauls), null);

        Figure Discount(Figure until) => Exp(-Rate * (until - age));

        // The integral of a linear benefit, in closed form.
        Figure Integral(Stretch stretch) =>
            (
                Edge(stretch, stretch.From.Age > age ? stretch.From.Age : age)
                - Edge(stretch, stretch.To.Age <= life ? stretch.To.Age : life)
            ) / Rate;

        Figure Edge(Stretch stretch, Figure at) =>
            Product(stretch.BenefitAt(at) + stretch.Slope / Rate, at == age ? null : Discount(at));
    }

    private sealed record Stretch(BenefitAtAge From, BenefitAtAge To, Figure Slope)
    {
        public Figure BenefitAt(Figure age) =>
            age == From.Age ? From.Benefit
            : age == To.Age ? To.Benefit
            : From.Benefit + Slope * (age - From.Age).In(Unit.None);
    }
}

/// <summary>What a machine of one age earns in a year, at the prices of the date of valuation.</summary>
public sealed record BenefitAtAge : Row
{
    [Years]
    public required Figure Age { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public required Figure Benefit { get; init; }
}

/// <summary>An overhaul that falls due at an age.</summary>
public sealed record PlannedOverhaul : Row
{
    [Years]
    public required Figure Age { get; init; }

    [Money]
    public required Figure Cost { get; init; }
}
