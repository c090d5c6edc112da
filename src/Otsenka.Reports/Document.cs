using Otsenka.Figures;
using Otsenka.Reports.Excel;
using Otsenka.Reports.Html;
using Otsenka.Reports.Office;
using Otsenka.Reports.Templates;
using Otsenka.Reports.Word;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>A report before its format and language are chosen.</summary>
public sealed record Document(Text Title, IReadOnlyList<Section> Sections)
{
    public Text? Subtitle { get; init; }

    /// <summary>The particulars on the title page; null where there is no such page.</summary>
    internal Facts? Cover { get; init; }

    /// <summary>Why the document is a draft; null where it is none.</summary>
    internal Text? Draft { get; init; }

    /// <summary>Makes the archive that travels inside a document of the given language.</summary>
    internal Func<Language, byte[]>? Attachment { get; init; }

    /// <summary>A firm's own DOCX, which only that format follows.</summary>
    internal FirmTemplate? Template { get; init; }

    internal static TextBook Texts { get; } = TextBook.Of(typeof(Document).Assembly);

    /// <summary>The format that a file's extension asks for. Refuses any other extension.</summary>
    public static ReportFormat FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".html" or ".htm" => ReportFormat.Html,
            ".docx" => ReportFormat.Docx,
            ".xlsx" => ReportFormat.Xlsx,
            _ => throw new RefusalException(Texts, "unknown-report-format", new(path)),
        };

    /// <summary>Writes the document to a stream, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format, Language language)
    {
        if (format == ReportFormat.Html)
        {
            HtmlPage.Write(this, stream, language);
            return;
        }

        // A package is written by seeking, which a network stream cannot do.
        using var package = new MemoryStream();
        if (format == ReportFormat.Docx)
            WordFile.Write(this, package, language);
        else
            ExcelFile.Write(this, package, language);
        if (Attachment?.Invoke(language) is { } attachment)
        {
            if (format == ReportFormat.Xlsx)
                CaseProperties.Attach(package, attachment);
            CustomXml.Attach(package, attachment);
        }
        package.WriteTo(stream);
    }

    internal static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Document).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

/// <summary>A heading and what stands under it. One with nothing under it is left out.</summary>
public sealed record Section(Text Title, IReadOnlyList<Exhibit> Exhibits)
{
    /// <summary>Subsections, which follow the exhibits.</summary>
    public IReadOnlyList<Section> Parts { get; init; } = [];

    internal bool IsNumbered { get; init; } = true;

    /// <summary>What a template calls it in <c>{{section.NAME}}</c>. Several sections may share a name.</summary>
    internal string? Name { get; init; }

    /// <summary>An appendix opens a page, and is numbered apart from the chapters.</summary>
    internal bool IsAppendix { get; init; }

    internal bool IsEmpty =>
        Exhibits.All(exhibit =>
            exhibit is Grid { Rows.Count: 0 } or Facts { Items.Count: 0 } or Bullets { Items.Count: 0 }
        ) && Parts.All(part => part.IsEmpty);
}

public enum ReportFormat
{
    /// <summary>One self-contained page that prints well.</summary>
    Html,
    Docx,

    /// <summary>A workbook in which every derived figure is a live formula.</summary>
    Xlsx,
}
