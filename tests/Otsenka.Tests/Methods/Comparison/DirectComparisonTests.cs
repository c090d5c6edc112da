using Otsenka.Figures;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Comparison;

// Expected values: Shabeka et al., chapter 1 and exercises 1, 2 and 4, recomputed.
public class DirectComparisonTests
{
    private const string Id = "direct-comparison";
    private static readonly string Scattered = Prices("6800 7100 11900 8600 11900 9100 8300 12100 6700");
    private static readonly string Three = Prices("100 110 120");

    [Fact]
    public void The_Opel_is_the_mean_of_its_comparables() =>
        Step.Run(Id, Prices("8005 9128 10068 9906 10835"))
            .Gives(9_588.4)
            .Gives("price-deviation", 959.59)
            .Gives("price-variation", 0.10008, 5e-6)
            .Warns();

    // Each factor is that for equipment divided by that for mileage.
    [Fact]
    public void The_Opel_is_dearer_with_its_mileage_factors_turned_the_right_way() =>
        Step.Run(
                Id,
                "bargaining: 4%, "
                    + Rows("price *k", "7500 0.93577982; 9900 1; 10600 1.05154639; 10800 1.15384615; 12000 1.04210526")
            )
            .Gives(10_182, 0.5)
            .Gives("price-variation", 0.1919, 5e-5);

    [Theory]
    [InlineData("6800 7100 11900 8600 11900 9100 8300 12100 6700", 9_166.67, 2_123.41, 0.23165)]
    [InlineData("6800 7100 11900 8600 11900 9100 8300", 9_100, 1_922.05, 0.21121)]
    [InlineData("7100 8600 11900 9100 8300", 9_000, 1_592.48, 0.17694)]
    public void Each_pass_of_tables_1_3_to_1_5_recomputes(
        string prices,
        double mean,
        double deviation,
        double variation
    ) =>
        Step.Run(Id, $"max-variation: 30%, {Prices(prices)}")
            .Gives(mean)
            .Gives("price-deviation", deviation)
            .Gives("price-variation", variation, 1e-5);

    [Fact]
    public void The_Passat_scores_nine_points() =>
        Step.Run(
                Id,
                "bargaining: 10%, "
                    + Rows(
                        "price *engine",
                        """
                        4150 -; 4600 -; 4200 1.043125; 3500 -; 3250 0.9885; 4250 -; 4100 1.01277778; 4100 1.01277778; 4100 0.9885;
                        4100 1.01277778; 4500 1.01277778; 4300 1.043125; 3900 0.9885
                        """
                    )
            )
            .Gives(3_703.97)
            .Gives("price-deviation", 346.472)
            .Gives("reliability-score", 9.0646, 5e-5)
            .Warns();

    [Theory]
    [
        InlineData("min-max", 9_000, 0.17694),
        InlineData("median", 7_766.67, 0.1207),
        InlineData("mode", 9_857.14, 0.1938)
    ]
    public void A_scattered_sample_loses_its_extremes(string trim, double value, double variation) =>
        Step.Run(Id, $"trim: {trim}, {Scattered}")
            .Gives(value)
            .Gives("price-variation", variation, 5e-5)
            .Warns("sample-trimmed");

    [Fact]
    public void Exercise_4_takes_one_pass() =>
        Step.Run(Id, Prices("3999 4000 4500 3500 2700 2750 2300"))
            .Gives(3_389.8)
            .Gives("price-variation", 0.1690, 5e-5);

    [Fact]
    public void Every_dropped_price_is_shown_with_its_place_and_reason()
    {
        var exhibits = Step.Run(Id, Scattered).Sheet.Exhibits;
        var dropped = exhibits.OfType<Grid>().Single().Rows.Where(row => row.Style == RowStyle.Unused).ToList();
        Assert.Equal([6_800, 11_900, 12_100, 6_700], dropped.Select(row => row.Cells[1].Number));
        Assert.Contains("dropped as an extreme", dropped[^1].Cells[^1].Text.ToString());
        Assert.Equal("steps.step.comparables.9", dropped[^1].Place!.Key);
        Assert.Equal(
            dropped.Select(row => row.Place),
            exhibits.OfType<Chart>().Single().Series[^1].Points.Select(point => point.Place)
        );
    }

