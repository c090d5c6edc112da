namespace Otsenka.Markets.Model.Pricing;

/// <summary>Isotonic regression.</summary>
internal static class IsotonicRegression
{
    /// <summary>
    /// Replaces the values by the nearest sequence that never rises, pooling adjacent violators. With the same weights
    /// a sequence that was nowhere above another stays so; hence a value made to fall with use still does after it is
    /// made to fall with age.
    /// </summary>
    public static void MakeFalling(Span<double> values, ReadOnlySpan<double> weights)
    {
        Span<double> pooled = stackalloc double[values.Length];
        Span<int> starts = stackalloc int[values.Length];
        var pools = 0;
        for (var i = 0; i < values.Length; i++)
        {
            var (mean, weight, start) = (values[i], weights[i], i);
            for (; pools > 0 && values[pools - 1] < mean; pools--)
            {
                weight += pooled[pools - 1];
                mean += (values[pools - 1] - mean) * pooled[pools - 1] / weight;
                start = starts[pools - 1];
            }
            (values[pools], pooled[pools], starts[pools]) = (mean, weight, start);
            pools++;
        }
        for (var i = values.Length - 1; i >= 0; i--)
        {
            if (i < starts[pools - 1])
                pools--;
            values[i] = values[pools - 1];
        }
    }
}
