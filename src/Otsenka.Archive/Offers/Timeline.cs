namespace Otsenka.Archive.Offers;

/// <summary>
/// Derives the days on which each sighting stands for its advert. They follow from the sightings alone, and never from
/// the order in which those were added.
/// </summary>
internal static class Timeline
{
    /// <summary>Sightings from the earliest. Of two prices on one day the lower comes last, since prices mostly fall.</summary>
    public const string Order =
        "s.date, s.seen, coalesce(s.posted, s.seen), s.withdrawn, s.currency, s.price DESC, s.with_vat, s.vat_rate, s.description";

    private const int AdvertsAtOnce = 10_000;

    // A site keeps the day of posting when the price changes, so that day dates only what was seen first after it.
    private const string SetDates = """
        UPDATE sightings AS s SET date = CASE
            WHEN EXISTS (SELECT 1 FROM sightings e WHERE e.advert = s.advert AND e.seen >= s.posted AND e.seen < s.seen)
            THEN s.seen ELSE s.posted END
        WHERE s.advert IN (SELECT value FROM json_each(?1)) AND s.posted IS NOT NULL
        """;

    private const string SetEnds = $"""
        UPDATE sightings SET until = later.date
        FROM (
            SELECT s.id, lead(s.date) OVER (PARTITION BY s.advert ORDER BY {Order}) AS date
            FROM sightings s WHERE s.advert IN (SELECT value FROM json_each(?1))
        ) AS later
        WHERE sightings.id = later.id AND sightings.until IS NOT later.date
        """;

    /// <summary>Call it for the adverts that have gained or lost a sighting.</summary>
    public static void Rebuild(ArchiveFile archive, IEnumerable<long> adverts)
    {
        foreach (var some in adverts.Chunk(AdvertsAtOnce))
        {
            var ids = $"[{string.Join(',', some)}]";
            archive.Execute(SetDates, ids);
            archive.Execute(SetEnds, ids);
        }
    }
}
