using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Word;

/// <summary>A document as a DOCX file.</summary>
internal static class WordFile
{
    public static void Write(Document document, Stream stream, Language language)
    {
        using var package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document);
        var main = package.AddMainDocumentPart();
        var (stationery, typesetter) = (new Stationery(main, document, language), new Typesetter(language));
        var word = new WordBlocks(stationery, new(main, stationery.Width, language));
        var (title, blocks) = (document.Title.Print(language), typesetter.Set(document));
        var hasCover = document.Cover is not null;

        List<Markup> body = [word.Paragraph("Title", [title], hasCover ? Empty : Of($"<w:spacing w:before=\"0\"/>"))];
        if (document.Subtitle is { } subtitle)
            body.Add(
                word.Paragraph(
                    "Subtitle",
                    [subtitle.Print(language)],
                    hasCover ? Empty : Of($"<w:spacing w:after=\"240\"/>")
                )
            );
        if (document.Draft is { } draft)
            body.Add(word.Draw(new Passage(Voice.Draft, draft.Print(language))));
        if (document.Cover is { } cover)
            body.Add(word.Draw(typesetter.Particulars(cover)));
        body.AddRange(
            blocks.Select(
                (block, index) => word.Draw(block, opensPage: hasCover && (index == 0 || blocks[index - 1] is Outline))
            )
        );

        main.Holding(
            Of(
                $"""
                <w:document xmlns:w="{Stationery.Main}" xmlns:m="{Parts.Schemas}/officeDocument/2006/math" {Parts.Prefixes}
                 xmlns:wp="{Parts.Schemas}/drawingml/2006/wordprocessingDrawing" xmlns:pic="{Parts.Schemas}/drawingml/2006/picture">
                <w:body>{body}{stationery.Page}</w:body></w:document>
                """
            )
        );

        // Only a word processor knows the page numbers of the contents, so it is asked to fill them in.
        main.AddNewPart<DocumentSettingsPart>()
            .Holding(
                Of(
                    $"""
                    <w:settings xmlns:w="{Stationery.Main}">
                    <w:updateFields w:val="{(blocks.Exists(block => block is Outline) ? "true" : "false")}"/>
                    <w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>
                    </w:compat></w:settings>
                    """
                )
            );
        package
            .AddCoreFilePropertiesPart()
            .Holding(
                Of(
                    $"""
                    <cp:coreProperties xmlns:cp="{Parts.Schemas}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
                    <dc:title>{title}</dc:title></cp:coreProperties>
                    """
                )
            );
    }
}
