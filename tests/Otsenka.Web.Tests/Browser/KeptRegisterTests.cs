using System.IO.Compression;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Wording;

namespace Otsenka.Web.Tests.Browser;

/// <summary>The registers and the indices are invented.</summary>
public sealed partial class KeptRegisterTests : Visit
{
    private const string Header =
        "№ п/п;Основное средство;Инвентарный номер;Группа;Дата принятия к учету;Первоначальная стоимость";
    private const string Lathe = "Станок токарный;00-101;Станки;31.12.2021;1 200 000,00";
    private const string Press = "Пресс кривошипный;00-102;Станки;30.06.2023;4 000 000,00";
    private const string Loader = "Автопогрузчик;00-103;Транспорт;31.12.2021;900 000,00";

    // Prices grow by 1% a month. From the end of 2021 to the end of 2024 is 1096 days, and from mid-2023 is 550.
    private static readonly double LatheValue = 1_200_000 * Math.Pow(1.01, 36) * (1 - 1096 / 365.0 / 20);
    private static readonly double PressValue = 4_000_000 * Math.Pow(1.01, 18) * (1 - 550 / 365.0 / 20);
    private static readonly double LoaderValue = 900_000 * Math.Pow(1.01, 36) * (1 - 0.85);

    private ILocator Rows => Page.Locator("#register-rows tbody tr");

    private ILocator Total => Page.Locator("#register-total");

    [Theory]
    [InlineData(1366, 768)]
    [InlineData(1093, 614)]
    public async Task A_register_goes_by_indices_from_an_empty_folder_to_a_report(int width, int height)
    {
        await Page.SetViewportSizeAsync(width, height);
        await Begin(Register("Ведомость.csv", Lathe, Press, Loader));
        await Look($"indices-empty-{width}");
        await Type("Валюта оценки", "RUB");
        await Click("Оценить все строки");
        await Sees("Нет индексов цен");

        await DropIndices(Indices());
        await Click("По группам");
        await Type("Станки (2)", "20");
        await Type("Транспорт (1)", "3");
        await Type("Предельный износ", "85");
        await Look($"indices-filled-{width}");
        await Click("Оценить все строки");
        await Totals(LatheValue + PressValue + LoaderValue);
        await Look($"indices-result-{width}");

        var report = TextOf(await Download(Field("Отчёт: DOCX")));
        Assert.Contains(Roubles(LatheValue + PressValue + LoaderValue), report);
        Assert.Contains("Станки — 20; Транспорт — 3", report);
    }

    [Fact]
    public async Task Half_a_per_cent_is_no_half_and_the_rows_warnings_are_counted()
    {
        await Begin(Register("Ведомость.csv", Lathe), "31.03.2025");
        await Type("Валюта оценки", "RUB");
        await DropIndices(Indices());
        await Type("Срок службы, лет", "20");
        await Type("Внешний износ", "0,5");
        await Look("indices-percent");
        await Click("Оценить все строки");

        await Totals(1_200_000 * Math.Pow(1.01, 36) * (1 - 1186 / 365.0 / 20) * 0.995);
        await Expect(Rows.First).ToContainTextAsync("использован индекс за 12.2024");
        await Sees("Итоги и предупреждения (1)");
        await Expect(Page.Locator(".save-trouble")).ToBeHiddenAsync();
        await Look("indices-overdue");
    }

    [Fact]
    public async Task The_report_lists_the_assets_in_its_own_notation_and_has_a_line_to_sign()
    {
        await Begin(Register("Ведомость.csv", "Станок токарный;10100234;Станки;2021-12-31;1200000"));
        await Type("Валюта оценки", "RUB");
        await DropIndices(Indices());
        await Type("Срок службы, лет", "20");
        await Click("Оценить все строки");

        var report = TextOf(await Download(Field("Отчёт: DOCX")));
        Assert.Contains($"Станок токарный10100234{Roubles(LatheValue)}Итого", report);
        Assert.Contains("Дата принятия к учету31.12.2021", report);
        Assert.Contains("Первоначальная стоимость1\u00A0200\u00A0000", report);
        Assert.Contains("Инвентарный номер10100234", report);
        Assert.Matches(@"Оценщик\s+_+", report);
    }

