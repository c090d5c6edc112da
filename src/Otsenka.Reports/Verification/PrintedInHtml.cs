using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Otsenka.Reports.Html;

namespace Otsenka.Reports.Verification;

/// <summary>
/// Reads a page back. Only a browser can tell what an arbitrary style or script shows, so whatever the program does
/// not write itself, and is not plainly harmless, is a doubt.
/// </summary>
internal static partial class PrintedInHtml
{
    private const int MostTags = 3_000_000;
    private static readonly HashSet<string> Inline = [.. "a b br em i span strong sub sup u var".Split(' ')];
    private static readonly HashSet<string> Known =
    [
        .. Inline,
        .. "html head meta title style body header main footer nav section div p h1 h2 h3 h4 h5 h6 hr".Split(' '),
        .. "ol ul li dl dt dd table caption colgroup col thead tbody tfoot tr th td figure figcaption img".Split(' '),
        .. "svg math mrow mn mi mo mtext msub msup mfrac msqrt".Split(' '),
    ];
    private static readonly HashSet<string> Attributes =
    [
        .. "class id lang href download rel target title alt src scope colspan rowspan start hidden".Split(' '),
        .. "charset name content http-equiv width displaystyle form mathvariant".Split(' '),
    ];
    private static readonly HashSet<string> OwnRules =
    [
        .. Rules(Document.Resource("page.css") + HtmlFragment.Styles + Document.Resource("released.css")),
    ];

    public static Printed Read(string text)
    {
        Bound(text);
        using var page = new HtmlParser().ParseDocument(text);
        var printed = new Printed(ReportFormat.Html);
        Inspect(page.DocumentElement, printed, 0);
        printed.Attachment = page.GetElementById("otsenka-case")?.GetAttribute("href")?.Split(',', 2)[^1];
        if (page.Body is { } body)
            Walk(body, printed);
        return printed;
    }

    // The parser slows down with depth, so this is judged before it starts.
    private static void Bound(string text)
    {
        Dictionary<string, int> open = new(StringComparer.OrdinalIgnoreCase);
        var depth = 0;
        var tags = 0;
        for (var tag = Tag().Match(text); tag.Success; tag = tag.NextMatch())
        {
            var name = tag.Groups["name"].Value;
            var isOpening = tag.Groups["slash"].Length == 0;
            var change = isOpening ? 1 : -Math.Min(1, open.GetValueOrDefault(name));
            if (Childless().IsMatch(name))
                change = 0;
            open[name] = open.GetValueOrDefault(name) + change;
            depth += change;
            tags++;
            if (depth > Printed.MostDepth || tags > MostTags)
                throw new InvalidDataException();
        }
    }

    private static void Inspect(IElement element, Printed printed, int depth, bool isDrawn = false)
    {
        if (depth > Printed.MostDepth)
            throw new InvalidDataException();
        var name = element.LocalName;
        var isForeign = isDrawn ? name is "script" or "foreignObject" : !Known.Contains(name);
        if (isForeign || element.GetAttribute("http-equiv")?.ToUpperInvariant() == "REFRESH")
            printed.Doubt("doubt-element", $"<{name}>");
        if (name == "style")
        {
            foreach (var rule in Rules(element.TextContent).Where(rule => !IsHarmless(rule)))
                printed.Doubt("doubt-style", rule + " }");
        }
        foreach (var attribute in element.Attributes)
        {
            var isPlain = attribute.Name switch
            {
                "style" => isDrawn || Harmless().IsMatch(attribute.Value),
                ['o', 'n', ..] or "overflow" => false,
                "transform" => isDrawn,
                var other => isDrawn || name == "svg" || Attributes.Contains(other),
            };
            if (!isPlain)
                printed.Doubt("doubt-style", $"<{name} {attribute.Name}=\"{attribute.Value}\">");
        }
        foreach (var child in element.Children)
            Inspect(child, printed, depth + 1, isDrawn || name == "svg");
    }

    private static IEnumerable<string> Rules(string sheet) =>
        sheet.Split('}').Select(Printed.Tidy).Where(rule => rule != "");

    private static bool IsHarmless(string rule) =>
        OwnRules.Contains(rule)
        || DraftMark().IsMatch(rule)
        || (
            rule.Split('{') is [var selector, var declarations]
            && !selector.Contains('@')
            && Harmless().IsMatch(declarations)
        );

    private static void Walk(IElement element, Printed printed)
    {
        if (element.HasAttribute("hidden"))
            printed.Unread.Add("unchecked-hidden");
        if (element.HasAttribute("hidden") || element.LocalName is "svg" or "style" or "script")
            return;
        if (element.LocalName == "tr")
        {
            printed.Lines.Add(PrintedLine.Row([.. element.Children.Select(Seen)]));
            return;
        }
        if (element.LocalName == "math")
        {
            printed.Lines.Add(new(default, Seen(element)) { IsEquation = true });
            return;
        }
        var blocks = element.Children.Where(child => !Inline.Contains(child.LocalName)).ToList();
        var voice = element.ClassList.Select(Printed.VoiceOf).FirstOrDefault(voice => voice != default);
        var own = element.ChildNodes.Where(node => node is not IElement child || Inline.Contains(child.LocalName));
        var line = new PrintedLine(voice, string.Concat(own.Select(Seen)));
        if (line.IsAnswer && (blocks.Count > 0 || !StandsPlainly(element)))
            printed.Doubt("doubt-beside", line.Text);
        if (element.LocalName != "nav" && (line.Text != "" || line.IsAnswer))
            printed.Lines.Add(line);
        foreach (var block in blocks)
            Walk(block, printed);
    }

    // The page's own rules shrink or hide some of its parts, such as the footer in print.
    private static bool StandsPlainly(IElement answer) =>
        answer.ParentElement?.LocalName is "main" or "body"
        && answer.Ancestors<IElement>().All(parent => parent.LocalName is "main" or "body" or "html")
        && answer.QuerySelector("[class], sub, sup") is null;

    private static string Seen(INode node) =>
        node switch
        {
            IText text => text.Data,
            IElement element when element.HasAttribute("hidden") => "",
            IElement { LocalName: "br" } => " ",
            IElement { LocalName: "mfrac" } fraction => string.Join('/', fraction.Children.Select(Seen)),
            _ => string.Concat(node.ChildNodes.Select(Seen)),
        };

    [GeneratedRegex(@"<(?<slash>/?)(?<name>[a-zA-Z][^\s/<>]{0,40})")]
    private static partial Regex Tag();

    [GeneratedRegex("^(?:meta|col|img|br|hr|p|li|line|rect|circle|path|polyline|polygon)$", RegexOptions.IgnoreCase)]
    private static partial Regex Childless();

    [GeneratedRegex(@"^@page \{ @top-right \{ content: '[\p{L} ]*';$")]
    private static partial Regex DraftMark();

    [GeneratedRegex(
        @"^(?:\s*(?:font-(?:family|weight|style)|text-align|(?:page-)?break-\w+|orphans|widows)\s*:[\w\s,""'-]*(?:;|$))*\s*$",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Harmless();
}
