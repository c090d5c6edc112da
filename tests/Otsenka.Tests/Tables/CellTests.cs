using Otsenka.Tables;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Tables;

public class CellTests
{
    [Theory]
    [InlineData("Цена", "1 234,50", 1234.5)]
    [InlineData("Цена", "1,234.50", 1234.5)]
    [InlineData("Цена", "1.200.000,50", 1_200_000.5)]
    [InlineData("Цена", "1'200", 1200)]
    [InlineData("Цена", "1\u00A0200\u202F000", 1_200_000)]
    [InlineData("Цена", "≈\u00A039\u2009900\u00A0$", 39_900)]
    [InlineData("Цена", "1,2 млн", 1_200_000)]
    [InlineData("Цена, тыс. руб.", "1,2 млн руб.", 1_200_000)]
    [InlineData("Цена", " £8,000", 8000)]
    [InlineData("Цена", "EUR 3490", 3490)]
    [InlineData("Цена", "1,2E+06", 1_200_000)]
    [InlineData("Пробег", "137 000 км", 137_000)]
    [InlineData("Пробег, тыс. км", "137 000 км", 137_000)]
    [InlineData("Пробег", "100 miles", 160.9344)]
    [InlineData("Год", "2017 г.", 2017)]
    [InlineData("Год", "2.017", 2017)]
    [InlineData("Год", "2017 г., дизель, 130 000 км", 2017)]
    [InlineData("Год выпуска", "04.07.2016", 2016)]
    [InlineData("Поправка", "−5%", -0.05)]
    [InlineData("Поправка", "(1 200)", -1200)]
    [InlineData("Поправка", "1.025", 1.025)]
    [InlineData("Мощность", "150 л.с.", 150)]
    [InlineData("Length", "13.5 ft", 13.5)]
    public void A_number_is_read_as_it_is_typed(string header, string cell, double number)
    {
        var column = Sheet.Column(header, cell).Columns[1];
        Assert.Equal(number, column.Number(0), 1e-9);
        Assert.Equal(cell, column.Text(0));
    }

    [Theory]
    [InlineData("1,234|12,5", 1.234)]
    [InlineData("1,234|1,200,000", 1234)]
    [InlineData("1.234|12,5", 1234)]
    [InlineData("1.234|0.5", 1.234)]
    public void The_other_cells_of_a_column_settle_its_decimal_mark(string cells, double first) =>
        Assert.Equal(first, Sheet.Column("Цена", cells).Numbers("price")[0]);

    [Theory]
    [InlineData("1,234|950|12,500", 1234, 1.234)]
    [InlineData("12.500|13.200", 12.5, 12_500)]
    [InlineData("1,234|2,5|3.5", 1234, 1.234)]
    [InlineData("12,500|13,200|14,100|11,900|10,300|12,50", 12_500, 12.5)]
    public void A_column_with_two_readings_is_refused_only_when_used(string cells, double withPoint, double withComma)
    {
        var table = Sheet.Column("Цена", cells);
        Assert.Equal(cells.Split('|'), table.Texts("price"));
        var refusal = Step.Refuses("ambiguous-decimal-mark", () => table.Numbers("price"));
        Assert.Equal((2, "Цена", refusal), (refusal.Place!.Line, refusal.Place.Key, table.Problem(refusal.Code)));
        Assert.Equal(
            withPoint,
            Sheet.Column("Цена", cells, new() { DecimalMark = DecimalMark.Point }).Numbers("price")[0]
        );
        Assert.Equal(
            withComma,
            Sheet.Column("Цена", cells, new() { DecimalMark = DecimalMark.Comma }).Numbers("price")[0]
        );
    }

    [Fact]
    public void Other_columns_settle_the_mark_unless_that_gives_a_price_three_decimals()
    {
        var table = Sheet.Read("price;engine\n12,500;1.6\n");
        Assert.Equal([12_500], table.Numbers("price"));
        Assert.Contains("12500", table.Problem("mark-from-other-columns").Message.ToString());
        Step.Refuses("ambiguous-decimal-mark", () => Sheet.Read("price;engine\n12.500;1.6\n").Numbers("price"));
    }