    // Computed in Python: the links of sheet 01 from June 2021 to November 2025 multiply to 1.45175991.
    [Fact]
    public async Task Rosstat_s_own_file_offers_its_series_and_lives_come_from_a_table()
    {
        var published = Needs.Data("references/rosstat-ipc_mes_11-2025.xlsx");
        await Begin(
            Register("Ведомость.csv", "Станок;1;Станки;31.05.2021;1 000 000", "Пресс;2;Прессы;31.05.2021;5"),
            "30.11.2025"
        );
        await Type("Валюта оценки", "RUB");
        await DropIndices(published);
        await Expect(Field("Ряд индексов")).ToHaveValueAsync("01");
        await Click("Из таблицы");
        await Field("Перетащите таблицу с кодами или группами и сроками")
            .SetInputFilesAsync(Around.Write("Сроки.csv", "Группа;Срок службы, лет\nСтанки;20\nКраны;25\n"));
        await Expect(Field("Столбец таблицы со сроком")).ToBeVisibleAsync();
        await Field("Искать по столбцу реестра").SelectOptionAsync("Группа");
        await Look("indices-rosstat");
        await Click("Оценить все строки");

        await Totals(1_451_759.91 * (1 - 1644 / 365.0 / 20));
        await Expect(Rows.Last).ToContainTextAsync("Прессы");
        await Look("indices-rosstat-result");
    }

    [Fact]
    public async Task A_value_that_the_user_gave_outlives_a_reopening_and_a_new_register()
    {
        await ValueTwoMachines();
        await Field("Исправить строку 3").ClickAsync();
        await Page.GetByLabel("Стоимость, ").FillAsync("1,5 млн");
        await Field("Обоснование").FillAsync("Трещина станины, акт осмотра № 4");
        await Look("correction");
        await Click("Применить");
        await Totals(LatheValue + 1_500_000);

        Register("cases/Ведомость.csv", Press, "Станок новый;00-104;Станки;31.12.2021;1 200 000,00", Lathe);
        await Click("Итоги и предупреждения");
        await Look("correction-totals");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Все переоценки" }).ClickAsync();
        await Expect(Page.Locator("#kept-registers")).ToContainTextAsync("31.12.2024");
        await Look("kept-list");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Переоценка — Ведомость" }).ClickAsync();
        await Totals(2 * LatheValue + 1_500_000);
        await Expect(Rows.First).ToContainTextAsync("Трещина станины");
        await Look("correction-kept");

        var book = TableFile.Read(await Download(Field("Реестр со стоимостями: XLSX")));
        Assert.Equal(1_500_000, book.Find("value")!.Number(0));
        Assert.Contains("Трещина станины", book.Find("basis")!.Text(0));
        Assert.Contains("Трещина станины", TextOf(await Download(Field("Отчёт: DOCX"))));
        var outside = RevaluationFile.Load(PathOf("Переоценка — Ведомость.yaml")).Prepare(Stop);
        Assert.Equal(2 * LatheValue + 1_500_000, outside.Rows(Stop).Sum(row => row.Value!.Value), 0.01);

        Register("cases/Ведомость.csv", Lathe, Lathe.Replace("00-101", "00-105"));
        await Page.ReloadAsync();
        await Totals(2 * LatheValue);
        await Sees("такой строки в реестре нет");
        await Look("correction-lost");
        await Click("Удалить исправление");
        await Expect(Page.GetByText("такой строки в реестре нет")).ToHaveCountAsync(0);
        Assert.DoesNotContain("Трещина", File.ReadAllText(PathOf("Переоценка — Ведомость.yaml")));
    }

    [Fact]
    public async Task A_change_withdraws_the_result_and_never_overwrites_someone_else_s()
    {
        await ValueTwoMachines();
        var path = PathOf("Переоценка — Ведомость.yaml");
        File.AppendAllText(path, "# Checked.\n");
        var theirs = File.ReadAllText(path);

        await Page.Locator(".terms > summary").ClickAsync();
        await Type("Внешний износ", "50");
        await Sees("изменена в другом окне");
        await Expect(Total).ToHaveCountAsync(0);
        await Look("kept-conflict");
        await Click("Сохранить мою как копию");

        await Totals((LatheValue + PressValue) / 2);
        Assert.Equal(theirs, File.ReadAllText(path));
    }

