using Otsenka.Tables;

namespace Otsenka.Tests.Tables;

public class LayoutTests
{
    private const string Head = "Марка;Год;Пробег;Цена\n",
        First = "МАЗ;2015;137000;1234,5\n",
        Rest = "Урал;2017;98000;39900\nКамАЗ;2019;52000;1200000\n";

    [Theory]
    [InlineData("Аналоги, собранные для отчёта\nДата;01.12.2025\n\n" + Head + First + Rest, "Title Title")]
    [InlineData("Организация;ООО;;\n" + Head + "\n" + First + ";;;\n" + Rest, "Title")]
    [InlineData(Head + "---;-;-;---\n" + First + Rest, "Note")]
    [InlineData(Head + "1;2;3;4\n" + First + Rest, "ColumnNumbers")]
    [InlineData(Head + First + Head + Rest, "RepeatedHeader")]
    [InlineData(Head + First + "Итого по МАЗ;;;1234,5\n" + Rest + ";;ВСЕГО:;1241134,5\n", "Total Total")]
    [InlineData(Head + First + Rest + "\nЦены с сайтов объявлений\n", "Note")]
    [InlineData(Head + "Тягачи\n" + First + "Самосвалы;;;\n" + Rest, "GroupHeading GroupHeading")]
    [InlineData(
        ";Марка;;Год;Пробег;Цена;\n;МАЗ;;2015;137000;1234,5;\n;Урал;;2017;98000;39900;\n;КамАЗ;;2019;52000;1200000;\n",
        ""
    )]
    [InlineData("Марка;Характеристики;;Цена\n;Год выпуска;Пробег;\n" + First + Rest, "")]
    [InlineData(Head + ";г.;тыс. км;руб.\nМАЗ;2015;137;1234,5\nУрал;2017;98;39900\nКамАЗ;2019;52;1200000\n", "")]
    public void Rows_that_are_no_assets_are_set_aside(string text, string kinds)
    {
        var table = Sheet.Read(text).IsClean();
        Assert.Equal(kinds, string.Join(' ', table.SetAside.Select(row => row.Kind)));
        Assert.Equal(
            text.Count('\n'),
            table.Count + table.SetAside.Count + table.Origin.HeaderLines.Count + table.Origin.EmptyRows
        );
        Assert.Equal(4, table.Columns.Count(column => column.IsInFile));
    }

    [Fact]
    public void A_caption_over_two_columns_belongs_to_both()
    {
        var table = Sheet.Read("Марка;Цена;\n;USD;BYN\nМАЗ;100;327\nУрал;200;654\n", new() { Currency = "BYN" });
        Assert.Equal(["Марка", "Цена, USD", "Цена, BYN"], table.Columns.Select(column => column.Header));
        Assert.Equal([327, 654], table.Numbers("price"));
    }

    [Fact]
    public void A_group_heading_serves_as_a_column()
    {
        var table = Sheet.Read(
            Head + "Тягачи\n" + First + "Самосвалы\n" + Rest,
            new() { Columns = Sheet.Pairs("class=group"), Where = Sheet.Pairs("class=самосвалы") }
        );
        Assert.Equal(["Урал", "КамАЗ"], table.Texts("make"));
        Assert.Equal((1, false), (table.Origin.FilteredRows, table[Role.Class]!.IsInFile));
    }

    [Theory]
    [InlineData(Head + First + "ЗИЛ;;;\n" + Rest + "ГАЗ\n", 5)]
    [InlineData("name,year,price\nTotal station,2015,900\nИтоговый пресс,2016,800\n", 2)]
    [InlineData("Наименование;Инв. №;Стоимость\nСтанок;;500\nПресс;17;200\nНасос;18;100\n", 3)]
    [InlineData("Марка;Год;Цена\nМАЗ;н/д;договорная\nУрал;2017;100\n", 2)]
    [InlineData("Наименование;Доля\nДвигатель;30%\nКузов;40%\nКоробка передач;30%\n", 3)]
    public void An_asset_that_resembles_a_heading_or_a_total_stays(string text, int count) =>
        Assert.Equal(count, Sheet.Read(text).Count);

    [Fact]
    public void Comparables_in_columns_are_turned_and_the_subject_is_set_aside()
    {
        var table = Sheet
            .Read(
                """
                Таблица 3. Аналоги
                №;Показатель;Ед. изм.;Объект оценки;Аналог 1;Аналог 2;Аналог 3
                1;Марка;-;МАЗ;МАЗ;Урал;КамАЗ
                2;Год выпуска;;2016;2015;2017;2019
                3;Пробег;тыс. км;120;137;98;52
                4;Цена предложения;руб.;;1 234,5;39 900;1 200 000
                """
            )
            .IsClean();
        Assert.Equal(["Аналог 1", "Аналог 2", "Аналог 3"], table.Texts("name"));
        Assert.Contains(table.SetAside, row => row.Kind == AsideKind.Subject);
        Assert.Equal(
            "table, line 6, F, Цена предложения, руб.",
            table.PlaceOf(1, table[Role.Price]).ToText().ToString()
        );
    }

    [Theory]
    [InlineData("Марка;МАЗ;Урал;КамАЗ\nГод;2015;2017;2019\nПробег;137000;98000;52000\nЦена;1234,5;39900;1200000")]
    [InlineData(
        ";1;2;3\nМарка;МАЗ;Урал;КамАЗ\nГод;2015;2017;2019\nПробег;137000;98000;52000\nЦена;1234,5;39900;1200000"
    )]
    public void A_grid_needs_no_names_over_its_columns(string text) => Sheet.Read(text).IsClean();

    [Fact]
    public void Without_headers_no_row_is_lost_and_columns_go_by_letter()
    {
        var table = Sheet
            .Read(First + Rest, new() { Columns = Sheet.Pairs("make=A", "year=B", "mileage=C", "price=D") })
            .IsClean();
        Assert.Contains("--column", table.Problem("no-header").Message.ToString());
    }
}
