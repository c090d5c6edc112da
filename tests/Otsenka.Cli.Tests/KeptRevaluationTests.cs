using System.Text.Json.Nodes;
using Otsenka.Files.Tables;
using Otsenka.Registers.Corrections;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests;

/// <summary>The registers and the indices are invented.</summary>
public sealed class KeptRevaluationTests : IDisposable
{
    private const string Header = "№ п/п;Наименование;Инв. №;Код;Дата ввода;Первоначальная стоимость;Срок";
    private const string Lathe = "Станок;A-1;28.41;31.12.2020;1000;10";
    private const string Crane = "Кран;A-2;28.22;31.12.2020;2000;20";

    // A year is 365 days. The lathe's index is 1.1⁴ and the crane's 1.2⁴.
    private const double Age = 1461 / 365.0;
    private const double LatheValue = 1000 * 1.4641 * (1 - Age / 10);
    private const double CraneValue = 2000 * 2.0736 * (1 - Age / 20);

    private const string Scrapped = """
        corrections:
          - { asset: { Инв. №: A-2, Наименование: Кран }, value: 50, currency: RUB, date: 2024-12-31, reason: Лом }
        """;

    private readonly Scratch scratch = new();

    public KeptRevaluationTests()
    {
        scratch.Write(
            "indices.csv",
            "Код;2020;2021;2022;2023;2024\n28.41;110;110;110;110;110\n28.22;120;120;120;120;120"
        );
        scratch.Write("lives.csv", "Код;Срок службы\n28.4;10\n28.2;20");
        scratch.Write("register.csv", Register(Lathe, Crane));
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("{ by: column, column: Срок }", LatheValue + CraneValue)]
    [InlineData("{ by: group, group-column: Наименование, groups: { станок: 10, Кран: 20 } }", LatheValue + CraneValue)]
    [InlineData("{ by: group, group-column: Наименование, groups: { Станок: 10 } }", LatheValue)]
    [InlineData("{ by: table, table: { file: lives.csv }, code-column: Код }", LatheValue + CraneValue)]
    [InlineData("{ years: 10 }", LatheValue + 2000 * 2.0736 * (1 - Age / 10))]
    public void Values_by_indices_with_lives_from_any_source(string life, double total) =>
        Assert.Equal(total, (double)Run(Kept(life: life))["value"]!, 6);

    [Fact]
    public void A_given_value_follows_its_asset_into_the_totals_the_register_and_the_report()
    {
        scratch.Write("register.csv", Register(Crane.Replace("2000", "2500"), Crane.Replace("A-2", "A-3"), Lathe));

        var totals = Run(Kept(Scrapped), "--report", scratch.PathOf("report.html"));

        Assert.Equal(50 + CraneValue + LatheValue, (double)totals["value"]!, 6);
        Assert.Equal(1.25 * CraneValue, (double)totals["corrections"]![0]!["calculated"]!, 6);
        Assert.Contains("Reason: Лом.", File.ReadAllLines(scratch.PathOf("out.csv"))[1]);
        Assert.Contains("Лом", File.ReadAllText(scratch.PathOf("report.html")));
    }

    [Theory]
    [InlineData("correction-lost", "A-2", "A-9")]
    [InlineData("correction-lost", "Наименование: Кран", "Наименование: Пресс")]
    [InlineData("correction-lost", "Инв. №", "Номер")]
    [InlineData("correction-ambiguous", "Инв. №: A-2, Наименование: Кран", "Дата ввода: 31.12.2020")]
    [InlineData("correction-other-currency", "RUB", "USD")]
    [InlineData("correction-needs-market", "value: 50, currency: RUB, date: 2024-12-31", "name: Кран КС")]
    public void A_correction_that_does_not_fit_is_told_and_changes_nothing(string code, string old, string changed)
    {
        var totals = Run(Kept(Scrapped.Replace(old, changed)));

        Assert.Equal(LatheValue + CraneValue, (double)totals["value"]!, 6);
        Assert.Contains(code, totals["warnings"]!.AsArray().Select(warning => (string?)warning!["code"]));
    }

    [Theory, InlineData("2023"), InlineData("2025")]
    public void A_value_of_another_date_is_noted(string year) =>
        Assert.Equal(1, (int)Run(Kept(Scrapped.Replace("2024", year)))["notes"]!["correction-of-other-date"]!);

    [Fact]
    public void Of_two_corrections_of_one_asset_the_first_holds_and_the_second_is_told()
    {
        const string Second =
            "  - { asset: { Инв. №: A-2 }, value: 70, currency: RUB, date: 2024-12-31, reason: Торг }";

        var totals = Run(Kept($"{Scrapped}\n{Second}"));

        Assert.Equal(LatheValue + 50, (double)totals["value"]!, 6);
        Assert.Contains("correction-repeated", totals["warnings"]!.AsArray().Select(each => (string?)each!["code"]));
    }

