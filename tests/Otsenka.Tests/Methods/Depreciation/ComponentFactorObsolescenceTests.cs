namespace Otsenka.Tests.Methods.Depreciation;

// Expected values: Shabeka and Ionin, Table 1, recomputed.
public class ComponentFactorObsolescenceTests
{
    private const string Id = "component-factor-obsolescence";
    private const string AClass = """
        features: [
          { name: x1, better: less, subject: 7, modern: 4.5 }, { name: x2, better: more, subject: 5, modern: 8 },
          { name: x3, better: more, subject: 3, modern: 5 }, { name: x4, better: more, subject: 24, modern: 60 }]
        """;

    [Fact]
    public void The_A_Class_with_its_two_ties() =>
        Step.Run(Id, AClass + Pairs("1 2 x2", "1 3 tie", "1 4 x1", "2 3 x2", "2 4 x2", "3 4 равны"))
            .Gives(0.443056, 5e-7)
            .Warns();

    [Fact]
    public void The_matrix_as_printed_gives_the_same_and_warns() =>
        Step.Run(Id, AClass + Pairs("1 2 x2", "1 3 x1", "3 1 x3", "1 4 x1", "2 3 x2", "2 4 x2", "3 4 x3", "4 3 x4"))
            .Gives(0.443056, 5e-7)
            .Warns("mirror-cells-disagree");

    [Fact]
    public void Each_feature_has_its_printed_weighted_gap() =>
        Assert.Equal(
            [0.1389, 0.1875, 0.0667, 0.0500],
            Step.Run(Id, AClass + Pairs("1 2 x2", "1 3 tie", "1 4 x1", "2 3 x2", "2 4 x2", "3 4 tie"))
                .Value.Lineage()
                .Where(figure => figure.Label?.Key == "weighted-gap")
                .Select(figure => Math.Round(figure.Value, 4))
        );

    [Fact]
    public void The_upper_triangle_alone_leaves_comfort_without_weight() =>
        Step.Run(Id, AClass + Pairs("1 2 x2", "1 3 x1", "1 4 x1", "2 3 x2", "2 4 x2", "3 4 x3"))
            .Gives(0.4394, 5e-5)
            .Warns("zero-weight");

    [Fact]
    public void The_lower_triangle_alone_runs_in_a_circle() =>
        Step.Run(Id, AClass + Pairs("2 1 x2", "3 1 x3", "4 1 x1", "3 2 x2", "4 2 x2", "4 3 x4"))
            .Gives(0.4468, 5e-5)
            .Warns("circular-preferences");

    [Fact]
    public void Weights_can_be_given_and_odd_gaps_are_pointed_out() =>
        Step.Run(
                Id,
                "features: [{ better: less, subject: 5, modern: 2, weight: 0.4 }, { better: more, subject: 3, modern: 2, weight: 0.6 }]"
            )
            .Gives(0.4 * 1.5 - 0.6 * 0.5, 1e-12)
            .Warns("gap-above-one", "subject-is-better");

    [Theory]
    [InlineData("winner-not-in-pair", "1 2 x3")]
    [InlineData("unknown-choice", "1 9 x1")]
    [InlineData("pair-repeated", "1 2 x1", "1 2 x1")]
    [InlineData("pair-missing", "1 2 x1")]
    public void Refuses_a_faulty_matrix(string code, params string[] pairs) =>
        Step.Refuses(code, Id, AClass + Pairs(pairs));

    [Theory]
    [InlineData("weights-missing", "subject: 1, modern: 2", "")]
    [InlineData("weights-not-whole", "subject: 1, modern: 2, weight: 0.4", "")]
    [InlineData("weights-twice", "subject: 1, modern: 2, weight: 0.5", ", pairs: [{ first: a, second: b, winner: a }]")]
    [InlineData("nothing-left", "subject: 0, modern: 2, weight: 0.5", "")]
    [InlineData("not-obsolete", "subject: 3, modern: 2, weight: 0.5", "")]
    [InlineData("out-of-range", "subject: 3, modern: 0, weight: 0.5", "")]
    public void Refuses_faulty_features(string code, string feature, string more) =>
        Step.Refuses(code, Id, $"features: [{{ better: more, {feature} }}, {{ better: more, {feature} }}]{more}");

    [Fact]
    public void Refuses_a_single_feature() =>
        Step.Refuses("too-few-features", Id, "features: [{ better: more, subject: 1, modern: 2, weight: 1 }]");

    private static string Pairs(params string[] pairs) =>
        $", pairs: [{string.Join(", ", pairs.Select(pair => pair.Split(' ')).Select(x => $"{{ first: x{x[0]}, second: x{x[1]}, winner: {x[2]} }}"))}]";
}
