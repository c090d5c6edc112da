using System.Xml.Linq;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Reports.Word;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Templates;

/// <summary>
/// Puts a valuation into a template. The placeholders are found before any is filled, so what goes in is never read as
/// one.
/// </summary>
internal sealed class TemplateFiller(Document document, Stationery stationery, WordBlocks word, Language language)
{
    private const string Blank = "__________";
    private readonly Typesetter typesetter = new(language);

    public void Fill(XElement root)
    {
        foreach (var paragraph in Placeholder.In(root).GroupBy(placeholder => placeholder.Paragraph))
        {
            foreach (var placeholder in paragraph.Reverse())
                Fill(placeholder);
        }
    }

    public void FillMargins()
    {
        foreach (var part in Margins(stationery.Part))
        {
            var root = part.Read();
            Fill(root);
            part.Holding(root);
        }
    }

    private static XElement Run(XElement? format, string line) =>
        new(W + "r", Placeholder.Copy(format), Placeholder.Words(line));

    private static XElement Break(XElement? format) => new(W + "r", Placeholder.Copy(format), new XElement(W + "br"));

    private static void Drop(Placeholder placeholder)
    {
        placeholder.Replace(_ => []);
        if (placeholder.IsAlone)
            Remove(placeholder.Paragraph);
    }

    // Each line gets a paragraph like the placeholder's, and so becomes an item where that is one.
    private static void Continue(XElement paragraph, IEnumerable<XElement[]> lines)
    {
        var page = paragraph.Element(W + "pPr")?.Element(W + "sectPr");
        var properties = Placeholder.Copy(paragraph.Element(W + "pPr"));
        properties?.Elements().Where(each => each.Name.LocalName is "sectPr" or "pageBreakBefore").Remove();
        List<XElement> added = [.. lines.Select(line => new XElement(W + "p", Placeholder.Copy(properties), line))];
        page?.Remove();
        added[^1].Element(W + "pPr")?.Add(page);
        paragraph.AddAfterSelf(added);
    }

    // A paragraph that also holds a break, a picture or a field stays, and so does the last one of a cell.
    private static void Remove(XElement paragraph)
    {
        var holdsMore = paragraph
            .Descendants()
            .Any(each => each.Name.LocalName is "sectPr" or "br" or "drawing" or "pict" or "fldChar" or "object");
        if (holdsMore || (paragraph.Parent!.Name != W + "body" && paragraph.Parent.Elements(W + "p").Count() == 1))
            return;
        var marks = paragraph
            .Descendants()
            .Where(each => each.Name.LocalName is "bookmarkStart" or "bookmarkEnd")
            .ToList();
        paragraph.ReplaceWith(marks);
    }

    // A name that means nothing is left as it was typed, for the appraiser to find.
    private void Fill(Placeholder placeholder)
    {
        if (placeholder.Section is { } name && PlaceholderValues.Sections.Contains(name) && placeholder.HasRoom)
            Insert(placeholder, name);
        else if (document.Template!.Values[placeholder.Name] is { Lines.Count: > 0 } value)
            Write(placeholder, value);
        else if (document.Template.Values[placeholder.Name] is { MayBeEmpty: true })
            Drop(placeholder);
        else if (document.Template.Values[placeholder.Name] is not null || PlaceholderValues.IsOpen(placeholder.Name))
            placeholder.Replace(format => [Run(format, Blank)]);
    }

    private void Write(Placeholder placeholder, PlaceholderValue value)
    {
        string[] lines =
        [
            .. value.Lines.SelectMany(line => line.Print(language).Split('\n', StringSplitOptions.RemoveEmptyEntries)),
        ];
        placeholder.Replace(format =>
        {
            if (!placeholder.IsAlone || lines.Length < 2)
                return lines.SelectMany(line => Marked(format, line).Prepend(Break(format))).Skip(1);
            Continue(placeholder.Paragraph, lines[1..].Select(line => Marked(format, line)));
            return Marked(format, lines[0]);
        });

        XElement[] Marked(XElement? format, string line) =>
            value.Bookmark is { } kind
                ? stationery.Ids.Bookmark(stationery.Ids.Next($"otsenka_{kind}_"), [Run(format, line)])
                : [Run(format, line)];
    }

    private void Insert(Placeholder placeholder, string name)
    {
        var paragraph = placeholder.Paragraph;
        var opensPage =
            paragraph.Element(W + "pPr")?.Element(W + "pageBreakBefore") is { } flag
            && flag.Get("val") is not ("0" or "false");
        var followsBreak = paragraph
            .Descendants()
            .TakeWhile(each => each.Name != W + "t")
            .Any(each => each.Name == W + "br");
        var blocks =
            name == NamedSections.ContentsName
                ? typesetter.Set(new Contents())
                : typesetter.Set(document.Sections.Named(name));
        stationery.Width = Pages.WidthAt(paragraph);
        stationery.Height = Pages.HeightOf(Pages.PageOf(paragraph));
        var drawn = Parse(Of($"{blocks.Select((block, index) => word.Draw(block, opensPage && index == 0))}"));
        placeholder.Replace(_ => []);
        if (followsBreak && !paragraph.Descendants(W + "sectPr").Any())
            paragraph.AddAfterSelf(drawn);
        else
            paragraph.AddBeforeSelf(drawn);
        paragraph.Element(W + "pPr")?.Elements(W + "pageBreakBefore").Remove();
        Remove(paragraph);
    }
}
