using Microsoft.Playwright;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Registers;
using Otsenka.Wording;

namespace Otsenka.Web.Tests.Browser;

public sealed class RegisterTests : Visit
{
    private static readonly string Market = Repository.PathOf("examples/simulated-listings.csv"),
        Fleet = Repository.PathOf("examples/simulated-register.csv");

    private ILocator Rows => Page.Locator("#register-rows tbody tr");

    [Fact]
    public async Task A_user_revalues_a_register_sorts_it_by_doubt_opens_a_row_and_downloads_it()
    {
        var date = new DateOnly(2026, 6, 30);
        var model = PriceModel.Fit(Listings.From(TableFile.Read(Market), date), Stop);
        RevaluedRow[] expected =
        [
            .. Revaluation.ByMarket(TableFile.Read(Fleet), model, date, bargaining: 0.05).Rows(Stop),
        ];

        await Confirm(Fleet);
        await ChooseMarket();
        await Field("Bargaining discount").FillAsync("5%");
        await Inspect("register-terms");
        await Click("Value every row");
        await Sees(
            $"Valued 12 of 13 assets as of 2026-06-30: {Notation.Fixed(expected.Sum(row => row.Value ?? 0), Language.English)}"
        );
        await Click("Most doubtful first");
        await Expect(Rows.First).ToContainTextAsync("Not valued");
        await Expect(Rows.Nth(1)).ToContainTextAsync("Roadster");
        await Inspect("register-rows");

        await Field("Search the rows").FillAsync("a-0101");
        await Expect(Rows).ToHaveCountAsync(1);
        await Rows.Locator(".figure").ClickAsync();
        await Expect(Page.Locator("dialog"))
            .ToContainTextAsync(Notation.Fixed(expected[0].Value!.Value, Language.English));
        await Inspect("register-row");
        await Click("Close");
        await Click("Totals and warnings");
        await Sees("Book value");
        await Inspect("register-totals");
        foreach (var format in new[] { "XLSX", "CSV" })
        {
            var values = TableFile.Read(await Download(Field($"Register with values: {format}"))).Find("value")!;
            Assert.All(Enumerable.Range(0, 12), row =>
                Assert.Equal(expected[row].Value!.Value, values.Number(row), 0.005)
            );
        }
        Assert.Contains("Roadster", await File.ReadAllTextAsync(await Download(Field("Report: HTML")), Stop));
    }

    [Fact]
    public async Task A_template_is_made_from_forms_and_run_for_each_row()
    {
        await Confirm(
            Around.Write(
                "plant.csv",
                "Наименование;Первоначальная стоимость;Дата ввода;Индекс\nСтанок;1000;01.01.2021;1,5\nПресс;4000;01.01.2021;2\n"
            )
        );
        await Click("By a template");
        await Field("Date of valuation").FillAsync("2022-01-01");
        await Click("New template");
        var editor = await Page.Context.RunAndWaitForPageAsync(() =>
            Page.GetByRole(AriaRole.Link, new() { Name = "Edit it" }).ClickAsync()
        );
        await editor.Locator(".entry", new() { HasText = "1." }).ClickAsync();
        await editor
            .Locator(".field[data-path='steps.new.index'] .column-picker")
            .SelectOptionAsync("=asset.Индекс", new() { Force = true });
        await editor.Locator(".entry", new() { HasText = "2." }).ClickAsync();
        await editor.Locator("input[data-path='steps.wear.life']").FillAsync("10");
        await Expect(editor.Locator("#conclusion")).ToHaveTextAsync("1,350 USD");
        await Inspect("template", editor);

        await Click("Value every row");
        await Sees("Valued 2 of 2 assets as of 2022-01-01: 8,550");

        await editor.GotoAsync(editor.Url[..editor.Url.IndexOf("&register", StringComparison.Ordinal)]);
        await editor.Locator(".headline select").SelectOptionAsync("plant.csv");
        await Expect(editor.Locator("#conclusion")).ToHaveTextAsync("1,350 USD");
    }

    [Fact]
    public async Task A_hundred_thousand_rows_can_be_cancelled_and_are_shown_a_page_at_a_time()
    {
        var lines = File.ReadAllLines(Fleet);
        Put("market.csv", File.ReadAllText(Market));
        Put(
            "slow.yaml",
            """
            format: 1
            date: 2026-06-30
            currency: USD
            subject: { model: =asset.model, year: =asset.year }
            steps:
              market: { method: market-model, listings: { file: market.csv }, years-ahead: 5, nearest: 10 }
            """
        );
        await Confirm(
            Around.Write(
                "large.csv",
                string.Join(
                    '\n',
                    Enumerable.Range(0, 100_000).Select(row => $"N{row}-{lines[1 + row % 12]}").Prepend(lines[0])
                )
            )
        );
        await Click("By a template");
        await Field("Template").SelectOptionAsync("slow.yaml");
        await Click("Value every row");
        await Inspect("register-progress");
        await Click("Cancel");
        await Sees("Cancelled.");

        await Click("Against a market");
        await ChooseMarket();
        await Click("Value every row");
        await Sees("Valued 100,000 of 100,000");
        await Click("Next");
        await Sees("51–100 of 100,000");
        await Field("Search the rows").FillAsync("N99999");
        await Expect(Rows).ToHaveCountAsync(1);
    }

    private async Task Confirm(string register)
    {
        await Page.GotoAsync("register");
        await Sees("Drop the register here");
        await Drop(register);
        await Click("The columns are right");
    }

    private async Task ChooseMarket()
    {
        await Sees("Drop a file of listings");
        await Drop(Market);
        await Sees("1500 rows");
        await Page.Locator("details details button.primary").ClickAsync();
        await Field("Date of valuation").FillAsync("2026-06-30");
        await Field("Date of valuation").BlurAsync();
    }
}
