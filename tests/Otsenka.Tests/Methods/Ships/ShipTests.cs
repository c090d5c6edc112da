using Otsenka.Cases;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Ships;

// Expected values: Kovalev, 7.4, recomputed. The index and the unit rate are tested with price-index and unit-rate.
public class ShipTests
{
    private const string Comparison = "ship-comparison";

    [Theory, InlineData(45_000_000, 3600, 31_500_000), InlineData(52_000_000, 4250, 30_832_941)]
    public void A_container_ship_is_costed_in_proportion_to_its_capacity(int price, int capacity, double cost) =>
        Step.Run(
                "analog-comparison",
                $"price: {price}, vat: 0, new-prices: yes, main: [{{ subject: 2520, analog: {capacity}, exponent: 1 }}]"
            )
            .Gives(cost, 0.5)
            .Warns();

    [Fact]
    public void The_two_container_ships_imply_an_exponent_below_one() =>
        Step.Run(
                "parameter-effect",
                "find: exponent, pair: [{ parameter: 3600, price: 45 }, { parameter: 4250, price: 52 }]"
            )
            .Gives(0.87);

    [Fact]
    public void Components_and_assembly_add_up_with_no_profit() =>
        Step.Run("component-sum", "components: [{ price: 700 }, { price: 100, quantity: 2 }], assembly: 150")
            .Gives(1050)
            .Warns();

    [Fact]
    public void A_ship_past_its_life_is_fully_worn() =>
        Step.Run("effective-age", "age: 30, life: 25, ceiling: 100%").Gives(1).Warns("wear-capped", "fully-worn");

    [Theory, InlineData(16, 0.2), InlineData(21, 0, "ahead-of-modern")]
    public void Obsolescence_is_the_lag_in_the_main_parameter(int speed, double share, params string[] codes) =>
        Step.Run("ship-obsolescence", $"subject: {speed}, modern: 20").Gives(share, 1e-9).Warns(codes);

    [Theory]
    [InlineData("", 260_000, 452_108), InlineData("", 220_000, 432_908)]
    [
        InlineData("-", 260_000, 314_992, "age-adjustment-reversed"),
        InlineData("-", 220_000, 295_792, "age-adjustment-reversed")
    ]
    public void A_newer_subject_gains_for_its_age_before_the_factors(
        string sign,
        int second,
        double value,
        params string[] codes
    ) =>
        Step.Run(
                Comparison,
                $$"""
                directions: { seats: more, speed: more }, comparables: [
                  { year: 1954, seats: 166, speed: 13, price: 300000, age-adjustment: {{sign}}50000, factors: { seats: 1.15, speed: 1.10 } },
                  { year: 1955, seats: 193, speed: 10.8, price: {{second}}, age-adjustment: {{sign}}45000,
                    factors: { seats: 0.9, speed: 1.6 } },
                  { year: 1955, seats: 130, speed: 12, price: 230000, age-adjustment: {{sign}}45000, factors: { seats: 1.50, speed: 1.15 } }]
                """,
                "year: 1981, seats: 176, speed: 16"
            )
            .Gives(value, 0.5)
            .Warns(codes);

    // The mean of 100 × 1.1 + 10 and 110.
    [Theory, InlineData("less"), InlineData("more", "factor-reversed")]
    public void A_factor_must_point_the_way_of_its_property(string better, params string[] codes) =>
        Compare($"directions: {{ fuel: {better} }},", "100 12 1.1 - 10; 110 10").Gives(115).Warns(codes);

    [Theory]
    [InlineData("too-few-comparables", "", "100")]
    [InlineData("adjusted-to-nothing", "", "100; 100 - - -120 50")]
    [InlineData("subject-lacks-element", "directions: { speed: more },", "100; 110")]
    [InlineData("comparable-lacks-element", "directions: { fuel: less },", "100 12; 110")]
    public void Refuses_what_cannot_be_compared(string code, string inputs, string rows) =>
        Step.Refuses(code, () => Compare(inputs, rows));

    [Fact]
    public void A_tourist_ship_is_valued_from_its_seats_and_days()
    {
        const string Season = "method: ship-earnings, capacity: 160, daily-rate: 150, load: 75%, costs: 120000";
        var steps = Step.RunCase(
            $$"""
            steps:
              first: { {{Season}}, days: 90 }
              full: { {{Season}}, days: 180 }
              value: { method: discounted-income, rate: 25%, terminal-rate: 27%, flows: real, other-assets: 0, forecast: [
                  { time: 0.5, income: 0, outlay: 300000 }, { time: 1, income: =first }, { time: 2, income: =full, outlay: 100000 },
                  { time: 3, income: =full, outlay: 70000 }, { time: 4, income: =full }, { time: 5, income: =full }] }
            """
        ).Steps;
        steps[0].Gives(1_500_000);
        steps[1].Gives("potential-income", 4_320_000).Gives(3_120_000);
        steps[2].Gives(10_512_909.89).Warns("perpetual-reversion");
        Step.Refuses("out-of-range", "ship-earnings", "capacity: 1, daily-rate: 1, load: 1, costs: 0, days: 367");
    }

    private static StepResult Compare(string inputs, string rows) =>
        Step.Run(Comparison, $"{inputs} {Rows("price fuel *fuel age-adjustment extras", rows)}", "fuel: 10");
}
