using System.Text.Json.Nodes;
using Otsenka.Archive;
using Otsenka.Archive.Offers;

namespace Otsenka.Cli.Tests.Archive;

/// <summary>What the archive keeps of an advert, and how that reaches the next case.</summary>
public sealed class OfferHistoryTests : IDisposable
{
    private const string Header = "model,date,link,price,currency\n";
    private const string March = Header + "A,2026-02-10,example.org/1,3400,USD\nB,2026-02-15,example.org/2,3100,USD";
    private const string May = Header + "A,2026-02-10,example.org/1,3000,USD\nB,2026-02-15,example.org/2,3100,USD";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_day_of_posting_dates_only_the_price_that_was_seen_first(bool isMarchFirst)
    {
        if (isMarchFirst)
            Add("march.csv", March, "--as-of", "2026-03-01");
        Add("may.csv", May, "--as-of", "2026-05-01");
        if (!isMarchFirst)
            Add("march.csv", March, "--as-of", "2026-03-01");

        Assert.Equal(["2026-02-15 3100", "2026-02-10 3400"], Offers("--as-of", "2026-04-01"));
        Assert.Equal(["2026-05-01 3000", "2026-05-01 3100"], Offers("--since", "2026-04-15"));
        Assert.Equal(2, Offers("--since", "2026-03-01", "--as-of", "2026-04-01").Length);
        Assert.Empty(Offers("--since", "2026-03-02", "--as-of", "2026-04-01"));

        Run("remove", "offers", "march.csv");
        Assert.Equal(["2026-02-15 3100", "2026-02-10 3000"], Offers());
    }

