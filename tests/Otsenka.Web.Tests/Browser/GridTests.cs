using Microsoft.Playwright;
using Otsenka.Archive.Offers;
using Otsenka.Files.Cases;

namespace Otsenka.Web.Tests.Browser;

public sealed class GridTests : Visit
{
    private const string Empty = """
        format: 1
        title: Тягач
        date: 2026-06-30
        currency: RUB
        subject: { year: 2020, mileage: 400 000 }
        steps:
          market:
            method: adjustment-grid

        """;

    private const string Three =
        Empty
        + """
                comparables:
                  - { price: 1 000 000, year: 2020, mileage: 400 000 }  # seen in person
                  - { price: 1 100 000, year: 2020, mileage: 420 000 }
                  - { price: 1 200 000, year: 2020, mileage: 380 000 }
                adjustments:
                  - { name: Шины, amount: [0, 0, -30 000] }

            """;

    [Fact]
    public async Task Five_pasted_offers_and_three_adjustments_take_four_clicks_to_the_report()
    {
        await Open(Empty);
        await Inspect("grid-empty");
        await Paste(
            "№\tЦена, тыс. руб.\tГод выпуска\tПробег, тыс. км\tИсточник\n1\t3 650\t2020\t430\tДилер\n2\t3 290\t2019\t540\tДилер\n"
                + "3\t3 950\t2021\t395\tДилер\n4\t3 540\t2020\t505\tДилер\n5\t3 700,5\t2020\t400\tДилер\n"
        );
        await Sees("Добавлено аналогов: 5. Не вставлено: «№».");
        await Inspect("grid-pasted");
        foreach (var (index, (kind, rate)) in new[] { ("bargaining", "7"), ("year", "6"), ("mileage", "0,4") }.Index())
        {
            await Page.Locator($"[data-kind={kind}]").ClickAsync();
            await Expect(Cell($":adjustment-{index + 1}", 0)).ToBeFocusedAsync();
            await Expect(Page.Locator("#refusal")).ToContainTextAsync("Заполните строку");
            await Keys(rate, "Enter", "Опрос дилеров", "Tab", "Справочник", "Enter");
            await Expect(Page.Locator("#conclusion")).ToBeVisibleAsync();
        }

        double[] prices =
        [
            3_650_000 * 1.012,
            3_290_000 * 1.06 * 1.056,
            3_950_000 / 1.06 * 0.998,
            3_540_000 * 1.042,
            3_700_500,
        ];
        await Expect(Cell(":after.2", 5)).ToHaveTextAsync("3 441 465");
        await Inspect("grid-truck");
        var report = await Download(Page.Locator(".downloads").GetByText("DOCX"));
        Assert.True(new FileInfo(report).Length > 0);
        Assert.Equal(0.93 * prices.Average(), CaseFile.Parse(Saved()).Run().Conclusion.Value, 1e-3);
        Assert.Contains("reason: Опрос дилеров, source: Справочник", Saved());

        await Page.SetViewportSizeAsync(1093, 614);
        await Inspect("grid-zoomed");
        Assert.True(
            await Page.EvaluateAsync<bool>(
                "[document.documentElement, document.querySelector('main'), document.querySelector('.grid-scroll')].every(box => box.scrollWidth <= box.clientWidth)"
            )
        );
    }

    [Fact]
    public async Task The_keyboard_edits_fills_copies_and_clears_and_formulas_are_in_Russian()
    {
        await Open(Three);
        await Keys("5", "Escape", "ArrowRight", "1 400 000", "Enter");
        await Worth("1 190 000");
        await Expect(Cell(":adjustment-1", 2)).ToBeFocusedAsync();
        await Keys("ArrowLeft", "=(аналог.пробег - ");
        await Cell("mileage", 0).ClickAsync();
        await Keys(") * 2 + 3000", "Enter", "ArrowUp");
        await Expect(Cell(":adjustment-1", 1)).ToHaveTextAsync("3 000");
        await Keys("Control+r");
        await Worth("1 203 000");
        await Expect(Page.Locator(".cell-contents")).ToHaveTextAsync("=(Аналог.Пробег - Объект.Пробег) * 2 + 3000");
        Assert.Contains("=(comparable.mileage - subject.mileage) * 2 + 3000", Saved());

        await Cell("price", 1).ClickAsync();
        await Keys("Shift+ArrowRight", "Control+c", "ArrowRight", "ArrowRight", "Control+v");
        await Sees("Вставлено ячеек: 2. Строки: «Цена, руб.»; столбцы: Аналог 3 — Аналог 4.");
        await Expect(Cell("price", 4)).ToHaveTextAsync("1 400 000");
        await Expect(Page.Locator("#refusal")).ToHaveTextAsync("Заполните строку «Пробег, км»: Аналог 4.");
        await Keys("Control+z");
        await Worth("1 203 000");
        await Keys("Delete");
        await Expect(Page.Locator("#refusal")).ToHaveTextAsync("Заполните строку «Цена, руб.»: Аналог 3.");
        Assert.Contains("# seen in person", Saved());
    }

