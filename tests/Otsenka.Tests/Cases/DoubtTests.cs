using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Tables;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>The warnings that the runner of a case gives for every method.</summary>
public class DoubtTests
{
    private const string Mileage =
        "price: 1000, average-annual-mileage: 20 000, mileage-sensitivity: 10%, mileage: 160";

    [Theory]
    [InlineData("weight: 50%")]
    [InlineData("bargaining: 10%")]
    public void A_number_in_a_row_that_moves_nothing_is_named(string extra)
    {
        var step = Step.Run(
            "direct-comparison",
            $"comparables: [{{ price: 100, {extra} }}, {{ price: 101 }}, {{ price: 102 }}]"
        );
        var warning = Assert.Single(step.Warnings);
        Assert.Equal([extra.Split(':')[0]], warning.Cause.Mentions().Select(input => input.Key));
        Assert.Equal(("not-used", Audience.Appraiser), (warning.Code, warning.Audience));
    }

    [Fact]
    public void So_is_a_pasted_column_of_adjustments_and_no_column_that_only_describes()
    {
        var table = TableBuilder.From(
            "grid.csv",
            ["№", "Цена", "Год выпуска", "Телефон", "Корректировка на торг"],
            [
                ["1", "100", "2015", "375291112233", "0,9"],
                ["2", "101", "2015", "375291112234", "0,9"],
                ["3", "102", "2016", "375291112235", "0,8"],
            ]
        );
        var written = CaseFile.Parse(
            "format: 1\ndate: 2020-01-01\ncurrency: USD\nsteps:\n  v: { method: direct-comparison, comparables: { file: grid.csv } }"
        );
        var warning = Assert.Single((written with { ReadTable = (_, _) => table }).Run().Warnings);
        Assert.Equal(["Корректировка на торг"], warning.Cause.Mentions().Select(input => input.Key));
    }

    [Theory]
    [InlineData("Стоимость", "price-may-be-total")]
    [InlineData("Цена", null)]
    public void A_price_that_may_be_the_total_of_its_line_is_warned_of(string header, string? code)
    {
        var table = TableBuilder.From(
            "parts.csv",
            ["Наименование", "Кол-во", header],
            [
                ["Фара", "2", "800"],
            ]
        );
        var written = CaseFile.Parse(
            "format: 1\ndate: 2020-01-01\ncurrency: USD\nsteps:\n  v: { method: repair-cost, parts: { file: parts.csv } }"
        );
        (written with { ReadTable = (_, _) => table })
            .Run()
            .Steps[0]
            .Gives(1600)
            .Warns(code is null ? ["no-labour"] : ["no-labour", code]);
    }

    [Fact]
    public void Each_of_several_is_named()
    {
        var step = Step.Run(
            "direct-comparison",
            "comparables: [{ price: 100, a: 1, b: 2 }, { price: 101, c: 3 }, { price: 102 }]"
        );
        Assert.Equal(["a", "b", "c"], Assert.Single(step.Warnings).Cause.Mentions().Select(input => input.Key));
    }

    [Fact]
    public void An_input_that_another_overrules_is_named() =>
        Step.Run("effective-age", "age: 3, year: 2010, life: 10").Warns("not-used");

    [Fact]
    public void Rates_are_named_where_no_amount_names_its_currency() =>
        Warns("rates: { EUR: 1.1 }", "method: stated-value, amount: 100", "not-used");

    [Theory]
    [InlineData("price-index", "price: 100, months: 12, index: 135.4", "implausibly-high")]
    [InlineData("price-index", "price: 100, months: 12, index: 135.4%", null)]
    [InlineData("depreciated-cost", "new-price: 100, physical: 40%, functional: 1", "bare-one")]
    [InlineData("depreciated-cost", "new-price: 100, physical: 40%, functional: 100%", null)]
    [InlineData("mileage-adjustment", $"{Mileage}, year: 2015", "implausibly-low")]
    [InlineData("mileage-adjustment", $"{Mileage}, year: 2019", null)]
    [InlineData("effective-age", "age: 5, life: 120", "implausibly-high")]
    [InlineData("remove-vat", "amount: 100, rate: 0.2%", "implausibly-low")]
    [InlineData(
        "depreciated-cost",
        "new-price: { value: 100, date: 2015-01-01 }, physical: 40%, functional: 0",
        "stale-figure"
    )]
    [InlineData("price-adjustment", "price: 100, factors: { скидка на торг: +5% }", "bargaining-raises")]
    [InlineData(
        "price-index",
        "price: 100, price-date: 2018-06-01, series: chain, table: [{ 2018: 0.06, 2019: 0.05, 2020: 0.04 }]",
        "link-implausible"
    )]
    public void A_figure_that_is_implausible_for_its_input_is_warned_of(string method, string inputs, string? code) =>
        Step.Run(method, inputs).Warns(code is null ? [] : [code]);

    [Fact]
    public void An_exposure_in_days_is_warned_of() =>
        Assert.Contains(
            Step.Run(
                "liquidation-exposure",
                "sale: forced, model: time-discount, market-value: 100, normal-exposure: 180, exposure: 60, rate: 15%"
            ).Warnings,
            warning => warning.Code == "implausibly-high"
        );

