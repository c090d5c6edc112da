using System.Security.Cryptography;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>Puts the offers of one file into the archive, inside a transaction that is running.</summary>
internal sealed class OfferImport : IDisposable
{
    private const int MostRemembered = 50_000;

    private readonly ArchiveFile archive;
    private readonly DateOnly? downloaded;
    private readonly long file;
    private readonly Dictionary<string, Statement> statements = [];
    private readonly Dictionary<AssetName, long> names = [];
    private readonly Dictionary<Detail[], long> layouts = [];
    private readonly Dictionary<string, string?> pictures = [];
    private readonly List<Notice> warnings = [];

    private OfferImport(ArchiveFile archive, string path, DateOnly? downloaded)
    {
        this.archive = archive;
        this.downloaded = downloaded;
        file = IdOf("offer_files", "name", Path.GetFileName(path));
    }

    private enum Outcome
    {
        New,
        Changed,
        Known,
    }

    public static Added Run(ArchiveFile archive, string path, OfferBatch batch, DateOnly? downloaded)
    {
        var identity = new Identity(batch.Offers);
        using var import = new OfferImport(archive, path, downloaded);
        var counts = batch
            .Offers.Index()
            .CountBy(offer => import.Keep(offer.Index, offer.Item, identity))
            .ToDictionary();
        return new(
            OfferStore.Name,
            path,
            counts.GetValueOrDefault(Outcome.New),
            counts.GetValueOrDefault(Outcome.Changed),
            counts.GetValueOrDefault(Outcome.Known)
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

    private Outcome Keep(int index, Sighting offer, Identity identity)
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
            return Outcome.New;
        }

        var history = History(advert);
        var sameDay = history.FindAll(seen => seen.Date == offer.Date);

        // A site keeps the day of posting when the price changes. The new price must not pass for that day's.
        if (downloaded > offer.Date && sameDay.Count > 0 && !sameDay.Exists(seen => seen.Price == offer.Price))
            offer = offer with { Date = downloaded.Value };
        var same = history.Find(seen =>
            seen.Date == offer.Date && seen.Price == offer.Price && seen.Description == description
        );
        if (same is not null)
            return Confirm(same, offer);

        AddSighting(advert, offer, description);
        var nearest = history.FindLast(seen => seen.Date <= offer.Date) ?? history[0];
        return nearest.Price == offer.Price ? Outcome.Known : Outcome.Changed;
    }

    // An advert with another model or year offers another asset, though it has the same link.
    private long? KnownAdvert(Sighting offer, long fingerprint)
    {
        var known = Sql("SELECT id, name, year FROM adverts WHERE fingerprint = ?1 ORDER BY id")
            .Query(row => (Id: row.GetInt64(0), Name: row.GetInt64(1), Year: (int?)row.Number(2)), fingerprint);
        foreach (
            var advert in known.Where(advert => advert.Year is null || offer.Year is null || advert.Year == offer.Year)
        )
        {
            var name = Sql("SELECT make, model, title FROM offer_names WHERE id = ?1")
                .Query(row => OfferRows.Name(row, 0), advert.Name)[0];
            if (name != offer.Name && !NameWords.MayBeOne(name, offer.Name))
                continue;
            if (advert.Year is null && offer.Year is not null)
                Sql("UPDATE adverts SET year = ?2 WHERE id = ?1").Execute(advert.Id, offer.Year);
            if ((name.Short == "" && offer.Name.Short != "") || (name.Model == "" && offer.Name.Model != ""))
                Sql("UPDATE adverts SET name = ?2 WHERE id = ?1").Execute(advert.Id, IdOf(offer.Name));
            return advert.Id;
        }
        return null;
    }

    private List<Seen> History(long advert) =>
        Sql(
                """
                SELECT id, date, price, currency, with_vat, description, picture
                FROM sightings WHERE advert = ?1 ORDER BY date, id
                """
            )
            .Query(
                row => new Seen(
                    row.GetInt64(0),
                    row.Date(1)!.Value,
                    OfferRows.Price(row, 2),
                    row.GetInt64(5),
                    row.Text(6)
                ),
                advert
            );

    private Outcome Confirm(Seen seen, Sighting offer)
    {
        NoteOrigin(seen.Id);
        if (seen.Picture is not null || Keep(offer.Picture) is not { } picture)
            return Outcome.Known;
        Sql("UPDATE sightings SET picture = ?2 WHERE id = ?1").Execute(seen.Id, picture);
        return Outcome.Changed;
    }

    private void AddSighting(long advert, Sighting offer, long description)
    {
        var columns = offer.Details.Columns;
        if (!layouts.TryGetValue(columns, out var layout))
            layouts[columns] = layout = IdOf("offer_layouts", "columns", Details.Pack(columns));
        var sighting = Insert(
            """
            INSERT INTO sightings (advert, date, price, currency, with_vat, source, picture, layout, details, description)
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)
            """,
            advert,
            offer.Date,
            offer.Price.Amount,
            offer.Price.Currency,
            offer.Price.WithVat,
            offer.Source,
            Keep(offer.Picture),
            layout,
            Details.PackValues(offer.Details.Values),
            description
        );
        NoteOrigin(sighting);
    }

    private void NoteOrigin(long sighting) =>
        Sql("INSERT OR IGNORE INTO offer_origins (sighting, file) VALUES (?1, ?2)").Execute(sighting, file);

    // The offer is worth keeping even where its screenshot is lost.
    private string? Keep(string? picture)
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

    private Statement Sql(string sql) =>
        statements.TryGetValue(sql, out var prepared) ? prepared : statements[sql] = archive.Prepare(sql);

    private sealed record Seen(long Id, DateOnly Date, Asking Price, long Description, string? Picture);
}
