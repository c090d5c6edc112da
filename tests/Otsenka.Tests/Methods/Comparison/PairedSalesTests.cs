using Otsenka.Cases;
using Otsenka.Figures;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Comparison;

// Expected values: Shabeka et al., example 2 and exercise 3, recomputed.
public class PairedSalesTests
{
    private const string Id = "paired-sales";
    private const string Exercise = """
        6200 estate petrol manual 4; 5600 hatchback petrol manual 4; 5500 saloon petrol manual 4; 5700 saloon diesel manual 4;
        6200 estate petrol automatic 4; 5550 hatchback petrol manual 3; 6400 estate petrol automatic 5; 5650 estate diesel manual 3;
        5500 saloon diesel manual 3
        """;

    [Fact]
    public void All_nine_Mazdas_come_to_one_price()
    {
        var step = Mazda(
                """
                5800 estate petrol manual 4; 5700 hatchback petrol manual 4; 5550 saloon petrol manual 4; 5800 saloon diesel manual 4;
                6200 estate petrol automatic 4; 5550 hatchback petrol manual 3; 5650 saloon diesel manual 3; 5900 estate diesel manual 3;
                6300 estate petrol automatic 5
                """
            )
            .Gives(6_100)
            .Gives("price-variation", 0, 1e-12)
            .Warns();
        Assert.Equal(
            [-100, 150, -250, 400, 150, -100],
            step.Sheet.Exhibits.OfType<Line>().Take(6).Select(line => line.Figure.Value)
        );
        Assert.Null(step.Sheet.Interval);
    }

    [Fact]
    public void Exercise_3_takes_the_gearbox_from_its_own_pair() =>
        Mazda(Exercise)
            .Gives(5_505.56)
            .Gives("price-variation", 0.0398, 5e-5)
            .Gives("price-low", 4_900)
            .Warns("pairs-disagree", "adjusted-prices-differ");

    // Condition 3 is then worth 200 in place of 50, in three of the nine.
    [Fact]
    public void The_appraiser_may_name_the_pair() =>
        Mazda(Exercise, "pairs: [{ element: condition, first: 9, second: 4 }],")
            .Gives(5_555.56)
            .Warns("adjusted-prices-differ");

    [Fact]
    public void A_priced_difference_opens_a_further_pair() => Two("100 x x; 90 y x; 95 y y; 120 z y", "").Gives(100);

    [Theory]
    [InlineData("too-few-comparables", "100 x x; 90 y x", "")]
    [InlineData("no-pair", "100 x x; 90 y y; 95 y y", "")]
    [InlineData("not-a-pair", "100 x x; 90 y x; 95 y y", "pairs: [{ element: a, first: 2, second: 3 }],")]
    [InlineData("not-a-pair", "100 x x; 90 y x; 95 y y", "pairs: [{ element: c, first: 1, second: 2 }],")]
    [InlineData("paired-price-not-positive", "100 x x; 300 y x; 300 x y; 50 y y", "")]
    public void Refuses(string code, string rows, string inputs) => Step.Refuses(code, () => Two(rows, inputs));

    [Fact]
    public void Refuses_more_than_it_can_pair() =>
        Step.Refuses("too-many-to-pair", () => Two(string.Join(';', Enumerable.Repeat("9 x x", 101)), ""));

    private static StepResult Two(string rows, string inputs) =>
        Step.Run(Id, $"{inputs} elements: [a, b], {Rows("price a b", rows)}", "a: x, b: X");

    private static StepResult Mazda(string rows, string inputs = "") =>
        Step.Run(
            Id,
            $"{inputs} elements: [body, fuel, gearbox, condition], {Rows("price body fuel gearbox condition", rows)}",
            "body: hatchback, fuel: petrol, gearbox: automatic, condition: 4"
        );
}
