namespace Otsenka.Cli.Tests.Reports;

public sealed class CompleteExampleTests : IDisposable
{
    private const string Pledge = """
        format: 1
        date: 2026-06-30
        currency: RUB
        round-to: 1000
        assignment: { kind-of-value: market }
        report: { also-state: [=forced], round-all: yes }
        conclusion: market
        steps:
          market: { method: depreciated-cost, new-price: 1 234 567, physical: 40%, functional: 0, external: 0 }
          forced: { method: liquidation-discount, market-value: =market, sale: forced, discount: 25% }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("truck-pledge", 4)]
    [InlineData("lathe", 4)]
    [InlineData("accident", 5)]
    public void A_complete_example_is_no_draft_is_valid_and_verifies(string name, int screenshots)
    {
        var path = Repository.PathOf($"examples/complete/{name}/case.yaml");
        string[] reports =
        [
            scratch.PathOf("report.docx"),
            scratch.PathOf("report.xlsx"),
            scratch.PathOf("report.html"),
        ];

        var run = Tool.Succeeds([
            "value",
            path,
            "--lang",
            "ru",
            .. reports.SelectMany(report => new[] { "--report", report }),
        ]);

        Assert.DoesNotContain("Предупреждение", run.Errors);
        Assert.Empty(Office.Errors(reports[0]).Concat(Office.Errors(reports[1])));
        var words = Sample.Words(reports[0]);
        Assert.DoesNotMatch(@"ПРОЕКТ|\{\{", words);
        Assert.Contains($"Снимок {screenshots}. ", words);
        Assert.DoesNotContain(".png", words);
        Assert.All(reports, report => Tool.Succeeds("verify", report));
    }

    // 1 234 567 × 0.6 = 740 740.2, and × 0.75 = 555 555.15.
    [Fact]
    public void A_pledge_concludes_with_its_market_value_and_states_the_liquidation_value_rounded()
    {
        var valuation = Sample.Run(Pledge);
        var words = Sample.Words(scratch.Report(Pledge, "report.html"));

        Assert.Equal(741_000, valuation.Conclusion.Value);
        Assert.DoesNotContain(valuation.Warnings, warning => warning.Code == "not-as-assigned");
        Assert.Contains("five hundred", words, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("556,000", words);
    }

    [Fact]
    public void A_conclusion_that_names_no_step_is_refused()
    {
        var run = Tool.Run(
            "value",
            scratch.Write("case.yaml", Pledge.Replace("conclusion: market", "conclusion: markt"))
        );

        Assert.Equal(1, run.Exit);
        Assert.Contains("unknown-step", run.Errors);
    }
}
