using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Tables;

/// <summary>
/// Splits delimited text into records. Unlike the usual libraries it counts physical lines, and it keeps a quote
/// that encloses no whole cell as text, so that <c>"Урал" 4320</c> and <c>Труба 3/4"</c> stay as typed.
/// </summary>
internal sealed class RecordReader(TextReader reader, char delimiter, string name, int capacity = 1 << 15)
{
    private const int LongestRecord = 16 << 20;
    private const char DosEndOfFile = '\u001A';

    // What FindClosingQuote gives where it has no index to give.
    private const int NotQuoted = 0;
    private const int NeedsMoreText = -1;

    // The text from position to length has been read but not yet split.
    private char[] buffer = new char[capacity];
    private int position;
    private int length;
    private bool isAllRead;

    private CellBounds[] cells = new CellBounds[32];
    private char[] unquoted = [];
    private int nextLine = 1;

    /// <summary>The line that the record starts on.</summary>
    public int Line { get; private set; }

    /// <summary>How many cells it has.</summary>
    public int Count { get; private set; }

    /// <summary>How many line breaks its quoted cells hold.</summary>
    public int Breaks { get; private set; }

    /// <summary>The record as it stands in the file.</summary>
    public ReadOnlySpan<char> Raw => buffer.AsSpan(cells[0].Start..cells[Count - 1].End);

    /// <summary>A cell's text, which holds until the next is asked for.</summary>
    public ReadOnlySpan<char> this[int cell]
    {
        get
        {
            var (start, end, isQuoted) = cells[cell];
            var text = buffer.AsSpan(start, end - start);
            return isQuoted ? Unquote(text[1..^1]) : text;
        }
    }

    public bool IsQuoted(int cell) => cells[cell].IsQuoted;

    /// <summary>Moves to the next record; false where there is none.</summary>
    public bool Next()
    {
        Line = nextLine;
        while (position < length || !isAllRead)
        {
            if (TrySplitRecord())
            {
                nextLine += 1 + Breaks;
                return true;
            }
            Refill();
        }
        return false;
    }

    private static int CountLineBreaks(ReadOnlySpan<char> text) =>
        text.ContainsAny('\n', '\r') ? text.Count('\n') + text.Count('\r') - text.Count("\r\n") : 0;

    // False where the buffer ends before the record is sure to.
    private bool TrySplitRecord()
    {
        var text = buffer.AsSpan(0, length);
        var separator = delimiter;
        Count = 0;
        Breaks = 0;
        var start = position;
        while (true)
        {
            var opening = start;
            while (opening < text.Length && text[opening] == ' ')
                opening++;
            var opensWithQuote = opening < text.Length && text[opening] == '"';
            var afterQuote = opensWithQuote ? FindClosingQuote(text, opening) : NotQuoted;
            if (afterQuote == NeedsMoreText)
                return false;
            var isQuoted = afterQuote != NotQuoted;

            var end = isQuoted ? afterQuote : start;
            while (end < text.Length && text[end] != separator && text[end] is not ('\n' or '\r'))
                end++;

            // The last character in the buffer may be the first half of \r\n.
            if (end >= text.Length - 1 && !isAllRead)
                return false;

            AddCell(isQuoted ? new(opening, afterQuote, IsQuoted: true) : new(start, end, IsQuoted: false));
            if (isQuoted)
                Breaks += CountLineBreaks(text[opening..afterQuote]);

            if (end == text.Length || text[end] != separator)
            {
                var breakLength = text[end..] is ['\r', '\n', ..] ? 2 : 1;
                position = Math.Min(text.Length, end + breakLength);
                return true;
            }
            start = end + 1;
        }
    }

    // The index after the quote that closes a whole cell, or else NotQuoted or NeedsMoreText.
    private int FindClosingQuote(ReadOnlySpan<char> text, int opening)
    {
        var from = opening + 1;
        while (true)
        {
            var offset = text[from..].IndexOf('"');
            if (offset < 0)
            {
                // Even with every quote doubled, no cell is longer.
                var isTooLong = text.Length - opening > 2 * TableLimits.CellLength;
                return isAllRead || isTooLong ? NotQuoted : NeedsMoreText;
            }

            var afterQuote = from + offset + 1;
            var isDoubled = afterQuote < text.Length && text[afterQuote] == '"';
            if (isDoubled)
            {
                from = afterQuote + 1;
                continue;
            }

            var rest = text[afterQuote..].TrimStart(' ');
            if (rest.IsEmpty)
                return isAllRead ? afterQuote : NeedsMoreText;
            var endsCell = rest[0] == delimiter || rest[0] is '\n' or '\r' or DosEndOfFile;
            return endsCell ? afterQuote : NotQuoted;
        }
    }

    private void AddCell(CellBounds bounds)
    {
        if (Count == cells.Length)
            Array.Resize(ref cells, 2 * cells.Length);
        cells[Count] = bounds;
        Count++;
    }

    // Inside quotes, a doubled quote stands for one.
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
        position = 0;
        length = rest.Length + reader.ReadBlock(buffer, rest.Length, buffer.Length - rest.Length);
        isAllRead = length < buffer.Length;
    }

    /// <summary>Where a cell stands in the buffer, with its quotes if it has them.</summary>
    private readonly record struct CellBounds(int Start, int End, bool IsQuoted);
}
