using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Tests.Tables;

public class AmountTests
{
    [Theory]
    [InlineData(
        true,
        "руб. с НДС|с учётом НДС 20%|руб. (в т.ч. НДС 20%)|(в т.ч. НДС 200 руб.)|€ incl. 19% VAT|вкл. НДС"
    )]
    [InlineData(false, "без НДС|руб., без учета НДС, торг|ex VAT|+ НДС|+20% НДС|б/НДС|(НДС не облагается)|excl. VAT")]
    [InlineData(null, "руб., торг|ONO|o.n.o.|(возможен торг)|руб./шт.|$ OBO")]
    public void Words_beside_a_price_leave_it_readable_and_tell_its_VAT(bool? withVat, string remarks) =>
        Assert.All(remarks.Split('|'), remark =>
        {
            var table = Sheet.Column("Цена", $"1 200 {remark}");
            Assert.Equal([1200], table.Numbers("price"));
            Assert.Equal(withVat, table.VatOf(table[Role.Price]!, 0));
        });

    [Theory]
    [InlineData("1 200 с НДС / 1 000 без НДС")]
    [InlineData("1 200 + доставка")]
    [InlineData("1 200 руб. в месяц")]
    [InlineData("12***")]
    public void Words_that_change_a_price_leave_it_unread(string cell) => Assert.Null(Numeral.Read(cell));

    [Theory]
    [InlineData("Цена без НДС, тыс. руб.\n1\n2 с НДС\n", false, true)]
    [InlineData("Стоимость с НДС, тыс. руб.\n1\n2\n", true, true)]
    [InlineData("Цена;НДС\n1000;да\n2000;нет\n", true, false)]
    [InlineData("Цена;Без НДС\n1000;да\n2000;\n", false, null)]
    [InlineData("price;with-vat\n1000;no\n2000;yes\n", false, true)]
    [InlineData("Цена;НДС\n1000;с НДС\n2000;без НДС\n", true, false)]
    [InlineData("Цена;НДС\n1000;200\n2000;0\n", null, null)]
    public void VAT_is_the_cells_or_the_headers_or_the_rows(string text, bool? first, bool? second)
    {
        var table = Sheet.Read(text);
        var price = table[Role.Price]!;
        Assert.Equal([1000, 2000], table.Numbers("price"));
        Assert.Equal((first, second), (table.VatOf(price, 0), table.VatOf(price, 1)));
        Assert.Equal(
            first == !second && first is not null,
            Inspection.Of(table).Problems.Any(problem => problem.Code == "prices-mix-vat")
        );
    }

    [Fact]
    public void The_currency_of_a_row_governs_each_amount_that_names_none()
    {
        var table = Sheet.Read(
            "Наименование;Первоначальная стоимость;Ремонт;Остаточная стоимость, руб.;Пробег;Валюта\nА;200;10;900;5000;USD\n"
        );
        Assert.Equal(
            ["USD", "USD", "руб.", null],
            table.Columns.Skip(1).Take(4).Select(column => table.CurrencyOf(column, 0))
        );
        Assert.DoesNotContain(table.Problems, problem => problem.Code == "currency-conflict");
    }

    [Theory]
    [InlineData("Цена", "$100", "CAD", "CAD", null)]
    [InlineData("Цена, $", "100", "AUD", "AUD", null)]
    [InlineData("Цена", "$100 CAD", "", "CAD", null)]
    [InlineData("Цена", "100 руб.", "BYN", "BYN", null)]
    [InlineData("Цена, руб.", "100 ₽", "643", "RUB", null)]
    [InlineData("Цена", "$100", "EUR", "USD", "USD ≠ EUR")]
    [InlineData("Цена", "100 USD", "CAD", "USD", "USD ≠ CAD")]
    [InlineData("Цена, руб.", "100 €", "", "EUR", "EUR ≠ руб.")]
    [InlineData("Цена, руб.", "100", "USD", "руб.", "руб. ≠ USD")]
    public void Currencies_that_contradict_each_other_are_named(
        string header,
        string cell,
        string ofRow,
        string taken,
        string? told
    )
    {
        var table = Sheet.Read($"{header};Валюта\n{cell};{ofRow}\n");
        Assert.Equal(taken, table.CurrencyOf(table[Role.Price]!, 0));
        if (told is null)
            Assert.Empty(table.Problems);
        else
            Assert.Contains(told, table.Problem("currency-conflict").Message.ToString());
    }

    [Theory]
    [InlineData("1121)", 112)]
    [InlineData("105,52)", 105.5)]
    [InlineData("103,361)2)", 103.36)]
    [InlineData("103,361),2)", 103.36)]
    [InlineData("104,210)", 104.2)]
    [InlineData("112 1)", 112)]
    [InlineData("112¹⁾", 112)]
    [InlineData("112²)", 112)]
    [InlineData("112*", 112)]
    public void A_footnote_mark_is_read_off_a_number_and_told(string cell, double number)
    {
        var table = Sheet.Column("Индекс", $"{cell}|…1)");
        Assert.Equal([number, double.NaN], table.Numbers("индекс"));
        Assert.Equal("footnote-marks", Assert.Single(table.Problems).Code);
        Assert.Contains(cell, table.Problems[0].Message.ToString());
    }
}
