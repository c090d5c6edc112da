namespace Otsenka.Tests.Methods.Vehicles;

// The source has no worked example; the figures are worked out independently.
public class DamageTests
{
    private const string Repair = "repair-cost",
        Diminished = "diminished-value",
        Damage = "vehicle-damage";
    private const string Young = "age: 3, new-price: 20000, wear: 25%, repainted: no",
        Eligible = Young + ", wear-factor: 0.5";
    private const string Door = "price: 1000, repair: repair-2, removable: yes";
    private const string Panel = "panels: [{ " + Door + ", damaged-share: 30% }]";
    private const string Estimate =
        "hourly-rate: 50, labour: [{ hours: 4 }, { hours: 3, rate: 60, painting: yes }], "
        + "materials: [{ price: 100, quantity: 0.4, repairs: 2, unit: l, priced-per: L }], "
        + "parts: [{ price: 1000 }, { price: 5, quantity: 8 }, { price: 700, exclude: damaged before }]";

    [Fact]
    public void A_repair_is_labour_materials_and_parts() =>
        Step.Run(Repair, Estimate)
            .Gives("labour-total", 380)
            .Gives("painting", 180)
            .Gives("materials-total", 80)
            .Gives("parts-total", 1040)
            .Gives(1500)
            .Warns();

    [Fact]
    public void Only_parts_bear_wear_and_a_part_may_have_its_own() =>
        Step.Run(Repair, "wear: 30%, " + Estimate.Replace("quantity: 8", "quantity: 8, wear: 0"))
            .Gives("without-wear", 1500)
            .Gives("with-wear", 1200)
            .Gives(1200)
            .Warns();

    // 0.01 × 20 000 × 0.75; 0.5 × (0.3 × 1000 + 0.5 × 800); 0.5 × 0.02 × 20 000; 0.5 × 0.006 × 20 000
    [Fact]
    public void Diminished_value_has_four_parts() =>
        Step.Run(
                Diminished,
                $$"""
                {{Eligible}}, frame: { factor: 0.01 }, stripping: trimmed-shell, paint: { factor: 0.02, cost: 900, factory-finish: yes },
                panels: [{ {{Door}}, damaged-share: 30% }, { price: 800, repair: welded-in, removable: no, damaged-share: 70% },
                  { {{Door}}, damaged-share: 4% }, { {{Door}}, damaged-share: 30%, exclude: another accident }]
                """
            )
            .Gives("frame-loss", 150)
            .Gives("panel-loss", 350)
            .Gives("paint-loss", 200)
            .Gives("stripping-loss", 60)
            .Gives(760)
            .Warns();

    [Theory]
    [InlineData("frame: { factor: 0.01, straightened-before: yes }", 75)]
    [InlineData(Panel + ", other-panels-repaired: yes", 75)]
    [InlineData("paint: { factor: 0.02, cost: 120, factory-finish: yes }", 120)]
    [InlineData("stripping: overhaul-own-units", 300)]
    public void Earlier_repairs_halve_a_part_and_its_cost_caps_the_painting(string work, double loss) =>
        Step.Run(Diminished, $"{Eligible}, {work}").Gives(loss).Warns();

    [Theory]
    [InlineData("too-worn", "wear: 41%, repainted: no, " + Panel)]
    [InlineData("repainted-before", "wear: 40%, repainted: yes, " + Panel)]
    [InlineData("no-qualifying-repair", Young)]
    [InlineData("no-qualifying-repair", Young + ", frame: { factor: 0.01, earlier-damage: yes }")]
    [InlineData("no-qualifying-repair", Young + ", panels: [{ " + Door + ", damaged-share: 5% }]")]
    [InlineData("no-qualifying-repair", Young + ", panels: [{ " + Door + ", damaged-share: 30%, damaged-area: 9 }]")]
    [InlineData(
        "no-qualifying-repair",
        Young + ", panels: [{ " + Door + ", damaged-share: 30%, earlier-damage: yes }]"
    )]
    [InlineData("no-qualifying-repair", Young + ", paint: { factor: 0.02, factory-finish: no }")]
    [InlineData("no-qualifying-repair", Young + ", paint: { factor: 0.02, factory-finish: yes, warranty: 2 }")]
    [InlineData(
        "no-qualifying-repair",
        "age: 5.5, wear: 30%, repainted: no, paint: { factor: 0.02, factory-finish: yes }"
    )]
    public void What_does_not_qualify_gives_zero_and_the_reason(string reason, string inputs) =>
        Step.Run(Diminished, inputs).Gives(0).Warns(reason);

