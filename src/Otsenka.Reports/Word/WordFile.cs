using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Reports.Templates;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;
using static Otsenka.Reports.Word.WordXml;
using UpdateFieldsOnOpen = DocumentFormat.OpenXml.Wordprocessing.UpdateFieldsOnOpen;

namespace Otsenka.Reports.Word;

/// <summary>A document as a DOCX file.</summary>
internal static class WordFile
{
    public static void Write(Document document, Stream stream, Language language)
    {
        using var template = document.Template is null ? null : TemplateFile.Open(document.Template);
        if (template is { GivesText: true })
            WriteInTemplate(document, template, stream, language);
        else
            WriteStandard(document, template, stream, language);
    }

    /// <summary>Numbers what the finished text holds, and saves it.</summary>
    public static void Finish(Stationery stationery, XElement root)
    {
        Captions.Renumber(root);
        new TableOfContents(stationery).Fill(root);
        stationery.Save();
        stationery.Part.Holding(root);
        var settings = stationery.Part.DocumentSettingsPart
            ?? stationery.Part.AddNewPart<DocumentSettingsPart>().Holding(Settings);

        // Only a word processor knows the page numbers of the contents, so it is asked to fill them in.
        var codes = root.Descendants(W + "instrText").Select(code => code.Value.TrimStart());
        if (codes.Any(code => code.StartsWith("TOC", StringComparison.Ordinal)))
        {
            settings.Settings!.AddChild(new UpdateFieldsOnOpen { Val = true });
            settings.Settings.Save();
        }
    }

    private static Markup Settings =>
        Of(
            $"""
            <w:settings xmlns:w="{Stationery.Main}"><w:compat><w:compatSetting w:name="compatibilityMode"
             w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>
            """
        );

    private static void WriteInTemplate(Document document, TemplateFile template, Stream stream, Language language)
    {
        using var package = template.CopyTo(stream);
        var main = package.MainDocumentPart!;
        var root = main.Read();
        var body = root.Element(W + "body")!;
        Declare(root);
        var stationery = new Stationery(main, body, language);
        var word = new WordBlocks(stationery, language);
        var filling = new TemplateFiller(document, stationery, word, language);
        filling.Fill(body);
        filling.FillMargins();
        if (document.Draft is { } draft)
        {
            body.AddFirst(Parse(word.Draw(new TextBlock(Voice.Draft, draft.Print(language)))));
            Pages.AddToAllHeaders(stationery, body, Document.Texts["draft-mark"].Print(language));
        }
        Finish(stationery, root);
    }

    private static void WriteStandard(Document document, TemplateFile? template, Stream stream, Language language)
    {
        using var package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document);
        var main = package.AddMainDocumentPart();
        var page = (template is null ? null : Pages.Borrow(template.Main, main)) ?? Pages.A4();
        if (template is null && document.Cover is not null)
            page.Add(new XElement(W + "titlePg"));
        var stationery = new Stationery(main, page, language)
        {
            Width = Pages.WidthOf(page),
            Height = Pages.HeightOf(page),
        };
        var word = new WordBlocks(stationery, language);
        if (template is not null)
            new TemplateFiller(document, stationery, word, language).FillMargins();

        Pages.AddNumbers(stationery, page);
        Text?[] running =
        [
            template is null ? document.Title : null,
            document.Draft is null ? null : Document.Texts["draft-mark"],
        ];
        if (running.Any(text => text is not null))
            Pages.AddToHeader(stationery, page, Text.Join(" · ", running.OfType<Text>()).Print(language));

        var root = Root("document", Of($"<w:body>{Body(document, word, language)}</w:body>"));
        root.Element(W + "body")!.Add(page);
        Finish(stationery, root);
        package
            .AddCoreFilePropertiesPart()
            .Holding(
                Of(
                    $"""
                    <cp:coreProperties xmlns:cp="{Parts.Schemas}/package/2006/metadata/core-properties"
                     xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{document.Title.Print(language)}</dc:title>
                    </cp:coreProperties>
                    """
                )
            );
    }

    private static IEnumerable<Markup> Body(Document document, WordBlocks word, Language language)
    {
        var typesetter = new Typesetter(language);
        var blocks = typesetter.Set(document);
        var hasCover = document.Cover is not null;
        var title = document.Title.Print(language);
        yield return word.Paragraph("Title", [title], hasCover ? Empty : Of($"<w:spacing w:before=\"0\"/>"));
        if (document.Subtitle?.Print(language) is { } subtitle)
            yield return word.Paragraph("Subtitle", [subtitle], hasCover ? Empty : Of($"<w:spacing w:after=\"240\"/>"));
        if (document.Draft is { } draft)
            yield return word.Draw(new TextBlock(Voice.Draft, draft.Print(language)));
        if (document.Cover is { } cover)
            yield return word.Draw(typesetter.Particulars(cover));
        foreach (var (index, block) in blocks.Index())
            yield return word.Draw(
                block,
                opensPage: hasCover && (index == 0 || block is Outline || blocks[index - 1] is Outline)
            );
    }
}
