using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Templates;

/// <summary>A name in double braces, in a paragraph whose runs may part it anywhere.</summary>
/// <param name="Paragraph">The paragraph that holds it.</param>
/// <param name="Start">How many letters of the paragraph stand before it.</param>
/// <param name="Typed">The braces and what is between them.</param>
/// <param name="IsAlone">Whether the paragraph has no other text.</param>
internal sealed partial record Placeholder(XElement Paragraph, int Start, string Typed, bool IsAlone)
{
    private const string SectionPrefix = "section.";

    /// <summary>The name, without the capitals and dashes that Word puts in as one types.</summary>
    public string Name => Typed[2..^2].Trim().ToLowerInvariant().Replace('–', '-').Replace('\u2011', '-');

    /// <summary>The name of the section that it asks for, if it asks for one.</summary>
    public string? Section =>
        Name.StartsWith(SectionPrefix, StringComparison.Ordinal) ? Name[SectionPrefix.Length..] : null;

    /// <summary>Whether pages of text can stand here.</summary>
    public bool HasRoom =>
        IsAlone && Paragraph.Ancestors(W + "body").Any() && !Paragraph.Ancestors(W + "txbxContent").Any();

    public static List<Placeholder> In(XElement root) =>
        [
            .. from paragraph in root.Descendants(W + "p")
            let words = WordsOf(paragraph)
            from match in Braces().Matches(words)
            select new Placeholder(paragraph, match.Index, match.Value, words.Trim() == match.Value),
        ];

    /// <summary>The words around double braces that belong to no placeholder.</summary>
    public static IEnumerable<string> UnpairedIn(XElement root) =>
        from paragraph in root.Descendants(W + "p")
        from match in Stray().Matches(Braces().Replace(WordsOf(paragraph), " "))
        select match.Value;

    /// <summary>
    /// Puts in its place what <paramref name="make"/> gives for the formatting of its first run. That moves the
    /// placeholders after it, so a paragraph is filled from its end.
    /// </summary>
    public void Replace(Func<XElement?, IEnumerable<XElement>> make)
    {
        XElement? first = null;
        var rest = "";
        var end = 0;
        foreach (var text in TextsOf(Paragraph))
        {
            var words = text.Value;
            var from = Math.Clamp(Start - end, 0, words.Length);
            var to = Math.Clamp(Start + Typed.Length - end, 0, words.Length);
            end += words.Length;
            if (from == to)
                continue;
            text.SetAttributeValue(XNamespace.Xml + "space", "preserve");
            text.Value = first is null ? words[..from] : words[to..];
            if (first is null)
                rest = words[to..];
            first ??= text;
        }

        var run = first!.Parent!;
        var format = run.Element(W + "rPr");
        var following = first.ElementsAfterSelf().ToList();
        following.Remove();
        if (rest != "" || following.Count > 0)
            run.AddAfterSelf(new XElement(W + "r", Copy(format), Words(rest), following));
        run.AddAfterSelf(make(format).ToList());
    }

    public static XElement Words(string words) =>
        new(W + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), words);

    /// <summary>Formatting to use again, without its tracked changes, whose ids must stay unique.</summary>
    public static XElement? Copy(XElement? format)
    {
        var copy = format is null ? null : new XElement(format);
        copy?.Descendants().Where(each => each.Get("author") is not null).Remove();
        return copy;
    }

    [GeneratedRegex(@"\{\{[^{}]*\}\}")]
    private static partial Regex Braces();

    [GeneratedRegex(@"\{\{\s?[^\s{}]*\}?|\{?[^\s{}]*\s?\}\}")]
    private static partial Regex Stray();
}
