using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;
using Otsenka.Files.Tables;

namespace Otsenka.Web.Tests.Browser;

/// <summary>The archive's page, and picking from the archive inside a case. All the data are invented.</summary>
public sealed class ArchiveTests : Visit
{
    private const string Offers = """
        Марка;Модель;Год выпуска;Пробег, км;Цена;Ссылка
        КАМАЗ;65115;2018;151 200;3 000 000;https://example.org/truck/100001
        МАЗ;5516;2016;201 300;2 000 000;https://example.org/truck/100002
        """;

    private const string Indices = """
        Индексы цен производителей в 2023 г.
        в % к предыдущему месяцу
        ;Код;октябрь;ноябрь;декабрь
        Станки;28.4;102;103;104
        Мебель;31;109;109;109
        """;

    private const string Rates = """
        <?xml version="1.0" encoding="utf-8"?>
        <ValCurs Date="14.03.2026" name="Foreign Currency Market">
        <Valute ID="R01235"><CharCode>USD</CharCode><Nominal>1</Nominal><Name>USD</Name><Value>80,125</Value></Valute>
        <Valute ID="R01335"><CharCode>KZT</CharCode><Nominal>100</Nominal><Name>KZT</Name><Value>16,0250</Value></Valute>
        </ValCurs>
        """;

