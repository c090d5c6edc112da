using System.Globalization;
using Otsenka.Files.Tables;

namespace Otsenka.Cli.Tests;

/// <summary>
/// Bargaining and an index move every value of a register by a known factor. The listings are invented.
/// </summary>
public sealed class RevalueTermsTests : IDisposable
{
    private const string Terms = "bargaining: 10%, index: 1.25";
    private static readonly string[] Amounts = ["value", "low", "high"];
    private readonly Scratch scratch = new();

    public RevalueTermsTests()
    {
        var rows = Enumerable.Range(0, 40).Select(i => $"Alpha,{2008 + i % 12},{9000 + 700 * (i % 12) + 13 * i}");
        scratch.Write("listings.csv", $"model,year,price\n{string.Join('\n', rows)}\n");
        scratch.Write("register.csv", "inventory number,model,year\nA-1,Alpha,2016\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Bargaining_and_an_index_move_the_value_and_both_bounds()
    {
        var plain = Revalue("bargaining: 0");
        var moved = Revalue(Terms);

        Assert.All(Amounts, key => Assert.Equal(0.9 * 1.25 * plain(0, key), moved(0, key), 0.02));
    }

    [Fact]
    public void They_also_move_a_row_whose_name_was_corrected()
    {
        var plain = Revalue("bargaining: 0");
        scratch.Write("register.csv", "inventory number,model,year\nA-1,Unknown,2016\n");

        var named = Revalue(Terms, "corrections: [{ asset: { inventory number: A-1 }, name: Alpha, reason: Plate }]");

        Assert.Equal(0.9 * 1.25 * plain(0, "value"), named(0, "value"), 0.02);
    }

    [Fact]
    public void A_row_with_its_own_date_is_indexed_to_that_date()
    {
        scratch.Write("levels.csv", "date,level\n2020-01-01,120\n2023-01-01,132\n2026-01-01,150\n");
        scratch.Write("register.csv", "model,year,date\nAlpha,2016,2023-01-01\nAlpha,2016,2026-01-01\n");

        var plain = Revalue("bargaining: 0");
        var moved = Revalue("index-table: { file: levels.csv }");

        Assert.Equal(132.0 / 120 * plain(0, "value"), moved(0, "value"), 0.02);
        Assert.Equal(150.0 / 120 * plain(1, "value"), moved(1, "value"), 0.02);
    }

    [Fact]
    public void A_negative_discount_for_bargaining_is_refused() =>
        Assert.Contains("[register-bargaining]", Tool.Run(Arguments("bargaining: -5%", "")).Errors);

    // Gives the amount in a row and a column of the result.
    private Func<int, string, double> Revalue(string terms, string corrections = "")
    {
        Tool.Succeeds(Arguments(terms, corrections));
        var result = TableFile.Read(scratch.PathOf("out.csv"));
        return (row, title) =>
            double.Parse(
                result.Columns.Single(column => column.Title == title).Text(row),
                CultureInfo.InvariantCulture
            );
    }

    private string[] Arguments(string terms, string corrections)
    {
        var kept = $$"""
            revaluation-format: 1
            date: 2026-01-01
            register: { file: register.csv }
            by: listings
            market: { listings: [{ file: listings.csv, as-of: 2020-01-01 }], {{terms}} }
            {{corrections}}
            """;
        return ["revalue", scratch.Write("kept.yaml", kept), "--out", scratch.PathOf("out.csv")];
    }
}
