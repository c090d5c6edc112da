using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace Otsenka.Cli.Tests.Reports;

public sealed class TemplateTests : IDisposable
{
    private const string Prefixes = """
        xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
         xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        """;

    private const string Lathe = Sample.Lathe + "report: { template: firm.docx }\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Placeholders_are_filled_in_the_body_tables_header_and_footer_however_they_are_split()
    {
        WriteTemplate(
            Paragraph("On {", "{da", "te}} the {{subject.name}} of {{ Subject.Year }", "} is worth {{value}}.")
                + $"<w:tbl><w:tblPr/><w:tblGrid><w:gridCol/></w:tblGrid><w:tr><w:tc>{Paragraph("Cost: {{step.", "cost}}")}</w:tc></w:tr></w:tbl>"
                + Paragraph("{{value-in-words}}")
                + Paragraph("For {{assignment.client}}"),
            header: Paragraph("No. {{assignment", ".number}}"),
            footer: Paragraph("{{date}}")
        );

        var report = Report(Lathe + """assignment: { number: 7-A, client: "A & B <{{value}}>" }""");

        Assert.Equal(
            [
                "On 2024-10-01 the Lathe of 2012 is worth 46,464 BYN.",
                "Cost: 46,464 BYN",
                "Forty-six thousand four hundred sixty-four Belarusian roubles",
                "For A & B <{{value}}>",
            ],
            Lines(report).Skip(1)
        );
        Assert.Contains("No. 7-A", Lines(report, "header"));
        Assert.Equal(["2024-10-01"], Lines(report, "footer"));
    }

    [Fact]
    public void A_list_gives_a_paragraph_for_each_item()
    {
        WriteTemplate(Paragraph("{{assignment.assumptions}}") + Paragraph("End"));
        var report = Report(Lathe + "assignment: { assumptions: [No liens, No hidden faults] }");
        Assert.Equal(["No liens", "No hidden faults", "End"], Lines(report).Skip(1));
    }

    [Theory]
    [InlineData("{{assignment.clent}}", "placeholder-unknown", "{{assignment.clent}}")]
    [InlineData("{{section.calcuation}}", "placeholder-unknown", "{{section.calcuation}}")]
    [InlineData("{{vlaue}}", "placeholder-unknown", "{{vlaue}}")]
    [InlineData("{{date}", "placeholder-unpaired", "{{date}")]
    [InlineData("{date}}", "placeholder-unpaired", "{date}}")]
    [InlineData("See {{section.object}}", "placeholder-misplaced", "See {{section.object}}")]
    [InlineData("{{assignment.client}}", "placeholder-empty", "__________")]
    [InlineData("{{step.price}}", "placeholder-not-in-case", "__________")]
    [InlineData("{{section.appendices}}", "sections-empty", "46,464 BYN")]
    public void A_placeholder_that_is_not_filled_is_named(string typed, string code, string lastLine)
    {
        WriteTemplate(Paragraph("{{value}}") + Paragraph(typed));

        var warnings = Tool.Json("value", scratch.Write("case.yaml", Lathe), "--report", scratch.PathOf("report.docx"))[
            "warnings"
        ]!.AsArray();

        var warning = Assert.Single(warnings, each => (string?)each!["code"] == code);
        Assert.Contains(typed.Replace("See ", ""), (string?)warning!["message"]);
        Assert.Equal(lastLine, Lines(scratch.PathOf("report.docx"))[^1]);
    }

    [Fact]
    public void The_memo_names_the_sections_that_a_template_leaves_out()
    {
        WriteTemplate(Paragraph("{{section.object}}"));

        Tool.Succeeds("value", scratch.Write("case.yaml", Signed), "--memo", scratch.PathOf("memo.txt"));

        var memo = File.ReadAllText(scratch.PathOf("memo.txt"));
        Assert.Contains("template-lacks-calculation", memo);
        Assert.Contains("template-lacks-conclusion", memo);
        Assert.Contains("{{section.assumptions}}", memo);
        Assert.DoesNotContain("{{section.object}}", memo);
    }

    [Fact]
    public void The_firms_headings_and_captions_count_together_with_the_reports()
    {
        WriteTemplate(
            Paragraph("{{section.contents}}")
                + """<w:p><w:pPr><w:pStyle w:val="1"/></w:pPr><w:r><w:t>The firm</w:t></w:r></w:p>"""
                + Caption
                + Paragraph("{{section.calculation}}")
                + Caption
        );

        var report = Report(Signed);

        var lines = Lines(report);
        Assert.Equal(["1. The firm", "2. Cost approach"], lines.SkipWhile(line => line != "Contents").Skip(1).Take(2));
        var numbers = lines
            .Select(line => Regex.Match(line, @"^Table (\d+)"))
            .Where(match => match.Success)
            .Select(match => match.Groups[1].Value)
            .ToList();
        Assert.True(numbers.Count > 3);
        Assert.Equal(Enumerable.Range(1, numbers.Count).Select(number => $"{number}"), numbers);
    }

    [Fact]
    public void The_contents_agree_with_the_numbers_that_LibreOffice_gives_the_headings()
    {
        Tool.Succeeds("template", "--out", scratch.PathOf("firm.docx"));
        var report = Report(Signed, "ru");
        var entries = Office
            .Elements(report, "word/document", "hyperlink")
            .Where(link => link.Of("anchor") is not null)
            .Select(link => link.All("t").First().Value)
            .ToList();

        Office.Resave([report], "txt:Text (encoded):UTF8", scratch.PathOf("saved"));

        var lines = File.ReadAllLines(scratch.PathOf("saved/report.txt")).Select(line => line.Trim()).ToList();
        Assert.Contains("Приложение 1. Задание на оценку", entries);
        Assert.All(entries, entry => Assert.Contains(entry, lines));
    }

