using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// The settings of the nearest-listings stage, which adds Gain · Σ similarity · weight · residual / (Σ similarity ·
/// weight + Shrinkage) to the log price.
/// </summary>
/// <param name="Weights">The weight of each trait in the distance.</param>
/// <param name="Shrinkage">In identical listings, the weight of the belief that the additive model is right.</param>
/// <param name="Gain">The share of the neighbours' residual that is taken over.</param>
internal sealed record Kernel(float[] Weights, double Shrinkage, double Gain)
{
    private const int Steps = 4;
    private const int MostTrials = 5000;
    private const double ShrinkageStart = 0.5;
    private const double GainStart = 0.7;

    // The penalty that draws each logarithm towards its start, and the damping of a step.
    private const double Penalty = 1;
    private const double Damping = 1;

    // The error acts through Influence · e / √(Smoothing + e²), the slope of a pseudo-Huber loss.
    private const double Influence = 1.4;
    private const double Smoothing = 0.25;

    // The settings are tuned as one vector: the weights, then these two.
    private static readonly Index ShrinkageAt = ^2;
    private static readonly Index GainAt = ^1;

    /// <summary>
    /// Lowers the absolute error on the listings that rounds of the fit held out, by Gauss–Newton steps in the
    /// logarithms.
    /// </summary>
    public static Kernel Tune(
        TrainingSet training,
        Similarity similarity,
        IReadOnlyList<Round> rounds,
        CancellationToken cancellation
    )
    {
        var trials = SampleTrials(training, rounds);
        double[] settings = [.. similarity.Traits.Select(trait => trait.Start), ShrinkageStart, GainStart];
        var start = Array.ConvertAll(settings, Math.Log);
        double[] logs = [.. start];
        for (var step = 0; step < Steps; step++)
        {
            var kernel = From(logs);
            var equations = new Ridge(trials.Length, logs.Length);
            Parallel.For(0, trials.Length, new() { CancellationToken = cancellation }, i =>
                kernel.Linearise(similarity, trials[i], equations[i])
            );
            for (var p = 0; p < logs.Length; p++)
            {
                equations.Penalise(p, start[p] - logs[p], Penalty);
                equations.Penalise(p, 0, Damping);
            }
            foreach (var (p, change) in equations.Solve().Index())
                logs[p] += Math.Clamp(change, -1, 1);

            // The gain is at most 1.
            logs[GainAt] = Math.Min(logs[GainAt], 0);
        }
        return From(logs);
    }

    // The held-out listings, those of the last round first, thinned evenly.
    private static Trial[] SampleTrials(TrainingSet training, IReadOnlyList<Round> rounds)
    {
        List<Trial> all = [];
        foreach (var round in rounds.Reverse())
        {
            var heldOut = Enumerable.Range(0, training.Count).Where(listing => round.Weights[listing] == 0);
            all.AddRange(heldOut.Select(listing => new Trial(round, listing)));
        }
        var every = 1 + all.Count / MostTrials;
        return [.. all.Where((_, i) => i % every == 0)];
    }

    private static Kernel From(double[] logs)
    {
        var weights = Array.ConvertAll(logs[..ShrinkageAt], log => (float)Math.Exp(log));
        return new(weights, Math.Exp(logs[ShrinkageAt]), Math.Exp(logs[GainAt]));
    }

    // How the correction of one held-out listing moves with each setting, then a bounded function of its remaining
    // error.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Linearise(Similarity similarity, Trial trial, Span<double> row)
    {
        var (round, listing) = trial;
        var count = Weights.Length;
        var (start, length) = similarity.Around(listing);
        Span<float> places = stackalloc float[count];
        Span<float> amounts = stackalloc float[length];
        for (var t = 0; t < count; t++)
            places[t] = similarity.Traits[t].Places[listing];
        similarity.Measure(places, Weights, 0, start, amounts);

        // The window is padded to whole vectors, and may end past the last listing.
        var neighbours = Math.Min(length, round.Weights.Length - start);
        amounts[neighbours..].Clear();
        var sum = 0f;
        var weight = (float)Shrinkage;
        for (var j = 0; j < neighbours; j++)
        {
            amounts[j] *= round.Weights[start + j];
            sum += amounts[j] * round.Residuals[start + j];
            weight += amounts[j];
        }
        var mean = sum / weight;
        var spread = round.Spreads[listing];
        for (var j = 0; j < neighbours; j++)
            amounts[j] *= round.Residuals[start + j] - mean;

        var derivatives = row[..(count + 2)];
        for (var t = 0; t < count; t++)
            derivatives[t] =
                -Gain * Weights[t] * similarity.Differences(t, places[t], start, amounts) / weight / spread;
        derivatives[ShrinkageAt] = -Gain * mean * Shrinkage / weight / spread;
        derivatives[GainAt] = Gain * mean / spread;
        var error = (round.Residuals[listing] - Gain * mean) / spread;
        row[derivatives.Length] = Influence * error / Math.Sqrt(Smoothing + error * error);
    }

    private sealed record Trial(Round Round, int Listing);
}
