using System.IO.Compression;
using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;

namespace Otsenka.Cli.Tests.Reports;

public sealed class TravellingSheetTests : IDisposable
{
    private const string Book = """
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
          <Styles><Style ss:ID="usd"><NumberFormat ss:Format="0 [$USD]"/></Style></Styles>
          <Worksheet ss:Name="Salaries"><Table>
            <Row><Cell><Data ss:Type="String">name</Data></Cell><Cell><Data ss:Type="String">price</Data></Cell></Row>
            <Row><Cell><Data ss:Type="String">Confidential</Data></Cell><Cell><Data ss:Type="Number">7</Data></Cell></Row>
          </Table></Worksheet>
          <Worksheet ss:Name="Offers"><Table>
            <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Offers of lathes</Data></Cell></Row>
            <Row ss:Index="3"><Cell><Data ss:Type="String">date</Data></Cell><Cell><Data ss:Type="String">price</Data></Cell></Row>
            <Row><Cell><Data ss:Type="DateTime">2024-09-01T00:00:00</Data></Cell><Cell ss:StyleID="usd"><Data ss:Type="Number">900</Data></Cell></Row>
            <Row><Cell><Data ss:Type="DateTime">2024-09-02T00:00:00</Data></Cell><Cell ss:StyleID="usd"><Data ss:Type="Number">1000</Data></Cell></Row>
            <Row><Cell><Data ss:Type="DateTime">2024-09-03T00:00:00</Data></Cell><Cell ss:StyleID="usd"><Data ss:Type="Number">1100</Data></Cell></Row>
          </Table></Worksheet>
        </Workbook>
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(", sheet: Offers")]
    [InlineData(", sheet: 2")]
    [InlineData("")]
    public void Only_the_sheet_that_the_case_reads_travels(string choice)
    {
        scratch.Write("book.xlsx", Book);
        var yaml = $$"""
            format: 1
            date: 2024-10-01
            currency: USD
            steps:
              market: { method: direct-comparison, comparables: { file: book.xlsx{{choice}} } }
            """;
        var report = scratch.PathOf("report.docx");
        var told = Tool.Succeeds("value", scratch.Write("case.yaml", yaml), "--report", report).Errors;

        var json = Tool.Json("verify", report, "--extract", scratch.PathOf("out"));

        Assert.Contains("the sheet “Offers” of book.xlsx", told);
        Assert.Equal("follows", (string?)json["outcome"]);
        Assert.Equal(1000, (double)json["value"]!);
        var copy = scratch.PathOf("out/book.xlsx");
        Assert.Empty(Office.Errors(copy));
        using var zip = ZipFile.OpenRead(copy);
        foreach (var part in zip.Entries)
        {
            using var reader = new StreamReader(part.Open());
            Assert.DoesNotMatch("Confidential|Salaries", reader.ReadToEnd());
        }
    }

    [Theory]
    [InlineData("grouped.ods")]
    [InlineData("grouped.xls")]
    [InlineData("listings.xls")]
    public void A_copied_sheet_reads_as_its_original(string name)
    {
        var path = Repository.PathOf($"tests/Otsenka.Tests/Tables/{name}");
        var original = TableFile.Read(path);
        var sheets = WorkbookReader.Copy(File.ReadAllBytes(path), name, null, original.Origin.Sheets.ToHashSet());

        var copy = TableFile.Read(scratch.Write("copy.xlsx", PlainWorkbook.Of(sheets)));

        Assert.Equal(Cells(original), Cells(copy));

        static IEnumerable<string> Cells(Tables.Table table) =>
            table.Columns.SelectMany(column =>
                Enumerable.Range(0, table.Count).Select(column.Text).Prepend(column.Header)
            );
    }
}
