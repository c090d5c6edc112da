using Otsenka.Reports;

namespace Otsenka.Cli.Tests.Reports;

public class ChecklistTests
{
    private const string Indexed = """
        format: 1
        date: 2024-10-01
        currency: BYN
        steps:
          cost:
            method: price-index
            price: { value: 1000, source: Invoice }
            price-date: 2022-10-01
            index: { value: 1.4, source: SOURCE }
        """;

    [Fact]
    public void A_bare_case_is_a_draft_and_declares_nothing()
    {
        using var scratch = new Scratch();
        var words = Sample.Words(scratch.Report(Sample.Lathe, "report.docx"));

        Assert.Contains("DRAFT", words);
        Assert.Contains(Check(Sample.Lathe).Missing, item => item.Key == "assignment.inspection");
        Assert.Contains("No inspection is recorded", words);
        Assert.DoesNotMatch("(?i)independen(ce|t of)|declares|complies|inspected", words);
    }

    [Fact]
    public void The_complete_examples_are_no_drafts_and_have_no_faults()
    {
        using var scratch = new Scratch();
        Assert.All([Sample.Signed, Sample.Forensic], yaml =>
        {
            Assert.Empty(Check(yaml).Missing);
            Assert.Empty(Check(yaml).Faults);
            Assert.DoesNotContain("DRAFT", File.ReadAllText(scratch.Report(yaml, "report.html")));
        });
    }

    [Theory]
    [InlineData("fso-vi", "assignment.employer assignment.independence assignment.specialists")]
    [InlineData(
        "ivs-106",
        "assignment.scope assignment.intended-users assignment.esg assignment.specialists assignment.compliance"
    )]
    public void Each_profile_asks_for_its_own_items(string profile, string missing) =>
        Assert.Equal(
            missing.Split(' '),
            Check(Sample.Signed.Replace("profile: general", $"profile: {profile}")).Missing.Select(item => item.Key)
        );

    [Theory]
    [InlineData("collateral", true)]
    [InlineData("sale", false)]
    public void Only_collateral_needs_a_conclusion_on_liquidity(string purpose, bool needed) =>
        Assert.Equal(
            needed,
            Check(Sample.Lathe + $"report: {{ profile: fso-vi }}\nassignment: {{ purpose-kind: {purpose} }}")
                .Missing.Any(item => item.Key == "assignment.liquidity")
        );

    [Fact]
    public void An_approach_left_out_needs_a_reason()
    {
        var item = Check(Sample.Lathe + "assignment: { omitted: { income: It earns nothing alone } }")
            .Missing.Single(item => item.Key == "assignment.omitted");
        Assert.Equal("comparison approach", $"{item.Detail}");
    }

    [Theory]
    [InlineData("2024-09-20", "2024-10-02", "source-after-date")]
    [InlineData("year: 2012", "year: 2025", "made-after-date")]
    [InlineData("{ value: 12%, source: Catalogues }", "12%", "coefficient-unsourced")]
    [InlineData("source: Catalogues", "source: Catalogues give 15%", "source-quotes-other")]
    [InlineData("source: Catalogues", "source: A factor of 0.88 from the catalogues", null)]
    [InlineData("source: Catalogues", "source: Catalogues of 01.10.2023 at table 1.15 give 10–15%", null)]
    [InlineData("    method:", "    comment: Wear is taken as 40%.\n    method:", "comment-quotes-other")]
    [InlineData("    method:", "    comment: Wear is 45%, and 51.6% in all.\n    method:", null)]
    [InlineData("steps:", "assignment: { report-date: 2024-09-30 }\nsteps:", "report-before-date")]
    [InlineData(
        "steps:",
        "assignment: { report-date: 2024-10-03, inspection-date: 2024-10-04 }\nsteps:",
        "inspection-after-report"
    )]
    [InlineData("steps:", "assignment: { purpose-kind: enforcement }\nsteps:", "kind-unsuited")]
    [InlineData("steps:", "assignment: { purpose: Взыскание ущерба }\nsteps:", null)]
    [InlineData("steps:", "assignment: { purpose: Loan, purpose-kind: disposal }\nsteps:", "kind-unsuited")]
    [InlineData(
        "steps:",
        "assignment: { purpose-kind: enforcement, kind-reason: The law asks for market value }\nsteps:",
        null
    )]
    [InlineData("steps:", "assignment: { purpose-kind: collateral }\nsteps:", null)]
    public void A_known_fault_is_warned_of_and_its_look_alike_is_not(string old, string changed, string? code) =>
        Assert.Equal(code, Check(Sample.Lathe.Replace(old, changed)).Faults.SingleOrDefault()?.Code);

    [Theory]
    [InlineData("Отношение курсов доллара", "rate-as-index")]
    [InlineData("Growth of the exchange rate", "rate-as-index")]
    [InlineData("Индекс цен производителей Курской области", null)]
    public void An_exchange_rate_is_not_a_price_index(string source, string? code) =>
        Assert.Equal(code, Check(Indexed.Replace("SOURCE", source)).Faults.SingleOrDefault()?.Code);

    [Theory]
    [InlineData("18%", "vat-differs")]
    [InlineData("20%", null)]
    public void A_step_must_use_the_VAT_of_the_assignment(string rate, string? code) =>
        Assert.Equal(
            code,
            Check(
                $$"""
                format: 1
                date: 2024-10-01
                currency: BYN
                assignment: { vat: 20% }
                steps:
                  net: { method: remove-vat, amount: 1200, rate: { value: {{rate}}, source: Tax code } }
                """
            )
                .Faults.SingleOrDefault()
                ?.Code
        );

    private static Checklist Check(string yaml) => Checklist.Of(Sample.Run(yaml));
}
