using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using Otsenka.Tests.Methods;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

public class PriceModelTests
{
    private static readonly Dictionary<string, Machine> Doubtful = new()
    {
        ["model"] = Usual with { Model = "Zebra" },
        ["make"] = Usual with { Make = "Zenith" },
        ["no model"] = Usual with { Model = "" },
        ["no power"] = Usual with { Power = double.NaN },
        ["no age"] = Usual with { Age = double.NaN },
        ["zero meter"] = Usual with { Hours = 0 },
        ["cab"] = Usual with { Cab = "heated" },
        ["power"] = Usual with { Power = 900 },
        ["age"] = Usual with { Age = 45 },
    };

    [Theory]
    [InlineData("model", "unseen-model", BasisLevel.Make), InlineData("make", "unseen-make", BasisLevel.Market)]
    [
        InlineData("no model", "missing-feature", BasisLevel.Make),
        InlineData("no power", "missing-feature", BasisLevel.Model)
    ]
    [
        InlineData("no age", "missing-feature", BasisLevel.Model),
        InlineData("zero meter", "missing-feature", BasisLevel.Model)
    ]
    [InlineData("cab", "unseen-category", BasisLevel.Model)]
    [InlineData("power", "outside-data", BasisLevel.Model), InlineData("age", "outside-data", BasisLevel.Model)]
    public void What_is_doubtful_gets_a_note_and_a_wider_interval(string doubt, string code, BasisLevel level)
    {
        var estimates = Standard.Estimates(Usual, Doubtful[doubt]);
        Assert.Empty(estimates[0].Notes);
        Assert.Equal([code], estimates[1].Codes());
        Assert.Equal(level, estimates[1].Basis.Level);
        Assert.True(estimates[1].Width() > estimates[0].Width());
        Step.Reads(estimates[1].Notes[0].Message, estimates[1].Basis.ToText());
    }

    [Fact]
    public void The_basis_names_the_model_and_counts_its_listings()
    {
        var count = Draw(2500, seed: 1).Count(each => each is { Make: "Bolt", Model: "Lark" });
        Assert.Equal(
            $"model Bolt Lark, {count} listings",
            Standard.Estimates(Usual with { Make = "BOLT", Model = "bolt lark" })[0].Basis.ToText().ToString()
        );
    }

    [Fact]
    public void A_row_that_cannot_be_valued_says_why_and_the_rest_go_on()
    {
        var register = TableBuilder.From(
            "register.csv",
            ["Марка", "Модель", "Год выпуска"],
            [
                ["Bolt", "Lark", "2031"],
                ["", "", ""],
                ["Bolt", "Lark", "2017"],
            ]
        );
        Estimate[] estimates =
        [
            .. Standard.Value(register, Today, cancellation: TestContext.Current.CancellationToken),
        ];
        Assert.Equal(
            ["made-after-date", "nothing-known", "missing-feature"],
            estimates.SelectMany(estimate => estimate.Codes())
        );
        Assert.Equal([false, false, true], estimates.Select(estimate => estimate.Price is not null));
    }

    [Fact]
    public void A_rows_own_date_sets_its_age()
    {
        var register = TableBuilder.From(
            "register.csv",
            ["make", "model", "year", "date"],
            [
                ["Bolt", "Lark", "2015", "2020-07-01"],
                ["Bolt", "Lark", "2020", ""],
            ]
        );
        var values = Standard
            .Value(register, Today, cancellation: TestContext.Current.CancellationToken)
            .Select(each => each.Price!.Value.Value)
            .ToList();
        Assert.Equal(1, values[0] / values[1], 0.001);
    }

    [Fact]
    public void A_long_register_keeps_its_order_and_every_fit_gives_the_same_bits()
    {
        var machines = Draw(20000, seed: 11);
        var values = Standard.Values(machines);
        Assert.Equal(values, Fit(Draw(2500, seed: 1)).Values(machines));
        Assert.Equal(values[^3..], Standard.Values(machines[^3..]));
    }

