using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Tests.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Methods.Comparison;

/// <summary>An appraiser's own grid in a workbook, with stored numbers and merged cells.</summary>
public class GridWorkbookTests
{
    private static readonly object?[] Head = ["Показатель", "Объект оценки", "Аналог 1", "Аналог 2", "Аналог 3"];
    private static readonly object?[] Prices = ["Цена, руб.", null, 120_000, 126_000, 132_000];
    private static readonly object?[] Discount = ["Скидка, %", null, 10, 10, 10];
    private static readonly Styled MinusTenth = new(-0.1, Xlsx.PercentStyle);

    [Theory, InlineData(false), InlineData(true)]
    public void A_merged_adjustment_applies_to_each_comparable_that_it_spans(bool isTurned)
    {
        object?[][] rows = [Head, Prices, ["Корректировка на торг, %", null, MinusTenth, null, null]];
        Run(isTurned, rows, "C3:E3").Gives(113_400).Warns();
        rows[2][4] = 0;
        Run(isTurned, rows, "C3:D3").Gives(117_800).Warns();
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_merged_basis_of_VAT_applies_to_every_price(bool isTurned) =>
        Run(isTurned, [Head, Prices, ["НДС", null, "с НДС", null, null], Discount], "C3:E3").Gives(94_500).Warns();

    [Theory, InlineData(false), InlineData(true)]
    public void A_price_with_no_basis_among_stated_ones_is_warned_of(bool isTurned) =>
        Run(isTurned, [Head, Prices, ["НДС", null, "с НДС", null, null], Discount])
            .Gives(107_400)
            .Warns("vat-not-stated");

    [Theory, InlineData(false), InlineData(true)]
    public void A_merged_price_is_that_of_each(bool isTurned) =>
        Run(isTurned, [Head, ["Цена, руб.", null, 120_000, null, 150_000], Discount], "C2:D2").Gives(117_000).Warns();

    [Theory]
    [InlineData(false, "Рыночная стоимость"), InlineData(true, "Рыночная стоимость")]
    [InlineData(false, "Цена, руб."), InlineData(false, "Взвешенная цена"), InlineData(true, "Взвешенная цена")]
    public void A_merged_total_is_one_value(bool isTurned, string heading)
    {
        object?[][] rows = [Head, Prices, Discount, [heading, null, 113_400, null, null]];
        Run(isTurned, rows, "C4:E4").Gives(113_400).Warns();
        rows[3][2] = 123_456;
        Assert.Equal("sheet-disagrees", Assert.Single(Run(isTurned, rows, "C4:E4").Warnings).Code);
    }

    [Fact]
    public void A_comparable_two_columns_wide_counts_once() =>
        Run(
                false,
                [
                    ["Показатель", "Аналог 1", null, "Аналог 2"],
                    ["Цена, руб.", 100_000, null, 130_000],
                    ["Скидка, %", 10, null, null],
                ],
                "B1:C1",
                "B2:C2",
                "B3:D3"
            )
            .Gives(103_500)
            .Warns();

    [Theory, InlineData(false), InlineData(true)]
    public void A_line_that_nothing_uses_is_named_once(bool isTurned)
    {
        var step = Run(isTurned, [Head, Prices, Discount, ["Дооснащение, руб.", null, 500, 600, 700]]);
        Assert.StartsWith(
            "Заданы, но в расчёте не участвуют: Дооснащение, руб. Если",
            Assert.Single(step.Warnings).Message.In(Language.Russian),
            StringComparison.Ordinal
        );
    }

    private static StepResult Run(bool isTurned, object?[][] rows, params string[] merged)
    {
        if (isTurned)
        {
            rows = [.. rows[0].Select((_, column) => rows.Select(row => row[column]).ToArray())];
            merged = [.. merged.Select(range => string.Join(':', range.Split(':').Select(Turned)))];
        }
        var book = new Xlsx(("Лист", rows)) { Merged = merged }.Bytes();
        var written = CaseFile.Parse(
            """
            format: 1
            date: 2026-06-30
            currency: RUB
            assignment: { vat: 20%, vat-included: no }
            steps: { v: { method: adjustment-grid, comparables: { file: grid.xlsx } } }
            """
        ) with
        {
            ReadTable = (name, options) => TableFile.Read(new MemoryStream(book), name, options),
        };
        return Step.Checked(written.Run()).Steps[0];
    }

    private static string Turned(string address) => $"{(char)('A' + address[1] - '1')}{address[0] - 'A' + 1}";
}