    [Fact]
    public void The_starting_template_is_the_shipped_one_and_has_a_place_for_every_part()
    {
        var template = scratch.PathOf("firm.docx");
        Tool.Succeeds("template", "--out", template);

        Assert.Empty(Office.Errors(template));
        Assert.Equal(Content(Repository.PathOf("examples/templates/firm.docx")), Content(template));
        Assert.Equal(Content(Repository.PathOf("examples/complete/truck-pledge/firm.docx")), Content(template));
        var run = Tool.Succeeds("value", scratch.Write("case.yaml", Signed), "--report", scratch.PathOf("report.docx"));
        Assert.DoesNotMatch("template-lacks|placeholder-(?!empty)", run.Errors);
        Assert.Contains("[template-exists]", Tool.Run("template", "--out", template).Errors);

        // The ids of relationships are random.
        static IEnumerable<string> Content(string path) =>
            Office
                .Parts(path, "word/")
                .OrderBy(part => part.Key)
                .Select(part => Regex.Replace($"{part.Value}", "r:id=\"\\w+\"", ""));
    }

    [Fact]
    public void A_template_that_a_word_processor_saved_gives_a_report_that_verifies()
    {
        var starter = Repository.PathOf("examples/templates/firm.docx");
        Office.Resave([starter], "docx", scratch.Folder);

        var report = scratch.Report(Signed, "report.docx", "ru");

        // LibreOffice's own markup is not all valid, and stays as it is.
        Assert.Equal(Office.Errors(scratch.PathOf("firm.docx")).Count, Office.Errors(report).Count);
        Assert.DoesNotContain("{{", Sample.Words(report));
        Tool.Succeeds("verify", report);
    }

    [Fact]
    public void An_opinion_is_written_in_a_template()
    {
        string[] names = ["preamble", "questions", "calculation", "conclusion"];
        WriteTemplate(string.Concat(names.Select(name => Paragraph("{{section." + name + "}}"))));

        var report = Report(
            Regex.Replace(
                Sample.Forensic,
                "(?m)^report:.*\n(  .*\n)*",
                "report: { form: forensic, template: firm.docx }\n"
            )
        );

        Assert.True(Office.Elements(report, "word/document", "pStyle").Count(style => style.Of("val") == "1") >= 4);
        Assert.DoesNotContain("{{", Sample.Words(report));
    }

    [Fact]
    public void A_Word_template_file_gives_a_plain_document()
    {
        WriteTemplate(Paragraph("{{value}}"), type: WordprocessingDocumentType.Template);
        using var report = WordprocessingDocument.Open(Report(Lathe), isEditable: false);
        Assert.Equal(WordprocessingDocumentType.Document, report.DocumentType);
    }

    private static string Signed =>
        Regex.Replace(
            Sample.Signed,
            "(?m)^report:.*\n(  .*\n)*",
            "report: { template: firm.docx, append-assignment: true }\n"
        );

    private static string Caption =>
        """
            <w:p><w:r><w:t xml:space="preserve">Table </w:t></w:r>
            <w:fldSimple w:instr=" SEQ Table \* ARABIC "><w:r><w:t>9</w:t></w:r></w:fldSimple></w:p>
            """;

    private static string Paragraph(params string[] runs) =>
        $"<w:p>{string.Concat(runs.Select(run => $"<w:r><w:t xml:space=\"preserve\">{new XText(run)}</w:t></w:r>"))}</w:p>";

    private static List<string> Lines(string path, string part = "word/document") =>
        [
            .. Office
                .Elements(path, part, "p")
                .Select(paragraph => string.Concat(paragraph.All("t").Select(text => text.Value)))
                .Select(line => line.Replace('\u00A0', ' ').Trim()),
        ];

    /// <summary>A report that has passed the Open XML validator.</summary>
    private string Report(string yaml, string language = "en")
    {
        var report = scratch.Report(yaml, "report.docx", language);
        Assert.Empty(Office.Errors(report));
        return report;
    }

    // As Word in Russian saves it, with a first heading called "1" that is numbered by its style.
    private void WriteTemplate(
        string body,
        string header = "<w:p/>",
        string footer = "<w:p/>",
        WordprocessingDocumentType type = WordprocessingDocumentType.Document
    )
    {
        using var package = WordprocessingDocument.Create(scratch.PathOf("firm.docx"), type);
        var main = package.AddMainDocumentPart();
        main.AddNewPart<HeaderPart>("top").Header = new($"<w:hdr {Prefixes}>{header}</w:hdr>");
        main.AddNewPart<FooterPart>("bottom").Footer = new($"<w:ftr {Prefixes}>{footer}</w:ftr>");
        main.AddNewPart<NumberingDefinitionsPart>().Numbering = new(
            $"""
            <w:numbering {Prefixes}><w:abstractNum w:abstractNumId="0">
            <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
            </w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>
            """
        );
        main.AddNewPart<StyleDefinitionsPart>().Styles = new(
            $"""
            <w:styles {Prefixes}><w:style w:type="paragraph" w:styleId="1"><w:name w:val="heading 1"/>
            <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style></w:styles>
            """
        );
        main.Document = new(
            $"""
            <w:document {Prefixes}><w:body>{body}<w:sectPr><w:headerReference w:type="default" r:id="top"/>
            <w:footerReference w:type="default" r:id="bottom"/></w:sectPr></w:body></w:document>
            """
        );
    }
}
