using System.Globalization;
using System.Text;
using ExcelDataReader;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>Reads a binary workbook of Excel. A formula gives the value that was saved with it.</summary>
internal sealed class XlsBook(IExcelDataReader reader)
{
    private const int LastRow = 1 << 20;
    private readonly Dictionary<int, NumberFormat> formats = [];

    public static void Read(Stream stream, Workbook book)
    {
        var outlines = XlsOutline.Read(stream);
        stream.Position = 0;
        using var reader = ExcelReaderFactory.CreateReader(
            stream,
            new() { LeaveOpen = true, FallbackEncoding = Encoding.GetEncoding(1251) }
        );
        var cells = new XlsBook(reader);
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            var outline = outlines.ElementAtOrDefault(book.Names.Count) ?? [];
            if (book.Next(reader.Name ?? "", reader.VisibleState is null or "visible") is not { } sheet)
                continue;
            if (reader.RowCount > LastRow || (long)reader.RowCount * reader.FieldCount > TableLimits.Cells)
                throw new RefusalException(
                    TextBook.Common,
                    "table-too-long",
                    new(book.Name),
                    TableLimits.Rows,
                    TableLimits.Cells
                );
            cells.ReadSheet(sheet, outline);
        }
    }

    private void ReadSheet(SheetBuilder sheet, Dictionary<int, int> outline)
    {
        Dictionary<(int Line, int Column), (int Rows, int Columns)> spans = [];
        foreach (var range in reader.MergeCells ?? [])
            spans[(range.FromRow + 1, range.FromColumn)] = (
                range.ToRow - range.FromRow + 1,
                range.ToColumn - range.FromColumn + 1
            );
        for (var line = 1; reader.Read(); line++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                var span = spans.GetValueOrDefault((line, column), (Rows: 1, Columns: 1));
                sheet.Set(column, CellAt(column), span.Rows, span.Columns);
            }
            sheet.EndRow(outline.GetValueOrDefault(line));
        }
    }

    private WorkbookCell CellAt(int column) =>
        reader.GetValue(column) switch
        {
            null => WorkbookCell.Empty,
            double number => FormatAt(column).Apply(number),
            int number => FormatAt(column).Apply(number),
            DateTime date => WorkbookCell.Of(date),
            TimeSpan time => WorkbookCell.Of(time.TotalHours),
            var other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };

    private NumberFormat FormatAt(int column)
    {
        var id = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out var format))
        {
            format = NumberFormat.Of(id, reader.GetNumberFormatString(column));
            formats[id] = format;
        }
        return format;
    }
}