    [Theory]
    [InlineData("repair-cost: 4000", 4000)]
    [InlineData("repair-cost: 4000, repair-with-wear: 3200, diminished-value: 500, resale: 100", 3600)]
    [InlineData("repair-cost: 8000, salvage: 2500", 8000, "write-off-cheaper")]
    [InlineData("repair-cost: 10000, repair-with-wear: 7000, salvage: 2500", 7500, "total-loss")]
    [InlineData("repair-cost: 8000, threshold: 80%, salvage: 2500", 7500, "total-loss")]
    [InlineData("repair-cost: 9800, diminished-value: 500, salvage: 0", 10_000, "total-loss")]
    [InlineData("repair-cost: { value: 9500, error: 10% }", 9500, "verdict-uncertain")]
    public void The_damage_is_the_repair_or_else_the_vehicle_less_its_remains(
        string inputs,
        double damage,
        params string[] warnings
    ) => Step.Run(Damage, $"undamaged-value: 10000, {inputs}").Gives(damage).Warns(warnings);

    [Fact]
    public void Repair_is_judged_on_its_cost_without_wear() => Step.Refuses("repair-holds-wear", () => Step.RunCase(
                $$"""
                steps:
                  repair: { method: {{Repair}}, wear: 30%, {{Estimate}} }
                  damage: { method: {{Damage}}, undamaged-value: 10000, repair-cost: =repair }
                """
            ));

    [Theory]
    [InlineData("no-labour", Repair, "parts: [{ price: 100 }]")]
    [InlineData(
        "full-repaint-unlimited",
        Diminished,
        Eligible + ", paint: { factor: 0.05, full: yes, factory-finish: yes }"
    )]
    public void Warns_of_a_doubtful_result(string code, string method, string inputs) =>
        Step.Run(method, inputs).Warns(code);

    [Theory]
    [InlineData("nothing-to-repair", Repair, "hourly-rate: 50")]
    [InlineData("hourly-rate-missing", Repair, "labour: [{ hours: 2 }]")]
    [InlineData("units-differ", Repair, "materials: [{ price: 100, quantity: 400, unit: g, priced-per: kg }]")]
    [InlineData("part-wear-missing", Repair, "parts: [{ price: 100, wear: 20% }, { price: 50 }]")]
    [InlineData("wear-factor-missing", Diminished, Young + ", " + Panel)]
    [InlineData("new-price-missing", Diminished, "wear: 25%, repainted: no, frame: { factor: 0.01 }")]
    [InlineData("painting-cost-missing", Diminished, Eligible + ", paint: { factor: 0.02, factory-finish: yes }")]
    [InlineData(
        "repair-not-tabulated",
        Diminished,
        Eligible + ", panels: [{ price: 800, repair: repair-4, removable: yes, damaged-share: 50% }]"
    )]
    [InlineData(
        "loss-above-value",
        Diminished,
        Eligible + ", frame: { factor: 0.9 }, stripping: overhaul-pooled-units"
    )]
    [InlineData("damaged-after-date", Damage, "undamaged-value: 100, repair-cost: 50, damaged-on: 2020-01-02")]
    [InlineData("wear-raises-repair", Damage, "undamaged-value: 100, repair-cost: 50, repair-with-wear: 60")]
    [InlineData("resale-above-repair", Damage, "undamaged-value: 100, repair-cost: 50, resale: 60")]
    [InlineData("salvage-above-value", Damage, "undamaged-value: 100, repair-cost: 150, salvage: 100")]
    [InlineData("remains-needed", Damage, "undamaged-value: 100, repair-cost: 150")]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
