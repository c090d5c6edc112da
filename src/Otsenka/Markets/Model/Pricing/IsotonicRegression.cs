namespace Otsenka.Markets.Model.Pricing;

/// <summary>Weighted least squares under the constraint that a sequence is monotone.</summary>
internal static class IsotonicRegression
{
    /// <summary>
    /// Replaces the values by the nearest sequence that never rises, pooling adjacent violators. With the same weights
    /// a sequence that was nowhere above another stays so; hence a value made to fall with use still does after it is
    /// made to fall with age.
    /// </summary>
    public static void FitNonIncreasing(Span<double> values, ReadOnlySpan<double> weights)
    {
        // A stack of pools, whose means are kept at the front of the values.
        Span<double> poolWeights = stackalloc double[values.Length];
        Span<int> starts = stackalloc int[values.Length];
        var pools = 0;
        for (var i = 0; i < values.Length; i++)
        {
            var mean = values[i];
            var weight = weights[i];
            var start = i;
            while (pools > 0 && values[pools - 1] < mean)
            {
                pools--;
                weight += poolWeights[pools];
                mean += (values[pools] - mean) * poolWeights[pools] / weight;
                start = starts[pools];
            }
            values[pools] = mean;
            poolWeights[pools] = weight;
            starts[pools] = start;
            pools++;
        }

        // From the end, so that no mean is overwritten before it is read.
        for (var i = values.Length - 1; i >= 0; i--)
        {
            if (i < starts[pools - 1])
                pools--;
            values[i] = values[pools - 1];
        }
    }
}
