using System.Net;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Otsenka.Cases;
using Otsenka.Wording;

namespace Otsenka.Web.Tests.Server;

public class HelpTests : Served
{
    [Theory]
    [InlineData("help/method/effective-age?lang=ru", "ru")]
    [InlineData("help/method/effective-age", "en")]
    public async Task A_method_s_page_opens_in_the_user_s_language(string address, string code)
    {
        var page = await Open(new(Address, address));

        var language = code == "ru" ? Language.Russian : Language.English;
        Assert.Equal(code, page.DocumentElement.GetAttribute("lang"));
        Assert.Equal(Catalogue.Get("effective-age").Title.In(language), page.QuerySelector("h1")!.TextContent);
    }

    [Fact]
    public async Task The_whole_manual_is_served_and_its_links_anchors_and_pictures_are_there()
    {
        var pages = new Dictionary<string, IHtmlDocument>();
        foreach (var page in ManualPage.All.Where(page => page.Name != "CONTRIBUTING.md"))
        {
            var address = new Uri(Address, $"help/{page.Name}");
            pages[address.AbsolutePath] = await Open(address);
        }

        using var client = new HttpClient();
        foreach (var (path, page) in pages)
        {
            Uri Target(string? link) => new(new Uri(Address, path), link);
            var links = page.QuerySelectorAll("main a, nav a").Select(link => Target(link.GetAttribute("href")));
            foreach (var link in links.Where(Address.IsBaseOf))
            {
                if (!link.AbsolutePath.EndsWith(".md", StringComparison.Ordinal))
                {
                    var file = Repository.PathOf(link.AbsolutePath["/help/".Length..]);
                    Assert.Equal(await File.ReadAllBytesAsync(file, Stop), await client.GetByteArrayAsync(link, Stop));
                    continue;
                }
                var anchor = Uri.UnescapeDataString(link.Fragment.TrimStart('#'));
                Assert.True(pages.TryGetValue(link.AbsolutePath, out var target), path);
                Assert.True(anchor == "" || target.GetElementById(anchor) is not null, $"{path}: {anchor}");
            }
            foreach (
                var picture in page.QuerySelectorAll("main img").Select(image => Target(image.GetAttribute("src")))
            )
            {
                Assert.True(Address.IsBaseOf(picture), $"{picture} needs a network");
                using var answer = await client.GetAsync(picture, Stop);
                Assert.Equal("image/png", answer.Content.Headers.ContentType?.MediaType);
            }
        }
    }

    [Fact]
    public async Task A_link_to_what_the_program_does_not_carry_is_left_as_words()
    {
        var page = await Open(new(Address, "help/README.md"));

        Assert.Contains("MIT licence", page.Body!.TextContent, StringComparison.Ordinal);
        Assert.DoesNotContain(page.Links, link => link.TextContent == "MIT licence");
    }

    [Theory]
    [InlineData("help/method/no-such-method")]
    [InlineData("help/own.md")]
    public async Task What_is_not_in_the_manual_is_not_found(string address)
    {
        Put("own.md", "# A user's notes");
        using var client = new HttpClient();

        using var answer = await client.GetAsync(new Uri(Address, address), Stop);

        Assert.Equal(HttpStatusCode.NotFound, answer.StatusCode);
        Assert.Contains("no such page", await answer.Content.ReadAsStringAsync(Stop), StringComparison.Ordinal);
    }

    private static async Task<IHtmlDocument> Open(Uri address)
    {
        using var client = new HttpClient();
        return new HtmlParser().ParseDocument(await client.GetStringAsync(address, Stop));
    }
}
