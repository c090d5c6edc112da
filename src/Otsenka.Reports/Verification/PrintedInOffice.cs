using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Excel;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Reports.Word;

namespace Otsenka.Reports.Verification;

/// <summary>Reads a DOCX or an XLSX back, as we wrote it or as an office program saved it again.</summary>
internal static class PrintedInOffice
{
    private static readonly XNamespace W = Stationery.Main,
        S = Package.Main,
        R = Parts.Schemas + "/officeDocument/2006/relationships";

    public static Printed Read(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        if (zip.Entries.Sum(entry => (double)entry.Length) > 4.0 * CaseArchive.MostBytes)
            throw new InvalidDataException();
        try
        {
            var isWorkbook = zip.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal));
            using OpenXmlPackage package = isWorkbook
                ? SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false)
                : WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
            var attachment = package
                .GetAllParts()
                .OfType<CustomXmlPart>()
                .Select(part => part.Read())
                .FirstOrDefault(root => root.Name == CustomXml.Name);
            return package.RootPart switch
            {
                WorkbookPart book => Read(book, attachment?.Value),
                MainDocumentPart main => new(ReportFormat.Docx, [.. Read(main)], [], attachment?.Value),
                _ => throw new InvalidDataException(),
            };
        }
        catch (Exception error)
            when (error is OpenXmlPackageException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidDataException(null, error);
        }
    }

    private static IEnumerable<(Voice, string)> Read(MainDocumentPart main)
    {
        // A style keeps its name from program to program, but not its id.
        var names = (main.StyleDefinitionsPart?.Read().Elements(W + "style") ?? []).ToLookup(
            style => style.Attribute(W + "styleId")?.Value,
            style => style.Element(W + "name")?.Attribute(W + "val")?.Value
        );
        return from block in main.Read().Descendants()
            where block.Name == W + "tr" || (block.Name == W + "p" && !block.Ancestors(W + "tr").Any())
            let style = names[block.Element(W + "pPr")?.Element(W + "pStyle")?.Attribute(W + "val")?.Value]
                .FirstOrDefault()
                ?? ""
            where
                !style.StartsWith("toc", StringComparison.OrdinalIgnoreCase)
                && !block.Descendants(W + "hyperlink").Attributes(W + "anchor").Any()
            select (
                Printed.VoiceOf(style.Split(' ')[^1]),
                string.Join(' ', block.DescendantsAndSelf(W + "p").Select(WordsIn))
            );
    }

    private static string WordsIn(XElement element) =>
        string.Concat(element.Descendants().Where(part => part.Name.LocalName == "t").Select(part => part.Value));

    private static Printed Read(WorkbookPart book, string? attachment)
    {
        var (root, shared) = (
            book.Read(),
            book.SharedStringTablePart?.Read().Elements().Select(WordsIn).ToList() ?? []
        );
        var named = root.Descendants(S + "definedName")
            .Where(name =>
                name.Attribute("name")?.Value.StartsWith(ExcelFile.ConclusionName, StringComparison.Ordinal) == true
            )
            .ToLookup(
                name => Bare(name.Value),
                name =>
                    name.Attribute("name")!.Value.EndsWith("words", StringComparison.Ordinal)
                        ? Voice.Words
                        : Voice.Amount
            );
        List<(Voice, string)> lines = [];
        List<string> cells = [];
        foreach (var sheet in root.Descendants(S + "sheet"))
        {
            foreach (
                var cell in book.GetPartById(sheet.Attribute(R + "id")?.Value ?? "")
                    .Read()
                    .Descendants(S + "c")
                    .Where(cell => cell.HasElements)
            )
            {
                var (address, value) = (
                    Bare($"{sheet.Attribute("name")?.Value}!{cell.Attribute("r")?.Value}"),
                    cell.Element(S + "v")?.Value ?? ""
                );
                var (shown, isNumber) = cell.Attribute("t")?.Value switch
                {
                    "s" => (shared[int.Parse(value, CultureInfo.InvariantCulture)], false),
                    "inlineStr" => (WordsIn(cell), false),
                    _ => double.TryParse(value, CultureInfo.InvariantCulture, out var number)
                        ? (Rounded(number), true)
                        : (value, false),
                };
                if (named.Contains(address) || !isNumber)
                    lines.Add((named[address].FirstOrDefault(), shown));

                // Excel writes a run of like formulas once, so such a cell is known by its value alone.
                var formula = cell.Element(S + "f");
                if (isNumber || (formula is not null && value == ""))
                    cells.Add($"{address} = {shown}");
                if (formula is not null && formula.Value != "" && !named[address].Contains(Voice.Words))
                    cells.Add($"{address} ={Bare(formula.Value)}");
            }
        }
        return new(ReportFormat.Xlsx, lines, cells, attachment);
    }

    // Programs differ in the last digits of a sum, and an error of rounding may stand for zero.
    private static string Rounded(double number) =>
        Math.Abs(number) < 1e-9 ? "0" : number.ToString("G11", CultureInfo.InvariantCulture);

    private static string Bare(string reference) =>
        string.Concat(reference.Where(letter => letter is not ('\'' or '$')));
}