    [Fact]
    public async Task An_offer_is_excluded_weighed_and_removed_with_its_figures()
    {
        await Open(Three);
        await Click("Исключить аналог 1");
        await Page.Locator("dialog input").FillAsync("Продан");
        await Keys("Enter");
        await Worth("1 135 000");
        await Page.Locator(".grid-head select").SelectOptionAsync("given");
        await Cell("weight", 2).ClickAsync();
        await Keys("80", "Tab", "20%", "Enter");
        await Worth("1 114 000");
        await Inspect("grid-excluded");
        await Page.Locator("thead").GetByText("Аналог 1").ClickAsync();
        await Click("Удалить аналог");
        await Expect(Cell(":adjustment-1", 2)).ToHaveTextAsync("-30 000");
        await Worth("1 114 000");
    }

    [Fact]
    public async Task Computed_adjustments_take_one_figure_each()
    {
        await Open(
            Empty.Replace("mileage: 400 000", "power: 400")
                + "    comparables: [{ price: 1 000 000, year: 2020, power: 100, date: 2026-04-30 }]\n"
        );
        foreach (var (index, (kind, rate)) in new[] { ("wear", "20"), ("parameter", "0,5"), ("date", "1,01") }.Index())
        {
            await Page.Locator($"[data-kind={kind}]").ClickAsync();
            await Expect(Cell($":adjustment-{index + 1}", 0)).ToBeFocusedAsync();
            await Keys(rate, "Enter");
        }

        // The same age, twice the price for four times the power, and 1.01 ^ (61 × 12 / 365).
        await Expect(Page.Locator("#conclusion")).ToContainTextAsync("2 040 311");
        await Click("Корректировка на дату");
        await Inspect("grid-time");
        await Click("Раньше");
        await Click("Готово");
        await Expect(Cell(":adjustment-2", -1)).ToContainTextAsync("на дату");
        await Click("Своя");
        await Page.Locator("dialog textarea").First.FillAsync("Доставка");
        await Page.GetByLabel("Как задаётся").SelectOptionAsync("amount");
        await Inspect("grid-own");
        await Click("Готово");
        await Expect(Cell(":adjustment-4", -1)).ToHaveTextAsync("Доставка, руб.");
        await Inspect("grid-computed");
    }

    [Fact]
    public async Task A_paste_without_headers_is_corrected_and_undone_as_one_edit()
    {
        await Open(Empty);
        await Paste("2020\t2020\n410 000\t390 000\n900 000\t1 000 000\n");
        await Sees("Заголовков нет");
        await Worth("950 000");
        await Page.GetByLabel("Куда вставить «410 000»").SelectOptionAsync("price");
        await Worth("400 000");
        await Sees("Не вставлено: «900 000».");
        await Click("Отменить вставку");
        await Sees("Скопируйте предложения");
        await Paste(string.Concat(Enumerable.Repeat("900 000\t2020\n", 501)));
        await Sees("Ничего не вставлено");
        Assert.Equal(Empty, Saved());
    }

