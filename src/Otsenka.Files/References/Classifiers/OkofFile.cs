using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;
using Otsenka.Tables;
using Otsenka.Tables.Classes;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.References.Classifiers;

/// <summary>The classifier of fixed assets ОКОФ, in the XML that 1С distributes.</summary>
/// <param name="Rows">A row for each link to a group, and one for each class without any, at its line.</param>
/// <param name="Edition">The day of export, or else the day on which its last amendment came into force.</param>
internal sealed partial record OkofFile(IReadOnlyList<ClassRow> Rows, DateOnly? Edition)
{
    private const int SampleLength = 1 << 12;
    private const int MostMegabytes = 50;
    private static readonly string[] Headers = ["code", "name", "parent", "group", "life-from", "life", "note"];

    /// <summary>Reads a stream that can seek. Null where it holds no classifier.</summary>
    public static OkofFile? Read(Stream stream, string name, string? encoding = null)
    {
        var bytes = new byte[SampleLength];
        stream.Position = 0;
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        var start = Encoding.Latin1.GetString(bytes, 0, length).Replace("\0", "");
        if (Root().Match(start) is not { Success: true } root)
            return null;
        if (stream.Length > MostMegabytes << 20)
            throw TableFile.Refuse("classifier-too-large", name, MostMegabytes);

        // 1С gives the day of export only in a comment.
        var exported = DateIn(Day().Match(start[..root.Length]).Value, "dd.MM.yyyy");
        var markup = MarkupBook.Of(stream, name, encoding)
            ?? new(MarkupBook.Html, TextEncoding.Of(stream, name, encoding));
        using var xml = XmlPart.Open(markup.Open(stream));
        try
        {
            var read = Read(xml, name);
            return read with { Edition = exported ?? read.Edition };
        }
        catch (Exception error) when (error is XmlException or InvalidDataException)
        {
            throw new RefusalException(UserFile.Texts, "classifier-damaged", new(name, xml.Line));
        }
    }

    public Classifier ToClassifier() => new(Rows, row => row.Group is not null);

    public Layout ToLayout(string name)
    {
        var layout = TableBuilder.LayoutOf(name, Headers, Rows.Select(Cells));
        for (var row = 0; row < Rows.Count; row++)
            layout.Sheet.Lines[row] = Rows[row].Position;
        layout.Sheet.Origin = new()
        {
            Format = "XML",
            Sheet = "ОКОФ",
            Sheets = ["ОКОФ"],
            IsOkof = true,
            Edition = Edition,
        };
        return layout with { IsMade = true };
    }

    private static string[] Cells(ClassRow row)
    {
        var life = row.Group is { } group ? TaxLife.Of(group) : null;
        return [row.Code, row.Name, row.Parent, $"{row.Group}", $"{life?.From}", $"{life?.To}", row.Note];
    }

    private static OkofFile Read(XmlPart xml, string name)
    {
        xml.Next();
        if (xml["classifier-type-id"]?.TrimStart('#') is { } kind && !kind.StartsWith("ОКОФ", StringComparison.Ordinal))
            throw TableFile.Refuse("classifier-other", name, Spelling.Excerpt(kind));
        List<ClassRow> rows = [];
        DateOnly? inForce = null;
        while (xml.Next())
        {
            if (xml.Name == "in-effect-from")
                inForce ??= DateIn(xml.Text().Trim(), "yyyy-MM-dd");
            else if (xml.Name == "group")
                rows.AddRange(ReadClass(xml, parent: ""));
        }
        return rows.Count > 0 ? new(rows, inForce) : throw TableFile.Refuse("table-empty", name);
    }

    // The rows of a class, then those of the classes inside it.
    private static List<ClassRow> ReadClass(XmlPart xml, string parent)
    {
        var code = xml["code"]?.Trim() is { Length: > 0 } stated ? stated : throw new InvalidDataException();
        var own = new ClassRow(code, "", parent, null, "", xml.Line);
        List<ClassRow> links = [];
        List<ClassRow> inner = [];
        var depth = xml.Depth;
        while (xml.Next(depth))
        {
            if (xml.Name == "desc")
                own = own with { Name = TextOf(xml) };
            else if (xml.Name == "amort-group")
                links.Add(own with { Position = xml.Line, Group = GroupOf(xml), Note = TextOf(xml) });
            else if (xml.Name == "group")
                inner.AddRange(ReadClass(xml, code));
        }
        return [.. links.DefaultIfEmpty(own).Select(link => link with { Name = own.Name }), .. inner];
    }

    private static int? GroupOf(XmlPart xml)
    {
        if (xml["group-no"] is not { Length: > 0 } text)
            return null;
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var group) || group is < 1 or > TaxLife.Groups)
            throw new InvalidDataException();
        return group;
    }

    // 1С writes a line break as a pilcrow.
    private static string TextOf(XmlPart xml) => Spelling.Squeeze(xml.Text().Replace('¶', ' ').Replace('\n', ' '));

    private static DateOnly? DateIn(string text, string format) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;

    [GeneratedRegex(@"\A[^<]{0,8}(<[?!][^<]*)*<(\w+:)?classifier[\s>]")]
    private static partial Regex Root();

    [GeneratedRegex(@"\d\d\.\d\d\.\d{4}")]
    private static partial Regex Day();
}
