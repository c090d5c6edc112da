using System.Globalization;
using System.Xml.Linq;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Word;

/// <summary>Word's own numbering of lists, chapters and appendices. A list is known by its <c>numId</c>.</summary>
internal sealed class Lists(XElement? numbering, XElement styles)
{
    public const int Depths = 9;

    public XElement Root { get; } = numbering ?? WordXml.Root("numbering", Empty);

    /// <summary>The property that puts a paragraph into a list. List "0" is none.</summary>
    public static Markup Item(string list, int depth = 0) =>
        Of($"<w:numPr><w:ilvl w:val=\"{depth}\"/><w:numId w:val=\"{list}\"/></w:numPr>");

    public string Start(bool isNumbered) =>
        Add(
            Of(
                $"""
                <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="{(isNumbered ? "decimal" : "bullet")}"/>
                <w:lvlText w:val="{(isNumbered ? "%1." : "–")}"/>
                <w:pPr><w:ind w:left="454" w:hanging="454"/></w:pPr></w:lvl>
                """
            )
        );

    /// <summary>The list of the firm's numbered headings, or else a new one.</summary>
    public string ForChapters(string[] headingStyles, XElement body)
    {
        var headings = body.Descendants(W + "p").Where(each => headingStyles.Contains(StyleOf(each))).ToList();
        var firms = headings
            .Where(heading => StyleOf(heading) == headingStyles[0])
            .Select(heading => PlaceOf(heading).List)
            .Append(NumberingOf(headingStyles[0]).Val("numId"))
            .FirstOrDefault(list => LevelOf(list, 0).Val("lvlText") is { } pattern && IsOfChapter(pattern));
        if (firms is not null)
            return firms;

        // A list on the styles would also number the headings that the firm left without numbers.
        var linked = headings.TrueForAll(heading => PlaceOf(heading).List is not null) ? headingStyles : [];
        var chapters = Add(Levels("", "", linked));

        // A style that is based on a heading, as that of the contents' title is, would inherit its number.
        var heirs = styles
            .Elements(W + "style")
            .Where(style => linked.Contains(style.Val("basedOn")))
            .Select(style => style.Get("styleId"))
            .OfType<string>();
        foreach (var heir in heirs.Where(heir => NumberingOf(heir) is null).ToList())
            Link(heir, Parse(Item("0"))[0]);
        foreach (var (depth, style) in linked.Index())
            Link(style, Parse(Item(chapters, depth))[0]);
        return chapters;
    }

    /// <summary>The list of the firm's numbered appendices, or else a new one.</summary>
    public string ForAppendices(XElement body, Language language)
    {
        var firms = body.Descendants(W + "p")
            .Select(paragraph => PlaceOf(paragraph).List)
            .Distinct()
            .FirstOrDefault(list => LevelOf(list, 0).Val("lvlText") is { } pattern && IsOfAppendix(pattern));
        var word = Document.Texts["appendix-word"].In(language);
        return firms ?? Add(Levels(word + " ", word[..1], []));
    }

    /// <summary>The list that a paragraph is in, by itself or by its style, and how deep.</summary>
    public (string? List, int Depth) PlaceOf(XElement paragraph)
    {
        var own = paragraph.Element(W + "pPr")?.Element(W + "numPr");
        var inherited = NumberingOf(StyleOf(paragraph));
        var depth = int.TryParse(own.Val("ilvl") ?? inherited.Val("ilvl"), out var stated) ? stated : 0;
        return (own.Val("numId") ?? inherited.Val("numId"), Math.Clamp(depth, 0, Depths - 1));
    }

    public XElement? LevelOf(string? list, int depth)
    {
        var id = Root.Elements(W + "num").FirstOrDefault(each => each.Get("numId") == list).Val("abstractNumId");
        return Root.Elements(W + "abstractNum")
            .Where(definition => definition.Get("abstractNumId") == id)
            .Elements(W + "lvl")
            .FirstOrDefault(level => level.Get("ilvl") == $"{depth}");
    }

    private static bool IsOfChapter(string pattern) =>
        pattern.Contains("%1", StringComparison.Ordinal) && !IsOfAppendix(pattern);

    private static bool IsOfAppendix(string pattern) =>
        Enum.GetValues<Language>()
            .Any(each =>
                pattern.Contains(Document.Texts["appendix-word"].In(each), StringComparison.OrdinalIgnoreCase)
            );

    private static Markup Levels(string beforeFirst, string beforeOthers, string[] linked)
    {
        return Of($"<w:multiLevelType w:val=\"multilevel\"/>{Enumerable.Range(0, Depths).Select(Level)}");

        Markup Level(int depth)
        {
            var style = depth < linked.Length ? Of($"<w:pStyle w:val=\"{linked[depth]}\"/>") : Empty;
            var numbers = string.Concat(Enumerable.Range(1, depth + 1).Select(place => $"%{place}."));
            return Of(
                $"""
                <w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="decimal"/>{style}<w:suff w:val="space"/>
                <w:lvlText w:val="{(depth == 0 ? beforeFirst : beforeOthers)}{numbers}"/></w:lvl>
                """
            );
        }
    }

    private XElement? NumberingOf(string? style) =>
        Lineage(styles, style).Elements(W + "pPr").Elements(W + "numPr").FirstOrDefault();

    private void Link(string styleId, XElement item)
    {
        var style = Lineage(styles, styleId)[0];
        var properties = style.Element(W + "pPr") ?? new(W + "pPr");
        if (properties.Parent is null && style.Element(W + "rPr") is { } font)
            font.AddBeforeSelf(properties);
        else if (properties.Parent is null)
            style.Add(properties);
        properties.Elements(W + "numPr").Remove();
        var before = properties
            .Elements()
            .LastOrDefault(each =>
                each.Name.LocalName is "keepNext" or "keepLines" or "pageBreakBefore" or "framePr" or "widowControl"
            );
        if (before is null)
            properties.AddFirst(item);
        else
            before.AddAfterSelf(item);
    }

    private string Add(Markup levels)
    {
        var used = Root.Elements()
            .Select(each => int.TryParse(each.Get("numId") ?? each.Get("abstractNumId"), out var number) ? number : 0);
        var id = (used.DefaultIfEmpty().Max() + 1).ToString(CultureInfo.InvariantCulture);
        Root.Elements(W + "numIdMacAtCleanup").Remove();
        Root.Add(Parse(Of($"<w:num w:numId=\"{id}\"><w:abstractNumId w:val=\"{id}\"/></w:num>")));
        Root.Element(W + "num")!
            .AddBeforeSelf(Parse(Of($"<w:abstractNum w:abstractNumId=\"{id}\">{levels}</w:abstractNum>")));
        return id;
    }
}
