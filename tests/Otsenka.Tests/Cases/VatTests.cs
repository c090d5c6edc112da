using Otsenka.Cases;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Cases;

/// <summary>An amount knows whether it includes VAT, and a conclusion claims no basis that it does not have.</summary>
public class VatTests
{
    private const string Net = "assignment: { vat: 20%, vat-included: no }";
    private const string Gross = "assignment: { vat: 20%, vat-included: yes }";
    private const string GrossOffers =
        "method: direct-comparison, comparables: [{ price: 1188, with-vat: yes }, { price: 1200 с НДС }, { price: { value: 1212, with-vat: да } }]";
    private const string MixedOffers =
        "method: direct-comparison, comparables: [{ price: 1188, with-vat: yes }, { price: 1000, with-vat: no }, { price: 1010 без НДС }]";
    private const string Cost = "method: depreciated-cost, new-price: 2000 без НДС, physical: 40%, functional: 0";
    private const string Weighed =
        "method: reconciliation, omitted: { income: none }, results: [{ value: =a, weight: 50%, reason: r }, { value: =b, weight: 50%, reason: r }]";

    [Theory]
    [InlineData(Net, GrossOffers, 1000, false)]
    [InlineData(Gross, GrossOffers, 1200, true)]
    [InlineData("", GrossOffers, 1200, true)]
    [InlineData(Net, MixedOffers, 1000, false)]
    [InlineData(Gross, MixedOffers, 1200, true)]
    [InlineData(Gross, Cost, 1440, true)]
    [InlineData(Net, "method: stated-value, amount: 1100 с НДС 10%", 1000, false)]
    [InlineData(Net, "method: price-adjustment, price: 1200 с НДС, factors: { Корректировка на НДС: 1 }", 1000, false)]
    [InlineData(Net, "method: price-adjustment, price: 1000 без НДС, factors: { НДС: 1.2 }", 1000, false)]
    [InlineData(
        Net,
        "method: direct-comparison, comparables: [{ price: 1188, note: с НДС }, { price: 1000, note: без НДС }, { price: 1212, note: Цена с НДС }]",
        1000,
        false
    )]
    [InlineData(Gross, "method: stated-value, amount: 500", 500, true)]
    [InlineData("", "method: stated-value, amount: 500", 500, null)]
    [InlineData(
        Gross,
        "method: cost-buildup, materials: 120 с НДС, wages: 50, payroll-charge: 0, production-overhead: 0, general-overhead: 0, markup: 0",
        180,
        true
    )]
    public void Amounts_are_brought_to_the_assignment_s_basis(
        string assignment,
        string step,
        double value,
        bool? withVat
    ) => Assert.Empty(Gives(Run(assignment, step), value, withVat).Warnings);

    [Fact]
    public void Without_a_rate_the_conclusion_keeps_its_true_basis()
    {
        var valuation = Gives(Run("assignment: { vat-included: no }", GrossOffers), 1200, true);
        Assert.Equal("vat-not-as-assigned", Assert.Single(valuation.Warnings).Code);
    }

    [Fact]
    public void A_mixture_is_warned_of_and_claims_no_basis() =>
        Gives(Run("assignment: { vat-included: no }", MixedOffers), 1066, null).Steps[0].Warns("mixed-vat");

    [Fact]
    public void A_price_that_says_nothing_among_those_that_do_is_warned_of() =>
        Gives(
            Run("", "method: direct-comparison, comparables: [{ price: 99 с НДС }, { price: 100 }, { price: 101 }]"),
            100,
            null
        )
            .Steps[0]
            .Warns("vat-not-stated");

