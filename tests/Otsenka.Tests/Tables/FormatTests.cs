using System.Security;
using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;
using Otsenka.Tables;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Tables;

/// <summary>The same table reads alike in every format of workbook.</summary>
public class FormatTests
{
    private static readonly object?[][] Dated =
    [
        ["Марка", "Дата", "Цена"],
        ["МАЗ", new Styled(42_076, Xlsx.DateStyle), 100],
    ];

    // Written by openpyxl and converted by LibreOffice: a cover, a longer hidden sheet, then grouped rows with a merged
    // make, a comment, seven formats of money and a painted cell at IV3000.
    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("ods")]
    public void A_workbook_gives_its_cells_and_outline_levels(string extension)
    {
        using var file = File.OpenRead(Repository.PathOf($"tests/Otsenka.Tests/Tables/grouped.{extension}"));
        var sheet = WorkbookReader.Read(file, "book", null)!.Sheet;

        Assert.Equal((extension.ToUpperInvariant(), "Данные"), (sheet.Origin.Format, sheet.Origin.Sheet));
        Assert.Equal(
            new()
            {
                [3] = 1,
                [4] = 2,
                [5] = 2,
                [6] = 1,
            },
            sheet.Outline
        );
        Assert.Equal(["000018", "МАЗ", "2019-03-15", "7.5%", "12501.25 USD"], sheet.Row(2));
        Assert.Equal(
            "12500.25 USD|12501.25 USD|12502.25 EUR|12503.25 RUB|12504.25 руб.|12505.25 BYN|12.50625 тыс. руб.|12507.25",
            string.Join('|', Enumerable.Range(1, 8).Select(row => sheet.Row(row)[4]))
        );
    }

    [Theory]
    [InlineData(164, "[$$-409]#,##0", "12500 USD")]
    [InlineData(164, "\"$\"#,##0.00_);[Red]\\(\"$\"#,##0.00\\)", "12500 $")]
    [InlineData(164, "#,##0 USD", "12500 USD")]
    [InlineData(164, "_-* #,##0.00\\ _₽_-", "12500")]
    [InlineData(164, "#,##0.00\\ [$¥-804]", "12500 CNY")]
    [InlineData(164, "[$-419]#,##0", "12500")]
    [InlineData(164, "0\" шт.\"", "12500")]
    [InlineData(164, "0\"%\"", "12500")]
    [InlineData(164, "0.00E+00", "12500")]
    [InlineData(164, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "1934-03-22")]
    [InlineData(44, "_-* #,##0.00\\ \"₽\"_-", "12500")]
    [InlineData(7, null, "12500")]
    [InlineData(44, "[$€-2]\\ #,##0", "12500 EUR")]
    public void A_format_adds_only_what_it_says_wherever_it_is_opened(int id, string? code, string expected) =>
        Assert.Equal(new(expected, IsStored: true), NumberFormat.Of(id, code).Apply(12_500));

    [Theory]
    [InlineData("Цена", "#,##0,", 125_000)]
    [InlineData("Цена", "0.0,, \"млн руб.\"", 125_000)]
    [InlineData("Цена, тыс. руб.", "#,##0,", 125_000)]
    [InlineData("Цена, тыс. руб.", "#,##0 \"р.\"", 125)]
    [InlineData("Цена", "#,##0 \"тыс. руб.\"", 125)]
    [InlineData("Цена, тыс. руб.", "#,##0 \"тыс. руб.\"", 125)]
    public void Thousands_are_counted_once(string header, string code, double stored)
    {
        object?[][] rows =
        [
            ["Марка", header],
            ["МАЗ", new Styled(stored, Xlsx.EuroStyle)],
        ];
        var book = new Xlsx(("Лист1", rows))
        {
            Edit = xml => xml.Replace("#,##0 [$€-407]", SecurityElement.Escape(code)),
        };
        Assert.Equal([125_000], Sheet.Read(book.Bytes()).Numbers("price"));
    }

    [Theory]
    [InlineData("<sheets>", "<workbookPr date1904='true'/><sheets>", "2019-03-14")]
    [InlineData("<sheets>", "<workbookPr date1904='1'/><sheets>", "2019-03-14")]
    [InlineData("<sheets>", "<workbookPr date1904='false'/><sheets>", "2015-03-13")]
    [InlineData("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml", "2015-03-13")]
    [InlineData("s='1'><v>42076", "t='d'><v>2020-02-29T00:00:00", "2020-02-29")]
    [InlineData("<sheetData>", "<cols><col min='1' max='1'/></cols><sheetData>", "2015-03-13")]
    [InlineData("</sheetData>", "<row r='1048576'><c r='XFD1048576' s='1'/></row></sheetData>", "2015-03-13")]
    [InlineData(" r='", " unread='", "2015-03-13")]
    public void An_unusual_XLSX_is_an_ordinary_file(string usual, string unusual, string date)
    {
        var table = Sheet.Read(new Xlsx(("Лист1", Dated)) { Edit = xml => xml.Replace(usual, unusual) }.Bytes());
        Assert.Equal(DateOnly.ParseExact(date, "yyyy-MM-dd"), table[Role.Date]!.Date(0));
        Assert.Equal([100], table.Numbers("price"));
    }

    [Theory]
    [InlineData("utf-8", "utf-8")]
    [InlineData("utf-16", "utf-16")]
    [InlineData("windows-1251", "utf-8")]
    [InlineData("utf-8", "windows-1251")]
    [InlineData("koi8-r", "koi8-r")]
    [InlineData("gbk", "gbk")]
    public void A_web_page_is_read_as_a_browser_shows_it(string encoding, string declared)
    {
        var page = $"""
            <html><meta http-equiv=Content-Type content="text/html; charset={declared}">
            <script>document.write("<table><tr><td>1")</script>
            <table><tr><td><h1>Объявления</h1><tr><td>
              <table><tr><th>Марка<th>Год<th>Пробег<th>Цена
              <tr><td><b>М</b>АЗ<td>2015<td>137&nbsp;000<td x:num="1234.5">1 235
              <tr><td>Урал<td>2017<td>98000<td><comment>торг 5</comment>39900
              <tr><td>КамАЗ<!-- <td> --><td>2019<td>52000<td><table><tr><td>1 200
                 000</table></table>
            </table>
            """;
        Assert.Equal("HTML", Sheet.Read(Sheet.Encode(page, encoding)).IsClean().Origin.Format);
    }

    [Fact]
    public void Every_merge_of_a_long_sheet_is_found()
    {
        const int Pairs = 3000;
        var rows = Enumerable.Range(0, 2 * Pairs).Select(row => new object?[] { row % 2 == 0 ? "МАЗ" : null, 100 });
        var book = new Xlsx(
            (
                "Лист1",
                [
                    ["Марка", "Цена"],
                    .. rows,
                ]
            )
        )
        {
            Merged = [.. Enumerable.Range(1, Pairs).Select(pair => $"A{2 * pair}:A{2 * pair + 1}")],
        };
        Assert.Equal(Enumerable.Repeat("МАЗ", 2 * Pairs), Sheet.Read(book.Bytes()).Texts("make"));
    }

    [Fact]
    public void Cells_of_a_web_page_keep_their_columns_beside_merged_ones()
    {
        var table = Sheet.Read(
            "<table><tr><td>Марка<td>Модель<td>Цена<tr><td rowspan=2 colspan=2>МАЗ<td>100<tr><td>200"
                + "<tr><td>Урал<td>4320<td>300<sup>1</sup></table>"
        );
        Assert.Equal(["МАЗ", "МАЗ", "Урал"], table.Texts("make"));
        Assert.Equal([100, 200, 300], table.Numbers("price"));
    }

    [Fact]
    public void XML_of_Excel_2003_is_read()
    {
        const string Header =
            "<Row><Cell><Data>Марка</Data></Cell><Cell><Data>Дата</Data></Cell><Cell><Data>Цена</Data></Cell></Row>";
        var book = $"""

            <?xml version="1.0" encoding="windows-1251"?>
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Styles><Style ss:ID="e"><NumberFormat ss:Format="#,##0\ [$EUR]"/></Style></Styles>
            <Worksheet ss:Name="Скрытый"><Table>{Header}<Row><Cell><Data>ГАЗ</Data></Cell></Row></Table>
              <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
            <Worksheet ss:Name="Данные"><Table><Column ss:Index="3" ss:StyleID="e"/>{Header}
              <Row ss:Index="4"><Cell ss:MergeDown="1"><Data ss:Type="String"><B>М</B>АЗ</Data></Cell>
                <Cell><Data ss:Type="DateTime">2019-03-14T00:00:00.000</Data></Cell>
                <Cell><Data ss:Type="Number">1.234</Data><Comment><Data>торг</Data></Comment></Cell></Row>
              <Row><Cell ss:Index="3"><Data ss:Type="Number">200</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """;
        var table = Sheet.Read(Sheet.Encode(book, "windows-1251"));

        Assert.Equal([4, 5], table.Lines());
        Assert.Equal(["МАЗ", "МАЗ"], table.Texts("make"));
        Assert.Equal([1.234, 200], table.Numbers("price"));
        Assert.Equal(new DateOnly(2019, 3, 14), table[Role.Date]!.Date(0));
        Assert.Equal("EUR", Inspection.Of(table).Currency);
        Assert.DoesNotContain(table.Problems, problem => problem.Code == "other-sheets");
    }

    [Fact]
    public void Repeated_rows_and_cells_of_ODS_are_written_out_and_an_error_is_no_zero()
    {
        var table = Sheet.Read(
            Ods(
                "<table-row number-rows-repeated='2'><table-cell><p>МАЗ</p></table-cell>"
                    + "<table-cell number-columns-repeated='2' value-type='float' value='500'/>"
                    + "<table-cell number-columns-repeated='16000'/></table-row>"
                    + "<table-row><table-cell><p>Урал</p></table-cell>"
                    + "<table-cell value-type='float' formula='=1/0' value='0'><p>#DIV/0!</p></table-cell>"
                    + "<table-cell value-type='float' value='700'/></table-row>"
                    + "<table-row number-rows-repeated='1048000'><table-cell/></table-row>"
            )
        );
        Assert.Equal([500, 500, double.NaN], table.Numbers("mileage"));
        Assert.Equal([500, 500, 700], table.Numbers("price"));
    }

    [Theory]
    [InlineData(2_000_000_000, 1, "table-too-long")]
    [InlineData(1, 2_000_000_000, "too-many-columns")]
    [InlineData(1_000_000, 400, "table-too-large")]
    public void Repeats_that_unfold_beyond_the_limits_are_refused(int rows, int columns, string code)
    {
        var row =
            $"<table-row number-rows-repeated='{rows}'><table-cell number-columns-repeated='{columns}'><p>x</p></table-cell></table-row>";
        Step.Refuses(code, () => Sheet.Read(Ods(row)));
    }

    [Fact]
    public void A_document_type_is_never_read()
    {
        const string Type = "<!DOCTYPE a [<!ENTITY b 'c'>]>";
        Step.Refuses("workbook-damaged", () => Sheet.Read(Type + Ods("")));
        Step.Refuses("workbook-damaged", () =>
            Sheet.Read(new Xlsx(("Лист1", Dated)) { Edit = xml => Type + xml }.Bytes())
        );
    }

    private static string Ods(string rows) =>
        "<document><body><spreadsheet><table name='Лист1'><table-row><table-cell><p>Марка</p></table-cell>"
        + "<table-cell><p>Пробег</p></table-cell><table-cell><p>Цена</p></table-cell></table-row>"
        + $"{rows}</table></spreadsheet></body></document>";
}