    [Fact]
    public void The_subject_s_mileage_is_doubted_once()
    {
        const string Inputs =
            "method: mileage-adjustment, price: 1000, average-annual-mileage: 20 000, mileage-sensitivity: 10%";
        Assert.Single(
            Step.RunCase($"steps:\n  a: {{ {Inputs} }}\n  b: {{ {Inputs} }}", "year: 2015, mileage: 160").Warnings
        );
    }

    [Theory]
    [InlineData("2016-01-01", "stale-figure")]
    [InlineData("2019-12-28", null)]
    public void A_stale_rate_is_warned_of(string date, string? code) =>
        Warns($"rates: {{ date: {date}, EUR: 1.1 }}", "method: stated-value, amount: 100 EUR", code);

    [Theory]
    [InlineData("", "devaluation-twice")]
    [InlineData(", index-currency: EUR", null)]
    public void An_old_foreign_price_needs_an_index_in_its_own_currency(string more, string? code) =>
        Warns(
            "rates: { EUR: 1.1 }",
            $"method: price-index, price: 100 EUR, price-date: 2012-03-01, index: 1.6{more}",
            code
        );

    [Theory]
    [InlineData("RUB: 80", "rate-implausible")]
    [InlineData("100 RUB: 1.25", null)]
    public void A_rate_that_is_upside_down_is_warned_of(string rate, string? code) =>
        Warns($"rates: {{ {rate} }}", "method: stated-value, amount: 100 RUB", code);

    [Fact]
    public void Dates_out_of_order_are_warned_of() =>
        Step.Run("effective-age", "life: 20", "year: 2018, in-service: 2009-06-30").Warns("date-before-making");

    [Fact]
    public void So_is_an_age_beyond_the_year_of_make() =>
        Assert.Equal(
            "older-than-made",
            Assert
                .Single(
                    Step.RunCase("steps:\n  v: { method: effective-age, life: 50 }", "year: 2017, age: 36").Warnings
                )
                .Code
        );

    [Fact]
    public void Ten_calendar_years_do_not_exceed_a_life_of_ten()
    {
        Step.Run("effective-age", "in-service: 2010-01-01, life: 10").Gives(1, 0);
        Step.Refuses("older-than-life", "effective-age", "in-service: 2009-12-20, life: 10");
    }

    [Fact]
    public void Rounding_that_changes_the_answer_is_warned_of() =>
        Warns("round-to: 1000", "method: stated-value, amount: 420", "rounded-too-far");

    [Theory]
    [InlineData("year: 2009", "year: 2018", "difference-not-adjusted")]
    [InlineData("year: 2017", "year: 2018", null)]
    [InlineData("year: 2009", "year: 2018, factors: { age: 0.6 }", null)]
    [InlineData("year: 2009", "year: 2018, factors: { Корректировка на торг: 0.9 }", "difference-not-adjusted")]
    [InlineData("mileage: 300 000", "mileage: 90 000", "difference-not-adjusted")]
    [InlineData("model: FH", "model: Actros", "difference-not-adjusted")]
    [InlineData("model: FH", "model: Volvo FH 460", null)]
    public void A_difference_that_nothing_allows_for_is_warned_of(string subject, string row, string? code) =>
        Step.Run(
                "direct-comparison",
                $"comparables: [{{ price: 100, {row} }}, {{ price: 101, {row} }}, {{ price: 102, {row} }}]",
                subject
            )
            .Warns(code is null ? [] : [code]);

    [Fact]
    public void A_factor_for_bargaining_beside_a_discount_is_warned_of()
    {
        const string Row = "{ price: 100, factors: { Корректировка на торг: 0.93 } }";
        Step.Run("direct-comparison", $"bargaining: 7%, comparables: [{Row}, {Row}, {Row}]")
            .Warns("may-be-bargained-twice");
    }

    [Fact]
    public void Rounding_far_upwards_is_warned_of() =>
        Warns("round-to: 1000", "method: stated-value, amount: 600", "rounded-too-far");

    [Theory, InlineData("2020-02-01", null), InlineData("2020-02-02", "stale-figure")]
    public void A_rate_from_over_a_month_after_the_valuation_is_warned_of(string date, string? code) =>
        Warns($"rates: {{ date: {date}, EUR: 1.1 }}", "method: stated-value, amount: 100 EUR", code);

    [Fact]
    public void A_conclusion_on_another_premise_than_the_assignment_s_is_warned_of() =>
        Warns(
            "assignment: { premise: in-use }",
            "method: stated-value, amount: 100, premise: in-exchange",
            "not-as-assigned"
        );

    [Fact]
    public void A_redenomination_on_the_very_date_of_valuation_is_warned_of() =>
        Step.Run("price-index", "price: 1000, price-date: 1997-01-01, index: 1.1", date: "1998-01-01", currency: "RUB")
            .Warns("redenomination-missed");

    private static void Warns(string top, string step, string? code) =>
        Assert.Equal(
            code is null ? [] : [code],
            Step.RunCase($"{top}\nsteps:\n  v: {{ {step} }}").Warnings.Select(warning => warning.Code)
        );
}
