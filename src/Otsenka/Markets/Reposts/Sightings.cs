using Otsenka.Tables;

namespace Otsenka.Markets.Reposts;

/// <summary>What each listing says and when it was seen, as fingerprints.</summary>
internal sealed class Sightings
{
    private readonly Column? source;
    private readonly Column? dates;

    public Sightings(Listings listings)
    {
        Listings = listings;
        source = Table.Columns.FirstOrDefault(column => column.Key == Sources.Key);
        Described =
        [
            .. Table.Columns.Where(column =>
                column != source && column.Role is not (Role.Ignored or Role.Price or Role.Currency or Role.Date)
            ),
        ];
        Descriptions = Duplicates.Prints(Table, Described);
        Offers = new long[listings.Count];
        Prints = new long[listings.Count];
        Days = new int[listings.Count];
        dates = Table[Role.Date] is { Doubt: null } column ? column : null;
        for (var row = 0; row < Days.Length; row++)
        {
            var date = dates?.Date(row);
            Days[row] = (date ?? listings.AsOf).DayNumber;
            Offers[row] = Duplicates.Print(Descriptions[row], listings.Prices[row]);
            Prints[row] = Duplicates.Print(Offers[row], date?.DayNumber ?? 0);
        }
    }

    public Listings Listings { get; }

    public Table Table => Listings.Table;

    /// <summary>The columns that describe the asset.</summary>
    public Column[] Described { get; }

    /// <summary>The asset alone.</summary>
    public long[] Descriptions { get; }

    /// <summary>The asset at its price.</summary>
    public long[] Offers { get; }

    /// <summary>The asset at its price on its date.</summary>
    public long[] Prints { get; }

    public int[] Days { get; }

    /// <summary>The sets of two rows or more that share a key.</summary>
    public static List<List<int>> Repeated(long[] keys)
    {
        Dictionary<long, int> firsts = new(keys.Length);
        Dictionary<int, List<int>> sets = [];
        for (var row = 0; row < keys.Length; row++)
        {
            if (firsts.TryAdd(keys[row], row))
                continue;
            var first = firsts[keys[row]];
            if (!sets.TryGetValue(first, out var rows))
                sets[first] = rows = [first];
            rows.Add(row);
        }
        return [.. sets.Values];
    }

    /// <summary>One date in one file, on which an advert is seen once.</summary>
    public (int Day, string File) Occasion(int row) => (Days[row], Table.FileOf(row));

    /// <summary>A hash of all that the model reads but the price, so that it is the same in any currency.</summary>
    public long Rank(int row) =>
        Duplicates.Print(
            Duplicates.Print(Descriptions[row], dates?.Date(row)?.DayNumber ?? 0),
            source?.Group(row) ?? 0
        );
}
