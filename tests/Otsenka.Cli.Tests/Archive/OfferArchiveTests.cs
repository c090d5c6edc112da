using System.Text.Json.Nodes;
using Otsenka.Archive.Offers;
using Otsenka.Files.Tables;
using Otsenka.Tables;

namespace Otsenka.Cli.Tests.Archive;

public sealed class OfferArchiveTests : IDisposable
{
    private const string March = """
        make,model,year,mileage,price,currency,link
        Volkswagen,Passat,2016,150000,900000,RUB,https://www.example.org/offer/1?utm_source=mail
        Volkswagen,Passat CC,2017,130000,1000000,RUB,https://example.org/offer/2
        КАМАЗ,65115,2018,110000,3100000,RUB,https://example.org/offer/3
        """;

    private const string May = """
        Марка;Модель;Год выпуска;Пробег, тыс. км;Цена, тыс. руб.;Ссылка
        Фольксваген;Пассат;2016;151;850;http://m.example.org/offer/1/
        Volkswagen;Passat CC;2017;130;1000;https://example.org/offer/2#photos
        BMW;X5;2019;90;4200;https://example.org/offer/4
        """;

    private readonly Scratch scratch = new();

    private string Archive => scratch.PathOf("a.db");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_advert_is_one_record_with_its_history()
    {
        Assert.Equal((3, 0, 0), Add("march.csv", March, "--as-of", "2026-03-01"));
        Assert.Equal((1, 1, 1), Add("may.csv", May, "--as-of", "2026-05-01", "--currency", "RUB"));

        Assert.Equal([850_000, 1_000_000, 3_100_000, 4_200_000], Prices());
        Assert.Equal([900_000, 1_000_000, 3_100_000], Prices("--as-of", "2026-04-30"));
        Assert.Equal([850_000, 1_000_000, 4_200_000], Prices("--since", "2026-04-01"));
        Assert.Empty(Prices("--as-of", "2026-02-28"));
        Assert.Equal(
            ["2026-03-01 900000", "2026-05-01 850000"],
            Run("history", "example.org/offer/1")["history"]!
                .AsArray()
                .Select(seen => $"{seen!["date"]} {seen["price"]}")
        );
    }

    [Fact]
    public void An_older_file_added_later_does_not_replace_the_newer_price()
    {
        Add("may.csv", May, "--as-of", "2026-05-01", "--currency", "RUB");
        Add("march.csv", March, "--as-of", "2026-03-01");
        Assert.Equal([850_000, 1_000_000, 3_100_000, 4_200_000], Prices());
    }

    [Theory]
    [InlineData(March)]
    [InlineData("model,year,price,currency\nA,2018,100,USD\nA,2018,100,USD\nA,2018,90,USD")]
    public void Adding_a_file_twice_changes_not_a_byte(string table)
    {
        Assert.Equal((3, 0, 0), Add("a.csv", table, "--as-of", "2026-03-01"));
        var before = File.ReadAllBytes(Archive);
        Assert.Equal((0, 0, 3), Add("a.csv", table, "--as-of", "2026-03-01"));
        Assert.Equal(before, File.ReadAllBytes(Archive));
    }

    [Theory]
    [InlineData("A,2018,148350,,", "A,2018,148350,,", 1)]
    [InlineData("A,2018,150000,XTA21099012345678,", "A,2018,152000,XTA21099012345678,", 1)]
    [InlineData("A,2018,150000,,example.org/7", ",2018,150000,,example.org/7", 1)]
    [InlineData("A,2018,150000,,", "A,2018,150000,,", 2)]
    [InlineData("A,2018,150000,XTA2109**********,", "A,2018,152000,XTA2109**********,", 2)]
    [InlineData("A,2018,150000,,example.org/7", "A,2019,150000,,example.org/7", 2)]
    [InlineData("A,2018,150000,,example.org/7", "B,2018,150000,,example.org/7", 2)]
    [InlineData("A,2018,150000,,example.org/ad?id=7", "A,2018,150000,,example.org/ad?id=8", 2)]
    [InlineData("A,2018,150000,,example.org/catalogue", "A,2018,90000,,example.org/catalogue", 2)]
    public void A_change_of_price_is_followed_only_on_sound_evidence(string first, string second, int adverts)
    {
        const string Header = "price,model,year,mileage,vin,link\n";
        Add("1.csv", $"{Header}1000,{first}", "--as-of", "2026-03-01", "--currency", "USD");
        Add("2.csv", $"{Header}900,{second}", "--as-of", "2026-05-01", "--currency", "USD");
        Assert.Equal(adverts, Prices().Length);
    }

