using Otsenka.Methods.Cost;

namespace Otsenka.Tests.Methods.Cost;

public class IndexSeriesTests
{
    private const string Id = "price-index";
    private const string Years = "series: chain-percent, table: [{ 2023: 108.4, 2024: 111.2, 2025: 106.5 }]";

    [Theory]
    [InlineData("на конец периода, в % к концу предыдущего месяца", "MonthBefore")]
    [InlineData("Цепной индекс (предыдущий месяц = 100)", "MonthBefore")]
    [InlineData("Цепные индексы", "PeriodBefore")]
    [InlineData("В процентах от декабря предыдущего года", "LastDecember")]
    [InlineData("Percent of December of the previous year", "LastDecember")]
    [InlineData("в % к соответствующему месяцу предыдущего года", "YearBefore")]
    [InlineData("в % к соответствующему периоду предыдущего года", "YearToDate")]
    [InlineData("Индекс, 2010 г. = 100", "Base")]
    [InlineData("WPU113", "Base")]
    [InlineData("PPIACO_PC1", "Change")]
    [InlineData("к предыдущему месяцу и к декабрю предыдущего года", "Unstated")]
    [InlineData("Рассчитано по цепным индексам", "Unstated")]
    [InlineData("CPI", "Unstated")]
    public void A_title_names_the_basis(string title, string basis) =>
        Assert.Equal(basis, $"{IndexBases.NamedIn(title)}");

    // 1.084^(184/365) × 1.112 × 1.065^(90/365); 1.112^(1/366); 1.112^(182/366); 1.112
    [Theory]
    [InlineData("2023-06-30", "2025-03-31", 1_176_270.28)]
    [InlineData("2023-12-31", "2024-01-01", 1_000_290.10)]
    [InlineData("2024-03-31", "2024-09-29", 1_054_208.33)]
    [InlineData("2023-12-31", "2024-12-31", 1_112_000)]
    public void A_link_is_spread_over_the_days_of_its_year(string from, string to, double value) =>
        Step.Run(Id, $"price: 1000000, price-date: {from}, interpolate: yes, {Years}", date: to)
            .Gives(value, 0.5)
            .Warns();

    // Half of 2020 at 21% a year is 10%, however the years are dated.
    [Theory]
    [InlineData("base", "2019: 100, 2020: 121")]
    [InlineData("base", "2019-12-31: 100, 2020-12-31: 121")]
    [InlineData("chain", "2019-12-31: 1.5, 2020-12-31: 1.21")]
    [InlineData("to-last-december", "2019: 150, 2020: 121")]
    public void Every_kind_is_interpolated_alike(string series, string cells) =>
        Step.Run(
                Id,
                $"price: 1000, price-date: 2019-12-31, interpolate: yes, series: {series}, table: [{{ {cells} }}]",
                date: "2020-07-01"
            )
            .Gives(1100)
            .Warns();

    [Theory]
    [InlineData("2023-12-31", "2024-01-01", 1112, true)]
    [InlineData("2024-01-10", "2024-12-20", 1000, true)]
    [InlineData("2023-12-20", "2024-12-20", 1112, false)]
    public void Whole_years_are_told_where_they_move_the_result(string from, string to, double value, bool isTold) =>
        Step.Run(Id, $"price: 1000, price-date: {from}, {Years}", date: to)
            .Gives(value)
            .Warns(isTold ? ["whole-years"] : []);

    // 1.12 / 1.10 × 1.01
    [Theory]
    [InlineData("2019-11: 110, 2019-12: 112, 2020-01: 101")]
    [InlineData("2019-11: 1.1, 2019-12: 1.12, 2020-01: 1.01")]
    public void December_joins_one_year_to_the_next(string cells) =>
        Step.Run(Id, $"price: 1000, price-date: 2019-11-30, series: to-last-december, table: [{{ {cells} }}]")
            .Gives(1028.36)
            .Warns();

    [Theory]
    [InlineData("link-missing", "chain", "2018: 1.1, 2020: 1.1")]
    [InlineData("growth-implausible", "chain", "2018: 4, 2019: 5, 2020: 1")]
    [InlineData("growth-implausible", "chain-percent", "2018: 240, 2019: 250, 2020: 260")]
    public void Warns_of_a_series_that_seems_misread(string code, string series, string cells) =>
        Assert.Contains(
            Step.Run(Id, $"price: 1000, price-date: 2018-12-31, series: {series}, table: [{{ {cells} }}]").Warnings,
            warning => warning.Code == code
        );

    [Theory]
    [InlineData("december-missing", "series: to-last-december, table: [{ 2018-10: 110, 2018-11: 111, 2020-01: 101 }]")]
    [InlineData("link-unknown", "series: base, interpolate: yes, table: [{ 2018: 1, 2019: 1.1, 2020: 1.2 }]")]
    [InlineData("multipliers-not-spread", "series: to-date, interpolate: yes, table: [{ 2018: 1.2, 2019: 1.1 }]")]
    [InlineData("nothing-to-interpolate", "index: 1.2, interpolate: yes")]
    public void Refuses_what_the_series_cannot_give(string code, string inputs) =>
        Step.Refuses(code, Id, $"price: 1000, price-date: 2018-10-31, {inputs}");
}
