using System.Numerics;
using System.Runtime.CompilerServices;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Fits one <see cref="ObliviousTree"/> after another to what the regression leaves, by stochastic gradient boosting,
/// leaving out one fold of the listings to judge them by.
/// </summary>
internal sealed class Booster
{
    public const int Folds = 4;

    private const int Depth = 4;
    private const int MostRows = 5000;
    private const double LearningRate = 0.2;
    private const double RowShare = 0.7;
    private const double InputShare = 0.5;

    // In listings: the ridge penalty that draws each cell towards no correction.
    private const double CellPenalty = 15;

    // The loss is pseudo-Huber, √(Smoothing + error²), with the error in spreads.
    private const float Smoothing = 0.25f;

    // The mean of all folds' trees is less noisy than one fold's, which is therefore judged at this share of its size.
    private const float ValidationShrinkage = 0.6f;

    private readonly byte[][] steps;
    private readonly int[] stepCounts;
    private readonly int fold;
    private readonly float[] residuals;
    private readonly float[] weights;
    private readonly float[] corrections;
    private readonly double penalty;
    private readonly Random random;

    // The listings of the other folds. Those drawn for the present tree stand first.
    private readonly int[] trainingRows;

    // For each drawn listing, the gradient (X) and the curvature (Y) of the loss, paired to be summed in one step.
    private readonly Vector2[] derivatives;

    // The cell of the present tree in which each listing falls.
    private readonly byte[] cells;

    /// <param name="steps">By input, the step on which each listing stands.</param>
    /// <param name="round">What is to be corrected.</param>
    /// <param name="fold">The fold left out.</param>
    public Booster(byte[][] steps, Round round, int fold)
    {
        this.steps = steps;
        this.fold = fold;
        stepCounts = Array.ConvertAll(steps, input => input.Max() + 1);
        residuals = round.Residuals;
        weights = Array.ConvertAll(round.Spreads, spread => 1 / spread);
        corrections = new float[residuals.Length];
        penalty = CellPenalty * weights.Average(weight => weight * weight);
        random = new(fold);
        trainingRows = [.. Enumerable.Range(0, residuals.Length).Where(listing => listing % Folds != fold)];
        derivatives = new Vector2[Math.Min(MostRows, (int)(RowShare * trainingRows.Length))];
        cells = new byte[residuals.Length];
    }

    public List<ObliviousTree> Trees { get; } = [];

    /// <summary>The loss of the trees so far on the fold left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Loss()
    {
        var loss = 0.0;
        for (var i = fold; i < residuals.Length; i += Folds)
        {
            var error = (residuals[i] - ValidationShrinkage * corrections[i]) * weights[i];
            loss += MathF.Sqrt(Smoothing + error * error);
        }
        return loss;
    }

    /// <summary>Adds one tree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Grow()
    {
        DrawSample();
        var splits = ChooseSplits();
        var values = CellValues();
        Trees.Add(new(splits, values));
        for (var i = 0; i < cells.Length; i++)
            corrections[i] += values[cells[i]];
    }

    // A partial Fisher–Yates shuffle, with the derivatives of the loss at each listing that it draws.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawSample()
    {
        for (var r = 0; r < derivatives.Length; r++)
        {
            var other = random.Next(r, trainingRows.Length);
            var listing = trainingRows[other];
            trainingRows[other] = trainingRows[r];
            trainingRows[r] = listing;

            var weight = weights[listing];
            var error = (residuals[listing] - corrections[listing]) * weight;
            derivatives[r] = new(weight * error / MathF.Sqrt(Smoothing + error * error), weight * weight);
        }
    }

    // Also sorts the listings into their cells.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Split[] ChooseSplits()
    {
        Array.Clear(cells);
        var splits = new Split[Depth];
        var firstInput = Split.AgeInput;
        for (var level = 0; level < Depth; level++)
        {
            // The regression has taken what single features say, so no first split looks better than another.
            var split = level == 0 ? RandomSplit() : BestSplit(cellCount: 1 << level, firstInput);
            splits[level] = split;

            // A tree splits on age at most once.
            if (split.IsOnAge)
                firstInput = Split.AgeInput + 1;
            var column = steps[split.Input];
            for (var i = 0; i < cells.Length; i++)
                cells[i] |= (byte)((column[i] > split.Step ? 1 : 0) << level);
        }
        return splits;
    }

    // One penalised Newton step in each cell.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] CellValues()
    {
        var sums = new Vector2[1 << Depth];
        for (var r = 0; r < derivatives.Length; r++)
            sums[cells[trainingRows[r]]] += derivatives[r];
        return Array.ConvertAll(sums, sum => sum.X * (float)(LearningRate / (sum.Y + penalty)));
    }

    // Halfway between two listings taken at random.
    private Split RandomSplit()
    {
        var input = random.Next(steps.Length);
        var one = steps[input][random.Next(cells.Length)];
        var other = steps[input][random.Next(cells.Length)];
        return new(input, (byte)((one + other) / 2));
    }

    // The split that best parts all cells at once, among a random sample of the inputs that is never empty.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Split BestSplit(int cellCount, int firstInput)
    {
        var alwaysTried = random.Next(firstInput, steps.Length);
        var best = new Split(alwaysTried, 0);
        var bestGain = -1.0;
        Span<Vector2> buffer = stackalloc Vector2[cellCount * stepCounts.Max()];
        for (var input = firstInput; input < steps.Length; input++)
        {
            if (random.NextDouble() > InputShare && input != alwaysTried)
                continue;
            var histogram = buffer[..(cellCount * stepCounts[input])];
            FillCumulativeHistogram(steps[input], cellCount, histogram);
            var totals = histogram[^cellCount..];
            for (var step = 0; step < stepCounts[input] - 1; step++)
            {
                var below = histogram[(cellCount * step)..];
                var gain = 0.0;
                for (var cell = 0; cell < cellCount; cell++)
                    gain += Gain(below[cell]) + Gain(totals[cell] - below[cell]);
                if (gain > bestGain)
                {
                    best = new(input, (byte)step);
                    bestGain = gain;
                }
            }
        }
        return best;
    }

    // By step and cell: the summed derivatives of the drawn listings on that step or a lower one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillCumulativeHistogram(byte[] column, int cellCount, Span<Vector2> histogram)
    {
        histogram.Clear();
        var drawn = trainingRows.AsSpan(0, derivatives.Length);
        ReadOnlySpan<Vector2> added = derivatives;
        ReadOnlySpan<byte> cellOf = cells;
        for (var r = 0; r < drawn.Length; r++)
        {
            var listing = drawn[r];
            histogram[cellCount * column[listing] + cellOf[listing]] += added[r];
        }
        for (var at = cellCount; at < histogram.Length; at++)
            histogram[at] += histogram[at - cellCount];
    }

    // Twice the fall in the loss from a Newton step in one cell.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Gain(Vector2 sums)
    {
        double gradient = sums.X;
        double curvature = sums.Y;
        return gradient * gradient / (curvature + penalty);
    }
}
