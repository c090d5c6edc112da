using MathNet.Numerics.Distributions;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

/// <summary>Each stage on a simulated market that calls for it: the model with it against the model without.</summary>
public class StageTests
{
    [Fact]
    public void Robust_weights_keep_wrong_prices_from_moving_values()
    {
        var listings = Draw(800, seed: 1)
            .Select((each, i) => i % 12 == 0 ? each with { Price = each.Price / 3 } : each);
        var (whole, without) = Both(listings, ModelStages.RobustWeights);
        var fresh = Draw(500, seed: 2);
        Assert.InRange(whole.Error(fresh), 0, 0.7 * without.Error(fresh));
    }

    [Fact]
    public void Variance_components_free_the_effects_that_differ_widely_between_models()
    {
        // Each model has an age slope of its own, far more unlike than the priors expect.
        static double Factor(Machine each) =>
            Math.Exp(0.05 * ((each.Make[0] * 3 + each.Model[0] * 7) % 5 - 2) * each.Age);
        AssertHelps(ModelStages.VarianceComponents, count: 160, Factor, share: 0.85);
    }

    [Fact]
    public void The_variance_function_gives_a_noisy_make_wider_intervals()
    {
        var random = new Random(3);
        var listings = Draw(1000, seed: 3)
            .Select(each =>
                each.Make == "Aster"
                    ? each with
                    {
                        Price = each.Price * Math.Exp(Normal.Sample(random, 0, 3 * Noise)),
                    }
                    : each
            );
        var (whole, without) = Both(listings, ModelStages.VarianceFunction);
        double Ratio(PriceModel model) =>
            model.Estimates(Usual with { Make = "Aster" })[0].Width() / model.Estimates(Usual)[0].Width();

        // The true ratio is √(1 + 3²).
        Assert.InRange(Ratio(whole), 2.2, 4);
        Assert.InRange(Ratio(without), 0.7, 1.8);
    }

    [Fact]
    public void Boosting_finds_features_that_act_only_together() =>
        AssertHelps(
            ModelStages.Boosting,
            count: 2000,
            each => each is { Cab: "closed", Power: > 180, Age: < 10 } ? 1.6 : 1,
            share: 0.9
        );

    [Fact]
    public void The_nearest_listings_find_what_is_peculiar_to_one_model_of_one_year()
    {
        static double Factor(Machine each) =>
            Math.Exp(
                Normal.Sample(
                    new Random(each.Make[0] * 7919 + each.Model[0] * 104729 + (int)(each.Age * each.Age) * 31),
                    0,
                    0.2
                )
            );
        AssertHelps(ModelStages.NearestListings, count: 2500, Factor, share: 0.85);
    }

    [Fact]
    public void Monotonicity_keeps_value_from_rising_with_age_or_use()
    {
        var listings = Draw(600, seed: 8)
            .Select(each =>
                each with
                {
                    Price = each.Price * (each.Age == 9 ? 1.6 : 1) * Math.Exp(each.Hours / 15000),
                }
            );
        var (whole, without) = Both(listings, ModelStages.Monotonicity);
        Machine[] twins = [Usual, Usual with { Age = 9 }, Usual with { Hours = 8000 }];
        Assert.All(whole.Values(twins), value => Assert.True(value <= whole.Values(Usual)[0] * (1 + 1e-9)));
        Assert.All(without.Values(twins)[1..], value => Assert.True(value > without.Values(Usual)[0]));
    }

    [Fact]
    public void Quantile_regression_leans_an_interval_to_the_side_where_prices_stray()
    {
        // The young are sometimes wrecked, and the old sometimes restored.
        var listings = Draw(3000, seed: 4)
            .Select((each, i) => i % 4 > 0 ? each : each with { Price = each.Price * (each.Age <= 10 ? 0.6 : 1.7) });
        var (whole, without) = Both(listings, ModelStages.QuantileRegression);
        static double Lean(PriceModel model, double age)
        {
            var price = model.Estimates(Usual with { Age = age, Hours = 600 * age })[0].Price!.Value;
            return Math.Log(price.High / price.Value) / Math.Log(price.Value / price.Low);
        }
        Assert.InRange(Lean(whole, 17) / Lean(whole, 4), 2, 20);
        Assert.Equal(Lean(without, 17), Lean(without, 4), 1e-9);
    }

    [Theory, InlineData(0.1, 0), InlineData(10, 2), InlineData(0.01, 4), InlineData(90, 3)]
    public void One_absurd_price_among_five_is_set_aside_and_named(double times, int row)
    {
        double[] ages = [6, 7, 8, 9, 10],
            noise = [1.03, 0.96, 1.02, 1.04, 0.97];
        var sound = ages.Select(age => Usual with { Age = age })
            .Zip(noise, (each, factor) => each with { Price = each.Value * factor })
            .ToArray();
        var model = Fit(sound.Select((each, i) => i == row ? each with { Price = each.Price * times } : each));

        Assert.Equal(1, model.Values(Usual)[0] / Usual.Value, 0.05);
        Assert.InRange(model.Estimates(Usual)[0].Width(), 0, 0.6);
        Assert.Contains(
            $"in row {row + 2}.",
            model.Warnings.Single(each => each.Code == "absurd-prices").Message.ToString()
        );
        Assert.DoesNotContain(Fit(sound).Warnings, each => each.Code == "absurd-prices");
    }

    [Fact]
    public void A_factor_that_rests_on_two_listings_says_so()
    {
        var model = Fit(Draw(200, seed: 5).Select((each, i) => i < 2 ? each with { Cab = "armoured" } : each));
        Assert.Equal(["thin-factor"], model.Estimates(Usual with { Cab = "armoured" })[0].Codes());
        Assert.Empty(model.Estimates(Usual)[0].Codes());
    }

    private static (PriceModel Whole, PriceModel Without) Both(IEnumerable<Machine> machines, ModelStages leftOut)
    {
        var listings = Listings.From(TableOf(machines), Today);
        return (PriceModel.Fit(listings), PriceModel.Fit(listings, ModelStages.All & ~leftOut, CancellationToken.None));
    }

    // Prices and true values are both multiplied by the factor; the stage must leave at most this share of the error.
    private static void AssertHelps(ModelStages stage, int count, Func<Machine, double> factor, double share)
    {
        var (whole, without) = Both(
            Draw(count, seed: 1).Select(each => each with { Price = each.Price * factor(each) }),
            stage
        );
        var fresh = Draw(800, seed: 2);
        double Error(PriceModel model) =>
            model
                .Values(fresh)
                .Zip(fresh, (value, each) => Math.Abs(Math.Log(value / (each.Value * factor(each)))))
                .Average();
        Assert.InRange(Error(whole) / Error(without), 0, share);
    }
}
