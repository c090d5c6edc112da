using System.Text;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Tables;

public class TextFileTests
{
    [Fact]
    public void Semicolons_inside_quotes_do_not_part_a_file_of_commas() =>
        Assert.Equal(
            [7],
            Sheet.Read("model,stock,remark\nA,7,\"Ask about: colour; price; gearbox.\"\n").Numbers("stock")
        );

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16BE", "")]
    [InlineData("windows-1251", "")]
    [InlineData("cp866", "")]
    public void Each_encoding_is_told_by_content(string encoding, string mark) =>
        Assert.Empty(Sheet.Read(Sheet.Encode(mark + Sheet.Clean, encoding)).IsClean().Problems);

    [Theory]
    [InlineData("windows-1252", "make;price\nCitroën;£8000\nKässbohrer;£900\n", "Citroën")]
    [InlineData("windows-1251", "МАРКА;ЦЕНА\nМАЗ;100\n", "МАЗ")]
    [InlineData("cp866", "МАРКА;ЦЕНА\nМАЗ;100\n", "МАЗ")]
    [InlineData("windows-1251", "make;price\nГАЗ;100\n", "ГАЗ")]
    public void A_few_letters_tell_the_code_page(string encoding, string text, string make) =>
        Assert.Equal(make, Sheet.Read(Sheet.Encode(text, encoding)).Texts("make")[0]);

    [Fact]
    public void Cyrillic_on_the_last_of_many_lines_still_tells_the_code_page() =>
        Assert.Equal(
            "Беларус",
            Sheet
                .Read(
                    Sheet.Encode(
                        $"make,price\n{string.Concat(Enumerable.Repeat("Volvo,100\n", 20_000))}Беларус,200",
                        "windows-1251"
                    )
                )
                .Texts("make")[^1]
        );

    [Fact]
    public void An_encoding_can_be_named()
    {
        Sheet.Read(Sheet.Encode(Sheet.Clean, "koi8-r"), new() { Encoding = "koi8-r" }).IsClean();
        Step.Refuses("unknown-encoding", () => Sheet.Read(Sheet.Clean, new() { Encoding = "klingon" }));
    }

    [Fact]
    public void One_damaged_byte_leaves_the_rest_in_UTF8_and_is_reported()
    {
        var table = Sheet.Read([.. Encoding.UTF8.GetBytes(Sheet.Clean + "ЗИЛ"), 0xFF, .. ",2000,1,5\n"u8]);
        Assert.Equal(("МАЗ", 5), (table.Texts("make")[0], table.Problem("text-damaged").Place!.Line));
    }

    [Theory]
    [InlineData("windows-1251")]
    [InlineData("utf-16")]
    public void A_case_is_decoded_as_a_table_is(string encoding)
    {
        using var scratch = new Scratch();
        Assert.Equal(
            "title: Оценка трактора",
            CaseFile.ReadText(scratch.Write("case.yaml", Sheet.Encode("title: Оценка трактора", encoding)))
        );
    }

    [Theory]
    [InlineData("", ";", "\r\n")]
    [InlineData("", "\t", "\r")]
    [InlineData("", ", ", "\n")]
    [InlineData("sep=;\r\n", ";", "\r\n")]
    [InlineData("sep=^\n", "^", "\n")]
    public void Any_delimiter_and_line_end_is_read(string first, string delimiter, string end) =>
        Assert.Empty(Sheet.Read(first + Sheet.Clean.Replace(",", delimiter).Replace("\n", end)).IsClean().Problems);

    [Theory]
    [InlineData("№;Цена, долл.\n1;6 800,00\n2;7 100,50\n")]
    [InlineData("Цена, долл.\n6 800,00\n7 100,50\n")]
    [InlineData("price\n\"6800,00\"\n\"7100,5\"")]
    public void A_decimal_comma_is_no_delimiter(string text) =>
        Assert.Equal([6800, 7100.5], Sheet.Read(text).Numbers("price"));