    // 110 ± 4.302653 × 10 / √3.
    [Fact]
    public void The_bounds_are_those_of_the_mean() =>
        Step.Run(Id, Three).Gives("price-low", 85.1586).Gives("price-high", 134.8414);

    [Fact]
    public void A_variation_of_exactly_the_limit_passes() =>
        Step.Run(Id, Prices("80 80 120 120")).Gives("reliability-score", 8).Warns();

    [Fact]
    public void A_wider_limit_still_warns_above_twenty_percent() =>
        Step.Run(Id, $"max-variation: 30%, {Scattered}").Gives(9_166.67).Warns("scattered-prices");

    [Fact]
    public void A_comparable_like_the_subject_keeps_its_price_whatever_its_mileage() =>
        Step.Run(
                Id,
                "mileage-sensitivity: 10%, average-annual-mileage: 20000, "
                    + Rows("price year mileage", "90 2010 300000; 100 2010 300000; 110 2010 300000"),
                "year: 2010, mileage: 300000"
            )
            .Gives("mileage-factor", 0.95)
            .Gives(100)
            .Warns();

    [Theory]
    [InlineData("price date", "100 2019-06-30; 110 2019-07-01; 120 -", "stale-comparables")]
    [InlineData("price date", "100 2020-01-02; 110 -; 120 -", "comparables-after-date")]
    [InlineData("price with-vat", "100 no; 110 yes; 120 -", "mixed-vat")]
    [InlineData("price", "9;9;9;9;9;9;9;9;9;9;9;9;9;9;9;9", "many-comparables")]
    public void Warns_of_doubtful_comparables(string columns, string rows, string code) =>
        Step.Run(Id, Rows(columns, rows)).Warns(code);

    [Fact]
    public void Warns_where_the_mileage_adjustment_is_at_its_limit_or_has_no_subject() =>
        Step.Run(
                Id,
                "mileage-sensitivity: 10%, " + Rows("price year mileage", "100 2010 1000; 100 2010 1000; 90 2010 90000")
            )
            .Warns("mileage-limit", "subject-mileage-unknown");

    [Theory]
    [InlineData("too-few-comparables", "", "price exclude", "100 -; 110 -; 120 sold")]
    [InlineData("too-scattered", "", "price", "100; 200; 400; 800")]
    [InlineData("no-mode", "trim: mode,", "price", "100; 200; 400; 800")]
    [InlineData("bargained-twice", "bargaining: 5%,", "price *Торг", "100 0.9; 110 -; 120 -")]
    [InlineData("no-usable-mileage", "mileage-sensitivity: 10%,", "price", "100; 110; 120")]
    [InlineData("negative-mileage", "mileage-sensitivity: 10%,", "price year mileage", "100 2010 -5; 110; 120")]
    [InlineData("mileage-sensitivity-missing", "average-annual-mileage: 20000,", "price", "100; 110; 120")]
    public void Refuses(string code, string inputs, string columns, string rows) =>
        Step.Refuses(code, Id, $"{inputs} {Rows(columns, rows)}");

    [Fact]
    public void Only_the_prices_of_new_assets_may_be_depreciated()
    {
        Step.Refuses("deducted-twice", () => Depreciate("no"));
        Depreciate("yes").Steps[^1].Gives(55);

        static Otsenka.Cases.Valuation Depreciate(string isNew) =>
            Step.RunCase(
                $"steps:\n  a: {{ method: {Id}, new-prices: {isNew}, {Three} }}\n"
                    + $"  b: {{ method: depreciated-cost, new-price: =a, physical: 50% }}"
            );
    }

    [Fact]
    public void VAT_is_not_removed_from_net_prices() =>
        Step.Refuses("vat-removed-twice", () =>
            Step.RunCase(
                $"steps:\n  a: {{ method: {Id}, {Rows("price with-vat", "100 no; 110 no; 120 no")} }}\n"
                    + $"  b: {{ method: remove-vat, amount: =a, rate: 20% }}"
            )
        );
}
