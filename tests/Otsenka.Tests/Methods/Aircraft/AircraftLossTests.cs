using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Aircraft;

// Expected values: Kovalev, appendices 2.3 to 2.6, recomputed.
public class AircraftLossTests
{
    private const string Deficiency = "aircraft-deficiency",
        Obsolescence = "aircraft-obsolescence",
        Cost = "aircraft-cost";
    private const string Cabin =
        "equipment: 7000, fitting: 300, removal: 200, yearly-loss: 1500, whole-life: 15, rate: 12%";
    private const string Resale = "new-price: 100000, least-discount: 10%, longest-life: 20";
    private const string Routes = "new-price: 100000, rate: 12%, yearly-losses: { routes: 5000 }";
    private const string Terms =
        "modern-price: 450000, speed-exponent: 1, hours-exponent: 1, profit-tax: 30%, rate: 12%";
    private const string Tu154 =
        "{ seats: 164, load: 70%, speed: 850, hour-cost: 74, life-limits: [{ measure: years, life: 20 }, "
        + "{ measure: hours, life: 30000, per-year: 2000 }, { measure: cycles, life: 15000, per-year: 800 }] }";
    private const string Tu204 =
        "{ seats: 214, load: 70%, speed: 830, hour-cost: 84, life-limits: [{ measure: years, life: 20 }, "
        + "{ measure: hours, life: 45000, per-year: 4000 }, { measure: cycles, life: 20000, per-year: 2000 }] }";
    private const string Tupolevs = $"{Terms}, subject: {Tu154}, modern: {Tu204}";

    [Fact]
    public void A_collision_avoidance_system_does_not_pay_in_the_life_left() =>
        Step.Run(
                Deficiency,
                "equipment: 2500, fitting: 500, factory-fitting: 100, approved: yes, yearly-loss: 2000, years-left: 1.5, whole-life: 15, rate: 12%"
            )
            .Gives("cure", 2_900)
            .Gives("gain", 2_605.49)
            .Gives(13_621.73)
            .Warns("charge-above-cure");

    [Fact]
    public void A_new_cabin_pays() =>
        Step.Run(Deficiency, $"{Cabin}, old-equipment: 200, approved: yes, years-left: 10")
            .Gives("gain", 8_475.33)
            .Gives(7_300)
            .Warns();

    // 1500 × a(15, 12%).
    [Fact]
    public void Only_an_approved_modification_cures() =>
        Step.Run(Deficiency, $"{Cabin}, approved: no, years-left: 10").Gives(10_216.30).Warns();

    [Fact]
    public void A_cure_never_adds_value() =>
        Step.Run(Deficiency, $"{Cabin}, old-equipment: 9000, approved: yes, years-left: 10")
            .Gives(0)
            .Warns("cure-below-zero");

    [Fact]
    public void The_Tu_154_is_set_against_the_Tu_204_by_a_doubtful_model() =>
        Step.Run(Obsolescence, Tupolevs)
            .Gives("subject-life", 15)
            .Gives("modern-life", 10)
            .Gives("subject-output", 195_160_000)
            .Gives("modern-output", 497_336_000)
            .Gives("yearly-loss", 11_304.99)
            .Gives("capital-loss", 41_366.00)
            .Gives("operating-loss", 76_996.74)
            .Gives(118_362.75)
            .Gives("cost-new", 450_000 - 118_362.75)
            .Gives("cross-check", 314_139, 0.5)
            .Warns("doubtful-model");

    [Fact]
    public void An_airliner_is_not_obsolete_against_itself() =>
        Step.Run(Obsolescence, $"{Terms}, subject: {Tu154}, modern: {Tu154}").Gives(0).Gives("cross-check", 0);

    [Fact]
    public void A_better_airliner_is_warned_of() =>
        Step.Run(Obsolescence, $"{Terms}, subject: {Tu204}, modern: {Tu154}")
            .Warns("doubtful-model", "better-than-modern");

    [Fact]
    public void Lost_routes_count_over_the_whole_life()
    {
        var steps = Step.RunCase(
            $$"""
            steps:
              airframe: { method: aircraft-wear, {{AircraftWearTests.Airframe}} }
              rule: { method: aircraft-income-loss, {{Routes}}, whole-life: =airframe.whole-life }
              printed: { method: aircraft-income-loss, {{Routes}}, whole-life: =airframe.years-left }
            """
        ).Steps;
        steps[1].Gives(34_054.32).Warns();
        steps[2].Gives(31_561.03).Warns("remaining-life-on-cost-new");
    }

