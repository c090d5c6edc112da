namespace Otsenka.Tests.Methods.Equipment;

// Kovalev, 7.1, against the recomputed figures.
public class EquipmentTests
{
    private const string Index = "machine-tool-index",
        Overhauled = "overhauled-value",
        Press = "new-price: 100000, life: 10";

    // Figure 7.1.1.
    private const string SameModel = """
        method: direct-comparison, subject-wear: 17%, comparables: [
              { price: 224, wear: 30%, factors: { seller: 0.95 } }, { price: 300, wear: 0 },
              { price: 206.4, wear: 35%, factors: { seller: 0.95 } }, { price: 210, wear: 35%, factors: { seller: 0.95 } },
              { price: 290, wear: 30%, factors: { seller: 0.95 } }, { price: 310, wear: 0, factors: { seller: 0.95 } },
              { price: 320, wear: 0, factors: { seller: 0.95 } }]
        """;

    [Theory]
    [InlineData("cnc", "automatic", 1.5)]
    [InlineData("manual", "flexible", 0.2)]
    [InlineData("class-s", "class-n", 1.6 * 1.6 * 1.6 * 1.6)]
    [InlineData("Класс А", "Класс П", 1.6 * 1.6)]
    [InlineData("class-p", "class-v", 1 / 1.6)]
    public void Automation_and_accuracy_become_a_ratio(string own, string other, double ratio) =>
        Step.Run(Index, $"grade: {own}, comparable-grade: {other}, metal-cutting: yes").Gives(ratio, 1e-9).Warns();

    [Fact]
    public void Offers_of_the_same_model_are_brought_to_the_subjects_wear()
    {
        var steps = Step.RunCase(
            $$"""
            steps:
              offers: { {{SameModel}}, checks: { outliers: grubbs } }
              equipped: { method: analog-comparison, price: =offers, vat: 0, subject-devices: { extras: 37.6 } }
            """
        ).Steps;
        steps[0]
            .Gives(250.53)
            .Gives("sample-deviation", 3.57)
            .Gives("absolute-deviation", 2.595, 0.0005)
            .Gives("normality-gap", 0.071, 0.0005)
            .Gives("normality-limit", 0.163, 0.0005)
            .Gives("mean-error", 0.015, 0.00005)
            .Warns("outliers-excluded");
        steps[1].Gives(288.13);
    }

    [Fact]
    public void With_its_outlier_the_sample_fails_its_checks() =>
        Step.RunCase($"steps:\n  offers: {{ {SameModel}, checks: {{}} }}")
            .Steps[0]
            .Gives(261.41)
            .Gives("sample-deviation", 28.96)
            .Gives("absolute-deviation", 18.644, 0.0005)
            .Gives("normality-gap", 0.154, 0.0005)
            .Gives("mean-error", 0.1025, 0.00005)
            .Warns("sample-not-normal", "mean-imprecise");

    // Figure 7.1.2.
    [Fact]
    public void New_comparables_give_a_price_new_through_the_origin()
    {
        var steps = Step.RunCase(
            """
            steps:
              new:
                method: linear-regression
                new-prices: yes
                intercept: no
                elements: [x1, x2]
                comparables: [{ price: 251, x1: 108, x2: 17 }, { price: 247, x1: 108, x2: 15 }, { price: 249, x1: 110, x2: 12 },
                  { price: 253, x1: 110, x2: 17 }, { price: 324, x1: 135, x2: 30 }, { price: 243, x1: 100, x2: 30 },
                  { price: 251, x1: 105, x2: 25 }]
              value: { method: depreciated-cost, new-price: =new, physical: 18%, functional: 25% }
            """,
            "x1: 107, x2: 15"
        ).Steps;
        steps[0]
            .Gives("slope-x1", 2.16278, 5e-6)
            .Gives("slope-x2", 0.96301, 5e-6)
            .Gives("residual-error", 1.93)
            .Gives(245.86);
        steps[1].Gives(151.21);
    }

