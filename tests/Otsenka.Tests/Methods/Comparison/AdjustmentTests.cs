using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Comparison;

// Expected values: Shabeka et al., recomputed.
public class AdjustmentTests
{
    private const string Shares = "component-share-adjustment";

    [Theory]
    [InlineData(7_500, "1.02", "1.09", 8_004.96), InlineData(9_900, "0.98", "0.98", 9_127.64)]
    [InlineData(10_600, "1.02", "0.97", 10_068.13)]
    [InlineData(10_800, "1.05", "0.91", 9_906.62), InlineData(12_000, "0.99", "0.95", 10_834.56)]
    public void An_Opel_is_brought_to_the_subject(int price, string equipment, string condition, double value) =>
        Step.Run(
                "price-adjustment",
                $"price: {price}, factors: {{ bargaining: 0.96, equipment: {equipment}, condition: {condition} }}"
            )
            .Gives(value);

    [Fact]
    public void A_factor_must_point_the_way_of_its_difference()
    {
        const string Inputs = "price: 100, factors: { a: 1.1, b: 0.9 }";
        Step.Run("price-adjustment", $"{Inputs}, better-in: b, worse-in: a").Warns();
        Step.Run("price-adjustment", $"{Inputs}, better-in: a, worse-in: b")
            .Warns("better-but-raised", "worse-but-lowered");
        Step.Refuses("unknown-factor", "price-adjustment", $"{Inputs}, better-in: c");
    }

    [Fact]
    public void Bargaining_is_not_taken_off_a_result_that_allows_for_it() =>
        Step.Refuses("bargained-twice", () =>
            Step.RunCase(
                $$"""
                steps:
                  a: { method: exponential-trend, year: 2011, bargaining: 5%, {{Rows(
                    "year price",
                    "2010 100; 2011 120; 2012 140"
                )}} }
                  b: { method: price-adjustment, price: =a, factors: { bargaining: 0.95 } }
                """
            )
        );

    [Theory]
    [InlineData("1843", "1844", 0.9998753), InlineData("1843", "1834", 1.0011287), InlineData("1900", "1600", 1.043125)]
    [InlineData("1843", "1840", 1.000375), InlineData("1843", "1838", 1.0006257), InlineData("1843", "1835", 1.0010027)]
    public void Only_the_engines_share_follows_its_parameter(string subject, string comparable, double factor) =>
        Step.Run(Shares, $"assemblies: [{{ share: 23%, subject: {subject}, comparable: {comparable} }}]")
            .Gives(factor, 5e-8)
            .Warns();

    [Theory]
    [InlineData(52_364, "name: body, ratio: 0.71", 45_986.06)]
    [InlineData(52_364, "name: engine, subject: 2300, comparable: 3378", 48_854.77)]
    [
        InlineData(36_800, "name: body, ratio: 0.71", 32_317.76),
        InlineData(36_800, "name: engine, ratio: 0.9", 36_027.20)
    ]
    public void Each_assembly_of_example_4_has_its_own_deduction(int price, string assembly, double adjusted) =>
        Step.Run(Shares, $"price: {price}, layout: all-wheel-drive, assemblies: [{{ {assembly} }}]").Gives(adjusted);

    [Fact]
    public void The_printed_prices_of_example_4_give_its_printed_result()
    {
        var steps = Step.RunCase(
            """
            steps:
              musso: { method: brand-ratio, make-new-price: 31622, benchmark-new-price: 36005, benchmark-used-price: 14725,
                  elasticity: 0.95, factors: { equipment: 0.9, condition: 0.95 } }
              net: { method: remove-vat, amount: =musso, rate: 18% }
            """
        ).Steps;
        steps[0].Gives("brand-factor", 0.883986, 1e-6).Gives(11_129.27);
        steps[1].Gives(9_431.58);
    }

    [Fact]
    public void The_Musso_is_valued_with_both_deductions_corrected()
    {
        var steps = Step.RunCase(
            """
            steps:
              prado:
                method: component-share-adjustment
                price: 52364
                layout: all-wheel-drive
                assemblies: [{ name: body, ratio: 0.71 }, { name: engine, subject: 2300, comparable: 3378 }]
                factors: { gearbox: 0.952380952 }
              rexton: { method: component-share-adjustment, price: 36800, layout: all-wheel-drive,
                  assemblies: [{ name: body, ratio: 0.71 }, { name: engine, ratio: 0.9 }] }
              musso:
                method: brand-ratio
                make-new-price: =rexton
                benchmark-new-price: =prado
                benchmark-used-price: 14725
                elasticity: 0.95
                factors: { equipment: 0.9, condition: 0.95 }
              net: { method: remove-vat, amount: =musso, rate: 18% }
            """
        ).Steps;
        steps[0].Gives(39_983.32, 0.01);
        steps[1].Gives(31_544.96);
        steps[2].Gives("brand-factor", 0.798360, 1e-6).Gives(10_051.25).Warns("least-reliable");
        steps[3].Gives(8_518.01);
    }