    [Theory]
    [InlineData(March, May)]
    [InlineData(May, March)]
    public void Two_prices_of_one_day_are_told_of_and_the_lower_stands(string first, string second)
    {
        Add("1.csv", first);
        Assert.Equal(["prices-of-one-day"], Codes(Add("2.csv", second)));
        Assert.Equal(["2026-02-15 3100", "2026-02-10 3000"], Offers());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void No_order_of_adding_changes_any_history(int seed)
    {
        var random = new Random(seed);
        var start = new DateOnly(2026, 1, 1);
        (string Path, DateOnly? Day)[] files = [.. Enumerable.Range(0, 6).Select(Download)];

        var expected = Contents(0);
        Assert.True(expected.Count > 30);
        for (var order = 1; order <= 6; order++)
        {
            random.Shuffle(files);
            Assert.Equal(expected, Contents(order));
        }

        (string, DateOnly?) Download(int number)
        {
            var rows = Enumerable
                .Range(1, 8)
                .Where(_ => random.Next(4) > 0)
                .Select(advert =>
                    $"{Any("Passat", "Пассат")},{start.AddDays(10 * random.Next(3)):O},{Any("", "https://www.")}example.org/{advert},"
                    + $"{Any("900", "1000", "1100")},USD,{Any("", "Dealer")},{Any("", "", "yes")}"
                );
            var text = string.Join('\n', rows.Prepend("model,date,link,price,currency,source,withdrawn"));
            return (scratch.Write($"{number}.csv", text), number < 2 ? null : start.AddDays(10 * random.Next(2, 5)));
        }

        string Any(params string[] choices) => choices[random.Next(choices.Length)];

        List<string> Contents(int order)
        {
            using var archive = ArchiveFile.Open(scratch.PathOf($"{order}.db"));
            foreach (var (path, day) in files)
                archive.Add([path], new() { AsOf = day });
            var store = new OfferStore(archive);
            var histories = Enumerable.Range(1, 8).SelectMany(advert => store.History($"example.org/{advert}"));
            var states = Enumerable
                .Range(0, 5)
                .SelectMany(step => store.Find(new() { AsOf = start.AddDays(10 * step) }).OrderBy(offer => offer.Link));
            return
            [
                .. histories
                    .Concat(states)
                    .Select(offer =>
                        $"{offer.Link} {offer.Name} {offer.Date} {offer.Seen} {offer.Price} {offer.IsWithdrawn} {offer.Source}"
                    ),
            ];
        }
    }

    [Theory]
    [InlineData("out.csv", "en")]
    [InlineData("out.xlsx", "ru")]
    public void A_sold_offer_keeps_its_mark_and_a_case_is_warned_of_it(string file, string language)
    {
        Add("live.html", Page("InStock"), "--as-of", "2026-03-01");
        Assert.Equal(1, (int)Add("sold.html", Page("SoldOut"), "--as-of", "2026-03-05")["changed"]!);
        Assert.False((bool)Run("offers", "--as-of", "2026-03-04")["offers"]![0]!["withdrawn"]!);
        Assert.True((bool)Run("offers")["offers"]![0]!["withdrawn"]!);

        Run("offers", "--out", scratch.PathOf(file), "--lang", language);
        Assert.Contains("offers-withdrawn", Codes(Tool.Json("value", Grid($"{{ file: {file} }}"))));
        Assert.Contains("offers-withdrawn", Codes(Tool.Json("value", Grid("{ file: sold.html }"))));
        Assert.DoesNotContain("offers-withdrawn", Codes(Tool.Json("value", Grid("{ file: live.html }"))));

        File.Delete(scratch.PathOf("a.db"));
        Run("add", Grid($"{{ file: {file} }}"));
        Assert.True((bool)Run("offers")["offers"]![0]!["withdrawn"]!);

        static string Page(string availability) =>
            $$$"""
                <!doctype html><html><head><script type="application/ld+json">{"@type":"Vehicle","name":"Truck",
                "offers":{"@type":"Offer","price":2500,"priceCurrency":"RUB","url":"https://example.org/3",
                "availability":"https://schema.org/{{{availability}}}"}}</script></head></html>
                """;
    }

    [Theory]
    [InlineData("withdrawn: yes", true)]
    [InlineData("withdrawn: no", false)]
    [InlineData("withdrawn: yes, exclude: sold", false)]
    public void A_sold_offer_that_is_written_in_the_case_is_warned_of_too(string keys, bool isWarned) =>
        Assert.Equal(
            isWarned,
            Codes(Tool.Json("value", Grid($"[{{ price: 1000 }}, {{ price: 1100, {keys} }}]")))
                .Contains("offers-withdrawn")
        );

    // Without VAT: 1100 / 1.1, 3300 / 1.1 and 2440 / 1.22, whose mean is 2000.
    [Theory]
    [InlineData("out.csv", "en")]
    [InlineData("out.csv", "ru")]
    [InlineData("out.xlsx", "ru")]
    public void An_offer_keeps_its_own_rate_of_vat(string file, string language)
    {
        Run("add", Grid("[{ name: Кран, price: 1100 с НДС 10%, date: 2026-03-01 }]"));
        Add("a.csv", "model;price\nB;3300 в т.ч. НДС 10%\nC;2440 с НДС", "--as-of", "2026-03-01", "--currency", "RUB");
        Run("offers", "--out", scratch.PathOf(file), "--lang", language);
        Assert.Equal(2000, (double)Tool.Json("value", Grid($"{{ file: {file} }}"))["value"]!, 1e-6);
    }

    [Fact]
    public void A_comparable_keeps_its_own_source_and_the_case_does_not_pass_for_one()
    {
        const string Comparables = """
            [{ name: Кран 1, price: 1000, date: 2026-03-04 }, { name: Кран 2, price: 1100, date: 2026-03-03, source: Дилер },
                  { name: Кран 3, price: { value: 15 USD с НДС, source: Письмо, date: 2026-03-02 } },
                  { name: Кран 4, price: 1200, date: 2026-03-01, link: "https://example.org/4" }]
            """;
        Run("add", Grid(Comparables));
        Assert.Equal(["", "Дилер", "Письмо", "example.org"], Sources());

        Add("a.csv", "name,price,currency,date,source\nКран 1,1000,RUB,2026-03-04,Завод");
        Assert.Equal(["Завод", "Дилер", "Письмо", "example.org"], Sources());

        IEnumerable<string> Sources() => Run("offers")["offers"]!.AsArray().Select(offer => $"{offer!["source"]}");
    }

    [Fact]
    public void A_report_calls_an_unnamed_offer_by_its_model_and_prints_that_as_typed()
    {
        var report = scratch.PathOf("report.html");
        var path = Grid("[{ name: Самосвал, price: 1000, model: 65115 }, { price: 1100, make: МАЗ, model: 65011 }]");
        Tool.Succeeds("value", path, "--report", report, "--lang", "ru");
        var text = System.Net.WebUtility.HtmlDecode(File.ReadAllText(report));
        Assert.Contains("МАЗ 65011", text);
        Assert.DoesNotContain("Аналог 2", text);
        Assert.DoesNotMatch(@"65\s(115|011)", text);
    }

    private static IEnumerable<string> Codes(JsonNode result) =>
        result["warnings"]!.AsArray().Select(warning => $"{warning!["code"]}");

    private string Grid(string comparables) =>
        scratch.Write(
            "case.yaml",
            $$"""
            format: 1
            date: 2026-04-01
            currency: RUB
            rates: { USD: 80 }
            assignment: { vat: 22%, vat-included: no }
            subject: { make: КАМАЗ, model: "65115" }
            steps:
              market:
                method: adjustment-grid
                adjustments: [{ bargaining: 0% }]
                comparables: {{comparables}}
            """
        );

    private JsonNode Run(params string[] arguments) =>
        Tool.Json(["archive", .. arguments, "--archive", scratch.PathOf("a.db")]);

    private JsonNode Add(string name, string text, params string[] options) =>
        Run(["add", scratch.Write(name, text), .. options]);

    private string[] Offers(params string[] options) =>
        [.. Run(["offers", .. options])["offers"]!.AsArray().Select(offer => $"{offer!["date"]} {offer["price"]}")];
}
