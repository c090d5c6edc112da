using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;

namespace Otsenka.Files.References.Pages;

/// <summary>The HTML of a saved page: the file itself, or what its web archive holds.</summary>
internal sealed record PageSource(Stream Html, MarkupBook Book, WebArchive? Archive)
{
    /// <summary>Null where the file is no web page.</summary>
    public static PageSource? Of(Stream stream, string name, string? encoding)
    {
        if (WebArchive.Read(stream, name) is { } archive)
        {
            var html = new MemoryStream(archive.Html);
            var unpacked = archive.Charset == "" ? MarkupBook.Of(html, name, encoding) : null;
            return new(
                html,
                unpacked ?? new(MarkupBook.Html, TextEncoding.OfMarkup(html, name, encoding, archive.Charset)),
                archive
            );
        }
        if (MarkupBook.Of(stream, name, encoding) is not { Format: MarkupBook.Html } markup)
            return null;
        return stream.Length <= HtmlBook.MostMegabytes << 20
            ? new(stream, markup, null)
            : throw TableFile.Refuse("page-too-large", name, HtmlBook.MostMegabytes);
    }

    public string Text()
    {
        using var reader = Book.Open(Html);
        return reader.ReadToEnd();
    }
}