    [Theory]
    [InlineData("make-new-price: 36800, benchmark-new-price: 66682, benchmark-used-price: 14750", 8_140.13)]
    [InlineData(
        "make-new-price: 31622, benchmark-new-price: 36005, benchmark-used-price: 14725, elasticity: 0.95",
        13_016.69
    )]
    public void The_ratio_of_new_prices_carries_over(string inputs, double value) =>
        Step.Run("brand-ratio", inputs).Gives(value);

    [Theory]
    [InlineData("benchmark-year: 1999"), InlineData("benchmark-class: saloon")]
    public void The_benchmark_must_be_of_the_subjects_class_and_year(string input) =>
        Step.Refuses(
            "benchmark-differs",
            "brand-ratio",
            $"make-new-price: 3, benchmark-new-price: 4, benchmark-used-price: 2, {input}",
            "year: 1998, class: SUV"
        );

    [Theory]
    [InlineData("shares-above-whole", "assemblies: [{ share: 60%, ratio: 1 }, { share: 50%, ratio: 1 }]")]
    [InlineData("ratio-or-parameters", "assemblies: [{ share: 60%, subject: 5 }]")]
    [InlineData("share-unknown", "assemblies: [{ name: engine, ratio: 1 }]")]
    [InlineData("nothing-left", "assemblies: [{ share: 90%, ratio: 0.7 }], factors: { a: 0.2 }")]
    public void Refuses_assemblies_that_make_no_factor(string code, string inputs) =>
        Step.Refuses(code, Shares, inputs);

    [Fact]
    public void Warns_of_a_wide_ratio() =>
        Step.Run(Shares, "assemblies: [{ share: 20%, ratio: 2 }]").Gives(1.2).Warns("ratio-far-from-one");

    [Theory]
    [InlineData(2003, 520_000, 90_000, "10%", 0.98444), InlineData(1993, 750_000, 90_000, "10%", 1.04444)]
    [InlineData(1997, 1_300_000, 90_000, "10%", 0.96869), InlineData(1998, 970_000, 90_000, "10%", 0.99222)]
    [InlineData(1994, 1_385_000, 90_000, "10%", 0.99008), InlineData(1994, 1_000_000, 90_000, "10%", 1.020635)]
    [InlineData(1996, 1_630_000, 143_825, "15%", 1.008335), InlineData(2005, 437_000, 143_825, "15%", 0.99808)]
    [InlineData(2005, 490_000, 143_825, "15%", 0.97965), InlineData(1995, 1_720_000, 143_825, "15%", 1.01201)]
    [InlineData(2007, 900_000, 90_000, "10%", 0.9), InlineData(2008, 0, 90_000, "10%", 1)]
    public void Annual_mileage_moves_the_value_within_its_limit(
        int year,
        int mileage,
        int average,
        string limit,
        double factor
    ) =>
        Step.Run(
                "mileage-adjustment",
                $"price: 1000, average-annual-mileage: {average}, mileage-sensitivity: {limit}",
                $"year: {year}, mileage: {mileage}",
                "2008-05-28"
            )
            .Gives(1000 * factor);

    [Fact]
    public void The_Actros_is_converted_and_freed_of_VAT()
    {
        var steps = Step.RunCase(
            """
            rates: { base: BYR, EUR: 3308.62 }
            steps:
              gross: { method: convert-currency, amount: 43777, to: BYR }
              net: { method: remove-vat, amount: =gross, rate: 18% }
              back: { method: convert-currency, amount: =net }
            """,
            currency: "EUR"
        ).Steps;
        steps[0].Gives(144_841_457.7, 0.05);
        steps[1].Gives(122_746_998.1, 0.05).Gives("vat", 22_094_459.7, 0.05);
        steps[2].Gives(37_099.15);
    }

    [Fact]
    public void Euros_become_dollars_by_the_cross_rate() =>
        Step.RunCase(
                "rates: { base: BYR, EUR: 2813.33, USD: 2188 }\nsteps:\n  a: { method: convert-currency, amount: 27500 EUR }"
            )
            .Steps[0]
            .Gives(35_359.49);

