using System.Security.Cryptography;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>Puts the offers of one file into the archive, inside a transaction that is running.</summary>
internal sealed class OfferImport : IDisposable
{
    private const int MostRemembered = 50_000;

    private readonly ArchiveFile archive;
    private readonly long file;
    private readonly Dictionary<string, SqlStatement> statements = [];
    private readonly Dictionary<AssetName, long> names = [];
    private readonly Dictionary<DetailKind[], long> layouts = [];
    private readonly Dictionary<string, string?> pictures = [];
    private readonly List<Notice> warnings = [];
    private readonly List<long> seenAgain = [];
    private int rivalPrices;

    private OfferImport(ArchiveFile archive, string path)
    {
        this.archive = archive;
        file = IdOf("offer_files", "name", Path.GetFileName(path));
    }

    private enum ImportResult
    {
        New,
        Changed,
        Known,
    }

    public static Added Run(ArchiveFile archive, string path, OfferBatch batch)
    {
        var identity = Identity.Within(batch.Offers);
        using var import = new OfferImport(archive, path);
        Dictionary<ImportResult, int> counts = [];
        foreach (var (index, offer) in batch.Offers.Index())
        {
            var outcome = import.Keep(index, offer, identity);
            counts[outcome] = counts.GetValueOrDefault(outcome) + 1;
        }
        Timeline.Rebuild(archive, import.seenAgain);
        if (import.rivalPrices > 0)
            import.warnings.Add(
                new("prices-of-one-day", ArchiveFile.Texts["prices-of-one-day", import.rivalPrices], new(path))
            );
        return new(
            OfferStore.Name,
            path,
            counts.GetValueOrDefault(ImportResult.New),
            counts.GetValueOrDefault(ImportResult.Changed),
            counts.GetValueOrDefault(ImportResult.Known)
        )
        {
            Warnings = [.. batch.Warnings, .. import.warnings],
        };
    }

    public void Dispose()
    {
        foreach (var statement in statements.Values)
            statement.Dispose();
    }

    private ImportResult Keep(int index, Sighting offer, Identity identity)
    {
        var description = Identity.Description(offer);
        var fingerprint = identity.Of(index, offer, description);
        if (KnownAdvert(offer, fingerprint) is not { } advert)
        {
            advert = Insert(
                "INSERT INTO adverts (fingerprint, name, year, link) VALUES (?1, ?2, ?3, ?4)",
                fingerprint,
                IdOf(offer.Name),
                offer.Year,
                offer.Link
            );
            AddSighting(advert, offer, description);
            return ImportResult.New;
        }

        var history = History(advert);
        var sameDay = history.FindAll(kept => kept.Seen == offer.Seen && kept.Posted == offer.Date);
        if (sameDay.Find(kept => kept.HasTermsOf(offer) && kept.Description == description) is { } same)
            return Confirm(same, offer);
        var inSameCurrency = sameDay.Where(kept => kept.Price.Currency == offer.Price.Currency);
        if (inSameCurrency.Any(kept => kept.Price.Amount != offer.Price.Amount))
            rivalPrices++;

        AddSighting(advert, offer, description);
        seenAgain.Add(advert);
        var nearest = history.FindLast(kept => kept.Seen <= offer.Seen) ?? history[0];
        return nearest.HasTermsOf(offer) ? ImportResult.Known : ImportResult.Changed;
    }

    // An advert with another model or year offers another asset, though it has the same link.
    private long? KnownAdvert(Sighting offer, long fingerprint)
    {
        var known = Sql("SELECT id, name, year, link FROM adverts WHERE fingerprint = ?1 ORDER BY id")
            .Query(
                row => (Id: row.GetInt64(0), Name: row.GetInt64(1), Year: (int?)row.Number(2), Link: row.Text(3)),
                fingerprint
            );
        foreach (var advert in known)
        {
            if (advert.Year is not null && offer.Year is not null && advert.Year != offer.Year)
                continue;
            var name = Sql("SELECT make, model, title FROM offer_names WHERE id = ?1")
                .Query(row => OfferRows.Name(row, 0), advert.Name)[0];
            if (name != offer.Name && !NameWords.MayBeOne(name, offer.Name))
                continue;
            if (advert.Year is null && offer.Year is not null)
                Sql("UPDATE adverts SET year = ?2 WHERE id = ?1").Execute(advert.Id, offer.Year);
            if (name != offer.Name && IsPreferred(offer.Name, name, Fullness))
                Sql("UPDATE adverts SET name = ?2 WHERE id = ?1").Execute(advert.Id, IdOf(offer.Name));
            if (offer.Link is { } link && advert.Link is { } kept && IsPreferred(link, kept, each => -each.Length))
                Sql("UPDATE adverts SET link = ?2 WHERE id = ?1").Execute(advert.Id, link);
            return advert.Id;
        }
        return null;
    }

    // Of two spellings that rank alike the alphabet chooses, so that it does not matter which came first.
    private static bool IsPreferred<T>(T offered, T kept, Func<T, int> rank) =>
        rank(offered) == rank(kept) ? string.CompareOrdinal($"{offered}", $"{kept}") < 0 : rank(offered) > rank(kept);

    // A model tells more than a title, and a title more than a make.
    private static int Fullness(AssetName name) =>
        (name.Model == "" ? 0 : 4) + (name.Title == "" ? 0 : 2) + (name.Make == "" ? 0 : 1);

