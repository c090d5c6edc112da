using Otsenka.Files.Cases;
using Otsenka.Files.Registers;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Tests.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Registers;

public sealed class RegisterCellTests : IDisposable
{
    private const string HalfOfBook = """
        format: 1
        date: 2026-06-30
        currency: RUB
        rates: { date: 2026-06-30, USD: 80, EUR: 100 }
        steps:
          cost: { method: depreciated-cost, new-price: =asset.book-value, physical: 50%, functional: 0, external: 0 }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Rows_are_converted_and_book_values_in_unlike_currencies_are_not_added()
    {
        var totals = new Totals(
            Revalue(Sheet.Read("Наименование;Балансовая стоимость;Валюта\nА;200;RUB\nБ;200;USD\n"))
        );
        foreach (var row in totals.Revaluation.Rows(TestContext.Current.CancellationToken))
            totals.Add(row);

        Assert.Equal(100 + 100 * 80, totals.Value, 1e-6);
        Assert.Null(totals.ToJson(Language.English)["book-value"]);
        Assert.Contains(totals.Warnings, warning => warning.Code == "book-in-other-currency");
    }

    [Theory]
    [InlineData("out.xlsx")]
    [InlineData("out.csv")]
    public void Long_identifiers_and_leading_zeros_are_written_as_they_were(string name)
    {
        var register = Sheet.Read(
            "Наименование;Балансовая стоимость;Договор;Партия\nА;200;77012345678240000121;007\nБ;300;1234567890123456;012\n"
        );
        var written = WrittenAndRead(register, name);

        Assert.Equal(["77012345678240000121", "1234567890123456"], written.Texts("договор"));
        Assert.Equal(["007", "012"], written.Texts("партия"));
    }

    [Theory]
    [InlineData("out.xlsx")]
    [InlineData("out.csv")]
    public void A_currency_in_a_number_format_keeps_the_headers_multiplier_and_is_written_back(string name)
    {
        object?[][] rows =
        [
            ["Наименование", "Балансовая стоимость, тыс."],
            ["А", new Styled(1.234, Xlsx.EuroStyle)],
        ];
        var register = Sheet.Read(new Xlsx(("ОС", rows)).Bytes());
        Assert.Equal([1234], register.Numbers("book-value"));

        var written = WrittenAndRead(register, name);
        Assert.Equal([1234], written.Numbers("book-value"));
        Assert.Equal("EUR", written.CurrencyOf(written.Find("book-value")!, 0));
    }

    [Theory]
    [InlineData("Год;Индекс, % к предыдущему году\n2021;104,2\n2022;1121)\n2023;105,52)\n", "", 1181.6)]
    [InlineData("Код;2020;2021;20221);20232)\n28;103,0;104,0;112,0;105,0\n", ", code: '28'", 1176)]
    public void An_index_table_is_read_as_Rosstat_writes_it(string table, string keys, double value)
    {
        scratch.Write("index.csv", table);
        var path = scratch.Write(
            "case.yaml",
            $$"""
            { format: 1, date: 2023-12-31, currency: RUB, steps: { price: { method: price-index, price: 1000,
              price-date: 2021-12-31, series: chain-percent, table: { file: index.csv }{{keys}} } } }
            """
        );
        Assert.Equal(value, CaseFile.Load(path).Run().Conclusion.Value, 1e-6);
    }

    [Fact]
    public void Totals_say_that_they_include_a_negative_value()
    {
        var template = CaseFile.Parse(
            """
            { format: 1, date: 2026-06-30, currency: RUB,
              steps: { v: { method: formula, gives: amount, expression: =asset.book-value - 300 } } }
            """
        );
        var register = Sheet.Read("Наименование;Балансовая стоимость\nА;1000\nБ;100"u8.ToArray());
        var totals = new Totals(Revaluation.ByCase(register, template));
        foreach (var row in totals.Revaluation.Rows(TestContext.Current.CancellationToken))
            totals.Add(row);
        Assert.Equal(500, totals.Value);
        Assert.Equal("negative-values", Assert.Single(totals.Warnings).Code);
    }

    private Table WrittenAndRead(Table register, string name)
    {
        using var stream = new MemoryStream();
        var results = Revalue(register).Rows(TestContext.Current.CancellationToken);
        RegisterFile.Write(stream, name, register, results, Language.Russian);
        return Sheet.Read(stream.ToArray());
    }

    private Revaluation Revalue(Table register) =>
        Revaluation.ByCase(register, CaseFile.Load(scratch.Write("half.yaml", HalfOfBook)));
}
