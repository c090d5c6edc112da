using System.IO.Compression;
using System.Security;
using System.Text;

namespace Otsenka.Tests.Tables;

/// <summary>Writes a workbook by hand, so that its parts can be as odd as real exporters make them.</summary>
/// <param name="Sheets">
/// Each sheet's name and rows. A cell is a text, a number, a date, a <see cref="Styled"/> number or null.
/// </param>
internal sealed record Xlsx(params (string Name, object?[][] Rows)[] Sheets)
{
    public const int DateStyle = 1,
        PercentStyle = 2,
        CodeStyle = 3,
        EuroStyle = 4;
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>The name of the shared-strings part; with none, texts are written in their cells.</summary>
    public string? SharedStrings { get; init; } = "sharedStrings.xml";

    public string[] Merged { get; init; } = [];

    /// <summary>Rewrites the text of every part.</summary>
    public Func<string, string> Edit { get; init; } = xml => xml;

    public byte[] Bytes()
    {
        List<string> strings = [];
        var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            var numbers = Enumerable.Range(1, Sheets.Length).ToList();
            Part(
                "_rels/.rels",
                $"<Relationships xmlns='{Package}'>{Link("w", "officeDocument", "xl/workbook.xml")}</Relationships>"
            );
            Part(
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Office}'><sheets>"
                    + string.Concat(
                        numbers.Select(n => $"<sheet name='{Sheets[n - 1].Name}' sheetId='{n}' r:id='s{n}'/>")
                    )
                    + "</sheets></workbook>"
            );
            Part(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{Package}'>{Link("t", "sharedStrings", "sharedStrings.xml")}"
                    + Link("y", "styles", "styles.xml")
                    + string.Concat(numbers.Select(n => Link($"s{n}", "worksheet", $"worksheets/sheet{n}.xml")))
                    + "</Relationships>"
            );
            Part(
                "xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='000000'/>"
                    + "<numFmt numFmtId='165' formatCode='#,##0 [$€-407]'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/>"
                    + "<xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>"
            );
            numbers.ForEach(n => Part($"xl/worksheets/sheet{n}.xml", Worksheet(Sheets[n - 1].Rows, strings)));
            if (SharedStrings is not null)
                Part(
                    $"xl/{SharedStrings}",
                    $"<sst xmlns='{Main}'>{string.Concat(strings.Select(text => $"<si>{text}</si>"))}</sst>"
                );

            void Part(string name, string xml)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(Edit(xml)));
            }
        }
        return stream.ToArray();
    }

    private static string Link(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Office}/{type}' Target='{target}'/>";

    private string Worksheet(object?[][] rows, List<string> strings) =>
        $"<worksheet xmlns='{Main}'><sheetData>"
        + string.Concat(
            rows.Select(
                (row, r) =>
                    $"<row r='{r + 1}'>{string.Concat(row.Select((cell, c) => Cell($"{(char)('A' + c)}{r + 1}", cell, strings)))}</row>"
            )
        )
        + $"</sheetData><mergeCells>{string.Concat(Merged.Select(range => $"<mergeCell ref='{range}'/>"))}</mergeCells></worksheet>";

    private string Cell(string place, object? cell, List<string> strings)
    {
        if (cell is string text)
            strings.Add($"<t xml:space='preserve'>{SecurityElement.Escape(text)}</t>");
        return cell switch
        {
            null => "",
            string when SharedStrings is null => $"<c r='{place}' t='inlineStr'><is>{strings[^1]}</is></c>",
            string => $"<c r='{place}' t='s'><v>{strings.Count - 1}</v></c>",
            DateTime date => Cell(place, new Styled(date.ToOADate(), DateStyle), strings),
            Styled(var number, var style) => $"<c r='{place}' s='{style}'><v>{number}</v></c>",
            _ => $"<c r='{place}'><v>{cell}</v></c>",
        };
    }
}

internal sealed record Styled(double Number, int Style);
