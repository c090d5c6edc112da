namespace Otsenka.Tables.Classes;

/// <summary>The useful lives, in years, that a Russian depreciation group allows for tax.</summary>
/// <param name="From">Where the group begins.</param>
/// <param name="To">Where it ends; null for the last, which is open.</param>
internal sealed record TaxLife(int From, int? To)
{
    public const int Groups = 10;

    // The Tax Code of the Russian Federation, article 258.
    private static readonly int[] Bounds = [1, 2, 3, 5, 7, 10, 15, 20, 25, 30];

    public static TaxLife Of(int group) => new(Bounds[group - 1], group < Groups ? Bounds[group] : null);

    public override string ToString() => To is null ? $"> {From}" : $"{From}–{To}";
}
