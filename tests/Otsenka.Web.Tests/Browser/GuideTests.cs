using Microsoft.Playwright;

namespace Otsenka.Web.Tests.Browser;

/// <summary>
/// Follows the guide in docs/ru with its own data, and expects the figures that it prints. The guide's pictures are the
/// screenshots named <c>guide-…</c>. All the data are invented.
/// </summary>
public sealed class GuideTests : Visit
{
    private const string Trucks = """
        Цена, руб.	Год выпуска	Пробег, км	Источник
        3 650 000	2020	430 000	Дилер
        3 290 000	2019	540 000	Собственник
        3 950 000	2021	395 000	Дилер
        3 540 000	2020	505 000	Собственник

        """;

    // 0.93 × (3,650,000 × 1.012 + 3,290,000 × 1.06 × 1.056 + 3,950,000 / 1.06 × 0.998 + 3,540,000 × 1.042) / 4.
    private const string TruckValue = "3 437 312";

    [Fact]
    public async Task The_first_report_is_of_a_truck_by_four_offers()
    {
        await Open("");
        await Sees("Что нужно оценить?");
        await Picture("start", 520);
        await Ask("Автомобиль по аналогам", "Тягач КАМАЗ-5490", "Дата оценки");
        await Picture("questions", 560);
        await Describe("2020", "400 000");
        await Offers(Trucks);
        await Adjust(1, "bargaining", "7", "Опрос трёх дилеров");
        await Adjust(2, "year", "6", "Цены соседних лет выпуска");
        await Adjust(3, "mileage", "0,4", "Пары предложений одного года");

        await Concludes($"{TruckValue} руб.");
        await Picture("grid", 830);
        await Click("Проверка и точность");
        await Sees("Что должно быть в отчёте");
        await Download(Page.Locator(".downloads").GetByText("DOCX"));
    }

    [Fact]
    public async Task Accident_damage_is_the_repair_and_the_diminished_value()
    {
        await Open("");
        await Ask("Ущерб после ДТП", "LADA Vesta", "Дата происшествия");
        await Picture("damage-questions", 540);
        await Describe("2020", "50 000");
        await Offers("Цена\n1 550 000\n1 600 000\n1 650 000\n");
        await Next("Износ заменяемых деталей");
        await Type("Коэффициент влияния возраста", "0,05");
        await Type("Коэффициент влияния пробега", "0,002");
        await Next("Стоимость восстановительного ремонта");
        await Type("Стоимость нормо-часа", "2 000");
        await Rows("repair.labour", "Замена крыла\t2\nОкраска крыла\t3\n");
        await Rows("repair.parts", "Крыло\t20 000\t1\nФара\t25 000\t2\n");
        await Next("Утрата товарной стоимости");
        await Rows("diminished.elements", "Замена крыла\t0,3\nОкраска крыла\t0,5\n");

        // 5 h × 2,000 + 70,000 + 0.8% × 1,600,000.
        await Concludes("92 800 руб.");
        await Click("3. Стоимость восстановительного ремонта");
        await Sees("Стоимость нормо-часа");
        await Picture("repair", 768);
    }

    [Fact]
    public async Task The_plant_s_register_is_valued_by_its_indices_and_lives()
    {
        static string Example(string name) => Repository.PathOf($"examples/plant-register/{name}.csv");
        await Open("register");
        await Sees("Перетащите сюда реестр");
        await Drop(Example("register"));
        await Expect(Page.Locator("button.primary:enabled")).ToBeVisibleAsync();
        await Picture("register-columns", 600);
        await Page.Locator("button.primary:enabled").ClickAsync();
        await Type("Дата оценки", "31.12.2024");
        await Type("Валюта оценки", "RUB");
        await Page.GetByLabel("Перетащите файл индексов Росстата").SetInputFilesAsync(Example("indices"));
        await Expect(Field("Файл индексов цен")).ToHaveValueAsync("indices.csv");
        await Click("Из таблицы");
        await Page.GetByLabel("Перетащите таблицу с кодами").SetInputFilesAsync(Example("lives"));
        await Expect(Field("Столбец таблицы со сроком")).ToBeVisibleAsync();
        await Type("Предельный износ", "85");
        await Picture("register-terms", 1000);
        await Click("Оценить все строки");

        await Expect(Page.Locator("#register-rows tbody tr")).ToHaveCountAsync(13);
        await Picture("register-result", 1050);
    }

    [Fact]
    public async Task A_template_is_kept_with_the_appraiser_s_details()
    {
        await Open("profile");
        await Sees("Фирменный шаблон DOCX");
        await Drop(Repository.PathOf("examples/templates/firm.docx"));

        await Expect(Field("Фирменный шаблон DOCX")).ToHaveValueAsync("firm.docx");
        await Picture("template", 300, atBottom: true);
    }

