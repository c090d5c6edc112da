using Otsenka.Cases;
using Otsenka.Files.Cases;

namespace Otsenka.Tests.Methods.Cost;

public class PriceIndexTests
{
    private const string Id = "price-index";
    private const string Observed = "price: 40000, months: 9, observed: { earlier: 60000, later: 67000, months: 4 }";
    private const string Bought = "price: 1000, price-date: 2018-03-10";

    // Kovalev, 4.1.
    [Theory]
    [InlineData("simple", 1.029167, 1.2625, 50_500)]
    [InlineData("compound", 1.027971, 1.281823, 51_272.91)]
    public void Growth_seen_over_four_months_is_carried_over_nine(
        string growth,
        double monthly,
        double index,
        double value
    ) =>
        Step.Run(Id, $"{Observed}, growth: {growth}")
            .Gives("monthly-index", monthly, 5e-7)
            .Gives("index", index, 5e-7)
            .Gives(value)
            .Warns("beyond-observed");

    // Kovalev, 4.1, exercises 5 and 6; 7.1; 7.4.
    [Theory]
    [InlineData("price: 200000, observed: { earlier: 150000, later: 170000 }", 226_666.67)]
    [InlineData("price: 120000, observed: { earlier: 160500, later: 260000 }", 194_392.52)]
    [InlineData("price: 39300, index: 5.1, redenomination: 1000", 200.43)]
    [InlineData("price: 400000, index: 31800%", 127_200_000)]
    public void An_index_for_the_whole_period_multiplies_the_price(string inputs, double value) =>
        Step.Run(Id, $"{inputs}, price-date: 1996-01-01").Gives(value).Warns();

    [Fact]
    public void Months_are_counted_from_the_date_of_the_evidence() =>
        Step.Run(Id, "price: { value: 1000, date: 2019-01-01 }, monthly-index: 1.01, growth: compound")
            .Gives("months", 12)
            .Gives(1126.83);

    [Theory]
    [InlineData("base", "2017: 80, 2018: 100, 2019: 110, 2020: 132")]
    [InlineData("chain", "2017: 1.5, 2018: 1.25, 2019: 1.1, 2020: 1.2")]
    [InlineData("chain-percent", "2017: 150, 2018: 125, 2019: 110, 2020: 120")]
    [InlineData("to-date", "2017: 1.65, 2018: 1.32, 2019: 1.2")]
    public void Every_kind_of_table_gives_the_same_index(string series, string cells) =>
        Step.Run(Id, $"{Bought}, code: 28.41, series: {series}, table: [{{ code: 28, {cells} }}]").Gives(1320).Warns();

    [Fact]
    public void Dates_of_one_period_need_no_links()
    {
        var step = Step.Run(
            Id,
            "price: 1000, price-date: 2020-01-01, series: chain, table: [{ 2019: 1.1, 2020: 1.2 }]"
        );
        Assert.Contains(step.Gives(1000).Sheet.Exhibits.OfType<Otsenka.Figures.Note>(), note =>
            $"{note.Text}".EndsWith("so the index is 1.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Both_dates_are_read_from_one_series() =>
        Step.Run(
                Id,
                $$"""
                {{Bought}}, code: 28.41, series: base,
                table: [{ code: 28, 2018: 100, 2019: 110, 2020: 120 }, { code: 28.41, 2019: 1, 2020: 5 }]
                """
            )
            .Gives(1200);

    // 1000 × 1.03 × 1.1
    [Theory]
    [InlineData(
        "Период;Группа;Индекс цен, %\nянв.24;28,41;101,0\nфев.24;28,41;102,0\nмар.24;28,41;103,0\nапр.24;28,41;110"
    )]
    [InlineData("Код;Январь 2024;Февраль 2024;Март 2024;Апрель 2024\n28.41;101;102;103;110\n28.4;101;101;101;101")]
    [InlineData("Шифр группы;01.02.2024;01.03.2024;01.04.2024\n28.41;102;103;110\n28.4;101;101;101")]
    [InlineData("Дата;ОКПД2;Индекс\n01.02.2024;28.41;102,0\n01.03.2024;28.41;103,0\n01.04.2024;28.41;110,0")]
    public void Reads_monthly_tables_as_spreadsheets_save_them(string csv) =>
        FromFile(csv, "chain-percent").Gives(1133).Warns();

    [Fact]
    public void Dotted_codes_do_not_turn_an_index_into_thousands() =>
        Step.Refuses("mark-from-other-columns", () =>
            FromFile("Дата;ОКПД2;Индекс\n01.02.2024;28.41;1,133\n01.03.2024;28.41;1,100", "to-date")
        );

    [Theory]
    [InlineData("index-stale", $"{Bought}, series: base, table: [{{ 2017: 1, 2018: 1.01 }}]")]
    [InlineData("link-missing", $"{Bought}, series: chain, table: [{{ 2017: 1.1, 2018: 1.1, 2020: 1.1 }}]")]
    [InlineData("monthly-index-unusual", $"{Bought}, monthly-index: 0.7, growth: compound")]
    public void Warns_of_a_doubtful_index(string code, string inputs) => Step.Run(Id, inputs).Warns(code);

    [Theory]
    [InlineData("one-index-needed", Bought)]
    [InlineData("one-index-needed", $"{Observed}, index: 2")]
    [InlineData("price-undated", "price: 1000, index: 2")]
    [InlineData("date-and-months", $"{Bought}, months: 3, index: 2")]
    [InlineData("price-after-date", "price: 1000, price-date: 2020-01-02, index: 2")]
    [InlineData("out-of-range", $"{Bought}, index: 0")]
    [InlineData("growth-needed", Observed)]
    [InlineData("index-not-positive", "price: 1000, months: 20, monthly-index: 0.9, growth: simple")]
    [InlineData("weights-not-whole", $"{Bought}, elements: [{{ share: 50%, index: 2 }}]")]
    [InlineData("series-needed", $"{Bought}, table: [{{ 2018: 1 }}]")]
    [InlineData("table-undated", $"{Bought}, series: base, table: [{{ index: 2 }}]")]
    [InlineData("cell-not-positive", $"{Bought}, series: base, table: [{{ 2018: 0, 2020: 1 }}]")]
    [InlineData("link-in-other-unit", $"{Bought}, series: chain, table: [{{ 2018: 104, 2019: 105 }}]")]
    [InlineData("link-in-other-unit", $"{Bought}, series: chain-percent, table: [{{ 2018: 4, 2019: 5 }}]")]
    public void Refuses_an_index_that_has_no_meaning(string code, string inputs) => Step.Refuses(code, Id, inputs);

    private static StepResult FromFile(string csv, string series)
    {
        using var scratch = new Scratch();
        scratch.Write("indices.csv", csv);
        return Step.Checked(
            CaseFile
                .Load(
                    scratch.Write(
                        "case.yaml",
                        $$"""
                        format: 1
                        date: 2024-04-15
                        currency: RUB
                        steps:
                          cost: { method: {{Id}}, price: 1000, price-date: 2024-02-10, code: 28.41.1, series: {{series}}, table: { file: indices.csv } }
                        """
                    )
                )
                .Run()
        ).Steps[0];
    }
}
