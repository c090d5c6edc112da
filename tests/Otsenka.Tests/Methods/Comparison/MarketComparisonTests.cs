using CsCheck;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Comparables;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Comparison;

public class MarketComparisonTests
{
    private const string Id = "market-comparison";
    private const string Five = "A 2015 100; A 2015 104; A 2015 96; A 2015 102; A 2015 98";

    // 100 ± 1.533206 × √10 × √1.2.
    [Fact]
    public void Five_identical_listings_make_a_mass_asset()
    {
        var step = Run($"{Five}; A 2014 90; B 2015 500").Gives(100).Gives("price-high", 105.3112).Warns();
        Assert.Contains("mass-market", Notes(step));
        Assert.Equal(Allowance.MarketDepreciation, step.Value.Allows);
    }

    [Fact]
    public void Bargaining_comes_off_once() =>
        Assert.Equal(
            Allowance.MarketDepreciation | Allowance.Bargaining,
            Run(Five, inputs: "bargaining: 10%,").Gives(90).Value.Allows
        );

    [Fact]
    public void A_rare_asset_follows_the_trend_of_other_years() =>
        Assert.Contains("is rare", Notes(Run("A 2013 25; A 2014 50; A 2016 200").Gives(100).Warns("thin-market")));

    // An automatic is worth 20% more in every year; those of the subject's year are all manual, at 100.
    [Fact]
    public void A_difference_is_priced_from_the_other_listings_of_the_model()
    {
        var rows =
            from year in Enumerable.Range(2010, 11)
            from copy in Enumerable.Range(0, 20)
            let automatic = year != 2015 && copy % 2 == 0
            let price = 100 * Math.Pow(1.1, year - 2015) * (automatic ? 1.2 : 1) * (1 + (copy - 9.5) / 1000)
            select FormattableString.Invariant($"A {year} {price:F2} {(automatic ? "auto" : "manual")}");
        Assert.Contains(
            "is common",
            Notes(Run(string.Join(';', rows), "model: a, year: 2015, gearbox: auto").Gives(120, 1.5))
        );
    }

    [Fact]
    public void An_absurd_price_is_shown_with_its_row_and_dropped()
    {
        var dropped = Dropped(Run($"{Five}; A 2015 1").Gives(100));
        Assert.Equal(7, dropped.Place!.Line);
        Assert.Contains("1% of what", dropped.Cells[^1].Text.ToString());
    }

    [Fact]
    public void The_appraiser_may_exclude_a_row_by_its_number() =>
        Assert.Equal(
            "excluded: damaged",
            Dropped(Run($"{Five}; A 2015 88", inputs: "exclude-rows: { 7: damaged },").Gives(100))
                .Cells[^1]
                .Text.ToString()
        );

    [Fact]
    public void No_more_than_fifteen_serve() =>
        Run(string.Join(';', Enumerable.Range(100, 40).Select(price => $"A 2015 {price}"))).Gives("price-count", 15);

    [Fact]
    public void A_table_of_prices_and_ages_is_a_market() =>
        Step.Run(Id, Listed("age price", "1 400; 2 200; 3 100; 5 25; 6 12.5"), "age: 4")
            .Gives(50)
            .Gives("yearly-price-loss", 0.5)
            .Warns();

    [Fact]
    public void Ages_a_few_days_apart_make_no_trend() =>
        Step.Refuses("unique-asset", Id, Listed("age price", "3.01 100; 3.02 80; 3.03 70"), "age: 9");

    [Theory]
    [InlineData(50_000, "unlike-use"), InlineData(110_000), InlineData(400_000, "unlike-use")]
    public void Warns_of_a_mileage_unlike_any_comparables(int mileage, params string[] codes) =>
        Step.Run(
                Id,
                Listed("age mileage price", "4 90000 100; 4 100000 104; 4 110000 96; 4 120000 102; 4 130000 98"),
                $"age: 4, mileage: {mileage}"
            )
            .Warns(codes);

    [Fact]
    public void A_subjects_age_stands_for_its_year() => Run($"{Five}; A 2014 90", "model: A, age: 4.4").Gives(100);