    [Theory]
    [InlineData("Цена", "н/д|NA|-|—|", CellState.Missing, null)]
    [InlineData("Цена", "договорная|от 500|>100|100-200|12 34|5 км|1,2,3", CellState.Unreadable, "unreadable-cells")]
    [InlineData("Цена", "0|0,00|-5", CellState.Placeholder, "placeholder-cells")]
    [InlineData("Год", "0|1000|9999", CellState.Placeholder, "placeholder-cells")]
    [InlineData("Пробег", "999 999|9999999", CellState.Placeholder, "placeholder-cells")]
    [InlineData("Дата", "вчера|31.02.2016", CellState.Unreadable, "unreadable-cells")]
    public void What_is_no_value_is_missing_and_counted(string header, string cells, CellState state, string? code)
    {
        var table = Sheet.Column(header, cells);
        Assert.Equal(cells.Split('|').Length, table.Count);
        Assert.All(Enumerable.Range(0, table.Count), row =>
            Assert.Equal((state, double.NaN), (table.Columns[1].State(row), table.Columns[1].Number(row)))
        );
        Assert.Equal(code, table.Problems.SingleOrDefault()?.Code);
        Assert.Equal(
            code is null ? [] : table.Lines(),
            Inspection.Of(table).CellProblems().Select(problem => problem.Place!.Line ?? 0)
        );
    }

    [Fact]
    public void Two_units_never_mix_in_a_column() =>
        Assert.Equal(
            [150, 200, 100, double.NaN],
            Sheet.Column("Мощность", "150 л.с.|200 л.с.|73,549875 кВт|110 кВА").Numbers("power")
        );

    [Theory]
    [InlineData("6x4|4x2")]
    [InlineData("К700|Т150")]
    [InlineData("0012|0013")]
    public void A_code_is_no_number(string cells) =>
        Assert.Equal(CellKind.Text, Sheet.Column("Тип", cells).Columns[1].Kind);

    [Theory]
    [InlineData("2016-07-04")]
    [InlineData("2016-07-04T10:30:00Z")]
    [InlineData("04.07.2016")]
    [InlineData("4.7.16")]
    [InlineData("04.07.2016 0:00:00")]
    [InlineData("4 июля 2016 г.")]
    [InlineData("4 ліпеня 2016")]
    [InlineData("4 липня 2016 р.")]
    [InlineData("July 4, 2016")]
    [InlineData("04-Jul-16")]
    [InlineData("42555")]
    [InlineData("20160704")]
    [InlineData("04/07/2016|25/07/2016")]
    [InlineData("7/4/2016|7/25/2016")]
    public void A_date_is_read_as_it_is_typed(string cells) =>
        Assert.Equal(new DateOnly(2016, 7, 4), Sheet.Column("Дата", cells)[Role.Date]!.Date(0));

    [Fact]
    public void Day_or_month_first_is_asked_where_no_cell_shows_it()
    {
        const string Cells = "04/07/2016|05/08/2016";
        var message = Step.Refuses("ambiguous-date-order", () => Sheet.Column("Дата", Cells).Numbers("date"))
            .Message.ToString();
        Assert.All(["2016-07-04", "2016-04-07", "--date-order"], part => Assert.Contains(part, message));
        Assert.Equal(
            new DateOnly(2016, 4, 7),
            Sheet.Column("Дата", Cells, new() { DateOrder = DateOrder.MonthFirst })[Role.Date]!.Date(0)
        );
    }

    [Fact]
    public void Spellings_of_one_name_are_one_group_and_stay_as_typed()
    {
        string[] names = ["МАЗ", "MA3", " маз", "Ёлка-2", "елка 2", "Citroën", "CITROE\u0308N", "ГАЗ"];
        var table = Sheet.Column("Модель", string.Join('|', names));
        Assert.Equal([0, 0, 0, 1, 1, 2, 2, 3], Enumerable.Range(0, table.Count).Select(table[Role.Model]!.Group));
        Assert.Equal(names, table.Texts("model"));
        Assert.Contains("MA3 = МАЗ", table.Problem("names-merged").Message.ToString());
    }

    [Fact]
    public void Mileage_that_looks_like_thousands_is_reported_but_not_changed()
    {
        var table = Sheet.Column("mileage", string.Join('|', Enumerable.Range(68, 12)));
        Assert.Equal((68, "mileage"), (table.Numbers("mileage")[0], table.Problem("mileage-in-thousands").Place!.Key));
    }
}
