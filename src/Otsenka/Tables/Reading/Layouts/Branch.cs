namespace Otsenka.Tables.Reading;

/// <summary>A row with all that stands under it: an asset alone, or a subtotal and its members.</summary>
internal sealed class Branch
{
    /// <summary>The <see cref="Evidence"/> that chance is not believed to give.</summary>
    public const int Proof = 3;

    private readonly Ledger ledger;
    private readonly double[]? sums;

    public Branch(Ledger ledger, int row)
    {
        this.ledger = ledger;
        Row = row;
        First = row;
        Last = row;
        Fullest = ledger.DetailOf(row);
    }

    public Branch(Ledger ledger, int row, List<Branch> members)
    {
        this.ledger = ledger;
        Row = row;
        Members = members;
        First = Math.Min(row, members.Min(member => member.First));
        Last = Math.Max(row, members.Max(member => member.Last));
        Assets = members.Sum(member => member.Assets);
        Depth = members.Max(member => member.Depth) + 1;
        Fullest = members.Max(member => member.Fullest);
        sums = [.. ledger.Sums.Select((_, column) => members.Sum(member => member.Sum(column)))];
    }

    public int Row { get; }

    public IReadOnlyList<Branch> Members { get; } = [];

    /// <summary>The first and the last row of the sheet that it takes.</summary>
    public int First { get; }

    public int Last { get; }

    public int Assets { get; } = 1;

    /// <summary>How many levels of groups it has; 0 for an asset.</summary>
    public int Depth { get; }

    /// <summary>The detail of its most fully described asset.</summary>
    public RowDetail Fullest { get; }

    public bool AddsUp => sums is not null && ledger.Largest(Row) >= 0 && ledger.States(Row, sums, Assets);

    /// <summary>True where the row lacks what its assets have, such as an inventory number or a name.</summary>
    public bool LacksDetail => ledger.DetailOf(Row) < Fullest;

    /// <summary>The sum of its assets in one of <see cref="Ledger.Sums"/>.</summary>
    public double Sum(int column) => sums?[column] ?? ledger.Sums[column][Row] ?? 0;

    /// <summary>This group and those within it, the outer before the inner.</summary>
    public IEnumerable<Branch> Groups() =>
        Depth == 0 ? [] : Members.SelectMany(member => member.Groups()).Prepend(this);

    /// <summary>
    /// How unlikely it is that the row equals the sum of its members by chance. Like assets have like prices, so equal
    /// members show nothing; many members, an unround sum and a second column in another proportion each show more.
    /// </summary>
    public int Evidence()
    {
        const int UnroundDigits = 5;
        var main = ledger.Largest(Row);
        if (main < 0 || Members.All(member => member.Sum(main) == Members[0].Sum(main)))
            return 0;
        var digits = FormattableString.Invariant($"{Math.Abs(Sum(main)) * 100:F0}").Trim('0').Length;
        var hasSecondColumn = Enumerable
            .Range(0, ledger.Sums.Count)
            .Any(column => ledger.Sums[column][Row] > 0 && Members.Any(member => Differs(member, column)));
        return 1 + (Members.Count > 2 ? 1 : 0) + (digits >= UnroundDigits ? 2 : 0) + (hasSecondColumn ? 2 : 0);

        bool Differs(Branch member, int column) =>
            Math.Abs(member.Sum(column) / Sum(column) - member.Sum(main) / Sum(main)) > 0.01;
    }
}
