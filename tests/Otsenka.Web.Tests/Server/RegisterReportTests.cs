using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Registers;
using Otsenka.Reports;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Tests.Server;

public sealed class RegisterReportTests
{
    private const string Template = """
        format: 1
        date: 2024-10-01
        currency: USD
        steps:
          cost: { method: depreciated-cost, new-price: =asset.price, physical: 25% }
        """;

    [Fact]
    public void Five_hundred_assets_are_listed_with_their_total()
    {
        var list = Assert.IsType<Grid>(ListOf(500));
        Assert.Equal(501, list.Rows.Count);
        Assert.Equal(750, list.Rows[499].Cells[^1].Number);
        Assert.Equal(375_000, list.Rows[500].Cells[^1].Number);
    }

    [Fact]
    public void More_are_left_to_the_workbook() => Assert.IsType<Note>(ListOf(501));

    private static Exhibit ListOf(int count)
    {
        var lines = Enumerable.Range(1, count).Select(number => new[] { $"Lathe {number}", "1000" });
        var register = TableBuilder.From("register.csv", ["name", "price"], lines, new TableOptions());
        var revaluation = Revaluation.ByCase(register, CaseFile.Parse(Template));
        var totals = new Totals(revaluation);
        foreach (var row in revaluation.Rows(TestContext.Current.CancellationToken))
            totals.Add(row);
        return RevaluationReport.Of(totals).Sections[^1].Exhibits[0];
    }
}
