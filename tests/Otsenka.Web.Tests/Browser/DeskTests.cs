using System.IO.Compression;
using Microsoft.Playwright;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Tests.Browser;

/// <summary>What makes the second job faster: the profile, the assignment and the list of cases.</summary>
public sealed class DeskTests : Visit
{
    private const string Press = """
        format: 1
        title: Пресс для банка
        date: 2026-03-14
        currency: RUB
        subject: { name: Пресс П6330/2, year: 2015 }
        steps:
          cost: { method: price-index, price: 1000, price-date: 2025-03-14, index: 1.25 }
        """;

    [Fact]
    public async Task Details_entered_once_are_in_the_next_case()
    {
        await Page.GotoAsync("language/ru");
        await Follow("Введите свои реквизиты");
        await Field("Исполнитель оценки").FillAsync("ООО «Оценка»");
        await Field("Валюта *").FillAsync("KZT");
        await Field("Ставка НДС").FillAsync("много");
        await Sees("«много»");
        await Field("Ставка НДС").FillAsync("12%");
        await Field("Добавить в «Подписывающие лица»").ClickAsync();
        await Field("Фамилия, имя, отчество *").FillAsync("Иванова А. А.");
        await Field("Добавить в «Допущения»").ClickAsync();
        await Field("Допущения 1").FillAsync("Скрытых дефектов нет");
        await Field("Добавить в «Допущения»").ClickAsync();
        await Drop(Repository.PathOf("examples/complete/truck-pledge/firm.docx"));
        await Expect(Field("Фирменный шаблон DOCX")).ToHaveValueAsync("firm.docx");
        await Saved(Profile.FileName, "firm.docx");
        await Page.EvaluateAsync("scrollTo(0, 0)");
        await Inspect("profile");

        await Follow("Расчёты");
        await Sees("Здесь появятся ваши расчёты");
        await Page.Locator("button.job").First.ClickAsync();
        await Page.Locator("dialog button.primary").ClickAsync();
        await Expect(Page.Locator(".case")).ToBeVisibleAsync();
        var made = Path.GetFileName(
            Directory
                .GetFiles(PathOf(""), "*.yaml")
                .Single(file => !file.EndsWith(Profile.FileName, StringComparison.Ordinal))
        );
        Assert.Equal("KZT", Written(made, "currency"));
        Assert.Equal("Иванова А. А.", Written(made, "assignment.signatories.1.name"));
        Assert.Equal("ООО «Оценка»", Written(made, "assignment.employer"));
        Assert.Equal("Скрытых дефектов нет", Written(made, "assignment.assumptions.1"));
        Assert.Null(Written(made, "assignment.assumptions.2"));
        Assert.Equal("firm.docx", Written(made, "report.template"));
    }

    [Fact]
    public async Task What_is_ticked_in_one_case_is_remembered_and_fills_only_the_gaps_of_another()
    {
        Directory.CreateDirectory(PathOf("old"));
        File.Copy(Repository.PathOf("examples/complete/truck-pledge/firm.docx"), PathOf("old/firm.docx"));
        Put(
            "old/a.yaml",
            Press
                + "\nassignment: { client: Банк, employer: Бюро, place: Минск, limits: [Только пресс] }\nreport: { template: firm.docx }"
        );
        Put("b.yaml", Press + "\nassignment: { place: Гродно }");
        await OpenAssignment("old/a.yaml");
        await Click("Запомнить для новых расчётов");
        await Page.Locator("dialog").GetByLabel("Ограничения").UncheckAsync();
        await Inspect("remember");
        await Page.Locator("dialog button.primary").ClickAsync();
        await Sees("Сведения сохранены");

        await OpenAssignment("b.yaml");
        await Click("Заполнить из моих реквизитов");
        await Saved("b.yaml", "Бюро");
        Assert.Equal("Гродно", Written("b.yaml", "assignment.place"));
        Assert.Equal("old/firm.docx", Written("b.yaml", "report.template"));
        Assert.Null(Written("b.yaml", "assignment.client"));
        Assert.Null(Written("b.yaml", "assignment.limits.1"));
    }

