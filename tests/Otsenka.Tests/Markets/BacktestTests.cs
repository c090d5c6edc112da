using Otsenka.Markets;
using Otsenka.Markets.Backtests;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using Otsenka.Tests.Markets.Model;
using Otsenka.Tests.Methods;
using Otsenka.Tests.Tables;

namespace Otsenka.Tests.Markets;

public class BacktestTests
{
    private static readonly DateOnly Date = new(2026, 6, 30);

    [Fact]
    public void The_scores_are_those_of_the_ratio_study_formulas()
    {
        // Ratios 0.9, 1.0, 1.15, 1.3 and 0.7; the expected figures were worked out with NumPy.
        (double Value, double Price)[] sales = [(90, 100), (200, 200), (345, 300), (520, 400), (700, 1000)];
        var score = Score.Of(
            sales.Select(sale => ((PriceRange?)new(sale.Value, 0.8 * sale.Value, 1.2 * sale.Value), sale.Price))
        )!;

        Assert.Equal(
            (5, 0.4, 0.6, 0.6, 1),
            (score.Count, score.Within10, score.Within20, score.Coverage, score.MedianRatio)
        );
        Assert.Equal(0.15, score.MedianError, 1e-12);
        Assert.Equal(17, score.Cod, 1e-9);
        Assert.Equal(1.0889488, score.Prd, 1e-6);
        Assert.Equal(-0.0146263, score.Prb!.Value, 1e-6);
    }

    [Fact]
    public void The_trend_is_exact_on_exponential_prices_and_falls_back_on_the_market()
    {
        var listings = Of(
            from age in Enumerable.Range(1, 6)
            from model in new[] { ("A", 1000.0), ("B", 4000.0) }
            select new object[] { model.Item1, age, model.Item2 * Math.Pow(0.9, age) }
        );
        var values = PlainTrend.Value(
            listings,
            Of([
                ["b", 10, 1],
                ["C", 10, 1],
            ])
        );

        Assert.Equal(4000 * Math.Pow(0.9, 10), values[0], 1e-6);
        Assert.Equal(2000 * Math.Pow(0.9, 10), values[1], 1e-6);
    }

    [Fact]
    public void Repeating_every_listing_does_not_flatter_the_model()
    {
        // Each model's price is noise, which only a repeat among the known listings could reveal.
        var random = new Random(5);
        object[][] rows =
        [
            .. Enumerable
                .Range(0, 150)
                .Select(i => new object[] { $"M{i * 37}", i % 10, Math.Round(1000 * Math.Exp(random.NextDouble())) }),
        ];
        var backtest = Backtest.CrossValidate(
            Of([.. rows, .. rows, .. rows, .. rows]),
            cancellation: TestContext.Current.CancellationToken
        );

        Assert.InRange(backtest.ScoreOf(Contender.MarketModel)!.MedianError, 0.18, 0.4);
    }

    [Fact]
    public void A_test_on_the_latest_listings_shows_a_rise_in_prices_that_came_after_the_rest()
    {
        var machines = SimulatedMarket
            .Draw(400, seed: 7)
            .Select(
                (each, i) =>
                    i % 4 == 0
                        ? each with
                        {
                            Date = Date,
                            Price = 1.5 * each.Price,
                        }
                        : each with
                        {
                            Date = Date.AddDays(-10 * (i % 4)),
                        }
            );
        var listings = Listings.From(SimulatedMarket.TableOf(machines), Date);
        var backtest = Backtest.OnLatest(listings, 0.2, cancellation: TestContext.Current.CancellationToken);

        Assert.Equal(100, backtest.Tested.Count);
        Assert.Equal(1 / 1.5, backtest.ScoreOf(Contender.MarketModel)!.MedianRatio, 0.05);
        Step.Refuses("backtest-needs-dates", () => Backtest.OnLatest(
                Of([
                    ["A", 1, 100],
                ]),
                0.2
            ));
    }

    [Fact]
    public void Values_made_elsewhere_are_scored_without_a_model()
    {
        // Ratios 0.9, 1.1 and 1.3 lie 0.2, 0 and 0.2 from their median.
        var listings = Listings.From(Sheet.Read("Цена;Оценка\n100;90\n200;220\n300;390\n400;"), Date);
        var backtest = Backtest.OfValues(listings, "Оценка");

        Assert.Equal(100 * 0.4 / 3 / 1.1, backtest.ScoreOf(Contender.Given)!.Cod, 1e-9);
        Assert.Contains(backtest.Warnings, warning =>
            warning is { Code: "backtest-rows-without-value", Place.Line: 5 }
        );
        Step.Refuses("backtest-no-values", () => Backtest.OfValues(listings, "Цена"));
    }

    private static Listings Of(IEnumerable<object[]> rows) =>
        Listings.From(
            TableBuilder.From(
                "listings",
                ["model", "age", "price"],
                rows.Select(row => Array.ConvertAll(row, cell => FormattableString.Invariant($"{cell}")))
            ),
            Date
        );
}
