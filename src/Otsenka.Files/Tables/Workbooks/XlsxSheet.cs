using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>Reads one sheet of an Open XML workbook. A formula gives the value that was saved with it.</summary>
internal sealed partial class XlsxSheet(XlsxBook book, SheetBuilder sheet)
{
    // How many rows and columns each merged cell takes.
    private readonly Dictionary<(long Line, int Column), (long Rows, int Columns)> spans = [];

    public void Read(ZipArchiveEntry part)
    {
        ReadMerges(part);
        using var xml = XmlPart.Open(part);
        while (xml.Next())
        {
            if (xml.Name != "row" || xml.Depth != 2)
                continue;
            ReadRow(xml);
            if (sheet.IsNeedless)
                return;
        }
    }

    private static int ColumnOf(ReadOnlySpan<char> address)
    {
        var column = 0;
        for (var i = 0; i < address.Length && char.IsAsciiLetter(address[i]); i++)
            column = checked(column * 26 + char.ToUpperInvariant(address[i]) - 'A' + 1);
        return column - 1;
    }

    private static long LineOf(string address) =>
        long.Parse(address.AsSpan(address.AsSpan().IndexOfAnyInRange('0', '9')), CultureInfo.InvariantCulture);

    // Merges are listed after the rows that they join. Searching the text for them is many times quicker than parsing
    // the sheet twice.
    private void ReadMerges(ZipArchiveEntry part)
    {
        const int Overlap = 256;
        using var reader = new StreamReader(part.Open(), bufferSize: 1 << 14);
        var window = new char[1 << 15];
        while (reader.ReadBlock(window.AsSpan(Overlap)) is > 0 and var length)
        {
            var text = window.AsSpan(0, Overlap + length);
            foreach (var match in Merge().EnumerateMatches(text))
            {
                var corners = text.Slice(match.Index, match.Length).ToString().Split('"', '\'')[1].Split(':');
                var rows = LineOf(corners[1]) - LineOf(corners[0]) + 1;
                var columns = ColumnOf(corners[1]) - ColumnOf(corners[0]) + 1;
                spans[(LineOf(corners[0]), ColumnOf(corners[0]))] = (rows, columns);
            }
            text[^Overlap..].CopyTo(window);
        }
    }

    private void ReadRow(XmlPart xml)
    {
        sheet.SkipTo(xml.Integer("r") ?? sheet.Line);
        var level = xml.Integer("outlineLevel") ?? 0;
        var column = -1;
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name != "c")
                continue;
            var stated = xml["r"] is { } address ? ColumnOf(address) : -1;
            column = stated >= 0 ? stated : column + 1;
            var span = spans.GetValueOrDefault((sheet.Line, column), (Rows: 1, Columns: 1));
            sheet.Set(column, ReadCell(xml), span.Rows, span.Columns);
        }
        sheet.EndRow(level);
    }

    private WorkbookCell ReadCell(XmlPart xml)
    {
        var type = xml["t"];
        var style = xml.Integer("s") ?? 0;
        var cell = WorkbookCell.Empty;
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name == "is")
                cell = new(XlsxBook.RichText(xml));
            else if (xml.Name == "v" && xml.Text() is { Length: > 0 } value)
                cell = Value(value, type, style);
        }
        return cell;
    }

    private WorkbookCell Value(string value, string? type, int style) =>
        type switch
        {
            "s" => new(book.Strings[int.Parse(value, CultureInfo.InvariantCulture)]),
            "str" or "inlineStr" => new(XlsxBook.Unescaped(value)),
            "b" => new(value is "1" or "true" ? bool.TrueString : bool.FalseString),
            "e" => WorkbookCell.Empty,
            "d" => WorkbookCell.OfDate(value),
            _ when WorkbookCell.NumberIn(value) is { } number => FormatOf(style).Apply(number, book.From1904),
            _ => new(value),
        };

    private NumberFormat FormatOf(int style) =>
        style >= 0 && style < book.Formats.Count ? book.Formats[style] : NumberFormat.General;

    [GeneratedRegex("""mergeCell(?<=<(\w+:)?mergeCell)\s+ref\s*=\s*["'][A-Za-z]+[0-9]+:[A-Za-z]+[0-9]+["']""")]
    private static partial Regex Merge();
}
