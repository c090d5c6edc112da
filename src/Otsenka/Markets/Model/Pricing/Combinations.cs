using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Corrects the regression where features act together, by small tables of factors. They are kept only as far as they
/// help on listings that they have not seen. Meters are not among their inputs, so they cannot make value rise with
/// use.
/// </summary>
internal sealed class Combinations
{
    private const int FewestListings = 200;
    private const int MostSteps = 24;
    private const int MostSampled = 2000;

    // In grids of one fold: the most, how often they are judged, and how many may be tried past the best.
    private const int MostGrids = 150;
    private const int Stride = 10;
    private const int Patience = 20;

    // Grids that lower the loss by a smaller share are not worth their time, or their place in an explanation.
    private const double LeastGain = 0.0005;

    private readonly Evidence evidence;
    private readonly Input[] inputs;
    private readonly Grid[] grids = [];

    /// <param name="evidence">The listings.</param>
    /// <param name="design">The terms of the regression.</param>
    /// <param name="market">The whole market's coefficients, which put the values of a category in order.</param>
    /// <param name="round">What the regression misses.</param>
    /// <param name="cancellation">Stops the fit.</param>
    public Combinations(Evidence evidence, Design design, double[] market, Round round, CancellationToken cancellation)
    {
        (this.evidence, Unseen) = (evidence, new float[evidence.Count]);
        inputs =
        [
            .. Enumerable
                .Range(0, evidence.Features.Length)
                .Except(evidence.Meters)
                .Select(f => InputOf(f, design, market)),
        ];
        if (evidence.Count < FewestListings || inputs.Length < 2)
            return;
        var byListing = new byte[evidence.Count * inputs.Length];
        var byInput = Array.ConvertAll(inputs, _ => new byte[evidence.Count]);
        Parallel.For(0, evidence.Count, i =>
        {
            Span<double> scores = stackalloc double[evidence.Features.Length];
            evidence.Complete(evidence.Hierarchy.Leaves[i], evidence[i], scores);
            for (var at = 0; at < inputs.Length; at++)
                byListing[i * inputs.Length + at] = byInput[at][i] = StepOf(
                    inputs[at],
                    evidence.Hierarchy.Leaves[i],
                    scores
                );
        });
        var folds = Boost(byInput, round, cancellation);
        grids = [.. folds.SelectMany(fold => fold)];
        Parallel.For(0, evidence.Count, i =>
        {
            foreach (var grid in folds[i % Booster.Folds])
                Unseen[i] += grid.Cells[grid.CellOf(byListing.AsSpan(i * inputs.Length))];
        });
    }

    /// <summary>Each listing's correction by the grids that have not seen it.</summary>
    public float[] Unseen { get; }

    /// <summary>Adds the correction that the asset would get at each age knot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(Group group, ReadOnlySpan<double> scores, Span<double> curve)
    {
        if (grids.Length == 0)
            return;
        Span<byte> steps = stackalloc byte[inputs.Length];
        for (var at = 1; at < steps.Length; at++)
            steps[at] = StepOf(inputs[at], group, scores);
        Span<double> jumps = stackalloc double[curve.Length];
        var sum = 0.0;
        foreach (var grid in grids)
        {
            var young = grid.CellOf(steps);
            sum += grid.Cells[young];
            if (grid.OnAge >= 0)
                jumps[grid.Cuts[grid.OnAge].Step] += grid.Cells[young | 1 << grid.OnAge] - grid.Cells[young];
        }
        for (var k = 0; k < curve.Length; sum += jumps[k++])
            curve[k] += sum / Booster.Folds;
    }

    private static Grid[][] Boost(byte[][] steps, Round round, CancellationToken cancellation)
    {
        Booster[] boosters = [.. Enumerable.Range(0, Booster.Folds).Select(fold => new Booster(steps, round, fold))];
        var (least, kept) = (boosters.Sum(booster => booster.Loss()), 0);
        for (var count = Stride; count <= Math.Min(MostGrids, kept + Patience); count += Stride)
        {
            Parallel.ForEach(boosters, new() { CancellationToken = cancellation }, booster =>
            {
                while (booster.Grids.Count < count)
                    booster.Grow();
            });
            if (boosters.Sum(booster => booster.Loss()) is var loss && loss < least * (1 - LeastGain))
                (least, kept) = (loss, count);
        }
        return Array.ConvertAll(boosters, booster => booster.Grids.Take(kept).ToArray());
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
        var knots = evidence.Ages.Knots;
        if (f == 0)
            return new(
                f,
                null,
                [.. knots.Zip(knots[1..], (younger, older) => (younger + older) / 2).Take(byte.MaxValue)]
            );
        var term = Array.Find(design.Terms, term => term is { Shape: Shape.Category, Times: < 0 } && term.Feature == f);
        var input = new Input(f, term is null ? null : market[term.Offset..(term.Offset + term.Width)], []);
        List<double> sample = [];
        for (var i = 0; i < evidence.Count; i += 1 + evidence.Count / MostSampled)
        {
            var (group, value) = (evidence.Hierarchy.Leaves[i], evidence[i][f]);
            sample.Add(
                Read(input, group, double.IsFinite(value) || term is not null ? value : evidence.Usual(group, f)[0])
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
            return effects[evidence.Features[input.Feature].Slot(score)];
        var (shares, mean) = (evidence.Usual(group, input.Feature), 0.0);
        for (var slot = 0; slot < effects.Length; slot++)
            mean += shares[slot] * effects[slot];
        return mean;
    }

    // A feature cut into steps at its edges. A category is measured by the effect of each of its slots.
    private sealed record Input(int Feature, double[]? Effects, double[] Edges);
}
