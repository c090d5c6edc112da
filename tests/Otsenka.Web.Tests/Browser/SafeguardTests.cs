using System.IO.Compression;
using Microsoft.Playwright;
using Otsenka.Files.Cases;
using Otsenka.Reports;

namespace Otsenka.Web.Tests.Browser;

/// <summary>In Russian at 125% zoom: nothing is lost, and nothing is assumed in silence.</summary>
public sealed class SafeguardTests : Visit
{
    private const string Lathe = """
        format: 1
        date: 2024-10-01
        currency: RUB
        subject:
          make: Красный пролетарий
          year: 2015
        steps:
          cost:
            method: stated-value
            caption: Цена дилера
            amount: 1000
          worn:
            method: depreciated-cost
            caption: С износом
            new-price: =cost
            physical: 25%

        """;

    private ILocator Wear => Page.Locator("input[data-path='steps.worn.physical']");

    private ILocator Word => Page.GetByRole(AriaRole.Link, new() { Name = "DOCX" });

    // Forty offers that name neither a currency nor a date.
    private static string Offers =>
        string.Join(
            '\n',
            Enumerable
                .Range(0, 40)
                .Select(i => $"{2018 - i % 10};{Math.Round(9000 * Math.Pow(0.85, i % 10) + 40 * (i % 7))}")
                .Prepend("Год выпуска;Цена")
        );

    [Fact]
    public async Task A_failed_save_holds_back_the_report_and_the_way_out_until_it_is_retried_with_success()
    {
        var path = await OpenLathe();
        using (File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            await Wear.FillAsync("40%");
            await Sees("Изменения не сохранены.");
            await Expect(Word).ToBeDisabledAsync();
            await Inspect("unsaved");

            await Page.GetByRole(AriaRole.Link, new() { Name = "Рынок" }).ClickAsync();
            await Click("Остаться");
            var asked = new TaskCompletionSource<IDialog>();
            Page.Dialog += (_, dialog) => asked.TrySetResult(dialog);
            await Page.CloseAsync(new() { RunBeforeUnload = true });
            await (await asked.Task.WaitAsync(TimeSpan.FromSeconds(20), Stop)).DismissAsync();
            Assert.Contains("40%", await File.ReadAllTextAsync(await Download(Page.GetByText("Скачать копию")), Stop));
        }
        await Expect(Page.Locator(".unsaved")).ToHaveCountAsync(0);
        Assert.Equal(600, ValueIn(await Download(Word)), 1e-9);
    }

    [Fact]
    public async Task A_report_holds_the_last_keystroke_and_says_what_travels_with_it()
    {
        await OpenLathe();
        await Expect(Page.Locator("input[data-path='steps.worn.new-price']")).ToHaveValueAsync("=[Цена дилера]");
        await Sees("В отчёт вложен файл расчёта");
        await Inspect("reference");
        Assert.Empty(await Accessibility.KeysOn(Page, "lathe"));
        await Wear.FillAsync("10%");
        Assert.Equal(900, ValueIn(await Download(Word)), 1e-9);

        await using var memo = await ZipFile.OpenReadAsync(await Download(Page.GetByText("Памятка оценщику")), Stop);
        using var body = new StreamReader(await memo.GetEntry("word/document.xml")!.OpenAsync(Stop));
        Assert.Contains("Памятка", await body.ReadToEndAsync(Stop));

        await Click("Не вкладывать");
        await Sees("в отчёт не вложены");
        var bare = await Download(Word);
        Assert.Throws<Wording.RefusalException>(() => ValueIn(bare));
    }

