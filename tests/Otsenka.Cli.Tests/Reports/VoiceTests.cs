using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>The signed text says what was done in its case, in the appraiser's voice.</summary>
public sealed partial class VoiceTests : IDisposable
{
    private const string Steps = """
        format: 1
        date: 2026-06-30
        currency: RUB
        steps:
          wear: { method: effective-age, age: 4, life: 10 }
          value:
            method: depreciated-cost
            new-price: 1000
            physical: =wear

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void No_example_speaks_of_the_program_its_keys_or_its_sources()
    {
        foreach (var table in Repository.Files("examples", "*.csv"))
            File.Copy(table, scratch.PathOf(Path.GetFileName(table)), overwrite: true);
        var bundled = Repository
            .Files("examples", "*.yaml")
            .Where(path => File.ReadAllText(path) is var text && text.Contains("steps:") && !text.Contains("=asset."));
        var own = Catalogue.All.Select(entry => scratch.Write(entry.Id + ".yaml", entry.Example));

        // The one sentence that names the program says how to verify the report.
        string[] found =
        [
            .. from path in bundled.Concat(own)
            from paragraph in Paragraphs(path, "ru")
            where ShopTalk().IsMatch(paragraph) && !paragraph.Contains("Otsenka")
            select $"{Path.GetFileName(path)}: {paragraph}",
        ];

        Assert.True(found.Length == 0, string.Join('\n', found));
    }

    [Fact]
    public void What_a_method_states_is_short_and_holds_no_shop_talk() =>
        Assert.All(Catalogue.All.Select(entry => entry.Stated.In(Language.Russian)), stated =>
        {
            Assert.DoesNotMatch(ShopTalk(), stated);
            Assert.DoesNotMatch(@"\b([Ее]сли|либо|нужно|можно)\b", stated);
            Assert.InRange(stated.Split(". ").Length, 1, 3);
        });

    [Fact]
    public void A_method_that_is_partly_inferred_cites_no_formula() =>
        Assert.All(Catalogue.All.Where(entry => entry.Cited is not null), entry =>
        {
            Assert.NotNull(entry.Inferred);
            Assert.DoesNotMatch(@"формул|уравнени|\(\d", entry.Cited!.In(Language.Russian));
        });

    [Fact]
    public void An_inferred_method_is_cited_by_its_section()
    {
        var text = Paragraphs(scratch.Write("case.yaml", Steps), "en");

        Assert.Contains("The general approach is described in [1] (section 3.2).", text);
        Assert.DoesNotContain(text, paragraph => paragraph.Contains("(3.2.5)"));
    }

    [Fact]
    public void A_methodology_replaces_the_citation_and_the_work_that_only_it_cited()
    {
        var before = Paragraphs(scratch.Write("before.yaml", Steps), "en");
        var after = Paragraphs(scratch.Write("after.yaml", Steps + "    methodology: Rules {0} of 2020.\n"), "en");

        Assert.Contains(before, paragraph => paragraph.Contains("Shabeka"));
        Assert.DoesNotContain(after, paragraph => paragraph.Contains("Shabeka"));
        Assert.Contains("The methodology followed is Rules {0} of 2020 [1].", after);
        Assert.Contains("The general approach is described in [2] (section 3.2).", after);
        Assert.Contains(after, paragraph => paragraph.EndsWith("Rules {0} of 2020.", StringComparison.Ordinal));
    }

    private List<string> Paragraphs(string path, string language)
    {
        var report = scratch.PathOf(Path.GetFileNameWithoutExtension(path) + ".docx");
        Tool.Succeeds("value", path, "--lang", language, "--report", report);
        return
        [
            .. Office
                .Elements(report, "word/document", "p")
                .Select(paragraph => string.Concat(paragraph.All("t").Select(run => run.Value))),
        ];
    }

    // A pitch of seats, a programme of sales and numerical control are the trade's own words.
    [GeneratedRegex(
        """
            \bшаг(?!е\s810)(а|е|у|ом|и|ов|ах|ам|ами)?\b | \bпрограмм(?!\w*\s(прода|распрода|реализ|ликвид|управлени)) | умолчани
            | использованном\sэкземпляре | \bв\sисточнике\s(прямо|не) | источник\s(не\s(указывает|приводит|даёт)|рекоменд|счита|описыва)
            | \bв\s(книге|пособии) | печатному\sисточнику | опечат | \.ya?ml | (?<!\S)--[a-z] | \{@
            | \bsteps\. | округл\( | корректировка:\s[a-z] | \((range|error)\) | \b(укажите|задайте|проверьте|удалите|замените|возьмите|подберите)\b
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ShopTalk();
}
