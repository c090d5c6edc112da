using System.Text;
using System.Text.RegularExpressions;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>A workbook that is one text of tags: a web page, XML of Excel 2003, or flat OpenDocument.</summary>
internal sealed partial record MarkupBook(string Format, Encoding Encoding)
{
    public const string Html = "HTML";
    private const string Xml2003 = "XML 2003";
    private const string FlatOds = "ODS";
    private const int SampleLength = 1 << 14;

    /// <summary>What the start of a text shows it to be; null where it opens with no tag.</summary>
    public static MarkupBook? Of(Stream stream, string name, string? chosenEncoding)
    {
        var bytes = new byte[SampleLength];
        stream.Position = 0;
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);

        // Tags are ASCII, so this finds them in any encoding without reading the whole file.
        var start = Encoding
            .Latin1.GetString(bytes, 0, length)
            .Replace("\0", "")
            .TrimStart("ï»¿ÿþ \t\r\n".ToCharArray());
        if (!OpeningTag().IsMatch(start))
            return null;
        var format = FirstElement().Match(start).Groups["name"].Value switch
        {
            "Workbook" => Xml2003,
            "document" => FlatOds,
            _ => Html,
        };
        var declared = Declaration().Match(start).Groups["name"].Value;
        return new(format, TextEncoding.OfMarkup(stream, name, chosenEncoding, declared));
    }

    public void Read(Stream stream, Workbook book)
    {
        if (Format == Html)
        {
            if (stream.Length > HtmlBook.MostMegabytes << 20)
                throw TableFile.Refuse("page-too-large", book.Name, HtmlBook.MostMegabytes);
            using var page = Open(stream);
            HtmlBook.Read(page.ReadToEnd(), book);
        }
        else if (Format == Xml2003)
        {
            HashSet<string> hidden;
            using (var firstPass = XmlPart.Open(Open(stream)))
                hidden = Xml2003Book.Hidden(firstPass);
            using var xml = XmlPart.Open(Open(stream));
            new Xml2003Book(xml).Read(book, hidden);
        }
        else
        {
            using var xml = XmlPart.Open(Open(stream));
            OdsBook.Read(xml, book);
        }
    }

    // Sites often put an empty line before the declaration, which XML forbids.
    public StreamReader Open(Stream stream)
    {
        stream.Position = 0;
        var reader = new StreamReader(
            stream,
            Encoding,
            detectEncodingFromByteOrderMarks: false,
            1 << 16,
            leaveOpen: true
        );
        while (reader.Peek() is ' ' or '\t' or '\r' or '\n' or '\uFEFF')
            reader.Read();
        return reader;
    }

    // A header of a CSV file may stand in angle brackets too, as <TICKER> does.
    [GeneratedRegex(
        @"^<([?!]|(\w+:)?(html|head|meta|title|style|link|script|body|div|span|font|center|form|table|h[1-6]|br|p|b|Workbook|document)[\s/>])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OpeningTag();

    [GeneratedRegex(@"<(\w+:)?(?<name>\w+)")]
    private static partial Regex FirstElement();

    [GeneratedRegex("""<(\?xml|meta)[^<>]*(encoding|charset)\s*=\s*["']?(?<name>[\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();
}
