using System.Globalization;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tests.Methods.Comparison;

public class AdjustmentGridTests
{
    private const string Id = "adjustment-grid",
        Two = "comparables: [{ price: 1000, year: 2016, power: 100 }, { price: 1200, year: 2018, power: 125 }]";

    [Theory]
    [InlineData("equal", 2302675.767072)]
    [InlineData("inverse", 2314825.341732)]
    [InlineData("inverse-plus-one", 2305916.207832)]
    [InlineData("share", 2310688.713008)]
    [InlineData("count", 2302864.943205)]
    public void Adjusts_in_order_and_weighs_by_each_rule(string weights, double expected) =>
        Step.Run(
                Id,
                $$"""
                comparables: [{ price: 3 200 000, power: 300 }, { price: 3 300 000, power: 280 }, { price: 3 500 000, power: 340 }],
                adjustments: [
                  { name: Торг, percent: -10%, in-weights: no },
                  { name: Возраст, factor: [0.8, 0.8, 0.74] },
                  { name: Мощность, factor: =(subject.power / comparable.power) ^ 0.7 },
                  { name: Шины, amount: [0, -40 000, 15 000] }],
                weights: {{weights}}
                """,
                "power: 300"
            )
            .Gives(expected)
            .Warns("gross-adjustment-large");

    [Fact]
    public void An_excluded_row_keeps_its_place_in_the_lists() =>
        Step.Run(
                Id,
                """
                comparables: [{ price: 1000, weight: 60% }, { price: 400, exclude: crashed }, { price: 1300, weight: 40% }],
                adjustments: [{ name: Condition, percent: [+5%, '-', -10%] }]
                """
            )
            .Gives(0.6 * 1050 + 0.4 * 1170)
            .Warns();

    [Theory]
    [InlineData("{ name: Delivery, amount: -20 }", 980)]
    [InlineData("{ name: VAT, factor: =1 / 1.2 }", 1000)]
    public void Takes_VAT_out_once(string adjustment, double expected) =>
        Step.RunCase(
                $$"""
                assignment: { vat: 20%, vat-included: no }
                steps:
                  v: { method: {{Id}}, comparables: [{ price: 1200, with-vat: yes }], adjustments: [{{adjustment}}] }
                """
            )
            .Steps[0]
            .Gives(expected)
            .Warns();

    [Theory]
    [InlineData("wear: { method: effective-age, life: 20 }", "age: 5", "age: 4", 1000 * 15.0 / 16)]
    [InlineData("wear: { method: effective-age }", "age: 5, life: 20", "age: 4, life: 10", 1000 * 0.75 / 0.6)]
    [InlineData("wear: { method: effective-age, life: 20, of-subject: 28% }", "", "age: 4", 900)]
    [InlineData("wear: yes", "wear: 40%", "wear: 25%", 800)]
    [InlineData("wear: { of-subject: 40%, of-comparables: [25%] }", "", "", 800)]
    [InlineData("parameter: power, exponent: 0.5", "power: 121", "power: 100", 1100)]
    [InlineData("time: { monthly-index: 1.01, growth: simple }", "", "date: 2019-01-01", 1120)]
    [InlineData("name: Tyres, amount: =0.1 * comparable.price", "", "", 1100)]
    public void Works_out_a_ready_adjustment(string adjustment, string subject, string row, double expected) =>
        Step.Run(Id, $"comparables: [{{ price: 1000, {row} }}], adjustments: [{{ {adjustment} }}]", subject)
            .Gives(expected)
            .Warns();

    [Fact]
    public void Takes_wear_from_a_curve_of_age_and_passes_its_warning_on() =>
        Step.Run(
                Id,
                "comparables: [{ price: 1000, age: 4 }], adjustments: [{ wear: { method: straight-line, new-price: 5000, life: 20 } }]",
                "age: 5"
            )
            .Gives(1000 * 15.0 / 16)
            .Warns("only-a-baseline");