    [Fact]
    public async Task A_newer_profile_is_named_and_left_untouched()
    {
        Put(Profile.FileName, "profile: 2\ncurrency: KZT");
        await Page.GotoAsync("language/ru");
        await Sees("более новой версией");
        await Follow("Мои реквизиты");
        await Sees("Мои реквизиты и формулировки");
        await Expect(Page.Locator("main input")).ToHaveCountAsync(0);
        Assert.Null(Profile.Of(new(PathOf(""))).Currency);
    }

    [Fact]
    public async Task Questions_an_inspection_and_scans_reach_a_report_that_is_named_after_the_asset()
    {
        Put("a.yaml", Press);
        await Page.SetViewportSizeAsync(1093, 614);
        await OpenAssignment("a.yaml");
        await Inspect("assignment-top");
        await Unfold("Заказчик и цель оценки");
        await Unfold("Вопросы эксперту");
        await Field("Форма").SelectOptionAsync("forensic");
        await Field("Добавить в «Вопросы, поставленные перед экспертом»").ClickAsync();
        await Field("Вопрос *").FillAsync("Исправен ли пресс?");
        await Field("Ответ словами").FillAsync("Пресс исправен.");
        await Inspect("assignment-questions");
        await Unfold("Объект и осмотр");
        await Field("Место осмотра").FillAsync("Цех № 4");
        await Field("Добавить в «Состояние узлов и агрегатов»").ClickAsync();
        await Field("Узел, агрегат *").FillAsync("Гидроцилиндр");
        await Field("Состояние, дефекты *").FillAsync("Течь масла");
        await Inspect("assignment-inspection");
        await Unfold("Документы и их копии");
        await Page.GetByLabel("Перетащите сюда сканы")
            .SetInputFilesAsync([Example("passport.png"), Example("offer-1.png")]);
        await Field("Название документа 2").FillAsync("Паспорт пресса");
        await Field("Переместить «offer-1.png» ближе к началу").ClickAsync();
        await Expect(Field("Название документа 1")).ToHaveValueAsync("Паспорт пресса");
        await Inspect("assignment-scans");
        await Saved("a.yaml", "Паспорт пресса");

        var report = await Download(Page.GetByRole(AriaRole.Link, new() { Name = "DOCX" }).First);
        Assert.Equal("Пресс П6330-2 2015 2026-03-14.docx", Path.GetFileName(report));
        await using var package = await ZipFile.OpenReadAsync(report, Stop);
        using var body = new StreamReader(await package.GetEntry("word/document.xml")!.OpenAsync(Stop));
        var words = await body.ReadToEndAsync(Stop);
        Assert.All(["Исправен ли пресс?", "Течь масла", "Паспорт пресса"], part => Assert.Contains(part, words));

        static string Example(string name) => Repository.PathOf($"examples/complete/truck-pledge/{name}");
    }

    [Fact]
    public async Task Cases_show_their_value_and_state_and_are_renamed_deleted_and_restored()
    {
        Put("press.yaml", Press);
        Put("blank.yaml", Press.Replace("Пресс для банка", "Начатый").Replace(", index: 1.25", ""));
        Directory.CreateDirectory(PathOf("lathe"));
        foreach (var file in Directory.GetFiles(Repository.PathOf("examples/complete/lathe")))
            File.Copy(file, PathOf($"lathe/{Path.GetFileName(file)}"));
        await Page.SetViewportSizeAsync(1093, 614);
        await Page.GotoAsync("language/ru");
        await Expect(Row("Пресс для банка")).ToContainTextAsync("1 250 руб.");
        await Expect(Row("Пресс для банка")).ToContainTextAsync("Проект отчёта");
        await Expect(Row("Начатый")).ToContainTextAsync("Не закончен");
        await Expect(Row("lathe/").Locator(".badge")).ToHaveTextAsync("Готов");

        await Click("Переименовать «Пресс для банка»");
        await Field("Новое название").FillAsync("Дело 2/26");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Row("Дело 2/26")).ToContainTextAsync("1 250 руб.");
        var renamed = await File.ReadAllTextAsync(PathOf("Дело 2-26.yaml"), Stop);
        Assert.False(File.Exists(PathOf("press.yaml")));

