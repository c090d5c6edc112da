using System.Text.Json.Nodes;
using static Otsenka.Cli.Tests.Rates.Answers;

namespace Otsenka.Cli.Tests.Rates;

public sealed class RateFileTests : IDisposable
{
    private const string Sheet =
        "nominal;data;curs;cdx\n1;29.12.2023;12,5;Китайский юань\n10;13.03.2021;113;Китайский юань\n";
    private readonly Scratch scratch = new();

    public RateFileTests()
    {
        scratch.Write("ru.xml", InCodePage(RussianDay));
        scratch.Write("resaved.txt", RussianDay);
        scratch.Write("error.xml", RussianError);
        scratch.Write("cut.xml", RussianDay[..300]);
        scratch.Write("zero.xml", RussianDay.Replace("<Nominal>100", "<Nominal>0"));
        scratch.Write("bare.xml", RussianDay.Replace("<Nominal>100</Nominal>", ""));
        scratch.Write(
            "eur.xml",
            RussianRange("R01239", ("31.12.2025", 1, "90,0"), ("13.01.2026", 1, "92,0"), ("14.03.2026", 1, "96,15"))
        );
        scratch.Write("usd.xml", RussianRange("R01235", ("14.03.2026", 1, "81,0")));
        scratch.Write("byr.xml", RussianRange("R01090B", ("30.06.2016", 10000, "32,0"), ("01.07.2016", 1, "32,1")));
        scratch.Write("odd.xml", RussianRange("R09999", ("14.03.2026", 10, "5,0")));
        scratch.Write("by.json", BelarusianDay);
        scratch.Write("old.json", BelarusianDay.Replace("2026", "2015").Replace(":100", ":1").Replace("3.6500", "240"));
        scratch.Write("first.json", BelarusianDay.Replace("2026-03-14", "2016-07-01"));
        scratch.Write("range.json", BelarusianRange);
        scratch.Write("none.json", "[]");
        scratch.Write("kz.xml", KazakhDay);
        scratch.Write("kz-none.xml", "<rates><link>www.nationalbank.kz</link><info>информации нет</info></rates>");
        scratch.Write("sheet.csv", Sheet);
        scratch.Write("offers.csv", "model,year,price,currency\nA,2020,1000,USD\nA,2021,90000,RUB\nA,2022,2000,USD\n");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("1 000 USD", "RUB", "2026-03-14", "file: ru.xml", 80_125)]
    [InlineData("1 000 USD", "RUB", "2026-03-16", "file: resaved.txt", 80_125)]
    [InlineData("1 000 000 KZT", "RUB", "2026-03-15", "file: ru.xml", 160_250)]
    [InlineData("1 000 USD", "KZT", "2026-03-14", "file: ru.xml", 500_000)]
    [InlineData("1 000 EUR", "USD", "2026-03-14", "file: [ru.xml, eur.xml]", 1_200)]
    [InlineData("1 000 EUR", "RUB", "2026-01-12", "file: eur.xml", 90_000)]
    [InlineData("1 000 EUR", "RUB", "2026-01-20", "file: eur.xml, date: 2026-01-13", 92_000)]
    [InlineData("1 000 USD", "RUB", "2026-03-14", "file: ru.xml, USD: 85", 85_000)]
    [InlineData("1 000 000 BYR", "RUB", "2016-06-30", "file: byr.xml", 3_200)]
    [InlineData("100 BYN", "RUB", "2016-07-01", "file: byr.xml", 3_210)]
    [InlineData("100 LKR", "RUB", "2026-03-14", "file: odd.xml, quoted: { R09999: LKR }", 50)]
    [InlineData("100 000 RUB", "BYN", "2026-03-14", "file: by.json", 3_650)]
    [InlineData("100 000 RUB", "BYN", "2026-03-13", "file: range.json, quoted: { 456: 100 RUB }", 3_700)]
    [InlineData("1 000 RUB", "BYR", "2015-03-14", "file: old.json", 240_000)]
    [InlineData("1 000 RUB", "BYN", "2015-03-14", "file: old.json, base: BYR, BYN: 10000", 24)]
    [InlineData("1 000 000 UZS", "KZT", "2026-03-14", "file: kz.xml", 41_000)]
    [InlineData("1 000 CNY", "RUB", "2021-03-15", "file: sheet.csv", 11_300)]
    [InlineData("100 000 RUB", "BYN", "2016-07-01", "file: first.json", 3_650)]
    public void An_amount_is_converted_at_the_rate_in_force(
        string amount,
        string currency,
        string date,
        string rates,
        double expected
    )
    {
        var result = Tool.Json("value", Case(amount, currency, date, rates));
        Assert.Equal(expected, (double)result["value"]!, 6);
        Assert.Empty(Warnings(result));
    }

