using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Backtests;

/// <summary>A part of the tested listings.</summary>
internal sealed record Segment(Text Name, int[] Rows);

/// <summary>Cuts the tested listings by class, age and price.</summary>
internal static class Segments
{
    private const int MostClasses = 15;
    private const int PriceBands = 5;
    private static readonly int[] AgeEdges = [0, 3, 6, 10, 15, 20];

    public static (string Key, Segment[] Parts)[] Of(Backtest backtest) =>
        [("class", ByClass(backtest.Tested.Table)), ("age", ByAge(backtest.Tested)), ("price", ByPrice(backtest))];

    // The widest level of the hierarchy that parts the listings at all.
    private static Segment[] ByClass(Table table)
    {
        Role[] levels = [Role.Class, Role.SizeClass, Role.Make, Role.Model];
        foreach (var column in levels.Select(role => table[role]).OfType<Column>())
        {
            var groups = Enumerable
                .Range(0, table.Count)
                .GroupBy(column.Group)
                .OrderByDescending(rows => rows.Count())
                .ToList();
            if (groups.Count < 2)
                continue;
            var named = groups.Where(rows => rows.Key >= 0).Take(MostClasses).ToList();
            int[] others = [.. groups.Except(named).SelectMany(rows => rows)];
            return
            [
                .. named.Select(rows => new Segment(Text.Plain(column.Groups[rows.Key]), [.. rows])),
                .. others.Length > 0 ? [new(TextBook.Common["backtest-others"], others)] : Array.Empty<Segment>(),
            ];
        }
        return [];
    }

    private static Segment[] ByAge(Listings tested)
    {
        var bands = Enumerable
            .Range(0, tested.Count)
            .GroupBy(row => Array.FindLastIndex(AgeEdges, edge => tested.Ages[row] >= edge));
        var unknownLast = bands.OrderBy(rows => rows.Key < 0).ThenBy(rows => rows.Key);
        return [.. unknownLast.Select(rows => new Segment(NameOfAges(rows.Key), [.. rows]))];
    }

    private static Text NameOfAges(int band)
    {
        if (band < 0)
            return TextBook.Common["model-not-given"];
        if (band == AgeEdges.Length - 1)
            return TextBook.Common["backtest-ages-from", AgeEdges[band]];
        return TextBook.Common["backtest-ages", AgeEdges[band], AgeEdges[band + 1]];
    }

    // Bands of the price alone would gather the underpriced at one end, and show a bias that no method could avoid.
    private static Segment[] ByPrice(Backtest backtest)
    {
        var prices = backtest.Tested.Prices.ToArray();
        double Worth(int row) =>
            Math.Sqrt(prices[row] * (backtest.EstimateOf(backtest.MainMethod, row)?.Value ?? prices[row]));
        return
        [
            .. Enumerable
                .Range(0, prices.Length)
                .OrderBy(Worth)
                .Chunk((prices.Length + PriceBands - 1) / PriceBands)
                .Select(rows => new Segment(
                    Text.Join(" – ", [Cell.Amount(Worth(rows[0])).Text, Cell.Amount(Worth(rows[^1])).Text]),
                    rows
                )),
        ];
    }
}
