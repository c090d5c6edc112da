namespace Otsenka.Markets.Model;

/// <summary>The stages that follow the plain ridge regression. A test leaves one out to show what it is for.</summary>
[Flags]
internal enum ModelStages
{
    None = 0,

    /// <summary>Weights by Student's distribution, and setting absurd prices aside.</summary>
    RobustWeights = 1,

    /// <summary>Learning the penalty of each block of effects.</summary>
    VarianceComponents = 2,

    /// <summary>Letting the residual scale depend on age, price and group.</summary>
    VarianceFunction = 4,
    Boosting = 8,
    NearestListings = 16,

    /// <summary>Making value fall with age and use.</summary>
    Monotonicity = 32,

    /// <summary>Fitting the two sides of an interval apart.</summary>
    QuantileRegression = 64,
    All = 127,
}
