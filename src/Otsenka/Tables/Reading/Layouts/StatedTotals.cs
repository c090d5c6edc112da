using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Checks the totals and subtotals that a file states against the assets that were read.</summary>
internal sealed class StatedTotals
{
    private readonly Ledger ledger;
    private readonly int[] assets;
    private readonly List<int> stated;
    private readonly AsideKind?[] kinds;

    // For each stating row, how many assets stand above it.
    private readonly int[] above;

    private StatedTotals(Ledger ledger, int[] assets, AsideKind?[] kinds)
    {
        this.ledger = ledger;
        this.assets = assets;
        this.kinds = kinds;
        stated =
        [
            .. Enumerable.Range(0, kinds.Length).Where(row => kinds[row] is AsideKind.Total or AsideKind.GroupHeading),
        ];
        above = [.. stated.Select(row => ~Array.BinarySearch(assets, row))];
    }

    /// <summary>One notice for the first column that disagrees, money first; it names the other columns.</summary>
    /// <param name="ledger">The sheet's columns.</param>
    /// <param name="assets">The rows that were read.</param>
    /// <param name="kinds">What each of the other rows is.</param>
    /// <param name="groups">The subtotals whose members are known.</param>
    public static Notice? Check(Ledger ledger, int[] assets, AsideKind?[] kinds, List<Branch> groups)
    {
        var totals = new StatedTotals(ledger, assets, kinds);
        if (totals.stated.Count == 0 || assets.Length == 0)
            return null;
        var byRow = groups.ToDictionary(group => group.Row);
        var faults = ledger
            .Amounts.OrderByDescending(column => column.IsMoney)
            .SelectMany(column => totals.Faults(column, byRow))
            .ToList();
        if (faults is not [var first, ..])
            return null;
        var lines = faults.Select(fault => ledger.Sheet.Lines[fault.Row]).Distinct().Order();
        return new(
            "total-disagrees",
            TextBook.Common[
                "total-disagrees",
                Written(first.Stated),
                Written(first.Read),
                Audit.Few(lines.Select(line => $"{line}")),
                Audit.Quoted(faults.Select(fault => Title(fault.Column)))
            ],
            new(ledger.Sheet.Name, ledger.Sheet.Lines[first.Row], Title(first.Column))
        );
    }

    private static string Title(AmountColumn column) =>
        Spelling.Excerpt(column.Header.Text.ReplaceLineEndings(" "), 80);

    private static Text Written(double amount) =>
        new(language => Notation.Fixed(amount, language, double.IsInteger(Math.Round(amount, 2)) ? 0 : 2));

    // The last first, as the grand total stands last.
    private IEnumerable<Fault> Faults(AmountColumn column, Dictionary<int, Branch> groups)
    {
        if (!stated.Exists(row => column[row] is not null))
            yield break;
        var running = new double[assets.Length + 1];
        for (var i = 0; i < assets.Length; i++)
            running[i + 1] = running[i] + (column[assets[i]] ?? 0);
        double[] bounds = [.. above.Append(0).Append(assets.Length).Select(count => running[count]).Order()];
        var largest = assets.Max(row => column[row]) ?? 0;
        var named = stated.FindAll(row => kinds[row] == AsideKind.Total && !groups.ContainsKey(row) && !IsOfTax(row));

        for (var index = stated.Count - 1; index >= 0; index--)
        {
            var row = stated[index];

            // Outside money, a figure that is no larger than a cell may be an average.
            if (column[row] is not { } amount || (!column.IsMoney && amount <= largest) || IsOfTax(row))
                continue;
            var here = above[index];
            var isGrand = named is [var only] && only == row && (here == 0 || here == assets.Length) && !IsOfPart(row);
            var (start, end) = isGrand ? (0, assets.Length) : Scope(index, amount, running, groups);
            var read = running[end] - running[start];
            var rounding = column.Rounding(amount, end - start);
            if (Math.Abs(amount - read) <= rounding)
                continue;

            // A total that does not show its rows may sum any run of whole sections that ends or starts at it.
            var isOpen = !isGrand && !groups.ContainsKey(row);
            var widest = column.Rounding(amount, assets.Length);
            if (
                isOpen
                && (Holds(bounds, running[here] - amount, widest) || Holds(bounds, running[here] + amount, widest))
            )
                continue;
            yield return new(row, column, amount, read);
        }
    }

    // The assets that a row sums: a group's own, or else its section's or all above it, whichever comes nearer.
    private (int Start, int End) Scope(int index, double amount, double[] running, Dictionary<int, Branch> groups)
    {
        if (groups.TryGetValue(stated[index], out var group))
            return (AssetsAbove(group.First), AssetsAbove(group.Last + 1));
        var end = above[index] == 0 ? assets.Length : above[index];
        var start = index > 0 && above[index - 1] < end ? above[index - 1] : 0;
        var isSection = Math.Abs(running[end] - running[start] - amount) < Math.Abs(running[end] - amount);
        return (isSection ? start : 0, end);
    }

    private int AssetsAbove(int row)
    {
        var place = Array.BinarySearch(assets, row);
        return place < 0 ? ~place : place;
    }

    private static bool Holds(double[] sorted, double value, double rounding)
    {
        var place = Array.BinarySearch(sorted, value - rounding);
        return place >= 0 || (~place < sorted.Length && sorted[~place] <= value + rounding);
    }

    // «Итого с НДС» under a total is not the sum of the rows.
    private bool IsOfTax(int row) =>
        row > 0
        && kinds[row] == AsideKind.Total
        && (kinds[row - 1] == AsideKind.Total || Mentions(row - 1, "ндс", "vat"))
        && Mentions(row, "ндс", "vat");

    private bool IsOfPart(int row) => Mentions(row, "по", "for", "subtotal");

    private bool Mentions(int row, params string[] words) =>
        ledger.Sheet.Row(row).SelectMany(cell => Spelling.Words(cell)).Intersect(words.Select(Spelling.Fold)).Any();

    private sealed record Fault(int Row, AmountColumn Column, double Stated, double Read);
}
