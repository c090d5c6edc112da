namespace Otsenka.Tables.Reading;

/// <summary>
/// Finds the rows that sum others and do not say so. Of the ways to group the rows it takes the one that adds up to the
/// file's total, or else one that the file confirms otherwise. What only looks like a subtotal stays an asset.
/// </summary>
internal sealed class Subtotals
{
    private readonly Ledger ledger;
    private readonly Branch[] rows;
    private readonly RowDetail fullest;

    /// <summary>Looks among <paramref name="body"/>, given the rows that call themselves totals.</summary>
    public Subtotals(Ledger ledger, int[] body, List<int> totals)
    {
        this.ledger = ledger;
        var mayHoldGroups =
            ledger.Sums.Count > 0
            && body.Length > 1
            && (ledger.Sheet.Outline.Count > 0 || Array.Exists(body, row => ledger.DetailOf(row) < RowDetail.Asset));
        rows = mayHoldGroups ? Array.ConvertAll(body, row => new Branch(ledger, row)) : [];
        if (!mayHoldGroups)
            return;
        fullest = rows.Max(row => row.Fullest);
        totals = totals.FindAll(row => ledger.Largest(row) >= 0);
        if (totals.Count == 0 || !Agrees(new(ledger, [.. rows]), totals))
            Choose(totals);
    }

    /// <summary>The outer before the inner.</summary>
    public List<Branch> Groups { get; private set; } = [];

    /// <summary>The last row, where it has no name and sums all the groups.</summary>
    public int? UnnamedTotal { get; private set; }

    /// <summary>The rows that stay assets, though they may well be subtotals.</summary>
    public List<int> Doubtful { get; private set; } = [];

    private void Choose(List<int> totals)
    {
        var readings = Readings(rows).ToList();
        if (readings.Find(reading => Agrees(reading, totals)) is { } agreed)
        {
            Groups = agreed.Groups;
            return;
        }
        var confirmed = readings.Find(reading => reading.IsConfirmed);
        if (totals.Count == 0 && OverUnnamedTotal() is { } whole && !IsBetter(confirmed, whole))
        {
            Groups = whole.Groups;
            UnnamedTotal = rows[^1].Row;
            return;
        }
        Groups = confirmed?.Groups ?? [];
        var suspects = readings
            .Where(reading => reading != confirmed && IsLikely(reading))
            .Take(confirmed is { IsComplete: true } ? 0 : 1)
            .SelectMany(reading => reading.Groups)
            .Select(group => group.Row);
        Doubtful = [.. suspects.Union(Unmatched(confirmed)).Except(Groups.Select(group => group.Row)).Order()];
    }

    // A last row with amounts and no name, under groups whose own sums stand above them.
    private Grouping? OverUnnamedTotal()
    {
        if (rows[^1].Fullest != RowDetail.Nameless || fullest == RowDetail.Nameless || ledger.Largest(rows[^1].Row) < 0)
            return null;
        var total = rows[^1].Row;
        return Readings(rows[..^1])
            .FirstOrDefault(reading =>
                reading.Groups.TrueForAll(group => group.Row == group.First)
                && ledger.States(total, reading.Sums(), reading.Assets)
            );
    }

    // The first reading takes the last row for a subtotal, and owes some of its evidence to that row alone.
    private static bool IsBetter(Grouping? ofAll, Grouping withoutLast) =>
        ofAll is { IsComplete: true } && ofAll.Evidence > withoutLast.Evidence + Branch.Proof;

    // The likeliest first.
    private IEnumerable<Grouping> Readings(Branch[] body) =>
        Readings(new GroupSearch(ledger, body))
            .Concat(Readings(new GroupSearch(ledger, [.. Enumerable.Reverse(body)])))
            .Where(reading => reading.Groups.Count > 0)
            .OrderByDescending(reading => reading.IsComplete)
            .ThenByDescending(reading => reading.Evidence)
            .ThenByDescending(reading => reading.NamedAsGroups);

