using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using Otsenka.Markets.Curves;
using Otsenka.Tests.Methods;
using Otsenka.Wording;
using static Otsenka.Tests.Markets.Curves.Prices;

namespace Otsenka.Tests.Markets.Curves;

public class CurveFitTests
{
    // Expected values: an independent least-squares fit to the same ten prices.
    [Fact]
    public void The_transition_curve_is_at_the_least_squares_optimum()
    {
        int[] ages = [0, 1, 2, 4, 6, 9, 12, 16, 20, 25],
            prices = [700, 640, 610, 520, 475, 390, 350, 290, 268, 235];
        var fit = CurveFit.Of(ages.Zip(prices, (age, price) => new object[] { age, price }).Market(), Published);
        Assert.Equal(696.152, fit.Parameters["new-price"].Value, 5e-4);
        Assert.Equal(0.71265, fit.Parameters["gamma"].Value, 5e-6);
        Assert.Equal(0.10324, fit.Parameters["omega"].Value, 5e-6);
        Assert.Equal(6.136, fit.Rmse, 5e-4);
    }

    [Fact]
    public void The_rate_of_an_amortization_fund_is_fitted_between_its_known_ends()
    {
        object[][] rows =
        [
            [1, 33_300],
            [3, 24_200],
            [5, 17_800],
            [8, 11_700],
            [12, 7400],
        ];
        var fit = CurveFit.Of(
            rows.Market(),
            new()
            {
                Loss = CurveLoss.Squares,
                NewPrice = 39_300,
                EndPrice = 5000,
                Life = 17,
            }
        );
        Assert.Equal(0.200187, fit.Parameters["rate"].Value, 5e-7);
        Assert.Equal(0.999994, fit.RSquared, 5e-7);
        Assert.Equal(new Estimate(39_300), fit.Parameters["new-price"]);
    }