    [Fact]
    public async Task A_name_is_corrected_and_the_saved_model_values_with_an_index()
    {
        const string Fleet =
            "inventory number,make,model,year,mileage\n1,Exampla,City,2021,68000\n2,Машина,директора,2021,68000\n";
        await Begin(Around.Write("Парк.csv", Fleet), "30.06.2026");
        await Drop(Repository.PathOf("examples/simulated-listings.csv"));
        await Page.Locator("details details button.primary:enabled").ClickAsync();
        await Click("Оценить все строки");
        var known = Typed.Number(await Rows.First.Locator(".figure").InnerTextAsync())!.Value;

        await Field("Исправить строку 3").ClickAsync();
        await Field("Марка и модель, как в объявлениях").FillAsync("Exampla City");
        await Field("Обоснование").FillAsync("По паспорту");
        await Look("correction-name");
        await Click("Применить");
        await Expect(Rows.Last.Locator(".figure")).ToHaveTextAsync(Roubles(known));
        await Click("Сохранить модель рынка");
        await Sees("Модель сохранена");
        await Look("market-result");

        await Page.Locator(".terms > summary").ClickAsync();
        await Look("market-terms");
        await Click("По сохранённой модели");
        await Expect(Field("Сохранённая модель")).ToHaveValueAsync("Модель рынка 2026-06-30.model");
        await Page.GetByText("Объявления устарели").ClickAsync();
        await Type("Индекс цен с даты объявлений", "+50%");
        await Look("model-terms");
        File.Delete(PathOf("simulated-listings.csv"));
        await Click("Оценить все строки");
        Assert.Equal(1.5 * known, Typed.Number(await Rows.Last.Locator(".figure").InnerTextAsync())!.Value, 1.5);
    }

    private static string Roubles(double amount) => Notation.Fixed(amount, Language.Russian);

    private static string TextOf(string docx)
    {
        using var package = ZipFile.OpenRead(docx);
        using var reader = new StreamReader(package.GetEntry("word/document.xml")!.Open());
        return Tag().Replace(reader.ReadToEnd(), "");
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    private string Register(string name, params string[] rows) =>
        Around.Write(name, string.Join('\n', rows.Select((row, index) => $"{index + 1};{row}").Prepend(Header)));

    // The layout of Rosstat's consumer prices.
    private string Indices()
    {
        var months = "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь".Split(' ');
        return Around.Write(
            "Индексы.csv",
            "Индексы потребительских цен в 2021-2024 гг.;;;;\n;2021;2022;2023;2024\nк концу предыдущего месяца;;;;\n"
                + string.Concat(months.Select(month => $"{month};101,0;101,0;101,0;101,0\n"))
        );
    }

    private async Task Begin(string register, string date = "31.12.2024")
    {
        await Page.GotoAsync("language/ru");
        await Page.GotoAsync("register");
        await Sees("Перетащите сюда реестр");
        await Drop(register);
        await Page.Locator("button.primary:enabled").ClickAsync();
        await Type("Дата оценки", date);
    }

    private async Task ValueTwoMachines()
    {
        await Begin(Register("Ведомость.csv", Lathe, Press));
        await Type("Валюта оценки", "RUB");
        await DropIndices(Indices());
        await Type("Срок службы, лет", "20");
        await Click("Оценить все строки");
        await Totals(LatheValue + PressValue);
    }

    private async Task DropIndices(string path)
    {
        await Page.GetByLabel("Перетащите файл индексов Росстата").SetInputFilesAsync(path);
        await Expect(Field("Файл индексов цен")).ToHaveValueAsync(Path.GetFileName(path));
    }

    private async Task Type(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).BlurAsync();
    }

    private Task Totals(double amount) => Expect(Total).ToContainTextAsync($": {Roubles(amount)}");

    private async Task Look(string picture)
    {
        await Inspect(picture);
        Assert.False(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"));
        Assert.DoesNotMatch(
            @"\.yaml|=asset|`|\b[a-z]+-(column|date|life)\b",
            await Page.Locator("main").InnerTextAsync()
        );
    }
}
