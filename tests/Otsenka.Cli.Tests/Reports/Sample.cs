using System.Text.RegularExpressions;
using System.Xml.Linq;
using Otsenka.Cases;
using Otsenka.Files.Cases;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>Cases for the tests of reports, and the words of a report.</summary>
internal static partial class Sample
{
    /// <summary>96,000 × (1 − 0.45) × (1 − 0.12) = 46,464.</summary>
    public const string Lathe = """
        format: 1
        date: 2024-10-01
        currency: BYN
        subject: { name: Lathe, year: 2012 }
        steps:
          cost:
            method: depreciated-cost
            new-price: { value: 96 000, source: Price list, date: 2024-09-20 }
            physical: { value: 45%, source: Inspection }
            functional: { value: 12%, source: Catalogues }

        """;

    public static string Signed => File.ReadAllText(Repository.PathOf("examples/signed-report.yaml"));

    public static string Forensic => File.ReadAllText(Repository.PathOf("examples/forensic-opinion.yaml"));

    public static Valuation Run(string yaml) => CaseFile.Parse(yaml, "case.yaml").Run();

    /// <summary>Values a case and returns the path of its report.</summary>
    public static string Report(this Scratch scratch, string yaml, string name, string language = "en")
    {
        Tool.Succeeds("value", scratch.Write("case.yaml", yaml), "--lang", language, "--report", scratch.PathOf(name));
        return scratch.PathOf(name);
    }

    /// <summary>An HTML report is also well-formed XML.</summary>
    public static XElement Page(string path) =>
        XElement.Parse(File.ReadAllText(path).Replace("<!DOCTYPE html>", ""), LoadOptions.PreserveWhitespace);

    public static string Words(string path) =>
        Spaces()
            .Replace(
                Path.GetExtension(path) switch
                {
                    ".html" => Page(path).Element("body")!.Value,
                    ".docx" => string.Join(
                        ' ',
                        Office
                            .Elements(path, "word/document", "p")
                            .Select(paragraph => string.Concat(paragraph.All("t").Select(run => run.Value)))
                    ),
                    _ => string.Join(' ', Office.Cells(path).Values.Select(cell => cell.Value)),
                },
                " "
            );

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