    [Theory]
    [InlineData("functional: 0", "functional: 10%", 0.9 * (LatheValue + CraneValue))]
    [InlineData("external: 0", "external: 25%", 0.75 * (LatheValue + CraneValue))]
    [InlineData("external: 0", "external: 0\n  ceiling: 30%", 1000 * 1.4641 * 0.7 + CraneValue)]
    public void Obsolescence_and_a_ceiling_on_wear_reach_every_row(string old, string changed, double total) =>
        Assert.Equal(total, (double)Run(Kept().Replace(old, changed))["value"]!, 6);

    [Fact]
    public void A_cost_is_indexed_from_its_own_date_and_worn_from_the_date_in_service()
    {
        scratch.Write("register.csv", $"{Header};Дата переоценки\n1;{Lathe};31.12.2022");
        var kept = Kept().Replace("external: 0", "external: 0\n  cost-date-column: Дата переоценки");

        Assert.Equal(1000 * 1.21 * (1 - Age / 10), (double)Run(kept)["value"]!, 6);
    }

    [Fact]
    public void A_row_without_a_number_is_known_by_its_cells_and_not_by_its_position()
    {
        const string Unnumbered = "№;Наименование;Год выпуска\n";
        var before = TableFile.Read(
            scratch.Write("a.csv", $"{Unnumbered}1;Стол;2020\n2;Стол;2021\n3;Стул;2020\n4;Стул;2020")
        );
        var after = TableFile.Read(scratch.Write("b.csv", $"{Unnumbered}1;Стул;2020\n2;Стол;2020\n3;Стол;2021"));

        Assert.Equal([2], AssetMark.Find(after, [AssetMark.Of(before, 1)]).Single());
        Assert.Equal("correction-of-twin", Assert.Throws<RefusalException>(() => AssetMark.Of(before, 2)).Notice.Code);
    }

    [Fact]
    public void Against_a_market_it_gives_what_the_options_give()
    {
        var register = Repository.PathOf("examples/simulated-register.csv");
        var listings = Repository.PathOf("examples/simulated-listings.csv");
        var kept = $$"""
            revaluation-format: 1
            date: 2026-06-30
            register: { file: '{{register}}' }
            by: listings
            market: { listings: [{ file: '{{listings}}' }], bargaining: 5%, confidence: 90%, index: +18% }
            """;
        string[] options = ["--as-of", "2026-06-30", "--bargaining", "5%", "--confidence", "90%", "--index", "1.18"];

        Run(kept);
        Tool.Json(["revalue", register, "--market", listings, "--out", scratch.PathOf("same.csv"), .. options]);

        Assert.Equal(File.ReadAllText(scratch.PathOf("same.csv")), File.ReadAllText(scratch.PathOf("out.csv")));
    }

    [Theory]
    [InlineData("newer-format", "revaluation-format: 1", "revaluation-format: 2")]
    [InlineData("not-a-revaluation", "revaluation-format", "format")]
    [InlineData("unknown-key", "external", "externl")]
    [InlineData("no-such-column", "code-column: Код", "code-column: Шифр")]
    [InlineData("correction-needs-reason", ", reason: Лом", "")]
    [InlineData("correction-amount", "value: 50", "value: 50 USD")]
    [InlineData("correction-amount", "value: 50", "value: -50")]
    public void Refuses_a_faulty_file(string code, string old, string changed) =>
        Refuses(code, Arguments(Kept(Scrapped).Replace(old, changed)));

    [Fact]
    public void Refuses_an_option_that_the_file_settles() =>
        Refuses("not-with-kept", Arguments(Kept(), "--as-of", "2025-01-01"));

    private static void Refuses(string code, string[] arguments)
    {
        var run = Tool.Run(arguments);
        Assert.Equal(1, run.Exit);
        Assert.Contains($"[{code}]", run.Errors);
    }

    private static string Register(params string[] rows) =>
        string.Join('\n', rows.Select((row, index) => $"{index + 1};{row}").Prepend(Header));

    private static string Kept(string corrections = "", string life = "{ by: column, column: Срок }") =>
        $$"""
            revaluation-format: 1
            date: 2024-12-31
            register: { file: register.csv }
            by: indices
            indices:
              currency: RUB
              cost-column: Первоначальная стоимость
              in-service-column: Дата ввода
              table: { file: indices.csv }
              series: chain-percent
              code-column: Код
              life: {{life}}
              functional: 0
              external: 0
            {{corrections}}
            """;

    private string[] Arguments(string kept, params string[] options) =>
        ["revalue", scratch.Write("kept.yaml", kept), "--out", scratch.PathOf("out.csv"), .. options];

    private JsonNode Run(string kept, params string[] options) => Tool.Json(Arguments(kept, options));
}
