using System.Globalization;
using MathNet.Numerics.Distributions;
using Otsenka.Markets;
using Otsenka.Markets.Backtests;
using Otsenka.Markets.Model;
using Otsenka.Markets.Model.Columns;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Markets.Model;

public class ColumnTests
{
    private static readonly Machine[] Machines = SimulatedMarket.Draw(400, seed: 3);
    private static readonly double[] Estimates = EstimatesOf(new Random(5));

    public static TheoryData<string> Leaks => [.. Leaking.Keys];

    private static Dictionary<string, Func<int, object>> Leaking =>
        new()
        {
            ["estimate"] = i => Estimates[i],
            ["payment"] = i => Math.Round(Machines[i].Price / (36 + 6 * (i % 3))),
            ["logarithm"] = i => Math.Round(Math.Log(Machines[i].Price), 2),
            ["band"] = i => $"band {(char)('a' + (int)Math.Log2(Machines[i].Price))}",
            ["difference"] = i => Math.Round(Estimates[i] - Machines[i].Price),
            ["percentage"] = i => Math.Round(100 * Machines[i].Price / Estimates[i]),
            ["grade"] = i => Machines[i].Price > Estimates[i] ? "red" : "green",
            ["per unit"] = i => Math.Round(Machines[i].Price / Machines[i].Power, 1),
        };

    [Theory, MemberData(nameof(Leaks))]
    public void A_column_made_from_the_price_is_found_under_any_header(string kind) =>
        Assert.DoesNotContain("x", Evidence(Market(("x", Leaking[kind]), ("y", Leaking["estimate"]))));

    [Fact]
    public void A_verdict_on_the_price_is_found_without_the_estimate_behind_it() =>
        Assert.DoesNotContain(
            "x",
            Evidence(
                Market(("x", i => Machines[i].Price > 0.9 * Machines[i].Value / Size(i) ? "Цена завышена" : "Норма"))
            )
        );

    [Theory, InlineData("x"), InlineData("List price"), InlineData("Цена нового ТС")]
    public void A_price_when_new_and_a_strong_feature_stay(string header)
    {
        var market = Market(
            (header, i => Math.Round((Machines[i] with { Age = 0, Hours = 0 }).Value)),
            ("output", i => 3 * Machines[i].Power + i % 7)
        );
        Assert.Equal(["power", "cab", header, "output"], Evidence(market));
    }

    [Fact]
    public void A_backtest_names_a_leak_and_no_method_gains_by_it()
    {
        var test = Backtest.CrossValidate(
            Market(("x", Leaking["logarithm"])),
            cancellation: TestContext.Current.CancellationToken
        );
        Assert.Contains("“x”", Told(test.Warnings, "columns-give-price-away"));

        // No method can beat the noise, whose mean absolute value is its deviation times the root of 2/π.
        var noise = SimulatedMarket.Noise * Math.Sqrt(2 / Math.PI);
        Assert.All([Contender.MarketModel, Contender.MarketComparison], method =>
            Assert.InRange(test.ScoreOf(method)!.MeanLogError, 0.9 * noise, 1)
        );
    }

    [Theory, InlineData("other"), InlineData("cab")]
    public void A_column_that_the_register_lacks_or_leaves_empty_is_left_out(string header)
    {
        var register = Register(["hours", "power", header], ["5000", "120", ""]);
        var model = Fit(Market(), register);
        var without = SimulatedMarket.Fit(Machines, "make", "model", "age", "hours", "power");

        Assert.Equal(ValueOf(without, register), ValueOf(model, register), ValueOf(without, register) * 0.01);
        Assert.DoesNotContain(model.Explain(Register(["cab"], ["open"]), 0, SimulatedMarket.Today).Factors, factor =>
            factor.Key == "cab"
        );
        Assert.Contains("“cab”", Told(model.Warnings, "columns-not-told"));
        Assert.Equal(Audience.Appraiser, Assert.Single(model.Warnings).Audience);
    }

