using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>A group's coefficients, with what age and use do to its log price tabulated at the knots.</summary>
/// <param name="Coefficients">By column of the design.</param>
/// <param name="ByAge">By age knot.</param>
/// <param name="ByUse">By meter, then by age knot and meter knot; it never rises along the meter.</param>
/// <param name="Support">How much evidence the group has at each age knot.</param>
internal sealed record GroupProfile(double[] Coefficients, double[] ByAge, double[][] ByUse, double[] Support);

/// <summary>Makes each group's <see cref="GroupProfile"/> when it is first needed.</summary>
internal sealed class GroupProfiles
{
    // In listings: the evidence that a group takes over from its parent, and that a knot has when no listing is near
    // it.
    private const double Inherited = 3;
    private const double Trace = 0.01;

    private readonly TrainingSet training;
    private readonly Design design;
    private readonly Shift[] shifts;
    private readonly bool fallsWithUse;
    private readonly GroupProfile?[] made;
    private readonly double[][] useSupport;

    public GroupProfiles(TrainingSet training, Design design, Shift[] shifts, bool fallsWithUse)
    {
        this.training = training;
        this.design = design;
        this.shifts = shifts;
        this.fallsWithUse = fallsWithUse;
        made = new GroupProfile[shifts.Length];
        var ages = Enumerable.Range(0, training.Count).Select(listing => training[listing][Feature.Age]);
        AgeKnots = [.. ages.Select(age => double.IsFinite(age) ? training.Ages.Nearest(age) : -1)];
        useSupport = Array.ConvertAll(training.Meters, UseSupport);
    }

    /// <summary>The knot nearest to each listing's age, or −1.</summary>
    public int[] AgeKnots { get; }

    public GroupProfile this[Group group] => made[group.Id] ??= Make(group);

    /// <summary>Whether a term is in the tables of a profile.</summary>
    public bool Holds(ModelTerm term) => training.Features[term.Feature].IsWear && term.Shape != TermShape.Blank;

    private GroupProfile Make(Group group)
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
            Tabulate(group, Feature.Age, ModelTerm.NoFeature, coefficients),
            [.. useSupport.Select((_, m) => ByUse(group, m, coefficients))],
            support
        );
    }

    // The sum of a feature's terms at each of its knots.
    private double[] Tabulate(Group group, int feature, int interactsWith, double[] coefficients)
    {
        var knots = training.Features[feature].Scale.Knots;
        var effects = new double[knots.Length];
        Span<SparseCell> scratch = stackalloc SparseCell[2];
        foreach (var term in design.Terms)
        {
            if (term.Feature != feature || term.InteractsWith != interactsWith || !Holds(term))
                continue;
            for (var k = 0; k < knots.Length; k++)
                effects[k] += design.Effect(term, group, knots[k], knots[k], coefficients, scratch);
        }
        return effects;
    }

    private double[] ByUse(Group group, int meter, double[] coefficients)
    {
        var own = Tabulate(group, training.Meters[meter], ModelTerm.NoFeature, coefficients);
        var withAge = Tabulate(group, training.Meters[meter], Feature.Age, coefficients);
        var ages = training.Ages.Knots;
        var width = own.Length;
        var table = new double[ages.Length * width];
        for (var k = 0; k < ages.Length; k++)
        {
            for (var j = 0; j < width; j++)
                table[k * width + j] = own[j] + withAge[j] * ages[k];
            if (fallsWithUse)
                IsotonicRegression.FitNonIncreasing(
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
