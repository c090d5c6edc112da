using System.Text;
using AngleSharp.Html.Parser.Tokens;

namespace Otsenka.Files.References.Pages;

/// <summary>Gathers the things that a page marks with <c>itemscope</c> and <c>itemprop</c>, tag by tag.</summary>
internal sealed class Microdata
{
    // Browsers also flatten what lies deeper.
    private const int MostDepth = 512;
    private readonly List<Element> open = [];
    private readonly List<Element> awaitingText = [];

    public List<Thing> Things { get; } = [];

    public void Start(HtmlTagToken tag)
    {
        if (tag.Name is "li" or "p" or "tr" or "td" or "dd" or "dt" && open.Count > 0 && open[^1].Name == tag.Name)
            End(tag.Name);
        var owner = open.Count > 0 ? open[^1].Scope : null;
        var properties = Words(tag.GetAttribute("itemprop"));
        var item = tag.Attributes.Any(attribute => attribute.Name == "itemscope") ? Item(tag) : null;
        var value = (object?)item ?? (properties.Length > 0 ? Stated(tag) : null);
        foreach (var property in properties)
            owner?.Add(property, value);
        if (tag.IsSelfClosing || IsVoid(tag.Name) || open.Count == MostDepth)
            return;
        open.Add(new(tag.Name, item ?? owner, properties));
        if (value is null && owner is not null && properties.Length > 0)
            awaitingText.Add(open[^1]);
    }

    public void Append(string text)
    {
        foreach (var element in awaitingText.Where(element => element.Text.Length < PageTags.LongestText))
            element.Text.Append(text, 0, Math.Min(text.Length, PageTags.LongestText));
    }

    /// <summary>Closes the element, and all that were left open inside it.</summary>
    public void End(string name)
    {
        var first = open.FindLastIndex(element => element.Name == name);
        while (first >= 0 && open.Count > first)
        {
            var element = open[^1];
            open.RemoveAt(open.Count - 1);
            if (!awaitingText.Remove(element))
                continue;
            foreach (var property in element.Properties)
                element.Scope!.Add(property, PageTags.Tidy(element.Text.ToString()));
        }
    }

    private Thing Item(HtmlTagToken tag)
    {
        var item = new Thing();
        foreach (var type in Words(tag.GetAttribute("itemtype")))
            item.Add("@type", type);
        Things.Add(item);
        return item;
    }

    // A name that is also a link means its text, whatever the standard says.
    private static string? Stated(HtmlTagToken tag)
    {
        var isName = tag.Name == "a" && tag.GetAttribute("itemprop") is "name" or "brand" or "model";
        string[] attributes = isName ? ["content"] : ["content", "href", "datetime", "value"];
        return attributes.Select(name => PageTags.Tidy(tag.GetAttribute(name))).FirstOrDefault(text => text != "");
    }

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsVoid(string name) =>
        name is "meta" or "link" or "img" or "br" or "hr" or "input" or "source" or "area" or "col" or "wbr";

    private sealed class Element(string name, Thing? scope, string[] properties)
    {
        public string Name => name;

        public Thing? Scope => scope;

        public string[] Properties => properties;

        public StringBuilder Text => field ??= new();
    }
}
