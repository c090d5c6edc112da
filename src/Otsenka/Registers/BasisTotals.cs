using System.Text.Json.Nodes;
using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>
/// The values of a register summed by how firm their basis is, from the same model to the whole market.
/// </summary>
internal sealed class BasisTotals
{
    private static readonly BasisLevel[] Levels = Enum.GetValues<BasisLevel>();

    private readonly int[] rows = new int[Levels.Length];
    private readonly double[] values = new double[Levels.Length];

    private IEnumerable<BasisLevel> Used => Levels.Where(level => rows[(int)level] > 0).OrderDescending();

    public void Add(RevaluedRow row)
    {
        if (row is not { Level: { } level, Value: { } value })
            return;
        rows[(int)level]++;
        values[(int)level] += value;
    }

    /// <summary>Null where every value rests on listings of its own model.</summary>
    public Grid? ToGrid()
    {
        var texts = TextBook.Common;
        if (Used.All(level => level == BasisLevel.Model))
            return null;
        return new(
            texts["register-by-basis"],
            [texts["register-rests-on"], texts["register-valued"], texts["register-value"], texts["register-share"]],
            [
                .. Used.Select(level =>
                    GridRow.Of(
                        texts[$"register-basis-{Key(level)}"],
                        rows[(int)level],
                        Cell.Amount(values[(int)level]),
                        Cell.Percent(Math.Round(values[(int)level] / values.Sum(), 3))
                    )
                ),
            ]
        );
    }

    public JsonArray ToJson() =>
        new([
            .. Used.Select(level => new JsonObject
            {
                ["basis"] = Key(level),
                ["valued"] = rows[(int)level],
                ["value"] = values[(int)level],
            }),
        ]);

    private static string Key(BasisLevel level) => level.ToString().ToLowerInvariant();
}
