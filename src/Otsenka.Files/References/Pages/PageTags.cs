using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using Otsenka.Tables;

namespace Otsenka.Files.References.Pages;

/// <summary>
/// What a page says of itself to search engines. It is only cut into tags: nothing is run or fetched.
/// </summary>
internal sealed partial class PageTags
{
    public const int LongestText = 2000;
    private readonly Dictionary<string, string> meta = new(StringComparer.OrdinalIgnoreCase);
    private string? canonical;
    private string? savedFrom;

    public JsonLd JsonLd { get; } = new();

    public Microdata Microdata { get; } = new();

    /// <summary>The addresses that the page gives as its own, the most lasting first.</summary>
    public IEnumerable<string?> Addresses => [canonical, Meta("og:url"), savedFrom];

    public DateOnly? SavedOn { get; private set; }

    /// <summary>A quick test that spares an ordinary table a second reading.</summary>
    public static bool MayBeIn(string html) =>
        ((string[])["ld+json", "itemscope", "price:amount"]).Any(sign =>
            html.Contains(sign, StringComparison.OrdinalIgnoreCase)
        );

    public static PageTags Read(string html)
    {
        var page = new PageTags();
        using var source = new TextSource(new StringTextSource(html));
        using var tokens = new HtmlTokenizer(source, HtmlEntityProvider.Resolver);
        for (var token = tokens.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokens.Get())
        {
            if (token.Type == HtmlTokenType.StartTag)
                page.Start((HtmlTagToken)token, tokens);
            else if (token.Type == HtmlTokenType.EndTag)
                page.Microdata.End(token.Name);
            else if (token.Type == HtmlTokenType.Character)
                page.Microdata.Append(token.Data);
            else if (token.Type == HtmlTokenType.Comment)
                page.ReadComment(token.Data);
        }
        return page;
    }

    /// <summary>A text on one line, and of a length fit for a cell.</summary>
    public static string Tidy(string text) => Spelling.Excerpt(text, LongestText).Replace('\n', ' ');

    /// <summary>The product that the page's OpenGraph tags describe, if they give a price.</summary>
    public List<Thing> OpenGraph()
    {
        if (Meta("product:sale_price:amount", "product:price:amount", "og:price:amount") is not { } price)
            return [];
        var offer = new Thing();
        offer.Add("price", price);
        offer.Add("priceCurrency", Meta("product:sale_price:currency", "product:price:currency", "og:price:currency"));
        var product = new Thing();
        product.Add("name", Meta("og:title"));
        product.Add("brand", Meta("product:brand", "og:brand"));
        product.Add("offers", offer);
        return [product];
    }

    private string? Meta(params string[] names) =>
        names.Select(meta.GetValueOrDefault).FirstOrDefault(content => !string.IsNullOrEmpty(content));

    private void Start(HtmlTagToken tag, HtmlTokenizer tokens)
    {
        if (tag is { Name: "script" or "style" or "title" or "textarea", IsSelfClosing: false })
        {
            var text = RawText(tokens);
            if (tag.GetAttribute("type").Contains("ld+json", StringComparison.OrdinalIgnoreCase))
                JsonLd.Read(text);
            return;
        }
        if (tag.Name == "meta")
        {
            meta.TryAdd(tag.GetAttribute("property"), Tidy(tag.GetAttribute("content")));
            meta.TryAdd(tag.GetAttribute("name"), Tidy(tag.GetAttribute("content")));
        }
        if (tag.Name == "link" && tag.GetAttribute("rel") == "canonical")
            canonical ??= Tidy(tag.GetAttribute("href"));
        Microdata.Start(tag);
    }

    private static string RawText(HtmlTokenizer tokens)
    {
        var text = new StringBuilder();
        tokens.State = HtmlParseMode.Rawtext;
        while (tokens.Get() is { Type: HtmlTokenType.Character } token)
            text.Append(token.Data);
        tokens.State = HtmlParseMode.PCData;
        return text.ToString();
    }

    // Browsers note the address in a comment, and the SingleFile extension the date as well.
    private void ReadComment(string comment)
    {
        if (SavedFrom().Match(comment) is { Success: true } address)
            savedFrom ??= address.Groups["address"].Value;
        var day = SavedDate().Match(comment).Groups["day"].Value;
        if (DateOnly.TryParseExact(day, "MMM d yyyy", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            SavedOn ??= date;
    }

    [GeneratedRegex(@"(saved from url=\(\d+\)|SingleFile\s+url: )(?<address>\S+)")]
    private static partial Regex SavedFrom();

    [GeneratedRegex(@"saved date: \w{3} (?<day>\w{3} \d{1,2} \d{4})")]
    private static partial Regex SavedDate();
}
