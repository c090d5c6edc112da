using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>Writes copied sheets as an XLSX of bare values, with their units, merges and outline levels.</summary>
internal sealed partial class PlainWorkbook
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Links = Schemas + "/officeDocument/2006/relationships";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int FirstOwnFormat = 164;
    private static readonly XNamespace S = Schemas + "/spreadsheetml/2006/main";

    // A cell's style is the place of its format in this list.
    private readonly List<string> formats = ["General"];

    public static byte[] Of(IReadOnlyList<SheetCopy> sheets)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            var book = new PlainWorkbook();
            List<(string Name, string Kind)> parts = [];
            foreach (var sheet in sheets)
            {
                parts.Add(($"worksheets/sheet{parts.Count + 1}.xml", "worksheet"));
                Add(zip, $"xl/{parts[^1].Name}", book.Sheet(sheet));
            }
            parts.Add(("styles.xml", "styles"));
            Add(zip, "xl/styles.xml", book.Styles());
            Add(zip, "xl/workbook.xml", Listing(sheets));
            Add(zip, "xl/_rels/workbook.xml.rels", Relationships(parts));
            Add(zip, "_rels/.rels", Relationships([("xl/workbook.xml", "officeDocument")]));
            Add(zip, "[Content_Types].xml", ContentTypes([.. parts, ("workbook.xml", "sheet.main")]));
        }
        return file.ToArray();
    }

    private static void Add(ZipArchive zip, string name, XStreamingElement root)
    {
        var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var writer = XmlWriter.Create(entry.Open(), new() { CloseOutput = true, CheckCharacters = false });
        root.Save(writer);
    }

    private static XStreamingElement Tag(XName name, params object?[] content) => new(name, content);

    private static XAttribute Set(XName name, object value) => new(name, value);

    private static XStreamingElement Listing(IEnumerable<SheetCopy> sheets) =>
        Tag(
            S + "workbook",
            Tag(
                S + "sheets",
                sheets.Select(
                    (sheet, index) =>
                        Tag(
                            S + "sheet",
                            Set("name", sheet.Name),
                            Set("sheetId", index + 1),
                            Set("state", sheet.IsVisible ? "visible" : "hidden"),
                            Set(XName.Get("id", Links), $"rId{index + 1}")
                        )
                )
            )
        );

    private static XStreamingElement Relationships(IEnumerable<(string Name, string Kind)> parts)
    {
        XNamespace space = Schemas + "/package/2006/relationships";
        var links = parts.Select(
            (part, index) =>
                Tag(
                    space + "Relationship",
                    Set("Id", $"rId{index + 1}"),
                    Set("Type", $"{Links}/{part.Kind}"),
                    Set("Target", part.Name)
                )
        );
        return Tag(space + "Relationships", links);
    }

    private static XStreamingElement ContentTypes(IEnumerable<(string Name, string Kind)> parts)
    {
        const string OfLinks = "application/vnd.openxmlformats-package.relationships+xml";
        XNamespace space = Schemas + "/package/2006/content-types";
        return Tag(
            space + "Types",
            Tag(space + "Default", Set("Extension", "rels"), Set("ContentType", OfLinks)),
            parts.Select(part =>
                Tag(
                    space + "Override",
                    Set("PartName", $"/xl/{part.Name}"),
                    Set("ContentType", $"{Types}.{part.Kind}+xml")
                )
            )
        );
    }

    private static string Address(long line, long column) => $"{Letters(column)}{line}";

    private static string Letters(long column) =>
        (column >= 26 ? Letters(column / 26 - 1) : "") + (char)('A' + column % 26);

    private XStreamingElement Sheet(SheetCopy sheet)
    {
        var rows = sheet
            .Cells.GroupBy(cell => (cell.Line, cell.Level))
            .Select(row =>
                Tag(S + "row", Set("r", row.Key.Line), Set("outlineLevel", row.Key.Level), row.Select(Write))
            );
        var merges = (
            from cell in sheet.Cells
            where cell.Rows > 1 || cell.Columns > 1
            let last = Address(cell.Line + cell.Rows - 1, cell.Column + cell.Columns - 1)
            select Tag(S + "mergeCell", Set("ref", $"{Address(cell.Line, cell.Column)}:{last}"))
        ).ToList();
        return Tag(
            S + "worksheet",
            Tag(S + "sheetData", rows),
            merges.Count > 0 ? Tag(S + "mergeCells", merges) : null
        );
    }

    private XStreamingElement Write(PlacedCell placed)
    {
        var text = placed.Cell.Text;
        var address = Set("r", Address(placed.Line, placed.Column));
        if (!placed.Cell.IsStored)
        {
            var escaped = NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");
            var words = Tag(S + "t", Set(XNamespace.Xml + "space", "preserve"), escaped);
            return Tag(S + "c", address, Set("t", "inlineStr"), Tag(S + "is", words));
        }
        if (Quantity().Match(text) is not { Success: true } quantity)
            return Tag(S + "c", address, Style("yyyy-mm-dd"), Tag(S + "v", Serial(text)));
        var number = double.Parse(quantity.Groups[1].Value, CultureInfo.InvariantCulture);
        return quantity.Groups[2].Value switch
        {
            "" => Tag(S + "c", address, Tag(S + "v", number)),
            "%" => Tag(S + "c", address, Style("0.00%"), Tag(S + "v", number / 100)),
            var unit => Tag(S + "c", address, Style($"General\"{unit}\""), Tag(S + "v", number)),
        };
    }

    // Excel counts a 29 February in 1900.
    private static double Serial(string date)
    {
        var days = (DateTime.Parse(date, CultureInfo.InvariantCulture) - DateTime.FromOADate(0)).TotalDays;
        return days < 61 ? days - 1 : days;
    }

    private XAttribute Style(string format)
    {
        if (!formats.Contains(format))
            formats.Add(format);
        return Set("s", formats.IndexOf(format));
    }

    private XStreamingElement Styles() =>
        Tag(
            S + "styleSheet",
            Tag(
                S + "numFmts",
                formats.Select(
                    (code, index) => Tag(S + "numFmt", Set("numFmtId", FirstOwnFormat + index), Set("formatCode", code))
                )
            ),
            Tag(S + "fonts", Tag(S + "font", Tag(S + "sz", Set("val", 11)))),
            Tag(S + "fills", Tag(S + "fill", Tag(S + "patternFill", Set("patternType", "none")))),
            Tag(S + "borders", Tag(S + "border")),
            Tag(S + "cellXfs", formats.Select((_, index) => Tag(S + "xf", Set("numFmtId", FirstOwnFormat + index))))
        );

    [GeneratedRegex(@"^(-?[0-9.]+(?:E[+-][0-9]+)?)(|%| .+)$")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsEscape();
}
