using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

public class ReferenceTests
{
    [Theory, MemberData(nameof(CatalogueTests.Ids), MemberType = typeof(CatalogueTests))]
    public void A_starter_case_gives_the_example_s_value_and_names_every_input(string id)
    {
        var method = Catalogue.Get(id);
        var expected = CaseFile.Parse(method.Example).Run().Conclusion.Value;
        foreach (var starter in Enum.GetValues<Language>().Select(language => Starter.For(method, language)))
        {
            Assert.Equal(expected, CaseFile.Parse(starter).Run().Conclusion.Value);
            Assert.All(method.Inputs.Where(input => !input.TakesRest), input =>
                Assert.Contains($"{input.Key}:", starter, StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public void The_schema_accepts_every_example() =>
        Assert.Empty(Catalogue.All.Where(method => !SchemaCheck.Accepts(method.Example)).Select(method => method.Id));

    [Theory]
    [InlineData("new-price:", "new-prize:")]
    [InlineData("method: amortization-fund", "method: sinking-fund")]
    [InlineData("currency: BYN", "")]
    [InlineData("82 500", "{ amount: 82 500 }")]
    public void The_schema_rejects_a_slip(string right, string wrong) =>
        Assert.False(
            SchemaCheck.Accepts(
                Catalogue.Get("amortization-fund").Example.Replace(right, wrong, StringComparison.Ordinal)
            )
        );
}