    // NIST's y = b1·(1 − exp(−b2·x)) is the loss of value, so price = 1000 − y with the price new fixed at 1000.
    [Theory]
    [InlineData("Misra1a")]
    [InlineData("BoxBOD")]
    public void The_optimiser_matches_NIST_s_certified_values_to_six_digits(string name)
    {
        var lines = File.ReadAllLines(Needs.Data($"nist/{name}.dat"));
        static double[] Numbers(string line) =>
            [
                .. Regex
                    .Matches(line, @"(?<!\w)[\d.]+(E[+-]?\d+)?")
                    .Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture)),
            ];
        var rows = lines[60..].Select(Numbers).Where(row => row.Length == 2).ToArray();

        // Misra1a's x runs to 760, which is no age, so it is measured in hundreds.
        var scale = rows.Max(row => row[1]) > 100 ? 100 : 1;
        var fit = CurveFit.Of(
            rows.Select(row => new object[] { row[1] / scale, 1000 - row[0] }).Market(),
            Published with
            {
                NewPrice = 1000,
            }
        );
        Assert.Equal(1, 1000 * fit.Parameters["gamma"].Value / Numbers(lines[40])[2], 5e-7);
        Assert.Equal(1, fit.Parameters["omega"].Value / scale / Numbers(lines[41])[2], 5e-7);
        Assert.Equal(1, fit.Rmse * fit.Rmse * rows.Length / Numbers(lines[43])[0], 5e-7);
    }

    [Theory]
    [InlineData(CurveKind.Exponential)]
    [InlineData(CurveKind.Linear)]
    [InlineData(CurveKind.Transition)]
    [InlineData(CurveKind.Spline)]
    public void The_best_curve_is_the_simplest_that_made_the_prices(CurveKind kind)
    {
        double Truth(double age) =>
            kind switch
            {
                CurveKind.Exponential => 900 * Math.Exp(-0.1 * age),
                CurveKind.Linear => 900 * (1 - age / 25),
                CurveKind.Transition => 900 * (0.3 + 0.7 * Math.Exp(-0.25 * age)),
                _ => 200 + 700 / (1 + Math.Exp((age - 9) / 2)),
            };
        var fits = Enumerable
            .Range(1, 10)
            .Select(seed => CurveFit.Of(Around(Truth, 210, 0.05, seed: seed).Market()))
            .ToList();
        Assert.InRange(fits.Count(fit => fit.Curve.Kind == kind), 8, 10);
        Assert.All(fits, fit => Assert.Equal(1, fit.Curve.Value(7)!.Value / Truth(7), 0.03));
    }

    [Fact]
    public void A_spline_follows_a_cubic_that_falls()
    {
        static double Cubic(double age) => 1000 - 20 * age - 3 * age * age + 0.1 * age * age * age;
        var curve = CurveFit.Of(Around(Cubic, 105).Market(), Published with { Curve = CurveKind.Spline }).Curve;
        Assert.All([0, 2.5, 10, 17.3, 20], age => Assert.Equal(Cubic(age), curve.Value(age)!.Value, 1.0));
        Assert.Null(curve.Value(20.1));
    }

    [Fact]
    public void Any_prices_give_a_refusal_or_a_finite_curve_that_never_rises() =>
        Gen.Select(
                Gen.Select(Gen.Int[0, 12], Gen.Double[-3, 3]).Array[1, 50],
                Gen.Enum<CurveKind>(),
                Gen.Enum<CurveLoss>(),
                Gen.Int[0, 40],
                Gen.Int[1, 3]
            )
            .Sample(
                (rows, kind, loss, older, models) =>
                {
                    try
                    {
                        var market = rows.Select(
                                (row, i) =>
                                    new object[]
                                    {
                                        row.Item1 + older % 2 * older,
                                        1e4 * Math.Exp(row.Item2 - 0.2 * row.Item1),
                                        $"M{i % models}x",
                                        i * 900,
                                    }
                            )
                            .Market("model", "mileage");
                        var fits = CurveFits.Of(
                            market,
                            null,
                            new()
                            {
                                Curve = kind,
                                Loss = loss,
                                Pool = "model",
                            }
                        );
                        var curve = fits.Fits[0].Curve;
                        double[] values =
                        [
                            .. Enumerable
                                .Range(0, 41)
                                .Select(i => curve.Shape.At(double.Lerp(curve.Youngest, curve.Oldest, i / 40.0))),
                        ];
                        Assert.All(values.Zip(values.Skip(1)), pair =>
                            Assert.InRange(pair.Second, 0, pair.First + 1e-9 * values[0])
                        );
                        Assert.NotEmpty(fits.ToJson(Language.Russian).ToJsonString());
                    }
                    catch (RefusalException refusal)
                    {
                        Assert.StartsWith("curve-", refusal.Notice.Code, StringComparison.Ordinal);
                    }
                },
                seed: "0N0XIzNsQ0O2",
                iter: 300,
                threads: 1
            );

    [Fact]
    public void Absurd_prices_are_discounted_and_named_by_row()
    {
        var rows = Around(Tractor, 42, 0.05);
        (rows[0][1], rows[15][1], rows[30][1]) = (7000.0, 1.0, 9_999_999.0);
        var fit = CurveFit.Of(rows.Market(), new() { Curve = CurveKind.Transition });
        Assert.Equal([2, 17, 32], fit.Discounted.Select(row => fit.Sample.Place(row).Line!.Value).Order());
        Assert.Equal(Tractor(5), fit.Curve.Value(5)!.Value, 15.0);
        Assert.Empty(CurveFit.Of(rows.Take(30).Market(), Published).Discounted);
    }

    [Fact]
    public void The_order_of_rows_changes_nothing()
    {
        var rows = Around(Tractor, 90, 0.1);
        Assert.Equal(
            CurveFit.Of(rows.Market()).Parameters,
            CurveFit.Of(rows.AsEnumerable().Reverse().Market()).Parameters
        );
    }

    [Theory]
    [InlineData(CurveKind.Transition)]
    [InlineData(CurveKind.Spline)]
    public void Pooled_models_share_a_curve_and_keep_their_own_new_prices(CurveKind kind)
    {
        var rows = Around(Tractor, 40, to: 12)
            .With("Light")
            .Concat(Around(age => 2 * Tractor(age), 30, from: 6).With("Heavy"));
        var fit = CurveFit.Of(rows.Market("model"), Published with { Curve = kind, Pool = "model" });
        Assert.Equal(
            [("Light", 697), ("Heavy", 1394)],
            fit.Members.Select(member => (member.Group, Math.Round(member.NewPrice!.Value / 697, 2) * 697))
        );
        Assert.Equal(0.4938, fit.Curve.PercentGood(12)!.Value, 2e-3);
    }

    [Fact]
    public void A_pool_names_the_models_that_do_not_belong_in_it() =>
        CurveFit
            .Of(
                Around(Tractor, 60, 0.02, to: 12)
                    .With("Usual")
                    .Concat(Around(age => 900 * Math.Exp(-0.2 * age), 60, 0.02, to: 12).With("Fast"))
                    .Concat(Around(Tractor, 3, from: 18).With("Rare"))
                    .Market("model"),
                Published with
                {
                    Pool = "model",
                }
            )
            .Warns("curve-model-trend")
            .Warns("curve-model-few-prices")
            .Warns("curve-model-apart");

    [Fact]
    public void Old_machines_alone_give_money_but_no_new_price()
    {
        var fit = CurveFit.Of(Around(Tractor, 45, from: 6).Market(), Published).Warns("curve-old-only");
        Assert.Equal(Tractor(9), fit.Curve.Value(9)!.Value, 1e-3);
        Assert.Equal([null, null, null], [fit.Curve.NewPrice, fit.Curve.PercentGood(9), fit.Curve.Value(5)]);
        Assert.Equal(["start-age", "start-price", "omega", "floor"], fit.Parameters.Keys);
    }

    [Fact]
    public void A_known_new_price_gives_old_machines_their_percent_good() =>
        Assert.Equal(
            0.4938,
            CurveFit
                .Of(Around(Tractor, 45, from: 6).Market(), Published with { NewPrice = 697 })
                .Curve.PercentGood(12)!
                .Value,
            5e-5
        );

    [Fact]
    public void A_group_that_cannot_bear_a_curve_is_refused_and_the_others_go_on()
    {
        var rows = Around(Tractor, 30)
            .With("Good")
            .Concat(Around(age => 100 + age, 20).With("Rising"))
            .Concat(Around(Tractor, 10, to: 1).With("Young"))
            .Concat(Around(_ => 500, 9).With("Level"))
            .Append([3, 500, ""])
            .Append(["", 500, "Good"]);
        var fits = CurveFits.Of(rows.Market("model"), "model");
        Assert.Equal("Good", Assert.Single(fits.Fits).Curve.Group);
        Assert.Equal(
            [("Rising", "curve-not-falling"), ("Young", "curve-too-few"), ("Level", "curve-not-falling")],
            fits.Refused.Select(group => (group.Group, group.Reason.Code))
        );
        Assert.Equal(
            ["curve-rows-without-age", "curve-rows-without-group"],
            fits.Warnings.Select(warning => warning.Code)
                .Where(code => code.StartsWith("curve-", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Models_of_one_name_from_two_makes_are_kept_apart() =>
        Assert.Equal(
            ["Alpha Star", "Beta Star"],
            CurveFits
                .Of(
                    Around(Tractor, 9)
                        .With("Alpha")
                        .Concat(Around(Tractor, 9).With("Beta"))
                        .With("Star")
                        .Market("make", "model"),
                    "model"
                )
                .Fits.Select(fit => fit.Curve.Group)
        );

    [Fact]
    public void Doubtful_fits_say_why()
    {
        CurveFit
            .Of(Around(Tractor, 6, 0.3, from: 3).Market(), Published)
            .Warns("curve-few-prices")
            .Warns("curve-new-price-uncertain");
        CurveFit.Of(Around(Tractor, 36, from: 3).Market()).Warns("curve-new-price-extrapolated");
        CurveFit.Of(Around(Tractor, 200, 0.7).Market(), Published).Warns("curve-weak");
        CurveFit.Of(Around(age => 900 - 40 * age, 42).Market(), Published).Warns("curve-no-floor");
        CurveFit
            .Of(Around(age => 900 - age * age, 42).Market(), new() { Curve = CurveKind.AmortizationFund })
            .Warns("curve-on-bound");
        CurveFit.Of(Around(Tractor, 42).Market(), new() { Life = 15 }).Warns("curve-ages-past-life");
        CurveFit
            .Of(Around(Tractor, 42, to: 8).Append([20, 260]).Market(), new() { Curve = CurveKind.Spline })
            .Warns("curve-sparse-old-ages");
        Assert.Empty(CurveFit.Of(Around(Tractor, 105, 0.05).Market()).Warnings);
    }

    [Fact]
    public void Impossible_requests_are_refused()
    {
        var market = Around(Tractor, 6, to: 2).Select((row, i) => (object[])[.. row, $"M{i % 4}x"]).Market("model");
        Step.Refuses("curve-unknown-column", () => CurveFits.Of(market, "modle"));
        Step.Refuses("curve-no-ages", () => CurveFit.Of(new object[][] { ["", 5] }.Market()));
        Step.Refuses("curve-no-groups", () => CurveFits.Of(Around(Tractor, 6).With("").Market("model"), "model"));
        Step.Refuses("curve-price-for-several", () => CurveFits.Of(market, "model", new() { NewPrice = 700 }));
        Step.Refuses("curve-too-few-for-pool", () => CurveFit.Of(market, new() { Pool = "model" }));
        Step.Refuses("curve-too-few-for-spline", () => CurveFit.Of(market, new() { Curve = CurveKind.Spline }));
        Step.Refuses("curve-not-positive", () => CurveFit.Of(market, new() { NewPrice = 0 }));
        Step.Refuses("curve-end-price-range", () => CurveFit.Of(market, new() { NewPrice = 700, EndPrice = 800 }));
        Step.Refuses("curve-fund-only", () => CurveFit.Of(market, Published with { Life = 20 }));
        Step.Refuses("curve-none-within-life", () => CurveFit.Of(market, new() { Life = 0.5 }));
    }
}