    [Fact]
    public void Finds_the_factor_for_age_in_listings()
    {
        var listings = Enumerable
            .Range(0, 120)
            .Select(i =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{{ year: {2008 + i % 12}, price: {20_000 * Math.Pow(0.9, 11 - i % 12) * (1 + (i % 7 - 3) * 0.01):F0} }}"
                )
            );
        Step.Run(
                Id,
                $"comparables: [{{ price: 1000, year: 2016 }}], adjustments: [{{ feature: age, listings: [{string.Join(", ", listings)}] }}]",
                "year: 2014"
            )
            .Gives(810, within: 15);
    }

    [Theory]
    [InlineData("{ name: Tyres, amount: 10 }", "year: 2012", "difference-not-adjusted")]
    [InlineData("{ name: Age, factor: 1 }", "year: 2012", "difference-not-adjusted")]
    [InlineData("{ name: K1, factor: 0.9, covers: year }", "year: 2012", null)]
    [InlineData("{ name: Год выпуска, factor: 0.9 }", "year: 2012", null)]
    [InlineData("{ name: K1, factor: =0.97 ^ (comparable.year - subject.year) }", "year: 2012", null)]
    [InlineData("{ name: A, factor: 0.9 }, { name: A, factor: 0.9 }", "", "adjustment-repeated")]
    [InlineData("{ name: Торг, percent: 5% }", "", "bargaining-raises")]
    [InlineData("{ parameter: power, exponent: 1.1 }", "power: 110", "exponent-unusual")]
    [InlineData("{ parameter: power, exponent: 0.1 }", "power: 220", "sizes-far-apart")]
    [InlineData("{ name: A, factor: [0.5, 1], in-weights: no }", "", "scattered-prices")]
    [InlineData("{ wear: { of-subject: 70%, of-comparables: 70% } }", "", "comparable-much-worn")]
    public void Warns_of_what_is_doubtful(string adjustments, string subject, string? code) =>
        Step.Run(Id, $"{Two}, adjustments: [{adjustments}]", subject).Warns(code is null ? [] : [code]);

    [Fact]
    public void Warns_of_weights_and_numbers_that_it_does_not_use() =>
        Step.Run(
                Id,
                "comparables: [{ price: 10, weight: 70%, delivery: 3 }, { price: 12, weight: 30% }], weights: equal"
            )
            .Gives(11)
            .Warns("weights-differ", "not-used");

    [Theory]
    [InlineData("list-length", "adjustments: [{ name: A, factor: [0.8] }]")]
    [InlineData("one-way-to-adjust", "adjustments: [{ name: A, factor: 0.8, amount: 5 }]")]
    [InlineData("parameter-and-exponent", "adjustments: [{ parameter: power }]")]
    [InlineData("feature-and-listings", "adjustments: [{ feature: age }]")]
    [InlineData("feature-not-listed", "adjustments: [{ feature: power, listings: [{ price: 5, year: 2010 }] }]")]
    [InlineData("property-needed", "adjustments: [{ parameter: mass, exponent: 0.5 }]")]
    [InlineData("parameter-not-positive", "adjustments: [{ parameter: power, exponent: 0.5 }]")]
    [InlineData("wear-out-of-range", "adjustments: [{ wear: yes }]")]
    [InlineData("no-wear-method", "adjustments: [{ wear: { method: stated-value, amount: 5 } }]")]
    [InlineData("comparable-undated", "adjustments: [{ time: { monthly-index: 1.01, growth: simple } }]")]
    [InlineData("adjusted-to-nothing", "adjustments: [{ name: A, amount: -1000 }]")]
    [InlineData("bargained-twice", "adjustments: [{ bargaining: 5% }, { name: Торг, factor: 0.9 }]")]
    [InlineData("weight-infinite", "adjustments: [{ name: A, factor: [1, 0.9] }], weights: inverse")]
    [InlineData("weight-missing", "weights: given")]
    public void Refuses_what_has_no_meaning(string code, string inputs) =>
        Step.Refuses(code, Id, $"{Two}, {inputs}", "power: 0, wear: 35");

    [Fact]
    public void Refuses_an_endless_grid() =>
        Step.Refuses(
            "too-many-adjustments",
            Id,
            $"{Two}, adjustments: [{string.Join(", ", Enumerable.Repeat("{ factor: 1 }", 101))}]"
        );

    [Fact]
    public void Prints_attributes_down_and_comparables_across()
    {
        var step = Step.Run(Id, $"{Two}, adjustments: [{{ name: Торг, percent: -10%, reason: Опрос }}]", "year: 2017");
        var grids = step.Sheet.Exhibits.OfType<Grid>().ToList();
        Assert.Equal(["Показатель", "Объект оценки", "Аналог 1", "Аналог 2"], grids[0].Columns.Select(Russian));
        Assert.Equal(
            [
                "Год выпуска",
                "Мощность",
                "Цена, долл.\u00A0США",
                "Торг",
                "Цена после всех корректировок, долл.\u00A0США",
                "Валовая корректировка",
                "Весовой коэффициент",
            ],
            grids[0].Rows.Select(row => Russian(row.Cells[0].Text))
        );
        Assert.Equal("Опрос", Russian(grids[1].Rows[0].Cells[1].Text));
    }

    [Fact]
    public void Is_the_first_method_offered() => Assert.Equal(Id, Catalogue.All[0].Id);

    private static string Russian(Text text) => text.In(Language.Russian);
}