    [Fact]
    public void An_adjustment_is_no_price_and_zero_needs_no_basis()
    {
        const string Grid = "method: adjustment-grid, comparables: [{ price: 100 без НДС }, { price: 100 без НДС }], ";
        Run("", Grid + "adjustments: [{ name: Bucket, amount: [0, 5 без НДС] }]").Steps[0].Warns();
        var step = Run("", Grid + "adjustments: [{ name: Bucket, amount: [4, 5 без НДС] }]").Steps[0];
        Assert.StartsWith(
            "1 of the 2 amounts of “Bucket”",
            $"{Assert.Single(step.Warnings).Message}",
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_method_that_needs_an_amount_without_VAT_says_so() =>
        Run(
            "",
            "method: cost-buildup, materials: 120 с НДС, wages: 50, payroll-charge: 0, production-overhead: 0, general-overhead: 0, markup: 0"
        )
            .Steps[0]
            .Warns("vat-not-removed");

    [Fact]
    public void A_rate_beside_the_price_is_checked_against_the_one_taken_out() =>
        Run("", "method: remove-vat, amount: 118 в т.ч. НДС 18%, rate: 20%").Steps[0].Warns("vat-rate-differs");

    [Fact]
    public void A_remark_that_only_speaks_of_VAT_is_named() =>
        Run(
            Net,
            "method: direct-comparison, comparables: [{ price: 99, note: возможна продажа с НДС }, { price: 100 }, { price: 101 }]"
        )
            .Steps[0]
            .Gives(100)
            .Warns("vat-in-remark");

    [Fact]
    public void Results_are_weighed_on_one_basis()
    {
        Step.Refuses("vat-bases-mixed", () => Run("", GrossOffers, Cost, Weighed));
        Gives(Run(Net, GrossOffers, Cost, Weighed), 1100, false);
    }

    [Theory]
    [InlineData("method: remove-vat, amount: =a, rate: 20%")]
    [InlineData("method: analog-comparison, price: =a, vat: 20%")]
    public void A_step_that_takes_VAT_out_itself_is_left_to_do_so(string step) =>
        Gives(Run(Net, GrossOffers, step), 1000, false).Steps[0].Gives(1200);

    [Fact]
    public void So_is_the_user_s_own_factor_for_it() =>
        Gives(Run(Net, "method: price-adjustment, price: 1250 с НДС, factors: { Исключение НДС: 0.8 }"), 1000, false);

    [Fact]
    public void The_interval_is_brought_with_the_value()
    {
        const string Listings =
            "method: market-comparison, listings: [{ model: A, year: 2015, Цена с НДС: 1188 }, { model: A, year: 2015, Цена с НДС: 1194 }, { model: A, year: 2015, Цена с НДС: 1200 }, { model: A, year: 2015, Цена с НДС: 1206 }, { model: A, year: 2015, Цена с НДС: 1212 }]";
        Valuation On(string assignment) =>
            Step.RunCase($"{assignment}\nsteps:\n  a: {{ {Listings} }}", "model: A, year: 2015");

        var gross = On(Gross).Interval!;
        var net = Gives(On(Net), 1000, false).Interval!;

        Assert.Equal(gross.Low.Value / 1.2, net.Low.Value, 1e-9);
        Assert.Equal(gross.High.Value / 1.2, net.High.Value, 1e-9);
    }

    [Fact]
    public void A_price_s_own_remark_goes_before_the_flag_beside_it() =>
        Gives(Run(Net, "method: stated-value, amount: { value: 1200 с НДС, with-vat: no }"), 1000, false);

    [Fact]
    public void A_rate_beside_the_price_that_is_above_the_one_taken_out_is_warned_of() =>
        Run("", "method: remove-vat, amount: 120 в т.ч. НДС 20%, rate: 18%").Steps[0].Warns("vat-rate-differs");

    [Fact]
    public void A_cost_whose_VAT_could_not_be_removed_does_not_claim_to_be_without_it() =>
        Assert.NotEqual(
            false,
            Run(
                "",
                "method: cost-buildup, materials: 120 с НДС, wages: 50, payroll-charge: 0, production-overhead: 0, general-overhead: 0, markup: 0"
            ).WithVat
        );

    private static Valuation Run(string assignment, params string[] steps) =>
        Step.RunCase(
            $"{assignment}\nsteps:\n" + string.Concat(steps.Select((step, i) => $"  {(char)('a' + i)}: {{ {step} }}\n"))
        );

    private static Valuation Gives(Valuation valuation, double value, bool? withVat)
    {
        Assert.Equal(value, valuation.Conclusion.Value, 1e-6);
        Assert.Equal(withVat, valuation.WithVat);
        return valuation;
    }
}
