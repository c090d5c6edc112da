using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;

namespace Otsenka.Tests.Methods.Conclusion;

public class ReconciliationTests
{
    private const string Both = "{ value: =cost, weight: 40%, reason: a }, { value: =market, weight: 60%, reason: b }";

    [Fact]
    public void The_conclusion_is_the_weighted_mean_and_a_market_value()
    {
        var valuation = Reconcile(Both);
        valuation.Steps[^1].Gives(940).Gives("spread", 100.0 / 940, 1e-9).Warns();
        Assert.Equal(new(KindOfValue.Market), valuation.Basis);
    }

    [Fact]
    public void The_errors_of_the_approaches_reach_the_conclusion() =>
        Assert.Equal(
            double.Hypot(0.4 * 100, 0.6 * 90),
            Reconcile(Both, "amount: { value: 900, error: 10% }").Accuracy.Error!.Value.Half,
            1e-9
        );

    [Fact]
    public void A_weight_moves_the_conclusion_only_at_the_cost_of_the_others() =>
        Assert.Equal(
            1000 - 940,
            Reconcile(Both).Accuracy.Influences.Single(influence => influence.Input.Value == 0.4).Slope,
            1e-9
        );

    [Fact]
    public void Thirds_are_exact() =>
        Step.Run(
                "reconciliation",
                """
                results: [{ value: 90, approach: cost, weight: 0.333, reason: a }, { value: 100, approach: income, weight: 0.333, reason: b },
                { value: 110, approach: comparison, weight: 0.333, reason: c }]
                """
            )
            .Gives(100)
            .Warns();

    [Theory]
    [InlineData("amount: 600", "approaches-disagree")]
    [InlineData("amount: { value: 850, error: 20 }", "intervals-apart")]
    public void Disagreement_is_warned_of(string market, string code) => Reconcile(Both, market).Steps[^1].Warns(code);

    [Fact]
    public void An_excluded_result_explains_its_approach_but_checks_nothing() =>
        Reconcile("{ value: =cost, weight: 1, reason: a }, { value: =market, exclude: one stale offer }")
            .Steps[^1]
            .Gives(1000)
            .Warns("no-cross-check");

    [Fact]
    public void A_result_with_no_weight_is_a_cross_check() =>
        Reconcile("{ value: =cost, weight: 1, reason: a }, { value: =market, weight: 0, reason: a check }")
            .Steps[^1]
            .Gives(1000)
            .Warns();

    [Fact]
    public void A_result_of_no_known_kind_is_warned_of() =>
        Reconcile(
            "{ value: =cost, weight: 0.5, reason: a }, { value: 900, approach: comparison, weight: 0.5, reason: b }"
        )
            .Steps[^1]
            .Warns("kind-unknown");

    [Theory, InlineData("kind-of-value: liquidation"), InlineData("kind-of-value: market, premise: in-exchange")]
    public void Kinds_and_premises_do_not_mix(string basis) =>
        Step.Refuses("kinds-mixed", () => Reconcile(Both, basis: basis, costBasis: ", premise: in-use"));

    [Theory]
    [InlineData("weight-needs-reason", "{ value: =cost, weight: 40% }, { value: =market, weight: 60%, reason: b }")]
    [InlineData("weight-needs-reason", "{ value: =cost, reason: a }, { value: =market, weight: 1, reason: b }")]
    [InlineData(
        "weights-not-whole",
        "{ value: =cost, weight: 50%, reason: a }, { value: =market, weight: 60%, reason: b }"
    )]
    [InlineData("omission-needs-reason", "{ value: =cost, weight: 1, reason: a }")]
    [InlineData("approach-unknown", "{ value: 900, weight: 1, reason: a }")]
    [InlineData("omitted-but-used", Both + ", { value: 900, approach: income, weight: 0, reason: c }")]
    public void An_unreasoned_reconciliation_is_refused(string code, string results) =>
        Step.Refuses(code, () => Reconcile(results));

    [Fact]
    public void A_long_list_is_no_reconciliation() =>
        Step.Refuses("too-many-results", () => Reconcile(string.Join(", ", Enumerable.Repeat(Both, 26))));

    [Fact]
    public void A_conclusion_of_another_kind_than_the_assignment_asks_for_is_warned_of() =>
        Assert.Equal(
            "not-as-assigned",
            Assert
                .Single(
                    Step.RunCase(
                        """
                        assignment: { kind-of-value: liquidation }
                        steps:
                          cost: { method: depreciated-cost, new-price: 100, physical: 10%, functional: 0, external: 0 }
                        """
                    ).Warnings
                )
                .Code
        );

    [Theory, InlineData("amount: 1, number: 2"), InlineData("caption: nothing")]
    public void A_stated_figure_is_an_amount_or_a_number(string inputs) =>
        Step.Refuses("amount-or-number", "stated-value", inputs);

    [Fact]
    public void The_machine_tool_example_weighs_three_approaches_and_counts_its_installation_once()
    {
        var valuation = Step.Checked(CaseFile.Load(Repository.PathOf("examples/machine-tool.yaml")).Run());
        var cost = (185_500 + 9000) * 10.0 / 18 * 0.92;
        var comparison = (96_000 + 104_000 * 0.94 + 84_000 * 1.06 + 99_000 * 0.96 + 88_500 * 1.04) / 5 * 0.92 + 9000;
        var income = ((52 - 26) * 1700 - 19_500 - 150 * 30) * (1 - Math.Pow(1.17, -10)) / 0.17;

        valuation.Steps[^1].Gives(0.5 * comparison + 0.35 * cost + 0.15 * income);
        Assert.Empty(valuation.Warnings);
        Assert.Equal(new(KindOfValue.Market, Premise.InUse), valuation.Basis);
        Assert.Equal(
            1750 * (0.5 + 0.35 * 10 / 18 * 0.92),
            valuation.Accuracy.Sources.Single(source => source.Step == "installation").Effect.Half,
            1e-6
        );
    }

    private static Valuation Reconcile(
        string results,
        string market = "amount: 900",
        string basis = "kind-of-value: market",
        string costBasis = ""
    ) =>
        Step.RunCase(
            $$"""
            steps:
              cost: { method: depreciated-cost, new-price: { value: 2000, error: 10% }, physical: 50%{{costBasis}} }
              market: { method: stated-value, approach: comparison, {{basis}}, {{market}} }
              conclusion: { method: reconciliation, results: [{{results}}], omitted: { income: no earnings of its own } }
            """
        );
}
