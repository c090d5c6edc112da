using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Reports.Word;
using Otsenka.Wording;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Templates;

/// <summary>A Russian template for a firm to start from. Its text is in starter.xml.</summary>
internal static class StarterTemplate
{
    public static void Write(Stream stream)
    {
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
            Write(package.AddMainDocumentPart());
        file.WriteTo(stream);
    }

    private static void Write(MainDocumentPart main)
    {
        var source = XElement.Parse(Document.Resource("starter.xml"));
        var page = Pages.A4();
        page.Add(new XElement(W + "titlePg"));
        Pages.Header(main, page).Holding(Part("hdr"));
        Pages.Footer(main, page).Holding(Part("ftr"));
        var root = Part("document");
        root.Element(W + "body")!.Add(page);
        WordFile.Finish(new(main, root, Language.Russian), root);

        XElement Part(string name)
        {
            var part = Root(name, Markup.Empty);
            part.Add(source.Element(W + name)!.Elements());
            return part;
        }
    }
}
