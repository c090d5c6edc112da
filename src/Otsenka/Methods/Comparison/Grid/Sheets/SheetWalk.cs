using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Goes down an appraiser's own grid: takes its adjustments in order, and repeats its arithmetic in its own terms to
/// see that it agrees with itself.
/// </summary>
internal sealed class SheetWalk
{
    // A price that is shown in round figures is taken as rounded by no more than this.
    private const double MostRounded = 0.005;
    private readonly GridSheet sheet;
    private readonly Dictionary<int, Running> prices = [];
    private readonly IReadOnlyList<int> guesses;
    private int guessed;
    private bool isCompared;
    private bool isContradicted;

    private SheetWalk(GridSheet sheet, IEnumerable<int> used, IReadOnlyList<int> guesses)
    {
        this.sheet = sheet;
        this.guesses = guesses;
        foreach (var at in used)
        {
            if (Amount(sheet.Price, at) is > 0 and var price)
                prices[at] = new(price);
        }
    }

    public List<SheetAdjustment> Adjustments { get; } = [];

    public IReadOnlyDictionary<int, Running> Prices => prices;

    /// <summary>The adjustment at which the walk stopped for want of a guess.</summary>
    public SheetAdjustment? Unsettled { get; private set; }

    /// <summary>True where the sheet states a price or a value below the guesses, and all of them agree.</summary>
    public bool BearsOutGuesses => isCompared && !isContradicted;

    /// <param name="sheet">The grid.</param>
    /// <param name="used">The positions of the comparables that are not excluded.</param>
    /// <param name="guesses">Which reading to take of each adjustment that its own lines leave open.</param>
    public static SheetWalk Down(GridSheet sheet, IEnumerable<int> used, IReadOnlyList<int> guesses)
    {
        var walk = new SheetWalk(sheet, used, guesses);
        SheetAdjustment? open = null;
        foreach (var (index, line) in sheet.Lines.Index())
        {
            var isBlank = sheet.Comparables.All(at => line.Cells[at].Text == "" || line.Cells[at].Text == line.Label);
            if (line.Kind == LineKind.Adjustment && !isBlank)
            {
                open = walk.Take(index, open);
                if (walk.Unsettled is not null)
                    break;
            }
            else if (line.Kind == LineKind.Reason && walk.Adjustments.Count > 0)
            {
                walk.AddReason(line);
            }
            else if (line.Kind is LineKind.Attribute or LineKind.AdjustedPrice)
            {
                open = null;
                if (line.Kind == LineKind.AdjustedPrice)
                    walk.CheckPrices(line);
            }
        }
        return walk;
    }

    /// <summary>An amount in whole units. A line that names no unit has the price's.</summary>
    public double? Amount(SheetLine line, int at) => sheet.Number(line, at) * ScaleOf(line, at);

    public double RoundingOf(SheetLine line, int at, double most = MostRounded) =>
        PrintedPrecision.OfAmount(sheet.Number(line, at)!.Value, most) * ScaleOf(line, at);

    public void Disagrees(SheetLine line, int at, object recomputed) =>
        sheet.Warn("sheet-disagrees", line.Cells[at].Place, line.Title, line.Cells[at].Text, recomputed);

    /// <summary>Takes in whether a price or a value that the sheet states is the amount due.</summary>
    public void Compare(SheetLine line, int at, bool agrees, double due)
    {
        isCompared = true;
        isContradicted |= !agrees && guessed > 0;
        if (!agrees)
            Disagrees(line, at, AsIn(line, at, due));
    }

    public Text AsIn(SheetLine line, int at, double amount) => Figures.Cell.Amount(amount / ScaleOf(line, at)).Text;

    private double ScaleOf(SheetLine line, int at) =>
        line.UnitsAt(at) is { IsBare: false } own ? own.Scale : sheet.Price.Header.Units.Scale;

