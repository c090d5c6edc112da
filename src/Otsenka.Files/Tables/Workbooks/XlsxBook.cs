using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Otsenka.Tables;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>
/// Reads an Open XML workbook, Transitional or Strict: the parts that its sheets share, then each sheet.
/// </summary>
internal sealed partial class XlsxBook
{
    // Exporters disagree with their own links on capitals and slashes.
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    // The part that lists the sheets.
    private readonly string mainName;

    public XlsxBook(ZipArchive archive)
    {
        foreach (var entry in archive.Entries)
            parts.TryAdd(Resolve("", entry.FullName), entry);
        var named = Links("").Find(link => link.Type == "officeDocument")?.Target;
        mainName = named is not null && parts.ContainsKey(named) ? named : "xl/workbook.xml";
    }

    public List<string> Strings { get; } = [];

    /// <summary>The number format of each style of cell.</summary>
    public List<NumberFormat> Formats { get; } = [];

    public bool From1904 { get; private set; }

    /// <summary>The text of a shared or inline string, without its phonetic guide.</summary>
    public static string RichText(XmlPart xml)
    {
        var first = "";
        StringBuilder? runs = null;
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name == "rPh")
                xml.Skip();
            else if (xml.Name == "t" && first == "")
                first = xml.Text();
            else if (xml.Name == "t" && !(runs?.Length > TableLimits.CellLength))
                (runs ??= new(first)).Append(xml.Text());
        }
        return Unescaped(runs?.ToString() ?? first);
    }

    /// <summary>Open XML writes a control character as <c>_x000D_</c>.</summary>
    public static string Unescaped(string text) =>
        text.Contains("_x", StringComparison.Ordinal)
            ? Escape().Replace(text, match => $"{(char)Convert.ToInt32(match.Groups[1].Value, 16)}")
            : text;

    public void Read(Workbook book)
    {
        if (!parts.TryGetValue(mainName, out var main))
            throw TableFile.Refuse("not-a-table", book.Name);
        using var xml = XmlPart.Open(main);
        if (!xml.Next() || xml.Name != "workbook")
            throw TableFile.Refuse("not-a-table", book.Name);

        var links = Links(mainName);
        if (Shared(links, "sharedStrings") is { } strings)
            ReadStrings(strings, book);
        if (Shared(links, "styles") is { } styles)
            ReadStyles(styles);
        var byId = links.ToLookup(link => link.Id);
        while (xml.Next())
        {
            if (xml.Name == "workbookPr")
                From1904 |= xml["date1904"] is "1" or "true";
            if (xml.Name != "sheet" || book.Next(xml["name"] ?? "", xml["state"] is null or "visible") is not { } sheet)
                continue;
            var link = byId[xml["id"]].First();
            if (link.Type == "chartsheet")
                continue;

            // Many sheets may name one part.
            book.Count(parts[link.Target].Length / 2);
            new XlsxSheet(this, sheet).Read(parts[link.Target]);
        }
    }

    private static string Resolve(string source, string target)
    {
        target = target.Replace('\\', '/');
        var path = target.StartsWith('/') ? target : source[..(source.LastIndexOf('/') + 1)] + target;
        List<string> steps = [];
        foreach (var step in path.Split('/'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }
        return string.Join('/', steps);
    }

    private List<Link> Links(string source)
    {
        List<Link> links = [];
        var name = source[(source.LastIndexOf('/') + 1)..];
        if (!parts.TryGetValue(Resolve(source, $"_rels/{name}.rels"), out var part))
            return links;
        using var xml = XmlPart.Open(part);
        while (xml.Next())
        {
            if (xml["Type"] is { } type && xml["Target"] is { } target)
                links.Add(new(xml["Id"], type[(type.LastIndexOf('/') + 1)..], Resolve(source, target)));
        }
        return links;
    }

    private ZipArchiveEntry? Shared(List<Link> links, string type) =>
        parts.GetValueOrDefault(links.Find(link => link.Type == type)?.Target ?? "")
        ?? parts.GetValueOrDefault(Resolve(mainName, $"{type}.xml"));

    private void ReadStrings(ZipArchiveEntry part, Workbook book)
    {
        // About what a string takes in memory besides its letters.
        const int StringBytes = 32;
        using var xml = XmlPart.Open(part);
        while (xml.Next())
        {
            if (xml.Name != "si")
                continue;
            book.Count(StringBytes);
            Strings.Add(RichText(xml));
        }
    }

    private void ReadStyles(ZipArchiveEntry part)
    {
        using var xml = XmlPart.Open(part);
        Dictionary<int, NumberFormat> known = [];
        var section = "";
        while (xml.Next())
        {
            section = xml.Depth == 1 ? xml.Name : section;
            if ((section, xml.Name) is not (("numFmts", "numFmt") or ("cellXfs", "xf")))
                continue;
            var id = xml.Integer("numFmtId") ?? 0;
            if (xml.Name == "numFmt")
                known[id] = NumberFormat.Of(id, xml["formatCode"]);
            else
                Formats.Add(known.GetValueOrDefault(id) ?? NumberFormat.Of(id, null));
        }
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private sealed record Link(string? Id, string Type, string Target);
}
