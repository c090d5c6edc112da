using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Wording;
using static Otsenka.Cli.Tests.Library.SimulatedMarket;

namespace Otsenka.Cli.Tests.Library;

public class AppraiseTests
{
    private static readonly Pledge[] Pledges =
    [
        new("Exampla", "City", 2021, 68_000, 100),
        new("Simulon", "Hauler", 2022, null, 2_000),
        new("Exampla", "Tourer", 2019, 95_000, 30_000),
        new(null, null, null, null, 400_000),
    ];

    [Fact]
    public void Numbers_dates_and_nulls_stay_typed_under_any_culture()
    {
        using var culture = new OddCulture();
        var table = Appraise.TableOf(
            new Offer[]
            {
                new(1.234m, 1.6f, -1e-7, new(2026, 3, 4, 23, 30, 0), 100),
                new(12.500m, null, 2.5e21, null, null),
                new(null, 2.125f, double.NaN, new(2026, 4, 3), null),
            }
        );

        Assert.Equal([1.234, 12.5, double.NaN], Numbers(table[Role.Price]!));
        Assert.Equal([1.6, double.NaN, 2.125], Numbers(table.Find("engine")!));
        Assert.Equal([-1e-7, 2.5e21, double.NaN], Numbers(table.Find("Tolerance")!));
        Assert.Equal([new(2026, 3, 4), null, new(2026, 4, 3)], Enumerable.Range(0, 3).Select(table[Role.Date]!.Date));
        Assert.Equal(160.9344, table[Role.Mileage]!.Number(0), 1e-9);
        Assert.Equal(CellState.Missing, table[Role.Price]!.State(2));

        static IEnumerable<double> Numbers(Column column) => Enumerable.Range(0, 3).Select(column.Number);
    }

    [Fact]
    public void Dictionaries_need_not_have_the_same_keys()
    {
        Dictionary<string, object?>[] rows =
        [
            new() { ["year_built"] = 2020 },
            new() { ["Пробег"] = 5m, ["year_built"] = DBNull.Value },
        ];
        var table = Appraise.TableOf(rows);
        Assert.Equal((2020, double.NaN), (table[Role.Year]!.Number(0), table[Role.Year]!.Number(1)));
        Assert.Equal((double.NaN, 5), (table[Role.Mileage]!.Number(0), table[Role.Mileage]!.Number(1)));
    }

    [Fact]
    public void An_object_inside_a_row_is_refused_by_its_place()
    {
        object[] rows = [new { Owner = "A" }, new { Owner = new { Name = "B" } }];
        var notice = Assert.Throws<RefusalException>(() => Appraise.TableOf(rows)).Notice;
        Assert.Equal(("member-not-plain", new Place("table", 2, "Owner")), (notice.Code, notice.Place));
    }

    [Fact]
    public void An_asset_has_the_value_that_it_has_in_a_file()
    {
        using var scratch = new Scratch();
        var file = TableFile.Read(scratch.Write("car.csv", "make,model,year,mileage\nExampla,City,2021,68000\n"));
        var expected = Model.Value(file, Date, 0.9, TestContext.Current.CancellationToken).Single().Price!.Value;
        var car = Appraise.Asset(Pledges[0], Model, Date, confidence: 0.9, bargaining: 0.5);
        Assert.Equal((expected.Value / 2, expected.Low / 2, expected.High / 2), (car.Value, car.Low, car.High));
    }

    [Fact]
    public void An_asset_is_told_what_could_not_be_read()
    {
        var car = Appraise.Asset(
            new
            {
                Make = "Exampla",
                Model = "City",
                Year = 2021,
                Mileage = "a lot",
            },
            Model,
            Date
        );
        Assert.Contains(car.Warnings, warning => warning.Code == "unreadable-cells");
    }

    [Fact]
    public void A_query_that_found_nothing_totals_nothing()
    {
        var register = Appraise.Register(Array.Empty<Pledge>(), Model, Date, by: "Make");
        Assert.Equal(0, (double)JsonSerializer.SerializeToNode(register)!["Totals"]!["value"]!);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Chosen_rows_are_totalled_and_saved_as_themselves(bool byTemplate)
    {
        var template = CaseFile.Parse(
            "format: 1\ndate: 2026-06-30\ncurrency: USD\n"
                + "steps: { cost: { method: depreciated-cost, new-price: =asset.book-value, physical: 50% } }"
        );
        var assets = Appraise.TableOf(Pledges);
        var revaluation = byTemplate ? Revaluation.ByCase(assets, template) : Revaluation.ByMarket(assets, Model, Date);
        var hauler = revaluation.Rows(TestContext.Current.CancellationToken).ElementAt(1);

        var totals = new Totals(revaluation, "make");
        totals.Add(hauler);
        var group = totals.ToJson(Language.English)["groups"]!.AsArray().Single()!;
        Assert.Equal(("Simulon", 2_000), ((string?)group["group"], (double)group["book-value"]!));

        using var scratch = new Scratch();
        RegisterFile.Save(scratch.PathOf("chosen.csv"), assets, [hauler], Language.English);
        Assert.StartsWith("Simulon,Hauler", File.ReadAllLines(scratch.PathOf("chosen.csv"))[1]);
    }

    [Fact]
    public void A_row_with_no_value_goes_to_JSON_and_back()
    {
        var rows = Appraise.Register(Pledges, Model, Date).Rows;
        var read = JsonSerializer.Deserialize<RevaluedRow[]>(JsonSerializer.Serialize(rows))!;
        Assert.Equal(rows.Select(row => (row.Row, row.Value)), read.Select(row => (row.Row, row.Value)));
        Assert.Null(read[3].Value);
        Assert.Equal($"{rows[3].Notes[0].Message}", $"{read[3].Notes[0].Message}");
    }

    [Fact]
    public void A_valuation_and_its_parts_go_to_JSON()
    {
        var valuation = CaseFile.Load(Repository.PathOf("examples/car-by-comparison.yaml")).Run();
        var explanation = Model.Explain(Appraise.TableOf(Pledges), 0, Date);
        var json = JsonSerializer.SerializeToNode(
            new
            {
                valuation,
                valuation.Conclusion,
                valuation.Steps,
                valuation.Interval,
                valuation.Accuracy,
                explanation,
            }
        )!;
        Assert.True(JsonNode.DeepEquals(valuation.ToJson(Language.English), json["valuation"]));
        Assert.Equal(valuation.Conclusion.Value, (double)json["Conclusion"]!["value"]!);
        Assert.Equal(valuation.Steps[0].Entry.Id, (string?)json["Steps"]![0]!["method"]);
        Assert.Equal($"{explanation.Factors[0].Name}", (string?)json["explanation"]!["Factors"]![0]!["Name"]);
    }

    private sealed record Pledge(string? Make, string? Model, int? Year, decimal? Mileage, decimal BookValue);

    private sealed record Offer(
        decimal? Price,
        float? Engine,
        double Tolerance,
        DateTime? SaleDate,
        [property: DisplayName("Mileage, miles")] long? Meter
    );
}
