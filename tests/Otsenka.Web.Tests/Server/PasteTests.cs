using Otsenka.Cases;
using Otsenka.Web.Editing;
using Otsenka.Web.Editing.Pasting;
using Otsenka.Web.Pages.Grids;
using Otsenka.Wording;

namespace Otsenka.Web.Tests.Server;

public sealed class PasteTests : IDisposable
{
    private const string Start = """
        format: 1
        date: 2026-06-30
        currency: RUB
        subject: { year: 2020, mileage: 120 000 }
        steps:
          market:
            method: adjustment-grid

        """;

    private static readonly Spot Offers = Spot.Steps.Named("market").At("comparables");
    private readonly Scratch scratch = new();
    private OpenCase open = null!;

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Цена, тыс. руб.|Год\n900,5|2019\n1 000|2020", "price=900500 year=2019; price=1000000 year=2020", "")]
    [InlineData(
        "Аналоги|\nЦена, $|Пробег, тыс. км\n9 000|95,5\nИтого|9 000",
        "price=9000 USD mileage=95500",
        "Аналоги; Итого"
    )]
    [InlineData(
        "Показатель|Объект оценки|Первый|Второй\nЦена без НДС||900 000|800 000\nГод выпуска|2020|2019|2018\nКорректировка на торг, %||-10|-10",
        "price=900000 без НДС year=2019 name=Первый; price=800000 без НДС year=2018 name=Второй",
        ""
    )]
    [InlineData(
        "Цена|Грузоподъёмность, т|Мощность, кВт\n900 000|20|220",
        "price=900000 Грузоподъёмность, т=20 power=220 кВт",
        ""
    )]
    [InlineData("Цена|Год\n900 000|н/д\n800 000|2019", "price=900000; price=800000 year=2019", "Год: н/д")]
    [InlineData(
        "Газель|2019|130 000|12 000\nГазель|2018|150 000|11 000",
        "name=Газель year=2019 mileage=130 000 price=12 000; name=Газель year=2018 mileage=150 000 price=11 000",
        ""
    )]
    [InlineData("900 000|800 000|850 000", "price=900 000; price=800 000; price=850 000", "")]
    [InlineData("900 000\n800 000", "price=900 000; price=800 000", "")]
    [InlineData("900 000|2019|https://example.com/1", "price=900 000 year=2019 link=https://example.com/1", "")]
    public async Task Offers_are_taken_in_rows_or_columns_with_or_without_headers(
        string text,
        string written,
        string left
    )
    {
        var paste = Open(Start);
        await paste.Take(Cells(text));
        Assert.Null(paste.Refusal);
        var rows = open.Text.Root.ItemsAt(Offers.Path).Cast<Mapping>();
        Assert.Equal(
            written,
            string.Join(
                "; ",
                rows.Select(row => string.Join(' ', row.Entries.Select(cell => $"{cell.Key}={row.TypedAt(cell.Key)}")))
            )
        );
        Assert.Equal(left, string.Join("; ", paste.Left));
    }

    [Fact]
    public async Task A_whole_grid_brings_its_subject_adjustments_and_weights_as_one_edit()
    {
        var paste = Open(Start);
        await paste.Take(
            Cells(
                """
                №|Показатель|Объект оценки|Аналог 1|Аналог 2
                1|Цена предложения, тыс. руб.|?|900,5|800
                2|Год выпуска|2021|2019|2018
                3|Пробег, тыс. км|120|130|140
                4|Мощность, л. с.|300|300|300
                5|Скидка на торг, %||10|10
                6|Корректировка на год выпуска||1,05|1,1
                7|Корректировка на шины, тыс. руб.||0|-30
                8|Скорректированная цена, тыс. руб.||850,97|762
                9|Вес аналога||0,625|0,375
                """
            )
        );
        Assert.Null(open.Outcome.Refusal);
        var expected = 0.625 * 900_500 * 0.9 * 1.05 + 0.375 * (800_000 * 0.9 * 1.1 - 30_000);
        Assert.Equal(expected, open.Outcome.Steps[0].Value.Value, 1e-6);
        Assert.Equal(3, paste.AddedAdjustments);
        Assert.Empty(paste.Warnings);
        Assert.StartsWith("300", open.Text.Root.TypedAt("subject", "power"));
        Assert.Equal("2020", open.Text.Root.TypedAt("subject", "year"));
        Assert.Equal(["Скорректированная цена, тыс. руб.", "Объект оценки, Год выпуска: 2021"], paste.Left);
        await paste.Undo();
        Assert.Equal(Start, open.Text.Yaml);
    }