    // Figure 7.1.3.
    [Fact]
    public void An_indexed_price_is_depreciated() =>
        Step.RunCase(
                """
                steps:
                  new: { method: price-index, price: 39300, price-date: 1996-07-01, index: 5.1, redenomination: 1000 }
                  value: { method: depreciated-cost, new-price: =new, physical: 20%, functional: 20%, external: 10% }
                """
            )
            .Steps[^1]
            .Gives(115.45);

    // Exercise 6.
    [Fact]
    public void A_cheaper_modern_machine_makes_the_subject_obsolete() =>
        Step.RunCase(
                """
                steps:
                  loss: { method: excess-cost-obsolescence, equal-utility: yes, reproduction-cost: 100000, modern-price: 90000,
                    running-cost: 1, modern-running-cost: 0.8 }
                  value: { method: depreciated-cost, new-price: 100000, physical: 40%, functional: =loss }
                """
            )
            .Steps[^1]
            .Gives(43_200);

    // Exercise 7: a loss of 15%.
    [Fact]
    public void Losses_of_output_and_accuracy_are_weighed() =>
        Step.Run(
                "serviceability-wear",
                """
                exponent: 0.7,
                parameters: [{ better: more, new: 100, actual: 80, weight: 0.5 }, { better: more, new: 100, actual: 90, weight: 0.5 }]
                """
            )
            .Gives("serviceability", 0.85, 1e-9);

    // Exercise 8.
    [Fact]
    public void An_overhaul_gives_back_the_wear_that_it_removed() =>
        Step.Run(Overhauled, Press + ", age-at-overhaul: 8, wear-removed: 60000, since-overhaul: 1")
            .Gives(70_000)
            .Gives("wear", 0.3)
            .Warns();

    [Fact]
    public void An_overhauled_machine_is_never_worth_less_than_nothing() =>
        Step.Run(Overhauled, Press + ", age-at-overhaul: 8, wear-removed: 60000, since-overhaul: 9")
            .Gives(0)
            .Warns("worn-out-again");

    [Theory]
    [InlineData("process", 1200)]
    [InlineData("chemical-oil-gas", 1400)]
    [InlineData("pipeline-and-lifting", 1750)]
    [InlineData("large-electrical", 2200)]
    [InlineData("large-electrical, markup: 130%", 2300)]
    [InlineData("process, markup: 40%", 1400, "markup-unlike-group")]
    public void A_group_of_equipment_has_a_usual_cost_of_installation(
        string group,
        double cost,
        params string[] warnings
    ) => Step.Run("installed-cost", $"price: 1000, equipment-group: {group}").Gives(cost).Warns(warnings);

    [Theory]
    [InlineData("not-metal-cutting", Index, "grade: cnc, comparable-grade: manual, metal-cutting: no")]
    [InlineData(
        "comparable-much-worn",
        "direct-comparison",
        "subject-wear: 50%, "
            + "comparables: [{ price: 30, wear: 70% }, { price: 51, wear: 50% }, { price: 99, wear: 0 }, { price: 9, exclude: a }]"
    )]
    public void Warns_of_a_doubtful_result(string code, string method, string inputs) =>
        Step.Run(method, inputs).Warns(code);

    [Theory]
    [InlineData("scales-differ", Index, "grade: cnc, comparable-grade: class-p, metal-cutting: yes")]
    [InlineData(
        "overhauled-past-life",
        Overhauled,
        Press + ", age-at-overhaul: 11, wear-removed: 100, since-overhaul: 1"
    )]
    [InlineData(
        "removed-above-wear",
        Overhauled,
        Press + ", age-at-overhaul: 5, wear-removed: 60000, since-overhaul: 1"
    )]
    [InlineData(
        "one-way-to-install",
        "installed-cost",
        "price: 1000, equipment-group: process, costs: { transport: 50 }"
    )]
    [InlineData(
        "comparable-wear-needed",
        "direct-comparison",
        "subject-wear: 50%, comparables: [{ price: 30 }, { price: 51 }, { price: 9 }]"
    )]
    [InlineData(
        "comparable-wear-needed",
        "direct-comparison",
        "subject-wear: 50%, comparables: [{ price: 30, wear: 100% }, { price: 51, wear: 0 }, { price: 99, wear: 0 }]"
    )]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