    [Fact]
    public void Machines_that_share_a_dealer_s_page_stay_apart()
    {
        const string Page =
            "model,year,hours,price,link\nPC200,2018,4000,900,example.org/dealer/12\nPC200,2018,7000,800,example.org/dealer/12";
        Assert.Equal((2, 0, 0), Add("a.csv", Page, "--as-of", "2026-03-01", "--currency", "USD"));
        Assert.Equal((0, 0, 2), Add("a.csv", Page, "--as-of", "2026-04-01", "--currency", "USD"));
    }

    [Fact]
    public void A_new_price_under_the_old_date_of_posting_is_not_dated_back()
    {
        const string Header = "model,date,link,price,currency\nA,2026-01-15,example.org/1,";
        Add("1.csv", Header + "1000,USD", "--as-of", "2026-02-01");
        Assert.Equal((0, 1, 0), Add("2.csv", Header + "900,USD", "--as-of", "2026-05-01"));
        Assert.Equal((0, 0, 1), Add("2.csv", Header + "900,USD", "--as-of", "2026-05-01"));
        Assert.Equal([1000], Prices("--as-of", "2026-04-01"));
        Assert.Equal([900], Prices());
    }

    [Theory]
    [InlineData("пассат", 850_000, 1_000_000)]
    [InlineData("фольксваген cc", 1_000_000)]
    [InlineData("kamaz", 3_100_000)]
    [InlineData("бмв х5", 4_200_000)]
    [InlineData("bmw x3")]
    [InlineData("???")]
    [InlineData("--where модель=Пассат", 850_000)]
    [InlineData("--where make=VOLKSWAGEN --where year=2017", 1_000_000)]
    [InlineData("--where пробег=90000 --where currency=RUB", 4_200_000)]
    [InlineData("--years 2017-2018", 1_000_000, 3_100_000)]
    public void Offers_are_found_in_either_alphabet(string asked, params int[] prices)
    {
        Add("march.csv", March, "--as-of", "2026-03-01");
        Add("may.csv", May, "--as-of", "2026-05-01", "--currency", "RUB");
        Assert.Equal(prices, Prices(asked.Split(' ')));
    }

    [Theory]
    [InlineData("model,price\nA,100", "--as-of 2026-03-01", "offer-without-currency")]
    [InlineData("model,price\nA,100 руб.", "--as-of 2026-03-01", "offer-in-which-rouble")]
    [InlineData("model,price\nA,100", "--as-of 2026-03-01 --currency dollarz", "offer-in-unknown-currency")]
    [InlineData("model,price,date\nA,100,2026-01-01\nB,200,", "--currency USD", "offer-without-date")]
    [InlineData("model,year\nA,2018", "--currency USD", "no-price-column")]
    [InlineData("model,price\nA,100", "--curency USD", "unknown-option")]
    [InlineData("model,price\nA,100", "--rate USD=90", "unknown-option")]
    public void Nothing_is_assumed_and_a_refused_import_leaves_nothing(string table, string options, string code)
    {
        Add("march.csv", March, "--as-of", "2026-03-01");
        var good = scratch.Write("good.csv", "model,price,currency,date\nZ,5,USD,2026-01-01");
        var run = Tool.Run([
            "archive",
            "add",
            good,
            scratch.Write("bad.csv", table),
            .. options.Split(' '),
            "--archive",
            Archive,
        ]);
        Assert.Contains($"[{code}]", run.Errors);
        Assert.Equal(3, Prices().Length);
    }

    [Theory]
    [InlineData("en", "out.csv")]
    [InlineData("ru", "out.csv")]
    [InlineData("en", "out.xlsx")]
    [InlineData("ru", "out.xlsx")]
    public void An_export_keeps_currency_vat_units_and_text(string language, string name)
    {
        Add(
            "a.csv",
            "model;price;НДС;Мощность, кВт;Объём двигателя;Описание\nA;1200 USD;да;100;1,598;=1+1\nB;900 EUR;нет;50;2,5;x",
            "--as-of",
            "2026-03-01"
        );
        Add("b.csv", "model;price;Мощность, л.с.\nC;700 USD;136", "--as-of", "2026-02-01");
        Run("offers", "--out", scratch.PathOf(name), "--lang", language);

        var table = TableFile.Read(scratch.PathOf(name));
        var price = table[Role.Price]!;
        Assert.Equal(
            [(1200, "USD", true), (900, "EUR", false), (700, "USD", null)],
            Enumerable
                .Range(0, 3)
                .Select(row => (price.Number(row), table.CurrencyOf(price, row), table.VatOf(price, row)))
        );

        // 136 metric horsepower of 735.5 W.
        Assert.Equal("kW", table.Find("power")!.Measure);
        Assert.Equal(100.03, table.Find("power")!.Number(2), 0.01);
        Assert.Equal(1.598, table.Find("engine")!.Number(0));
        Assert.Equal(name == "out.csv" ? "'=1+1" : "=1+1", table.Find("description")!.Text(0));
        Assert.Equal(new DateOnly(2026, 2, 1), table[Role.Date]!.Date(2));
        Assert.Equal("b.csv", table.Find("source")!.Text(2));
    }

