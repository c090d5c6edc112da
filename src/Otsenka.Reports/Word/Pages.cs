using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using static Otsenka.Reports.Layout.Markup;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Word;

/// <summary>The size of pages, and their headers and footers. A page is the properties of a section.</summary>
internal static class Pages
{
    private const int CellMargins = 216,
        Narrowest = 3000;

    public static XElement A4() =>
        Parse(
            Of(
                $"""
                <w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="850" w:bottom="1134"
                 w:left="1418" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>
                """
            )
        )[0];

    /// <summary>The width between the margins, in twentieths of a point.</summary>
    public static int WidthOf(XElement? page)
    {
        var margins = Twips(page, "pgMar", "left", 1418) + Twips(page, "pgMar", "right", 850);
        return Math.Max(Narrowest, Twips(page, "pgSz", "w", 11906) - margins - Twips(page, "pgMar", "gutter", 0));
    }

    public static int HeightOf(XElement? page) =>
        Twips(page, "pgSz", "h", 16838) - Twips(page, "pgMar", "top", 1134) - Twips(page, "pgMar", "bottom", 1134);

    public static XElement? PageOf(XElement paragraph) =>
        paragraph.Ancestors().Last().Descendants(W + "sectPr").FirstOrDefault(page => page.IsAfter(paragraph));

    /// <summary>The width that a paragraph has: that of its cell, or of its section's page.</summary>
    public static int WidthAt(XElement paragraph)
    {
        var cell = paragraph.Ancestors(W + "tc").FirstOrDefault()?.Element(W + "tcPr")?.Element(W + "tcW");
        if (cell.Get("type") == "dxa" && int.TryParse(cell.Get("w"), out var width))
            return Math.Max(Narrowest, width - CellMargins);
        return WidthOf(PageOf(paragraph));
    }

    /// <summary>
    /// Takes a template's last page, styles and lists. Nothing of the template's own text travels with them.
    /// </summary>
    public static XElement? Borrow(MainDocumentPart source, MainDocumentPart main)
    {
        var page = Last([.. source.Read().Descendants(W + "sectPr")]);
        foreach (var reference in page?.Elements().Attributes(R + "id") ?? [])
            reference.Value = main.GetIdOfPart(main.AddPart(source.GetPartById(reference.Value)));
        OpenXmlPart?[] parts = [source.StyleDefinitionsPart, source.NumberingDefinitionsPart, source.ThemePart];
        foreach (var part in parts.OfType<OpenXmlPart>())
            main.AddPart(part);
        return page;
    }

    public static void AddNumbers(Stationery stationery, XElement page)
    {
        if (Margins(stationery.Part).Exists(part => part.Read().ToString().Contains("PAGE", StringComparison.Ordinal)))
            return;
        var number = Of($"<w:fldSimple w:instr=\" PAGE \"><w:r><w:t>1</w:t></w:r></w:fldSimple>");
        Append(Footer(stationery.Part, page), stationery["Footer"], number);
    }

    public static void AddToHeader(Stationery stationery, XElement page, string words) =>
        Append(Header(stationery.Part, page), stationery["Header"], Of($"<w:r><w:t>{words}</w:t></w:r>"));

    /// <summary>Puts the words on every page, whichever header it has.</summary>
    public static void AddToAllHeaders(Stationery stationery, XElement body, string words)
    {
        if (body.Element(W + "sectPr") is null)
            body.Add(A4());

        // Later sections continue the headers of the first, unless they have their own.
        foreach (var type in new[] { "default", "first", "even" })
            Header(stationery.Part, body.Descendants(W + "sectPr").First(), type);
        foreach (var header in stationery.Part.HeaderParts)
            Append(header, stationery["Header"], Of($"<w:r><w:t>{words}</w:t></w:r>"));
    }

    public static OpenXmlPart Header(MainDocumentPart main, XElement page, string type = "default") =>
        PartOf<HeaderPart>(main, page, W + "headerReference", "hdr", type);

    public static OpenXmlPart Footer(MainDocumentPart main, XElement page) =>
        PartOf<FooterPart>(main, page, W + "footerReference", "ftr", "default");

    private static int Twips(XElement? page, string element, string side, int usual) =>
        int.TryParse(page?.Element(W + element).Get(side), out var size) ? size : usual;

    // A section that names no header of some type continues that of the section before it.
    private static XElement? Last(List<XElement> pages) =>
        pages.Count == 0
            ? null
            : new(
                W + "sectPr",
                pages
                    .Elements()
                    .Reverse()
                    .Where(element => element.Name.LocalName.EndsWith("Reference", StringComparison.Ordinal))
                    .DistinctBy(reference => (reference.Name, reference.Get("type"))),
                pages[^1]
                    .Elements()
                    .Where(element => element.Name.LocalName is "pgSz" or "pgMar" or "pgNumType" or "titlePg")
            );

    private static OpenXmlPart PartOf<T>(MainDocumentPart main, XElement page, XName link, string root, string type)
        where T : OpenXmlPart, IFixedContentTypePart
    {
        if (page.Elements(link).FirstOrDefault(each => each.Get("type") == type)?.Attribute(R + "id") is { } id)
            return main.GetPartById(id.Value);
        var part = main.AddNewPart<T>();
        part.Holding(Root(root, Empty));
        page.AddFirst(
            new XElement(link, new XAttribute(W + "type", type), new XAttribute(R + "id", main.GetIdOfPart(part)))
        );
        return part;
    }

    private static void Append(OpenXmlPart part, string style, Markup runs)
    {
        var content = part.Read();
        content.Add(Parse(Of($"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/></w:pPr>{runs}</w:p>")));
        part.Holding(content);
    }
}
