using Microsoft.Playwright;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Backtests;
using Otsenka.Wording;

namespace Otsenka.Web.Tests.Browser;

public sealed class MarketTests : Visit
{
    private static readonly string Example = Repository.PathOf("examples/simulated-listings.csv");

    [Fact]
    public async Task A_user_drops_listings_sees_a_model_s_curve_and_backtest_and_values_a_subject()
    {
        await Page.GotoAsync("");
        await Page.GetByRole(AriaRole.Link, new() { Name = "A depreciation curve" }).ClickAsync();
        await Sees("Drop a file of listings");
        await Drop(Example);
        await Sees("1500 rows");
        await Inspect("market-columns");
        await Click("The columns are right");
        await Sees("Hauler");
        await Inspect("market-curves");
        await Field("Model").SelectOptionAsync("Hauler");
        await Sees("fitted to 230 prices");
        await Inspect("market-curve");
        Assert.Contains("<svg", await File.ReadAllTextAsync(await Download(Field("Report: HTML")), Stop));

        await Click("Backtest");
        var haulers = TableFile.Read(
            Example,
            new() { Where = new Dictionary<string, string> { ["model"] = "Hauler" } }
        );
        var score = Backtest
            .CrossValidate(Listings.From(haulers, new(2026, 6, 30)), cancellation: Stop)
            .ScoreOf(Contender.MarketModel)!;
        await Sees($"miss the price by less than {Notation.Fixed(100 * score.MedianError, Language.English, 1)}%");
        await Inspect("market-backtest");

        await Click("Value a subject");
        await Field("Date of valuation").FillAsync("2026-06-30");
        await Field("Year of make").FillAsync("2021");
        await Field("Mileage, km").FillAsync("438 000");
        await Inspect("market-subject");
        await Click("Value it");
        await Page.Locator("#conclusion").WaitForAsync();
        var valuation = CaseFile.Load(PathOf("Hauler 2026-06-30.yaml")).Run();
        await Concludes($"{valuation.Conclusion}");
        await Inspect("market-case");

        // The simulated Hauler costs 118,000 new and loses about 14% a year.
        Assert.InRange(valuation.Conclusion.Value, 40_000, 70_000);
    }

    [Fact]
    public async Task An_unclear_column_is_named_and_settled_by_choosing_its_role()
    {
        var rows = Enumerable
            .Range(0, 40)
            .Select(i =>
                $"{i % 10 + 1};{Math.Round(9000 * Math.Pow(0.85, i % 10) + 40 * (i % 7))};{500 + i * 13 % 90}"
            );
        await Page.GotoAsync("market");
        await Sees("Drop a file of listings");
        await Drop(Around.Write("two.csv", string.Join('\n', rows.Prepend("Возраст;Цена продавца;Цена доставки"))));
        await Expect(Page.Locator(".message.warning").First).ToContainTextAsync("Цена доставки");
        await Field("Role of “Цена продавца”").SelectOptionAsync("Price");
        await Sees("median price");
        await Field("Currency of the prices").SelectOptionAsync("EUR");
        await Field("Date of the prices").FillAsync("2026-06-30");
        await Click("The columns are right");
        await Sees("fitted to 40 prices");
        await Expect(Page.Locator("main")).Not.ToContainTextAsync("--column");
    }
}
