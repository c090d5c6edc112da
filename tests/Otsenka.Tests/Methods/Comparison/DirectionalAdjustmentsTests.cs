using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Comparison;

// The figures are those of Kovalev, 4.1.
public class DirectionalAdjustmentsTests
{
    private const string Id = "directional-adjustments",
        Abc = "features: { a: more, b: more, c: more }";
    private const string Two = "comparables: [{ a: 1, price: 100 }, { a: 3, price: 200 }]";

    [Fact]
    public void A_milling_machine_is_the_mean_of_two_pairs()
    {
        var step = Step.Run(
                Id,
                """
                features: { a: more, b: more, c: more, d: more, e: more, f: more },
                comparables: [{ a: 320, b: 1250, c: 800, d: 320, e: 420, f: 7.5, price: 240 },
                  { a: 250, b: 1000, c: 710, d: 320, e: 390, f: 7, price: 200.1 }, { a: 250, b: 630, c: 400, d: 250, e: 450, f: 5, price: 150 }]
                """,
                "a: 320, b: 1370, c: 850, d: 250, e: 390, f: 7"
            )
            .Gives(222.1)
            .Warns();
        var estimates = step
            .Sheet.Exhibits.OfType<Line>()
            .Select(line => line.Figure)
            .Where(figure => figure.Label?.Key == "estimate");
        Assert.Equal([226.7, 217.5], estimates.Select(figure => Math.Round(figure.Value, 6)));
    }

    [Fact]
    public void A_band_saw_is_placed_by_weighted_scores() =>
        Step.Run(
                Id,
                """
                comparables: [{ name: A1, price: 27000 }, { name: A2, price: 49400 }],
                scores: { A1: { height: -1, throat: -2, wheel: -1, speed: +3, width: +1, length: -1, power: +3 },
                    A2: { throat: -2, length: 1, power: -2 } }
                """
            )
            .Gives(35_960)
            .Warns();

    // Exercises 10 and 11.
    [Theory]
    [InlineData(
        "a: 600, b: 5.5, c: 8.12",
        "a: 400, b: 7.5, c: 7.12, price: 50000",
        "a: 800, b: 13.1, c: 8.16, price: 150000",
        75_000
    )]
    [InlineData(
        "a: 1, b: 2000, c: 1.5",
        "a: 1, b: 1200, c: 1.2, price: 10800",
        "a: 2, b: 3000, c: 2.2, price: 15100",
        12_520
    )]
    [InlineData(
        "a: 1, b: 2000, c: 1.5",
        "a: 1, b: 1200, c: 1.2, price: 10800, factors: { warranty: 1.15 }",
        "a: 2, b: 3000, c: 2.2, price: 15100, factors: { warranty: 1.15 }",
        14_398
    )]
    public void One_pair_gives_the_value(string subject, string lower, string upper, double value) =>
        Step.Run(Id, $"{Abc}, comparables: [{{ {lower} }}, {{ {upper} }}]", subject).Gives(value);

    [Fact]
    public void A_score_replaces_the_sign_of_its_feature() =>
        Step.Run(Id, $"features: {{ a: more }}, scores: {{ 1: {{ a: 3 }} }}, {Two}", "a: 2").Gives(175).Warns();

    [Theory]
    [InlineData("comparable-level", "{ a: 2, price: 170 }", 160)]
    [InlineData("several-on-both-sides", "{ a: 0, price: 80 }, { a: 4, price: 300 }", 170)]
    public void Warns_where_the_book_is_silent(string code, string more, double value) =>
        Step.Run(Id, $"features: {{ a: more }}, {Two[..^1]}, {more}]", "a: 2").Gives(value).Warns(code);

    [Fact]
    public void Warns_of_a_score_with_the_wrong_sign() =>
        Step.Run(Id, $"features: {{ a: more }}, scores: {{ 1: {{ a: -1, cabin: 2 }} }}, {Two}", "a: 2")
            .Warns("score-against-direction");

    [Theory]
    [InlineData("not-bracketed", "features: { a: more }", "a: 4")]
    [InlineData("better-but-cheaper", "features: { a: less }", "a: 2")]
    [InlineData("no-features", "features: {}", "a: 2")]
    [InlineData("scores-unmatched", "scores: { A7: { a: 1 } }", "a: 2")]
    [InlineData("subject-lacks-feature", "features: { a: more }", "")]
    [InlineData("comparable-lacks-element", "features: { b: more }", "b: 1")]
    public void Refuses_what_has_no_meaning(string code, string inputs, string subject) =>
        Step.Refuses(code, Id, $"{inputs}, {Two}", subject);

    [Fact]
    public void Refuses_more_pairs_than_a_report_can_show() =>
        Step.Refuses(
            "too-many-to-bracket",
            Id,
            $"{Abc}, comparables: [{string.Join(", ", Enumerable.Repeat("{ price: 1 }", 21))}]"
        );
}
