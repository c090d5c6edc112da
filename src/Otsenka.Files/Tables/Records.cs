using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Tables;

/// <summary>
/// Splits delimited text into records. Unlike the usual libraries it counts physical lines, and it keeps a quote
/// that encloses no whole cell as text, so that <c>"Урал" 4320</c> and <c>Труба 3/4"</c> stay as typed.
/// </summary>
internal sealed class Records(TextReader reader, char delimiter, string name, int capacity = 1 << 15)
{
    private const int LongestRecord = 16 << 20;
    private char[] buffer = new char[capacity],
        unquoted = [];

    // Where each cell starts and ends; a quoted one is stored with its quotes, and its start as a complement.
    private int[] bounds = new int[64];
    private int position,
        length,
        nextLine = 1;
    private bool ended;

    /// <summary>The line that the record starts on.</summary>
    public int Line { get; private set; }

    public int Count { get; private set; }

    /// <summary>How many line breaks its quoted cells hold.</summary>
    public int Breaks { get; private set; }

    /// <summary>The record as it stands in the file.</summary>
    public ReadOnlySpan<char> Raw => buffer.AsSpan()[Math.Max(bounds[0], ~bounds[0])..bounds[2 * Count - 1]];

    /// <summary>A cell's text, which holds until the next is asked for.</summary>
    public ReadOnlySpan<char> this[int cell] =>
        bounds[2 * cell] is >= 0 and var start
            ? buffer.AsSpan(start, bounds[2 * cell + 1] - start)
            : Unquote(buffer.AsSpan()[(~bounds[2 * cell] + 1)..(bounds[2 * cell + 1] - 1)]);

    public bool IsQuoted(int cell) => bounds[2 * cell] < 0;

    public bool Next()
    {
        Line = nextLine;
        while (position < length || !ended)
        {
            if (Split())
            {
                nextLine += 1 + Breaks;
                return true;
            }
            Refill();
        }
        return false;
    }

    // False where the buffer ends before the record is sure to.
    private bool Split()
    {
        var text = buffer.AsSpan(0, length);
        var sign = delimiter;
        (Count, Breaks) = (0, 0);
        for (var start = position; ; )
        {
            var (opening, end) = (start, start);
            while (opening < text.Length && text[opening] == ' ')
                opening++;
            var closing = opening < text.Length && text[opening] == '"' ? Closing(text, opening) : 0;
            if (closing < 0)
                return false;
            end = Math.Max(end, closing);
            while (end < text.Length && text[end] is var letter && letter != sign && letter is not ('\n' or '\r'))
                end++;
            if (end >= text.Length - 1 && !ended)
                return false;
            Keep(closing > 0 ? ~opening : start, closing > 0 ? closing : end);
            if (closing > 0)
                Breaks +=
                    text[opening..closing] is var cell && cell.ContainsAny('\n', '\r')
                        ? cell.Count('\n') + cell.Count('\r') - cell.Count("\r\n")
                        : 0;
            if (end == text.Length || text[end] != delimiter)
            {
                position = Math.Min(text.Length, end + (text[end..] is ['\r', '\n', ..] ? 2 : 1));
                return true;
            }
            start = end + 1;
        }
    }

    // The index after the quote that closes a whole cell; 0 where none does, and −1 where more text must be read to
    // tell.
    private int Closing(ReadOnlySpan<char> text, int opening)
    {
        for (var next = opening + 1; text[next..].IndexOf('"') is >= 0 and var offset; next++)
        {
            next += offset + 1;
            if (next < text.Length && text[next] == '"')
                continue;
            var after = text[next..].TrimStart(' ');
            return after.IsEmpty
                ? ended
                    ? next
                    : -1
                : after[0] == delimiter || after[0] is '\n' or '\r' or '\u001A'
                    ? next
                    : 0;
        }
        return ended || text.Length - opening > 2 * TableLimits.CellLength ? 0 : -1;
    }

    private void Keep(int start, int end)
    {
        if (2 * Count == bounds.Length)
            Array.Resize(ref bounds, 2 * bounds.Length);
        (bounds[2 * Count], bounds[2 * Count + 1]) = (start, end);
        Count++;
    }

    private ReadOnlySpan<char> Unquote(ReadOnlySpan<char> inner)
    {
        if (!inner.Contains('"'))
            return inner;
        if (unquoted.Length < inner.Length)
            unquoted = new char[2 * inner.Length];
        var kept = 0;
        for (var i = 0; i < inner.Length; i += inner[i] == '"' ? 2 : 1)
            unquoted[kept++] = inner[i];
        return unquoted.AsSpan(0, kept);
    }

    private void Refill()
    {
        var rest = buffer.AsSpan(position, length - position);
        if (rest.Length >= LongestRecord)
            throw new RefusalException(UserFile.Texts, "line-too-long", new(name, Line), LongestRecord >> 20);
        if (rest.Length > buffer.Length / 2)
            buffer = new char[2 * buffer.Length];
        rest.CopyTo(buffer);
        (position, length) = (0, rest.Length + reader.ReadBlock(buffer, rest.Length, buffer.Length - rest.Length));
        ended = length < buffer.Length;
    }
}
