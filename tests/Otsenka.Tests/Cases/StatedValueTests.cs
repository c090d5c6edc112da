using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Methods.Cost;
using Otsenka.Methods.Income;
using Otsenka.Tables;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>What a typed or stored value means.</summary>
public class StatedValueTests
{
    private static readonly DateOnly Date = new(2020, 1, 1);

    [Theory]
    [InlineData("+5%", 1050)]
    [InlineData("-10%", 900)]
    [InlineData("−10 %", 900)]
    [InlineData("0%", 1000)]
    [InlineData("95%", 950)]
    [InlineData("1.05", 1050)]
    public void A_factor_may_be_written_as_its_change(string factor, double value) =>
        Step.Run("price-adjustment", $"price: 1000, factors: {{ state: {factor} }}").Gives(value).Warns();

    [Theory]
    [InlineData("chain", "+6%", "+5%", "-4%")]
    [InlineData("chain-percent", "106%", "105%", "96%")]
    public void So_may_an_index_in_a_table(string series, string first, string second, string third) =>
        Step.Run(
                "price-index",
                $"price: 1000, price-date: 2018-06-01, series: {series}, table: [{{ 2018: {first}, 2019: {second}, 2020: {third} }}]"
            )
            .Gives(1008)
            .Warns("whole-years");

    [Theory, InlineData("2 года", 24), InlineData("73 дня", 2.4)]
    public void A_span_in_years_or_days_is_brought_to_months(string span, double months) =>
        Step.Run("price-index", $"price: 1000, monthly-index: 1.01, growth: compound, months: {span}")
            .Gives(1000 * Math.Pow(1.01, months), within: 0.02);

    [Fact]
    public void A_rate_may_say_what_it_is_for()
    {
        Step.Run("repair-cost", "hourly-rate: 20 USD/н-ч, labour: [{ hours: 1.5, quantity: 2 }]").Gives(60);
        Step.Run("direct-capitalization", "income: 110, rate: 10% годовых, life: 1").Gives(100);
    }

    [Fact]
    public void A_life_that_is_looked_up_in_months_serves_in_years() =>
        Step.RunCase(
                """
                steps:
                  life: { method: lookup, code: A, table: [{ code: A, "Срок, мес.": 96 }] }
                  wear: { method: effective-age, age: 2, life: =life }
                """
            )
            .Steps[1]
            .Gives(0.25);

    [Fact]
    public void A_small_percentage_with_no_sign_is_no_factor() =>
        Step.Refuses("change-without-sign", "price-adjustment", "price: 1000, factors: { state: 5% }");

    [Theory]
    [InlineData("40%", "percent-as-factor")]
    [InlineData("5", "implausibly-high")]
    [InlineData("0.05", "implausibly-low")]
    public void A_factor_that_looks_like_a_change_is_warned_of(string factor, string code) =>
        Step.Run("price-adjustment", $"price: 1000, factors: {{ state: {factor} }}").Warns(code);

    [Theory]
    [InlineData("120 мес.")]
    [InlineData("10 лет")]
    [InlineData("3650 days")]
    public void A_time_may_be_typed_in_any_unit(string life) =>
        Step.Run("effective-age", $"age: 4, life: {life}").Gives(0.4, 1e-9).Warns();

    [Theory]
    [InlineData("118 000 км", 118_000)]
    [InlineData("118 тыс. км", 118_000)]
    [InlineData("100 000 miles", 160_934.4)]
    public void So_may_a_mileage(string mileage, double kilometres) =>
        Step.Run("age-mileage-wear", "age: 2, per-year: 0.05, per-thousand-km: 0.003", $"mileage: {mileage}")
            .Gives(1 - Math.Exp(-0.1 - 0.000003 * kilometres), 1e-9);

    [Theory]
    [InlineData("1.2 млн", 1_200_000)]
    [InlineData("$12 000", 12_000)]
    [InlineData("1 000 евро", 1_100)]
    [InlineData("1 000 EUR", 1_100)]
    [InlineData("20 000 RUB", 250)]
    public void An_amount_may_have_a_multiplier_and_a_currency(string amount, double dollars) =>
        Step.RunCase($"rates: {{ EUR: 1.1, 100 RUB: 1.25 }}\nsteps:\n  v: {{ method: stated-value, amount: {amount} }}")
            .Steps[0]
            .Gives(dollars);

    [Theory]
    [InlineData("effective-age", "age: 4, life: 5000 ч")]
    [InlineData("effective-age", "age: 4, life: 10 USD")]
    [InlineData("stated-value", "amount: 500 км")]
    public void A_unit_that_does_not_suit_is_refused(string method, string inputs) =>
        Step.Refuses("wrong-unit", method, inputs);

