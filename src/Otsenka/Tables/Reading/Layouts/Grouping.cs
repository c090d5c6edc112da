namespace Otsenka.Tables.Reading;

/// <summary>One way to read a sheet's rows as groups and assets, and what speaks for it.</summary>
internal sealed class Grouping
{
    private readonly Ledger ledger;
    private readonly List<Branch> outermost;

    public Grouping(Ledger ledger, List<Branch> outermost, bool isOutlined = false)
    {
        this.ledger = ledger;
        this.outermost = outermost;
        IsOutlined = isOutlined;
        Groups = [.. outermost.Where(branch => branch.Depth > 0).SelectMany(branch => branch.Groups())];
        Assets = outermost.Sum(branch => branch.Assets);
        Share = (double)outermost.Where(branch => branch.Depth > 0).Sum(branch => branch.Assets) / Assets;
        Evidence = Groups.Sum(group =>
            (group.AddsUp ? group.Evidence() + (isOutlined ? Branch.Proof : 0) : 0)
            + (group.LacksDetail ? Branch.Proof : 0)
        );
    }

    /// <summary>The outer before the inner.</summary>
    public List<Branch> Groups { get; }

    public int Assets { get; }

    public bool IsOutlined { get; }

    /// <summary>The share of the assets that stand in some group.</summary>
    public double Share { get; }

    public bool IsComplete => Share == 1;

    /// <summary>
    /// What the outline, the details of assets and the sums show, in points of <see cref="Branch.Proof"/>.
    /// </summary>
    public int Evidence { get; }

    /// <summary>Names decide nothing alone, but choose between readings that are otherwise as good.</summary>
    public int NamedAsGroups => Groups.Count(group => ledger.IsNamedAsGroup(group.Row));

    /// <summary>True where the file bears it out with no total.</summary>
    public bool IsConfirmed => Evidence >= Branch.Proof && (IsComplete || IsOutlined || IsMostlyPlain);

    // Some assets stand outside all groups, so one coincidence among rows that lack a detail must not be enough.
    private bool IsMostlyPlain =>
        Share >= 0.5
        && Groups.TrueForAll(group => group.LacksDetail)
        && Groups.Sum(group => group.Evidence()) >= Branch.Proof;

    /// <summary>The sums of its assets.</summary>
    public double[] Sums() => [.. ledger.Sums.Select((_, column) => outermost.Sum(branch => branch.Sum(column)))];
}