    [Fact]
    public void Quotes_that_enclose_no_whole_cell_are_text()
    {
        var table = Sheet.Read(
            "Модель;Цена\nТруба 3/4\";10\n\"Урал\" 4320;20\n\"две\r\nстроки; \"\"ГАЗ\"\"\";30\n\"не закрыта;40\nЗИЛ;50"
        );
        Assert.Equal(
            ["Труба 3/4\"", "\"Урал\" 4320", "две\r\nстроки; \"ГАЗ\"", "\"не закрыта", "ЗИЛ"],
            table.Texts("model")
        );
        Assert.Equal([10, 20, 30, 40, 50], table.Numbers("price"));
        Assert.Equal([2, 3, 4, 6, 7], table.Lines());
    }

    [Fact]
    public void An_open_quote_that_an_inch_mark_closes_is_reported() =>
        Assert.Equal(
            2,
            Sheet
                .Read("Модель;Цена\n\"Урал;10\nЗИЛ;20\nТруба 3/4\";30\nГАЗ;40\n")
                .Problem("quote-spans-rows")
                .Place!.Line
        );

    [Theory]
    [InlineData(
        "Марка,Год,Пробег,Цена\n\"МАЗ,2015,137000,\"\"1234,5\"\"\"\nУрал,2017,98000,39900\n\"КамАЗ,2019,52000,1200000\",,,\n"
    )]
    [InlineData(
        "\"Марка;Год;Пробег;Цена\"\n\"МАЗ;2015;137000;1234,5\"\n\"Урал;2017;98000;39900\"\n\"КамАЗ;2019;52000;1200000\"\n"
    )]
    public void A_whole_row_in_quotes_is_unwrapped(string text) => Sheet.Read(text).IsClean();

    [Fact]
    public void A_short_row_lacks_its_last_cells_and_a_long_one_is_reported()
    {
        var table = Sheet.Read("make,price,year\nMAN,100\nDAF,200,2015,,\nVolvo,300,5,2016\n");
        Assert.Equal([100, 200, 300], table.Numbers("price"));
        Assert.Equal(CellState.Missing, table[Role.Year]!.State(0));
        Assert.Equal(4, table.Problem("extra-cells").Place!.Line);
        Assert.Equal("2016", table.Columns[^1].Text(2));
    }

    [Theory]
    [InlineData("", "table-empty")]
    [InlineData("make,price\n", "table-empty")]
    [InlineData("%PDF-1.7", "not-a-table")]
    [InlineData("<html><p>Цена</p></html>", "not-a-table")]
    [InlineData("\u0001\u0002\u0003\u0005\u0006", "not-a-table")]
    [InlineData("PK\u0003\u0004 and no more", "workbook-damaged")]
    public void What_is_no_table_is_refused(string text, string code) => Step.Refuses(code, () => Sheet.Read(text));

    [Fact]
    public void A_table_beyond_the_limits_is_refused()
    {
        Step.Refuses("too-many-columns", () => Sheet.Read(string.Join(',', Enumerable.Range(0, 501))));
        Step.Refuses("cell-too-long", () => Sheet.Read($"make,price\n{new string('x', (1 << 20) + 1)},1"));
        Step.Refuses("line-too-long", () => Sheet.Read(new string('x', 40 << 20)));
        Step.Refuses("table-too-long", () =>
            Sheet.Read("price\n" + string.Concat(Enumerable.Repeat("1\n", 5_000_001)))
        );
    }

    [Fact]
    public void A_file_beyond_a_gigabyte_is_refused_unread()
    {
        using var scratch = new Scratch();
        using (var file = File.Create(scratch.PathOf("huge.csv")))
            file.SetLength((1L << 30) + 1);
        Step.Refuses("table-too-large", () => TableFile.Read(scratch.PathOf("huge.csv")));
    }

    [Fact]
    public void A_column_of_many_different_cells_keeps_each()
    {
        int[] numbers = [.. Enumerable.Range(1, 70_000), 5];
        var table = Sheet.Read("id,price\n" + string.Concat(numbers.Select(number => $"a{number},{number}\n")));
        Assert.Equal(numbers.Select(number => (double)number), table.Numbers("price"));
        Assert.Equal(("a70000", table.Columns[0].Group(4)), (table.Texts("id")[^2], table.Columns[0].Group(70_000)));
    }
}
