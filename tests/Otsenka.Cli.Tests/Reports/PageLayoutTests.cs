using System.Globalization;
using System.Xml.Linq;

namespace Otsenka.Cli.Tests.Reports;

public sealed class PageLayoutTests : IDisposable
{
    private const string InTemplate = Sample.Lathe + "report: { template: firm.docx }\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_style_that_is_based_on_a_heading_does_not_take_its_number()
    {
        Starter(styles => SetValue(Style(styles, "TOCHeading").All("basedOn").Single(), "Heading1"));
        Office.Edit(scratch.PathOf("firm.docx"), "word/document", body =>
            SetValue(body.All("pStyle").First(style => style.Of("val") == "Subtitle"), "TOCHeading")
        );
        var report = scratch.Report(InTemplate, "report.docx", "ru");

        Office.Resave([report], "txt:Text (encoded):UTF8", scratch.PathOf("saved"));

        var lines = File.ReadAllLines(scratch.PathOf("saved/report.txt")).Select(line => line.Trim()).ToList();
        Assert.Contains("Содержание", lines);
        Assert.Contains("1. Задание на оценку", lines);
    }

    // In Courier New every letter is 0.6 of the size wide, and a cell's margins take 160 twentieths of a point.
    [Fact]
    public void No_amount_is_wider_than_its_column_in_the_templates_font()
    {
        Starter(styles =>
        {
            foreach (var font in styles.All("rFonts").Attributes())
                font.Value = "Courier New";
            SetValue(Style(styles, "OtsenkaCell").All("sz").Single(), "36");
        });

        var report = scratch.Report(InTemplate, "report.docx", "ru");

        var cell = Office
            .Elements(report, "word/document", "tc")
            .First(each => each.Value.StartsWith("96\u00A0000", StringComparison.Ordinal));
        var size = Number(cell.All("sz").FirstOrDefault()?.Of("val") ?? "36");
        Assert.InRange(cell.Value.Length * size * 6 + 160, 0, Number(cell.All("tcW").Single().Of("w")));
        Assert.Empty(Office.Errors(report));
        Tool.Succeeds("verify", report);
    }

    [Fact]
    public void A_grid_that_fits_on_a_page_is_kept_whole_and_a_scan_is_no_photograph()
    {
        var report = Example("truck-pledge");

        var grid = Office.Elements(report, "word/document", "tbl").MaxBy(table => table.All("tc").Count())!;
        Assert.True(grid.All("tr").Count() > 12);
        Assert.All(grid.All("tr").SkipLast(1), row => Assert.NotEmpty(row.All("keepNext")));
        Assert.Contains("Копия 1. Паспорт", Sample.Words(report));
    }

    [Fact]
    public void A_page_may_end_before_a_question_and_not_after_it()
    {
        var paragraphs = Office.Elements(Example("accident"), "word/document", "p").ToList();

        var question = paragraphs.FindIndex(each => each.Value.StartsWith("Вопрос 4.", StringComparison.Ordinal));
        Assert.Equal(
            ["0", null, null],
            paragraphs.GetRange(question - 1, 3).Select(each => each.All("keepNext").Single().Of("val"))
        );
    }

    [Fact]
    public void The_contents_open_a_page_and_comparables_have_whole_numbers_on_an_axis()
    {
        var report = Example("lathe");

        var title = Office.Elements(report, "word/document", "p").First(each => each.Value == "Содержание");
        Assert.Single(title.All("pageBreakBefore"));
        var axes = Office.Elements(report, "charts/", "valAx").Where(axis => axis.Value.Contains("налог")).ToList();
        Assert.NotEmpty(axes);
        Assert.All(axes, axis => Assert.Equal("1", axis.All("majorUnit").Single().Of("val")));
    }

    private static int Number(string? digits) => int.Parse(digits!, CultureInfo.InvariantCulture);

    private static XElement Style(XElement styles, string id) =>
        styles.All("style").Single(style => style.Of("styleId") == id);

    private static void SetValue(XElement element, string value) =>
        element.SetAttributeValue(element.Name.Namespace + "val", value);

    // Without headings of its own, as a new document is.
    private void Starter(Action<XElement> restyle)
    {
        var template = scratch.PathOf("firm.docx");
        Tool.Succeeds("template", "--out", template);
        Office.Edit(template, "word/styles", restyle);
        Office.Edit(template, "word/styles", styles => styles.All("numPr").Remove());
        Office.Edit(template, "word/document", body => body.All("p").Where(each => each.All("numPr").Any()).Remove());
    }

    private string Example(string name)
    {
        var report = scratch.PathOf("report.docx");
        Tool.Succeeds(
            "value",
            Repository.PathOf($"examples/complete/{name}/case.yaml"),
            "--lang",
            "ru",
            "--report",
            report
        );
        return report;
    }
}
