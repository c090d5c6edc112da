using Otsenka.Reports;

namespace Otsenka.Cli.Tests.Reports;

public sealed class OpinionTests : IDisposable
{
    // 96,000 × (1 − 0.45) = 52,800, and half of that is 26,400.
    private const string Opinion = """
        format: 1
        date: 2024-10-01
        currency: BYN
        subject: { name: Lathe, year: 2012 }
        report: { form: forensic, append-assignment: yes }
        assignment:
          undertaking: Both were warned of liability.
          signatories:
            - { name: First Expert, education: Engineering, speciality: Machines, experience: 12 years, post: Expert }
            - { name: Second Expert, credentials: Certificate 2 }
          questions:
            - { text: "What was it worth?", results: [=cost] }
            - { text: "Can it be repaired?", answer: It can. }
            - { text: "What is half worth?", results: [=half] }
          other-findings: [The plate is missing.]
          inspection-record:
            place: Shop 3
            units: [{ name: Spindle, condition: Runs true }, { name: Bed, condition: Scored, action: Regrind }]
          terms: { Date of valuation: The day of the fire., Swing: The largest diameter. }
        steps:
          cost: { method: depreciated-cost, new-price: 96 000, physical: 45% }
          half: { method: formula, caption: Half share, gives: amount, expression: =cost / 2 }

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("opinion.html")]
    [InlineData("opinion.docx")]
    public void Each_question_has_its_answer_and_each_expert_signs(string name)
    {
        var path = scratch.Report(Opinion, name);

        Assert.Matches(
            @"Question 1\. What was it worth\?.*52,800 BYN.*Question 2\. Can it be repaired\? ?It can\..*Question 3\..*26,400 BYN"
                + @".*The plate is missing\..*/ First Expert /.*/ Second Expert /",
            Sample.Words(path)
        );
        Tool.Succeeds("verify", path);
    }

    [Fact]
    public void The_appendices_hold_the_assignment_and_the_condition_of_each_unit()
    {
        var path = scratch.Report(Opinion, "opinion.docx");

        Assert.Matches(
            "Assignment.*Client _+.*Inspection record.*Shop 3.*Spindle Runs true.*Bed Scored Regrind",
            Sample.Words(path)
        );
        Assert.Empty(Office.Errors(path));
    }

    [Fact]
    public void Only_the_terms_that_are_used_are_defined_and_an_own_definition_replaces_ours()
    {
        var words = Sample.Words(scratch.Report(Opinion, "opinion.html"));

        Assert.Contains("The loss of value from use", words);
        Assert.Contains("The day of the fire.", words);
        Assert.Contains("The largest diameter.", words);
        Assert.DoesNotContain("The date as of which", words);
        Assert.DoesNotContain("usual exposure time", words);
    }

    [Theory]
    [InlineData(", answer: It can.", "assignment.questions")]
    [InlineData(" education: Engineering,", "assignment.credentials")]
    public void The_checklist_asks_for_each_answer_and_each_experts_qualification(string removed, string key)
    {
        Assert.DoesNotContain(Checklist.Of(Sample.Run(Opinion)).Missing, item => item.Key == key);
        Assert.Contains(Checklist.Of(Sample.Run(Opinion.Replace(removed, ""))).Missing, item => item.Key == key);
    }
}
