using CsCheck;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

public class AccuracyTests
{
    private static readonly Machine[] Fresh = Draw(3000, seed: 9);

    [Fact]
    public void Values_lie_far_nearer_to_the_truth_than_prices_do() =>
        Assert.InRange(Standard.Error(Fresh), 0, Noise / 4);

    [Theory, InlineData(0.5), InlineData(0.8), InlineData(0.95)]
    public void Intervals_hold_the_promised_share_of_new_prices(double confidence) =>
        Assert.Equal(confidence, Standard.Coverage(Fresh, confidence), 0.035);

    [Theory, InlineData(12), InlineData(40)]
    public void Intervals_from_a_few_listings_hold_it_on_average(int count) =>
        Assert.InRange(
            Enumerable.Range(100, 40).Average(seed => Fit(Draw(count, seed)).Coverage(Fresh[..100])),
            0.75,
            0.9
        );

    [Fact]
    public void Absurd_prices_do_not_move_the_values()
    {
        var spoilt = Draw(1500, seed: 1)
            .Select(
                (machine, i) => i % 20 > 0 ? machine : machine with { Price = i % 40 == 0 ? 1 : machine.Price * 100 }
            );
        Assert.InRange(Fit(spoilt).Error(Fresh), 0, Noise / 3);
    }

    [Fact]
    public void Repeated_listings_do_not_narrow_the_intervals()
    {
        var once = Draw(300, seed: 4);
        Assert.Equal(Fit(once).Estimates(Usual)[0].Price, Fit([.. once, .. once, .. once]).Estimates(Usual)[0].Price);
    }

    [Fact]
    public void A_price_and_an_age_make_a_market()
    {
        Machine[] ofOneKind =
        [
            .. Draw(200, seed: 5)
                .Select(each => Usual with { Age = each.Age, Price = each.Price / each.Value })
                .Select(each => each with { Price = each.Price * each.Value }),
        ];
        var model = Fit(ofOneKind, "age");
        Assert.InRange(model.Error(ofOneKind), 0, Noise / 3);
        Assert.Equal(new(BasisLevel.Market, "", 200), model.Estimates(Usual)[0].Basis);
    }

    [Fact]
    public void Equal_prices_give_that_price()
    {
        var price = Fit(Draw(20, seed: 6).Select(machine => machine with { Price = 5000 }))
            .Estimates(Usual)[0]
            .Price!.Value;
        Assert.Equal(5000, price.Value, 1e-6);
        Assert.True(price is { Low: > 4800 and < 5000, High: > 5000 and < 5200 }, $"{price}");
    }

    [Fact]
    public void Dated_listings_give_the_price_level_of_each_date()
    {
        const double Inflation = 0.2;
        double Level(DateOnly date) => Math.Exp(Inflation * (date.DayNumber - Today.DayNumber) / 365);
        var model = Fit(
            Draw(1500, seed: 7)
                .Select((machine, i) => machine with { Date = Today.AddDays(-i % 730) })
                .Select(machine => machine with { Price = machine.Price * Level(machine.Date!.Value) })
        );
        var estimates = model.Estimates(
            Usual,
            Usual with
            {
                Date = Today.AddYears(-1),
            },
            Usual with
            {
                Date = Today.AddYears(2),
            }
        );
        Assert.Equal(Math.Exp(Inflation), estimates[0].Price!.Value.Value / estimates[1].Price!.Value.Value, 0.04);
        Assert.All(model.Trend, point => Assert.Equal(Level(point.Date), point.Level, 0.03));
        Assert.Equal(["outside-dates"], estimates[2].Codes());
        Assert.True(estimates[2].Width() > 1.3 * estimates[0].Width());
    }

    [Fact]
    public void An_older_or_more_used_twin_is_never_worth_more()
    {
        // These listings would have value rise with hours, and leap at the age of nine.
        var perverse = Fit(
            Draw(400, seed: 8)
                .Select(each =>
                    each with
                    {
                        Price = each.Price * (each.Age == 9 ? 1.5 : 1) * Math.Exp(each.Hours / 15000),
                    }
                )
        );
        PriceModel[] models = [Standard, perverse, Fit(Draw(9, seed: 8))];
        Gen.Select(
                Gen.Int[0, 2].Select(i => models[i]),
                Gen.Int[0, 99].Select(i => Fresh[i]),
                Gen.Double[0, 30],
                Gen.Int[1, 30000],
                Gen.Double[0, 3]
            )
            .Sample(
                (model, machine, age, hours, more) =>
                {
                    var (twin, unread) = (
                        machine with
                        {
                            Age = age,
                            Hours = hours,
                        },
                        machine with
                        {
                            Age = age,
                            Hours = double.NaN,
                        }
                    );
                    var values = model.Values(
                        twin,
                        twin with
                        {
                            Age = age + more,
                        },
                        twin with
                        {
                            Hours = hours + Math.Round(1000 * more),
                        },
                        unread,
                        unread with
                        {
                            Age = age + more,
                        }
                    );
                    return Math.Max(values[1], values[2]) <= values[0] * (1 + 1e-9)
                        && values[4] <= values[3] * (1 + 1e-9);
                },
                seed: "0000000000aa",
                iter: 300,
                threads: 1
            );
    }

    [Fact]
    public void Value_rises_at_collector_ages_only_where_many_listings_show_it()
    {
        Machine[] all =
        [
            .. Draw(1500, seed: 10, oldest: 60)
                .Select(each => each with { Price = each.Price * Math.Exp(0.12 * Math.Max(0, each.Age - 35)) }),
        ];
        Machine[] twins = [Usual with { Age = 35 }, Usual with { Age = 55 }];
        var many = Fit(all);
        Assert.Equal(Math.E, many.Values(twins)[1] / many.Values(twins)[0], 0.4);
        Assert.Equal(["collector-age"], many.Estimates(twins)[1].Codes());

        var few = Fit(all.Where(each => each.Age <= 35).Concat(all.Where(each => each.Age > 50).Take(4))).Values(twins);
        Assert.True(few[1] <= few[0]);
    }

    [Theory]
    [
        InlineData("autoria.csv", 2016),
        InlineData("kolesa.xlsx", 2020),
        InlineData("focus-unclean.csv", 2020),
        InlineData("avby.xls", 2023)
    ]
    public void Untidy_public_files_give_intervals_that_cover(string file, int year)
    {
        var all = Listings.From(TableFile.Read(Needs.Data($"messy/{file}")), new(year, 12, 1));
        var halves = Enumerable
            .Range(0, Math.Min(all.Count, 4000))
            .Where(row => !all.Duplicates[row])
            .ToLookup(row => row % 3 == 0);
        var model = PriceModel.Fit(
            Listings.From(all.Table.Select([.. halves[false]]), all.AsOf),
            TestContext.Current.CancellationToken
        );
        var hits = model
            .Value(all.Table.Select([.. halves[true]]), all.AsOf, cancellation: TestContext.Current.CancellationToken)
            .Zip(halves[true], (estimate, row) =>
                estimate.Price is { } price && price.Low <= all.Prices[row] && all.Prices[row] <= price.High ? 1 : 0
            );
        Assert.Equal(0.8, hits.Average(), 0.03 + 1 / Math.Sqrt(halves[true].Count()));
    }
}
