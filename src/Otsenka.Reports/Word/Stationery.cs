using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Word;

/// <summary>
/// The styles, the page, the header and the footer: the firm's where its template has them, and otherwise ours.
/// </summary>
internal sealed class Stationery
{
    public const string Main = Parts.Schemas + "/wordprocessingml/2006/main";
    private static readonly XNamespace W = Main,
        R = Parts.Schemas + "/officeDocument/2006/relationships";
    private readonly MainDocumentPart main;
    private readonly Dictionary<string, string> styleIds = [];
    private readonly XElement numbering;
    private readonly XElement page = Parse(
        Of(
            $"""
            <w:sectPr><w:pgSz w:w="11906" w:h="16838"/>
            <w:pgMar w:top="1134" w:right="850" w:bottom="1134" w:left="1418" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>
            """
        )
    );

    public Stationery(MainDocumentPart main, Document document, Language language)
    {
        this.main = main;
        if (document.Template is var (name, read))
            page = Borrow(read(), name) ?? page;
        else if (document.Cover is not null)
            page.Add(new XElement(W + "titlePg"));
        numbering = main.NumberingDefinitionsPart?.Read() ?? Parse(Of($"<w:numbering/>"));
        AddStyles(language);
        if (
            !main
                .HeaderParts.Concat<OpenXmlPart>(main.FooterParts)
                .Any(part => part.Read().ToString().Contains("PAGE", StringComparison.Ordinal))
        )
            AddTo<FooterPart>(
                "footer",
                "ftr",
                Of($"<w:fldSimple w:instr=\" PAGE \"><w:r><w:t>1</w:t></w:r></w:fldSimple>")
            );
        Text?[] running =
        [
            document.Template is null ? document.Title : null,
            document.Draft is null ? null : Document.Texts["draft-mark"],
        ];
        if (running.Any(text => text is not null))
            AddTo<HeaderPart>(
                "header",
                "hdr",
                Of($"<w:r><w:t>{Text.Join(" · ", running.OfType<Text>()).Print(language)}</w:t></w:r>")
            );
    }

    /// <summary>The section's properties, which close the body.</summary>
    public Markup Page => Raw(page.ToString(SaveOptions.DisableFormatting));

    /// <summary>The width between the margins, in twentieths of a point.</summary>
    public int Width =>
        Math.Max(3000, Twips("pgSz", "w", 11906) - Twips("pgMar", "left", 1418) - Twips("pgMar", "right", 850));

    /// <summary>The id that one of our styles has here. Word in Russian calls its first heading "1".</summary>
    public string this[string style] => styleIds[style];

    /// <summary>Starts a list, and returns the number that its paragraphs refer to.</summary>
    public int NewList(bool isNumbered)
    {
        var id =
            1
            + numbering
                .Elements()
                .Attributes()
                .Select(number => int.TryParse(number.Value, out var used) ? used : 0)
                .DefaultIfEmpty()
                .Max();
        var definition = Parse(
            Of(
                $"""
                <w:abstractNum w:abstractNumId="{id}"><w:lvl w:ilvl="0"><w:start w:val="1"/>
                <w:numFmt w:val="{(isNumbered ? "decimal" : "bullet")}"/>
                <w:lvlText w:val="{(
                    isNumbered ? "%1." : "–"
                )}"/><w:pPr><w:ind w:left="454" w:hanging="454"/></w:pPr></w:lvl></w:abstractNum>
                """
            )
        );
        numbering.Elements(W + "numIdMacAtCleanup").Remove();
        numbering.Add(Parse(Of($"<w:num w:numId=\"{id}\"><w:abstractNumId w:val=\"{id}\"/></w:num>")));
        numbering.Element(W + "num")!.AddBeforeSelf(definition);
        (main.NumberingDefinitionsPart ?? main.AddNewPart<NumberingDefinitionsPart>()).Holding(numbering);
        return id;
    }

    private static XElement Parse(Markup xml) =>
        new(XElement.Parse($"<x xmlns:w=\"{W}\">{xml}</x>").Elements().Single());

    private static string? NameOf(XElement style) =>
        style.Element(W + "name")?.Attribute(W + "val")?.Value.ToLowerInvariant();