    [Fact]
    public void The_factors_multiply_out_to_the_value_of_the_batch() =>
        Assert.All(Doubtful.Values.Append(Usual), machine =>
        {
            var explanation = Standard.Explain(TableOf([Usual, machine]), 1, Today);
            Assert.Equal(Standard.Estimates(machine)[0].Price, explanation.Estimate.Price);
            var product = explanation.Factors.Aggregate(explanation.BasePrice, (price, factor) => price * factor.Value);
            Assert.Equal(1, product / explanation.Estimate.Price!.Value.Value, 1e-12);
            Step.Reads(
                explanation
                    .Factors.Concat(explanation.Nearest.SelectMany(near => near.Factors))
                    .SelectMany(factor => new[] { factor.Name, factor.From, factor.To })
            );
        });

    [Fact]
    public void The_nearest_listings_are_adjusted_by_the_true_effects()
    {
        var (listed, subject) = (Draw(2500, seed: 1), Usual with { Cab = "open" });
        var nearest = Standard.Explain(TableOf([subject]), 0, Today, nearest: 8).Nearest;
        Assert.Equal(8, nearest.Count);
        Assert.All(nearest, near =>
        {
            Assert.Equal("Bolt Lark", near.Name);
            Assert.Equal(listed[near.Row].Price, near.Price, 0.01);
            Assert.Equal(subject.Value / listed[near.Row].Value, near.Adjusted / near.Price, 0.05);
        });
    }

    [Fact]
    public void A_twin_of_the_asset_with_an_absurd_price_is_not_shown_as_a_comparable()
    {
        Machine[] listed =
        [
            Usual with
            {
                Price = Usual.Value,
            },
            Usual with
            {
                Hours = Usual.Hours + 10,
                Price = Usual.Value / 100,
            },
            Usual with
            {
                Hours = Usual.Hours + 20,
                Price = Usual.Value * 10,
            },
            .. Draw(600, seed: 1),
        ];

        var nearest = Fit(listed).Explain(TableOf([Usual]), 0, Today).Nearest;

        Assert.Equal(5, nearest.Count);
        Assert.Equal(0, nearest[0].Row);
        Assert.All(nearest, near => Assert.InRange(near.Price / listed[near.Row].Value, 0.5, 2));
    }

    [Fact]
    public void Too_few_listings_are_refused_and_a_dozen_are_warned_of()
    {
        Step.Refuses("model-too-few-listings", () => Fit(Draw(4, seed: 1)));
        Assert.Equal(["thin-market"], Fit(Draw(12, seed: 1)).Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void Listings_with_no_age_are_warned_of() =>
        Assert.Equal(["no-ages"], Fit(Draw(50, seed: 1), "make", "power").Warnings.Select(warning => warning.Code));

    [Fact]
    public void Columns_past_the_limit_are_named()
    {
        var random = new Random(1);
        string[] headers = ["price", .. Enumerable.Range(1, 42).Select(i => $"option {i}")];
        var table = TableBuilder.From(
            "wide.csv",
            headers,
            Enumerable.Range(0, 60).Select(_ => Array.ConvertAll(headers, _ => $"{random.Next(10, 99)}"))
        );
        var warning = PriceModel
            .Fit(Listings.From(table, Today), TestContext.Current.CancellationToken)
            .Warnings.Single(each => each.Code == "too-many-columns");
        Assert.Contains("option 41, option 42", warning.Message.ToString());
    }

    [Fact]
    public void A_number_with_two_readings_is_refused_before_any_row_is_valued()
    {
        var register = TableBuilder.From(
            "register.csv",
            ["make", "age", "power"],
            [
                ["Bolt", "5", "1,200"],
            ]
        );
        Assert.Throws<Otsenka.Wording.RefusalException>(() =>
            Standard.Value(register, Today, cancellation: TestContext.Current.CancellationToken)
        );
    }

    [Fact]
    public void Fitting_and_valuing_can_be_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.ThrowsAny<OperationCanceledException>(() => PriceModel.Fit(Standard.Listings, cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Standard.Value(TableOf([Usual]), Today, cancellation: cancelled).ToList()
        );
    }
}
