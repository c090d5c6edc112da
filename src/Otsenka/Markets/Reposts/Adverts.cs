using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Markets.Reposts;

/// <summary>
/// Which listings are one advert, posted again or downloaded again. A repeat would vouch for its own price and narrow
/// every interval.
/// </summary>
internal sealed class Adverts
{
    public const string MergedCode = "adverts-merged";

    // Without a meter, equal rows of a table with fewer features than this are as a rule different assets.
    private const int FewestTelling = 4;

    private readonly Listings listings;
    private readonly Sightings sightings;

    // A disjoint-set forest, whose roots are the latest states.
    private readonly int[] later;

    private Adverts(Listings listings)
    {
        this.listings = listings;
        sightings = new(listings);
        later = [.. Enumerable.Range(0, listings.Count)];
    }

    /// <summary>The row of each advert's latest state, in the order of the table.</summary>
    public int[] Latest { get; private set; } = [];

    /// <summary>Merges the rows that any of the four ways of finding reposts takes for one advert.</summary>
    public static Adverts Find(Listings listings)
    {
        var adverts = new Adverts(listings);
        var sightings = adverts.sightings;
        if (AreEqualRowsOneAdvert(listings.Table))
            adverts.MergeEach(Sightings.Repeated(sightings.Prints));
        adverts.MergeEach(Identifiers.Match(sightings));
        adverts.MergeEach(RepeatedDownloads.Match(sightings));
        adverts.MergeEach(MeterReadings.Match(sightings));
        adverts.PointAtLatest();
        return adverts;
    }

    /// <summary>The row that holds the latest state of this row's advert.</summary>
    public int LatestOf(int row) => later[row];

    /// <summary>
    /// Rows sorted by a hash of their content, so that nothing depends on how a file was sorted or named.
    /// </summary>
    public int[] InOrder(int[] rows)
    {
        int[] sorted = [.. rows];
        Array.Sort(Array.ConvertAll(rows, row => listings.Prices[row]), sorted);

        // Rows that differ only in price are hashed with their places by price, which scatters them.
        Dictionary<long, int> met = new(rows.Length);
        var keys = Array.ConvertAll(sorted, sightings.Rank);
        for (var i = 0; i < keys.Length; i++)
        {
            var cheaper = met.GetValueOrDefault(keys[i]);
            met[keys[i]] = cheaper + 1;
            keys[i] = Duplicates.Print(keys[i], cheaper);
        }
        Array.Sort(keys, sorted);
        return sorted;
    }

    /// <summary>
    /// For a calculation that takes only <see cref="Latest"/>: how many rows of each file were merged.
    /// </summary>
    public IEnumerable<Notice> Merged() => Told(MergedCode);

    /// <summary>For a calculation that takes every row: how many rows of each file are repeats.</summary>
    public IEnumerable<Notice> Counted() => Told("adverts-repeated");

    private static bool AreEqualRowsOneAdvert(Table table)
    {
        var columns = table.Columns.Where(column => column.Key != Sources.Key).ToList();
        return columns.Exists(column => column.Role is Role.Mileage or Role.Hours)
            || columns.Count(column => column.Role is Role.Feature or Role.Date) >= FewestTelling;
    }

    private void MergeEach(IEnumerable<List<int>> sets)
    {
        foreach (var rows in sets)
            Merge(rows);
    }

    private void PointAtLatest()
    {
        for (var row = 0; row < later.Length; row++)
            later[row] = Root(row);
        Latest = [.. listings.Table.RowsWhere(row => later[row] == row)];
    }

    // Rows that are equal in every cell have a warning already.
    private IEnumerable<Notice> Told(string code)
    {
        var table = listings.Table;
        var repeats = table.RowsWhere(row => later[row] != row);
        return repeats.Count <= listings.Duplicates.Count(true) && !table.IsJoined
            ? []
            : repeats.GroupBy(table.FileOf).Select(rows => Audit.About(table, [.. rows], code, null, Latest.Length));
    }

    private int Root(int row)
    {
        while (later[row] != row)
        {
            later[row] = later[later[row]];
            row = later[row];
        }
        return row;
    }

    private void Merge(List<int> rows)
    {
        foreach (var row in rows)
        {
            var one = Root(rows[0]);
            var other = Root(row);
            if (Recency(one).CompareTo(Recency(other)) >= 0)
                later[other] = one;
            else
                later[one] = other;
        }
    }

    // Of two prices on one date the lower is taken for the later, since sellers mostly come down.
    private (int Day, double Cheapness, long TieBreak) Recency(int row) =>
        (sightings.Days[row], -listings.Prices[row], sightings.Rank(row));
}