    [Fact]
    public async Task Offers_are_kept_in_the_archive_and_found()
    {
        const string Offers = """
            Марка;Модель;Год выпуска;Пробег, км;Цена;Ссылка
            КАМАЗ;5490;2020;430 200;3 650 000;https://example.org/100001
            КАМАЗ;5490;2019;540 700;3 290 000;https://example.org/100002
            КАМАЗ;5490;2021;395 100;3 950 000;https://example.org/100003
            МАЗ;5440;2019;610 400;2 400 000;https://example.org/100004
            """;
        await Open("archive");
        await Sees("Предложений пока нет");
        await Drop(Around.Write("Тягачи, июнь.csv", Offers));
        await Type("Валюта, если она не указана в файле", "RUB");
        await Type("Дата данных", "25.06.2026");
        await Click("Добавить в архив");
        await Sees("новых — 4");
        await Type("Марка, модель или название", "камаз 5490");
        await Click("Найти");

        await Sees("Найдено: 3");
        await Picture("archive", 560);
    }

    [Theory]
    [InlineData("en", "machine-tool.yaml", "Price of a used lathe", "Help", "Manual", "workbench")]
    [InlineData("ru", "machine-tool.ru.yaml", "Цена подержанного станка", "Справка", "Руководство", "workbench.ru")]
    public async Task Help_opens_beside_the_case_on_the_step_s_method(
        string language,
        string example,
        string step,
        string help,
        string manual,
        string picture
    )
    {
        File.Copy(Repository.PathOf($"examples/{example}"), PathOf(example));
        await Page.GotoAsync($"language/{language}");
        await Page.GotoAsync($"case?name={example}");
        await Click(step);
        await Expect(Page.Locator("[data-chart=offers]")).ToBeVisibleAsync();
        await Inspect(picture);

        var method = await Follow(Page.GetByRole(AriaRole.Link, new() { Name = $"{help}: " }));
        await Expect(method.Locator("main code").First).ToHaveTextAsync("direct-comparison");
        await Expect(method.Locator("html")).ToHaveAttributeAsync("lang", language);
        await Inspect($"help-method-{language}", method);

        var contents = await Follow(Page.GetByRole(AriaRole.Link, new() { Name = help, Exact = true }));
        await Expect(contents.GetByRole(AriaRole.Heading, new() { Name = manual })).ToBeInViewportAsync();
        await Inspect($"help-contents-{language}", contents);
    }

    // The window is made as high as the part of the page that the guide speaks of.
    private async Task Picture(string name, int height, bool atBottom = false)
    {
        var usual = Page.ViewportSize!;
        await Page.SetViewportSizeAsync(usual.Width, height);
        await Page.EvaluateAsync("atBottom => scrollTo(0, atBottom ? document.body.scrollHeight : 0)", atBottom);
        await Inspect($"guide-{name}");
        await Page.SetViewportSizeAsync(usual.Width, usual.Height);
    }

    private Task<IPage> Follow(ILocator link) => Page.Context.RunAndWaitForPageAsync(() => link.ClickAsync());

    private async Task Open(string page)
    {
        await Page.GotoAsync("language/ru");
        await Page.GotoAsync(page);
    }

    private async Task Ask(string job, string asset, string dateLabel)
    {
        await Click(job);
        await Type("Что оцениваем", asset);
        await Type(dateLabel, "01.07.2026");
        await Field("Валюта").SelectOptionAsync("RUB");
    }

    private async Task Describe(string year, string mileage)
    {
        await Click("Начать расчёт");
        await Type("Год выпуска", year);
        await Type("Пробег", mileage);
    }

    private async Task Offers(string cells)
    {
        await Click("Далее: ");
        await Expect(Cell("price", 1)).ToBeFocusedAsync();
        await Paste(cells);
        await Sees("Добавлено аналогов");
    }

    private async Task Adjust(int number, string kind, string size, string reason)
    {
        await Page.Locator($"[data-kind={kind}]").ClickAsync();
        await Expect(Cell($":adjustment-{number}", 0)).ToBeFocusedAsync();
        foreach (var text in new[] { size, reason })
        {
            await Page.Keyboard.PressAsync("F2");
            await Page.Keyboard.InsertTextAsync(text);
            await Page.Keyboard.PressAsync("Enter");
        }
        await Expect(Page.Locator(".grid-screen")).ToContainTextAsync(reason);
    }

    private async Task Next(string title)
    {
        await Click($"Далее: {title}");
        await Expect(Page.Locator("h1")).ToContainTextAsync(title);
    }

    private async Task Rows(string table, string cells)
    {
        var grid = Page.Locator($"[data-grid='steps.{table}']");
        await grid.Locator("input").First.ClickAsync();
        await Paste(cells);
        await Expect(grid.Locator("tbody tr")).ToHaveCountAsync(3);
    }

    private async Task Type(string label, string text)
    {
        var field = Page.GetByRole(AriaRole.Textbox, new() { Name = label }).Or(Field(label)).First;
        await field.FillAsync(text);
        await field.BlurAsync();
    }
}
