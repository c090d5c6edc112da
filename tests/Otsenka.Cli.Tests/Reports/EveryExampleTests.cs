using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Otsenka.Cli.Tests.Reports;

public class EveryExampleTests(Examples examples) : IClassFixture<Examples>
{
    // An input as the case and as the workbook hold it, and what it becomes in both.
    private static readonly (string Yaml, string Old, string New, double From, double To)[] Changes =
    [
        (Sample.Lathe, "45%", "30%", 0.45, 0.3),
        (Sample.Signed, "142 000", "171 000", 142_000, 171_000),
        (Sample.Signed, "condition: 1.08", "condition: 1.17", 1.08, 1.17),
        (Sample.Forensic, "94 600", "80 000", 94_600, 80_000),
        (Sample.Forensic, "2016-04-18", "2016-01-09", 42_478, 42_378),
        (Sample.Lathe.Replace("96 000", "96 000 USD") + "rates: { USD: 3.21 }", "3.21", "3.5", 3.21, 3.5),
    ];

    [Fact]
    public void Every_DOCX_and_XLSX_passes_the_Open_XML_validator() =>
        Assert.Empty(
            examples.All.SelectMany(example =>
                Office.Errors(example.Stem + ".docx").Concat(Office.Errors(example.Stem + ".xlsx"))
            )
        );

    [Fact]
    public void Every_page_is_well_formed_and_shows_no_placeholder_or_broken_number() =>
        Assert.All(examples.All, example =>
            Assert.DoesNotMatch(
                @"NaN|Infinity|\{\d[|}]|Otsenka\.[A-Z]|System\.[A-Z]",
                Sample.Words(example.Stem + ".html")
            )
        );

    [Fact]
    public void Tables_are_numbered_without_gaps_and_an_approach_has_one_heading() =>
        Assert.All(examples.All, example =>
        {
            var page = File.ReadAllText(example.Stem + ".html");
            var numbers = Regex
                .Matches(page, @"<caption>(?:Table|Таблица)\s(\d+)")
                .Select(caption => caption.Groups[1].Value)
                .Distinct()
                .ToList();
            Assert.NotEmpty(numbers);
            Assert.Equal(Enumerable.Range(1, numbers.Count).Select(number => $"{number}"), numbers);
            Assert.Distinct(
                Regex.Matches(page, @"(\w+ (?:approach|подход))</h2>").Select(heading => heading.Groups[1].Value)
            );
        });

    [Fact]
    public void Every_page_verifies_line_for_line() =>
        Assert.All(examples.All, example =>
            Assert.Contains("Every other line", Tool.Succeeds("verify", example.Stem + ".html").Output)
        );

    [Fact]
    public void LibreOffice_recalculates_every_workbook_and_follows_a_changed_input()
    {
        Needs.Program("soffice", "libreoffice");
        using var scratch = new Scratch();
        var expected = examples
            .All.Select(example => (Original: example.Stem + ".xlsx", example.Value, IsChanged: false))
            .Concat(Changes.Select((change, index) => Changed(scratch, change, $"changed{index}.xlsx")))
            .ToList();
        var (blank, saved) = (Directory.CreateDirectory(scratch.PathOf("blank")).FullName, scratch.PathOf("saved"));
        foreach (var (original, _, _) in expected)
        {
            // With no cached values, LibreOffice has only the formulas to go by.
            File.Copy(original, Path.Combine(blank, Path.GetFileName(original)));
            Office.Edit(Path.Combine(blank, Path.GetFileName(original)), "worksheets/", sheet =>
                sheet.All("f").SelectMany(formula => formula.ElementsAfterSelf()).Remove()
            );
        }

        Office.Resave(Directory.GetFiles(blank), "xlsx", saved);

        Assert.All(expected, workbook =>
        {
            var path = Path.Combine(saved, Path.GetFileName(workbook.Original));
            Assert.True(
                Near(workbook.Value, Office.Conclusion(path).Number()),
                $"{path}: {Office.Conclusion(path)} is not {workbook.Value}"
            );
            var recalculated = Office.Cells(path);
            Assert.Empty(
                from cell in Office.Cells(workbook.Original)
                where
                    !workbook.IsChanged
                    && cell.Value.Number() is { } cached
                    && !Near(cached, recalculated[cell.Key].Number())
                select $"{path} {cell.Key}: {cell.Value} became {recalculated[cell.Key]}"
            );
        });
    }

    private static bool Near(double expected, double? actual) =>
        Math.Abs(expected - actual ?? double.NaN) <= 1e-9 * Math.Max(1, Math.Abs(expected));

    private static (string Original, double Value, bool IsChanged) Changed(
        Scratch scratch,
        (string Yaml, string Old, string New, double From, double To) change,
        string name
    )
    {
        var (path, value) = (
            scratch.Report(change.Yaml, name),
            Sample.Run(change.Yaml.Replace(change.Old, change.New)).Conclusion.Value
        );
        Assert.NotEqual(Office.Conclusion(path).Number(), value);
        Office.Edit(path, "worksheets/", sheet =>
        {
            foreach (var cell in sheet.All("c").Where(cell => Near(change.From, cell.Number()) && !cell.All("f").Any()))
                cell.All("v").Single().Value = change.To.ToString(CultureInfo.InvariantCulture);
        });
        return (path, value, true);
    }
}
