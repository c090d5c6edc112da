using System.Reflection;
using System.Runtime.Loader;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace Otsenka.Cli.Tests.Reports;

public sealed class ValuationReportTests : IDisposable
{
    // A grey PNG of 1 by 1, and the headers of a JPEG of 40 by 30 that a phone held upright would write.
    private static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg=="
    );
    private static readonly byte[] Jpeg = Convert.FromHexString(
        "FFD8"
            + "FFE10022457869660000"
            + "4D4D002A00000008"
            + "0001"
            + "011200030000000100060000"
            + "00000000"
            + "FFC0000B08001E002801011100"
            + "FFD9"
    );

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_page_opens_with_the_conclusion_shows_each_formula_and_needs_nothing_else()
    {
        var page = Sample.Page(scratch.Report(Sample.Lathe, "report.html"));

        Assert.Equal("46,464\u00A0BYN", page.All("main").Single().Elements("p").ElementAt(1).Value);
        Assert.Contains(
            "V=P×(1−K)=96,000×(1−51.6%)=46,464\u00A0BYN",
            page.All("math").Select(formula => formula.Value)
        );
        Assert.Contains("Price list, 2024-09-20", page.All("td").Select(cell => cell.Value));
        Assert.Contains(page.All("li"), work => work.Value.StartsWith("Kovalev", StringComparison.Ordinal));
        Assert.All(page.Descendants().Attributes().Where(link => link.Name.LocalName is "src" or "href"), link =>
            Assert.Matches("^(#|data:)", link.Value)
        );
        Assert.DoesNotContain(scratch.Folder, page.ToString());
    }

    [Fact]
    public void An_approach_keeps_its_section_when_another_borrows_a_figure_from_it()
    {
        var page = Sample.Page(
            scratch.Report(File.ReadAllText(Repository.PathOf("examples/aircraft.yaml")), "report.html")
        );

        Assert.Contains(page.All("h2"), heading => heading.Value.EndsWith(". Cost approach", StringComparison.Ordinal));
        Assert.Contains(page.All("h3"), heading =>
            heading.Value.EndsWith(".1. Aircraft by comparison of sales", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Word_and_HTML_have_the_same_parts_in_the_order_of_a_report()
    {
        var report = scratch.Report(Sample.Signed, "report.docx");
        var headings = Sample
            .Page(scratch.Report(Sample.Signed, "report.html"))
            .All("main")
            .Elements("h2")
            .Select(heading => heading.Value)
            .ToList();

        Assert.Equal(
            [
                "Summary",
                "1. Assignment",
                "2. The asset",
                "3. Assumptions",
                "4. The market",
                "5. Choice of approaches",
                "6. Cost approach",
                "7. Comparison approach",
                "8. Reconciliation",
                "9. Accuracy",
                "10. Conclusion",
                "11. Terms and definitions",
                "12. Sources",
                "13. Literature",
            ],
            headings.Take(14).Select(heading => heading.StartsWith('8') ? heading[..17] : heading)
        );

        // Word numbers its headings by itself, so only the contents hold the numbers as text.
        Assert.Equal(headings, InStyle("TOC1"));
        Assert.Equal(headings.Select(heading => heading.Split(". ", 2)[^1]), InStyle("Heading1"));

        IEnumerable<string> InStyle(string style) =>
            Office
                .Elements(report, "word/document", "p")
                .Where(paragraph => paragraph.All("pStyle").Single().Of("val") == style)
                .Select(paragraph => paragraph.All("t").First().Value);
    }

    [Fact]
    public void Word_gets_native_equations_and_charts_repeating_headers_and_page_numbers()
    {
        var report = scratch.Report(Sample.Signed, "report.docx");
        var body = Office.Parts(report, "word/document").Values.Single();

        Assert.Contains(body.All("oMath"), equation => equation.All("f").Any());
        Assert.Contains(body.All("instrText"), field => field.Value.StartsWith(" TOC", StringComparison.Ordinal));
        Assert.Equal(body.All("pStyle").Count(style => style.Of("val") == "Caption"), body.All("tblHeader").Count());
        Assert.NotEmpty(Office.Elements(report, "charts/", "externalData"));
        Assert.Equal(" PAGE ", Office.Elements(report, "footer", "fldSimple").Single().Of("instr"));
    }

    [Fact]
    public void The_forensic_form_is_question_examination_and_answer()
    {
        var page = Sample.Page(scratch.Report(Sample.Forensic, "opinion.html", "ru"));
        Assert.Equal("Заключение эксперта № 21/348", page.All("h1").Single().Value);
        Assert.Equal(
            ["1. Вопрос, поставленный перед экспертом", "2. Исследование", "3. Вывод"],
            page.All("h2").Select(heading => heading.Value).Where(heading => char.IsDigit(heading[0]))
        );
    }

    [Fact]
    public void A_workbook_marks_inputs_and_solver_results_and_computes_the_rest()
    {
        var withStatistics = Sample.Signed.Replace("profile: general", "profile: general, statistics: yes");
        var report = scratch.Report(withStatistics, "report.xlsx");
        var styles = Office.Parts(report, "styles").Values.Single();
        var cells = Office.Cells(report).Values.Where(cell => cell.Number() is not null).ToList();

        Assert.Equal("FFFFF7CC", Fill(cells.Single(cell => cell.Number() == 142_000 && !cell.All("f").Any())));

        // Student's t for 4 degrees of freedom at 95%.
        Assert.Equal("FFE2E2E2", Fill(cells.Single(cell => Math.Abs(cell.Number()!.Value - 2.7764) < 1e-4)));
        Assert.Contains(cells, cell =>
            cell.All("f").Any(formula => formula.Value.StartsWith("AVERAGE(", StringComparison.Ordinal))
        );
        Assert.Single(Office.Conclusion(report).All("f"));

        string? Fill(XElement cell) =>
            At("fills", At("cellXfs", cell.Of("s")).Of("fillId")).All("fgColor").SingleOrDefault()?.Of("rgb");
        XElement At(string list, string? index) =>
            styles.All(list).Elements().ElementAt(System.Xml.XmlConvert.ToInt32(index!));
    }

    [Theory]
    [InlineData("html")]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void Hostile_text_stays_text(string format)
    {
        const string Hostile = """<script>alert(1)</script>]]>&amp; _x0041_ {0}""";
        var report = scratch.Report(
            $$"""
            format: 1
            title: "=cmd|' /C calc'!A0"
            date: 2024-10-01
            currency: BYN
            subject: { name: "{{Hostile}}", "@SUM(A1)": "+1\x01\e\uFFFF\u202E\t\"2" }
            assignment: { appraiser: "{{Hostile}}", number: "</title></style>", assumptions: ["-2+3"] }
            steps:
              market:
                method: direct-comparison
                caption: "'[a]:*?/\\' {{Hostile}}"
                comparables:
                  - { name: "=HYPERLINK(1)", price: 900, source: "{{Hostile}}", factors: { "<b>": 0.9 } }
                  - { name: "\"><script>", price: 1000 }
                  - { price: 1100 }
            """,
            $"report.{format}"
        );

        Assert.All(
            ["<script>alert(1)</script>]]>&amp;", "=cmd|' /C calc'!A0", "@SUM(A1)", "+1 \"2", "=HYPERLINK(1)"],
            text => Assert.Contains(text, Sample.Words(report))
        );
        Assert.Empty(
            format == "html" ? Sample.Page(report).All("script").Select(script => script.Value) : Office.Errors(report)
        );
        if (format == "xlsx")
            Assert.All(Office.Elements(report, "worksheets/", "f"), formula =>
                Assert.DoesNotMatch(@"cmd|HYPERLINK|SUM\(A1\)|-2\+3", formula.Value)
            );
        Tool.Succeeds("verify", report);
    }

    [Fact]
    public void Photographs_go_inside_the_report_the_right_way_up()
    {
        scratch.Write("plate.png", Png);
        scratch.Write("front.jpg", Jpeg);
        var yaml =
            Sample.Lathe + "assignment: { photographs: [{ file: plate.png, caption: Plate 7 }, { file: front.jpg }] }";
        var word = scratch.Report(yaml, "report.docx");

        Assert.Empty(Office.Errors(word));
        Assert.Equal(["0", "5400000"], Office.Elements(word, "word/document", "xfrm").Select(frame => frame.Of("rot")));
        Assert.Equal(
            "Photograph 1. Plate 7",
            Sample.Page(scratch.Report(yaml, "report.html")).All("img").First().Of("alt")
        );
        Assert.Contains("Every other line", Tool.Succeeds("verify", word).Output);
    }

    [Fact]
    public void A_firm_template_supplies_styles_and_header_and_none_of_its_text()
    {
        WriteTemplate(scratch.PathOf("firm.docx"));
        var report = scratch.Report(Sample.Lathe + "report: { template: firm.docx }", "report.docx");

        Assert.Empty(Office.Errors(report));
        Assert.Equal("The firmDRAFT", Office.Parts(report, "header").Values.Single().Value);
        Assert.Contains("1", Office.Elements(report, "word/document", "pStyle").Select(style => style.Of("val")));
        Assert.Equal("12240", Office.Elements(report, "word/document", "pgSz").Single().Of("w"));
        Assert.Single(Office.Elements(report, "footer", "fldSimple"));
        Assert.DoesNotContain("another client", Sample.Words(report));
    }

    [Theory]
    [InlineData("report: { template: notes.txt }", "report.docx", "bad-template")]
    [InlineData("assignment: { photographs: [{ file: notes.txt }] }", "report.docx", "bad-photograph")]
    [InlineData("assignment: { photographs: [{ file: lost.jpg }] }", "report.html", "file-missing")]
    [InlineData("report: { template: report.docx }", "report.docx", "report-over-input")]
    [InlineData("", "report.pdf", "unknown-report-format")]
    public void A_report_that_cannot_be_made_is_refused_and_the_old_file_stays(string keys, string name, string code)
    {
        scratch.Write("notes.txt", "Not a picture or a document.");
        var run = Tool.Run(
            "value",
            scratch.Write("case.yaml", Sample.Lathe + keys),
            "--report",
            scratch.Write(name, "old")
        );

        Assert.Equal(1, run.Exit);
        Assert.Contains($"[{code}]", run.Errors);
        Assert.Equal("old", File.ReadAllText(scratch.PathOf(name)));
    }

    [Theory]
    [InlineData("html", false)]
    [InlineData("docx", true)]
    public void Only_an_office_format_loads_the_Open_XML_library(string format, bool loads)
    {
        var context = new FreshProgram();
        var run = context
            .LoadFromAssemblyName(new("otsenka"))
            .GetType(typeof(CommandLine).FullName!)!
            .GetMethod(nameof(CommandLine.Run))!;
        string[] arguments =
        [
            "value",
            scratch.Write("case.yaml", Sample.Signed),
            "--report",
            scratch.PathOf($"report.{format}"),
        ];

        Assert.Equal(0, run.Invoke(null, [arguments, TextWriter.Null, TextWriter.Null, 0]));
        Assert.Equal(loads, context.Assemblies.Any(assembly => assembly.FullName!.Contains("OpenXml")));
    }

    [Fact]
    public void A_generated_report_serves_as_a_template()
    {
        scratch.Report(Sample.Signed, "firm.docx");
        Assert.Empty(Office.Errors(scratch.Report(Sample.Lathe + "report: { template: firm.docx }", "report.docx")));
    }

    // As Word in Russian saves it, where styles have ids such as "a" and "1".
    private static void WriteTemplate(string path)
    {
        const string Prefixes = """
            xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
             xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
            """;
        using var package = WordprocessingDocument.Create(path, WordprocessingDocumentType.Document);
        var main = package.AddMainDocumentPart();
        main.AddNewPart<HeaderPart>("top").Header = new(
            $"<w:hdr {Prefixes}><w:p><w:r><w:t>The firm</w:t></w:r></w:p></w:hdr>"
        );
        main.AddNewPart<StyleDefinitionsPart>().Styles = new(
            $"""
            <w:styles {Prefixes}><w:style w:type="paragraph" w:default="1" w:styleId="a"><w:name w:val="Normal"/></w:style>
            <w:style w:type="paragraph" w:styleId="1"><w:name w:val="heading 1"/><w:basedOn w:val="a"/></w:style></w:styles>
            """
        );
        main.Document = new(
            $"""
            <w:document {Prefixes}><w:body><w:p><w:r><w:t>A report for another client</w:t></w:r></w:p>
            <w:sectPr><w:headerReference w:type="default" r:id="top"/><w:pgSz w:w="12240" w:h="15840"/></w:sectPr></w:body></w:document>
            """
        );
    }

    // Loads the program anew, as a process of its own would.
    private sealed class FreshProgram : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            Path.Combine(AppContext.BaseDirectory, name.Name + ".dll") is var path && File.Exists(path)
                ? LoadFromAssemblyPath(path)
                : null;
    }
}
