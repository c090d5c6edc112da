using MathNet.Numerics.Statistics;

namespace Otsenka.Markets.Model;

/// <summary>How far the model's estimates lie from the prices of listings that are left out of them.</summary>
/// <param name="Count">How many listings were estimated.</param>
/// <param name="Median">The median of |estimate − price| / price.</param>
/// <param name="WithinTenth">The share of the listings for which that is at most 10%.</param>
/// <param name="WithinFifth">The same for 20%.</param>
internal sealed record ModelError(int Count, double Median, double WithinTenth, double WithinFifth)
{
    /// <param name="residuals">Each log price less its leave-one-out estimate.</param>
    public static ModelError Of(IEnumerable<float> residuals)
    {
        double[] errors = [.. residuals.Select(residual => Math.Abs(Math.Exp(-residual) - 1))];
        return new(errors.Length, errors.Median(), Within(0.1), Within(0.2));

        double Within(double share) => errors.Count(error => error <= share) / (double)errors.Length;
    }
}
