namespace Otsenka.Tests.Methods.Problems;

public class GridProblemTests
{
    [Fact]
    public void An_offer_is_bargained_and_then_adjusted_for_the_hours_of_its_two_engines() =>
        Step.Run(
                "adjustment-grid",
                """
                comparables: [{ price: 25 000 000, hours: 14 000 }],
                adjustments: [
                  { bargaining: 10% },
                  { name: Engines, amount: '=2 * 2 000 000 * (comparable.hours - subject.hours) / 18 000' }]
                """,
                "hours: 9 000"
            )
            .Gives(23_611_111.11)
            .Warns();
}
