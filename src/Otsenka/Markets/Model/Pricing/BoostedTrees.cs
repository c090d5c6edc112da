using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Corrects the regression where features act together, by small tables of factors. They are kept only as far as they
/// help on listings that they have not seen. Meters are not among their inputs, so they cannot make value rise with
/// use.
/// </summary>
internal sealed class BoostedTrees
{
    private const int FewestListings = 200;
    private const int MostSteps = 24;
    private const int MostSampled = 2000;

    // In trees of one fold: the most, how often they are judged, and how many may be tried past the best.
    private const int MostTrees = 150;
    private const int Stride = 10;
    private const int Patience = 20;

    // Trees that lower the loss by a smaller share are not worth their time, or their place in an explanation.
    private const double LeastGain = 0.0005;

    private readonly TrainingSet training;
    private readonly Input[] inputs;
    private readonly ObliviousTree[] trees = [];

    /// <param name="training">The listings.</param>
    /// <param name="design">The terms of the regression.</param>
    /// <param name="market">The whole market's coefficients, which put the values of a category in order.</param>
    /// <param name="round">What the regression misses.</param>
    /// <param name="cancellation">Stops the fit.</param>
    public BoostedTrees(
        TrainingSet training,
        Design design,
        double[] market,
        Round round,
        CancellationToken cancellation
    )
    {
        (this.training, Unseen) = (training, new float[training.Count]);
        inputs =
        [
            .. Enumerable
                .Range(0, training.Features.Length)
                .Except(training.Meters)
                .Select(f => InputOf(f, design, market)),
        ];
        if (training.Count < FewestListings || inputs.Length < 2)
            return;
        var byListing = new byte[training.Count * inputs.Length];
        var byInput = Array.ConvertAll(inputs, _ => new byte[training.Count]);
        Parallel.For(0, training.Count, i =>
        {
            Span<double> scores = stackalloc double[training.Features.Length];
            training.Complete(training.Hierarchy.Leaves[i], training[i], scores);
            for (var at = 0; at < inputs.Length; at++)
                byListing[i * inputs.Length + at] = byInput[at][i] = StepOf(
                    inputs[at],
                    training.Hierarchy.Leaves[i],
                    scores
                );
        });
        var folds = Boost(byInput, round, cancellation);
        trees = [.. folds.SelectMany(fold => fold)];
        Parallel.For(0, training.Count, i =>
        {
            foreach (var tree in folds[i % Booster.Folds])
                Unseen[i] += tree.Cells[tree.CellOf(byListing.AsSpan(i * inputs.Length))];
        });
    }

    /// <summary>Each listing's correction by the trees that have not seen it.</summary>
    public float[] Unseen { get; }

    /// <summary>Adds the correction that the asset would get at each age knot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(Group group, ReadOnlySpan<double> scores, Span<double> curve)
    {
        if (trees.Length == 0)
            return;
        Span<byte> steps = stackalloc byte[inputs.Length];
        for (var at = 1; at < steps.Length; at++)
            steps[at] = StepOf(inputs[at], group, scores);
        Span<double> jumps = stackalloc double[curve.Length];
        var sum = 0.0;
        foreach (var tree in trees)
        {
            var young = tree.CellOf(steps);
            sum += tree.Cells[young];
            if (tree.OnAge >= 0)
                jumps[tree.Splits[tree.OnAge].Step] += tree.Cells[young | 1 << tree.OnAge] - tree.Cells[young];
        }
        for (var k = 0; k < curve.Length; sum += jumps[k++])
            curve[k] += sum / Booster.Folds;
    }

    private static ObliviousTree[][] Boost(byte[][] steps, Round round, CancellationToken cancellation)
    {
        Booster[] boosters = [.. Enumerable.Range(0, Booster.Folds).Select(fold => new Booster(steps, round, fold))];
        var (least, kept) = (boosters.Sum(booster => booster.Loss()), 0);
        for (var count = Stride; count <= Math.Min(MostTrees, kept + Patience); count += Stride)
        {
            Parallel.ForEach(boosters, new() { CancellationToken = cancellation }, booster =>
            {
                while (booster.Trees.Count < count)
                    booster.Grow();
            });
            if (boosters.Sum(booster => booster.Loss()) is var loss && loss < least * (1 - LeastGain))
                (least, kept) = (loss, count);
        }
        return Array.ConvertAll(boosters, booster => booster.Trees.Take(kept).ToArray());
    }

    // Halfway between neighbouring values, at even shares of the listings.
    private static double[] EdgesOf(double[] sorted) =>
        [
            .. Enumerable
                .Range(0, MostSteps)
                .Select(step => sorted[sorted.Length * step / MostSteps])
                .Distinct()
                .Where(below => below < sorted[^1])
                .Select(below => (below + Array.Find(sorted, value => value > below)) / 2),
        ];

    private Input InputOf(int f, Design design, double[] market)
    {
        var knots = training.Ages.Knots;
        if (f == 0)
            return new(
                f,
                null,
                [.. knots.Zip(knots[1..], (younger, older) => (younger + older) / 2).Take(byte.MaxValue)]
            );
        var term = Array.Find(design.Terms, term => term is { Shape: Shape.Category, Times: < 0 } && term.Feature == f);
        var input = new Input(f, term is null ? null : market[term.Offset..(term.Offset + term.Width)], []);
        List<double> sample = [];
        for (var i = 0; i < training.Count; i += 1 + training.Count / MostSampled)
        {
            var (group, value) = (training.Hierarchy.Leaves[i], training[i][f]);
            sample.Add(
                Read(input, group, double.IsFinite(value) || term is not null ? value : training.Usual(group, f).Mean)
            );
        }
        return input with { Edges = EdgesOf([.. sample.Order()]) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private byte StepOf(Input input, Group group, ReadOnlySpan<double> scores)
    {
        var (value, step) = (Read(input, group, scores[input.Feature]), 0);
        foreach (var edge in input.Edges)
            step += value > edge ? 1 : 0;
        return (byte)step;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Read(Input input, Group group, double score)
    {
        if (input.Effects is not { } effects)
            return score;
        if (!double.IsInfinity(score))
            return effects[training.Features[input.Feature].Slot(score)];
        var shares = training.Usual(group, input.Feature).Means;
        var mean = 0.0;
        for (var slot = 0; slot < effects.Length; slot++)
            mean += shares[slot] * effects[slot];
        return mean;
    }

    // A feature cut into steps at its edges. A category is measured by the effect of each of its slots.
    private sealed record Input(int Feature, double[]? Effects, double[] Edges);
}
