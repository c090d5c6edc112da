using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Office;
using Otsenka.Wording;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Templates;

/// <summary>A firm's template, opened and found readable.</summary>
internal sealed class TemplateFile : IDisposable
{
    private const string DocumentContent =
        "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";
    private readonly byte[] bytes;
    private readonly WordprocessingDocument package;

    private TemplateFile(byte[] bytes)
    {
        this.bytes = bytes;
        package = WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);
        Main = package.MainDocumentPart ?? throw new InvalidDataException();
        var body = Main.Read().Element(W + "body") ?? throw new InvalidDataException();
        InBody = Placeholder.In(body);
        List<XElement> margins = [.. Margins(Main).Select(part => part.Read())];
        InMargins = [.. margins.SelectMany(Placeholder.In)];
        Unpaired = [.. margins.Prepend(body).SelectMany(Placeholder.UnpairedIn).Distinct()];

        // Reading these here makes a broken part the template's fault.
        Main.StyleDefinitionsPart?.Read();
        Main.NumberingDefinitionsPart?.Read();
        Main.DocumentSettingsPart?.Read();
        Main.ThemePart?.Read();
        foreach (var reference in body.Descendants(W + "sectPr").Elements().Attributes(R + "id"))
            Main.GetPartById(reference.Value);
    }

    public MainDocumentPart Main { get; }

    public IReadOnlyList<Placeholder> InBody { get; }

    public IReadOnlyList<Placeholder> InMargins { get; }

    /// <summary>What was meant for a placeholder and has lost a brace.</summary>
    public IReadOnlyList<string> Unpaired { get; }

    /// <summary>False where the template gives only its styles, page, header and footer.</summary>
    public bool GivesText => InBody.Any(placeholder => PlaceholderValues.IsOurs(placeholder.Name));

    public static TemplateFile Open(FirmTemplate template)
    {
        var bytes = template.Read();
        try
        {
            return new(bytes);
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
            throw new RefusalException(Document.Texts, "bad-template", new(template.Name));
        }
    }

    /// <summary>A copy to write in: a plain document, without the case of a report that it was made from.</summary>
    public WordprocessingDocument CopyTo(Stream stream)
    {
        stream.Write(bytes);
        var copy = WordprocessingDocument.Open(stream, isEditable: true);
        var main = copy.MainDocumentPart!;
        main.DeleteParts(main.CustomXmlParts.Where(IsCase).ToList());
        main.DeleteParts(main.GetPartsOfType<VbaProjectPart>().ToList());

        // Changing the type renames the main part, even where the type stays the same.
        if (main.ContentType != DocumentContent)
            copy.ChangeDocumentType(WordprocessingDocumentType.Document);
        return copy;
    }

    public void Dispose() => package.Dispose();

    private static bool IsCase(CustomXmlPart part)
    {
        try
        {
            return part.Read().Name == CustomXml.Name;
        }
        catch (XmlException)
        {
            return false;
        }
    }
}
