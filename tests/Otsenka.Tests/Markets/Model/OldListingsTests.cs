using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using static System.FormattableString;

namespace Otsenka.Tests.Markets.Model;

public class OldListingsTests
{
    private static readonly DateOnly Listed = new(2019, 12, 31),
        Later = new(2025, 12, 31);
    private static readonly Machine[] Machines = SimulatedMarket.Draw(250, seed: 2);
    private static readonly Table Asset = TableBuilder.From(
        "asset.csv",
        ["year", "hours"],
        [
            ["2016", "3000"],
        ]
    );

    [Fact]
    public void Listings_of_one_day_are_noted_and_widen_the_interval_as_they_grow_old()
    {
        var model = Fit(Later, date: "2019-12-31");
        var sameAge = TableBuilder.From(
            "asset.csv",
            ["age", "hours"],
            [
                ["5", "3000"],
            ]
        );
        var then = model.Value(sameAge, Listed, cancellation: TestContext.Current.CancellationToken).Single();
        var now = model.Value(sameAge, Later, cancellation: TestContext.Current.CancellationToken).Single();

        Assert.Empty(then.Notes);
        Assert.Equal(["outside-dates"], now.Codes());
        Assert.Equal(then.Price!.Value.Value, now.Price!.Value.Value);
        Assert.True(now.Width() > 1.3 * then.Width());
    }

    [Fact]
    public void Undated_listings_with_nearly_new_assets_are_dated_by_them()
    {
        var model = Fit(Later);
        Assert.Equal(new(Listed, Listed, AreGuessed: true), model.Dates);
        Assert.Contains(model.Warnings, warning => warning.Code == "date-guessed");
        Assert.Equal(
            1,
            ValueOf(model).Price!.Value.Value / ValueOf(Fit(Later, date: "2019-12-31")).Price!.Value.Value,
            0.03
        );
    }

    [Fact]
    public void Undated_listings_of_well_used_assets_may_be_fresh_so_they_keep_their_ages()
    {
        var doubted = ValueOf(Fit(Later, moreHours: 4000));
        var stated = ValueOf(Fit(Later, moreHours: 4000, given: Later));

        Assert.Contains("listings-may-be-old", doubted.Codes());
        Assert.DoesNotContain("listings-may-be-old", stated.Codes());
        Assert.Equal(stated.Price!.Value.Value, doubted.Price!.Value.Value);
        Assert.True(doubted.Width() > 1.3 * stated.Width());
    }

    [Fact]
    public void Fresh_undated_listings_draw_no_note() =>
        Assert.Empty(
            Fit(Listed).Value(Asset, Listed, cancellation: TestContext.Current.CancellationToken).Single().Notes
        );

    private static Estimate ValueOf(PriceModel model) => model.Value(Asset, Later).Single();

    private static PriceModel Fit(DateOnly asOf, string date = "", int moreHours = 0, DateOnly? given = null)
    {
        var rows = Machines.Select(each =>
            Invariant($"{2020 - each.Age};{each.Hours + moreHours};{each.Price:F0};{date}").Split(';')
        );
        var table = TableBuilder.From("old.csv", ["year", "hours", "price", "date"], rows, new() { AsOf = given });
        return PriceModel.Fit(Listings.From(table, asOf), Asset, TestContext.Current.CancellationToken);
    }
}
