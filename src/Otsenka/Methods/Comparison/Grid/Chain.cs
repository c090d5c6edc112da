using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>One comparable's price before and after one adjustment.</summary>
internal sealed record Move(Stage Stage, Figure By, Figure Before, Figure After)
{
    public bool Changes => Math.Abs(After.Peek / Before.Peek - 1) > 1e-12;
}

/// <summary>A comparable in use, taken through every adjustment.</summary>
/// <param name="Row">The comparable.</param>
/// <param name="Moves">One for each adjustment, in order.</param>
/// <param name="Gross">The sum of the relative changes that count in the weights, whatever their sign.</param>
internal sealed record Chain(GridComparable Row, IReadOnlyList<Move> Moves, Figure Gross)
{
    public Figure Price => Moves.Count == 0 ? Row.Price : Moves[^1].After;

    /// <summary>How many of the adjustments that count in the weights change its price.</summary>
    public int Count => Moves.Count(move => move.Stage.Adjustment.InWeights && move.Changes);

    public static Chain Of(Worksheet sheet, GridComparable row, IReadOnlyList<Stage> stages)
    {
        List<Move> moves = [];
        var price = row.Price;
        foreach (var (index, stage) in stages.Index())
        {
            var by = stage.Values[row]!;
            var after = stage.Kind switch
            {
                StageKind.Factor => price * by,
                StageKind.Percent => price * (1 + by),
                StageKind.Discount => price * (1 - by),
                _ => price + by,
            };
            sheet.Require(after > 0, "adjusted-to-nothing", by.Origin?.Place ?? row.Place, row.Title);
            var name = sheet.Texts["price-after", index + 1];
            var label = new Label($"after-{Names.Kebab($"{stage.Kind}")}", name, $"P_{index + 1}", $"{row.Number}");
            moves.Add(new(stage, by, price, Marked(sheet, stage, price, after).Named(label)));
            price = moves[^1].After;
        }
        var changes = moves
            .Where(move => move.Stage.Adjustment.InWeights)
            .Select(move => Abs(move.After / move.Before - 1));
        return new(row, moves, sheet.Name("gross-adjustment", Sum(changes), Unit.Share, row.Number));
    }

    /// <summary>
    /// True where an adjustment for this property moves the price, or gives its reason for leaving the price alone.
    /// </summary>
    public bool Covers(string key) =>
        Moves.Any(move =>
            (move.Changes || move.Stage.Adjustment is { Reason: not null } or { Covers.Count: > 0 }) && IsFor(move, key)
        );

    private bool IsFor(Move move, string key)
    {
        var read = move.By.Lineage();
        var properties = Row
            .Properties.Where(item => read.Contains(item.Number ?? item.Quantity))
            .Select(item => item.Key);
        return move.Stage.Covers.Concat(properties).Any(covered => AdjustmentNames.Includes(covered, key));
    }

    // The rules of bargaining and VAT are those of any named factor.
    private static Figure Marked(Worksheet sheet, Stage stage, Figure before, Figure after)
    {
        var label = stage.Adjustment.Label;
        var factor = Leaf(after.Peek / before.Peek, Unit.None, label, new(OriginKind.Input, stage.Adjustment.Place));
        var marks = Haggling.Apply(sheet, before, [factor]);
        after = after.Allowing(marks.Allows & Allowance.Bargaining);
        var movesVat = factor.Peek != 1 && AdjustmentNames.IsForVat(label.Key, stage.Kind == StageKind.Amount);
        return movesVat ? after.On(marks.Vat) : after;
    }
}
