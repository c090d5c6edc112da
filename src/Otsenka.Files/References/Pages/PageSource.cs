using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;

namespace Otsenka.Files.References.Pages;

/// <summary>The HTML of a saved page: the file itself, or what its web archive holds.</summary>
internal sealed record PageSource(Stream Html, Markup Markup, WebArchive? Archive)
{
    /// <summary>Null where the file is no web page.</summary>
    public static PageSource? Of(Stream stream, string name, string? encoding)
    {
        if (WebArchive.Read(stream, name) is { } archive)
        {
            var html = new MemoryStream(archive.Html);
            var unpacked = archive.Charset == "" ? Markup.Of(html, name, encoding) : null;
            return new(
                html,
                unpacked ?? new(Markup.Html, TextEncoding.OfMarkup(html, name, encoding, archive.Charset)),
                archive
            );
        }
        if (Markup.Of(stream, name, encoding) is not { Format: Markup.Html } markup)
            return null;
        return stream.Length <= HtmlBook.MostMegabytes << 20
            ? new(stream, markup, null)
            : throw TableFile.Refuse("page-too-large", name, HtmlBook.MostMegabytes);
    }

    public string Text()
    {
        using var reader = Markup.Open(Html);
        return reader.ReadToEnd();
    }
}
