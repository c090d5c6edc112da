namespace Otsenka.Markets.Reposts;

/// <summary>
/// Finds reposts among successive downloads of one site. Equal offers on one occasion are different assets, and so
/// show how often offers agree by chance; downloads show as far more agreement between occasions than within them.
/// </summary>
internal static class RepeatedDownloads
{
    // The share of rows that must repeat an offer of another occasion.
    private const double LeastOverlap = 0.1;

    // At twice the rate of chance, an equal offer is likelier a repost than not.
    private const double LeastExcess = 2;

    // The ratio of prices beyond which an equal description is taken for another asset.
    private const double MostRepricing = 1.3;

    public static IEnumerable<List<int>> Match(Sightings sightings) =>
        AreOverlapping(sightings)
            ? Sightings.Repeated(sightings.Descriptions).SelectMany(rows => Follow(sightings, rows))
            : [];

    private static bool AreOverlapping(Sightings sightings)
    {
        var count = sightings.Listings.Count;
        if (!sightings.Table.IsJoined && !sightings.Days.AsSpan().ContainsAnyExcept(sightings.Days[0]))
            return false;
        var equalWithin = 0.0;
        var equalBetween = 0.0;
        var repeats = 0;
        foreach (var rows in Sightings.Repeated(sightings.Offers))
        {
            var counts = rows.CountBy(sightings.Occasion).Select(occasion => occasion.Value).ToList();
            equalWithin += counts.Sum(Pairs);
            equalBetween += Pairs(rows.Count) - counts.Sum(Pairs);
            repeats += rows.Count - counts.Max();
        }
        if (repeats < LeastOverlap * count)
            return false;
        var within = Enumerable.Range(0, count).CountBy(sightings.Occasion).Sum(occasion => Pairs(occasion.Value));

        // One more equal pair is assumed, since finding none among a few says little.
        return equalBetween / (Pairs(count) - within) > LeastExcess * (equalWithin + 1) / Math.Max(within, 1);
    }

    private static double Pairs(int count) => count * (count - 1.0) / 2;

    // A description that never stands twice on one occasion is one advert. Several are told apart by their prices.
    private static IEnumerable<List<int>> Follow(Sightings sightings, List<int> rows)
    {
        var prices = rows.ConvertAll(row => sightings.Listings.Prices[row]);
        if (rows.DistinctBy(sightings.Occasion).Count() == rows.Count && prices.Max() <= MostRepricing * prices.Min())
            return [rows];

        // The n-th copy of an offer on one occasion is the same advert as its n-th copy on another.
        var copies = rows.GroupBy(row => (sightings.Offers[row], sightings.Occasion(row)))
            .SelectMany(equal => equal.Index());
        var adverts = copies.GroupBy(copy => (sightings.Offers[copy.Item], copy.Index), copy => copy.Item);
        return adverts.Select(advert => advert.ToList());
    }
}
