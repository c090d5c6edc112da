namespace Otsenka.Cli.Tests.Reports;

public sealed class MemoTests : IDisposable
{
    // An old offer draws a warning for the reader, and the source of the comparison has a misprint.
    private const string Offers = """
        format: 1
        date: 2026-06-30
        currency: RUB
        subject: { name: Car, year: 2020, mileage: 90 000 }
        steps:
          cost: { method: depreciated-cost, new-price: 1 000 000, physical: 40% }
          value:
            method: direct-comparison
            comparables: [{ price: 500 000, date: 2024-01-10 }, { price: 510 000 }, { price: 520 000 }]

        """;

    private const string Reason = "The seller confirmed the old price by telephone.";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("memo.html")]
    [InlineData("memo.docx")]
    [InlineData("memo.txt")]
    public void The_checklist_and_the_remarks_on_sources_are_in_the_memo_and_not_in_the_report(string name)
    {
        var memo = scratch.PathOf(name);
        var report = scratch.PathOf("report.docx");

        Tool.Succeeds("value", scratch.Write("case.yaml", Offers), "--report", report, "--memo", memo);

        var told = name.EndsWith(".txt", StringComparison.Ordinal) ? File.ReadAllText(memo) : Sample.Words(memo);
        var signed = Sample.Words(report);
        Assert.All(["assignment.number", "fourth adjusted price", "is inferred"], remark =>
        {
            Assert.Contains(remark, told);
            Assert.DoesNotContain(remark, signed);
        });
        Assert.Contains("DRAFT", signed);
    }

    [Fact]
    public void Without_a_memo_the_terminal_has_its_remarks()
    {
        var run = Tool.Succeeds("value", scratch.Write("case.yaml", Offers), "--report", scratch.PathOf("report.html"));

        Assert.Contains("assignment.number", run.Errors);
        Assert.Contains("fourth adjusted price", run.Errors);
    }

    [Theory]
    [InlineData("    answers: { CODE: \"REASON\" }\n")]
    [InlineData("report: { answers: { CODE: \"REASON\" } }\n")]
    public void A_warning_stays_in_the_text_until_a_reason_answers_it(string answer)
    {
        var warning = Sample.Run(Offers).Warnings.Single(each => each.Code == "stale-comparables");
        var cause = warning.Cause.ToString()[..30];
        Assert.Contains(cause, Sample.Words(scratch.Report(Offers, "before.html")));

        var answered = Offers + answer.Replace("CODE", warning.Code).Replace("REASON", Reason);

        var signed = Sample.Words(scratch.Report(answered, "after.html"));
        Assert.DoesNotContain(cause, signed);
        Assert.Contains(Reason, signed);
        Assert.Contains(Sample.Run(answered).Warnings, each => each.Code == warning.Code && each.Answer == Reason);
    }

    [Fact]
    public void An_answer_that_is_no_reason_or_answers_nothing_is_named()
    {
        const string code = "stale-comparables";

        var warnings = Sample.Run($"{Offers}    answers: {{ {code}: yes, no-such: A reason. }}\n").Warnings;

        Assert.Contains(warnings, each => each.Code == code && each.Answer is null);
        Assert.Contains(warnings, each => each.Code == "answer-not-a-reason");
        Assert.Contains(warnings, each => each.Code == "answer-unused");
    }

    [Fact]
    public void The_memo_never_replaces_the_report()
    {
        var path = scratch.PathOf("one.html");

        Assert.Equal(1, Tool.Run("value", scratch.Write("case.yaml", Offers), "--report", path, "--memo", path).Exit);
    }
}