    [Theory]
    [InlineData("20 тыс. моточасов", "12 000 м/ч"), InlineData("500 тыс. км", "300 000")]
    [InlineData("1 млн циклов", "600 000 cycles")]
    public void A_life_by_use_takes_its_own_unit(string life, string used) =>
        Step.Run("effective-age", $"limits: [{{ life: {life}, used: {used} }}]").Gives(0.6).Warns();

    [Fact]
    public void A_life_and_its_use_are_in_one_unit() =>
        Step.Refuses("units-differ", "effective-age", "limits: [{ life: 500 тыс. км, used: 12 000 ч }]");

    [Fact]
    public void Unlike_units_are_named_before_what_they_lead_to()
    {
        const string Inputs =
            "comparables: [{ price: 100, load: 3500 кг }], adjustments: [{ parameter: load, exponent: 1 }, { amount: -5 }]";
        var refusal = Assert.Throws<RefusalException>(() => Step.Run("adjustment-grid", Inputs, "load: 3 т"));
        Assert.Contains("т и кг", refusal.Notice.Message.In(Language.Russian), StringComparison.Ordinal);
    }

    [Fact]
    public void A_property_is_read_with_its_unit_and_never_in_two()
    {
        const string Inputs =
            "parameter: power, comparables: [{ price: 100, power: 10 кВт }, { price: 200, power: 20 кВт }]";
        Step.Run("unit-price", Inputs, "power: 15 kW").Gives(150);
        Step.Refuses("unlike-units", "unit-price", Inputs, "power: 15 л.с.");
    }

    [Fact]
    public void A_program_s_18_is_no_rate_of_1800_percent()
    {
        var method = new DirectCapitalization
        {
            Income = 100,
            Rate = 18,
            Life = 10,
        };
        Step.Refuses("fraction-needed", () => Case.Of(Date, "USD", method).Run());
        Assert.Contains(Case.Of(Date, "USD", method with { Rate = 1.5 }).Run().Warnings, warning =>
            warning.Code == "implausibly-high"
        );
    }

    [Fact]
    public void A_program_may_still_give_an_overhead_of_several_times_the_wages()
    {
        var method = new CostBuildup
        {
            Materials = 100,
            Wages = 10,
            ProductionOverhead = 3.5,
            GeneralOverhead = 0,
            Markup = 0,
            PayrollCharge = 0,
        };
        Assert.Equal(145, Case.Of(Date, "USD", method).Run().Conclusion.Value, 1e-9);
    }

    [Fact]
    public void No_in_the_column_of_exclusions_excludes_nothing() =>
        Step.Run(
                "direct-comparison",
                "comparables: [{ price: 100, exclude: нет }, { price: 101, exclude: no }, { price: 102 }, { price: 150, exclude: да }]"
            )
            .Gives(101);

    [Theory]
    [InlineData("physical: =asset.wear, functional: 0")]
    [InlineData("physical: { value: =asset.wear, source: ledger }")]
    public void A_blank_that_a_template_refers_to_is_missing(string inputs)
    {
        var notice = Step.Refuses("missing-input", () =>
            Row($"method: depreciated-cost, new-price: 100, {inputs}", ("wear", ""))
        );
        Assert.Equal(("register", 2), (notice.Place!.File, notice.Place.Line));
    }

    [Fact]
    public void A_blank_factor_is_not_1() =>
        Step.Refuses("missing-input", () =>
            Row("method: price-adjustment, price: 100, factors: { a: 0.9, b: =asset.k }", ("k", "н/д"))
        );

    [Fact]
    public void A_template_may_say_what_a_blank_means() =>
        Row("method: depreciated-cost, new-price: 100, physical: { value: =asset.wear, if-blank: 10% }", ("wear", ""))
            .Gives(90);

    [Fact]
    public void A_blank_does_no_harm_where_another_input_says_the_same() =>
        Row("method: effective-age, age: =asset.age, in-service: =asset.year, life: 8", ("age", "2"), ("year", ""))
            .Gives(0.25);

    [Fact]
    public void A_column_in_months_serves_a_life_in_years() =>
        Row("method: effective-age, age: 2, life: =asset.СПИ", ("СПИ, мес.", "96")).Gives(0.25);

    private static StepResult Row(string step, params (string Header, string Cell)[] cells)
    {
        var register = TableBuilder.From(
            "register",
            ["name", .. cells.Select(cell => cell.Header)],
            [
                ["Lathe", .. cells.Select(cell => cell.Cell)],
            ]
        );
        return CaseFile
            .Parse($"format: 1\ndate: 2020-01-01\ncurrency: USD\nsteps:\n  v: {{ {step} }}")
            .Run(register, 0)
            .Steps[0];
    }
}
