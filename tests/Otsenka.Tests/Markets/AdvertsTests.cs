using Otsenka.Markets;
using Otsenka.Markets.Backtests;
using Otsenka.Markets.Curves;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using Otsenka.Tests.Markets.Model;
using Otsenka.Tests.Tables;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets;

public class AdvertsTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void A_link_follows_an_advert_through_new_prices_and_mileages() =>
        Assert.Equal(
            [2, 4],
            LinesKept(
                """
                Модель;Год;Пробег;Цена;Дата;Ссылка
                5440;2015;510000;900;15.05.2025;https://example.org/17
                5440;2015;500000;1000;01.05.2025;https://example.org/17
                5440;2015;500000;950;08.05.2025;https://example.org/18
                """
            )
        );

    [Theory]
    [InlineData("№", "1|2|1|2")]
    [InlineData("Ссылка", "https://example.org/7|https://example.org/7|https://example.org/7|https://example.org/7")]
    [InlineData("VIN", "б/н|б/н|б/н|б/н")]
    public void A_label_that_stands_beside_different_assets_merges_none(string header, string labels)
    {
        var rows = labels.Split('|').Select((label, i) => $"5440;2015;{i + 2}00000;{900 - i};{label}");
        Assert.Equal([2, 3, 4, 5], LinesKept($"Модель;Год;Пробег;Цена;{header}\n{string.Join('\n', rows)}"));
    }

    [Theory]
    [InlineData("235469", true), InlineData("500000", false), InlineData("37", false), InlineData("", false)]
    public void Without_a_link_only_a_telling_mileage_makes_one_advert(string mileage, bool isOne) =>
        Assert.Equal(
            isOne ? [3, 4] : [2, 3, 4],
            LinesKept(
                $"""
                Модель;Год;Пробег;Цена;Дата
                5440;2015;{mileage};1000;01.05.2025
                5440;2015;{mileage};1050;15.05.2025
                5440;2016;310000;1200;15.05.2025
                """
            )
        );

    [Theory, InlineData("make model age hours power cab date"), InlineData("make model age power date")]
    public void Weekly_downloads_give_the_values_of_the_last_one(string headers)
    {
        var columns = headers.Split(' ');
        var weeks = Weeks();
        var all = Fit(weeks.SelectMany(week => week), columns);

        Assert.Equal(Fit(weeks[^1], columns).Estimates(Usual)[0].Price, all.Estimates(Usual)[0].Price);
        Assert.Contains("400 rows", all.Warnings.Single(warning => warning.Code == "adverts-merged").Cause.ToString());
    }

    [Fact]
    public void Equal_rows_of_a_sparse_table_stay_different_assets()
    {
        var random = new Random(4);
        var machines = Draw(1000, seed: 4, oldest: 3)
            .Select(each => each with { Price = 10000 * random.Next(1, 4), Date = Today.AddDays(-7 * random.Next(3)) });
        Assert.Equal(1000, Listings.From(TableOf(machines, "model", "age", "date"), Today).Adverts.Latest.Length);
    }

    [Fact]
    public void A_backtest_scores_an_advert_once_and_never_learns_it()
    {
        var weeks = Weeks();
        var all = Listings.From(TableOf(weeks.SelectMany(week => week)), Today);
        var last = Listings.From(TableOf(weeks[^1]), Today);

        Assert.Equal(
            Backtest.CrossValidate(last, cancellation: Cancellation).ScoreOf(Contender.MarketModel),
            Backtest.CrossValidate(all, cancellation: Cancellation).ScoreOf(Contender.MarketModel)
        );

        var holdout = TableOf([.. weeks[1][..50], .. weeks[2][..50]]);
        var backtest = Backtest.OnHoldout(Listings.From(TableOf(weeks[0]), Today), holdout, cancellation: Cancellation);
        Assert.Equal(50, backtest.Tested.Count);
        Assert.Contains("from 150 listings", backtest.Design.ToString());
    }

    [Fact]
    public void The_latest_adverts_are_those_that_appeared_last()
    {
        var fresh = Draw(30, seed: 8).Select(each => each with { Date = Today });
        var listings = Listings.From(TableOf([.. Weeks().SelectMany(week => week), .. fresh]), Today);
        var backtest = Backtest.OnLatest(listings, 0.2, cancellation: Cancellation);

        Assert.Equal(30, backtest.Tested.Count);
        Assert.Contains("the 200 earlier", backtest.Design.ToString());
    }

    [Fact]
    public void A_curve_tells_of_the_reposts_that_it_counts()
    {
        var listings = Listings.From(TableOf(Weeks().SelectMany(week => week)), Today);
        Assert.Contains(CurveFits.Of(listings, null).Warnings, warning => warning.Code == "adverts-repeated");
    }

    // Three downloads of 200 adverts, a third of which come down by 3% each week.
    private static Machine[][] Weeks() =>
        [
            .. Enumerable
                .Range(0, 3)
                .Select(week =>
                    Draw(200, seed: 6)
                        .Select(
                            (each, i) =>
                                each with
                                {
                                    Date = Today.AddDays(7 * (week - 2)),
                                    Price = i % 3 == 0 ? each.Price * (1 - 0.03 * week) : each.Price,
                                }
                        )
                        .ToArray()
                ),
        ];

    private static int[] LinesKept(string text) => [.. Listings.From(Sheet.Read(text), Today).EachOnce().Table.Lines()];
}
