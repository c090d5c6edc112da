using Microsoft.Playwright;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Reports;

namespace Otsenka.Web.Tests.Browser;

/// <summary>
/// The daily jobs in Russian, from an empty folder to a report. Nothing gets the focus but by a key or a counted click.
/// </summary>
public sealed class JobTests : Visit
{
    private const string Profile = """
        profile: 1
        currency: RUB
        assignment: { appraiser: Иванова А. П., vat: 22%, vat-included: yes }

        """;

    private const string Trucks =
        "Цена, руб. с НДС\tГод выпуска\tПробег, км\tИсточник\n3 650 000\t2020\t430 000\tДилер\n3 290 000\t2019\t540 000\tДилер\n"
        + "3 950 000\t2021\t395 000\tДилер\n3 540 000\t2020\t505 000\tДилер\n3 700 000\t2020\t400 000\tДилер\n";

    // From the middle of 2020, which a year of make stands for, to the date of valuation.
    private static readonly double Age = (new DateTime(2026, 7, 1) - new DateTime(2020, 7, 1)).Days / 365.0;

    private int clicks;
    private int width;

    /// <summary>A laptop's screen, and the same at 125% zoom.</summary>
    public static TheoryData<int, int> Screens => new() { { 1366, 768 }, { 1093, 614 } };

    [Theory]
    [MemberData(nameof(Screens))]
    public async Task A_truck_from_five_pasted_offers_with_three_adjustments_takes_at_most_12_clicks(int wide, int high)
    {
        Put("otsenka-profile.yaml", Profile);
        await Begin(wide, high, "Автомобиль по аналогам", "Тягач КАМАЗ-5490");
        await Expect(Field("НДС в стоимости")).ToHaveValueAsync("Included");
        await Start("truck");
        await Describe("2020", "400 000");
        await Look("truck-subject");
        await Offers(Trucks);
        await Adjust(1, "bargaining", "7");
        await Adjust(2, "year", "6");
        await Adjust(3, "mileage", "0,4");

        // 6% for a year, and 0.4% for each 10,000 km.
        double[] prices =
        [
            3_650_000 * 1.012,
            3_290_000 * 1.06 * 1.056,
            3_950_000 / 1.06 * 0.998,
            3_540_000 * 1.042,
            3_700_000,
        ];
        var valuation = await Report("truck", 0.93 * prices.Average());
        Assert.InRange(clicks, 1, 12);
        Assert.Equal("Иванова А. П.", valuation.Assignment!.Appraiser);
        Assert.True(valuation.Assignment.VatIncluded);
    }

    [Theory]
    [MemberData(nameof(Screens))]
    public async Task A_lathe_by_cost_and_comparison_takes_at_most_20_clicks(int wide, int high)
    {
        Put("otsenka-profile.yaml", Profile);
        await Begin(wide, high, "Станок или оборудование", "Токарный станок 16К20");
        await Start("lathe");
        await Describe("2020");
        await Sees("Нужно: срок службы");
        await Next("Физический износ");
        await Type("Срок службы", "20");
        await Look("lathe-wear");
        await Next("Стоимость по затратному подходу");
        await Type("Цена нового", "2 000 000");
        await Type("Функциональный износ", "10%");
        await Look("lathe-cost");
        await Offers("Цена\tГод выпуска\n1 300 000\t2020\n1 400 000\t2020\n1 350 000\t2020\n");
        await Adjust(1, "bargaining", "10");
        await Next("Согласование результатов");
        await Look("lathe-weights-empty");
        await Type("Вес, %: Затратный подход", "40");
        await Type("Обоснование веса: Затратный подход", "Износ оценён по сроку службы");
        await Type("Вес, %: Сравнительный подход", "60");
        await Type("Обоснование веса: Сравнительный подход", "Три свежих предложения");
        await Expect(Page.Locator("#weights-sum")).ToHaveTextAsync("100");
        await Type("Причина отказа: Доходный подход", "доход нельзя отнести к станку");

        await Report("lathe", 0.4 * 2_000_000 * (1 - Age / 20) * 0.9 + 0.6 * 1_350_000 * 0.9);
        Assert.InRange(clicks, 1, 20);
    }