    private IEnumerable<Grouping> Readings(GroupSearch search)
    {
        if (ledger.Sheet.Outline.Count > 0)
        {
            // Rows are also folded just to hide them, so a level alone makes no subtotal. Where most add up, the
            // others are subtotals that have gone stale.
            var all = new Grouping(ledger, search.ByOutline(MayBeGroup), isOutlined: true);
            yield return all.Groups.Count(group => group.AddsUp) * 2 > all.Groups.Count
                ? all
                : new(ledger, search.ByOutline(IsPlainGroup), isOutlined: true);

            // An asset over its parts.
            yield return new(ledger, search.ByOutline(group => group.AddsUp));
        }
        for (var depth = 1; depth <= GroupSearch.MostLevels; depth++)
        {
            if (search.ByDepth(depth) is { } even)
                yield return new(ledger, even);
        }
        if (Array.Exists(rows, row => row.Fullest < fullest))
            yield return new(ledger, search.BySums(fullest - 1, group => group.LacksDetail));
        if (fullest < RowDetail.Asset)
            yield return new(ledger, search.BySums(fullest, IsMoreThanTwin));
    }

    private bool MayBeGroup(Branch group) => ledger.DetailOf(group.Row) < RowDetail.Asset;

    private bool IsPlainGroup(Branch group) =>
        MayBeGroup(group) && (group.AddsUp || (group.LacksDetail && ledger.IsNamedAsGroup(group.Row)));

    private bool IsMoreThanTwin(Branch group) =>
        group.Members.Count > 1 || group.Depth > 1 || group.LacksDetail || ledger.IsNamedAsGroup(group.Row);

    // The file's total stands before or after all rows, or is the sum of those of its sections.
    private bool Agrees(Grouping reading, List<int> totals)
    {
        if (totals.Count == 0)
            return false;
        var sums = reading.Sums();
        var outer = totals.Where(row => row < rows[0].Row || row > rows[^1].Row);
        if (outer.Any(row => ledger.States(row, sums, reading.Assets)))
            return true;
        var ofSections = ledger.SumOf(totals);
        var main = ledger.Largest(totals[0]);
        return totals.Count > 1
            && Math.Abs(ofSections[main] - sums[main]) <= ledger.Sums[main].Rounding(sums[main], reading.Assets);
    }

    // In a long flat list some row always equals the next few, so a doubt needs more than that.
    private bool IsLikely(Grouping reading)
    {
        if (reading.IsComplete && (reading.Evidence >= Branch.Proof - 1 || reading.NamedAsGroups > 0))
            return true;
        var telling = reading.Groups.Where(group => group.Evidence() >= Branch.Proof || IsOverParts(group));
        return telling.Sum(group => group.Assets) * 4 >= reading.Assets;
    }

    private bool IsOverParts(Branch group) =>
        group.Members.Count > 1 && group.Members.All(member => ledger.Level(member.Row) > ledger.Level(group.Row));

    // Rows that lack what assets have and exceed a neighbour, but match no sum, as after a member was deleted.
    private IEnumerable<int> Unmatched(Grouping? taken)
    {
        for (var index = 0; index < rows.Length; index++)
        {
            var row = rows[index];
            if (row.Fullest == fullest || row.Fullest == RowDetail.Asset)
                continue;
            var main = ledger.Largest(row.Row);
            if (main < 0)
                continue;
            var neighbours = rows[Math.Max(0, index - 1)..Math.Min(rows.Length, index + 2)];
            if (
                Array.Exists(neighbours, other => other.Sum(main) < row.Sum(main))
                && (taken is { IsComplete: false, IsOutlined: false } || IsNamedAsGroupOutside(row, taken, index))
            )
                yield return row.Row;
        }
    }

    // A missing name is a sign only at an end of the table, where a total would stand.
    private bool IsNamedAsGroupOutside(Branch row, Grouping? taken, int index) =>
        taken is not { IsComplete: true }
        && ledger.IsNamedAsGroup(row.Row)
        && (row.Fullest != RowDetail.Nameless || index == 0 || index == rows.Length - 1);
}
