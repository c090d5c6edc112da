using System.Text.Json;
using Microsoft.Data.Sqlite;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>Reads sightings from the archive.</summary>
internal static class OfferRows
{
    // A screenshot shows a price, so an earlier one serves only while that price holds.
    private const string Select = """
        SELECT a.id, a.name, a.year, a.link, s.date, s.price, s.currency, s.with_vat, s.vat_rate, s.source,
            s.layout, s.details, nullif(s.seen, s.date), s.withdrawn,
            coalesce(s.picture, CASE WHEN EXISTS (SELECT 1 FROM offer_pictures) THEN (
                SELECT e.picture FROM sightings e
                WHERE e.advert = a.id AND e.date <= s.date AND e.picture IS NOT NULL
                    AND e.price = s.price AND e.currency = s.currency
                ORDER BY e.date DESC, e.picture LIMIT 1
            ) END)
        FROM adverts a CROSS JOIN sightings s
        """;

    /// <summary>The adverts of these names, each in its last state up to a date.</summary>
    public static List<Sighting> Latest(
        ArchiveFile archive,
        Dictionary<long, AssetName> names,
        DateOnly since,
        DateOnly asOf
    ) =>
        Read(
            archive,
            names,
            $"""
            {Select}
            WHERE a.name IN (SELECT value FROM json_each(?1)) AND s.advert = a.id
                AND (s.until IS NULL OR s.until > ?3) AND s.date <= ?3 AND s.seen >= ?2
            """,
            $"[{string.Join(',', names.Keys)}]",
            since,
            asOf
        );

    public static List<Sighting> History(ArchiveFile archive, long advert) =>
        Read(
            archive,
            archive
                .Query(
                    "SELECT id, make, model, title FROM offer_names WHERE id = (SELECT name FROM adverts WHERE id = ?1)",
                    row => (row.GetInt64(0), Name(row, 1)),
                    advert
                )
                .ToDictionary(),
            $"{Select} WHERE a.id = ?1 AND s.advert = a.id ORDER BY {Timeline.Order}",
            advert
        );

    public static AssetName Name(SqliteDataReader row, int first) =>
        new(row.GetString(first), row.GetString(first + 1), row.GetString(first + 2));

    public static Asking Price(SqliteDataReader row, int first) =>
        new(row.GetDouble(first), row.GetString(first + 1), row.IsDBNull(first + 2) ? null : row.GetBoolean(first + 2))
        {
            VatRate = row.Number(first + 3),
        };

    private static List<Sighting> Read(
        ArchiveFile archive,
        Dictionary<long, AssetName> names,
        string sql,
        params object?[] values
    )
    {
        try
        {
            var layouts = archive
                .Query("SELECT id, columns FROM offer_layouts", row =>
                    (row.GetInt64(0), new DetailsReader(row.GetString(1)))
                )
                .ToDictionary();
            return archive.Query(
                sql,
                row => new Sighting(
                    row.Date(4)!.Value,
                    Price(row, 5),
                    names[row.GetInt64(1)],
                    layouts[row.GetInt64(10)].Read(SQLitePCL.raw.sqlite3_column_blob(row.Handle, 11))
                )
                {
                    Advert = row.GetInt64(0),
                    Year = (int?)row.Number(2),
                    Link = row.Text(3),
                    Source = row.GetString(9),
                    Downloaded = row.Date(12),
                    IsWithdrawn = row.GetBoolean(13),
                    Picture = row.Text(14),
                },
                values
            );
        }
        catch (Exception error) when (error is JsonException or FormatException or KeyNotFoundException)
        {
            throw new RefusalException(ArchiveFile.Texts, "archive-damaged", new(archive.Path));
        }
    }
}