    // Returns the adjustment that the next line may only restate.
    private SheetAdjustment Take(int index, SheetAdjustment? open)
    {
        var line = sheet.Lines[index];
        var adjustment = new SheetAdjustment(sheet, line, NameOf(index));
        Settle(adjustment, index, open);
        if (Unsettled is not null)
            return adjustment;
        if (open is not null && Restates(adjustment, open))
        {
            CheckRestated(adjustment);
            return open;
        }
        if (
            ProofOf(index) is null
            && prices.Keys.Select(at => line.Cells[at]).FirstOrDefault(cell => cell.Text == "") is { } blank
        )
            sheet.Warn("sheet-blank-adjustment", blank.Place, adjustment.Name);
        foreach (var (at, price) in prices)
            price.Move(adjustment, at);
        Adjustments.Add(adjustment);
        return adjustment;
    }

    // A bare «Корректировка» is for the attribute above it. A discount under «НДС» is still no removal of the tax.
    private string NameOf(int index)
    {
        var label = sheet.Lines[index].Label;
        var name = SheetLabel.Name(label);
        return
            SheetLabel.Topic(label).Count == 0
            && index > 0
            && sheet.Lines[index - 1] is { Kind: LineKind.Attribute, Label: not "" } above
            && !(FactorNames.IsForVat(above.Label) && SheetLabel.Discounts.AreIn(Spelling.Words(label)))
            ? $"{name} ({above.Header.Name})"
            : name;
    }

    // Where the heading leaves several readings, the sheet's own next price chooses among them, or else a guess.
    private void Settle(SheetAdjustment adjustment, int index, SheetAdjustment? open)
    {
        var (readings, isPlain) = adjustment.Candidates();
        if (isPlain)
        {
            adjustment.Reading = readings[0];
            return;
        }
        var proof = ProofOf(index);
        foreach (var reading in readings)
        {
            adjustment.Reading = reading;
            if (open is not null && Restates(adjustment, open) && prices.Keys.All(at => RestatesAt(adjustment, at)))
                return;
            if (
                proof is not null
                && prices.All(each =>
                    Amount(proof, each.Key) is { } stated
                    && each.Value.Would(adjustment, each.Key, stated, RoundingOf(proof, each.Key))
                )
            )
                return;
        }
        if (guessed == guesses.Count)
        {
            Unsettled = adjustment;
            return;
        }
        adjustment.Reading = readings[guesses[guessed]];
        guessed++;
        isCompared = false;
    }

    // The adjusted price that follows an adjustment with no other in between.
    private SheetLine? ProofOf(int index) =>
        sheet
            .Lines.Skip(index + 1)
            .FirstOrDefault(line =>
                line.Kind == LineKind.AdjustedPrice
                || (line.Kind == LineKind.Adjustment && !IsOnTopicOf(line, sheet.Lines[index]))
            )
            is { Kind: LineKind.AdjustedPrice } proof
            ? proof
            : null;

    private static bool IsOnTopicOf(SheetLine line, SheetLine above)
    {
        var topic = SheetLabel.Topic(line.Label);
        return topic.Count == 0 || SheetLabel.AreAlike(topic, SheetLabel.Topic(above.Label));
    }

    // «Корректировка, %» and then «Корректировка, руб.» are one adjustment.
    private static bool Restates(SheetAdjustment next, SheetAdjustment open) =>
        next.Reading.Kind != open.Reading.Kind && IsOnTopicOf(next.Line, open.Line);

    private bool RestatesAt(SheetAdjustment restated, int at)
    {
        var price = prices[at];
        var value = restated.ValueAt(at);
        var after = restated.Apply(price.Before, value);
        var slack =
            Math.Abs(restated.Apply(price.Before, value + restated.RoundingAt(at)) - after)
            + price.Slack
            + MostRounded * Math.Abs(after - price.Before);

        // An amount may be shown without its sign.
        var mirrored = restated.Reading.Kind == StageKind.Amount ? price.Before - value : after;
        return Math.Min(Math.Abs(after - price.Current), Math.Abs(mirrored - price.Current)) <= slack;
    }