    // An offer's own source goes before the name of a file that listed it, and that before none.
    private int Authority(string source)
    {
        if (source == "")
            return 0;
        return Sql("SELECT 1 FROM offer_files WHERE name = ?1").Scalar(source) is null ? 2 : 1;
    }

    private List<Kept> History(long advert) =>
        Sql(
                """
                SELECT id, seen, coalesce(posted, seen), price, currency, with_vat, vat_rate, withdrawn, description,
                    source, picture
                FROM sightings WHERE advert = ?1 ORDER BY seen, date, id
                """
            )
            .Query(
                row => new Kept(
                    Id: row.GetInt64(0),
                    Seen: row.Date(1)!.Value,
                    Posted: row.Date(2)!.Value,
                    Price: OfferRows.Price(row, 3),
                    IsWithdrawn: row.GetBoolean(7),
                    Description: row.GetInt64(8),
                    Source: row.GetString(9),
                    Picture: row.Text(10)
                ),
                advert
            );

    private ImportResult Confirm(Kept kept, Sighting offer)
    {
        NoteOrigin(kept.Id);
        if (offer.Source != kept.Source && IsPreferred(offer.Source, kept.Source, Authority))
            Sql("UPDATE sightings SET source = ?2 WHERE id = ?1").Execute(kept.Id, offer.Source);
        if (kept.Picture is not null || KeepPicture(offer.Picture) is not { } picture)
            return ImportResult.Known;
        Sql("UPDATE sightings SET picture = ?2 WHERE id = ?1").Execute(kept.Id, picture);
        return ImportResult.Changed;
    }

    private void AddSighting(long advert, Sighting offer, long description)
    {
        var columns = offer.Details.Columns;
        if (!layouts.TryGetValue(columns, out var layout))
        {
            layout = IdOf("offer_layouts", "columns", Details.Pack(columns));
            layouts[columns] = layout;
        }
        var sighting = Insert(
            """
            INSERT INTO sightings (
                advert, seen, posted, date, price, currency, with_vat, vat_rate, withdrawn, source, picture, layout,
                details, description
            )
            VALUES (?1, ?2, ?3, coalesce(?3, ?2), ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)
            """,
            advert,
            offer.Seen,
            offer.Date < offer.Seen ? offer.Date : null,
            offer.Price.Amount,
            offer.Price.Currency,
            offer.Price.WithVat,
            offer.Price.VatRate,
            offer.IsWithdrawn,
            offer.Source,
            KeepPicture(offer.Picture),
            layout,
            Details.PackValues(offer.Details.Values),
            description
        );
        NoteOrigin(sighting);
    }

    private void NoteOrigin(long sighting) =>
        Sql("INSERT OR IGNORE INTO offer_origins (sighting, file) VALUES (?1, ?2)").Execute(sighting, file);

    // The offer is worth keeping even where its screenshot is lost.
    private string? KeepPicture(string? picture)
    {
        if (picture is null)
            return null;
        if (pictures.TryGetValue(picture, out var known))
            return known;
        byte[] content;
        try
        {
            content = archive.ReadPicture(picture);
        }
        catch (RefusalException refusal)
        {
            warnings.Add(
                new("picture-not-kept", ArchiveFile.Texts["picture-not-kept", refusal.Notice.Cause], new(picture))
            );
            return pictures[picture] = null;
        }
        var name = Convert.ToHexStringLower(SHA256.HashData(content)) + Path.GetExtension(picture).ToLowerInvariant();
        Sql("INSERT OR IGNORE INTO offer_pictures (name, content) VALUES (?1, ?2)").Execute(name, content);
        return pictures[picture] = name;
    }

    private long IdOf(AssetName name)
    {
        if (names.TryGetValue(name, out var remembered))
            return remembered;
        if (names.Count == MostRemembered)
            names.Clear();
        object?[] parts = [name.Make, name.Model, name.Title];
        if (Sql("SELECT id FROM offer_names WHERE make = ?1 AND model = ?2 AND title = ?3").Scalar(parts) is long known)
            return names[name] = known;
        var id = Insert("INSERT INTO offer_names (make, model, title) VALUES (?1, ?2, ?3)", parts);
        foreach (var word in NameWords.Of(name).Distinct())
            Sql("INSERT INTO offer_words (word, name) VALUES (?1, ?2)").Execute(word, id);
        return names[name] = id;
    }

    private long IdOf(string table, string column, string text) =>
        Sql($"SELECT id FROM {table} WHERE {column} = ?1").Scalar(text) as long?
        ?? Insert($"INSERT INTO {table} ({column}) VALUES (?1)", text);

    private long Insert(string sql, params ReadOnlySpan<object?> values)
    {
        Sql(sql).Execute(values);
        return archive.LastInserted;
    }

    private SqlStatement Sql(string sql) =>
        statements.TryGetValue(sql, out var prepared) ? prepared : statements[sql] = archive.Prepare(sql);

    /// <summary>A sighting that is in the archive.</summary>
    private sealed record Kept(
        long Id,
        DateOnly Seen,
        DateOnly Posted,
        Asking Price,
        bool IsWithdrawn,
        long Description,
        string Source,
        string? Picture
    )
    {
        public bool HasTermsOf(Sighting offer) => Price == offer.Price && IsWithdrawn == offer.IsWithdrawn;
    }
}
