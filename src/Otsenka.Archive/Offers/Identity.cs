using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Otsenka.Archive.Offers;

/// <summary>
/// Tells which offers of a file are one advert, in this file or in any other. In doubt they stay apart: the market
/// model can still find a repost, whereas a merged advert is lost. Fingerprints are stored, so a change to any of these
/// rules needs a migration.
/// </summary>
internal sealed class Identity
{
    // With no meter, equal offers that say less than this are as a rule different assets.
    private const int FewestTelling = 4;
    private const int ShortestSerial = 6;
    private const int RoundReading = 1000;

    // For each offer, the fingerprint of what stays with its advert when the price changes, if it has any.
    private readonly List<long?> marks;

    // The marks that stand beside different offers on one day, as the link to a dealer's page does.
    private readonly HashSet<long> shared;
    private readonly Dictionary<(long Print, DateOnly Date), int> twins = [];

    private Identity(List<long?> marks, HashSet<long> shared)
    {
        this.marks = marks;
        this.shared = shared;
    }

    public static Identity Within(IEnumerable<Sighting> file)
    {
        var marks = file.Select(Mark).ToList();
        return new(marks, SharedMarks(file, marks));
    }

    // Most files repeat no mark, and their offers need not be compared.
    private static HashSet<long> SharedMarks(IEnumerable<Sighting> file, List<long?> marks)
    {
        HashSet<long> shared = [];
        var sorted = marks.OfType<long>().Order().ToList();
        var suspects = sorted.Where((mark, at) => at > 0 && sorted[at - 1] == mark).ToHashSet();
        if (suspects.Count == 0)
            return shared;

        Dictionary<(long Mark, DateOnly Date), long> first = [];
        foreach (var (offer, own) in file.Zip(marks))
        {
            if (own is not { } mark || !suspects.Contains(mark))
                continue;
            var state = Priced(offer, Description(offer));
            if (!first.TryAdd((mark, offer.Date), state) && first[(mark, offer.Date)] != state)
                shared.Add(mark);
        }
        return shared;
    }

    public static long? OfLink(string? link) =>
        AdvertLinks.Normalised(link) is { } address ? Fingerprint($"link {address}") : null;

    /// <summary>A fingerprint of what an offer says of its asset, whatever the order of its columns.</summary>
    public static long Description(Sighting offer)
    {
        var details = Telling(offer).OrderBy(cell => cell.Column.Key, StringComparer.Ordinal);
        var text = new StringBuilder(Letters(offer.Name.Short)).Append(' ').Append(offer.Year);
        foreach (var (column, value) in details)
            text.Append(CultureInfo.InvariantCulture, $"\n{column.Key}={value}");
        return Fingerprint(text.ToString().ToLowerInvariant());
    }

    /// <summary>The fingerprint of the advert of the file's offer at this index. Ask once for each.</summary>
    public long Of(int index, Sighting offer, long description)
    {
        if (marks[index] is { } mark && !shared.Contains(mark))
            return mark;

        // Nothing follows such an advert through a change of its price, and equal rows of one file are each kept.
        var isTelling = Meters(offer).Any() || Telling(offer).Count() >= FewestTelling;
        var day = isTelling ? 0 : offer.Date.DayNumber;
        var print = Fingerprint(
            $"offer {Priced(offer, description)} {day} {AdvertLinks.Normalised(offer.Link) ?? offer.Link}"
        );
        var earlier = twins.GetValueOrDefault((print, offer.Date));
        twins[(print, offer.Date)] = earlier + 1;
        return earlier == 0 ? print : Fingerprint($"twin {print} {earlier}");
    }

    // What stays with an advert when its price changes.
    private static long? Mark(Sighting offer)
    {
        if (OfLink(offer.Link) is { } link)
            return link;
        var serial = offer.Details["vin"] as string ?? offer.Details["serial-number"] as string;
        if (serial is { Length: >= ShortestSerial } && IsWhole(serial))
            return Fingerprint($"serial {Letters(serial)} {offer.Link}");

        // Many cars have run 150 000 km, and one has run 148 350. Hour meters are too short to tell.
        var isExact = offer.Details["mileage"] is double and > 10 * RoundReading and var km && km % RoundReading != 0;
        return isExact && offer is { Year: not null, Name.Short: not "" }
            ? Fingerprint($"description {Description(offer)} {offer.Link}")
            : null;
    }

    // Sites mask a part of a VIN.
    private static bool IsWhole(string serial) =>
        serial.AsSpan().ContainsAnyInRange('1', '9')
        && !serial.AsSpan().ContainsAny("*•…?")
        && !serial.Contains("xxx", StringComparison.OrdinalIgnoreCase)
        && !serial.Contains("ххх", StringComparison.OrdinalIgnoreCase);

    // A row's number and the place of its copy belong to the file.
    private static IEnumerable<(DetailKind Column, object Value)> Telling(Sighting offer) =>
        offer.Details.Filled.Where(cell =>
            cell is not ({ Key: "screenshot" }, _) and not ({ Key: "id" }, string { Length: < ShortestSerial })
        );

    private static IEnumerable<double> Meters(Sighting offer) =>
        new[] { offer.Details["mileage"], offer.Details["hours"] }.OfType<double>().Where(reading => reading > 0);

    private static long Priced(Sighting offer, long description) =>
        Fingerprint(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{description} {offer.Price.Amount} {offer.Price.Currency} {offer.Price.WithVat}"
            )
        );

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static long Fingerprint(string text)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Encoding.UTF8.GetBytes(text), hash);
        return BinaryPrimitives.ReadInt64LittleEndian(hash);
    }
}
