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
    [InlineData("{0}")]
    [InlineData("[{0}]")]
    [InlineData("{{ {0}: 1 }}")]
    [InlineData("{{ a: b, {0} }}")]
    public void Aliases_count_the_letters_that_they_unfold_to(string anchored)
    {
        var start = $"a: &a {string.Format(null, anchored, new string('x', 1000))}\nb: ";
        CaseFile.Parse($"{start}[{string.Join(", ", Enumerable.Repeat("*a", 4000))}]");
        Step.Refuses("yaml-too-many-aliases", () =>
            CaseFile.Parse($"{start}[{string.Join(", ", Enumerable.Repeat("*a", 6000))}]")
        );
    }

    [Fact]
    public void Aliases_count_the_depth_that_they_unfold_to()
    {
        var (open, close) = (new string('[', 20), new string(']', 20));
        Step.Refuses("yaml-too-deep", () => CaseFile.Parse($"a: &a {open}{close}\nb: {open}*a{close}"));
    }

    [Fact]
    public void A_long_key_is_not_repeated_without_end_in_the_paths_under_it() =>
        Step.Refuses("yaml-too-many-values", () =>
            CaseFile.Parse($"? {new string('k', 100_000)}\n: [{string.Join(", ", Enumerable.Repeat("1", 1000))}]")
        );

    [Theory]
    [InlineData("a: { b: x", ", y", "}")]
    [InlineData("a: [0, 1", ",1", "]")]
    public void A_value_in_many_pieces_takes_memory_in_proportion(string start, string piece, string end)
    {
        Assert.InRange(Allocated(20_000), 0, 6 * Allocated(5000));

        long Allocated(int pieces)
        {
            var yaml = start + string.Concat(Enumerable.Repeat(piece, pieces)) + end;
            var before = GC.GetAllocatedBytesForCurrentThread();
            CaseFile.Parse(yaml);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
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
