using Otsenka.Markets.Model;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

public class TitleTests
{
    private static readonly string[] Columns = ["model", "age", "hours", "power", "cab"];

    [Theory, InlineData("Bolt Lark"), InlineData("Трактор BOLT Lark", "kind-unconfirmed")]
    public void A_register_with_one_name_is_read_by_the_makes_of_the_listings(string title, params string[] codes)
    {
        var estimates = Standard.Estimates(Usual, Usual with { Make = "", Model = title });
        Assert.Equal(estimates[0].Price, estimates[1].Price);
        Assert.Equal(codes, estimates[1].Codes());
    }

    [Fact]
    public void Titles_lose_their_years_and_opening_words()
    {
        var model = Fit(
            Draw(1500, seed: 2)
                .Select(
                    (each, i) =>
                        each with
                        {
                            Model =
                                $"{Today.Year - each.Age} {(i % 4 == 0 ? "Used " : "")}{each.Make} Works {each.Model}",
                        }
                ),
            Columns
        );
        string[] titles = ["Bolt Works Lark", "1999 used Bolt Works Lark", "Bolt Works Zebra", "Zenith Lark", ""];
        var estimates = model.Estimates(titles.Select(title => Usual with { Make = "", Model = title }));
        Assert.Equal(1, estimates[0].Price!.Value.Value / Usual.Value, 0.05);
        Assert.Equal(estimates[0].Price, estimates[1].Price);
        Assert.Equal(
            Draw(1500, seed: 2).Count(each => each is { Make: "Bolt", Model: "Lark" }),
            estimates[0].Basis.Count
        );
        Assert.Equal(
            new(BasisLevel.Series, "Bolt Works", Draw(1500, seed: 2).Count(each => each.Make == "Bolt")),
            estimates[2].Basis
        );
        Assert.Equal(
            ["unseen-model", "unseen-model", "missing-feature"],
            estimates.SelectMany(estimate => estimate.Codes())
        );
    }

    [Theory, InlineData("Lark 20 Bolt", "Bolt Lark 20"), InlineData("Kite Crane", "Aster Kite Crane")]
    public void A_make_late_in_a_name_does_not_cut_the_model_off(string title, string basis)
    {
        var model = Fit(
            Draw(300, seed: 5)
                .Select(each =>
                    each with
                    {
                        Model = each is { Make: "Aster", Model: "Kite" } ? "Kite Crane" : $"{each.Model} 20",
                    }
                )
        );
        Assert.Equal(basis, model.Estimates(Usual with { Make = "", Model = title })[0].Basis.Name);
    }

    [Fact]
    public void A_model_named_like_a_year_keeps_its_name()
    {
        var model = Fit(
            Draw(600, seed: 3).Select(each => each with { Model = $"{each.Model} {1950 + 10 * (each.Age % 2)}" })
        );
        Assert.Equal("Bolt Lark 1950", model.Estimates(Usual with { Model = "Lark 1950" })[0].Basis.Name);
    }

    [Fact]
    public void A_word_late_in_many_names_is_priced_in_a_name_never_listed()
    {
        const double Damaged = 0.7;
        var model = Fit(
            Draw(1500, seed: 4)
                .Select(
                    (each, i) =>
                        each with
                        {
                            Model = $"{each.Model} {100 + i % 7} X{(i % 5 == 0 ? " damaged" : "")}",
                            Price = each.Price * (i % 5 == 0 ? Damaged : 1),
                        }
                )
        );
        var values = model.Values(Usual with { Model = "Lark 108 X" }, Usual with { Model = "Lark 108 X, damaged" });
        Assert.Equal(Damaged, values[1] / values[0], 0.03);
    }
}
