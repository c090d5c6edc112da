using System.Globalization;
using Otsenka.Markets;
using Otsenka.Markets.Backtests;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

public class RowOrderTests
{
    [Theory, InlineData(40, 1), InlineData(600, 2)]
    public void Shuffling_the_listings_moves_no_value_and_no_bound(int count, int seed)
    {
        var rows = Untidy(count, seed);
        var assets = Read(Untidy(50, seed: 9)).Table;
        var before = Estimates(rows, assets);
        new Random(seed).Shuffle(rows);

        Assert.Equal(before, Estimates(rows, assets));
    }

    [Fact]
    public void Shuffling_the_listings_moves_no_score_of_the_model()
    {
        var rows = Untidy(150, seed: 3);
        var before = Score(rows);
        new Random(3).Shuffle(rows);

        Assert.Equal(before.MeanLogError, Score(rows).MeanLogError, 1e-12);
    }

    private static Score Score(string[][] rows) =>
        Backtest
            .CrossValidate(Read(rows), cancellation: TestContext.Current.CancellationToken)
            .ScoreOf(Contender.MarketModel)!;

    private static PriceRange?[] Estimates(string[][] rows, Table assets) =>
        [.. PriceModel.Fit(Read(rows)).Value(assets, Today).Select(estimate => estimate.Price)];

    // Each model has several spellings, the colours are equally common, and the rows are numbered.
    private static string[][] Untidy(int count, int seed)
    {
        string[] spellings = ["{0} X 200", "{0}X200", "{0}-X 200", "{0} 300 LC"];
        string[] colours = ["red", "green", "blue", "grey"];
        return
        [
            .. Draw(count, seed)
                .Select(
                    (machine, i) =>
                        new[]
                        {
                            $"{i}",
                            i % 3 == 0 ? machine.Make.ToUpperInvariant() : machine.Make,
                            string.Format(CultureInfo.InvariantCulture, spellings[i / 4 % 4], machine.Model),
                            $"{machine.Age}",
                            $"{machine.Hours}",
                            colours[i % 4],
                            $"{(int)machine.Price}",
                        }
                ),
        ];
    }

    private static Listings Read(string[][] rows) =>
        Listings.From(
            TableBuilder.From("listings", ["position", "make", "model", "age", "hours", "colour", "price"], rows),
            Today
        );
}