    private const string Okof = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- время выгрузки: 29.11.2017 17:36:09 -->
        <classifier xmlns="urn:a" xmlns:amg="urn:b" classifier-type-id="#ОКОФ">
        <data><group code="ОК 013-2014"><desc/>
          <group code="330.28.41"><desc>Оборудование металлообрабатывающее</desc>
            <amg:amort-group group-no="1"><amg:note>инструмент абразивный</amg:note></amg:amort-group>
            <group code="330.28.41.21.110"><desc>Станки токарные</desc></group>
            <group code="330.28.41.3"><desc>Станки прочие</desc>
              <amg:amort-group group-no="5"><amg:note>токарные группы; станки отрезные</amg:note></amg:amort-group>
            </group></group>
        </group></data></classifier>
        """;

    [Fact]
    public async Task Offers_are_added_with_their_currency_and_date_and_found_as_they_stood_on_a_day()
    {
        await Open("archive");
        await Sees("Предложений пока нет");
        await AddOffers("март.csv", Offers, "01.03.2026");
        await Sees("новых — 2, изменённых — 0, уже известных — 0");
        await AddOffers("май.csv", Offers.Replace("3 000 000", "2 800 000"), "01.05.2026");
        await Sees("новых — 0, изменённых — 1, уже известных — 1");

        await Field("Марка, модель или название").FillAsync("kamaz");
        await Field("По состоянию на").FillAsync("32.04.2026");
        await Click("Найти");
        await Expect(Page.GetByRole(AriaRole.Alert).First).ToContainTextAsync("32.04.2026");
        await Field("По состоянию на").FillAsync("01.04.2026");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator(".found tbody tr")).ToContainTextAsync("3 000 000 RUB");
        await Click("Сохранить таблицей");
        var saved = await Download(Page.Locator(".message a[download]"));
        Assert.Equal(1, TableFile.Read(saved).Count);
        await Inspect("archive-offers");
        await Click("История");
        await Expect(Page.Locator("dialog tbody tr")).ToContainTextAsync(["3 000 000 RUB", "2 800 000 RUB"]);
        await Inspect("archive-history");
        await Click("Закрыть");

        await Click("Удалить «март.csv»");
        await Click("Удалить из архива");
        await Expect(Page.Locator(".holdings tbody tr")).ToContainTextAsync(["май.csv"]);
        await Expect(Page.Locator(".holdings tbody tr")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task A_screenshot_outside_the_folder_does_not_enter_the_archive()
    {
        File.Copy(Repository.PathOf("docs/workbench.png"), Around.PathOf("outside.png"));
        await Open("archive");
        await Drop(
            Around.Write("a.csv", "name,price,currency,date,screenshot\nPress,10,USD,2026-03-01,../outside.png")
        );
        await Sees("сохранено без этого скриншота");
    }

    [Fact]
    public async Task Reference_data_are_listed_searched_and_removed()
    {
        await Page.SetViewportSizeAsync(1093, 614);
        await Open("archive");
        await Drop(Around.Write("индексы.csv", Indices));
        await Expect(Page.Locator(".found tbody tr")).ToContainTextAsync(["28.4 Станки", "31 Мебель"]);
        await Inspect("archive-indices");
        await Click("Удалить «Индексы цен производителей»");
        await Click("Удалить из архива");
        await Sees("Индексов пока нет");

        await Drop(Around.Write("okof.xml", Okof));
        await Sees("ОКОФ в редакции от 29.11.2017");
        await Field("Слова из названия или код").FillAsync("токарный станок");
        await Click("Найти");
        await Expect(Page.Locator(".found tr", new() { HasText = "330.28.41.21.110" }))
            .ToContainTextAsync("Группа 5, срок в годах: 7–10");
        await Inspect("archive-classes");

        await Drop(
            Around.Write("range.json", """[{"Cur_ID":456,"Date":"2026-03-13T00:00:00","Cur_OfficialRate":3.7}]""")
        );
        await Field("Количество единиц и валюта").FillAsync("100 RUB");
        await Click("Добавить в архив");
        await Field("Банк").SelectOptionAsync("Belarus");
        await Field("На дату").FillAsync("13.03.2026");
        await Click("Показать");
        await Expect(Page.Locator(".found tbody td")).ToContainTextAsync(["100 RUB", "3,7000 BYN"]);
        await Inspect("archive-rates");
    }

    [Fact]
    public async Task Rates_are_downloaded_only_on_request_and_copied_beside_the_case()
    {
        List<string> asked = [];
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(System.Net.IPAddress.Loopback, 0));
        await using var bank = builder.Build();
        bank.Run(context =>
        {
            asked.Add($"{context.Request.Query["date_req"]}");
            return context.Response.WriteAsync(asked.Count == 1 ? "Closed" : Rates, Stop);
        });
        await bank.StartAsync(Stop);
        Archive.Download = new() { Server = new(bank.Urls.First()) };

        await OpenCase("2026-03-14", "{ method: price-index, price: 1000 USD, price-date: 2026-03-01, index: 1 }");
        await Click("Курсы из архива");
        await Sees("В архиве нет курсов этого банка на 14.03.2026");
        Assert.Empty(asked);
        await Click("Загрузить с сайта банка");
        await Sees("откройте этот адрес в браузере");
        await Expect(Page.Locator("dialog")).Not.ToContainTextAsync("otsenka");
        await Click("Загрузить с сайта банка");
        await Sees("Курсы загружены: новых — 2");
        Assert.Equal(["14/03/2026", "14/03/2026"], asked);
        await Inspect("pick-rates");
        await Click("Взять эти курсы");
        await StandsAlone("80 125 руб.");
        Assert.Contains(bank.Urls.First(), await File.ReadAllTextAsync(PathOf("job/Курсы в RUB 2026-03-14.csv"), Stop));
    }

    [Fact]
    public async Task Indices_are_picked_inside_a_case()
    {
        await OpenCase("2023-12-31", "{ method: price-index, price: 10000, price-date: 2023-10-31, index: '' }");
        await Page.Locator(".outline .entry", new() { HasText = "1." }).ClickAsync();
        await Click("Индексы из архива");
        await DropInDialog("индексы.csv", Indices);
        await Sees("31 Мебель");
        await Field("Название или код вида продукции").FillAsync("28.41");
        await Click("Найти");
        await Expect(Page.Locator("dialog tbody tr")).ToHaveCountAsync(1);
        await Inspect("pick-indices");
        await Click("Взять «28.4 Станки»");

        // November and December: 1.03 × 1.04.
        await StandsAlone("10 712 руб.");
        Assert.Contains("индексы.csv (", await File.ReadAllTextAsync(PathOf("job/Индексы 28.4 Станки.csv"), Stop));
    }

    [Fact]
    public async Task A_class_is_picked_by_words_inside_a_case()
    {
        await OpenCase("2019-03-14", "{ method: lookup }");
        await Page.Locator(".outline .entry", new() { HasText = "1." }).ClickAsync();
        await Click("Код ОКОФ из архива");
        await DropInDialog("okof.xml", Okof);
        await Sees("okof.xml (классификаторы)");
        await Field("Слова из названия или код").FillAsync("токарный станок");
        await Click("Найти");
        await Sees("Станки токарные");
        await Inspect("pick-class");
        await Click("Взять «330.28.41.21.110, Группа 5");
        await StandsAlone("10 лет");
        await Inspect("picked-class");
    }

    private async Task Open(string page)
    {
        await Page.GotoAsync("language/ru");
        await Page.GotoAsync(page);
    }

    private Task OpenCase(string date, string step)
    {
        Directory.CreateDirectory(PathOf("job"));
        Put("job/a.yaml", $"format: 1\ndate: {date}\ncurrency: RUB\nsteps:\n  only: {step}");
        return Open("case?name=job/a.yaml");
    }

    private Task DropInDialog(string name, string text) =>
        Page.Locator("dialog input[type=file]").SetInputFilesAsync(Around.Write(name, text));

    private async Task AddOffers(string name, string text, string date)
    {
        await Drop(Around.Write(name, text));
        await Field("Валюта, если она не указана в файле").FillAsync("RUB");
        await Field("Дата данных").FillAsync(date);
        await Inspect("archive-question");
        await Click("Добавить в архив");
    }

    // The case gives the same value once the archive is gone.
    private async Task StandsAlone(string value)
    {
        await Concludes(value);
        File.Delete(Archive.Path);
        await Page.ReloadAsync();
        await Concludes(value);
    }
}
