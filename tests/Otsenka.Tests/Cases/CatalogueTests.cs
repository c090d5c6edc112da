using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

public partial class CatalogueTests
{
    public static TheoryData<string> Ids => [.. Catalogue.All.Select(entry => entry.Id)];

    [Theory, MemberData(nameof(Ids))]
    public void A_method_is_described_in_both_languages(string id)
    {
        var entry = Catalogue.Get(id);
        Step.Reads([entry.Title, entry.When, entry.About, entry.Result, .. TextsOf(entry.Inputs)]);
        Assert.NotEqual(TextBook.Common["title"].ToString(), entry.Title.ToString());
        Assert.True(entry.Works.Count == 0 || entry.Section is not null, "A cited work needs its section.");
    }

    [Theory, MemberData(nameof(Ids))]
    public void A_method_has_an_example_that_runs(string id)
    {
        var valuation = Step.Checked(CaseFile.Parse(Catalogue.Get(id).Example, id).Run());
        Assert.Contains(id, valuation.Steps.Select(step => step.Entry.Id));
    }

    [Theory, MemberData(nameof(Ids))]
    public void No_input_takes_a_key_that_every_step_has(string id) =>
        Assert.Empty(
            Catalogue.Get(id).Inputs.Select(input => input.Key).Intersect(Case.StepFields.Select(field => field.Key))
        );

    [Fact]
    public void Every_guard_of_a_method_is_named_in_a_test()
    {
        var tests = string.Concat(Repository.Files("tests", "*.cs").Select(File.ReadAllText));
        Assert.Empty(
            from path in Repository.Files("src/Otsenka/Methods", "*.cs")
            from code in GuardsIn(path)
            where !tests.Contains($"\"{code}\"", StringComparison.Ordinal)
            select $"{Path.GetFileName(path)}: {code}"
        );
    }

    internal static IEnumerable<string> GuardsIn(string source) =>
        Guard().Matches(File.ReadAllText(source)).Select(guard => guard.Groups["code"].Value.Trim('"'));

    private static IEnumerable<Text> TextsOf(IEnumerable<Field> fields) =>
        fields.SelectMany(field => TextsOf(field.Shape).Append(field.Label.Name));

    private static IEnumerable<Text> TextsOf(Shape shape) =>
        [
            .. TextsOf(shape.Fields),
            .. shape.Choices.Select(choice => choice.Title),
            .. shape.Item is null ? [] : TextsOf(shape.Item),
        ];

    [GeneratedRegex("""[sS]heet\.(?:(?:Warn|Refuse)\(|(?:Require|WarnIf)\([^";]*?,)\s*(?<code>"[a-z0-9-]+")""")]
    private static partial Regex Guard();
}