    [Fact]
    public void The_Actros_of_example_3_2_is_freed_of_VAT_in_roubles()
    {
        var steps = Step.RunCase(
            """
            rates: { base: BYR, EUR: 2813.33, USD: 2188 }
            steps:
              gross: { method: convert-currency, amount: 33739.3729, to: BYR }
              net: { method: remove-vat, amount: =gross, rate: 18% }
              back: { method: convert-currency, amount: =net }
              third: { method: convert-currency, amount: 28000 EUR }
            """
        ).Steps;
        steps[0].Gives(73_821_748.0, 0.15);
        steps[1].Gives(62_560_803.4, 0.15).Gives("vat", 11_260_944.6, 0.05);
        steps[2].Gives(28_592.69);
        steps[3].Gives(36_002.39);
    }

    [Fact]
    public void The_new_Prado_is_priced_in_dollars() =>
        Step.RunCase(
                "rates: { base: BYR, USD: 2200 }\nsteps:\n  a: { method: convert-currency, amount: 115200000 BYR }"
            )
            .Steps[0]
            .Gives(52_363.64);

    [Fact]
    public void The_elements_of_exercises_6_7_and_9_correlate_as_printed()
    {
        Step.Run(
                "correlation",
                $"elements: year, {Rows("year price", "1996 11016.06; 2005 22782.8; 1995 14142.78; 2008 51836")}"
            )
            .Gives(0.86817, 5e-6);
        Step.Run(
                "collinearity-check",
                "elements: [km, lift], "
                    + Rows(
                        "price km lift",
                        "3900 1798 0; 5350 1519 1; 4100 1684 0; 3000 1981 1; 4000 1804 1; 3700 1777 0; 2300 1757 1"
                    )
            )
            .Gives("r-price-km", -0.70140, 5e-6)
            .Gives("r-price-lift", -0.13340, 5e-6);
        Step.Run(
                "collinearity-check",
                "elements: [width, year, hours, wheeled], "
                    + Rows(
                        "width year hours wheeled price",
                        "4 2008 0 0 197163; 9 2008 0 0 356809; 4 2004 369 1 74490; 4 2001 2030 0 90042; 5 2007 1602 1 301036; 5 2004 4287 1 199705"
                    )
            )
            .Gives("r-price-width", 0.79427, 5e-6)
            .Gives("r-price-year", 0.77961, 5e-6)
            .Gives("r-price-hours", -0.14606, 5e-6)
            .Gives("r-price-wheeled", -0.11224, 5e-6);
    }

    [Fact]
    public void There_is_no_conversion_without_a_rate() =>
        Step.Refuses("missing-rate", "convert-currency", "amount: 100, to: EUR");

    [Fact]
    public void VAT_is_removed_once() =>
        Step.Refuses("vat-removed-twice", () =>
            Step.RunCase(
                "steps:\n  a: { method: remove-vat, amount: 118, rate: 18% }\n  b: { method: remove-vat, amount: =a, rate: 18% }"
            )
        );

    // The exercise leaves the body equipment blank; at 0 the other nine rows give their own 50.24%.
    [Fact]
    public void A_stripped_car_counts_what_is_present()
    {
        Step.Run("incomplete-vehicle", Stripped("20% 0"))
            .Gives("present-share", 0.5024, 1e-9)
            .Gives(2_160.32)
            .Warns("presence-only");
        Step.Run("incomplete-vehicle", Stripped("20% 44%")).Gives(2_538.72);
        Step.Refuses("missing-input", "incomplete-vehicle", Stripped("20% -"));
        Step.Refuses("weights-not-whole", "incomplete-vehicle", Stripped("15% 0"));

        static string Stripped(string equipment) =>
            "complete-value: 4300, "
            + Rows(
                    "share completeness",
                    $"29% 96%; {equipment}; 23% 5%; 6% 1; 1% 1; 7% 1; 5% 5%; 6% 95%; 1% 30%; 2% 50%"
                )
                .Replace("comparables", "assemblies");
    }

    [Fact]
    public void Of_year_and_mileage_only_the_year_is_kept()
    {
        var rows = Rows(
            "year mileage price",
            """
            2003 520 54573; 1994 1260 26877; 1993 1350 16493; 1998 970 32100; 1997 1300 27729;
            1993 1350 9510; 1994 1385 21399; 1994 1000 22068; 1993 750 23840
            """
        );
        var step = Step.Run("collinearity-check", $"elements: [mileage, year], {rows}")
            .Gives(0.637230, 1e-6)
            .Gives("r-price-year", 0.931096, 1e-6)
            .Gives("r-price-mileage", -0.761606, 1e-6)
            // The source gives mileage in thousands of kilometres.
            .Warns("collinear-elements", "implausibly-low");
        Assert.Contains("Keep “Year of make”", step.Warnings.First().Message.ToString());
        Step.Refuses("one-element", "collinearity-check", $"elements: year, {rows}");
    }
}
