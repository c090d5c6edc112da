using System.Xml.Linq;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>A report is judged by what its reader sees, and by what that means.</summary>
public sealed class VerifyAppearanceTests : IDisposable
{
    private const string TwoAnswers = """
        format: 1
        date: 2024-10-01
        currency: BYN
        report: { form: forensic, also-state: [before] }
        steps:
          before: { method: depreciated-cost, new-price: 96 000, physical: 45% }
          after: { method: depreciated-cost, new-price: 96 000, physical: 70% }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("46 464 бел. руб.", true)]
    [InlineData("46 464,00 BYN", true)]
    [InlineData("46 464 белорусских рубля", true)]
    [InlineData("46 464 USD", false)]
    [InlineData("46 464 росс. руб.", false)]
    [InlineData("46 464 тыс. BYN", false)]
    [InlineData("46 тыс. BYN", false)]
    [InlineData("-46 464 BYN", false)]
    public void An_amount_may_be_respelt_but_not_changed(string amount, bool follows)
    {
        var report = scratch.Report(Sample.Lathe, "report.docx", "ru");
        Office.Edit(report, "word/document", body => Amount(body).Value = amount);
        Assert.Equal(follows ? 0 : 1, Tool.Run("verify", report).Exit);
    }

    [Theory]
    [InlineData("vanish", "1")]
    [InlineData("strike", "1")]
    [InlineData("color", "FFFFFF")]
    [InlineData("sz", "2")]
    public void A_true_amount_that_cannot_be_seen_does_not_excuse_another(string property, string value)
    {
        var report = scratch.Report(Sample.Lathe, "report.docx", "ru");
        Office.Edit(report, "word/document", body =>
        {
            var w = body.Name.Namespace;
            var run = Amount(body).Parent!;
            run.Elements(w + "rPr").Remove();
            run.AddFirst(new XElement(w + "rPr", new XElement(w + property, new XAttribute(w + "val", value))));
            run.AddAfterSelf(new XElement(w + "r", new XElement(w + "t", "94 000 BYN")));
        });
        Assert.Contains("“94 000 BYN”", Refused(report, "conclusion-differs").Output);
    }

    [Theory]
    [InlineData("\"94,000 BYN\"")]
    [InlineData("#,##0\" USD\"")]
    [InlineData("#,##0\"0 BYN\"")]
    [InlineData("#,##0,\" BYN\"")]
    public void A_number_format_that_shows_another_amount_is_caught(string format)
    {
        var report = scratch.Report(Sample.Lathe, "report.xlsx");
        var style = (int)Office.Conclusion(report).Attribute("s")!;
        Office.Edit(report, "xl/styles", styles =>
        {
            var id = styles.All("cellXfs").Elements().ElementAt(style).Of("numFmtId");
            styles.All("numFmt").Single(known => known.Of("numFmtId") == id).SetAttributeValue("formatCode", format);
        });
        Refused(report, "conclusion-differs");
    }

    [Theory]
    [InlineData("</style>", ".amount { font-size: 0 } .amount::after { content: '94,000 BYN' }</style>")]
    [InlineData("</body>", "<div style=\"position: absolute; top: 9em; background: white\">More</div></body>")]
    [InlineData("</body>", "<script>document.title = ''</script></body>")]
    [InlineData("</main>", "<p>94,000 BYN</p></main>")]
    public void A_page_that_may_show_another_answer_is_not_confirmed(string old, string edited) =>
        Refused(Page(Sample.Lathe, old, edited), "cannot-judge");

    [Fact]
    public void The_headline_says_that_other_figures_differ_and_the_end_what_was_not_checked()
    {
        var output = Tool.Succeeds("verify", Page(Sample.Lathe, ">2012<", ">2019<")).Output;
        Assert.Contains("OTHER FIGURES DIFFER", output.Split('\n')[0]);
        Assert.Contains("Not checked: whether the inputs are true", output);
    }

    [Fact]
    public void Each_stated_answer_counts_as_the_conclusion()
    {
        var original = File.ReadAllText(scratch.Report(TwoAnswers, "report.html"));
        var parts = original.Split("class=\"amount\">");
        Assert.True(parts.Length > 2);
        for (var edited = 1; edited < parts.Length; edited++)
        {
            var page = string.Join("class=\"amount\">", parts.Select((part, at) => at == edited ? $"1{part}" : part));
            Refused(scratch.Write("edited.html", page), "conclusion-differs");
        }
    }

    [Theory]
    [InlineData("96000", 0)]
    [InlineData("99000", 1)]
    public void A_workbook_saved_without_results_or_custom_XML_is_judged_by_its_cells(string price, int exit)
    {
        var report = scratch.Report(Sample.Lathe, "report.xlsx");
        Office.Edit(report, "customXml/item1", root => root.Name = root.Name.Namespace + "dropped");
        Office.Edit(report, "worksheets/", sheet =>
        {
            sheet.All("v").Where(value => value.Value == "96000").ToList().ForEach(value => value.Value = price);
            foreach (var cell in sheet.All("f").Select(formula => formula.Parent!).ToList())
            {
                cell.SetAttributeValue("t", null);
                cell.All("v").Remove();
            }
        });
        var run = Tool.Run("verify", report);
        Assert.Equal(exit, run.Exit);
        Assert.Equal(exit == 1, run.Errors.Contains("conclusion-differs"));
    }

    [Fact]
    public void An_answer_in_a_template_is_checked_and_the_firms_own_numbers_are_not()
    {
        File.Copy(Repository.PathOf("examples/templates/firm.docx"), scratch.PathOf("firm.docx"));
        var report = scratch.Report(Sample.Lathe + "report: { template: firm.docx }", "report.docx", "ru");
        Office.Edit(report, "word/document", root =>
        {
            var w = root.Name.Namespace;
            root.Elements()
                .Last()
                .AddFirst(new XElement(w + "p", new XElement(w + "r", new XElement(w + "t", "Полис № 77"))));
        });
        Assert.Equal("follows", (string?)Tool.Json("verify", report)["outcome"]);

        Office.Edit(report, "word/document", root =>
        {
            var mark = root.All("bookmarkStart").First(mark => mark.Of("name")!.Contains("otsenka_value_"));
            mark.ElementsAfterSelf().First().All("t").Single().Value = "94 000 бел. руб.";
        });
        Assert.Contains("94 000", Refused(report, "conclusion-differs").Output);
    }

    [Fact]
    public void A_page_that_is_nested_too_deeply_is_refused() =>
        Refused(Page(Sample.Lathe, "</body>", string.Concat(Enumerable.Repeat("<div>", 50_000))), "report-damaged");

    [Fact]
    public void A_document_that_is_nested_too_deeply_is_refused()
    {
        var report = scratch.Report(Sample.Lathe, "report.docx");
        Office.Edit(report, "word/document", root =>
        {
            var inner = root.Elements().First();
            for (var depth = 0; depth < 500; depth++)
            {
                inner.AddFirst(new XElement(root.Name.Namespace + "customXml"));
                inner = inner.Elements().First();
            }
        });
        Refused(report, "report-damaged");
    }

    private static XElement Amount(XElement body) =>
        body.All("p")
            .Last(paragraph =>
                paragraph.All("pStyle").Any(style => style.Of("val")!.EndsWith("Amount", StringComparison.Ordinal))
            )
            .All("t")
            .Single();

    private static Tool Refused(string report, string code)
    {
        var run = Tool.Run("verify", report);
        Assert.True(run.Exit == 1 && run.Errors.Contains(code), run.Output + run.Errors);
        return run;
    }

    private string Page(string yaml, string old, string edited) =>
        scratch.Write("edited.html", File.ReadAllText(scratch.Report(yaml, "report.html")).Replace(old, edited));
}
