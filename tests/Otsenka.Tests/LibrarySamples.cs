using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Methods.Cost;
using Otsenka.Registers;
using Otsenka.Wording;

// The samples stand here as the manual prints them.
#pragma warning disable xUnit1051

namespace Otsenka.Tests;

public class LibrarySamples
{
    private readonly string examples = Repository.PathOf("examples");

    [Fact]
    public void Every_sample_of_the_manual_is_run_here()
    {
        var own = Bare(File.ReadAllText(Repository.PathOf("tests/Otsenka.Tests/LibrarySamples.cs")));
        var samples = Regex.Matches(File.ReadAllText(Repository.PathOf("docs/library.md")), "```csharp\n([^`]*)```");
        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.Contains(Bare(sample.Groups[1].Value), own));

        // The formatter may break a sample's lines and add a trailing comma.
        static string Bare(string code) => Regex.Replace(code, @",(?=\s*})|\s+", "");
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
        Figure cost = Case.Of(new DateOnly(2026, 6, 30), "USD", method).Run().Conclusion;
        var formula = Formula.Of(cost).Numbers;

        Assert.Equal(1000 * 0.7 * 0.9, cost.Value, 1e-9);
        Assert.Contains("1,000", $"{formula}");
    }

    [Fact]
    public void Value_a_register()
    {
        var date = new DateOnly(2026, 6, 30);
        var model = PriceModel.Fit(Listings.From(TableFile.Read($"{examples}/simulated-listings.csv"), date));
        var revaluation = Revaluation.ByMarket(
            TableFile.Read($"{examples}/simulated-register.csv"),
            model,
            date,
            bargaining: 0.05
        );
        var total = revaluation.Rows().Sum(row => row.Value);

        Assert.Equal(
            0.95 * model.Value(revaluation.Register, date).Sum(estimate => estimate.Price?.Value ?? 0),
            total!.Value,
            1e-6
        );
    }
}