    [Fact]
    public async Task An_offer_takes_a_link_a_screenshot_and_a_saved_page()
    {
        await Open(Three);
        await Paste("https://example.com/1041");
        await Expect(Cell("link", 1)).ToHaveTextAsync("example.com");
        await Page.EvaluateAsync(
            """
            bytes => {
              const clipboardData = new DataTransfer();
              clipboardData.items.add(new File([Uint8Array.from(atob(bytes), letter => letter.charCodeAt(0))], 'image.png', { type: 'image/png' }));
              document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
            }
            """,
            Convert.ToBase64String(await File.ReadAllBytesAsync(Repository.PathOf("docs/workbench.png"), Stop))
        );
        await Sees("Снимок аналога 1 сохранён");
        Assert.Equal(
            new FileInfo(Repository.PathOf("docs/workbench.png")).Length,
            new FileInfo(PathOf("Аналог 1 - truck.png")).Length
        );

        await Page.Locator("thead").GetByText("Аналог 1").ClickAsync();
        await Page.Locator("dialog input[type=file]")
            .First.SetInputFilesAsync(
                Around.Write(
                    "advert.html",
                    """
                    <html><head><script type="application/ld+json">
                    { "@type": "Vehicle", "name": "Тягач 5490", "offers": { "@type": "Offer", "price": "1300000", "priceCurrency": "RUB" } }
                    </script></head><body></body></html>
                    """
                )
            );
        await Sees("Со страницы взято: Наименование — Тягач 5490.");
        await Inspect("grid-offer");
        await Click("Взять значения со страницы");
        await Click("Готово");
        await Worth("1 190 000");
    }

    [Fact]
    public async Task Offers_are_copied_from_the_archive_as_they_stood_on_the_date_of_valuation()
    {
        File.Copy(Repository.PathOf("docs/workbench.png"), Around.PathOf("shot.png"));
        var file = Around.Write(
            "offers.csv",
            """
            Марка;Модель;Год;Пробег;Цена, RUB;Дата;Источник;Скриншот
            КамАЗ;5490;2020;410000;3000000;10.06.2026;Дилер;shot.png
            КамАЗ;5490;2019;450000;2800000;12.06.2026;Перевозчик;
            КамАЗ;5490;2020;300000;3900000;15.07.2026;Позже;
            МАЗ;5440;2020;400000;2000000;11.06.2026;Дилер;
            """
        );
        Assert.Null((await Archive.Write(archive => new OfferStore(archive).TryAdd(file, new()))).Refusal);
        await Open(Empty.Replace("{ year", "{ make: Камаз, year"));
        await Click("Из архива");
        await Expect(Page.Locator("dialog tbody tr")).ToHaveCountAsync(2);
        await Page.Locator("dialog tbody input").First.CheckAsync();
        await Page.Locator("dialog tbody input").Last.CheckAsync();
        await Sees("Добавить в таблицу (2)");
        await Inspect("grid-archive");
        await Click("Добавить в таблицу (2)");
        await Worth("2 900 000");
        await Expect(Cell("date", 1)).ToHaveTextAsync("10.06.2026");
        await Expect(Cell("source", 2)).ToHaveTextAsync("Перевозчик");
        await Expect(Cell("screenshot", 1)).ToHaveTextAsync("Аналог 1 - truck.png");
        Assert.True(File.Exists(PathOf("Аналог 1 - truck.png")));
        await Click("Из архива");
        await Expect(Page.Locator("dialog tbody input:disabled")).ToHaveCountAsync(2);
    }

    private Task Worth(string roubles) => Concludes($"{roubles} руб.");

    private string Saved() => CaseFile.ReadText(PathOf("truck.yaml"));

    // A word in Latin letters is a key to press, and anything else is typed.
    private async Task Keys(params string[] keys)
    {
        foreach (var key in keys)
        {
            if (char.IsAsciiLetter(key[0]))
            {
                await Page.Keyboard.PressAsync(key);
                continue;
            }

            // Playwright has no Russian keys, so the first sign opens the cell by a key event of its own.
            await Page.EvaluateAsync(
                "key => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))",
                key[..1]
            );
            await Page.Keyboard.TypeAsync(key);
        }
    }

    private async Task Open(string text)
    {
        Put("truck.yaml", text);
        await Page.GotoAsync("case?name=truck.yaml");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Русский" }).ClickAsync();
        await Click("1. Таблица корректировок");
        await Expect(Cell("price", 1)).ToBeFocusedAsync();
    }
}
