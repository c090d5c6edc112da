using Microsoft.Playwright;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Reports;

namespace Otsenka.Web.Tests.Browser;

public sealed class CaseTests : Visit
{
    private const string Lathe = """
        # Agreed with the bank
        format: 1
        title: <img src=x onerror=alert(1)> lathe
        date: 2024-10-01
        currency: USD
        steps:
          cost:
            method: depreciated-cost
            new-price: 1000   # from the dealer
            physical: 25%

        """;

    private const string Car = """
        format: 1
        date: 2024-10-01
        currency: USD
        subject:
          make:
          year:
          mileage:
        steps:
          market:
            method: direct-comparison
            bargaining:

        """;

    [Fact]
    public async Task A_user_values_a_car_from_pasted_comparables_and_downloads_the_report()
    {
        await OpenCar();
        await Field("Make").FillAsync("Exampla");
        await Sees("Next, fill in “Comparables”.");
        await Click("Go there");
        await Paste(
            Field("Price, row 1"),
            "Цена, $\tГод выпуска\tПробег, тыс. км\r\n10 000\t2018\t120\r\n11 000\t2018\t95,5\r\n12 000\t2018\t80\r\n15 000\t2018\t20\r\n"
        );
        await Concludes("12,000 USD");
        await Expect(Field("Mileage, km, row 2")).ToHaveValueAsync("95500");

        await Page.Locator("[data-chart] circle[data-key$='comparables.4']").ClickAsync();
        await Field("Why it must not be used").FillAsync("Restored, not typical");
        await Inspect("exclude");
        await Page.Keyboard.PressAsync("Enter");
        await Concludes("11,000 USD");
        await Field("Bargaining discount").PressSequentiallyAsync("10%");
        await Concludes("9,900 USD");

        // Student's t for two degrees of freedom is 4.3027, and the prices of 9,000 to 10,800 deviate by 900.
        await Expect(Page.Locator("#interval"))
            .ToHaveTextAsync("Confidence interval of the mean price (95%): 7,664 USD to 12,136 USD");
        await Inspect("comparables");

        await Click("Assignment and photographs");
        await Sees("Drop photographs here");
        await Drop(Repository.PathOf("docs/workbench.png"));
        await Expect(Page.Locator("img.thumbnail")).Not.ToHaveJSPropertyAsync("naturalWidth", 0);
        await Inspect("assignment");
        await Click("Checklist and accuracy");
        await Sees("The report is marked as a draft");
        await Inspect("checklist");
        foreach (var format in new[] { "DOCX", "XLSX", "HTML" })
        {
            var report = await Download(Page.GetByRole(AriaRole.Link, new() { Name = format }));
            Assert.Equal(9900, Verified(report), 1e-6);
        }
        Assert.Contains(
            "Restored, not typical",
            await File.ReadAllTextAsync(Directory.GetFiles(Around.Folder, "*.html").Single(), Stop)
        );
    }

    [Fact]
    public async Task The_grid_takes_a_dropped_file_plain_cells_and_the_keyboard()
    {
        await OpenCar();
        await Click("Go there");
        await Field("Price, row 1").WaitForAsync();
        await Drop(Around.Write("аналоги.csv", "Аналоги\nЦена;Год\n900,50;2018\n1 000;2018\n1 099,50;2018\n"));
        await Concludes("1,000 USD");
        await Field("Price, row 3").PressAsync("Enter");
        await Page.Keyboard.TypeAsync("1200");
        await Concludes("1,050 USD");
        await Page.Keyboard.PressAsync("ArrowUp");
        await Expect(Field("Price, row 3")).ToBeFocusedAsync();
        await Paste(Field("Price, row 4"), "1 100\n1 150\n");
        await Concludes("1,050 USD");
        await Expect(Field("Price, row 5")).ToHaveValueAsync("1 150");
        await Click("Exclude row 5");
        await Field("Why it must not be used").FillAsync("Sold");
        await Page.Keyboard.PressAsync("Enter");
        await Concludes("1,025 USD");
    }

    [Fact]
    public async Task Edits_are_saved_with_the_comments_and_can_be_undone()
    {
        var path = await OpenLathe(Page);
        await Field("Price new *").FillAsync("dear");
        await Expect(Page.Locator("main .fault")).ToContainTextAsync("“dear” is not a number");
        await Inspect("fault");
        await Field("Price new *").FillAsync("2 000");
        await Click("Source and error of “Physical wear”");
        await Field("Source: Physical wear").FillAsync("Inspection");
        await Concludes("1,500 USD");
        await Saved(path, Lathe.Replace("1000", "2 000").Replace("25%", "{ value: 25%, source: Inspection }"));

        await Page.Keyboard.PressAsync("Control+z");
        await Click("Undo");
        await Concludes("750 USD");
        await Saved(path, Lathe);
        await Click("Redo");
        await Concludes("1,500 USD");
    }

    [Fact]
    public async Task A_bare_number_in_a_field_of_percentages_is_so_many_per_cent()
    {
        Put("lathe.yaml", Lathe.Replace("25%", "0.2"));
        var path = await OpenLathe(Page);
        var wear = Page.Locator(".field[data-path='steps.cost.physical']");
        await Expect(wear.Locator("input")).ToHaveValueAsync("20");
        await Expect(wear.Locator(".unit")).ToHaveTextAsync("%");
        await Concludes("800 USD");

        await wear.Locator("input").FillAsync("1");
        await Concludes("990 USD");
        await Saved(path, Lathe.Replace("25%", "1%"));
        await Inspect("percent");
        await wear.Locator("input").FillAsync("=1/4");
        await Concludes("750 USD");
    }

