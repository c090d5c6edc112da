using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
    private const double Rate = 0.2;
    private const double RowShare = 0.7;
    private const double InputShare = 0.5;

    // In listings: the pull of each cell towards no correction.
    private const double Pull = 15;

    // In spreads, squared: the error below which the absolute loss is rounded off.
    private const float Softness = 0.25f;

    // The mean of all folds' trees is less noisy than one fold's, which is therefore judged at this share of its size.
    private const float Judged = 0.6f;

    private readonly byte[][] steps;
    private readonly int fold;
    private readonly int[] heights,
        taught;
    private readonly float[] residuals,
        weights,
        corrections;

    // The gradient and the curvature of the loss at each drawn listing.
    private readonly Vector2[] derivatives;
    private readonly byte[] cells;
    private readonly double pull;
    private readonly Random random;

    /// <param name="steps">By input, the step on which each listing stands.</param>
    /// <param name="round">What is to be corrected.</param>
    /// <param name="fold">The fold left out.</param>
    public Booster(byte[][] steps, Round round, int fold)
    {
        (this.steps, this.fold, residuals, random) = (steps, fold, round.Residuals, new(fold));
        (corrections, cells) = (new float[residuals.Length], new byte[residuals.Length]);
        (weights, heights) = (
            Array.ConvertAll(round.Spreads, spread => 1 / spread),
            Array.ConvertAll(steps, input => input.Max() + 1)
        );
        taught = [.. Enumerable.Range(0, residuals.Length).Where(listing => listing % Folds != fold)];
        pull = Pull * weights.Average(weight => weight * weight);
        var drawn = Math.Min(MostRows, (int)(RowShare * taught.Length));
        derivatives = new Vector2[drawn];
    }

    public List<ObliviousTree> Trees { get; } = [];

    /// <summary>The loss of the trees so far on the fold left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Loss()
    {
        var loss = 0.0;
        for (var i = fold; i < residuals.Length; i += Folds)
        {
            var error = (residuals[i] - Judged * corrections[i]) * weights[i];
            loss += MathF.Sqrt(Softness + error * error);
        }
        return loss;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Grow()
    {
        Draw();
        Array.Clear(cells);

        // The regression has taken what single features say, so no one split looks better than another: the first is
        // drawn by lot.
        var (splits, hasAge) = (new Split[Depth], false);
        for (var c = 0; c < Depth; c++)
        {
            var (input, step) = splits[c] = c == 0 ? AtRandom() : Best(1 << c, first: hasAge ? 1 : 0);
            var column = steps[input];
            hasAge |= input == 0;
            for (var i = 0; i < cells.Length; i++)
                cells[i] |= (byte)((column[i] > step ? 1 : 0) << c);
        }
        var (values, totals) = (new float[1 << Depth], new float[1 << Depth]);
        for (var r = 0; r < derivatives.Length; r++)
        {
            values[cells[taught[r]]] += derivatives[r].X;
            totals[cells[taught[r]]] += derivatives[r].Y;
        }
        for (var cell = 0; cell < values.Length; cell++)
            values[cell] *= (float)(Rate / (totals[cell] + pull));
        Trees.Add(new(splits, values));
        for (var i = 0; i < cells.Length; i++)
            corrections[i] += values[cells[i]];
    }

    // Shuffles a sample to the front of the taught listings, with the slope and the curvature of the loss at each.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw()
    {
        for (var r = 0; r < derivatives.Length; r++)
        {
            var other = random.Next(r, taught.Length);
            (taught[r], taught[other]) = (taught[other], taught[r]);
            var weight = weights[taught[r]];
            var error = (residuals[taught[r]] - corrections[taught[r]]) * weight;
            derivatives[r] = new(weight * error / MathF.Sqrt(Softness + error * error), weight * weight);
        }
    }

    private Split AtRandom()
    {
        var input = random.Next(steps.Length);
        return new(
            input,
            (byte)((steps[input][random.Next(cells.Length)] + steps[input][random.Next(cells.Length)]) / 2)
        );
    }

    // The split that best parts all cells at once, among a sample of the inputs from the first on.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Split Best(int count, int first)
    {
        var (sure, width) = (random.Next(first, steps.Length), 2 * count);
        var (best, most) = (new Split(sure, 0), -1.0);
        Span<float> room = stackalloc float[width * heights.Max()];
        for (var input = first; input < steps.Length; input++)
        {
            if (random.NextDouble() > InputShare && input != sure)
                continue;
            var sums = room[..(width * heights[input])];
            Accumulate(steps[input], width, sums);
            var whole = sums[^width..];
            for (var step = 0; step < heights[input] - 1; step++)
            {
                var below = sums[(width * step)..];
                var gain = 0.0;
                for (var at = 0; at < width; at += 2)
                    gain += Gain(below[at], below[at + 1]) + Gain(whole[at] - below[at], whole[at + 1] - below[at + 1]);
                if (gain > most)
                    (best, most) = (new(input, (byte)step), gain);
            }
        }
        return best;
    }

    // By step and cell: the push and the mass of the drawn listings on that step or a lower one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Accumulate(byte[] column, int width, Span<float> sums)
    {
        sums.Clear();
        var pairs = MemoryMarshal.Cast<float, Vector2>(sums);
        var drawn = taught.AsSpan(0, derivatives.Length);
        ReadOnlySpan<Vector2> added = derivatives;
        ReadOnlySpan<byte> cellOf = cells;
        var count = width / 2;
        for (var r = 0; r < drawn.Length; r++)
        {
            var listing = drawn[r];
            pairs[count * column[listing] + cellOf[listing]] += added[r];
        }
        for (var at = width; at < sums.Length; at++)
            sums[at] += sums[at - width];
    }

    private double Gain(double gradient, double curvature) => gradient * gradient / (curvature + pull);
}
