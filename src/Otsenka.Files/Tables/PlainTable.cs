using System.Globalization;
using System.Text;
using Otsenka.Files.Registers;
using Otsenka.Wording;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Otsenka.Files.Tables;

/// <summary>
/// Writes a header and rows of numbers, dates, flags and texts as CSV or XLSX, by the conventions of a revalued
/// register, so that both Excel and <see cref="TableFile"/> read them back.
/// </summary>
internal static class PlainTable
{
    private const int ColumnWidth = 16;

    /// <summary>Refuses a name that tells no format, or a format that cannot hold so many rows.</summary>
    public static void Check(string path, int rows = 0)
    {
        if (RegisterFile.IsWorkbook(path) && rows >= RegisterWorkbook.MostRows)
        {
            throw new RefusalException(
                UserFile.Texts,
                "too-large-for-excel",
                new(path),
                RegisterWorkbook.MostRows,
                RegisterWorkbook.LongestCell
            );
        }
    }

    public static void Save(string path, string[] headers, IEnumerable<object?[]> rows, Language language)
    {
        if (RegisterFile.IsWorkbook(path))
            UserFile.Save(path, stream => WriteWorkbook(stream, headers, rows, language).GetAwaiter().GetResult());
        else
            UserFile.Save(path, stream => WriteText(stream, headers, rows, language));
    }

    private static void WriteText(Stream stream, string[] headers, IEnumerable<object?[]> rows, Language language)
    {
        var isRussian = language == Language.Russian;
        using var writer = new StreamWriter(stream, new UTF8Encoding(isRussian), 1 << 16, leaveOpen: true);
        var csv = new RegisterCsv(writer, isRussian);
        foreach (var row in rows.Prepend([.. headers]))
        {
            for (var column = 0; column < row.Length; column++)
            {
                if (column > 0)
                    writer.Write(isRussian ? ';' : ',');
                writer.Write(
                    row[column] switch
                    {
                        double number => isRussian ? Digits(number).Replace('.', ',') : Digits(number),
                        DateOnly date => date.ToString(isRussian ? "dd.MM.yyyy" : "O", CultureInfo.InvariantCulture),
                        var other => csv.Field(Words(other, language)),
                    }
                );
            }
            writer.Write("\r\n");
        }
    }

    // Three decimals could be read as thousands.
    private static string Digits(double number)
    {
        if (double.IsInteger(number) && Math.Abs(number) < long.MaxValue)
            return ((long)number).ToString(CultureInfo.InvariantCulture);
        var digits = number.ToString(CultureInfo.InvariantCulture);
        return digits is [.., '.', _, _, _] ? digits + "0" : digits;
    }

    private static string Words(object? cell, Language language) =>
        (cell, language) switch
        {
            (bool flag, Language.Russian) => flag ? "да" : "нет",
            (bool flag, _) => flag ? "yes" : "no",
            _ => RegisterSheet.Visible(cell as string ?? ""),
        };

    public static async Task WriteWorkbook(
        Stream stream,
        string[] headers,
        IEnumerable<object?[]> rows,
        Language language
    )
    {
        using var book = await Spreadsheet
            .CreateNewAsync(stream, new() { DocumentProperties = null })
            .ConfigureAwait(false);
        var layout = new WorksheetOptions { FrozenRows = 1 };
        foreach (var column in Enumerable.Range(1, headers.Length))
            layout.Column(column).Width = ColumnWidth;
        await book.StartWorksheetAsync("1", layout).ConfigureAwait(false);
        var bold = book.AddStyle(new() { Font = { Bold = true } });
        var day = book.AddStyle(
            new() { Format = NumberFormat.Custom(language == Language.Russian ? @"dd\.mm\.yyyy" : "yyyy-mm-dd") }
        );
        await book.AddRowAsync(
                Array.ConvertAll(headers, header => RegisterWorkbook.Words(Words(header, language), bold))
            )
            .ConfigureAwait(false);
        foreach (var row in rows)
            await book.AddRowAsync(Array.ConvertAll(row, Cell)).ConfigureAwait(false);
        await book.FinishAsync().ConfigureAwait(false);

        StyledCell Cell(object? cell) =>
            cell switch
            {
                double number => new(number, null),
                DateOnly date => new(date.ToDateTime(default), day),
                _ => RegisterWorkbook.Words(Words(cell, language)),
            };
    }
}
