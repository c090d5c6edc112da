using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Word;

/// <summary>Reads and makes the elements of a Word document.</summary>
internal static class WordXml
{
    public static XNamespace W { get; } = Stationery.Main;

    public static XNamespace R { get; } = Parts.Schemas + "/officeDocument/2006/relationships";

    private static Markup Prefixes =>
        Of(
            $"""
            xmlns:w="{Stationery.Main}" xmlns:m="{Parts.Schemas}/officeDocument/2006/math" {Parts.Prefixes}
             xmlns:wp="{Parts.Schemas}/drawingml/2006/wordprocessingDrawing"
             xmlns:pic="{Parts.Schemas}/drawingml/2006/picture"
            """
        );

    /// <summary>The root of a part, such as <c>document</c>, with all the prefixes that we use.</summary>
    public static XElement Root(string name, Markup content) =>
        XElement.Parse(Of($"<w:{name} {Prefixes}>{content}</w:{name}>").ToString());

    public static List<XElement> Parse(Markup xml)
    {
        var root = Root("body", xml);
        List<XElement> elements = [.. root.Elements()];
        root.RemoveNodes();
        return elements;
    }

    /// <summary>Declares our prefixes at a root that another program wrote.</summary>
    public static void Declare(XElement root) =>
        root.Add(Root("body", Empty).Attributes().Where(prefix => root.Attribute(prefix.Name) is null).ToList());

    /// <summary>The <c>w:val</c> of a child.</summary>
    public static string? Val(this XElement? parent, string child) => parent?.Element(W + child).Get("val");

    public static string? Get(this XElement? element, string attribute) => element?.Attribute(W + attribute)?.Value;

    public static string? StyleOf(XElement paragraph) => paragraph.Element(W + "pPr").Val("pStyle");

    /// <summary>A style and those that it is based on, the nearest first.</summary>
    public static List<XElement> Lineage(XElement styles, string? id)
    {
        List<XElement> lineage = [];
        while (
            id is not null
            && styles.Elements(W + "style").FirstOrDefault(each => each.Get("styleId") == id) is { } style
            && !lineage.Contains(style)
        )
        {
            lineage.Add(style);
            id = style.Val("basedOn");
        }
        return lineage;
    }

    /// <summary>A paragraph's pieces of text, without those of its text boxes and those that were moved away.</summary>
    public static List<XElement> TextsOf(XElement paragraph) =>
        [
            .. paragraph
                .Descendants(W + "t")
                .Where(text => text.Ancestors(W + "p").First() == paragraph && !text.Ancestors(W + "moveFrom").Any()),
        ];

    public static string WordsOf(XElement paragraph) => string.Concat(TextsOf(paragraph).Select(text => text.Value));

    /// <summary>False in the second copy of a text box, which Word keeps for older programs.</summary>
    public static bool IsShown(XElement element) => element.Ancestors().All(up => up.Name.LocalName != "Fallback");

    /// <summary>The parts beside the body that hold text: headers, footers and notes.</summary>
    public static List<OpenXmlPart> Margins(MainDocumentPart main) =>
        [
            .. main.HeaderParts,
            .. main.FooterParts,
            .. main.GetPartsOfType<FootnotesPart>(),
            .. main.GetPartsOfType<EndnotesPart>(),
        ];

    public static Markup Field(string code, string result) =>
        Of($"{FieldStart(code)}<w:r><w:t xml:space=\"preserve\">{result}</w:t></w:r>{Mark("end")}");

    public static Markup FieldStart(string code) =>
        Of($"{Mark("begin")}<w:r><w:instrText xml:space=\"preserve\"> {code} </w:instrText></w:r>{Mark("separate")}");

    public static Markup Mark(string kind) => Of($"<w:r><w:fldChar w:fldCharType=\"{kind}\"/></w:r>");
}
