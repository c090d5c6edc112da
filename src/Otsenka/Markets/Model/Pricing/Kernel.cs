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

    // The pull of each logarithm towards its start, and the damping of a step.
    private const double Pull = 1;
    private const double Damping = 1;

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
        Trial[] all =
        [
            .. rounds
                .Reverse()
                .SelectMany(round =>
                    Enumerable
                        .Range(0, training.Count)
                        .Where(i => round.Weights[i] == 0)
                        .Select(i => new Trial(round, i))
                ),
        ];
        Trial[] trials = [.. all.Where((_, i) => i % (1 + all.Length / MostTrials) == 0)];
        double[] start =
        [
            .. similarity
                .Traits.Select(trait => trait.Start)
                .Append(ShrinkageStart)
                .Append(GainStart)
                .Select(x => Math.Log(x)),
        ];
        double[] logs = [.. start];
        for (var step = 0; step < Steps; step++)
        {
            var (kernel, equations) = (From(logs), new Ridge(trials.Length, logs.Length));
            Parallel.For(0, trials.Length, new() { CancellationToken = cancellation }, i =>
                kernel.Linearise(similarity, trials[i], equations[i])
            );
            for (var p = 0; p < logs.Length; p++)
            {
                equations.Pull(p, start[p] - logs[p], Pull);
                equations.Pull(p, 0, Damping);
            }
            foreach (var (p, change) in equations.Solve().Index())
                logs[p] += Math.Clamp(change, -1, 1);
            logs[^1] = Math.Min(logs[^1], 0);
        }
        return From(logs);
    }

    private static Kernel From(double[] logs) =>
        new([.. logs[..^2].Select(log => (float)Math.Exp(log))], Math.Exp(logs[^2]), Math.Exp(logs[^1]));

    // How the correction of one held-out listing moves with each setting, then a bounded function of its remaining
    // error.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Linearise(Similarity similarity, Trial trial, Span<double> row)
    {
        var ((round, listing), count) = (trial, Weights.Length);
        var (start, length) = similarity.Around(listing);
        Span<float> places = stackalloc float[count],
            amounts = stackalloc float[length];
        for (var t = 0; t < count; t++)
            places[t] = similarity.Traits[t].Places[listing];
        similarity.Measure(places, Weights, 0, start, amounts);

        var real = Math.Min(length, round.Weights.Length - start);
        amounts[real..].Clear();
        var (sum, weight) = (0f, (float)Shrinkage);
        for (var j = 0; j < real; j++)
        {
            amounts[j] *= round.Weights[start + j];
            (sum, weight) = (sum + amounts[j] * round.Residuals[start + j], weight + amounts[j]);
        }
        var (mean, spread) = (sum / weight, round.Spreads[listing]);
        for (var j = 0; j < real; j++)
            amounts[j] *= round.Residuals[start + j] - mean;
        for (var t = 0; t < count; t++)
            row[t] = -Gain * Weights[t] * similarity.Differences(t, places[t], start, amounts) / weight / spread;
        var error = (round.Residuals[listing] - Gain * mean) / spread;
        (row[count], row[count + 1]) = (-Gain * mean * Shrinkage / weight / spread, Gain * mean / spread);
        row[count + 2] = 1.4 * error / Math.Sqrt(0.25 + error * error);
    }

    private sealed record Trial(Round Round, int Listing);
}
