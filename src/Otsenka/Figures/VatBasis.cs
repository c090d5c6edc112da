namespace Otsenka.Figures;

/// <summary>Whether an amount includes value added tax.</summary>
[Flags]
internal enum VatBasis
{
    NotStated = 0,
    Included = 1,
    Excluded = 2,

    /// <summary>Made of amounts of both kinds, so that neither can be claimed for it.</summary>
    Mixed = Included | Excluded,
}

internal static class VatBases
{
    public static VatBasis ToVatBasis(this bool? withVat) =>
        withVat switch
        {
            true => VatBasis.Included,
            false => VatBasis.Excluded,
            null => VatBasis.NotStated,
        };

    /// <summary>Null where the basis is not stated, or is mixed.</summary>
    public static bool? ToFlag(this VatBasis basis) =>
        basis switch
        {
            VatBasis.Included => true,
            VatBasis.Excluded => false,
            _ => null,
        };

    public static bool IsOppositeOf(this VatBasis basis, VatBasis other) =>
        basis.ToFlag() is { } one && other.ToFlag() is { } another && one != another;
}