    [Fact]
    public async Task A_conflict_and_a_lost_connection_stay_in_view()
    {
        await OpenLathe();
        await Page.Locator("main").EvaluateAsync("main => main.scrollTo(0, main.scrollHeight)");
        Put("lathe.yaml", Lathe.Replace("1000", "2000"));
        await Expect(Page.Locator(".unsaved")).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(Word).ToBeDisabledAsync();
        await Inspect("conflict");

        await StopServing();
        await Expect(Page.GetByText("Связь с программой потеряна")).ToBeInViewportAsync();
        await Wear.PressAsync("7");
        await Expect(Wear).ToHaveValueAsync("25");
        await CloseAndForgive();
    }

    [Fact]
    public async Task Tab_goes_from_field_to_field_and_Alt_Delete_removes_one()
    {
        await OpenLathe();
        await Click("Объект и дата оценки");
        await Field("Марка").PressAsync("Tab");
        await Expect(Field("Год выпуска")).ToBeFocusedAsync();
        await Inspect("subject");
        await Page.Keyboard.PressAsync("Alt+Delete");
        await Expect(Field("Год выпуска")).ToHaveCountAsync(0);
        await Expect(Field("Марка")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_market_page_asks_for_a_currency_and_a_date_and_hands_them_to_the_case()
    {
        await Open("market");
        await Sees("Перетащите сюда файл");
        await Drop(Around.Write("предложения.csv", Offers));
        await Sees("в какой валюте и на какую дату");
        await Click("Столбцы распознаны верно");
        await Sees("Сначала ответьте");
        await Inspect("market-questions");
        await Field("Валюта цен").SelectOptionAsync("USD");
        await Field("Дата цен").FillAsync("01.12.2019");
        await Click("Столбцы распознаны верно");
        await Click("Оценить объект");
        await Field("Год выпуска").FillAsync("2015");
        Assert.Empty(await Accessibility.KeysOn(Page));
        await Click("Оценить и открыть расчёт");
        await Page.Locator("#conclusion").WaitForAsync();

        var written = CaseFile.Load(Directory.GetFiles(PathOf(""), "*.yaml").Single());
        Assert.Equal("USD", written.Run().Circumstances.Currency);
        Assert.Contains("as-of: 2019-12-01", CaseFile.ReadText(Directory.GetFiles(PathOf(""), "*.yaml").Single()));
    }

    [Fact]
    public async Task A_case_asks_about_its_listings_and_dollars_do_not_become_roubles()
    {
        Put("предложения.csv", Offers);
        Put(
            "car.yaml",
            """
            format: 1
            date: 2024-10-01
            currency: BYN
            subject: { year: 2015 }
            steps:
              market:
                method: market-model
                listings: { file: предложения.csv }

            """
        );
        await Open("case?name=car.yaml");
        await Sees("все строки из предложения.csv");
        await Page.Locator(".message", new() { HasText = "в какой валюте" }).GetByRole(AriaRole.Button).ClickAsync();
        await Expect(Field("Валюта цен")).ToBeFocusedAsync();
        await Inspect("case-questions");
        await Field("Дата цен").PressSequentiallyAsync("01.12.2019");
        await Field("Валюта цен").SelectOptionAsync("USD");
        await Expect(Page.Locator("#refusal")).ToContainTextAsync("Задайте курс USD к BYN");
        await Inspect("case-rate");
        Assert.Empty(await Accessibility.KeysOn(Page, "car"));
        await Page.Locator("#refusal a").ClickAsync();
        await Expect(Page.Locator("[data-path$=rates] :focus")).ToBeVisibleAsync();
    }

    private static double ValueIn(string report) =>
        CaseFile.Parse(SavedReport.Read(File.ReadAllBytes(report), report).Source.Text).Run().Conclusion.Value;

    private async Task Open(string address)
    {
        await Page.SetViewportSizeAsync(1093, 614);
        await Page.GotoAsync("language/ru");
        await Page.GotoAsync(address);
    }

    private async Task<string> OpenLathe()
    {
        var path = Put("lathe.yaml", Lathe);
        await Open("case?name=lathe.yaml");
        await Click("С износом");
        await Page.Locator("#conclusion").WaitForAsync();
        return path;
    }
}