    [Theory]
    [MemberData(nameof(Screens))]
    public async Task A_pledge_concludes_with_the_market_value_and_states_the_liquidation_value(int wide, int high)
    {
        await Begin(wide, high, "Залог", "Тягач");
        await Field("Валюта").SelectOptionAsync("RUB");
        await Field("НДС в стоимости").SelectOptionAsync("Excluded");
        await Type("Ставка НДС, %", "22");
        await Start("pledge");
        await Describe("2020");
        await Offers("Цена, руб. с НДС\n3 660 000\n3 538 000\n3 782 000\n");
        await Next("Ликвидационная стоимость");
        await Type("Ликвидационная скидка", "20%");

        var valuation = await Report("pledge", 3_660_000 / 1.22);
        Assert.Equal(2_400_000, Assert.Single(valuation.AlsoStated).Value, 0.01);
    }

    [Theory]
    [MemberData(nameof(Screens))]
    public async Task Accident_damage_is_an_opinion_that_answers_its_questions(int wide, int high)
    {
        await Begin(wide, high, "Ущерб после ДТП", "LADA Vesta");
        await Field("Валюта").SelectOptionAsync("RUB");
        await Start("damage");
        await Describe("2020", "50 000");
        await Offers("Цена\n1 550 000\n1 600 000\n1 650 000\n");
        await Next("Износ заменяемых деталей");
        await Type("Коэффициент влияния возраста", "0,05");
        await Type("Коэффициент влияния пробега", "0,002");
        await Next("Стоимость восстановительного ремонта");
        await Look("damage-repair-empty");
        await Type("Стоимость нормо-часа", "2 000");
        await Rows("repair.labour", "Замена крыла\t2\nОкраска крыла\t3\n");
        await Rows("repair.parts", "Крыло\t20 000\t1\nФара\t25 000\t2\n");
        await Next("Утрата товарной стоимости");
        await Rows("diminished.elements", "Ремонт капота\t0,3\nОкраска\t1,2\n");
        await Look("damage-diminished");
        await Next("Размер ущерба");

        var valuation = await Report("damage", 10_000 + 70_000 + 0.015 * 1_600_000);
        var partsLeft = Math.Exp(-(0.05 * Age + 0.002 * 50));
        double[] answers = [1_600_000, 80_000, 10_000 + 70_000 * partsLeft, 24_000, 104_000];
        Assert.Equal(ReportForm.Forensic, valuation.Report.Form);
        Assert.Equal(
            answers,
            valuation.Answered.SelectMany(figures => figures).Select(figure => figure.Value),
            (expected, found) => Math.Abs(expected - found) < 0.01
        );
    }

