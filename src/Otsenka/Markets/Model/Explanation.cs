using Otsenka.Wording;

namespace Otsenka.Markets.Model;

/// <summary>What one difference does to a price.</summary>
/// <param name="Key">The key of the column, <c>model</c> for any of the names, or <c>nearest-listings</c>.</param>
/// <param name="Name">Its name for a reader.</param>
/// <param name="From">What the starting asset has.</param>
/// <param name="To">What the valued asset has.</param>
/// <param name="Value">The multiplier.</param>
public sealed record PriceFactor(string Key, Text Name, Text From, Text To, double Value);

/// <summary>A listing like the asset, with the factors that adjust its price to the asset.</summary>
/// <param name="Row">Its row in <see cref="Listings.Table"/>.</param>
/// <param name="Name">Its make and model.</param>
/// <param name="Price">Its price as listed.</param>
/// <param name="Factors">One for each way in which it differs.</param>
public sealed record NearListing(int Row, string Name, double Price, IReadOnlyList<PriceFactor> Factors)
{
    public double Adjusted => Factors.Aggregate(Price, (price, factor) => price * factor.Value);
}

/// <summary>
/// An estimate taken apart: <paramref name="BasePrice"/> times all <paramref name="Factors"/> is its value.
/// </summary>
/// <param name="Estimate">The same as in a batch. Where it has no price, the rest is empty.</param>
/// <param name="BasePrice">The price of a typical asset of the basis.</param>
/// <param name="Factors">In the order in which the typical asset's features are replaced by the asset's own.</param>
/// <param name="Nearest">The nearest first.</param>
public sealed record Explanation(
    Estimate Estimate,
    double BasePrice,
    IReadOnlyList<PriceFactor> Factors,
    IReadOnlyList<NearListing> Nearest
);
