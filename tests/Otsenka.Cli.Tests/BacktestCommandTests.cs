namespace Otsenka.Cli.Tests;

public sealed class BacktestCommandTests : IDisposable
{
    private static readonly string Listings = Repository.PathOf("examples/simulated-listings.csv");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_model_beats_the_trend_and_its_intervals_cover_as_promised()
    {
        var (page, document) = (scratch.PathOf("report.html"), scratch.PathOf("report.docx"));
        var result = Tool.Json("backtest", Listings, "--report", page, "--report", document, "--lang", "ru");
        var (model, trend) = (result["methods"]!["market-model"]!, result["methods"]!["trend"]!);

        Assert.Equal(1500, (int)model["valued"]!);
        Assert.True((double)model["median-error"]! < (double)trend["median-error"]!);
        Assert.InRange((double)model["coverage"]!, 0.76, 0.84);
        Assert.All(["class", "age", "price"], cut =>
            Assert.Equal(1500, result["by"]![cut]!.AsArray().Sum(part => (int)part!["count"]!))
        );
        Assert.Contains("<svg", File.ReadAllText(page));
        Assert.Empty(Reports.Office.Errors(document));
    }

    [Fact]
    public void A_holdout_is_scored_without_the_listings_that_repeat_it()
    {
        var holdout = scratch.Write("holdout.csv", string.Join('\n', File.ReadLines(Listings).Take(41)));
        var run = Tool.Succeeds("backtest", Listings, "--holdout", holdout);
        Assert.Contains("The 40 assets in holdout.csv", run.Output);
        Assert.Matches(@"40 listings stand in the holdout too.*\[backtest-repeats\]", run.Errors);
    }

    [Fact]
    public void Bare_prices_are_refused() =>
        Assert.Contains(
            "[backtest-nothing-valued]",
            Tool.Run(
                "backtest",
                scratch.Write("bare.csv", "price\n" + string.Join('\n', Enumerable.Range(100, 20)))
            ).Errors
        );

    [Fact]
    public void Too_few_listings_are_refused() =>
        Assert.Contains(
            "[backtest-too-few]",
            Tool.Run("backtest", scratch.Write("few.csv", "age,price\n1,90\n2,80\n3,75\n")).Errors
        );
}