    [Fact]
    public async Task Adding_and_removing_a_step_says_what_changed_and_can_be_undone()
    {
        await Begin(1093, 614, "Станок или оборудование", "Пресс");
        await Start("press");
        await Click("Добавить шаг");
        await Sees("Часто добавляют");
        await Look("usual-steps");
        await Page.Locator(
                "button.method",
                new() { HasText = $"{Catalogue.Get("direct-capitalization").Title.In(Wording.Language.Russian)}" }
            )
            .First.ClickAsync();
        await Sees("Его результат включён в согласование");
        await Click("1. Физический износ");
        await Click("Удалить шаг");
        await Sees(
            "Поле «Физический износ» шага «Стоимость по затратному подходу» брало его результат и теперь пусто."
        );
        await Look("step-removed");
        await Click("Вернуть как было");
        await Click("5. Согласование результатов");
        await Click("Поровну");
        await Expect(Field("Вес, %: Доходный подход")).ToHaveValueAsync("33,33");
        await Page.GetByText("Состав согласуемых результатов").ClickAsync();
        await Click("Убрать: Стоимость по затратному подходу");
        await Expect(Field("Причина отказа: Затратный подход")).ToBeVisibleAsync();
        await Click("Результат, полученный вне этого расчёта");
        await Field("Подход, которым получен результат 3").SelectOptionAsync("cost");
        await Expect(Field("Причина отказа: Затратный подход")).ToBeHiddenAsync();
        await Look("results-chosen");
        await Click("Объект и дата оценки");
        await Click("+ Наработка, ч");
        await Expect(Field("Наработка, ч")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Answers_that_cannot_be_used_are_refused_before_a_case_is_made()
    {
        await Begin(1093, 614, "Автомобиль по аналогам", "Тягач");
        await Field("Дата оценки").FillAsync("31.02.2026");
        await Click("Начать расчёт");
        await Sees("«31.02.2026» — не дата");
        await Field("Дата оценки").FillAsync("28.02.2026");
        await Field("НДС в стоимости").SelectOptionAsync("Included");
        await Field("Ставка НДС, %").FillAsync("много");
        await Click("Начать расчёт");
        await Expect(Page.Locator("dialog .message")).ToContainTextAsync("много");
        await Field("Сравнительный подход").UncheckAsync();
        await Sees("Выберите хотя бы один подход");
        Assert.Empty(Directory.GetFiles(PathOf(""), "*.yaml"));
    }

    private async Task Begin(int wide, int high, string job, string asset)
    {
        width = wide;
        await Page.SetViewportSizeAsync(wide, high);
        await Page.GotoAsync("");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Русский" }).ClickAsync();
        await Sees("Что нужно оценить?");
        await Look("jobs");
        await Press(Page.Locator("button.job", new() { HasText = job }));
        await Expect(Field("Что оцениваем")).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync(asset);
        await Type("Дата ", "01.07.2026", "dialog");

        // With no profile and no earlier case, the currency is asked for.
        if (await Field("Валюта").InputValueAsync() == "")
            await Field("Валюта").SelectOptionAsync("RUB");
    }

    private async Task Start(string job)
    {
        await Look($"{job}-questions");
        await Press(Page.GetByRole(AriaRole.Button, new() { Name = "Начать расчёт" }));
        await Expect(Field("Год выпуска")).ToBeFocusedAsync();
    }

    private async Task Describe(params string[] properties)
    {
        foreach (var property in properties)
        {
            await Page.Keyboard.TypeAsync(property);
            await Page.Keyboard.PressAsync("Tab");
        }
    }

    private async Task Next(string title)
    {
        await Press(Page.GetByRole(AriaRole.Button, new() { Name = $"Далее: {title}" }));
        await Expect(Page.Locator("h1")).ToContainTextAsync(title);
        await Expect(Page.Locator("main :focus")).ToBeVisibleAsync();
    }

    private async Task Offers(string cells)
    {
        await Press(Page.Locator(".next-part button"));
        await Expect(Cell("price", 1)).ToBeFocusedAsync();
        await Paste(cells);
        await Sees("Добавлено аналогов");
    }

    private async Task Adjust(int number, string kind, string size)
    {
        await Press(Page.Locator($"[data-kind={kind}]"));
        await Expect(Cell($":adjustment-{number}", 0)).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync(size);
        await Page.Keyboard.PressAsync("Enter");
    }

    private async Task Rows(string table, string cells)
    {
        var grid = Page.Locator($"[data-grid='steps.{table}']");
        await Press(grid.Locator("input").First);
        await Paste(cells);
        await Expect(grid.Locator("tbody tr")).ToHaveCountAsync(3);
    }

    // The label may go on, with a unit or the mark of a required input.
    private async Task Type(string label, string text, string within = "main")
    {
        var field = Page.Locator(within).GetByRole(AriaRole.Textbox, new() { Name = label }).First;
        if (!await field.EvaluateAsync<bool>("field => field === document.activeElement"))
            await Press(field);
        await Page.Keyboard.PressAsync("Control+a");
        await Page.Keyboard.InsertTextAsync(text);
    }

    private Task Press(ILocator control)
    {
        clicks++;
        return control.ClickAsync();
    }

    private async Task Look(string picture)
    {
        await Inspect($"{picture}-{width}");
        var shown = await Page.EvaluateAsync<string>(
            """
            [...document.querySelectorAll('.case, dialog, .case input[type=text], .case textarea')]
              .filter(part => part.checkVisibility()).map(part => part.value ?? part.innerText).join(' ')
            """
        );
        Assert.Empty(ScreenKeys.In(shown));
        Assert.True(
            await Page.EvaluateAsync<bool>(
                "[...document.querySelectorAll('html, main, dialog')].every(box => box.scrollWidth <= box.clientWidth)"
            ),
            $"{picture} scrolls sideways"
        );
    }

    // The downloaded report must print what the case inside it gives, and that must be the expected value.
    private async Task<Valuation> Report(string job, double expected)
    {
        await Expect(Page.Locator("#conclusion")).ToBeVisibleAsync();
        await Look($"{job}-done");
        clicks++;
        var path = await Download(Page.GetByRole(AriaRole.Link, new() { Name = "DOCX" }));
        var report = SavedReport.Read(await File.ReadAllBytesAsync(path, Stop), path);
        var valuation = CaseFile.Parse(report.Source.Text, SavedReport.CaseName).Run();
        Assert.True(report.Compare(valuation).Follows);
        Assert.Equal(expected, valuation.Conclusion.Value, 0.01);
        TestContext.Current.TestOutputHelper!.WriteLine($"{job}: {clicks} clicks");
        return valuation;
    }
}