    [Theory]
    [InlineData("1 USD", "RUB", "2026-03-17", "file: ru.xml", "rate-stale")]
    [InlineData("1 EUR", "RUB", "2026-02-10", "file: eur.xml", "rate-stale")]
    [InlineData("1 RUB", "BYN", "2026-03-15", "file: by.json", "rate-stale")]
    [InlineData("1 USD", "RUB", "2026-06-30", "file: ru.xml, date: 2026-03-14", "stale-figure")]
    [InlineData("1 RUB", "BYN", "2026-03-14", "file: range.json, quoted: { 456: 1 RUB }", "rate-implausible")]
    [InlineData("1000", "RUB", "2026-03-14", "file: ru.xml", "rates-unused")]
    [InlineData("1 USD", "RUB", "2026-01-15", "file: ru.xml, date: 2026-03-14", "stale-figure")]
    public void A_doubtful_rate_is_warned_of_once(
        string amount,
        string currency,
        string date,
        string rates,
        string code
    ) => Assert.Equal([code], Warnings(Tool.Json("value", Case(amount, currency, date, rates))));

    [Theory]
    [InlineData("RUB", "2026-03-13", "file: ru.xml", "rates-start-later")]
    [InlineData("RUB", "2026-03-14", "file: eur.xml", "missing-official-rate")]
    [InlineData("RUB", "2026-03-14", "file: error.xml", "Error in parameters")]
    [InlineData("KZT", "2026-03-14", "file: kz-none.xml", "информации нет")]
    [InlineData("BYN", "2026-03-14", "file: none.json", "rates-empty")]
    [InlineData("RUB", "2026-03-14", "file: cut.xml", "rates-damaged")]
    [InlineData("RUB", "2026-03-14", "file: zero.xml", "line 4, Nominal")]
    [InlineData("RUB", "2026-03-14", "file: bare.xml", "rates-missing-field")]
    [InlineData("RUB", "2026-03-14", "file: offers.csv", "not-rates")]
    [InlineData("RUB", "2026-03-14", "file: [ru.xml, usd.xml]", "rates-disagree")]
    [InlineData("RUB", "2026-03-14", "file: [ru.xml, by.json]", "rates-of-two-banks")]
    [InlineData("KZT", "2026-03-14", "file: ru.xml, EUR: 600", "rates-in-two-bases")]
    [InlineData("BYN", "2026-03-14", "file: range.json", "rates-unscaled")]
    [InlineData("BYN", "2026-03-14", "file: range.json, quoted: { 456: RUB }", "expected-quotation")]
    [InlineData("RUB", "2026-03-14", "file: odd.xml", "rates-unnamed")]
    [InlineData("RUB", "2026-03-14", "file: odd.xml, quoted: { R09999: 1 USD }", "quotation-differs")]
    [InlineData("RUB", "2026-03-14", "file: ru.xml, quoted: { 456: 1 USD }", "quotation-idle")]
    public void No_rate_is_guessed(string currency, string date, string rates, string told)
    {
        var run = Tool.Run("value", Case("1 000 USD", currency, date, rates));
        Assert.Equal(1, run.Exit);
        Assert.Contains(told, run.Errors);
    }

    // Each expected value is the amount times the rate that the file prints, over its nominal.
    [Theory]
    [InlineData("1 000 AUD", "RUB", "2016-08-23", "cbr-daily-2016-08-23.xml", "", 48_855.7)]
    [InlineData("1 000 GBP", "RUB", "2022-03-15", "cbr-daily-2022-03.xml", "", 151_517.7)]
    [InlineData("1 000 000 KZT", "RUB", "2026-04-27", "cbr-daily-2026-04-25.xml", "", 163_172)]
    [InlineData("1 000 000 KZT", "RUB", "2026-03-04", "cbr-dynamic-kzt-2026-03.xml", "", 154_416)]
    [InlineData("1 000 000 AMD", "BYN", "2026-03-17", "nbrb-daily-2026-03-17.json", "", 7_801.4)]
    [InlineData("1 000 EUR", "BYN", "2020-03-07", "nbrb-eur-2020-03-07.json", "", 2_517.8)]
    [InlineData(
        "100 000 RUB",
        "BYN",
        "2026-03-08",
        "nbrb-dynamics-rub-2026-03.json",
        ", quoted: { 456: 100 RUB }",
        3_736.5
    )]
    [InlineData("1 000 000 UZS", "KZT", "2026-04-01", "nbk-2026-04-01.xml", "", 39_300)]
    public void The_banks_own_files_are_read(
        string amount,
        string currency,
        string date,
        string file,
        string more,
        double expected
    )
    {
        File.Copy(Needs.Data($"references/{file}"), scratch.PathOf(file));
        var result = Tool.Json("value", Case(amount, currency, date, $"file: {file}{more}"));
        Assert.Equal(expected, (double)result["value"]!, 6);
        Assert.Empty(Warnings(result));
    }