    [Fact]
    public void Warns_of_a_name_that_no_listing_has() =>
        Run($"{Five} auto", "model: A, year: 2015, gearbox: avto").Gives(100).Warns("name-not-listed");

    [Theory]
    [InlineData("unique-asset", "A 2015 100; A 2016 110; B 2015 90", "model: A, year: 2015", "")]
    [InlineData("unique-asset", Five, "model: A, year: 2012", "")]
    [InlineData("model-not-listed", Five, "model: B, year: 2015", "")]
    [InlineData("subject-lacks-model", Five, "year: 2015", "")]
    [InlineData("subject-lacks-age", Five, "model: A", "")]
    [InlineData("impossible-age", Five, "model: A, year: 2035", "")]
    [InlineData("listings-lack-age", "A - 100; A - 110", "model: A, year: 2015", "")]
    [InlineData("no-such-listing", Five, "model: A, year: 2015", "exclude-rows: { 70: sold },")]
    public void Refuses(string code, string rows, string subject, string inputs) =>
        Step.Refuses(code, () => Run(rows, subject, inputs));

    [Fact]
    public void The_report_and_the_plain_estimate_agree()
    {
        var table = TableFile.Read(Repository.PathOf("examples/simulated-listings.csv"));
        var date = new DateOnly(2026, 7, 1);
        var market = new ComparableMarket(Listings.From(table, date));
        var subjects = market.Describe(table, date);
        HashSet<AssetClass> classes = [];
        foreach (var row in Enumerable.Range(0, 60))
        {
            var estimate = market.Choose(subjects[row]);
            var subject = table
                .Columns.Where(column => column.Key is not ("price" or "currency" or "date"))
                .Select(column => $"{column.Key}: {column.Text(row)}");
            var yaml =
                $"format: 1\ndate: 2026-07-01\ncurrency: USD\nsubject: {{ {string.Join(", ", subject)} }}\n"
                + $"steps:\n  a: {{ method: {Id}, listings: {{ file: x }} }}";
            Step.Checked((CaseFile.Parse(yaml, "case.yaml") with { ReadTable = (_, _) => table }).Run())
                .Steps[0]
                .Gives(estimate.Value, 1e-6)
                .Gives("price-low", estimate.Low, 1e-6)
                .Gives("price-high", estimate.High, 1e-6);
            classes.Add(estimate.Class);
        }
        Assert.Equal([AssetClass.Mass, AssetClass.Common, AssetClass.Rare], classes.Order());
    }

    [Fact]
    public void The_example_runs() =>
        Assert.Empty(Step.Checked(CaseFile.Load(Repository.PathOf("examples/car-by-comparison.yaml")).Run()).Warnings);

    [Theory]
    [InlineData(Id, ""), InlineData("direct-comparison", ""), InlineData("exponential-trend", "")]
    [InlineData("linear-regression", "elements: year,")]
    public void Scaling_all_prices_scales_the_result(string method, string inputs) =>
        Seeded.Check(Gen.Select(Gen.Int[900, 1300].Array[6, 20], Gen.Int[2, 900]), 15, drawn =>
        {
            var (prices, scale) = drawn;
            Assert.Equal(Value(1) * scale, Value(scale), 1e-6 * scale);

            double Value(int times)
            {
                var rows = string.Join(';', prices.Select((price, i) => $"{2014 + i % 3} {price * times}"));
                return Step.Run(
                    method,
                    inputs + (method == Id ? Listed("year price", rows) : Rows("year price", rows)),
                    "year: 2015"
                ).Value.Value;
            }
        });

    private static string Listed(string columns, string rows) => Rows(columns, rows).Replace("comparables", "listings");

    private static StepResult Run(string rows, string subject = "model: A, year: 2015", string inputs = "") =>
        Step.Run(Id, inputs + Listed("model year price gearbox", rows), subject);

    private static string Notes(StepResult step) =>
        string.Concat(step.Sheet.Exhibits.OfType<Note>().Select(note => note.Text));

    private static GridRow Dropped(StepResult step) =>
        step.Sheet.Exhibits.OfType<Grid>().First().Rows.Single(row => row.Style == RowStyle.Unused);
}