    [Fact]
    public void Removing_a_file_keeps_what_other_files_gave()
    {
        Add("march.csv", March, "--as-of", "2026-03-01");
        Add("copy.csv", March, "--as-of", "2026-03-01");
        Add("may.csv", May, "--as-of", "2026-05-01", "--currency", "RUB");

        Run("remove", "offers", "march.csv");
        Run("remove", "offers", "may.csv");
        Assert.Equal([900_000, 1_000_000, 3_100_000], Prices());
        Run("remove", "offers", "https://example.org/offer/3");
        Assert.Equal([900_000, 1_000_000], Prices());
        var holding = Assert.Single(Run("list")["holdings"]!.AsArray())!;
        Assert.Equal("copy.csv 2 2026-03-01", $"{holding["name"]} {holding["count"]} {holding["to"]}");
    }

    [Fact]
    public void A_case_that_drew_on_the_archive_runs_and_verifies_without_it()
    {
        var picture = File.ReadAllBytes(Repository.PathOf("docs/workbench.png"));
        var shot = scratch.Write("shot.png", picture);
        const string Earlier = """
            format: 1
            date: 2026-03-10
            currency: RUB
            rates: { USD: 80 }
            subject: { make: Volkswagen, model: Passat, year: 2017 }
            steps:
              market:
                method: direct-comparison
                bargaining: 10%
                comparables:
                  - { price: 900000, year: 2017, date: 2026-03-01, link: "https://example.org/1", screenshot: shot.png }
                  - { price: 12500 USD, year: 2017, date: 2026-03-02, factors: { engine: 1.1 } }
                  - { price: 1100000, year: 2017, date: 2026-03-03, source: Dealer }
                  - { price: 5, year: 2017, exclude: a misprint }
            """;
        Assert.Equal((3, 0, 0), Add("earlier.yaml", Earlier));
        Assert.Equal([12_500, 900_000, 1_100_000], Prices("пассат"));
        File.Delete(shot);

        Run("offers", "пассат", "--as-of", "2026-04-01", "--out", scratch.PathOf("job/offers.xlsx"), "--lang", "ru");
        File.Delete(Archive);
        var later = scratch.Write(
            "job/case.yaml",
            """
            format: 1
            date: 2026-04-01
            currency: RUB
            rates: { USD: 80 }
            subject: { make: Volkswagen, model: Passat, year: 2017 }
            steps:
              market: { method: direct-comparison, bargaining: 0%, comparables: { file: offers.xlsx } }
            """
        );
        var report = scratch.PathOf("report.html");
        Assert.Equal(1_000_000, (double)Tool.Json("value", later, "--report", report)["value"]!, 1e-6);
        Assert.Contains(Convert.ToBase64String(picture), File.ReadAllText(report).Replace("&#x2B;", "+"));
        Directory.Delete(scratch.PathOf("job"), recursive: true);
        Tool.Succeeds("verify", report);
        Assert.False(File.Exists(Archive));
    }

    [Fact]
    public void A_lost_screenshot_is_told_of_and_can_be_added_later()
    {
        const string Table = "model,price,currency,date,screenshot\nA,100,USD,2026-01-01,a.png";
        var warning = Assert.Single(Run("add", scratch.Write("a.csv", Table))["warnings"]!.AsArray())!;
        Assert.Equal("picture-not-kept", (string?)warning["code"]);

        scratch.Write("a.png", [1, 2, 3]);
        Assert.Equal((0, 1, 0), Add("a.csv", Table));
        Run("offers", "--out", scratch.PathOf("out.csv"));
        var copy = TableFile.Read(scratch.PathOf("out.csv")).Find("screenshot")!.Text(0);
        Assert.Equal([1, 2, 3], File.ReadAllBytes(scratch.PathOf(copy)));
    }

    [Fact]
    public void Fingerprints_are_those_that_archives_already_hold()
    {
        // The first eight bytes, least significant first, of the SHA-256 of "link example.org/offer/1?#".
        Assert.Equal(-8423842977048555049, Identity.OfLink("https://www.example.org/offer/1/?utm_source=mail"));
    }

    private JsonNode Run(params string[] arguments) => Tool.Json(["archive", .. arguments, "--archive", Archive]);

    private (int New, int Changed, int Known) Add(string name, string text, params string[] options)
    {
        var added = Run(["add", scratch.Write(name, text), .. options]);
        return ((int)added["new"]!, (int)added["changed"]!, (int)added["known"]!);
    }

    private int[] Prices(params string[] options) =>
        [.. Run(["offers", .. options])["offers"]!.AsArray().Select(offer => (int)offer!["price"]!).Order()];
}
