using Otsenka.Files;

namespace Otsenka.Cli.Tests;

public sealed class FileSafetyTests : IDisposable
{
    private const string Offers = "Цена\n100\n110\n120\n";
    private const string Page = "<table><tr><td>Цена<tr><td>100<tr><td>110<tr><td>120</table>";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("offers.csv")]
    [InlineData("sub/../offers.csv")]
    [InlineData("linked/offers.csv")]
    [InlineData("link.csv")]
    public void A_result_never_replaces_a_table_of_the_template(string output)
    {
        scratch.Write("offers.csv", Offers);
        if (output.StartsWith("link", StringComparison.Ordinal))
        {
            Link("linked", ".");
            Link("link.csv", "linked/offers.csv");
        }
        var register = scratch.Write("register.csv", "Модель;Год\nМАЗ;2015\n");
        Refuses("out-over-input", "revalue", register, "--case", Case("offers.csv"), "--out", scratch.PathOf(output));
    }

    [Fact]
    public void A_table_that_only_a_late_row_reads_stops_every_result()
    {
        scratch.Write("offers.csv", Offers);
        var page = scratch.Write("offers.html", Page);
        var register = scratch.Write(
            "register.csv",
            "Модель;Год;Аналоги\nМАЗ;2015;offers.csv\nУрал;2016;offers.html\n"
        );
        var template = Case("=asset.Аналоги");
        var output = scratch.PathOf("out.csv");
        Refuses("report-over-input", "revalue", register, "--case", template, "--out", output, "--report", page);
    }

    [Theory]
    [InlineData("report: { template: firm.docx }")]
    [InlineData("assignment: { photographs: [{ file: firm.docx }] }")]
    public void No_report_is_saved_if_another_would_replace_a_file_of_the_case(string keys)
    {
        scratch.Write("offers.csv", Offers);
        var taken = scratch.Write("firm.docx", "old");
        var first = scratch.PathOf("first.html");
        Refuses("report-over-input", "value", Case("offers.csv", keys), "--report", first, "--report", taken);
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("backtest")]
    public void A_report_never_replaces_the_listings(string command)
    {
        var page = scratch.Write("offers.html", Page);
        Refuses("report-over-input", command, page, "--report", page);
    }

    [Fact]
    public void A_result_that_was_not_announced_is_checked_too()
    {
        var path = scratch.Write("offers.csv", Offers);
        using var ledger = FileLedger.Begin();
        UserFile.ReadAll(path);
        var refusal = Assert.Throws<Wording.RefusalException>(() => UserFile.Save(path, _ => { }));
        Assert.Equal("file-is-input", refusal.Notice.Code);
        Assert.Equal(Offers, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("../other.csv", "", true)]
    [InlineData("FULL", "", true)]
    [InlineData("link.csv", "", true)]
    [InlineData("../client/own.csv", "", false)]
    [InlineData("../other.csv", "report: { embed: false }", false)]
    public void A_file_from_outside_the_folder_is_named_before_it_travels(string file, string keys, bool isNamed)
    {
        Directory.CreateDirectory(scratch.PathOf("client"));
        scratch.Write("client/own.csv", Offers);
        var other = scratch.Write("other.csv", Offers);
        if (file == "link.csv")
            Link("client/link.csv", "../other.csv");
        var path = Case(file.Replace("FULL", other), keys, "client/case.yaml");

        var errors = Tool.Succeeds("value", path, "--report", scratch.PathOf("report.html")).Errors;

        var beforeSaving = errors[..errors.IndexOf("report.html", StringComparison.Ordinal)];
        Assert.Equal(isNamed, beforeSaving.Contains(other));
        Assert.Equal(isNamed, errors.Contains("[file-outside-case]"));
    }

    [Fact]
    public void A_move_is_tried_again_while_the_file_is_held()
    {
        var tries = 0;
        UserFile.Retry(() => _ = ++tries < 4 ? throw new UnauthorizedAccessException() : 0, _ => { });
        Assert.Equal(4, tries);
    }

    [Fact]
    public void A_file_that_stays_held_is_given_up_soon()
    {
        var waited = TimeSpan.Zero;
        Assert.Throws<IOException>(() => UserFile.Retry(() => throw new IOException(), pause => waited += pause));
        Assert.InRange(waited.TotalSeconds, 1, 2);
    }

    private string Case(string file, string keys = "", string name = "case.yaml") =>
        scratch.Write(
            name,
            $"format: 1\ndate: 2024-10-01\ncurrency: USD\n{keys}\n"
                + $"steps: {{ v: {{ method: direct-comparison, comparables: {{ file: '{file}' }} }} }}"
        );

    private void Link(string name, string target)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs an administrator.");
        File.CreateSymbolicLink(scratch.PathOf(name), target);
    }

    private void Refuses(string code, params string[] arguments)
    {
        var before = Contents();
        var run = Tool.Run(arguments);
        Assert.Contains($"[{code}]", run.Errors);
        Assert.Equal(1, run.Exit);
        Assert.Equal(before, Contents());

        Dictionary<string, string> Contents() =>
            Directory.GetFiles(scratch.Folder).ToDictionary(path => path, File.ReadAllText);
    }
}
