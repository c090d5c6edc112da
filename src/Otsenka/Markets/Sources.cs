using Otsenka.Markets.Reposts;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Markets;

/// <summary>
/// Joins several files of listings. A column names the source of each row, so that the market model can give each
/// source its own price level.
/// </summary>
internal static class Sources
{
    /// <summary>The key of that column.</summary>
    public const string Key = "source-file";

    // The share of a file's offers that marks it as another download of the same site.
    private const double LeastShared = 0.25;

    /// <summary>The same listings whatever the order and the names of the files.</summary>
    public static Listings Join(IReadOnlyList<Table> tables, DateOnly asOf)
    {
        if (tables is [var only])
            return Listings.From(only, asOf);
        var read = tables
            .Select(table => (Table: table, Listings: Listings.From(table, asOf)))
            .OrderByDescending(file => file.Listings.Count)
            .ThenBy(file => Checksum(file.Listings))
            .ToList();
        var files = read.ConvertAll(file => file.Listings);

        // A plain «руб.» gives way to a file that says which rouble.
        var currency = files
            .Select(file => file.Currency)
            .OfType<string>()
            .OrderBy(code => code == Currencies.Rouble)
            .FirstOrDefault();
        var unmarked = files.FindAll(file => currency is not null && !NamesCurrency(file));
        files = read.ConvertAll(file =>
            file.Listings.Currency == currency ? file.Listings : Listings.From(file.Table, asOf, currency)
        );

        var joining = Stacking(files);
        var names = NamesOfSources(files);
        if (names.Distinct().Count() > 1)
        {
            var cells = files.SelectMany((file, f) => Enumerable.Repeat(names[f], file.Count));
            joining.AddTexts(new(Key, Key, null, null, Units.None), Key, Role.Feature, cells);
        }
        List<Notice> warnings =
        [
            .. files.SelectMany(file => file.Warnings),
            .. joining.Problems,
            .. unmarked.Select(file => About(file, "source-without-currency", currency)),
            .. UnlikeVat(files),
        ];
        return Joined(joining, files, warnings);
    }

    /// <summary>Listings of one currency, one after another in the given order.</summary>
    public static Listings Stack(List<Listings> files) => Joined(Stacking(files), files, []);

    private static Joining Stacking(List<Listings> files)
    {
        var joining = new Joining(files.ConvertAll(file => file.Table));
        joining.AddColumns(column => column.Role is not (Role.Price or Role.Currency));
        var header = files[0].Table[Role.Price]!.Heading with { Units = new(Currency: files[0].Currency) };
        joining.AddNumbers(header, "price", Role.Price, CellKind.Number, Prices(files));
        return joining;
    }

    private static Listings Joined(Joining joining, List<Listings> files, List<Notice> warnings) =>
        new(joining.ToTable(), Prices(files), files[0].AsOf, files[0].Currency, warnings);

    private static double[] Prices(List<Listings> files) => [.. files.SelectMany(file => file.Prices.ToArray())];

    private static long Checksum(Listings file) => new Sightings(file).Prints.Aggregate((sum, print) => sum + print);

    private static bool NamesCurrency(Listings file) =>
        file.Currency is not null || file.Table.CurrencyOf(file.Table[Role.Price]!, 0) is not null;

    private static string[] NamesOfSources(List<Listings> files)
    {
        var seen = files.ConvertAll(file => new Sightings(file));
        int[] sources = [.. Enumerable.Range(0, files.Count)];
        for (var one = 0; one < files.Count; one++)
        {
            for (var other = 0; other < one; other++)
            {
                if (sources[one] != sources[other] && AreOneSource(seen[one], seen[other]))
                    sources.AsSpan().Replace(sources[one], sources[other]);
            }
        }
        var names = files.ConvertAll(file => Path.GetFileName(file.Table.Name));

        // Names that are spelt nearly alike would be read as one.
        if (names.DistinctBy(Spelling.Fold).Count() < names.Count)
            names = [.. names.Select((name, f) => $"{name} ({f + 1})")];
        return Array.ConvertAll(sources, source => names[source]);
    }

    // A level for each download of one site would take the movement of prices in time for a difference of sources.
    private static bool AreOneSource(Sightings one, Sightings other)
    {
        var shared = one.Offers.Intersect(other.Offers).Count();
        if (shared >= LeastShared * Math.Min(one.Offers.Length, other.Offers.Length))
            return true;
        var areSuccessive = one.Days.Max() < other.Days.Min() || other.Days.Max() < one.Days.Min();
        return areSuccessive && Headers(one).SequenceEqual(Headers(other));

        static IEnumerable<string> Headers(Sightings file) => file.Table.Columns.Select(column => column.Header);
    }

    private static IEnumerable<Notice> UnlikeVat(List<Listings> files)
    {
        var byVat = files.ToLookup(file => file.Table[Role.Price]!.Heading.Units.WithVat);
        return byVat.Contains(true) ? byVat[false].Select(file => About(file, "source-without-vat", null)) : [];
    }

    private static Notice About(Listings file, string code, string? detail) =>
        new(code, TextBook.Common[code, detail], new(file.Table.Name, null, file.Table[Role.Price]!.Title));
}
