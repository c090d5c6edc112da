using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>The offers of one file, which can be gone through more than once, and what was doubtful in it.</summary>
internal sealed record OfferBatch(IEnumerable<Sighting> Offers, IReadOnlyList<Notice> Warnings)
{
    /// <summary>
    /// An offer's own currency, or else the one that the user gave. The archive outlives the job, so neither a currency
    /// nor the country of a rouble is assumed.
    /// </summary>
    public static string CurrencyOf(string? own, TableOptions options, Func<Place?> place)
    {
        var given = options.Currency is null ? null : Currencies.Code(options.Currency);
        return Currencies.Resolve(own ?? given ?? "", given, _ => false) switch
        {
            "" => throw new RefusalException(ArchiveFile.Texts, "offer-without-currency", place()),
            Currencies.Rouble => throw new RefusalException(ArchiveFile.Texts, "offer-in-which-rouble", place()),
            var code when code.Length != 3 || !code.All(char.IsAsciiLetterUpper) => throw new RefusalException(
                ArchiveFile.Texts,
                "offer-in-unknown-currency",
                own is null ? new(null, null, "--currency") : place(),
                Spelling.Excerpt(code)
            ),
            var code => code,
        };
    }

    public static DateOnly DateOf(DateOnly? own, TableOptions options, Func<Place?> place) =>
        own ?? options.AsOf ?? throw new RefusalException(ArchiveFile.Texts, "offer-without-date", place());
}
