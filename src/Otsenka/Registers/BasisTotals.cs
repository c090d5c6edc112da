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

    private static readonly int Given = Levels.Length;

    private readonly int[] rows = new int[Levels.Length + 1];
    private readonly double[] values = new double[Levels.Length + 1];

    // Values that the appraiser gave rest on no listings, and come last.
    private IEnumerable<int> Used =>
        Levels.OrderDescending().Select(level => (int)level).Append(Given).Where(level => rows[level] > 0);

    public void Add(RevaluedRow row)
    {
        if ((row.IsGiven ? Given : (int?)row.Level) is not { } level || row.Value is not { } value)
            return;
        rows[level]++;
        values[level] += value;
    }

    /// <summary>Null where every value rests on listings of its own model.</summary>
    public Grid? ToGrid()
    {
        var texts = TextBook.Common;
        if (Used.All(level => level == (int)BasisLevel.Model || level == Given))
            return null;
        return new(
            texts["register-by-basis"],
            [texts["register-rests-on"], texts["register-valued"], texts["register-value"], texts["register-share"]],
            [
                .. Used.Select(level =>
                    GridRow.Of(
                        texts[$"register-basis-{Key(level)}"],
                        rows[level],
                        Cell.Amount(values[level]),
                        Cell.Percent(Math.Round(values[level] / values.Sum(), 3))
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
                ["valued"] = rows[level],
                ["value"] = values[level],
            }),
        ]);

    private static string Key(int level) => level == Given ? "given" : $"{(BasisLevel)level}".ToLowerInvariant();
}
