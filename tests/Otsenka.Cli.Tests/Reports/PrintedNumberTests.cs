using System.Xml;
using System.Xml.Linq;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>Numbers and their names are written as an appraiser writes them.</summary>
public sealed class PrintedNumberTests : IDisposable
{
    private const string Comparison = """
        format: 1
        date: 2026-06-30
        currency: RUB
        round-to: 1000
        steps:
          market:
            method: direct-comparison
            comparables:
              - { price: 301000, factors: { age: 0.9 } }
              - { price: 287001, factors: { age: 0.95 } }
              - { price: 262000, factors: { age: 1.025 } }
              - { price: 99000, exclude: Broken }

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_column_has_even_decimals_whole_roubles_and_a_Russian_heading()
    {
        var cells = Paragraphs();

        Assert.Contains("Корректировка: возраст", cells);
        Assert.Contains("0,900", cells);
        Assert.Contains("0,950", cells);

        // 287 001 × 0.95 = 272 650.95.
        Assert.Contains("272 651", cells);
    }

    // (270 900 + 272 650.95 + 268 550) / 3 = 270 700.32.
    [Fact]
    public void A_formula_has_no_idle_digits_and_rounding_is_said_in_words()
    {
        var text = string.Join('\n', Paragraphs());

        Assert.Contains("270 900; 272 651; 268 550", text);
        Assert.Contains("с точностью до 1 000 руб.", text);
        Assert.Contains("270 700≈271 000", text);
    }

    [Fact]
    public void Only_a_cell_that_moves_the_result_looks_like_an_input()
    {
        var report = scratch.Report(Comparison, "report.xlsx");
        var styles = Office.Parts(report, "styles").Values.Single();
        var typed = Office.Cells(report).Values.Where(cell => !cell.All("f").Any()).ToList();

        Assert.Equal("FFFFF7CC", Fill(301_000));
        Assert.NotEqual("FFFFF7CC", Fill(99_000));

        string? Fill(double price)
        {
            var style = At("cellXfs", typed.Single(cell => cell.Number() == price).Of("s"));
            return At("fills", style.Of("fillId")).All("fgColor").SingleOrDefault()?.Of("rgb");
        }

        XElement At(string list, string? index) => styles.All(list).Elements().ElementAt(XmlConvert.ToInt32(index!));
    }

    private List<string> Paragraphs()
    {
        var report = scratch.PathOf("report.docx");
        Tool.Succeeds("value", scratch.Write("case.yaml", Comparison), "--lang", "ru", "--report", report);
        return
        [
            .. Office
                .Elements(report, "word/document", "p")
                .Select(paragraph => string.Concat(paragraph.All("t").Select(run => run.Value)).Replace('\u00A0', ' ')),
        ];
    }
}