    // 1000 × (1 − 0.9 × 0.8).
    [Fact]
    public void Several_causes_combine_as_shares() =>
        Step.Run("aircraft-income-loss", "new-price: 1000, rate: 10%, whole-life: 1, yearly-losses: { a: 110, b: 220 }")
            .Gives(280);

    [Theory, InlineData(5, 17_071.07), InlineData(0, 10_000), InlineData(25, 20_000, "age-past-life")]
    public void The_second_hand_discount_grows_with_age(int age, double loss, params string[] codes) =>
        Step.Run("aircraft-resale-loss", $"{Resale}, greatest-discount: 20%", $"age: {age}").Gives(loss).Warns(codes);

    [Theory, InlineData("12.5", 0.4863), InlineData("15", 0.5113)]
    public void External_losses_add_up_and_the_kinds_multiply(string life, double external)
    {
        var cost = Step.RunCase(
                $$"""
                steps:
                  routes: { method: aircraft-income-loss, {{Routes}}, whole-life: {{life}} }
                  resale: { method: aircraft-resale-loss, {{Resale}}, greatest-discount: 20%, age: 5 }
                  cost: { method: {{Cost}}, new-price: 100000, physical: { a: 30000, b: 20000 }, functional: { c: 10000 },
                      external: { routes: =routes, resale: =resale } }
                """
            )
            .Steps[^1]
            .Gives("external-share", external, 5e-5)
            .Gives(100_000 * 0.5 * 0.9 * (1 - external), 2.5)
            .Warns();
        Assert.Equal(new(KindOfValue.Market, null, Approach.Cost), cost.Basis);
    }

    [Fact]
    public void A_discontinued_type_loses_each_deficiency_once()
    {
        Discontinued("cabin").Steps[^1].Gives(450_000 - 118_362.75 - 7_300);
        Step.Refuses("already-in-cost-new", () => Discontinued("type"));

        static Otsenka.Cases.Valuation Discontinued(string deducted) =>
            Step.RunCase(
                $$"""
                steps:
                  type: { method: {{Obsolescence}}, {{Tupolevs}} }
                  cabin: { method: {{Deficiency}}, {{Cabin}}, old-equipment: 200, approved: yes, years-left: 10 }
                  cost: { method: {{Cost}}, new-price: =type.cost-new, physical: { none: 0 }, functional: { loss: ={{deducted}} } }
                """
            );
    }

    [Theory, InlineData(70_000), InlineData(100_000, "units-not-the-whole")]
    public void The_units_must_make_up_the_aircraft(int price, params string[] codes) =>
        Step.RunCase(
                $$"""
                steps:
                  airframe: { method: aircraft-wear, {{AircraftWearTests.Airframe}} }
                  cost: { method: {{Cost}}, new-price: {{price}}, physical: { airframe: =airframe }, external: { none: 0 } }
                """
            )
            .Steps[^1]
            .Gives(price - 34_536.31, 0.01)
            .Warns(codes);

    [Fact]
    public void No_kind_of_loss_passes_the_whole() =>
        Step.Run(Cost, "new-price: 100, physical: { a: 60, b: 70 }, external: { c: 5 }")
            .Gives(0)
            .Warns("losses-above-cost");

    [Theory]
    [InlineData("added-or-replaced", Deficiency, $"{Cabin}, factory-fitting: 1, approved: yes, years-left: 10")]
    [InlineData("left-above-life", Deficiency, $"{Cabin}, approved: yes, years-left: 16")]
    [InlineData("obsolete-past-price", Obsolescence, $"{Tupolevs}, other-losses: 50000")]
    [InlineData(
        "flight-hours-needed",
        Obsolescence,
        $"{Terms}, modern: {Tu204}, subject: {{ seats: 1, load: 1, speed: 1, hour-cost: 1, "
            + "life-limits: [{ measure: years, life: 9 }] }"
    )]
    [InlineData(
        "loss-above-cost",
        "aircraft-income-loss",
        "new-price: 99, rate: 10%, whole-life: 1, yearly-losses: { a: 110 }"
    )]
    [InlineData("discounts-reversed", "aircraft-resale-loss", $"{Resale}, greatest-discount: 5%, age: 5")]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
