using System.Globalization;
using System.Xml.Linq;
using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Word;

/// <summary>The contents of a finished body: our headings and the firm's, with the numbers that Word gives them.</summary>
internal sealed class TableOfContents(Stationery stationery)
{
    private const string PlaceName = "contents";
    private readonly Dictionary<XElement, int[]> counts = [];

    /// <summary>Keeps the place of the entries until all the headings are known.</summary>
    public static Markup Place => Of($"<{PlaceName}/>");

    public void Fill(XElement body)
    {
        var places = body.Descendants(PlaceName).ToList();
        if (places.Count == 0)
            return;
        var headings = Headings(body);
        foreach (var place in places)
        {
            var width = Pages.WidthAt(place);
            var entries = headings.Select((each, index) => Entry(each, width, index == 0, index == headings.Count - 1));
            place.ReplaceWith(Parse(Of($"{entries}")));
        }
    }

    // LibreOffice fills in page references by itself, but not inside a contents field. So only Word is shown that
    // field.
    private static Markup ForWord(Markup runs) =>
        Of(
            $"""
            <mc:AlternateContent xmlns:mc="{Office.Parts.Schemas}/markup-compatibility/2006"
             xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">
            <mc:Choice Requires="w15">{runs}</mc:Choice><mc:Fallback/></mc:AlternateContent>
            """
        );

    private static string Numeral(int number, string? format)
    {
        var numerals = format switch
        {
            "upperRoman" => "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX",
            "upperLetter" => "A B C D E F G H I J K L M N O P Q R S T U V W X Y Z",
            "russianUpper" => "А Б В Г Д Е Ж З И К Л М Н О П Р С Т У Ф Х Ц Ч Ш Щ",
            _ => null,
        };
        return numerals?.Split(' ').ElementAtOrDefault(number - 1) ?? number.ToString(CultureInfo.InvariantCulture);
    }

    private List<Heading> Headings(XElement body)
    {
        string?[] styles = [stationery["Heading1"], stationery["Heading2"], stationery["Heading3"]];
        List<Heading> headings = [];
        foreach (var paragraph in body.Descendants(W + "p").Where(IsShown).ToList())
        {
            var number = Count(paragraph);
            var level = Array.IndexOf(styles, StyleOf(paragraph)) + 1;
            if (level == 0 || string.IsNullOrWhiteSpace(WordsOf(paragraph)))
                continue;
            var anchor = stationery.Ids.Next("_Toc9000");
            var bookmark = stationery.Ids.Bookmark(anchor, []);
            paragraph.Element(W + "pPr")!.AddAfterSelf(bookmark[0]);
            paragraph.Add(bookmark[^1]);
            headings.Add(new(level, WordsOf(paragraph), anchor) { Number = number });
        }
        return headings;
    }

    // Counts a paragraph in its list, and gives the number that stands before it.
    private string Count(XElement paragraph)
    {
        var (list, depth) = stationery.Lists.PlaceOf(paragraph);
        if (list is null || stationery.Lists.LevelOf(list, depth) is not { Parent: { } definition } level)
            return "";
        counts.TryAdd(definition, new int[Lists.Depths]);
        var count = counts[definition];
        count[depth]++;
        count.AsSpan(depth + 1).Clear();
        var number = level.Val("lvlText") ?? "";
        for (var above = 0; above <= depth; above++)
        {
            var rule = stationery.Lists.LevelOf(list, above);
            var start = int.TryParse(rule.Val("start"), out var stated) ? stated : 1;
            number = number.Replace(
                $"%{above + 1}",
                Numeral(start + Math.Max(0, count[above] - 1), rule.Val("numFmt"))
            );
        }
        return number;
    }

    private Markup Entry(Heading heading, int width, bool isFirst, bool isLast)
    {
        var start = isFirst ? ForWord(FieldStart("TOC \\o \"1-3\" \\h \\z")) : Empty;
        var end = isLast ? ForWord(Mark("end")) : Empty;
        return Of(
            $"""
            <w:p><w:pPr><w:pStyle w:val="{stationery[$"TOC{heading.Level}"]}"/>
            <w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{width}"/></w:tabs></w:pPr>{start}
            <w:hyperlink w:anchor="{heading.Anchor}"><w:r><w:t>{heading.Text}</w:t></w:r><w:r><w:tab/></w:r>
            {Field($"PAGEREF {heading.Anchor} \\h", " ")}</w:hyperlink>{end}</w:p>
            """
        );
    }
}
