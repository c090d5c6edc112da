namespace Otsenka.Tests.Methods.Problems;

/// <summary>Everyday problems, each solved by one case with no arithmetic by hand.</summary>
public class ProblemTests
{
    [Fact]
    public void Curable_wear_comes_off_before_the_incurable() =>
        Solves(
            2_760_000,
            """
            wear: { method: effective-age, age: 6, life: 15 }
            value: { method: depreciated-cost, new-price: 5 000 000, curable-loss: 400 000, physical: =wear }
            """
        );

    [Fact]
    public void Excess_running_costs_are_discounted_after_tax() =>
        Solves(
            5_585_467.21,
            """
            excess:
              method: excess-cost-obsolescence
              equal-utility: yes
              yearly-cost: 600 000
              modern-yearly-cost: 450 000
              tax: 25%
              rate: 16%
              remaining-life: 6
            value: { method: depreciated-cost, new-price: 10 000 000, physical: 40%, functional-loss: =excess }
            """
        );

    [Fact]
    public void Underuse_has_an_exponent() =>
        Solves(
            0.3006,
            """
            external: { method: underuse-obsolescence, output: 600, capacity: 1 000, exponent: 0.7, cause: demand, specialised: yes }
            """
        );

    [Fact]
    public void An_engine_wears_by_its_hours() =>
        Solves(
            0.36,
            """
            wear: { method: effective-age, limits: [{ name: Hours, life: 20 000, used: 7 200 }] }
            """
        );

    [Fact]
    public void An_airframe_wears_by_its_worst_limit() =>
        Solves(
            0.4667,
            """
            wear:
              method: effective-age
              age: 9
              life: 25
              limits:
                - { name: Hours, life: 60 000, used: 24 000 }
                - { name: Cycles, life: 30 000, used: 14 000 }
            """
        );

    [Fact]
    public void Income_grows_for_ever_after_the_forecast() =>
        Solves(
            5_868_055.56,
            """
            value: { method: discounted-income, income: 1 000 000, life: 3, rate: 20%, flows: nominal, growth: 4% }
            """
        );

    [Fact]
    public void A_lease_has_level_payments_and_a_buy_out() =>
        Solves(
            140_612.74,
            """
            payment:
              method: lease-payments
              level: yes
              cost: 5 000 000
              advance: 1 000 000
              buy-out-price: 500 000
              credit-rate: 21%
              months: 36
            """
        );

    [Fact]
    public void Units_are_weighted_by_their_costs() =>
        Solves(
            0.365,
            """
            wear:
              method: component-wear
              life: 20
              components: [{ cost: 6 000 000, age: 10 }, { cost: 3 000 000, age: 4 }, { cost: 1 000 000, age: 1 }]
            """
        );

    [Fact]
    public void Value_falls_in_a_straight_line_to_scrap() =>
        Solves(
            3_440_000,
            """
            wear: { method: effective-age, age: 9, life: 15, new-price: 8 000 000, scrap-value: 400 000 }
            value: { method: depreciated-cost, new-price: 8 000 000, physical: =wear }
            """
        );

    [Fact]
    public void Diminished_value_sums_the_factors_of_elements() =>
        Solves(
            43_200,
            """
            loss:
              method: diminished-value
              undamaged-value: 1 800 000
              elements: [{ factor: 0.7 }, { factor: 1.2 }, { factor: 0.5 }]
            """
        );

    [Fact]
    public void Usable_remains_are_a_part_of_the_value() =>
        Solves(
            180_180,
            """
            remains:
              method: salvage-value
              remains: { undamaged-value: 900 000, costs-factor: 0.7, age-factor: 0.65, damage-factor: 0.8, sound-share: 55% }
            """
        );

    [Fact]
    public void An_import_bears_duty_and_then_VAT() =>
        Solves(
            10_248_000,
            """
            with-duty: { method: price-adjustment, price: 8 000 000, factors: { duty: +5% } }
            with-vat: { method: add-vat, amount: =with-duty, rate: 22% }
            """
        );

    [Fact]
    public void A_time_discount_follows_a_judged_one() =>
        Solves(
            712_777.61,
            """
            judged: { method: liquidation-discount, market-value: 1 000 000, sale: forced, discount: 10% }
            timed:
              method: liquidation-exposure
              deduct-again: The first discount is for the lack of a warranty, and this one for time
              market-value: =judged
              sale: forced
              model: galasyuk
              elasticity-factor: 0.85
              rate: 15.19%
              compounding: 1
              normal-exposure: 9
              exposure: 3
            """
        );

    [Fact]
    public void External_obsolescence_is_what_the_market_takes_beyond_the_rest() =>
        Solves(
            0.25,
            """
            cost: { method: depreciated-cost, new-price: 10 000 000, physical: 50%, functional: 20% }
            external:
              method: formula
              expression: =1 - market / cost
              inputs: { market: 3 000 000 }
              gives: share
            """
        );

    [Fact]
    public void An_imported_machine_is_indexed_in_its_makers_currency() =>
        Solves(
            40_000_000,
            """
            cost-new:
              method: formula
              expression: =paid / rate-then * (1 + rise) * rate-now
              inputs: { paid: 12 000 000, rate-then: 30, rise: 25%, rate-now: 80 }
              gives: amount
            """
        );

    // An answer is given to a kopeck, or to a hundredth of a percent.
    private static void Solves(double answer, string steps)
    {
        var valuation = Step.RunCase($"steps:\n  {steps.ReplaceLineEndings("\n  ")}", currency: "RUB");
        Assert.Equal(answer, valuation.Conclusion.Value, valuation.Conclusion.Unit.IsMoney ? 0.005 : 0.00005);
        Assert.DoesNotContain(valuation.Warnings, warning => warning.Code == "not-used");
    }
}
