using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Cli.Tests.Reports;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests.Manual;

/// <summary>A Russian example is its English one in other words.</summary>
public sealed partial class RussianExampleTests : IDisposable
{
    // Makes and models keep their own alphabet.
    private static readonly string[] ProperNames = """
        Otsenka Exampla Tourer City Fictor Sedan Honda Gold Wing Mercedes Benz Actros Opel Omega Prado Toyota Land
        Cruiser SsangYong Musso Volkswagen Passat Skoda Octavia Rapid Volvo Simulon Hauler Belarus Kirovets Vesta
        """.Split([' ', '\n']);

    private readonly Scratch scratch = new();

    private static IEnumerable<string> Cases => Repository.Files("examples", "*.yaml").Where(IsNoTemplate);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_example_is_in_Russian_or_has_a_translation() =>
        Assert.All(Repository.Files("examples", "*.yaml"), path =>
            Assert.Matches("\ntitle: .*[а-я]", File.ReadAllText(InRussian(path)))
        );

    [Fact]
    public void A_translated_example_gives_the_same_result_at_every_step() =>
        Assert.All(Cases.Where(path => InRussian(path) != path), path =>
            Assert.Equal(Results(path), Results(InRussian(path)))
        );

    [Fact]
    public void The_translated_template_values_the_register_alike()
    {
        string Valued(string template)
        {
            var folder = Repository.PathOf("examples/plant-register");
            var valued = scratch.PathOf($"{template}.csv");
            Tool.Succeeds("revalue", $"{folder}/register.csv", "--case", $"{folder}/{template}.yaml", "--out", valued);
            return File.ReadAllText(valued);
        }

        Assert.Equal(Valued("template"), Valued("template.ru"));
    }

    [Fact]
    public void The_Russian_reports_of_examples_and_new_cases_have_no_English_words()
    {
        var starters = Catalogue.All.Select(method =>
            scratch.Write($"{method.Id}.yaml", Tool.Succeeds("new", method.Id, "--lang", "ru").Output)
        );
        string[] found =
        [
            .. from path in Cases.Select(InRussian).Distinct().Concat(starters)
            from paragraph in Paragraphs(path)
            where EnglishWord().Matches(paragraph).Any(word => !ProperNames.Contains(word.Value))
            select $"{Path.GetFileName(path)}: {paragraph}",
        ];

        Assert.True(found.Length == 0, string.Join('\n', found.Distinct()));
    }

    [Fact]
    public void Every_phrase_is_of_some_example()
    {
        var examples = string.Concat(Catalogue.All.Select(method => method.Example));
        var phrases = Resource
            .Lines(File.ReadAllText(Repository.PathOf("src/Otsenka/Methods/examples.phrases")))
            .Where(line => !line.StartsWith('#'));

        Assert.All(phrases, line => Assert.True(examples.Contains(line.Split(" => ")[0], StringComparison.Ordinal)));
    }

    /// <summary>NAME.ru.yaml for NAME.yaml, NAME.yaml for NAME.en.yaml, or else the case itself.</summary>
    private static string InRussian(string path)
    {
        var translation = Path.ChangeExtension(path, ".ru.yaml");
        return File.Exists(translation) ? translation : path.Replace(".en.yaml", ".yaml", StringComparison.Ordinal);
    }

    private static bool IsNoTemplate(string path) =>
        !File.ReadAllText(path).Contains("=asset.", StringComparison.Ordinal);

    private static List<double> Results(string path)
    {
        var valuation = CaseFile.Load(path).Run();
        return [.. valuation.Steps.Select(step => step.Value.Value), valuation.Conclusion.Value];
    }

    private List<string> Paragraphs(string path)
    {
        var report = scratch.PathOf("report.docx");
        Tool.Succeeds("value", path, "--lang", "ru", "--report", report);
        return
        [
            .. Office
                .Elements(report, "word/document", "p")
                .Select(paragraph => string.Join(' ', paragraph.All("t").Select(run => run.Value))),
        ];
    }

    // Shorter runs of Latin letters are symbols, and capitals are codes. A file or a link is no prose.
    [GeneratedRegex(@"(?<![\w.-])[A-Za-z][a-z]{3,}[A-Za-z]*(?![\w.-]*\.(csv|yaml|com)|://)\b")]
    private static partial Regex EnglishWord();
}
