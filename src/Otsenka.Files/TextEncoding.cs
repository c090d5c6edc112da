using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Otsenka.Wording;

namespace Otsenka.Files;

/// <summary>Tells which encoding a text file was saved in.</summary>
internal static class TextEncoding
{
    private const int SampleBytes = 1 << 16;
    private const string FrequentLetters = "оеаинтсрвлк",
        RareLetters = "бгдёжзймпуфхцчшщъыьэюяіїєґў",
        UsualSigns = "\u00A0№«»–—€£°’“”²³×";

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
        return
            chosen is null
            && found.IsSingleByte
            && declared != ""
            && Named(declared) is { CodePage: not 1252 } and not (UTF8Encoding or UnicodeEncoding) and var page
            ? page
            : found;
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
        Span<int> high = [0, 0];
        for (var i = 0; i < start.Length; i++)
            high[i % 2] += start[i] is 0 or 4 ? 1 : 0;
        return high[1] > start.Length / 3 && high[0] < high[1] / 4 ? Encoding.Unicode
            : high[0] > start.Length / 3 && high[1] < high[0] / 4 ? Encoding.BigEndianUnicode
            : null;
    }

    // The whole file is checked, because its first Cyrillic letter may stand on its last line.
    private static Encoding Narrow(Stream stream, byte[] buffer)
    {
        var letters = new char[buffer.Length];
        var (kept, sound) = (0, 0L);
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
            buffer.AsSpan(read, kept = length - read).CopyTo(buffer);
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
            var (before, letter, after) = (
                i > 0 ? text[i - 1] : ' ',
                char.ToLowerInvariant(text[i]),
                i + 1 < text.Length ? text[i + 1] : ' '
            );
            var byLatin = char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
            var frequent = FrequentLetters.Contains(letter);
            score +=
                UsualSigns.Contains(letter) ? 2
                : frequent || RareLetters.Contains(letter)
                    ? byLatin ? 0
                        : !char.IsLetter(before) && !char.IsLetter(after) ? 1
                        : frequent ? 4
                        : 3
                : letter is >= 'ß' and <= 'ž' && byLatin ? 2
                : -2;
        }
        return score;
    }
}
