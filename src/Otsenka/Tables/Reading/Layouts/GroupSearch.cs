namespace Otsenka.Tables.Reading;

/// <summary>
/// The ways to arrange rows into groups. Each takes time in proportion to the rows and gives the outermost branches.
/// </summary>
/// <param name="ledger">The sheet's columns.</param>
/// <param name="rows">In an order in which a subtotal comes before its members: upwards, where it stands below.</param>
internal sealed class GroupSearch(Ledger ledger, Branch[] rows)
{
    /// <summary>Excel has eight outline levels, and a report of 1С seldom more.</summary>
    public const int MostLevels = 10;

    private const int StepsForRow = 50;

    /// <summary>A row heads those after it that have a deeper outline level, where it is fit to.</summary>
    public List<Branch> ByOutline(Predicate<Branch> isFit) =>
        Gather(
            (row, after) =>
            {
                var count = 0;
                while (count < after.Count && ledger.Level(after[^(count + 1)].Row) > ledger.Level(row.Row))
                    count++;
                return count;
            },
            isFit
        );

    /// <summary>A row heads the nearest ones after it that add up to it, where it is fit to.</summary>
    /// <param name="fullest">The most detail that a subtotal may have.</param>
    /// <param name="isFit">Whether a group that adds up is taken.</param>
    public List<Branch> BySums(RowDetail fullest, Predicate<Branch> isFit)
    {
        // Only long runs of nil or negative amounts use the steps up.
        var steps = (long)StepsForRow * rows.Length + 100_000;
        return Gather(
            (row, after) =>
            {
                if (row.Fullest > fullest || ledger.Largest(row.Row) < 0)
                    return 0;
                var tally = new Tally(ledger, row.Row);
                var count = 0;
                while (count < after.Count && steps-- > 0 && tally.Takes(after[^(count + 1)]))
                    count++;
                return tally.IsMet ? count : 0;
            },
            group => group.AddsUp && isFit(group)
        );
    }

    /// <summary>
    /// Every asset stands under exactly so many subtotals, as in a report of 1С. That leaves no choice, so equal assets
    /// are not mistaken for a group of one. Null where the rows are not so.
    /// </summary>
    public List<Branch>? ByDepth(int depth)
    {
        List<Branch> outermost = [];
        for (var next = 0; next < rows.Length; )
        {
            if (Descend(ref next, depth) is not { } group)
                return null;
            outermost.Add(group);
        }
        return outermost;
    }

    private Branch? Descend(ref int next, int depth)
    {
        var row = rows[next++];
        if (depth == 0)
            return row;
        if (row.Fullest == RowDetail.Asset || ledger.Sums.TrueForAll(column => column[row.Row] is null))
            return null;
        var tally = new Tally(ledger, row.Row);
        List<Branch> members = [];
        while (next < rows.Length)
        {
            var end = next;
            if (tally.IsMet && members.Count > 0 && (depth > 1 || rows[next].Fullest < members[^1].Fullest))
                break;
            if (Descend(ref end, depth - 1) is not { } member || !tally.Takes(member))
                break;
            members.Add(member);
            next = end;
        }
        if (members.Count == 0 || !tally.IsMet)
            return null;
        var group = new Branch(ledger, row.Row, members);
        return group.AddsUp || ledger.Largest(row.Row) < 0 ? group : null;
    }

    // From the last row back, so that inner groups are whole before the row that heads them is met. The branches after
    // a row are a stack with the nearest on top.
    private List<Branch> Gather(Func<Branch, List<Branch>, int> countMembers, Predicate<Branch> isFit)
    {
        List<Branch> after = [];
        for (var index = rows.Length - 1; index >= 0; index--)
        {
            var branch = rows[index];
            var count = countMembers(branch, after);
            if (count > 0)
            {
                var group = new Branch(ledger, branch.Row, after[^count..]);
                if (group.Depth <= MostLevels && isFit(group))
                {
                    after.RemoveRange(after.Count - count, count);
                    branch = group;
                }
            }
            after.Add(branch);
        }
        return after;
    }

    // The running sum of a row's members, in the column where its own amount is largest.
    private struct Tally
    {
        private readonly int index;
        private readonly AmountColumn column;
        private readonly double stated;
        private double left;
        private int assets;

        public Tally(Ledger ledger, int row)
        {
            index = Math.Max(0, ledger.Largest(row));
            column = ledger.Sums[index];
            stated = column[row] ?? 0;
            left = stated;
        }

        public readonly bool IsMet => Math.Abs(left) <= column.Rounding(stated, assets);

        /// <summary>Adds a member, unless that would overshoot the sum or spoil one that is met.</summary>
        public bool Takes(Branch member)
        {
            var rest = left - member.Sum(index);
            var overshoots = !column.HasNegatives && rest < -column.Rounding(stated, assets + member.Assets);
            if (IsMet ? Math.Abs(rest) > Math.Abs(left) : overshoots)
                return false;
            left = rest;
            assets += member.Assets;
            return true;
        }
    }
}
