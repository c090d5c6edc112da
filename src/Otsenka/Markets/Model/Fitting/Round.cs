namespace Otsenka.Markets.Model.Fitting;

/// <summary>What one round knew of each listing. A listing with no weight was held out of that round.</summary>
/// <param name="Residuals">Its log price less the estimate from all other listings in the round.</param>
/// <param name="Weights">Its weight as evidence, about 1 for an ordinary listing.</param>
/// <param name="Spreads">How large its residual was expected to be.</param>
internal sealed record Round(float[] Residuals, float[] Weights, float[] Spreads)
{
    /// <summary>The round with what a later stage has corrected taken off each residual.</summary>
    public Round Less(float[] corrections)
    {
        var left = new float[Residuals.Length];
        for (var i = 0; i < left.Length; i++)
            left[i] = Residuals[i] - corrections[i];
        return this with { Residuals = left };
    }
}
