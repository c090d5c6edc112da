namespace Otsenka.Markets.Model.Data;

/// <summary>What is usual for one feature in one group, shrunk towards the group's parent.</summary>
/// <param name="Means">The mean score of a number, or for a category the share of each slot.</param>
/// <param name="Share">The share of the group's listings that give the feature.</param>
internal sealed record GroupMeans(double[] Means, double Share)
{
    public double Mean => Means[0];
}
