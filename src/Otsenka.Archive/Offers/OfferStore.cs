using System.Globalization;
using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Archive.Offers;

/// <summary>Adverts, each with its history of prices.</summary>
internal sealed class OfferStore(ArchiveFile archive) : IStore
{
    public const string Name = "offers";

    private const string Sweep = """
        DELETE FROM adverts WHERE NOT EXISTS (SELECT 1 FROM sightings WHERE advert = adverts.id);
        DELETE FROM offer_files WHERE id NOT IN (SELECT file FROM offer_origins);
        DELETE FROM offer_pictures WHERE name NOT IN (SELECT picture FROM sightings WHERE picture IS NOT NULL);
        DELETE FROM offer_names WHERE NOT EXISTS (SELECT 1 FROM adverts WHERE name = offer_names.id);
        DELETE FROM offer_words WHERE name NOT IN (SELECT id FROM offer_names);
        """;

    public string Kind => Name;

    /// <summary>Takes a case's comparables, or else the file as a table of listings.</summary>
    public Added TryAdd(string path, TableOptions options) =>
        archive.Write(() =>
        {
            var batch = CaseOffers.IsCase(path)
                ? CaseOffers.Read(path, options)
                : TableOffers.Read(TableFile.Read(path, options));
            return OfferImport.Run(archive, path, batch);
        });

    /// <summary>Each advert once, as it stood on the query's date; the most recently seen first.</summary>
    public IReadOnlyList<Sighting> Find(OfferQuery query) =>
        archive.Read(() =>
        {
            var where = query.Where.ToDictionary();
            var names = new NameSearch(archive).Find(query.Words, Take(where, "make"), Take(where, "model"));
            var offers = OfferRows.Latest(
                archive,
                names,
                query.Since ?? DateOnly.MinValue,
                query.AsOf ?? DateOnly.MaxValue
            );
            if (query.Years is var (first, last))
                offers.RemoveAll(offer => !(offer.Year >= first && offer.Year <= last));
            offers.Sort(
                (one, other) =>
                    one.Date == other.Date ? one.Advert.CompareTo(other.Advert) : other.Date.CompareTo(one.Date)
            );
            return where.Count == 0 || offers.Count == 0 ? offers : new OfferTable(offers).Where(where, archive.Path);
        });

    /// <summary>Every sighting of the adverts with this number or link, each advert's from the earliest.</summary>
    public IReadOnlyList<Sighting> History(string advert) =>
        archive.Read(() => Adverts(advert).SelectMany(id => OfferRows.History(archive, id)).ToList());

    /// <summary>The content of a <see cref="Sighting.Picture"/>; null where it has been removed since.</summary>
    public byte[]? Picture(string name) =>
        (byte[]?)archive.Scalar("SELECT content FROM offer_pictures WHERE name = ?1", name);

    public IReadOnlyList<Holding> List() =>
        archive.Query(
            """
            SELECT f.name, count(DISTINCT s.advert), min(s.date), max(s.seen), group_concat(DISTINCT s.currency)
            FROM offer_origins o JOIN sightings s ON s.id = o.sighting JOIN offer_files f ON f.id = o.file
            GROUP BY o.file
            """,
            row => new Holding(
                Kind,
                row.GetString(0),
                row.GetInt32(1),
                row.Date(2),
                row.Date(3),
                row.GetString(4).Replace(",", ", ")
            )
        );

    /// <summary>Removes what a file gave, except what other files gave too; or an advert, by its number or link.</summary>
    public int Remove(string name) =>
        archive.Write(() =>
        {
            var removed = archive.Scalar("SELECT id FROM offer_files WHERE name = ?1", Path.GetFileName(name))
                is long file
                ? RemoveFile(file)
                : Adverts(name).Sum(advert => archive.Execute("DELETE FROM adverts WHERE id = ?1", advert));
            if (removed > 0)
                archive.Execute(Sweep);
            return removed;
        });

    private int RemoveFile(long file)
    {
        var adverts = archive.Query(
            "SELECT DISTINCT advert FROM sightings WHERE id IN (SELECT sighting FROM offer_origins WHERE file = ?1)",
            row => row.GetInt64(0),
            file
        );
        archive.Execute("DELETE FROM offer_origins WHERE file = ?1", file);
        archive.Execute(
            "DELETE FROM sightings WHERE NOT EXISTS (SELECT 1 FROM offer_origins WHERE sighting = sightings.id)"
        );
        Timeline.Rebuild(archive, adverts);
        return adverts.Count;
    }

    private List<long> Adverts(string typed)
    {
        if (long.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return Ids("id", number);
        return Ids("fingerprint", Identity.OfLink(typed)) is [_, ..] marked ? marked : Ids("link", typed);

        List<long> Ids(string column, object? value) =>
            archive.Query($"SELECT id FROM adverts WHERE {column} = ?1 ORDER BY id", row => row.GetInt64(0), value);
    }

    // Takes a condition on a name out of those that are left to the table's own filter.
    private static string? Take(Dictionary<string, string> where, string key)
    {
        var column = where.Keys.FirstOrDefault(column =>
            Header.Read(column).Key == key && NameWords.Of(where[column]).Length > 0
        );
        return column is not null && where.Remove(column, out var value) ? value : null;
    }
}
