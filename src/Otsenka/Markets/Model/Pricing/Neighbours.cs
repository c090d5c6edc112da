using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>Corrects the additive model by what it misses on the listings most like the asset.</summary>
internal sealed class Neighbours
{
    private const float Negligible = 1e-4f;

    private readonly Likeness likeness;
    private readonly Kernel kernel;
    private readonly Round round;
    private readonly int[] ageKnots;
    private readonly double[] decays;

    public Neighbours(Evidence evidence, Round final, IReadOnlyList<Round> trials, CancellationToken cancellation)
    {
        (likeness, round) = (new(evidence), final);
        kernel = Kernel.Tune(evidence, likeness, trials, cancellation);
        ageKnots = Array.ConvertAll(likeness.Traits[0].Places, age => evidence.Ages.Nearest(age));
        var knots = evidence.Ages.Knots;
        decays = [.. knots.Zip(knots[1..], (younger, older) => Math.Exp(kernel.Weights[0] * (younger - older)))];
    }

    /// <summary>Adds the correction that the asset would get at each age knot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(Asset asset, ReadOnlySpan<double> scores, Span<double> curve)
    {
        var (start, length) = likeness.Around(asset.Group, asset.Place);
        Span<float> places = stackalloc float[likeness.Traits.Length],
            alike = stackalloc float[length];
        likeness.Place(asset.Group, asset.Values, scores, places);
        likeness.Measure(places, kernel.Weights, 1, start, alike);
        Span<double> sums = stackalloc double[curve.Length],
            weights = stackalloc double[curve.Length];
        for (int j = 0, real = Math.Min(length, round.Trust.Length - start); j < real; j++)
        {
            if (alike[j] < Negligible)
                continue;
            var weight = alike[j] * round.Trust[start + j];
            sums[ageKnots[start + j]] += weight * round.Misses[start + j];
            weights[ageKnots[start + j]] += weight;
        }
        Spread(sums);
        Spread(weights);
        for (var k = 0; k < curve.Length; k++)
            curve[k] += kernel.Gain * sums[k] / (weights[k] + kernel.Doubt);
    }

    /// <summary>
    /// How like the asset each listing is, from 0 to 1, in everything that the neighbour step compares.
    /// </summary>
    public float[] Alike(Asset asset, ReadOnlySpan<double> scores)
    {
        var (places, alike) = (new float[likeness.Traits.Length], new float[(round.Trust.Length + 7) / 8 * 8]);
        likeness.Place(asset.Group, asset.Values, scores, places);
        likeness.Measure(places, kernel.Weights, 0, 0, alike);
        return alike[..round.Trust.Length];
    }

    /// <summary>False for a listing whose price is too far from all others' to show as a comparable.</summary>
    public bool IsCredible(int listing) => Math.Abs(round.Misses[listing]) < 4 * round.Spreads[listing];

    // Likeness in age falls exponentially, so one pass each way sums it over all knots.
    private void Spread(Span<double> amounts)
    {
        Span<double> older = stackalloc double[amounts.Length];
        for (var k = amounts.Length - 2; k >= 0; k--)
            older[k] = decays[k] * (amounts[k + 1] + older[k + 1]);
        for (var k = 1; k < amounts.Length; k++)
            amounts[k] += decays[k - 1] * amounts[k - 1];
        for (var k = 0; k < amounts.Length; k++)
            amounts[k] += older[k];
    }
}
