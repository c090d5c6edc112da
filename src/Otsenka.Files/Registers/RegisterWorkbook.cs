using System.Globalization;
using System.IO.Compression;
using Otsenka.Registers;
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
    private const int NarrowestColumn = 8;
    private const int AmountWidth = 16;
    private const int WidestColumn = 45;
    private const int CellsMeasured = 200;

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
        var bold = book.AddStyle(new() { Font = { Bold = true } });
        var money = book.AddStyle(new() { Format = NumberFormat.Custom("#,##0.00") });
        var dateFormat = sheet.Language == Language.Russian ? @"dd\.mm\.yyyy" : "yyyy-mm-dd";
        var day = book.AddStyle(new() { Format = NumberFormat.Custom(dateFormat) });
        Dictionary<string, StyleId> currencies = [];
        var known = Array.ConvertAll(sheet.Columns, _ => new Dictionary<int, StyledCell>());

        // One array serves the header and then every asset's row.
        StyledCell[] cells = [.. sheet.Headers.Select(header => new StyledCell(RegisterSheet.Visible(header), bold))];
        Add(cells);
        sheet.Write(AddAsset, AddOther);

        void AddAsset(int row, RevaluedRow result, string basis, string note)
        {
            var count = sheet.Columns.Length;
            for (var c = 0; c < count; c++)
                cells[c] = Remembered(known[c], sheet.Columns[c], row);
            ReadOnlySpan<StyledCell> added =
            [
                new(result.Value, money),
                new(result.Low, money),
                new(result.High, money),
                Words(basis),
                Words(note),
            ];
            added.CopyTo(cells.AsSpan(count));
            Add(cells);
        }

        void AddOther(IReadOnlyList<string> given, string note)
        {
            StyledCell blank = default;
            var own = given.Select(cell => Words(RegisterSheet.Visible(cell), bold));
            Add([.. own, blank, blank, blank, blank, Words(note)]);
        }

        StyledCell Remembered(Dictionary<int, StyledCell> earlier, Column column, int row)
        {
            const int MostKept = 20_000;
            if (earlier.TryGetValue(column.Code(row), out var cell))
                return cell;
            cell = CellAt(column, row);
            if (earlier.Count < MostKept)
                earlier[column.Code(row)] = cell;
            return cell;
        }

        StyledCell CellAt(Column column, int row)
        {
            if (RegisterSheet.PlainNumber(column, row) is { } number)
                return new(number, null);
            if (RegisterSheet.StoredAmount(column, row) is var (amount, sign))
                return new(amount, StyleOf(sign));
            if (DateIn(column, row) is { } date)
                return new(date, day);
            return Words(RegisterSheet.Visible(column.Text(row)));
        }

        StyleId StyleOf(string sign)
        {
            if (currencies.TryGetValue(sign, out var style))
                return style;
            var isCurrency = !sign.Contains(' ') && Units.Read(Spelling.Words(sign))?.Currency is not null;
            var shown = isCurrency ? $"[${sign}]" : $"\"{sign}\"";
            currencies[sign] = book.AddStyle(new() { Format = NumberFormat.Custom($@"#,##0.00\ {shown}") });
            return currencies[sign];
        }

        void Add(StyledCell[] row) => Wait(book.AddRowAsync(row));
    }

    public static StyledCell Words(string text, StyleId? style = null) =>
        text == "" ? default : new(text.Length > LongestCell ? text[..LongestCell] : text, style);

    private static DateTime? DateIn(Column column, int row)
    {
        if (column.IsStored(row) && DateTime.TryParse(column.Text(row), CultureInfo.InvariantCulture, out var stored))
            return stored;
        if (column is not { Kind: CellKind.Date, Doubt: null })
            return null;

        // Only a date that is typed in full, and that Excel can hold, is stored as one.
        return Typed.Date(column.Text(row)) is { Year: > 1900 } date && date == column.Date(row)
            ? date.ToDateTime(default)
            : null;
    }

    private static WorksheetOptions Layout(RegisterSheet sheet)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        var own = sheet.Columns.Select(WidthOf);
        int[] added = [AmountWidth, AmountWidth, AmountWidth, WidestColumn, 2 * WidestColumn];
        foreach (var (index, width) in own.Concat(added).Index())
            options.Column(index + 1).Width = width;
        return options;
    }

    private static int WidthOf(Column column)
    {
        var longest = column.Cells.Texts.Take(CellsMeasured).Append(column.Header).Max(text => text.Length);
        return Math.Clamp(longest + 2, NarrowestColumn, WidestColumn);
    }

    // The library writes only asynchronously.
    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static T Wait<T>(ValueTask<T> task) => task.AsTask().GetAwaiter().GetResult();
}
