using System.Text;
using Otsenka.Files.Cases;
using Otsenka.Files.Registers;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Tests.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Registers;

public sealed class UntidyRegisterTests : IDisposable
{
    private const string Head = "Наименование;Инв. №;Первоначальная стоимость\n";

    private const string Statement = """
        Подразделение;;;На начало периода;;На конец периода;
        Группа учета ОС;;;Стоимость;Остаточная стоимость;Стоимость;Остаточная стоимость
        Основное средство;Инвентарный номер;Первоначальная стоимость;;;;
        Станок;1;1000;1000;800;1100;700
        Пресс;2;500;500;400;500;350
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Ведомость ОС, тыс. руб.", 1_200_000, true)]
    [InlineData("Единица измерения: тыс. руб.", 1_200_000, true)]
    [InlineData("Ведомость на 31.12.2024 в млн руб.", 1_200_000_000, true)]
    [InlineData("Ведомость (в долларах США)", 96_000, true)]
    [InlineData("Ведомость, руб.", 1200, false)]
    [InlineData("ООО Евро", 1200, false)]
    [InlineData("Объекты дороже 100 тыс. руб.", 1200, false)]
    [InlineData("Курс: USD", 1200, false)]
    public void A_title_gives_its_unit_to_amounts(string title, double value, bool isTold)
    {
        var totals = Revalue(Sheet.Read($"{title};;\n{Head}Станок;1;1200\n"));
        Assert.Equal(value, totals.Value, 1e-6);
        Assert.Equal(isTold, totals.Warnings.Any(warning => warning.Code == "units-from-title"));
    }

    [Theory]
    [InlineData("Наименование;Первоначальная стоимость;Ед. изм.\nА;12;тыс. руб.\n", "unit-column-not-applied")]
    [InlineData("Наименование;Первоначальная стоимость, тыс. руб.\nА;12\nБ;1 200 руб.\n", "multiplier-overruled")]
    [InlineData("Наименование;Первоначальная стоимость;Первоначальная стоимость\nА;1;2\n", "name-fits-several-columns")]
    [InlineData("Наименование;Первоначальная стоимость;СПИ\nА;100;36\n", "life-looks-like-months")]
    [InlineData("Наименование;Первоначальная стоимость;СПИ\nА;100;10\n", null)]
    [InlineData("Наименование;Первоначальная стоимость;СПИ, мес.\nА;100;84\n", null)]
    [InlineData(Head + "А;1;100\nБ;2;250\nИтого;;350\n", null)]
    public void A_doubt_is_told_and_a_tidy_register_draws_no_warning(string text, string? code) =>
        Assert.Equal(code, Revalue(Sheet.Read(text)).Warnings.SingleOrDefault()?.Code);

    [Theory]
    [InlineData(Statement, null, 1050)]
    [InlineData(Statement, "E", 1200)]
    [InlineData(
        "Наименование;Первоначальная стоимость;Остаточная стоимость на 31.12.2024;Остаточная стоимость на 01.01.2024\nА;9;6;8\n",
        null,
        6
    )]
    public void The_book_value_is_the_latest_unless_another_is_chosen(string text, string? letter, double book)
    {
        var options = letter is null ? null : new TableOptions { Columns = Sheet.Pairs($"net-book-value={letter}") };
        Assert.Equal(book, (double)Revalue(Sheet.Read(text, options)).ToJson(Language.English)["book-value"]!);
    }

    [Fact]
    public void A_period_tells_like_headers_apart()
    {
        var exact = Revalue(Sheet.Read(Statement), "На конец периода, Стоимость");
        Assert.Equal(1600, exact.Value, 1e-6);
        Assert.Empty(exact.Warnings);
        Assert.Contains(Revalue(Sheet.Read(Statement), "Стоимость").Warnings, warning =>
            warning.Code == "name-fits-several-columns"
        );
    }

    [Theory]
    [InlineData("в том числе: двигатель;;120\n")]
    [InlineData("в т.ч. двигатель;;120\nиз них ротор;;20\n")]
    [InlineData("в том числе:;;\nдвигатель;;120\nнасос;;30\n")]
    public void Parts_are_not_counted_again(string parts)
    {
        var totals = Revalue(Sheet.Read($"{Head}Линия;1;500\n{parts}Пресс;2;340\n"));
        Assert.Equal(840, totals.Value, 1e-6);
        Assert.Equal("parts-set-aside", Assert.Single(totals.Warnings).Code);
    }

    [Fact]
    public void An_amount_merged_over_two_assets_is_told()
    {
        var book = new Xlsx(
            (
                "ОС",
                [
                    ["Наименование", "Первоначальная стоимость"],
                    ["А", 900.0],
                    ["Б", null],
                ]
            )
        )
        {
            Merged = ["B2:B3"],
        };
        Assert.Equal(3, Sheet.Read(book.Bytes()).Problem("merged-amount").Place!.Line);
    }

    [Fact]
    public void Years_and_months_make_one_life() =>
        Assert.Equal([10.5, 7], Sheet.Column("СПИ", "10 лет 6 мес.|7 лет").Numbers("спи"));

    [Fact]
    public void A_total_has_a_decimal_comma_in_Russian()
    {
        var register = Sheet.Read($"{Head}А;1;1000.5\nБ;2;250\nИтого;;1250.5\n");
        using var stream = new MemoryStream();
        var rows = Revalue(register).Revaluation.Rows(TestContext.Current.CancellationToken);
        RegisterFile.Write(stream, "out.csv", register, rows, Language.Russian);
        Assert.Contains("Итого;;1250,5;", Encoding.UTF8.GetString(stream.ToArray()));
    }

    private Totals Revalue(Table register, string column = "Первоначальная стоимость")
    {
        var template = $$"""
            { format: 1, date: 2026-06-30, currency: RUB, rates: { date: 2026-06-30, USD: 80 }, steps: { cost:
              { method: depreciated-cost, new-price: "=asset.{{column}}", physical: 0, functional: 0, external: 0 } } }
            """;
        var totals = new Totals(Revaluation.ByCase(register, CaseFile.Load(scratch.Write("case.yaml", template))));
        foreach (var row in totals.Revaluation.Rows(TestContext.Current.CancellationToken))
            totals.Add(row);
        return totals;
    }
}
