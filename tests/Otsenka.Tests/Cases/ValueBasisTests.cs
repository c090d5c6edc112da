using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

public class ValueBasisTests
{
    [Fact]
    public void A_depreciated_cost_is_a_market_value_by_the_cost_approach() =>
        Assert.Equal(
            new(KindOfValue.Market, null, Approach.Cost),
            Step.Run("depreciated-cost", "new-price: 100, physical: 10%").Basis
        );

    [Fact]
    public void A_step_states_its_basis_and_its_premise_reaches_later_steps()
    {
        var json = Step.RunCase(
                """
                steps:
                  first: { method: depreciated-cost, new-price: 100, physical: 10%, kind-of-value: existing-use, premise: in-use }
                  second: { method: depreciated-cost, new-price: =first, external: 10% }
                """
            )
            .ToJson(Language.English);
        Assert.Equal("existing-use", (string?)json["steps"]!["first"]!["kind-of-value"]);
        Assert.Equal("in-use", (string?)json["premise"]);
        Assert.Equal("cost", (string?)json["approach"]);
    }
}