    [Theory]
    [InlineData("", "Корректировка на шины||7|12", 1)]
    [InlineData("    comparables: [{ price: 700 000 }]\n", "Корректировка на шины, %||7|12", 0)]
    public async Task Adjustments_that_are_unclear_or_meet_other_offers_are_left(string rest, string line, int warnings)
    {
        var paste = Open(Start + rest);
        await paste.Take(Cells($"Показатель|Объект оценки|А|Б\nЦена||900 000|800 000\nМощность|300|280|290\n{line}"));
        Assert.Equal(2, paste.Added);
        Assert.Equal(0, paste.AddedAdjustments);
        Assert.Equal(warnings, paste.Warnings.Count);
        Assert.StartsWith("Корректировка на шины", Assert.Single(paste.Left));
        Assert.Equal("300", open.Text.Root.TypedAt("subject", "power"));
    }

    [Fact]
    public async Task A_corrected_paste_is_one_edit_and_keeps_the_comments()
    {
        const string text = Start + "    comparables:\n      # the dealer's\n      - { price: 700 000 }  # seen\n";
        var paste = Open(text);
        await paste.Take(Cells("Цена|Запас\n900 000|5000\n800 000|6000"));
        await paste.Assign(1, GridDraft.Column("hours"));
        Assert.Equal(
            text + "      - { price: 900000, hours: 5000 }\n      - { price: 800000, hours: 6000 }\n",
            open.Text.Yaml
        );
        await open.Undo();
        Assert.Equal(text, open.Text.Yaml);
        Assert.False(open.CanUndo);
    }

    [Fact]
    public async Task The_work_of_a_paste_grows_with_its_size_and_no_faster()
    {
        async Task<long> Allocated(int count)
        {
            var paste = Open(Start);
            var cells = Cells(
                string.Join('\n', Enumerable.Range(0, count).Select(row => $"{900_000 + row}|2019|{50_000 + row}"))
            );
            var before = GC.GetAllocatedBytesForCurrentThread();
            var work = paste.Take(cells);
            var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            await work;
            Assert.Equal(count, paste.Added);
            return allocated;
        }

        await Allocated(20);
        Assert.InRange(await Allocated(400), 0, 12 * await Allocated(40));
    }

    [Theory]
    [InlineData("=subject.year-comparable.year", "=Объект.Год_выпуска-Аналог.Год_выпуска")]
    [InlineData("=comparable.[Масса, т] / comparable.price", "=Аналог.Масса / Аналог.Цена")]
    [InlineData("=subject.[in-service] * 1.5", "=Объект.Дата_ввода_в_эксплуатацию * 1.5")]
    [InlineData("subject.year", "subject.year")]
    public void A_formula_passes_between_the_case_and_a_Russian_screen(string written, string shown)
    {
        var names = new FormulaNames(["Масса, т"], Language.Russian);
        Assert.Equal(shown, names.Shown(written));
        Assert.Equal(written, names.Written(shown));
    }

    private static string[][] Cells(string text) => [.. text.Split('\n').Select(line => line.Split('|'))];

    private TablePaste Open(string text)
    {
        scratch.Write("case.yaml", text);
        open = new(new(scratch.Folder), "case.yaml", () => { });
        var price = GridDraft.Column("price");
        return new(open, new(Offers, GridDraft.OfferShape, [price], 1, price) { HoldsOffers = true }, Language.Russian);
    }
}