        await Click("Удалить «Дело 2/26»");
        await Sees("Расчёт «Дело 2/26» удалён");
        await Page.GetByText("Удалённые расчёты (1)").ScrollIntoViewIfNeededAsync();
        await Inspect("cases");

        // Its name is taken meanwhile, and the page is opened anew.
        Put("Дело 2-26.yaml", Press);
        await Page.ReloadAsync();
        await Unfold("Удалённые расчёты (1)");
        await Click("Восстановить «Дело 2/26»");
        await Expect(Row("Дело 2/26")).ToContainTextAsync("1 250 руб.");
        Assert.Equal(renamed, await File.ReadAllTextAsync(PathOf("Дело 2-26 (2).yaml"), Stop));
        Assert.Equal(Press, await File.ReadAllTextAsync(PathOf("Дело 2-26.yaml"), Stop));
    }

    [Fact]
    public async Task A_folder_of_hundreds_is_shown_a_page_at_a_time_and_searched_whole()
    {
        foreach (var number in Enumerable.Range(1, 400))
            Put($"{number}.yaml", Press.Replace("для банка", $"инв{number}к").Replace("1000", $"{number * 4}"));
        await Page.GotoAsync("language/ru");
        await Expect(Page.Locator(".badge")).ToHaveCountAsync(25);
        await Click("Показать ещё (осталось 375)");
        await Expect(Page.Locator(".badge")).ToHaveCountAsync(50);
        await Page.GetByRole(AriaRole.Searchbox).FillAsync("инв7к");
        await Expect(Row("инв7к")).ToContainTextAsync("35 руб.");
    }

    [Fact]
    public void A_listed_value_is_kept_until_a_table_of_its_case_changes()
    {
        Put("a.yaml", Press.Replace("index: 1.25", "series: base, table: { file: index.csv }"));
        var states = new CaseStates(new(PathOf("")));
        Assert.Equal(Readiness.Unfinished, states.Of("a.yaml").Readiness);
        Put("index.csv", "year,index\n2025,100\n2026,110");
        var first = states.Of("a.yaml");
        Assert.Same(first, states.Of("a.yaml"));
        Put("index.csv", "year,index\n2025,100\n2026,120.5");
        Assert.Equal("1,205 RUB", states.Of("a.yaml").Value!.In(Wording.Language.English).Replace('\u00a0', ' '));
    }

    private ILocator Row(string text) => Page.Locator("tbody tr", new() { HasText = text });

    private Task Follow(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    private Task Unfold(string summary) => Page.Locator("summary", new() { HasText = summary }).ClickAsync();

    private async Task OpenAssignment(string name)
    {
        await Page.GotoAsync("language/ru");
        await Page.GotoAsync($"case?name={name}");
        await Click("Задание и фотографии");
        await Sees("Заказчик и цель оценки");
    }

    private async Task Saved(string name, string part)
    {
        for (var tries = 0; tries < 200 && !(await File.ReadAllTextAsync(PathOf(name), Stop)).Contains(part); tries++)
            await Task.Delay(100, Stop);
        Assert.Contains(part, await File.ReadAllTextAsync(PathOf(name), Stop));
    }

    private string? Written(string name, string path) =>
        (CaseFile.Parse(File.ReadAllText(PathOf(name))).Root.Find(path.Split('.')) as Scalar)?.Text;
}
