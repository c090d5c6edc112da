using System.Text.RegularExpressions;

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

    [Fact]
    public void The_answers_tell_the_repair_with_wear_from_that_without_and_name_a_total_loss()
    {
        var yaml = File.ReadAllText(Repository.PathOf("examples/complete/accident/case.yaml"));
        yaml =
            Regex
                .Replace(yaml, @"  photographs:\n.*\n", "")
                .Replace("method: repair-cost", "method: repair-cost\n    caption: Ремонт")
                .Replace("value: 54 500", "value: 2 000 000") + "    salvage: 300 000\n";

        var words = Sample.Words(scratch.Report(yaml, "opinion.html", "ru"));

        var answers = words[words.LastIndexOf("Какова стоимость восстановительного", StringComparison.Ordinal)..];
        Assert.Contains("Стоимость ремонта с учётом износа", answers);
        Assert.Contains("Наступила полная гибель", answers);
    }

    [Fact]
    public void A_rate_inside_a_formula_needs_a_source_and_like_comparables_are_numbered()
    {
        const string grid = """
            format: 1
            date: 2026-06-30
            currency: RUB
            subject: { year: 2020 }
            steps:
              market:
                method: adjustment-grid
                comparables: [{ name: T-40, price: 100, year: 2019 }, { name: T-40, price: 110, year: 2021 }]
                adjustments: [{ name: Vintage, factor: =1.05 ^ (subject.year - comparable.year) }]
            """;

        var lacking = Otsenka.Reports.Checklist.Of(Sample.Run(grid)).Missing.Select(item => $"{item.Detail}");

        Assert.Contains(lacking, detail => detail.Contains("vintage", StringComparison.OrdinalIgnoreCase));
        Assert.Contains("Comparable 2, T-40", Sample.Words(scratch.Report(grid, "report.html")));
    }
}
