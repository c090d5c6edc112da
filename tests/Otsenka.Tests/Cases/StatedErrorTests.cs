using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Tables;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

public class StatedErrorTests
{
    [Theory]
    [InlineData("value: 4800, error: 200", 4600, 5000)]
    [InlineData("value: 4800, error: 5%", 4560, 5040)]
    [InlineData("range: [4000, 5000]", 4000, 5000)]
    [InlineData("value: 4200, range: [4000, 5000]", 4000, 5000)]
    [InlineData("value: 4800, digits: 2", 4700, 4900)]
    [InlineData("value: 4800, table-step: 400", 4600, 5000)]
    [InlineData("value: 4500, table-ratio: 1.25", 4000, 5000)]
    [InlineData("value: 4500, table-ratio: 0.8", 4000, 5000)]
    [InlineData("value: 1000 EUR, error: 100", 1800, 2200)]
    [InlineData("range: [900 EUR, 1100 EUR]", 1800, 2200)]
    public void An_input_carries_its_error_to_the_JSON(string evidence, double low, double high)
    {
        var json = Cost($"new-price: {{ {evidence} }}, physical: 0").ToJson(Language.English);
        Assert.Equal(low, (double)json["low"]!, 1e-9);
        Assert.Equal(high, (double)json["high"]!, 1e-9);
        Assert.Equal("steps.cost.new-price", (string?)json["accuracy"]!["sources"]![0]!["key"]);
    }

    [Fact]
    public void A_range_alone_gives_its_middle() =>
        Assert.Equal(550, Cost("new-price: 1000, physical: { range: [40%, 50%] }").Conclusion.Value, 1e-9);

    [Fact]
    public void The_error_of_a_share_is_in_points() =>
        Assert.Equal(50, Cost("new-price: 1000, physical: { value: 45%, error: 5% }").Accuracy.Error!.Value.Half, 1e-9);

    [Fact]
    public void A_figure_that_two_steps_share_counts_once()
    {
        var valuation = Step.RunCase(
            """
            round-to: 1000
            steps:
              share: { method: stated-value, number: { value: 20%, error: 1% } }
              cost: { method: depreciated-cost, new-price: 10000, physical: =share, external: =share }
            """
        );
        Assert.Equal(2 * 10000 * 0.8 * 0.01, Assert.Single(valuation.Accuracy.Sources).Effect.Half, 1e-9);
        Assert.Equal(6400 - 160, valuation.Interval!.Low.Value, 1e-9);
    }

    [Fact]
    public void Inputs_are_ranked_where_no_error_is_given()
    {
        var valuation = Cost("new-price: 1000, physical: 80%, external: 10%");
        Assert.Null(valuation.Interval);
        Assert.Equal(
            [("physical", -7.2), ("new-price", 1.8), ("external", -0.2)],
            valuation.Accuracy.Influences.Select(influence =>
                (influence.Input.Label!.Key, Math.Round(influence.PerPercent, 9))
            )
        );
    }

    [Fact]
    public void A_calendar_year_is_not_ranked() =>
        Assert.DoesNotContain(
            Step.RunCase(
                "steps:\n  age: { method: transition-curve, new-price: 1000, gamma: 0.7, omega: 0.1 }",
                "year: 2010"
            ).Accuracy.Influences,
            influence => influence.Input.Value == 2010
        );

    [Fact]
    public void The_year_of_a_forecast_is_not_ranked() =>
        Assert.Empty(CaseFile.Parse(Catalogue.Get("trend-forecast").Example, "case.yaml").Run().Accuracy.Influences);

    [Fact]
    public void An_error_that_does_not_reach_the_result_is_named()
    {
        var valuation = Cost("new-price: 1000, physical: 10%, lowest-offer: { value: 500, error: 50 }");
        Assert.Null(valuation.Interval);
        Assert.Equal("lowest-offer", Assert.Single(valuation.Accuracy.Unreached).Label!.Key);
    }

    [Fact]
    public void A_table_gives_errors_in_a_column_beside_the_value()
    {
        var table = TableBuilder.From(
            "offers.csv",
            ["price", "price.error"],
            [
                ["100", "30"],
                ["100", ""],
                ["100", "40"],
            ]
        );
        var text =
            "format: 1\ndate: 2020-01-01\ncurrency: USD\nsteps:\n"
            + "  market: { method: direct-comparison, comparables: { file: offers.csv } }";
        var valuation = (CaseFile.Parse(text, "case.yaml") with { ReadTable = (_, _) => table }).Run();
        Assert.Equal(50.0 / 3, valuation.Accuracy.Error!.Value.Half, 1e-9);
    }

    [Theory]
    [InlineData("several-errors", "value: 100, error: 5, range: [90, 110]")]
    [InlineData("negative-error", "value: 100, error: -5")]
    [InlineData("negative-error", "value: 100, table-ratio: 0")]
    [InlineData("bad-digits", "value: 100, digits: 1.5")]
    [InlineData("expected-range", "range: [110, 90]")]
    [InlineData("expected-range", "range: [1, 2, 3]")]
    [InlineData("expected-range", "value: 100, range: 5")]
    [InlineData("outside-its-range", "value: 120, range: [90, 110]")]
    [InlineData("expected-number", "value: 120, error: some")]
    [InlineData("wrong-unit", "value: 120, error: 5 EUR")]
    public void A_faulty_error_is_refused(string code, string evidence) =>
        Step.Refuses(code, () => Cost($"new-price: {{ {evidence} }}, physical: 0"));

    private static Valuation Cost(string inputs) =>
        Step.RunCase($"rates: {{ EUR: 2 }}\nsteps:\n  cost: {{ method: depreciated-cost, {inputs} }}");
}
