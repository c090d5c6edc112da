using System.IO.Compression;
using System.Text.RegularExpressions;
using Otsenka.Cases;

namespace Otsenka.Cli.Tests.Reports;

public sealed class VerifyTests : IDisposable
{
    private const string FromTable = """
        format: 1
        date: 2024-10-01
        currency: USD
        steps:
          market: { method: direct-comparison, comparables: { file: ../offers.csv } }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("html")]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void A_report_verifies_without_its_files_and_gives_back_a_case_that_runs(string format)
    {
        var (table, report) = (
            scratch.Write("offers.csv", "price\n900\n1000\n1100\n"),
            scratch.PathOf($"report.{format}")
        );
        Directory.CreateDirectory(scratch.PathOf("cases"));
        Assert.Contains(
            "whole of offers.csv",
            Tool.Succeeds("value", scratch.Write("cases/car.yaml", FromTable), "--report", report).Errors
        );
        File.Delete(table);

        var json = Tool.Json("verify", report, "--extract", scratch.PathOf("out"));

        Assert.True((bool)json["follows"]!);
        Assert.Empty(json["added"]!.AsArray());
        Assert.Equal(1000, (double)Tool.Json("value", scratch.PathOf("out/case.yaml"))["value"]!);
        Assert.Contains("extract-over-file", Tool.Run("verify", report, "--extract", scratch.PathOf("out")).Errors);
    }

    [Theory]
    [InlineData("46,464", "56,464", 1)]
    [InlineData("Forty-six", "Fifty-six", 1)]
    [InlineData("<mn>46,464", "<mn>56,464", 1)]
    [InlineData("value as of 2024", "value as of 2023", 1)]
    [InlineData("class=\"amount\"", "class=\"body\"", 2)]
    public void An_edited_conclusion_is_caught_in_a_page(string old, string edited, int times)
    {
        var report = scratch.Report(Sample.Lathe, "report.html");
        File.WriteAllText(report, new Regex(Regex.Escape(old)).Replace(File.ReadAllText(report), edited, times));
        Fails(report);
    }

    [Fact]
    public void An_edited_conclusion_is_caught_in_Word()
    {
        var report = scratch.Report(Sample.Lathe, "report.docx", "ru");
        Office.Edit(report, "word/document", body =>
            body.All("t").Last(run => run.Value.StartsWith("46\u00A0464", StringComparison.Ordinal)).Value =
                "50 000 BYN"
        );
        Assert.Contains("50 000 BYN", Fails(report).Output);
    }

    [Theory]
    [InlineData("v", "96000", "99000")]
    [InlineData("v", "46464", "50000")]
    [InlineData("f", "*(1-", "*1.1*(1-")]
    public void An_edited_input_result_or_formula_is_caught_in_a_workbook(string element, string old, string edited)
    {
        var report = scratch.Report(Sample.Lathe, "report.xlsx");
        Office.Edit(report, "worksheets/", sheet =>
            sheet.All(element).ToList().ForEach(part => part.Value = part.Value.Replace(old, edited))
        );
        Fails(report);
    }

    [Fact]
    public void Another_edited_number_is_pointed_out_and_reworded_prose_is_not()
    {
        var report = scratch.Report(Sample.Lathe, "report.html");
        File.WriteAllText(
            report,
            File.ReadAllText(report).Replace(">2012<", ">2019<").Replace("No inspection is recorded", "It was not seen")
        );
        Assert.Equal("Year of make 2019", (string?)Assert.Single(Tool.Json("verify", report)["added"]!.AsArray()));
    }

    [Theory]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void A_report_that_LibreOffice_saved_again_still_verifies(string format)
    {
        Office.Resave([scratch.Report(Sample.Signed, $"report.{format}", "ru")], format, scratch.PathOf("saved"));
        var run = Tool.Run("verify", scratch.PathOf($"saved/report.{format}"));
        Assert.True(run.Exit == 0 && run.Output.Contains("Every other line"), run.Output + run.Errors);
    }

    [Theory]
    [InlineData("html")]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void With_embedding_off_nothing_travels(string format) =>
        Assert.Contains(
            "no-case-inside",
            Tool.Run("verify", scratch.Report(Sample.Lathe + "report: { embed: false }", $"report.{format}")).Errors
        );

    [Fact]
    public void A_cut_file_is_refused_as_damaged() =>
        Assert.Contains(
            "report-damaged",
            Tool.Run(
                "verify",
                scratch.Write("cut.docx", File.ReadAllBytes(scratch.Report(Sample.Lathe, "report.docx"))[..3000])
            ).Errors
        );

    [Fact]
    public void An_archive_that_climbs_out_of_its_folder_is_not_extracted()
    {
        var run = Tool.Run(
            "verify",
            Carrying(("case.yaml", Sample.Lathe), ("../escaped.txt", "")),
            "--extract",
            scratch.PathOf("out")
        );
        Assert.Contains("report-damaged", run.Errors);
        Assert.False(File.Exists(scratch.PathOf("escaped.txt")));
    }

    [Fact]
    public void The_case_inside_cannot_read_the_files_of_whoever_verifies_it()
    {
        var table = scratch.Write("offers.csv", "price\n900\n1000\n1100\n");
        Assert.Contains(
            "table-not-embedded",
            Tool.Run("verify", Carrying(("case.yaml", FromTable.Replace("../offers.csv", $"'{table}'")))).Errors
        );
    }

    [Theory]
    [InlineData("96 000", 0)]
    [InlineData("97 000", 1)]
    public void A_report_of_another_version_is_judged_by_its_conclusion(string price, int exit)
    {
        var run = Tool.Run("verify", Carrying(("case.yaml", Sample.Lathe.Replace("96 000", price))));
        Assert.Equal(exit, run.Exit);
        Assert.Contains("Another version", run.Output);
    }

    [Fact]
    public void A_report_whose_method_has_changed_accuses_no_one()
    {
        var yaml = Catalogue.All.Single(entry => entry.Id == "market-model").Example;
        var written = File.ReadAllText(scratch.Report(yaml, "model.html"));
        var earlier = Regex.Replace(written, "(?<=class=\"amount\">)[^<]+", "40,000 USD");
        earlier = Regex.Replace(earlier, "(?<=class=\"words\">)[^<]+", "Forty thousand US dollars");

        // An earlier version printed its own value in every table too.
        earlier = Regex.Replace(earlier, "<(table|math)\\b.*?</\\1>", "", RegexOptions.Singleline);
        var run = Tool.Run("verify", Replacing(earlier, ("case.yaml", yaml)));

        Assert.Equal(1, run.Exit);
        Assert.Matches(
            @"0\.0\.1.*0\.2\.0.*market-model.*40,000 USD.*now gives [\d,]+ USD.*method-changed",
            run.Errors.ReplaceLineEndings(" ").Replace('\u00A0', ' ')
        );
    }

    // Version 0.1.0 found 45 000 × (1 − 0.3) just short of 31 500, and rounded it down.
    [Theory, InlineData(45_000, "method-changed"), InlineData(45_100, "conclusion-differs")]
    public void An_earlier_report_that_rounded_a_half_down_accuses_no_one(int newPrice, string code)
    {
        var yaml = $$"""
            format: 1
            date: 2020-01-01
            currency: USD
            round-to: 1000
            steps:
              v: { method: depreciated-cost, new-price: {{newPrice}}, physical: 30%, functional: 0, external: 0 }
            """;
        var earlier = File.ReadAllText(scratch.Report(yaml, "half.html"))
            .Replace("32,000", "31,000")
            .Replace("Thirty-two", "Thirty-one")
            .Replace("thirty-two", "thirty-one");

        Assert.Contains($"[{code}]", Tool.Run("verify", Replacing(earlier, ("case.yaml", yaml))).Errors);
    }

    private static Tool Fails(string report)
    {
        var run = Tool.Run("verify", report);
        Assert.Equal(1, run.Exit);
        Assert.Contains("conclusion-differs", run.Errors);
        return run;
    }

    // The lathe's report with another archive inside it.
    private string Carrying(params (string Name, string Text)[] files) =>
        Replacing(File.ReadAllText(scratch.Report(Sample.Lathe, "report.html")), files);

    private string Replacing(string report, params (string Name, string Text)[] files)
    {
        using var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files.Append(("otsenka.txt", "0.0.1 English")))
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }
        var page = report.Split("zip;base64,");
        return scratch.Write(
            "report.html",
            $"{page[0]}zip;base64,{Convert.ToBase64String(archive.ToArray())}{page[1][page[1].IndexOf('"')..]}"
        );
    }
}
