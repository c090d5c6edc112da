using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>A group's coefficients, with what age and use do to its log price tabulated at the knots.</summary>
/// <param name="Coefficients">By column of the design.</param>
/// <param name="ByAge">By age knot.</param>
/// <param name="ByUse">By meter, then by age knot and meter knot; it never rises along the meter.</param>
/// <param name="Support">How much evidence the group has at each age knot.</param>
internal sealed record Profile(double[] Coefficients, double[] ByAge, double[][] ByUse, double[] Support);

/// <summary>Makes each group's <see cref="Profile"/> when it is first needed.</summary>
internal sealed class Profiles
{
    // In listings: the evidence that a group takes over from its parent, and that a knot has when no listing is near
    // it.
    private const double Inherited = 3;
    private const double Trace = 0.01;

    private readonly TrainingSet training;
    private readonly Design design;
    private readonly Shift[] shifts;
    private readonly bool fallsWithUse;
    private readonly Profile?[] made;
    private readonly double[][] useSupport;

    public Profiles(TrainingSet training, Design design, Shift[] shifts, bool fallsWithUse)
    {
        this.training = training;
        this.design = design;
        this.shifts = shifts;
        this.fallsWithUse = fallsWithUse;
        made = new Profile[shifts.Length];
        AgeKnots =
        [
            .. Enumerable
                .Range(0, training.Count)
                .Select(i =>
                    double.IsFinite(training[i][Feature.Age]) ? training.Ages.Nearest(training[i][Feature.Age]) : -1
                ),
        ];
        useSupport = Array.ConvertAll(training.Meters, UseSupport);
    }

    /// <summary>The knot nearest to each listing's age, or −1.</summary>
    public int[] AgeKnots { get; }

    public Profile this[Group group] => made[group.Id] ??= Make(group);

    /// <summary>Whether a term is in the tables of a profile.</summary>
    public bool Holds(Term term) => training.Features[term.Feature].IsWear && term.Shape != Shape.Blank;

    private Profile Make(Group group)
    {
        var parent = group.Parent is null ? null : this[group.Parent];
        double[] coefficients = [.. parent?.Coefficients ?? new double[design.Width]];
        shifts[group.Id].AddTo(coefficients);

        var inherited = Inherited / parent?.Support.Sum() ?? 0;
        var support = parent is null
            ? Array.ConvertAll(training.Ages.Knots, _ => Trace)
            : Array.ConvertAll(parent.Support, each => each * inherited);
        foreach (var knot in AgeKnots.AsSpan(group.Start, group.Count))
        {
            if (knot >= 0)
                support[knot]++;
        }
        return new(
            coefficients,
            Tabulate(group, 0, -1, coefficients),
            [.. useSupport.Select((_, m) => ByUse(group, m, coefficients))],
            support
        );
    }

    private double[] Tabulate(Group group, int feature, int times, double[] coefficients)
    {
        var knots = training.Features[feature].Scale.Knots;
        var effects = new double[knots.Length];
        Span<Entry> scratch = stackalloc Entry[2];
        foreach (var term in design.Terms)
        {
            if (term.Feature != feature || term.Times != times || !Holds(term))
                continue;
            for (var k = 0; k < knots.Length; k++)
                effects[k] += design.Effect(term, group, knots[k], knots[k], coefficients, scratch);
        }
        return effects;
    }

    private double[] ByUse(Group group, int meter, double[] coefficients)
    {
        var own = Tabulate(group, training.Meters[meter], -1, coefficients);
        var withAge = Tabulate(group, training.Meters[meter], 0, coefficients);
        var (ages, width) = (training.Ages.Knots, own.Length);
        var table = new double[ages.Length * width];
        for (var k = 0; k < ages.Length; k++)
        {
            for (var j = 0; j < width; j++)
                table[k * width + j] = own[j] + withAge[j] * ages[k];
            if (fallsWithUse)
                IsotonicRegression.MakeFalling(
                    table.AsSpan(k * width, width),
                    useSupport[meter].AsSpan(k * width, width)
                );
        }
        return table;
    }

    private double[] UseSupport(int feature)
    {
        var scale = training.Features[feature].Scale;
        double[] support = [.. Enumerable.Repeat(Trace, training.Ages.Knots.Length * scale.Knots.Length)];
        for (var i = 0; i < training.Count; i++)
        {
            if (AgeKnots[i] >= 0 && double.IsFinite(training[i][feature]))
                support[AgeKnots[i] * scale.Knots.Length + scale.Nearest(training[i][feature])]++;
        }
        return support;
    }
}
