using CsCheck;
using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Tests.Cases;

public class CaseTextTests
{
    private const string Written = """
        # Agreed with the client
        format: 1
        title: Lathe   # as on the plate
        subject: { make: Acme, wear: 0,35, year: 2001 }
        mine:
        note: |
          two
          lines
        # The calculation
        steps:
          cost:
            method: one
            weights: [0,7, 0,3]
            rows:
              # from the dealer
              - price: 100
                name: first
              - { price: 200 }  # by phone
          last: { method: two, price: =cost }

        """;

    [Theory]
    [InlineData("title", "Mill", "title: Lathe ", "title: Mill ")]
    [InlineData("title", "No. 5: \"red\"", "title: Lathe ", "title: \"No. 5: \\\"red\\\"\" ")]
    [InlineData("mine", "7", "mine:", "mine: 7")]
    [InlineData("note", "one", "note: |\n  two\n  lines", "note: one")]
    [InlineData("date", "2020-01-01", "  lines\n", "  lines\ndate: 2020-01-01\n")]
    [InlineData("subject.wear", "0,4", "wear: 0,35", "wear: \"0,4\"")]
    [InlineData("subject.wear", null, "wear: 0,35, ", "")]
    [InlineData("subject.year", null, ", year: 2001", "")]
    [InlineData("subject.hours", "12 000", "2001 }", "2001, hours: 12 000 }")]
    [InlineData("steps.cost.weights.2", "0.2", "0,3]", "0.2]")]
    [InlineData("steps.cost.rows.1.price", null, "price: 100\n        ", "")]
    [InlineData("steps.cost.rows.2", null, "\n      - { price: 200 }  # by phone", "")]
    [InlineData("steps.cost.rows.3.price", "5", "by phone\n", "by phone\n      - { price: 5 }\n")]
    [InlineData("steps.more.method", "three", "=cost }\n", "=cost }\n  more:\n    method: three\n")]
    public void An_edit_changes_only_its_own_text(string path, string? value, string before, string after)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n" })
        {
            var edited = CaseText
                .Parse(Written.ReplaceLineEndings(lineEnd))
                .With(path.Split('.'), value is null ? null : Nodes.Of(value));
            Assert.Equal(
                Written.Replace(before, after, StringComparison.Ordinal).ReplaceLineEndings(lineEnd),
                edited.Yaml
            );
        }
    }

    [Fact]
    public void Steps_change_places_with_their_comments()
    {
        var swapped = CaseText.Parse(Written).WithSwapped(["steps", "cost"]);
        Assert.Equal(["last", "cost"], swapped.Root["steps"]!.Children().Select(step => step.Key));
        Assert.Equal(Written.Split('\n').Order(), swapped.Yaml.Split('\n').Order());
    }

    [Theory]
    [InlineData("a", "# kept\na: &same { x: 2 }\nb: { x: 1 }\n")]
    [InlineData("b", "# kept\na: &same { x: 1 }\nb: { x: 2 }\n")]
    public void An_edit_does_not_spread_through_an_alias(string key, string expected) =>
        Assert.Equal(
            expected,
            CaseText.Parse("# kept\na: &same { x: 1 }\nb: *same\n").With([key, "x"], Nodes.Of("2")).Yaml
        );

    [Fact]
    public void Any_text_in_any_place_reads_back_as_typed_and_the_comments_stay()
    {
        var text = CaseText.Parse(Written);
        string[][] paths = [.. Leaves(text.Root, [])];
        Seeded.Check(
            Gen.Select(
                Gen.Int[0, paths.Length - 1],
                Gen.String[Gen.Char["01 ,:-#%=?!|>{}[]\n\t\"'\\&*~nullя\u0085\u00A0\0"], 0, 6]
            ),
            1000,
            edit =>
            {
                var edited = CaseText.Parse(text.With(paths[edit.Item1], Nodes.Of(edit.Item2)).Yaml);
                Assert.Equal(edit.Item2, ((Scalar)edited.Root.Find(paths[edit.Item1])!).Text);
                Assert.All(["# Agreed", "# as on", "# The calc", "# from the", "# by phone"], comment =>
                    Assert.Contains(comment, edited.Yaml)
                );
            }
        );

        static IEnumerable<string[]> Leaves(Node node, string[] path) =>
            node is Scalar ? [path] : node.Children().SelectMany(child => Leaves(child.Value, [.. path, child.Key]));
    }
}
