using System.Globalization;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

public class UnusualMarketTests
{
    private const double Premium = 1.8;

    private static readonly PriceModel Combined = Fit(
        Draw(3000, seed: 21).Select(each => each with { Price = each.Price * Rare(each) })
    );

    [Fact]
    public void Features_that_matter_only_together_are_priced()
    {
        Machine[] fresh = [.. Draw(2000, seed: 22).Where(each => Rare(each) > 1)];
        var errors = Combined
            .Values(fresh)
            .Zip(fresh, (value, each) => Math.Abs(Math.Log(value / each.Value / Rare(each))));
        Assert.InRange(errors.Average(), 0, Math.Log(Premium) / 5);
    }

    [Fact]
    public void Combined_features_still_multiply_out_and_fall_with_age()
    {
        var rare = Usual with { Cab = "open", Power = 250 };
        var explanation = Combined.Explain(TableOf([rare]), 0, Today);
        var product = explanation.Factors.Aggregate(explanation.BasePrice, (price, factor) => price * factor.Value);
        Assert.Equal(1, product / Combined.Values(rare)[0], 1e-12);
        var values = Combined.Values(Enumerable.Range(0, 60).Select(half => rare with { Age = half / 2.0 }));
        Assert.All(values.Zip(values[1..]), pair => Assert.True(pair.Second <= pair.First * (1 + 1e-9)));
    }

    [Fact]
    public void An_unseen_model_is_placed_by_how_models_differ_in_power()
    {
        // Between models price goes as power to the power of 1.6; within one, as power to the power of 0.6.
        var model = Fit(
            Draw(2000, seed: 23)
                .Select(
                    (each, i) =>
                    {
                        var usual = 60 + 5 * (i % 50);
                        var machine = each with
                        {
                            Model = $"Lark{(char)('a' + i % 50 / 10)}{(char)('a' + i % 10)}",
                            Power = usual + i / 50 % 21 - 10,
                        };
                        return machine with { Price = machine.Value * usual / 100 * each.Price / each.Value };
                    }
                )
        );
        var values = model.Values(
            Usual with
            {
                Model = "Zebra",
                Power = 100,
            },
            Usual with
            {
                Model = "Zebra",
                Power = 200,
            }
        );
        Assert.Equal(1.6, Math.Log2(values[1] / values[0]), 0.3);
    }

    [Fact]
    public void A_boat_with_no_length_is_sized_by_its_beam()
    {
        var random = new Random(24);
        string[] Boat(double length, double beam) =>
            Array.ConvertAll(
                [length, beam, 100 * Math.Pow(length, 3) * Math.Exp(0.2 * (random.NextDouble() - 0.5))],
                (double number) => number.ToString("F2", CultureInfo.InvariantCulture)
            );
        string[][] boats =
        [
            .. Enumerable
                .Range(0, 600)
                .Select(_ => 4 * Math.Pow(6, random.NextDouble()))
                .Select(length => Boat(length, length / 3 * (0.95 + 0.1 * random.NextDouble()))),
        ];
        var listings = Listings.From(TableBuilder.From("boats.csv", ["length", "beam", "price"], boats), Today);
        var cancellation = TestContext.Current.CancellationToken;
        var register = TableBuilder.From(
            "register.csv",
            ["length", "beam"],
            [
                ["", "6"],
            ]
        );
        var estimate = PriceModel
            .Fit(listings, cancellation)
            .Value(register, Today, cancellation: cancellation)
            .Single();
        Assert.Equal(0, Math.Log(estimate.Price!.Value.Value / (100 * Math.Pow(18, 3))), 0.2);
    }

    [Fact]
    public void A_leap_in_fifteen_years_of_prices_is_followed()
    {
        double Level(DateOnly date) => date.Year >= 2019 ? 1 : 0.6;
        var model = Fit(
            Draw(4000, seed: 25)
                .Select((each, i) => each with { Date = Today.AddDays(-(i * 37 % 5475)) })
                .Select(each => each with { Price = each.Price * Level(each.Date!.Value) })
        );
        var values = model.Values(Usual with { Date = new(2018, 7, 1) }, Usual with { Date = new(2019, 7, 1) });
        Assert.Equal(0.6, values[0] / values[1], 0.05);
    }

    [Fact]
    public void Each_bound_holds_where_the_skew_changes_with_age()
    {
        // Young machines stray far only downwards, and old ones only upwards.
        static Machine[] Skewed(int seed) =>
            [
                .. Draw(6000, seed)
                    .Select(each =>
                        each.Price < each.Value == each.Age <= 10
                            ? each with
                            {
                                Price = each.Value * Math.Pow(each.Price / each.Value, 3),
                            }
                            : each
                    ),
            ];
        var (model, fresh) = (Fit(Skewed(26)), Skewed(27));
        foreach (
            var machines in new[]
            {
                Array.FindAll(fresh, each => each.Age < 7),
                Array.FindAll(fresh, each => each.Age > 14),
            }
        )
        {
            var pairs = model
                .Estimates(machines)
                .Zip(machines, (estimate, each) => (Range: estimate.Price!.Value, each.Price))
                .ToList();
            Assert.Equal(0.1, pairs.Average(pair => pair.Price < pair.Range.Low ? 1 : 0), 0.04);
            Assert.Equal(0.1, pairs.Average(pair => pair.Price > pair.Range.High ? 1 : 0), 0.04);
        }
    }

    private static double Rare(Machine machine) => machine is { Cab: "open", Power: > 200, Age: > 6 } ? Premium : 1;
}
