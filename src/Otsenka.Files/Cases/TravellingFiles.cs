using Otsenka.Cases;
using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;
using Otsenka.Wording;

namespace Otsenka.Files.Cases;

/// <summary>
/// Gives the files of a case as they go into its report. Of a workbook only the sheets that were read travel. Their
/// values are written anew, since shared texts, formulas, comments and caches may quote the other sheets.
/// </summary>
internal sealed class TravellingFiles(Valuation valuation, Func<string, byte[]> readFile)
{
    private readonly Dictionary<string, HashSet<string>> trimmed = [];

    /// <summary>What has travelled of each table's file: its name, or some of its sheets.</summary>
    public IEnumerable<Text> Contents =>
        valuation.Files.SelectMany(path =>
            trimmed.TryGetValue(path, out var sheets)
                ? sheets.Select(sheet => UserFile.Texts["sheet-of-book", sheet, Path.GetFileName(path)])
                : [Text.Of(Path.GetFileName(path))]
        );

    public byte[] Read(string path)
    {
        var file = readFile(path);

        // One file may be named in several ways, and travels once.
        var readings = valuation.Readings.Where(reading => Plain(reading.Path) == Plain(path)).ToList();
        var sheets = readings
            .SelectMany(reading => reading.Origin.JoinedSheets.Append(reading.Origin.Sheet))
            .OfType<string>()
            .ToHashSet();
        if (readings is not [var first, ..] || first.Origin.Sheets.All(sheets.Contains))
            return file;
        if (first.Origin.Format == MarkupBook.Html)
            return file;

        var copies = WorkbookReader.Copy(file, path, first.Encoding, sheets);
        var plain = PlainWorkbook.Of(copies);

        // A report must verify, so a workbook whose copy would read otherwise travels whole.
        if (!WorkbookReader.Copy(plain, path, null, sheets).Zip(copies).All(pair => pair.First.IsSameAs(pair.Second)))
            return file;
        foreach (var reading in readings)
            trimmed[reading.Path] = sheets;
        return plain;
    }

    private static string Plain(string path) =>
        string.Join('/', path.Split('/', '\\').Where(part => part is not ("." or "")));
}
