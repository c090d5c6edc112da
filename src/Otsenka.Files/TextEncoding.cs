using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Otsenka.Wording;

namespace Otsenka.Files;

/// <summary>Tells which encoding a text file was saved in.</summary>
internal static class TextEncoding
{
    private const int SampleBytes = 1 << 16;
    private const string FrequentLetters = "оеаинтсрвлк";
    private const string RareLetters = "бгдёжзймпуфхцчшщъыьэюяіїєґў";
    private const string UsualSigns = "\u00A0№«»–—€£°’“”²³×";

    // Windows Cyrillic, DOS Cyrillic and Western; a tie goes to the first.
    private static readonly int[] CodePages = [1251, 866, 1252];

    /// <summary>
    /// The encoding that the file marks, else the chosen one, else the likeliest. Leaves the stream at its start.
    /// </summary>
    public static Encoding Of(Stream stream, string? name, string? chosen = null)
    {
        var named = chosen is null
            ? null
            : Named(chosen) ?? throw new RefusalException(UserFile.Texts, "unknown-encoding", new(name), chosen);
        var buffer = new byte[SampleBytes];
        stream.Position = 0;
        var start = buffer.AsSpan(0, stream.ReadAtLeast(buffer, 4096, throwOnEndOfStream: false));
        var encoding = Marked(start) ?? named ?? Wide(start) ?? Narrow(stream, buffer);
        stream.Position = 0;
        return encoding;
    }

    /// <summary>
    /// The encoding of a page or an XML file. Exporters declare UTF-8 or Latin-1 whatever they write, so what the file
    /// <paramref name="declared"/> only chooses among code pages.
    /// </summary>
    public static Encoding OfMarkup(Stream stream, string name, string? chosen, string declared)
    {
        var found = Of(stream, name, chosen);
        if (chosen is not null || !found.IsSingleByte || declared == "")
            return found;
        var page = Named(declared);
        return page is null or { CodePage: 1252 } or UTF8Encoding or UnicodeEncoding ? found : page;
    }

    private static Encoding? Named(string name)
    {
        var plain = name.Trim().ToLowerInvariant();
        var page = plain.TrimStart("windowscpibm-_ ".ToCharArray());
        return plain.Replace("-", "") switch
        {
            "utf8" or "utf8sig" => Encoding.UTF8,
            "utf16" or "utf16le" => Encoding.Unicode,
            "utf16be" => Encoding.BigEndianUnicode,
            "latin1" or "iso88591" => CodePage(1252),
            _ => ushort.TryParse(page, out var number) && number > 0
                ? CodePage(number)
                : CodePagesEncodingProvider.Instance.GetEncoding(plain),
        };
    }

    private static Encoding? CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);

    private static Encoding? Marked(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    // In UTF-16 every other byte of Latin text is 0, and of Cyrillic text 4.
    private static Encoding? Wide(ReadOnlySpan<byte> start)
    {
        Span<int> highBytes = [0, 0];
        for (var i = 0; i < start.Length; i++)
        {
            if (start[i] is 0 or 4)
                highBytes[i % 2]++;
        }
        var atEven = highBytes[0];
        var atOdd = highBytes[1];
        if (atOdd > start.Length / 3 && atEven < atOdd / 4)
            return Encoding.Unicode;
        if (atEven > start.Length / 3 && atOdd < atEven / 4)
            return Encoding.BigEndianUnicode;
        return null;
    }

    // The whole file is checked, because its first Cyrillic letter may stand on its last line.
    private static Encoding Narrow(Stream stream, byte[] buffer)
    {
        var letters = new char[buffer.Length];
        var kept = 0;
        var sound = 0L;
        stream.Position = 0;
        while (true)
        {
            var length =
                kept + stream.ReadAtLeast(buffer.AsSpan(kept), buffer.Length - kept, throwOnEndOfStream: false);
            var last = length < buffer.Length;
            var status = Utf8.ToUtf16(
                buffer.AsSpan(0, length),
                letters,
                out var read,
                out var written,
                replaceInvalidSequences: false,
                last
            );
            sound += read - written;
            if (status == OperationStatus.InvalidData)
            {
                stream.Position -= length - Math.Max(0, read - 1);
                return Likeliest(
                    buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)).ToArray(),
                    sound
                );
            }
            if (last)
                return Encoding.UTF8;
            // A letter may be cut in two by the end of the buffer.
            kept = length - read;
            buffer.AsSpan(read, kept).CopyTo(buffer);
        }
    }

    // Text in a code page is sound UTF-8 only by accident, so a file that mostly is has merely been damaged.
    private static Encoding Likeliest(byte[] sample, long soundBefore)
    {
        var text = Encoding.UTF8.GetString(sample);
        var broken = text.AsSpan().Count('\uFFFD');
        return soundBefore + text.Count(letter => !char.IsAscii(letter)) - broken > 4 * broken
            ? Encoding.UTF8
            : CodePages.Select(page => CodePage(page)!).MaxBy(encoding => Plausibility(encoding.GetString(sample)))!;
    }

    // Cyrillic letters stand among their own kind, and accented Latin ones among plain ones.
    private static int Plausibility(string text)
    {
        var score = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsAscii(text[i]))
                continue;
            var before = i > 0 ? text[i - 1] : ' ';
            var after = i + 1 < text.Length ? text[i + 1] : ' ';
            score += ScoreOf(char.ToLowerInvariant(text[i]), before, after);
        }
        return score;
    }

    private static int ScoreOf(char letter, char before, char after)
    {
        if (UsualSigns.Contains(letter))
            return 2;
        var isBesideLatin = char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
        var isFrequent = FrequentLetters.Contains(letter);
        var isCyrillic = isFrequent || RareLetters.Contains(letter);
        if (!isCyrillic)
            return letter is >= 'ß' and <= 'ž' && isBesideLatin ? 2 : -2;
        if (isBesideLatin)
            return 0;
        var standsAlone = !char.IsLetter(before) && !char.IsLetter(after);
        if (standsAlone)
            return 1;
        return isFrequent ? 4 : 3;
    }
}