    [Fact]
    public async Task A_new_step_takes_another_s_result_and_any_figure_opens_its_formula()
    {
        await OpenLathe(Page);
        await Click("Add a step");
        await Field("Search the methods").FillAsync("cost new less");
        await Inspect("methods");
        await Page.Locator("button.method", new() { HasText = "Cost new less depreciation" }).ClickAsync();
        await Field("Take an earlier step's result for “Price new *”").SelectOptionAsync("=cost");
        await Field("Functional obsolescence").FillAsync("20%");
        await Concludes("600 USD");
        await Page.Locator("#conclusion").ClickAsync();
        await Expect(Page.Locator("dialog math").Last).ToBeVisibleAsync();
        await Inspect("formula");
        await Page.Locator("dialog .figure-line", new() { HasText = "Price new" }).ClickAsync();
        await Sees("From an earlier step");
    }

    [Fact]
    public async Task A_change_in_another_tab_is_noticed_and_not_overwritten()
    {
        var path = await OpenLathe(Page);
        var other = await Page.Context.NewPageAsync();
        await OpenLathe(other);
        await other.GetByLabel("Price new *", new() { Exact = true }).FillAsync("3000");
        await Saved(path, Lathe.Replace("1000", "3000"));

        await Field("Price new *").FillAsync("4000");
        await Concludes("3,000 USD");
        await Sees("This case was changed in another tab or program");
        await Click("Keep mine as a copy");
        await Saved(PathOf("lathe (2).yaml"), Lathe.Replace("1000", "4000"));
        await Saved(path, Lathe.Replace("1000", "3000"));

        Put("lathe.yaml", Lathe.Replace("1000", "8000"));
        await other.GetByRole(AriaRole.Button, new() { Name = "Open the changed file" }).ClickAsync();
        await Expect(other.Locator("#conclusion")).ToHaveTextAsync("6,000 USD");
    }

    [Fact]
    public async Task Recent_cases_are_searched_copied_and_reopened_in_either_language()
    {
        Put("lathe.yaml", Lathe);
        Put("press.yaml", Lathe.Replace("<img src=x onerror=alert(1)> lathe", "Пресс"));
        await Page.GotoAsync("");
        await Sees("<img src=x onerror=alert(1)> lathe");
        await Inspect("start");
        await Field("Search by title, subject or client").FillAsync("пресс");
        await Expect(Page.Locator("tbody tr")).ToHaveCountAsync(1);
        await Click("Copy");
        await Concludes("750 USD");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Русский" }).ClickAsync();
        await Sees("Объект и дата оценки");
        Assert.EndsWith("press%20%282%29.yaml", Page.Url);
    }

    [Theory]
    [InlineData("A stolen vehicle")]
    [InlineData("A machine by cost and comparison")]
    [InlineData("Accident damage")]
    public async Task A_job_starts_with_no_numbers_and_says_what_to_fill_in(string job)
    {
        await Page.GotoAsync("");
        await Click(job);
        await Field("Currency").SelectOptionAsync("USD");
        await Click("Start");
        await Expect(Page.Locator("#refusal")).ToContainTextAsync("Next, fill in");
        await Click("Go there");
        await Expect(Page.Locator("main :is(input, select, textarea, td):focus")).ToBeVisibleAsync();
        await Inspect($"job-{job[^6..]}");
    }

    [Fact]
    public async Task Every_method_has_a_form_that_shows_its_example()
    {
        Put("lathe.yaml", Lathe);
        await Page.GotoAsync("case?name=lathe.yaml");
        await Concludes("750 USD");
        foreach (var method in Catalogue.All)
        {
            Put($"{method.Id}.yaml", method.Example);
            var valuation = CaseFile.Parse(method.Example).Run();
            await Page.EvaluateAsync("address => Blazor.navigateTo(address)", $"case?name={method.Id}.yaml");
            await Expect(Page.Locator($".case-name [title='{method.Id}.yaml']")).ToBeVisibleAsync();
            await Concludes($"{valuation.Conclusion}");
            var (index, step) = valuation.Steps.Index().Last(step => step.Item.Entry == method);
            await Page.Locator(".entry").Nth(index + 1).DispatchEventAsync("click");
            await Expect(Page.Locator("h1")).ToHaveTextAsync($"{step.Title}");
        }
    }

    private static async Task Paste(ILocator cell, string text) =>
        await cell.EvaluateAsync(
            """
            (cell, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
            }
            """,
            text
        );

    private static async Task Saved(string path, string expected)
    {
        for (var tries = 0; tries < 300 && !(File.Exists(path) && CaseFile.ReadText(path) == expected); tries++)
            await Task.Delay(100, Stop);
        Assert.Equal(expected, CaseFile.ReadText(path));
    }

    // The conclusion that a downloaded report prints, once it is shown to follow from the case inside it.
    private static double Verified(string path)
    {
        var report = SavedReport.Read(File.ReadAllBytes(path), path);
        var valuation = CaseFile.Parse(report.Source.Text, SavedReport.CaseName).Run();
        Assert.True(report.Compare(valuation).Follows);
        return valuation.Conclusion.Value;
    }

    private async Task OpenCar()
    {
        Put("car.yaml", Car);
        await Page.GotoAsync("case?name=car.yaml");
    }

    private async Task<string> OpenLathe(IPage page)
    {
        var path = File.Exists(PathOf("lathe.yaml")) ? PathOf("lathe.yaml") : Put("lathe.yaml", Lathe);
        await page.GotoAsync("case?name=lathe.yaml");
        await page.GetByRole(AriaRole.Button, new() { Name = "1. Cost new less depreciation" }).ClickAsync();
        return path;
    }
}
