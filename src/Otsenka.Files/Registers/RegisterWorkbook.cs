using System.Globalization;
using System.IO.Compression;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Otsenka.Files.Registers;

/// <summary>
/// A revalued register as XLSX. Numbers and dates are stored as such, and all else as text, which is never a formula.
/// </summary>
internal static class RegisterWorkbook
{
    public const int MostRows = 1_048_576;
    public const int LongestCell = 32_767;
    private const int WidestColumn = 45,
        Sampled = 200;

    public static void Check(string path, Table register)
    {
        if (
            register.Count + register.SetAside.Count >= MostRows
            || register.Columns.Any(column => column.Cells.Texts.Exists(text => text.Length > LongestCell))
        )
        {
            throw new RefusalException(UserFile.Texts, "too-large-for-excel", new(path), MostRows, LongestCell);
        }
    }

    public static void Write(Stream stream, RegisterSheet sheet)
    {
        using (var book = Wait(Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null })))
        {
            Wait(book.StartWorksheetAsync(UserFile.Texts["output-sheet"].In(sheet.Language), Layout(sheet)));
            Fill(book, sheet);
            Wait(book.FinishAsync());
        }

        // The parts are stamped with the time of writing, which would make equal results differ.
        using var archive = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true);
        foreach (var entry in archive.Entries)
            entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
    }

    private static void Fill(Spreadsheet book, RegisterSheet sheet)
    {
        var (bold, money) = (
            book.AddStyle(new() { Font = { Bold = true } }),
            book.AddStyle(new() { Format = NumberFormat.Custom("#,##0.00") })
        );
        var day = book.AddStyle(
            new() { Format = NumberFormat.Custom(sheet.Language == Language.Russian ? @"dd\.mm\.yyyy" : "yyyy-mm-dd") }
        );
        Add([.. sheet.Headers.Select(header => new StyledCell(RegisterSheet.Visible(header), bold))]);
        Dictionary<string, StyleId> currencies = [];
        var count = sheet.Columns.Length;
        var (cells, known) = (
            new StyledCell[count + 5],
            Array.ConvertAll(sheet.Columns, _ => new Dictionary<int, StyledCell>())
        );
        sheet.Write(
            (row, result, basis, note) =>
            {
                for (var c = 0; c < count; c++)
                    cells[c] = Remembered(known[c], sheet.Columns[c], row);
                (cells[^5], cells[^4], cells[^3]) = (
                    new(result.Value, money),
                    new(result.Low, money),
                    new(result.High, money)
                );
                (cells[^2], cells[^1]) = (Words(basis), Words(note));
                Add(cells);
            },
            (given, note) =>
                Add([
                    .. given.Select(cell => Words(RegisterSheet.Visible(cell), bold)),
                    default,
                    default,
                    default,
                    default,
                    Words(note),
                ])
        );

        StyledCell Remembered(Dictionary<int, StyledCell> earlier, Column column, int row)
        {
            const int MostKept = 20_000;
            if (earlier.TryGetValue(column.Code(row), out var cell))
                return cell;
            cell =
                RegisterSheet.PlainNumber(column, row) is { } number ? new(number, null)
                : RegisterSheet.StoredAmount(column, row) is var (amount, sign) ? new(amount, StyleOf(sign))
                : DateIn(column, row) is { } date ? new(date, day)
                : Words(RegisterSheet.Visible(column.Text(row)));
            return earlier.Count < MostKept ? earlier[column.Code(row)] = cell : cell;
        }

        StyleId StyleOf(string sign)
        {
            var shown =
                sign.Contains(' ') || Units.Read(Spelling.Words(sign))?.Currency is null ? $"\"{sign}\"" : $"[${sign}]";
            if (!currencies.TryGetValue(sign, out var style))
                currencies[sign] = style = book.AddStyle(new() { Format = NumberFormat.Custom($@"#,##0.00\ {shown}") });
            return style;
        }

        void Add(StyledCell[] row) => Wait(book.AddRowAsync(row));
    }

    public static StyledCell Words(string text, StyleId? style = null) =>
        text == "" ? default : new(text.Length > LongestCell ? text[..LongestCell] : text, style);

    private static DateTime? DateIn(Column column, int row) =>
        column.IsStored(row) && DateTime.TryParse(column.Text(row), CultureInfo.InvariantCulture, out var stored)
            ? stored
        : column is { Kind: CellKind.Date, Doubt: null }
        && Typed.Date(column.Text(row)) is { Year: > 1900 } date
        && date == column.Date(row)
            ? date.ToDateTime(default)
        : null;

    private static WorksheetOptions Layout(RegisterSheet sheet)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        var own = sheet.Columns.Select(column =>
            column.Cells.Texts.Take(Sampled).Append(column.Header).Max(text => text.Length) + 2
        );
        foreach (var (index, width) in own.Concat([16, 16, 16, WidestColumn, 2 * WidestColumn]).Index())
            options.Column(index + 1).Width = index < sheet.Columns.Length ? Math.Clamp(width, 8, WidestColumn) : width;
        return options;
    }

    // The library writes only asynchronously.
    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static T Wait<T>(ValueTask<T> task) => task.AsTask().GetAwaiter().GetResult();
}
