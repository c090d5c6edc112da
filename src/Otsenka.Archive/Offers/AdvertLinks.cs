namespace Otsenka.Archive.Offers;

/// <summary>Addresses of adverts.</summary>
internal static class AdvertLinks
{
    // These say how a visitor came, and not to what.
    private static readonly string[] Tracking =
    [
        "utm_",
        "yclid=",
        "ysclid=",
        "gclid=",
        "fbclid=",
        "_openstat=",
        "context=",
        "slocation=",
        "searchid=",
        "from=",
    ];

    /// <summary>
    /// The same text for all spellings of one address. Null for what can be no single advert's: words, or an address
    /// with no number after the site's name, as a home page or a dealer's catalogue has.
    /// </summary>
    public static string? Normalised(string? link)
    {
        if (Split(link) is not var (site, rest))
            return null;
        var (address, fragment) = Cut(rest, '#');
        var (path, query) = Cut(address, '?');
        var kept = query
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Where(pair => !Array.Exists(Tracking, name => pair.StartsWith(name, StringComparison.OrdinalIgnoreCase)))
            .Order(StringComparer.Ordinal);
        var page = $"{path.TrimEnd('/')}?{string.Join('&', kept)}#{(HasDigit(fragment) ? fragment : "")}";
        page = Uri.UnescapeDataString(page);
        return HasDigit(page) ? site + page : null;
    }

    public static string? Site(string? link) => Split(link) is ({ Length: > 0 } site, _) ? site : null;

    private static (string Site, string Page)? Split(string? link)
    {
        if (link is null)
            return null;
        var start = link.StartsWith("http", StringComparison.OrdinalIgnoreCase)
            ? link.IndexOf("://", StringComparison.Ordinal)
            : -1;
        link = start < 0 ? link : link[(start + "://".Length)..];
        var end = link.IndexOfAny(['/', '?', '#']);
        var site = (end < 0 ? link : link[..end]).ToLowerInvariant();
        if (site.Contains(' ') || !site.Contains('.'))
            return null;
        if (site.Split('.', 2) is ["www" or "m", var main] && main.Contains('.'))
            site = main;
        return (site, end < 0 ? "" : link[end..]);
    }

    private static (string Before, string After) Cut(string text, char mark) =>
        text.IndexOf(mark) is >= 0 and var at ? (text[..at], text[(at + 1)..]) : (text, "");

    private static bool HasDigit(string text) => text.AsSpan().ContainsAnyInRange('0', '9');
}
