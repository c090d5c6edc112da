using CsCheck;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

public class CaseFileTests
{
    [Theory]
    [InlineData("a: 1\nb: 2\na: 3", "repeated-key", 3)]
    [InlineData("a:\n\tb: 1", "yaml-tab", 2)]
    [InlineData("a: 1\ntitle: Car: red", "yaml-syntax", 2)]
    [InlineData("a: 1\n---\nb: 2", "yaml-two-documents", 2)]
    [InlineData("a: *none", "yaml-unknown-alias", 1)]
    [InlineData("just words", "not-a-case", null)]
    [InlineData("", "not-a-case", null)]
    public void Bad_YAML_is_refused_with_its_line(string yaml, string code, int? line) =>
        Assert.Equal(line, Step.Refuses(code, () => CaseFile.Parse(yaml, "case.yaml")).Place!.Line);

    [Fact]
    public void A_case_beyond_the_limits_is_refused()
    {
        Step.Refuses("case-too-large", () => CaseFile.Parse("a: " + new string('x', CaseFile.MostBytes)));
        Step.Refuses("yaml-too-deep", () => CaseFile.Parse("a: " + new string('[', 33) + new string(']', 33)));
        var levels = Enumerable
            .Range(1, 9)
            .Select(n => $"a{n}: &a{n} [{string.Join(", ", Enumerable.Repeat($"*a{n - 1}", 9))}]");
        Step.Refuses("yaml-too-many-aliases", () => CaseFile.Parse("a0: &a0 x\n" + string.Join('\n', levels)));
    }

    [Theory]
    [InlineData("[0,71, 0,5]", "0,71|0,5")]
    [InlineData("[1,2,3]", "1|2|3")]
    public void A_decimal_comma_survives_in_a_list(string list, string items) =>
        Assert.Equal(
            items,
            string.Join(
                '|',
                ((Sequence)CaseFile.Parse($"a: {list}").Root["a"]!).Items.Cast<Scalar>().Select(item => item.Text)
            )
        );

    [Fact]
    public void A_damaged_case_gives_a_value_or_a_message() =>
        Seeded.Check(
            Gen.Select(
                Gen.Int[0, Catalogue.All.Count - 1].Select(index => Catalogue.All[index]),
                Gen.Double.Unit,
                Gen.Int[0, 12],
                Gen.String[Gen.Char["0019 ,.:-=%{}[]\n\t\"'&*#eя\0"], 0, 4]
            ),
            3000,
            damage =>
            {
                var (method, where, cut, noise) = damage;
                var at = (int)(where * (method.Example.Length - cut));
                try
                {
                    Assert.True(
                        double.IsFinite(
                            CaseFile.Parse(method.Example.Remove(at, cut).Insert(at, noise)).Run().Conclusion.Value
                        )
                    );
                }
                catch (RefusalException refusal)
                {
                    Step.Reads(refusal.Notice.ToText());
                }
            }
        );
}
