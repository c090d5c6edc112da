using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.Tables;

/// <summary>Finds the sheet of an Excel workbook that holds the table.</summary>
internal static class WorkbookReader
{
    public static Layout? Read(Stream stream, string name, string format, string? chosen)
    {
        var (sheets, names) = Sheets(stream, name, format, chosen);
        if (chosen is not null && sheets.Count == 0)
            throw TableFile.Refuse("no-such-sheet", name, chosen, names);

        // A sheet whose name is a number goes before the sheet of that number.
        var layouts = sheets
            .Where(sheet =>
                sheet.Count > 0 && (chosen is null || sheets.Count == 1 || IsNamed(sheet.Origin.Sheet!, chosen))
            )
            .Select(Layout.Of)
            .Where(layout => layout.Rows.Length > 0)
            .OrderByDescending(Merit)
            .ThenByDescending(layout => layout.Rows.Length)
            .ToList();
        if (layouts is not [var best, .. var others])
            return null;
        best.Sheet.Origin = best.Sheet.Origin with { Sheets = names };
        if (
            others.Where(other => Merit(other) > 0).Select(other => other.Sheet.Origin.Sheet).ToList() is [_, ..] rivals
        )
            best.Sheet.Problems.Add(
                new("other-sheets", UserFile.Texts["other-sheets", best.Sheet.Origin.Sheet, rivals], new(name))
            );
        return best;
    }

    private static int Merit(Layout layout) =>
        Math.Min(2, layout.Headers.Count(header => header.Key is not null))
        + (layout.Headers.Any(header => (header.Key ?? header.Hint) == "price") ? 2 : 0);

    private static bool IsNamed(string sheet, string chosen) => Spelling.Fold(sheet) == Spelling.Fold(chosen);

    private static (List<RawSheet> Wanted, List<string> Names) Sheets(
        Stream stream,
        string name,
        string format,
        string? chosen
    )
    {
        // The library asks for code pages by number, even for a workbook that needs none.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (format == "XLSX")
                CheckArchive(stream, name);
            using var reader = ExcelReaderFactory.CreateReader(
                stream,
                new() { LeaveOpen = true, FallbackEncoding = Encoding.GetEncoding(1251) }
            );
            var (sheets, names) = (new List<RawSheet>(), new List<string>());
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                names.Add(reader.Name ?? "");
                if (
                    chosen is null
                        ? reader.VisibleState is null or "visible"
                        : IsNamed(names[^1], chosen) || chosen == $"{names.Count}"
                )
                    sheets.Add(SheetCells.Read(reader, new(name, new() { Format = format, Sheet = names[^1] })));
            }
            return (sheets, names);
        }
        catch (InvalidPasswordException)
        {
            throw TableFile.Refuse("workbook-locked", name);
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // A damaged workbook makes the library fail in any way at all.
            throw TableFile.Refuse("workbook-damaged", name);
        }
    }

    private static void CheckArchive(Stream stream, string name)
    {
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            TableFile.RefuseLarge(archive.Entries.Sum(entry => (double)entry.Length), name);
            if (!archive.Entries.Any(entry => entry.FullName.Contains("workbook.", StringComparison.OrdinalIgnoreCase)))
                throw TableFile.Refuse("not-a-table", name);
        }
        stream.Position = 0;
    }
}