    private void CheckRestated(SheetAdjustment restated)
    {
        foreach (var at in prices.Keys.Where(at => !RestatesAt(restated, at)).Take(1))
            sheet.Warn(
                "sheet-restates",
                restated.Line.Cells[at].Place,
                restated.Line.Title,
                Adjustments[^1].Line.Title
            );
    }

    private void AddReason(SheetLine line)
    {
        var topic = SheetLabel.Topic(line.Label);
        var adjustment = Adjustments.FindLast(each => SheetLabel.Overlap(topic, SheetLabel.Topic(each.Name)))
            ?? Adjustments[^1];
        var said = line.Cells.Index().Where(cell => !cell.Item.SaysNothing).ToList();
        if (said.DistinctBy(cell => cell.Item.Text).Count() == 1)
        {
            adjustment.Reasons.Add(said[0].Item.Text);
            return;
        }
        foreach (var (at, cell) in said)
            adjustment.Reasons.Add(
                Array.IndexOf(sheet.Comparables, at) is >= 0 and var index
                    ? $"{sheet.NameAt(at) ?? $"№ {index + 1}"}: {cell.Text}"
                    : cell.Text
            );
    }

    // Each stated price is checked from the one before it, so that one slip is reported once.
    private void CheckPrices(SheetLine line)
    {
        foreach (var at in sheet.Comparables)
        {
            if (Amount(line, at) is not { } stated || !prices.TryGetValue(at, out var price))
                continue;
            var agrees = price.Meet(stated, RoundingOf(line, at));
            Compare(line, at, agrees, price.Exact);
        }
    }
}

/// <summary>One comparable's price on the way down a sheet.</summary>
internal sealed class Running(double start)
{
    private double exactSlack;

    public double Start { get; } = start;

    /// <summary>From the start and the adjustments alone.</summary>
    public double Exact { get; private set; } = start;

    /// <summary>From the last price that the sheet stated.</summary>
    public double Current { get; private set; } = start;

    /// <summary>What <see cref="Current"/> was before the last adjustment.</summary>
    public double Before { get; private set; } = start;

    /// <summary>How far rounding may have moved <see cref="Current"/>.</summary>
    public double Slack { get; private set; }

    /// <summary>The relative change that each adjustment made.</summary>
    public List<double> Changes { get; } = [];

    public void Move(SheetAdjustment adjustment, int at)
    {
        var after = adjustment.Apply(Exact, adjustment.ValueAt(at));
        Changes.Add(after / Exact - 1);
        exactSlack = SlackAfter(adjustment, at, Exact, exactSlack);
        Exact = after;
        Slack = SlackAfter(adjustment, at, Current, Slack);
        Before = Current;
        Current = adjustment.Apply(Current, adjustment.ValueAt(at));
    }

    public bool Would(SheetAdjustment adjustment, int at, double stated, double rounding) =>
        Math.Abs(adjustment.Apply(Current, adjustment.ValueAt(at)) - stated)
        <= SlackAfter(adjustment, at, Current, Slack) + rounding;

    /// <summary>Goes on from a price that the sheet states, and tells whether it was the one due.</summary>
    public bool Meet(double stated, double rounding)
    {
        var agrees =
            Math.Abs(Current - stated) <= Slack + rounding || Math.Abs(Exact - stated) <= exactSlack + rounding;
        Current = stated;
        Slack = 0;
        return agrees;
    }

    private static double SlackAfter(SheetAdjustment adjustment, int at, double price, double slack)
    {
        var value = adjustment.ValueAt(at);
        return Math.Abs(
                adjustment.Apply(price + slack, value + adjustment.RoundingAt(at)) - adjustment.Apply(price, value)
            )
            + 1e-9 * Math.Abs(price);
    }
}