    // A section that names no header of some type continues that of the section before it.
    private static XElement? LastSection(List<XElement> sections) =>
        sections.Count == 0
            ? null
            : new(
                W + "sectPr",
                sections
                    .Elements()
                    .Reverse()
                    .Where(element => element.Name.LocalName.EndsWith("Reference", StringComparison.Ordinal))
                    .DistinctBy(reference => (reference.Name, reference.Attribute(W + "type")?.Value)),
                sections[^1]
                    .Elements()
                    .Where(element => element.Name.LocalName is "pgSz" or "pgMar" or "pgNumType" or "titlePg")
            );

    private int Twips(string element, string side, int usual) =>
        int.TryParse(page.Element(W + element)?.Attribute(W + side)?.Value, out var size) ? size : usual;

    // Only these parts are taken, so nothing of the template's own text can travel with the report.
    private XElement? Borrow(byte[] bytes, string name)
    {
        try
        {
            using var template = WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);
            var source = template.MainDocumentPart ?? throw new InvalidDataException();
            var section = LastSection([.. source.Read().Descendants(W + "sectPr")]);
            foreach (var reference in section?.Elements().Attributes(R + "id") ?? [])
                reference.Value = main.GetIdOfPart(Copy(source.GetPartById(reference.Value)));
            foreach (
                var part in new OpenXmlPart?[]
                {
                    source.StyleDefinitionsPart,
                    source.NumberingDefinitionsPart,
                    source.ThemePart,
                }.OfType<OpenXmlPart>()
            )
                Copy(part);
            return section;
        }
        catch (Exception error)
            when (error
                    is OpenXmlPackageException
                        or FormatException
                        or InvalidDataException
                        or XmlException
                        or InvalidOperationException
                        or ArgumentException
                        or IOException
            )
        {
            throw new RefusalException(Document.Texts, "bad-template", new(name));
        }

        // Reading it here makes a broken part the template's fault.
        OpenXmlPart Copy(OpenXmlPart part)
        {
            part.Read();
            return main.AddPart(part);
        }
    }

    private void AddStyles(Language language)
    {
        var ours = XElement.Parse(Document.Resource("styles.xml"));
        ours.Descendants(W + "lang")
            .Single()
            .SetAttributeValue(W + "val", language == Language.Russian ? "ru-RU" : "en-GB");
        var styles = main.StyleDefinitionsPart?.Read() ?? ours;
        foreach (var style in ours.Elements(W + "style").ToList())
        {
            var id = style.Attribute(W + "styleId")!.Value;
            var own = styles.Elements(W + "style").FirstOrDefault(other => NameOf(other) == NameOf(style));
            styleIds[id] = own?.Attribute(W + "styleId")?.Value ?? id;
            foreach (
                var parent in style
                    .Elements()
                    .Where(element => element.Name.LocalName is "basedOn" or "next")
                    .Attributes(W + "val")
            )
                parent.Value = styleIds[parent.Value];
            if (own is null)
                styles.Add(style);
        }
        (main.StyleDefinitionsPart ?? main.AddNewPart<StyleDefinitionsPart>()).Holding(styles);
    }

    private void AddTo<T>(string margin, string root, Markup runs)
        where T : OpenXmlPart, IFixedContentTypePart
    {
        var id = page.Elements(W + $"{margin}Reference")
            .FirstOrDefault(other => other.Attribute(W + "type")?.Value == "default")
            ?.Attribute(R + "id")
            ?.Value;
        var part = id is null
            ? main.AddNewPart<T>().Holding(Of($"<w:{root} xmlns:w=\"{Main}\"/>"))
            : main.GetPartById(id);
        if (id is null)
            page.AddFirst(
                new XElement(
                    W + $"{margin}Reference",
                    new XAttribute(W + "type", "default"),
                    new XAttribute(R + "id", main.GetIdOfPart(part))
                )
            );
        var content = part.Read();
        content.Add(
            Parse(
                Of(
                    $"<w:p><w:pPr><w:pStyle w:val=\"{this[margin == "header" ? "Header" : "Footer"]}\"/></w:pPr>{runs}</w:p>"
                )
            )
        );
        part.Holding(content);
    }
}