    [Theory]
    [InlineData("Мощность, л.с.", "Power (kW)", "88.25985")]
    [InlineData("power_hp", "Мощность двигателя", "88.25985 кВт")]
    [InlineData("HP", "Leistung, kW", "88.25985")]
    [InlineData("Масса, кг", "weight_t", "0.12")]
    [InlineData("Boom length, m", "Длина стрелы, мм", "120000")]
    [InlineData("Объём двигателя, л", "Displacement, cc", "120000")]
    public void Units_are_converted_and_columns_matched_across_languages(string listed, string header, string cell)
    {
        var market = Market(listed);
        var register = Register([header], [cell]);
        var model = Fit(market, register);

        Assert.Equal(ValueOf(model, Register([listed], ["120"])), ValueOf(model, register), 0.01);
        Assert.Equal("units-converted", Assert.Single(model.Conversions(register)).Code);
    }

    [Fact]
    public void A_column_in_a_unit_that_does_not_convert_is_not_used()
    {
        var model = Fit(Market("Мощность, кВт"), Register(["Мощность, кВА"], ["120"]));
        Assert.Contains("Мощность, кВт", Told(model.Warnings, "columns-not-told"));
    }

    [Theory]
    [InlineData("HP", "147 hp/109 kW", 147)]
    [InlineData("Мощность, кВт", "147 hp/109 kW", 109)]
    [InlineData("Мощность, л.с.", "110 кВт (150 л.с.)", 150)]
    [InlineData("Масса, кг", "1,5 т", 1500)]
    [InlineData("HP", "147 hp/50 kW", double.NaN)]
    public void A_cell_is_read_in_the_unit_of_its_column(string header, string cell, double expected) =>
        Assert.Equal(
            expected,
            TableBuilder
                .From(
                    "a.csv",
                    [header],
                    [
                        [cell],
                        ["90"],
                        ["80"],
                    ]
                )
                .Columns[0]
                .Number(0)
        );

    private static double Size(int i) => Math.Pow(Machines[i].Power / 170, Machine.PowerElasticity);

    private static double[] EstimatesOf(Random random) =>
        Array.ConvertAll(Machines, machine => Math.Round(machine.Value * Math.Exp(Normal.Sample(random, 0, 0.1))));

    private static Listings Market(params (string Header, Func<int, object> Cell)[] more) => Market("power", more);

    private static Listings Market(string power, params (string Header, Func<int, object> Cell)[] more)
    {
        var rows = Machines.Select(
            (each, i) =>
                new object[]
                {
                    each.Make,
                    each.Model,
                    each.Age,
                    each.Hours,
                    Math.Round(each.Price, 2),
                    each.Power,
                    each.Cab,
                }
                    .Concat(more.Select(column => column.Cell(i)))
                    .Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)!)
                    .ToArray()
        );
        string[] headers =
        [
            "make",
            "model",
            "age",
            "hours",
            "price",
            power,
            "cab",
            .. more.Select(column => column.Header),
        ];
        return Listings.From(TableBuilder.From("market.csv", headers, rows), SimulatedMarket.Today);
    }

    private static Table Register(string[] headers, string[] cells) =>
        TableBuilder.From(
            "register.csv",
            ["make", "model", "age", .. headers],
            [
                ["Bolt", "Lark", "8", .. cells],
            ]
        );

    private static string[] Evidence(Listings market) =>
        [
            .. market
                .Table.Columns.Where(column => column.Role == Role.Feature)
                .Except(PriceLeaks.In(market, [.. Enumerable.Range(0, market.Count)]))
                .Select(column => column.Header),
        ];

    private static PriceModel Fit(Listings market, Table register) =>
        PriceModel.Fit(market, register, TestContext.Current.CancellationToken);

    private static double ValueOf(PriceModel model, Table register) =>
        model.Value(register, SimulatedMarket.Today).Single().Price!.Value.Value;

    private static string Told(IEnumerable<Notice> notices, string code) =>
        notices.Single(notice => notice.Code == code).Message.In(Language.English);
}
