using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;

namespace Otsenka.Files.References.Pages;

/// <summary>A page saved as one file (MHTML, RFC 2557): its HTML, and what the envelope says of it.</summary>
internal sealed partial record WebArchive(byte[] Html, string Charset, string? Address, DateOnly? SavedOn)
{
    private const int SampleLength = 1 << 13;

    /// <summary>Null where the file is no such archive.</summary>
    public static WebArchive? Read(Stream stream, string name)
    {
        var start = Bytes(stream, SampleLength).TrimStart("ï»¿ \r\n".ToCharArray());
        if (!Opening().IsMatch(start))
            return null;
        var envelope = MimePart.Of(start);
        if (envelope["MIME-Version"] is null && !envelope.IsOfType("multipart/related"))
            return null;
        if (stream.Length > HtmlBook.MostMegabytes << 20)
            throw TableFile.Refuse("page-too-large", name, HtmlBook.MostMegabytes);

        // The page itself comes before its frames.
        var whole = Bytes(stream, (int)stream.Length);
        var parts = envelope.Parameter("boundary") is { Length: > 0 } boundary
            ? whole.Split($"\n--{boundary}").Skip(1)
            : [whole];
        var page = parts.Select(MimePart.Of).FirstOrDefault(part => part.IsOfType("text/html"))
            ?? throw TableFile.Refuse("page-damaged", name);
        return new(
            page.Decode() ?? throw TableFile.Refuse("page-damaged", name),
            page.Parameter("charset"),
            envelope["Snapshot-Content-Location"] ?? page["Content-Location"],
            DayOf(envelope["Date"] ?? "")
        );
    }

    // Latin-1 keeps each byte as one character.
    private static string Bytes(Stream stream, int most)
    {
        var bytes = new byte[most];
        stream.Position = 0;
        var length = stream.ReadAtLeast(bytes, most, throwOnEndOfStream: false);
        stream.Position = 0;
        return Encoding.Latin1.GetString(bytes, 0, length);
    }

    // The day as the user's own clock showed it, whatever the time zone.
    private static DateOnly? DayOf(string header) =>
        DateOnly.TryParseExact(
            Day().Match(header).Value,
            "d MMM yyyy",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var day
        )
            ? day
            : null;

    [GeneratedRegex(
        @"\A(From|MIME-Version|Content-Type|Subject|Date|Snapshot-Content-Location):",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Opening();

    [GeneratedRegex(@"\d{1,2} [A-Za-z]{3} \d{4}")]
    private static partial Regex Day();

    [GeneratedRegex(@"\n\r?\n")]
    private static partial Regex EmptyLine();

    [GeneratedRegex(@"\r?\n[ \t]+")]
    private static partial Regex Folding();

    [GeneratedRegex(@"=(\r?\n|(?<byte>[0-9A-Fa-f]{2}))")]
    private static partial Regex Quoted();

    private sealed record MimePart(string[] Headers, string Body)
    {
        public static MimePart Of(string text)
        {
            var halves = EmptyLine().Split(text, 2);
            return new(Folding().Replace(halves[0], " ").Split('\n'), halves.ElementAtOrDefault(1) ?? "");
        }

        public string? this[string header] =>
            Array
                .Find(Headers, line => line.StartsWith($"{header}:", StringComparison.OrdinalIgnoreCase))
                ?[(header.Length + 1)..].Trim();

        public bool IsOfType(string type) =>
            this["Content-Type"]?.StartsWith(type, StringComparison.OrdinalIgnoreCase) == true;

        public string Parameter(string name) =>
            (this["Content-Type"] ?? "")
                .Split(';', StringSplitOptions.TrimEntries)
                .FirstOrDefault(part => part.StartsWith($"{name}=", StringComparison.OrdinalIgnoreCase))
                ?[(name.Length + 1)..].Trim('"')
            ?? "";

        public byte[]? Decode()
        {
            switch (this["Content-Transfer-Encoding"]?.ToLowerInvariant())
            {
                case "base64":
                    var bytes = new byte[Body.Length];
                    return Convert.TryFromBase64String(Body, bytes, out var length) ? bytes[..length] : null;
                case "quoted-printable":
                    return Encoding.Latin1.GetBytes(Quoted().Replace(Body, Unquoted));
                default:
                    return Encoding.Latin1.GetBytes(Body);
            }
        }

        private static string Unquoted(Match match) =>
            Encoding.Latin1.GetString(Convert.FromHexString(match.Groups["byte"].Value));
    }
}
