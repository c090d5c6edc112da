using System.Text;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.Tables;

/// <summary>Reads the cells of a CSV or TSV file.</summary>
internal static class DelimitedText
{
    private const int SampleLength = 1 << 14;

    // More control characters than one in so many are the sign of a binary file.
    private const int LettersForControl = 50;

    public static RawSheet Read(Stream stream, string name, string? chosenEncoding)
    {
        var encoding = TextEncoding.Of(stream, name, chosenEncoding);
        var sample = Sample(stream, encoding, name);
        var dialect = Dialect.Of(sample, name);
        var sheet = new RawSheet(
            name,
            new()
            {
                Format = "CSV",
                Encoding = encoding.WebName,
                Delimiter = dialect.Delimiter,
            }
        );
        using var reader = Open(stream, encoding);
        var records = new RecordReader(reader, dialect.Delimiter, name);
        if (Dialect.Declared(sample) is not null)
            records.Next();

        List<int> swallowing = [];
        List<int> damaged = [];
        while (records.Next())
        {
            if (records.Breaks > 0 && LooksLikeRows(records.Raw, dialect))
                swallowing.Add(records.Line);
            if (records.Raw.ContainsAny('\uFFFD', '\0'))
                damaged.Add(records.Line);
            Add(records, dialect, sheet);
        }
        Report(sheet, "quote-spans-rows", swallowing);
        Report(sheet, "text-damaged", damaged);
        return sheet;
    }

    private static void Add(RecordReader record, Dialect dialect, RawSheet sheet)
    {
        if (WrappedRow(record, dialect, sheet.Name) is { } cells)
        {
            for (var cell = 0; cell < cells.Length; cell++)
                sheet.Add(record.Line, cell, cells[cell]);
        }
        else
        {
            for (var cell = 0; cell < record.Count; cell++)
                sheet.Add(record.Line, cell, record[cell]);
        }
        sheet.EndRow(record.Line);
    }

    /// <summary>The cells of a whole row that stands in one pair of quotes; null for any other record.</summary>
    private static string[]? WrappedRow(RecordReader record, Dialect dialect, string name)
    {
        if (dialect.Width <= 1 || Dialect.Unwrap(record, dialect.Delimiter, name) is not { } cells)
            return null;
        var fitsTable = record.Count < dialect.Width ? cells.Length * 2 > dialect.Width : cells.Length == dialect.Width;
        return fitsTable && !IsSentence(cells) ? cells : null;
    }

    // A title or a group heading in quotes has a space after each of its commas.
    private static bool IsSentence(string[] cells) => cells.Skip(1).All(cell => cell.StartsWith(' '));

    // A quote that was never closed, and an inch mark some rows below, make one cell of all between them.
    private static bool LooksLikeRows(ReadOnlySpan<char> record, Dialect dialect)
    {
        foreach (var line in record.EnumerateLines())
        {
            if (line.Count(dialect.Delimiter) != dialect.Width - 1)
                return false;
        }
        return dialect.Width > 1;
    }

    private static string Sample(Stream stream, Encoding encoding, string name)
    {
        using var reader = Open(stream, encoding);
        var letters = new char[SampleLength];
        var sample = new string(letters, 0, reader.ReadBlock(letters));
        var controls = sample.Count(letter => letter < ' ' && letter is not ('\t' or '\n' or '\r' or '\f' or '\u001A'));
        var start = sample.AsSpan().TrimStart();
        var isBinary = controls * LettersForControl > sample.Length;
        var isMarkup = start is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..];
        var isJsonOrRtf = start is ['{' or '[', '"' or '{' or '\r' or '\n' or '\\', ..];
        if (isBinary || isMarkup || isJsonOrRtf)
            throw TableFile.Refuse("not-a-table", name);
        return sample;
    }

    private static StreamReader Open(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        return new(stream, encoding, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
    }

    private static void Report(RawSheet sheet, string code, List<int> lines)
    {
        if (lines.Count > 0)
            sheet.Problems.Add(
                new(code, UserFile.Texts[code, Audit.Few(lines.Select(line => $"{line}"))], new(sheet.Name, lines[0]))
            );
    }
}
