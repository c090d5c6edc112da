namespace Otsenka.Tables.Reading;

/// <summary>Gives each asset the name of its innermost group that has one.</summary>
internal static class GroupNames
{
    /// <summary>A cell for each asset; null where no group has a name.</summary>
    public static RawColumn? Of(Ledger ledger, int[] assets, List<int> headings, List<Branch> groups)
    {
        var named = groups.FindAll(group => ledger.NameOf(group.Row) != "");
        if (headings.Count + named.Count == 0)
            return null;

        // For each row of the sheet, its group among those that have sums. Inner groups come later and prevail.
        var owners = new Branch?[ledger.Sheet.Count];
        foreach (var group in named)
            Array.Fill(owners, group, group.First, group.Last - group.First + 1);

        var names = new RawColumn();
        var passed = 0;
        foreach (var (index, row) in assets.Index())
        {
            while (passed < headings.Count && headings[passed] < row)
                passed++;
            var heading = passed > 0 ? headings[passed - 1] : -1;
            var source = owners[row] is { } owner && owner.First > heading ? owner.Row : heading;
            names.Set(index, source < 0 ? "" : ledger.NameOf(source));
        }
        return names;
    }
}
