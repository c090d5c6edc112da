using System.Text.Json.Nodes;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Registers.Corrections;

/// <summary>The corrected rows of a revaluation, and what they change in its total.</summary>
internal sealed class CorrectionTotals(Revaluation revaluation)
{
    private readonly List<(int Row, double? Value, Amendment Amendment)> rows = [];

    private static TextBook Texts => TextBook.Common;

    public void Add(int row, RevaluedRow result)
    {
        if (result.Amendment is { } amendment)
            rows.Add((row, result.Value, amendment));
    }

    /// <summary>Null where nothing was corrected.</summary>
    public Grid? ToGrid()
    {
        if (rows.Count == 0)
            return null;
        var lines = rows.Select(each =>
            GridRow.Of(
                $"{revaluation.Register.Line(each.Row)}",
                revaluation.NameOf(each.Row),
                Amount(each.Amendment.Calculated),
                Amount(each.Value),
                Reason(each.Amendment.Correction)
            )
        );
        var total = GridRow.Of(
            null,
            Texts["register-all"],
            Amount(rows.Sum(each => each.Amendment.Calculated)),
            Amount(rows.Sum(each => each.Value)),
            null
        );
        return new(
            Texts["corrections-title"],
            [
                Texts["register-line"],
                Texts["register-asset"],
                Texts["correction-calculated"],
                Texts["correction-taken"],
                Texts["correction-reason"],
            ],
            [.. lines, total with { Style = RowStyle.Strong }]
        );
    }

    public JsonArray ToJson() =>
        new([
            .. rows.Select(each => new JsonObject
            {
                ["line"] = revaluation.Register.Line(each.Row),
                ["name"] = each.Amendment.Correction.Name,
                ["calculated"] = each.Amendment.Calculated,
                ["value"] = each.Value,
                ["reason"] = each.Amendment.Correction.Reason,
            }),
        ]);

    private static object Amount(double? value) => value is null ? "—" : Cell.Amount(value.Value);

    private static Text Reason(Correction correction) =>
        correction.Name is { } name
            ? Text.Join(" ", [Texts["correction-named", name], Text.Plain(correction.Reason)])
            : Text.Plain(correction.Reason);
}