    [Fact]
    public void A_report_cites_the_bank_the_file_and_the_date_and_verifies_without_the_files()
    {
        var report = scratch.PathOf("report.html");
        Tool.Succeeds("value", Case("1 000 EUR", "USD", "2026-03-16", "file: [ru.xml, eur.xml]"), "--report", report);
        File.Delete(scratch.PathOf("ru.xml"));
        File.Delete(scratch.PathOf("eur.xml"));
        Assert.Contains("Bank of Russia, official exchange rates (file eur.xml); 2026-03-14", File.ReadAllText(report));
        Tool.Succeeds("verify", report);
    }

    [Fact]
    public void A_series_is_restated_for_one_unit_where_its_nominal_changes()
    {
        const string Indexing = """
            format: 1
            date: 2023-12-31
            currency: RUB
            steps:
              v: { method: price-index, price: 113 000, price-date: 2021-03-15, series: base, table: { file: sheet.csv }, column: curs }
            """;
        var result = Tool.Json("value", scratch.Write("case.yaml", Indexing));
        Assert.Equal(125_000, (double)result["value"]!, 6);
        Assert.Equal(["rates-per-unit"], Warnings(result));
    }

    [Fact]
    public void A_template_takes_the_rate_of_the_date_that_the_command_gives()
    {
        var template = scratch.Write("case.yaml", Converting("=asset.price", "RUB", "2026-03-14", "file: eur.xml"));
        var register = scratch.Write("register.csv", "name,price\nLathe,1000 EUR\nPress,7000 RUB\n");
        var result = scratch.PathOf("out.csv");
        Tool.Succeeds("revalue", register, "--case", template, "--as-of", "2026-01-05", "--out", result);
        Assert.Contains("90000", File.ReadAllText(result));
    }

    [Fact]
    public void A_table_of_a_case_may_have_a_file_of_rates_of_its_own()
    {
        scratch.Write("parts.csv", "name,price\nA,1000 USD\nB,1000 USD\nC,1000 USD\n");
        const string Comparing = """
            format: 1
            date: 2026-03-17
            currency: KZT
            steps:
              v: { method: adjustment-grid, comparables: { file: parts.csv, rates: { file: ru.xml } } }
            """;
        var result = Tool.Json("value", scratch.Write("case.yaml", Comparing));
        Assert.Equal(500_000, (double)result["value"]!, 6);
        Assert.Contains("rate-stale", Warnings(result));
    }

    [Fact]
    public void Listings_are_converted_by_a_file_that_is_cited()
    {
        string[] inspect =
        [
            "inspect",
            scratch.PathOf("offers.csv"),
            "--rates",
            scratch.PathOf("ru.xml"),
            "--as-of",
            "2026-03-20",
        ];
        var result = Tool.Json([.. inspect, "--currency", "KZT"]);
        Assert.Equal(90_000 / 0.16025, (double)result["median-price"]!, 3);
        Assert.Contains("Bank of Russia, official exchange rates (file ru.xml), in force from 2026-03-14", $"{result}");
        Assert.Contains("rate-stale", $"{result}");
        Assert.Contains("rates-need-currency", Tool.Run(inspect).Errors);
    }

    [Fact]
    public void A_report_cites_the_file_that_converted_its_listings()
    {
        var offers = Enumerable
            .Range(0, 24)
            .Select(i => $"{{ model: A, year: {2012 + i / 2}, price: {9000 + 700 * i + 300 * (i % 3)} USD }}");
        var text = $$"""
            format: 1
            date: 2026-03-14
            currency: RUB
            rates: { file: ru.xml }
            subject: { model: A, year: 2018 }
            steps:
              v: { method: market-model, listings: [{{string.Join(", ", offers)}}] }
            """;
        var report = scratch.PathOf("report.html");
        Assert.DoesNotContain(
            "rates-unused",
            Warnings(Tool.Json("value", scratch.Write("case.yaml", text), "--report", report))
        );
        Assert.Contains("(file ru.xml), in force from 2026-03-14", File.ReadAllText(report));
    }

    private static List<string?> Warnings(JsonNode result) =>
        [.. result["warnings"]!.AsArray().Select(warning => (string?)warning!["code"])];

    private string Case(string amount, string currency, string date, string rates) =>
        scratch.Write("case.yaml", Converting(amount, currency, date, rates));
}
