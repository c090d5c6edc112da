using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader.Exceptions;
using Otsenka.Files.References.Indices;
using Otsenka.Files.Tables.Workbooks;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.Tables;

/// <summary>Finds the sheet of a workbook that holds the table.</summary>
internal static partial class WorkbookReader
{
    public static Layout? Read(
        Stream stream,
        string name,
        string? chosen,
        MarkupBook? markup = null,
        bool? holdsIndices = null
    )
    {
        var book = Sheets(stream, name, chosen, markup, mayHoldIndices: holdsIndices != false);
        var sheets = book.Wanted;
        var names = book.Names;
        if (chosen is not null && sheets.Count == 0)
            throw TableFile.Refuse("no-such-sheet", name, chosen, names);

        // A sheet whose name is a number goes before the sheet of that number.
        var filled = sheets
            .Where(sheet =>
                sheet.Count > 0
                && (chosen is null || sheets.Count == 1 || Workbook.IsNamed(sheet.Origin.Sheet!, chosen))
            )
            .ToList();
        if (chosen is not null && filled is [var taken] && Namesake(book, taken, chosen) is { } namesake)
            taken.Problems.Add(
                TableFile.Refuse("sheet-by-position", name, chosen, taken.Origin.Sheet, namesake).Notice
            );
        if (IndexSheets.Read(filled, holdsIndices) is { } indices)
        {
            indices.Sheet.Origin = indices.Sheet.Origin with { Sheets = names };
            return indices;
        }
        var layouts = filled
            .Select(Layout.Of)
            .Where(layout => layout.Rows.Length > 0)
            .OrderByDescending(Merit)
            .ThenByDescending(layout => layout.Rows.Length)
            .ToList();
        if (layouts is not [var best, .. var others])
            return null;
        best.Sheet.Origin = best.Sheet.Origin with { Sheets = names };
        var rivals = others.Where(other => Merit(other) > 0).Select(other => other.Sheet.Origin.Sheet).ToList();
        if (rivals.Count > 0)
            best.Sheet.Problems.Add(
                new("other-sheets", UserFile.Texts["other-sheets", best.Sheet.Origin.Sheet, rivals], new(name))
            );
        return best;
    }

    /// <summary>The sheets of a workbook, of which only the named ones have their names and cells.</summary>
    public static List<SheetCopy> Copy(byte[] file, string name, string? encoding, IReadOnlySet<string> sheets)
    {
        using var stream = new MemoryStream(file);
        var markup = MarkupBook.Of(stream, name, encoding);
        return Sheets(stream, name, null, markup, sheets).Copies;
    }

    // Where 3 took the third sheet, another one whose name is that number: «03», or «Таблица 3».
    private static string? Namesake(Workbook book, RawSheet taken, string chosen)
    {
        if (Workbook.IsNamed(taken.Origin.Sheet!, chosen) || IsNumbered(taken.Origin.Sheet!))
            return null;
        return book.Names.Find(IsNumbered);

        bool IsNumbered(string sheet) => OneNumber().Match(sheet).Groups[1].Value == chosen;
    }

    [GeneratedRegex("^[^0-9]*0*([1-9][0-9]*)[^0-9]*$")]
    private static partial Regex OneNumber();

    // How much a sheet looks like a table of assets: up to two points for usual headers, and two more for a price.
    private static int Merit(Layout layout) =>
        Math.Min(2, layout.Headers.Count(header => header.Key is not null))
        + (layout.Headers.Any(header => (header.Key ?? header.Hint) == "price") ? 2 : 0);

    private static Workbook Sheets(
        Stream stream,
        string name,
        string? chosen,
        MarkupBook? markup,
        IReadOnlySet<string>? copied = null,
        bool mayHoldIndices = false
    )
    {
        // Workbooks ask for code pages by number and by name.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (markup is null && SheetFile.IsZip(stream))
                return Unpacked(stream, name, chosen, copied, mayHoldIndices);
            var book = new Workbook(name, markup?.Format ?? "XLS", chosen) { Copied = copied };
            if (markup is null)
                XlsBook.Read(stream, book);
            else
                markup.Read(stream, book);
            return book;
        }
        catch (InvalidPasswordException)
        {
            throw TableFile.Refuse("workbook-locked", name);
        }
        catch (Exception error) when (error is not (RefusalException or OutOfMemoryException))
        {
            // A damaged workbook makes its reader fail in any way at all.
            throw TableFile.Refuse("workbook-damaged", name);
        }
    }

    private static Workbook Unpacked(
        Stream stream,
        string name,
        string? chosen,
        IReadOnlySet<string>? copied,
        bool mayHoldIndices
    )
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        TableFile.RefuseLarge(archive.Entries.Sum(entry => (double)entry.Length), name);
        var isOpenDocument = (archive.GetEntry("content.xml") ?? archive.GetEntry("encrypted-package")) is not null;
        var book = new Workbook(name, isOpenDocument ? "ODS" : "XLSX", chosen)
        {
            Copied = copied,
            IsNeedless = mayHoldIndices && chosen is null ? IndexSheets.Restates : null,
        };
        if (isOpenDocument)
            OdsBook.Read(archive, book);
        else if (archive.GetEntry("xl/workbook.bin") is not null)
            XlsBook.Read(stream, book);
        else
            new XlsxBook(archive).Read(book);
        return book;
    }
}
