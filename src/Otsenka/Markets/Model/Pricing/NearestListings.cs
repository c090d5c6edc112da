using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>Corrects the additive model by its residuals on the listings most like the asset.</summary>
internal sealed class NearestListings
{
    private const float Negligible = 1e-4f;

    // In spreads: a listing with a larger residual is not shown as a comparable.
    private const float LargestCredibleResidual = 4;

    private readonly Similarity similarity;
    private readonly Kernel kernel;
    private readonly Round round;
    private readonly int[] ageKnots;
    private readonly double[] decays;

    public NearestListings(TrainingSet training, Similarity similarity, Round round, Kernel kernel)
    {
        this.similarity = similarity;
        this.round = round;
        this.kernel = kernel;
        ageKnots = Array.ConvertAll(similarity.Traits[Similarity.AgeTrait].Places, age => training.Ages.Nearest(age));
        var knots = training.Ages.Knots;
        var ageWeight = kernel.Weights[Similarity.AgeTrait];
        decays = [.. knots.Zip(knots[1..], (younger, older) => Math.Exp(ageWeight * (younger - older)))];
    }

    /// <summary>The residuals that it draws on.</summary>
    public Round Round => round;

    /// <summary>Adds the correction that the asset would get at each age knot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(Asset asset, ReadOnlySpan<double> scores, Span<double> curve)
    {
        var (start, length) = similarity.Around(asset.Group, asset.Place);
        Span<float> coordinates = stackalloc float[similarity.Traits.Length];
        Span<float> alike = stackalloc float[length];
        similarity.Place(asset.Group, asset.Values, scores, coordinates);

        // Age is left out here, and comes in when the sums are smoothed over the knots.
        similarity.Measure(coordinates, kernel.Weights, first: Similarity.AgeTrait + 1, start, alike);
        Span<double> sums = stackalloc double[curve.Length];
        Span<double> weights = stackalloc double[curve.Length];
        var neighbours = Math.Min(length, round.Weights.Length - start);
        for (var j = 0; j < neighbours; j++)
        {
            if (alike[j] < Negligible)
                continue;
            var weight = alike[j] * round.Weights[start + j];
            sums[ageKnots[start + j]] += weight * round.Residuals[start + j];
            weights[ageKnots[start + j]] += weight;
        }
        SmoothOverAge(sums);
        SmoothOverAge(weights);
        for (var k = 0; k < curve.Length; k++)
            curve[k] += kernel.Gain * sums[k] / (weights[k] + kernel.Shrinkage);
    }

    /// <summary>
    /// How like the asset each listing is, from 0 to 1, in everything that the nearest-listings stage compares.
    /// </summary>
    public float[] Similarities(Asset asset, ReadOnlySpan<double> scores)
    {
        var coordinates = new float[similarity.Traits.Length];
        var alike = new float[Similarity.Padded(round.Weights.Length)];
        similarity.Place(asset.Group, asset.Values, scores, coordinates);
        similarity.Measure(coordinates, kernel.Weights, first: 0, start: 0, alike);
        return alike[..round.Weights.Length];
    }

    /// <summary>False for a listing whose price is too far from all others' to show as a comparable.</summary>
    public bool IsCredible(int listing) =>
        Math.Abs(round.Residuals[listing]) < LargestCredibleResidual * round.Spreads[listing];

    // Similarity in age falls exponentially, so one pass each way sums it over all knots.
    private void SmoothOverAge(Span<double> amounts)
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
