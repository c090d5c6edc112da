using System.Data;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Markets.Model;
using Otsenka.Methods.Cost;
using Otsenka.Registers;
using Otsenka.Reports;
using Otsenka.Tables;
using Otsenka.Wording;

// The samples stand here as the manual prints them.
#pragma warning disable xUnit1051, CA1869

namespace Otsenka.Cli.Tests.Library;

public class LibrarySamples
{
    private readonly string examples = Repository.PathOf("examples");
    private readonly DateOnly date = SimulatedMarket.Date;
    private readonly PriceModel model = SimulatedMarket.Model;

    // The first is a whole program, which .ci/library runs against the packages.
    [Fact]
    public void Every_other_sample_of_the_manual_is_run_here()
    {
        var own = Bare(File.ReadAllText(Repository.PathOf("tests/Otsenka.Cli.Tests/Library/LibrarySamples.cs")));
        var samples = Regex.Matches(File.ReadAllText(Repository.PathOf("docs/library.md")), "```csharp\n([^`]*)```");
        Assert.NotEmpty(samples.Skip(1));
        Assert.All(samples.Skip(1), sample => Assert.Contains(Bare(sample.Groups[1].Value), own));

        // The formatter may break a sample's lines and add a trailing comma.
        static string Bare(string code) => Regex.Replace(code, @",(?=\s*})|\s+", "");
    }

    [Fact]
    public void Data_from_a_database()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("sales.model");
        using var sales = new DataTable();
        sales.Columns.Add("Model", typeof(string));
        sales.Columns.Add("YearBuilt", typeof(int));
        sales.Columns.Add("SoldFor", typeof(decimal));
        foreach (var age in Enumerable.Range(1, 15))
            sales.Rows.Add("Loader", 2026 - age, (decimal)(50_000 * Math.Pow(0.9, age)));
        using var reader = sales.CreateDataReader();

        var options = new TableOptions
        {
            Currency = "USD",
            Columns = new Dictionary<string, string> { ["price"] = "SoldFor" },
        };
        var fitted = Appraise.Fit(Appraise.TableOf(reader, options), date);
        ModelFile.Save(path, fitted);
        var saved = ModelFile.Load(path);

        var loader = Appraise.Asset(sales.Rows[6], saved, date);
        Assert.Equal(1, loader.Value!.Value / (50_000 * Math.Pow(0.9, 7)), 0.05);
        Assert.Equal("USD", loader.Currency);
    }

    [Fact]
    public void A_register_with_its_totals_and_JSON()
    {
        var assets = TableFile.Read($"{examples}/simulated-register.csv");
        var register = Appraise.Register(Revaluation.ByMarket(assets, model, date), by: "make");

        var firm = new Totals(register.Totals.Revaluation, by: "make");
        foreach (var row in register.Rows.Where(row => row.Notes.Count == 0))
            firm.Add(row);

        var russian = new JsonSerializerOptions { Converters = { new JsonLanguage(Language.Russian) } };
        var json = JsonSerializer.Serialize(register, russian);

        var estimates = model.Value(assets, date).ToList();
        var read = JsonNode.Parse(json)!;
        Assert.Equal(estimates.Sum(each => each.Price?.Value ?? 0), (double)read["Totals"]!["value"]!, 1e-6);
        Assert.Equal(
            estimates.Where(each => each.Notes.Count == 0).Sum(each => each.Price!.Value.Value),
            firm.Value,
            1e-6
        );
        Assert.Matches("[а-я]", (string?)read["Totals"]!["terms"]);
        Assert.Matches("[а-я]", (string?)read["Rows"]![0]!["Basis"]);
    }

    [Fact]
    public void A_case_in_code_and_verifying_its_report()
    {
        var built = new CaseBuilder(date, "USD")
            .Subject(new { Name = "Lathe", Year = 2018 })
            .Assignment(new() { Client = "Example Bank", PurposeKind = PurposeKind.Collateral })
            .Step("new", "formula", new { Gives = "amount", Expression = "=50000 * 1.1" })
            .Step(
                "cost",
                new DepreciatedCost
                {
                    NewPrice = CaseBuilder.Input("=new"),
                    Physical = 0.3,
                    Functional = 0.1,
                }
            )
            .Set("round-to", 100);
        double value = built.Run().Conclusion.Value;

        using var report = new MemoryStream();
        ValuationReport.Of(built).Write(report, ReportFormat.Docx, Language.Russian);

        var verdict = SavedReport.Read(report.ToArray(), "report.docx").Verify();
        bool isIntact = verdict.Outcome == "follows";

        // 50,000 × 1.1 × 0.7 × 0.9 = 34,650.
        Assert.Equal(34_700, value);
        Assert.Equal(34_700, verdict.Value);
        Assert.True(isIntact);
        Assert.Equal(PurposeKind.Collateral, built.Run().Assignment!.PurposeKind);
    }

    [Fact]
    public void Run_a_case()
    {
        var valuation = CaseFile.Load($"{examples}/car-by-comparison.yaml").Run();
        double value = valuation.Conclusion.Value;
        var warnings = valuation.Warnings.Select(warning => warning.Message.In(Language.Russian));

        // The simulated Tourer costs 27,000 new and loses about a tenth a year.
        Assert.InRange(value, 10_000, 15_000);
        Assert.All(warnings, warning => Assert.Matches("[а-я]", warning));
    }

    [Fact]
    public void Call_one_method()
    {
        var method = new DepreciatedCost
        {
            NewPrice = 1000,
            Physical = 0.3,
            Functional = 0.1,
            External = 0,
        };
        Figure cost = Case.Of(date, "USD", method).Run().Conclusion;
        var formula = Formula.Of(cost).Numbers;

        Assert.Equal(1000 * 0.7 * 0.9, cost.Value, 1e-9);
        Assert.Contains("1,000", $"{formula}");
    }
}
