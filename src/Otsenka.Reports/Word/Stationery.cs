using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Office;
using Otsenka.Wording;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Word;

/// <summary>What a document is written with: the firm's styles and lists where it has them, and otherwise ours.</summary>
internal sealed class Stationery
{
    public const string Main = Parts.Schemas + "/wordprocessingml/2006/main";
    private readonly Dictionary<string, string> styleIds = [];
    private readonly XElement styles;
    private readonly XElement? theme;

    /// <summary>Adds to the styles of <paramref name="main"/>, whose text so far is <paramref name="body"/>.</summary>
    public Stationery(MainDocumentPart main, XElement body, Language language)
    {
        Part = main;
        theme = main.ThemePart?.Read();
        var ours = XElement.Parse(Document.Resource("styles.xml"));
        ours.Descendants(W + "lang")
            .Single()
            .SetAttributeValue(W + "val", language == Language.Russian ? "ru-RU" : "en-GB");
        styles = main.StyleDefinitionsPart?.Read() ?? ours;
        foreach (var style in ours.Elements(W + "style").ToList())
            Add(style);
        Ids = new([body, .. Margins(main).Select(part => part.Read())]);
        Lists = new(main.NumberingDefinitionsPart?.Read(), styles);
        Chapters = Lists.ForChapters([this["Heading1"], this["Heading2"], this["Heading3"]], body);
        Appendices = Lists.ForAppendices(body, language);
    }

    public MainDocumentPart Part { get; }

    public Ids Ids { get; }

    public Lists Lists { get; }

    /// <summary>The list that numbers the headings of chapters.</summary>
    public string Chapters { get; }

    /// <summary>The list that numbers the headings of appendices.</summary>
    public string Appendices { get; }

    /// <summary>The width of the place that is being written, in twentieths of a point.</summary>
    public int Width { get; set; }

    /// <summary>The height between the margins of its page.</summary>
    public int Height { get; set; }

    /// <summary>The id that one of our styles has here. Word in Russian calls its first heading "1".</summary>
    public string this[string style] => styleIds[style];

    public Typeface FaceOf(string style) => Typeface.Of(this[style], styles, theme);

    public void Save()
    {
        (Part.StyleDefinitionsPart ?? Part.AddNewPart<StyleDefinitionsPart>()).Holding(styles);
        (Part.NumberingDefinitionsPart ?? Part.AddNewPart<NumberingDefinitionsPart>()).Holding(Lists.Root);
    }

    private static string? NameOf(XElement style) => style.Val("name")?.ToLowerInvariant();

    private void Add(XElement style)
    {
        var id = style.Get("styleId")!;
        if (styles.Elements(W + "style").FirstOrDefault(other => NameOf(other) == NameOf(style)) is { } own)
        {
            styleIds[id] = own.Get("styleId") ?? id;
            return;
        }
        styleIds[id] = id;
        while (styles.Elements(W + "style").Any(other => other.Get("styleId") == styleIds[id]))
            styleIds[id] += "0";
        style.SetAttributeValue(W + "styleId", styleIds[id]);
        var links = style.Elements().Where(element => element.Name.LocalName is "basedOn" or "next");
        foreach (var link in links.Attributes(W + "val"))
            link.Value = styleIds[link.Value];
        styles.Add(style);
    }
}
