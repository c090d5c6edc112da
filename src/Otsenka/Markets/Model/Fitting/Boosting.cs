using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>Grows <see cref="BoostedTrees"/> for as long as they help on listings that they have not seen.</summary>
internal static class Boosting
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

    /// <summary>The trees, and each listing's correction by those that have not seen it.</summary>
    public static (BoostedTrees Trees, float[] OutOfFold) Fit(
        TrainingSet training,
        Design design,
        RegressionFit regression,
        CancellationToken cancellation
    )
    {
        var outOfFold = new float[training.Count];
        int[] features = [.. Enumerable.Range(0, training.Features.Length).Except(training.Meters)];
        if (training.Count < FewestListings || features.Length < 2)
            return (BoostedTrees.None, outOfFold);
        var market = new double[design.Width];
        regression.Shifts[training.Hierarchy.Market.Id].AddTo(market);
        var inputs = Array.ConvertAll(features, f => InputOf(training, f, design, market));

        var byListing = new byte[training.Count * inputs.Length];
        var byInput = Array.ConvertAll(inputs, _ => new byte[training.Count]);
        Parallel.For(0, training.Count, i =>
        {
            var group = training.Hierarchy.Leaves[i];
            Span<double> scores = stackalloc double[training.Features.Length];
            training.Complete(group, training[i], scores);
            for (var at = 0; at < inputs.Length; at++)
            {
                var step = inputs[at].StepOf(training, group, scores);
                byListing[i * inputs.Length + at] = step;
                byInput[at][i] = step;
            }
        });
        var folds = Boost(byInput, regression.Final, cancellation);
        Parallel.For(0, training.Count, i =>
        {
            foreach (var tree in folds[i % Booster.Folds])
                outOfFold[i] += tree.Cells[tree.CellOf(byListing.AsSpan(i * inputs.Length))];
        });
        return (new(inputs, [.. folds.SelectMany(fold => fold)]), outOfFold);
    }

    private static ObliviousTree[][] Boost(byte[][] steps, Round round, CancellationToken cancellation)
    {
        Booster[] boosters = [.. Enumerable.Range(0, Booster.Folds).Select(fold => new Booster(steps, round, fold))];
        var least = boosters.Sum(booster => booster.Loss());
        var kept = 0;
        for (var count = Stride; count <= Math.Min(MostTrees, kept + Patience); count += Stride)
        {
            Parallel.ForEach(boosters, new() { CancellationToken = cancellation }, booster =>
            {
                while (booster.Trees.Count < count)
                    booster.Grow();
            });
            var loss = boosters.Sum(booster => booster.Loss());
            if (loss >= least * (1 - LeastGain))
                continue;
            least = loss;
            kept = count;
        }
        return Array.ConvertAll(boosters, booster => booster.Trees.Take(kept).ToArray());
    }

    // Halfway between neighbouring values, at even shares of the listings.
    private static double[] EdgesOf(double[] sorted)
    {
        var quantiles = Enumerable.Range(0, MostSteps).Select(step => sorted[sorted.Length * step / MostSteps]);
        var belowGreatest = quantiles.Distinct().Where(quantile => quantile < sorted[^1]);
        return [.. belowGreatest.Select(quantile => (quantile + Array.Find(sorted, value => value > quantile)) / 2)];
    }

    private static TreeInput InputOf(TrainingSet training, int f, Design design, double[] market)
    {
        if (f == Feature.Age)
        {
            var knots = training.Ages.Knots;
            var midpoints = knots.Zip(knots[1..], (younger, older) => (younger + older) / 2);
            return new(f, Effects: null, [.. midpoints.Take(byte.MaxValue)]);
        }
        var category = Array.Find(design.Terms, term =>
            term is { Shape: TermShape.Category, IsInteraction: false } && term.Feature == f
        );
        var effects = category is null ? null : market[category.Offset..(category.Offset + category.Width)];
        var input = new TreeInput(f, effects, Edges: []);
        List<double> sample = [];
        for (var i = 0; i < training.Count; i += 1 + training.Count / MostSampled)
        {
            var group = training.Hierarchy.Leaves[i];
            var value = training[i][f];
            if (category is null && !double.IsFinite(value))
                value = training.Usual(group, f).Mean;
            sample.Add(input.Read(training, group, value));
        }
        return input with { Edges = EdgesOf([.. sample.Order()]) };
    }
}
