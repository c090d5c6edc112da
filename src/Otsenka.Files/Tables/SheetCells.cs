using System.Globalization;
using ExcelDataReader;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.Tables;

/// <summary>Reads the cells of one sheet of a workbook. A formula gives the value that was saved with it.</summary>
internal static class SheetCells
{
    private const int LastRow = 1 << 20;

    public static RawSheet Read(IExcelDataReader reader, RawSheet sheet)
    {
        if (reader.RowCount > LastRow || (long)reader.RowCount * reader.FieldCount > TableLimits.Cells)
            throw new RefusalException(
                TextBook.Common,
                "table-too-long",
                new(sheet.Name),
                TableLimits.Rows,
                TableLimits.Cells
            );

        // A cell merged down several rows belongs to each of them that holds anything of its own.
        var merges = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow + 1);
        var (cells, lastLines) = (new (string Text, bool IsStored)[reader.FieldCount], new int[reader.FieldCount]);
        for (var line = 1; reader.Read(); line++)
        {
            var isFilled = false;
            for (var column = 0; column < cells.Length; column++)
            {
                if (line > lastLines[column])
                    isFilled |= (cells[column] = Cell(reader, column)).Text != "";
            }
            for (var column = 0; isFilled && column < cells.Length; column++)
                sheet.Add(line, column, cells[column].Text, cells[column].IsStored);
            sheet.EndRow(line);
            foreach (var range in merges[line].Where(range => range.FromColumn < cells.Length))
                lastLines[range.FromColumn] = range.ToRow + 1;
        }
        return sheet;
    }

    private static (string Text, bool IsStored) Cell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => ("", false),
            string text => (text, false),
            double number => Number(number, reader.GetNumberFormatString(column)),
            int number => Number(number, reader.GetNumberFormatString(column)),
            DateTime date => (
                date.ToString(
                    date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                    CultureInfo.InvariantCulture
                ),
                true
            ),
            TimeSpan time => Number(time.TotalHours, null),
            var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", false),
        };

    // Of a number's format, only what changes its meaning is kept: a percent sign, a code's leading zeros, a currency.
    private static (string Text, bool IsStored) Number(double number, string? format)
    {
        if (format is { Length: > 1 } && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number))
            return (number.ToString(format, CultureInfo.InvariantCulture), false);
        var isPercent =
            format is not null && format.Contains('%') && !format.Contains("%\"") && !format.Contains("\\%");
        var digits = (isPercent ? number * 100 : number).ToString("G15", CultureInfo.InvariantCulture);
        return isPercent ? ($"{digits}%", true)
            : CurrencyIn(format) is { } currency ? ($"{digits} {currency}", true)
            : (digits, true);
    }

    // Only a currency that was picked by name, as in [$€-407]: a bare $ or ₽ is what the Currency button gives any
    // amount.
    private static string? CurrencyIn(string? format) =>
        format?.IndexOf("[$", StringComparison.Ordinal) is >= 0 and var start
        && format.AsSpan(start + 2).IndexOfAny('-', ']') is > 0 and var length
            ? Units.Read(Spelling.Words(format.AsSpan(start + 2, length)))?.Currency
            : null;
}
