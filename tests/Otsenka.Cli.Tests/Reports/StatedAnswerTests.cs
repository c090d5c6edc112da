namespace Otsenka.Cli.Tests.Reports;

/// <summary>Answers in words, further results, and what qualifies a value.</summary>
public sealed class StatedAnswerTests : IDisposable
{
    // 1 234 567 × 0.6 = 740 740.2, and × 0.75 = 555 555.15.
    private const string Pledge = """
        format: 1
        date: 2026-06-30
        currency: RUB
        round-to: 1000
        assignment: { kind-of-value: market, premise: in-exchange, vat-included: yes, purpose: залог }
        report: { template: firm.docx, also-state: [=forced], round-all: yes }
        conclusion: market
        steps:
          market: { method: depreciated-cost, new-price: 1 234 567, physical: 40%, functional: 0, external: 0 }
          forced: { method: liquidation-discount, market-value: =market, sale: forced, discount: 25% }
        """;

    private const string Opinion =
        Sample.Lathe
        + """
            report: { form: forensic }
            assignment:
              questions:
                - { text: Is it worth repair?, answer: Repair pays., results: [=cost] }
                - { text: Was it overloaded?, answer: It was overloaded. }
              other-findings: [The plate is original, The motor is new]
            """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("docx", "Repair pays.", "Repair never pays.", 1)]
    [InlineData("xlsx", "Repair pays.", "Repair never pays.", 1)]
    [InlineData("html", "Repair pays.", "Repair never pays.", 1)]
    [InlineData("html", "It was overloaded.", "It was overloaded.</p><p>Or not.", 1)]
    [InlineData("docx", "It was overloaded.", "", 1)]
    [InlineData("xlsx", "The motor is new", "Not: the motor is new", 1)]
    [InlineData("docx", "Repair pays.", "repair  pays!", 0)]
    [InlineData("xlsx", "Repair pays.", "repair  pays!", 0)]
    [InlineData("html", "Repair pays.", "Repair</p><p>pays", 0)]
    public void A_worded_answer_counts_as_the_conclusion(string format, string words, string edited, int exit)
    {
        var report = scratch.Report(Opinion, $"report.{format}");
        if (format == "html")
            File.WriteAllText(report, File.ReadAllText(report).Replace(words, edited));
        else
            Retype(report, format == "docx" ? "word/document" : "xl/", words, edited);
        Assert.Equal(exit, Tool.Run("verify", report).Exit);
    }

    [Theory]
    [InlineData("vatincluded", "да", "нет")]
    [InlineData("kindofvalue", "Рыночная", "Нерыночная")]
    [InlineData("purpose", "залог", "продажа")]
    [InlineData("also", "556", "656")]
    [InlineData("also", "Ликвидационная", "Рыночная")]
    public void What_the_cover_letter_says_of_the_value_is_verified(string mark, string words, string edited)
    {
        Tool.Succeeds("template", "--out", scratch.PathOf("firm.docx"));
        var report = scratch.Report(Pledge, "report.docx", "ru");
        Tool.Succeeds("verify", report);

        Office.Edit(report, "word/document", body =>
        {
            var start = body.All("bookmarkStart").First(each => each.Of("name")!.Contains($"_{mark}_"));
            var text = start.ElementsAfterSelf().First().All("t").Single();
            text.Value = text.Value.Replace(words, edited);
        });

        Assert.Equal(1, Tool.Run("verify", report).Exit);
    }

    [Theory]
    [InlineData("да", "нет")]
    [InlineData("В обмене", "В пользовании")]
    public void A_qualifier_is_verified_without_its_bookmark(string words, string edited)
    {
        Tool.Succeeds("template", "--out", scratch.PathOf("firm.docx"));
        var report = scratch.Report(Pledge, "report.docx", "ru");

        Office.Edit(report, "word/document", body =>
        {
            body.All("bookmarkStart")
                .Where(each => each.Of("name")!.Contains("_vat"))
                .ToList()
                .ForEach(mark => mark.Remove());
            body.All("t").First(text => text.Value == words).Value = edited;
        });

        Assert.Equal(1, Tool.Run("verify", report).Exit);
    }

    [Fact]
    public void A_step_that_is_an_answer_prints_as_it_is_stated()
    {
        Tool.Succeeds("template", "--out", scratch.PathOf("firm.docx"));
        Retype(
            scratch.PathOf("firm.docx"),
            "word/document",
            "Уважаемые господа!",
            "[{{step.market}}; {{step.forced}}]"
        );

        var report = scratch.Report(Pledge, "report.docx", "ru");

        Assert.Contains("[741 000 руб.; 556 000 руб.]", Sample.Words(report));
        Assert.Contains(": 556 000 руб. (Пятьсот пятьдесят шесть тысяч рублей). Исходные", Sample.Words(report));
        Tool.Succeeds("verify", report);
    }

    [Fact]
    public void The_cover_letter_is_silent_where_nothing_more_is_stated()
    {
        Tool.Succeeds("template", "--out", scratch.PathOf("firm.docx"));
        var path = scratch.Write("case.yaml", Pledge.Replace("also-state: [=forced], ", ""));

        var run = Tool.Succeeds("value", path, "--lang", "ru", "--report", scratch.PathOf("report.docx"));

        Assert.DoesNotContain("also-stated", run.Errors);
        Assert.Contains("тысяча рублей) Исходные", Sample.Words(scratch.PathOf("report.docx")));
    }

    private static void Retype(string path, string part, string words, string edited) => Office.Edit(path, part, root =>
        {
            foreach (var text in root.All("t").ToList())
                text.Value = text.Value.Replace(words, edited);
        });
}
