using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods.Comparison;

/// <summary>The discount for bargaining, which a price may have only once.</summary>
internal static class Haggling
{
    private static readonly string[] Names =
    [
        .. new[] { "bargaining", "haggling", "торг", "уторговывание", "скидка на торг" }.Select(Spelling.Fold),
    ];

    public static Figure? Factor(Worksheet sheet, Figure? discount) =>
        discount is null ? null : sheet.Show("bargaining-factor", 1 - discount, Unit.None);

    /// <summary>The price times its factors, marked as bargained where one of them is for that.</summary>
    public static Figure Apply(Worksheet sheet, Figure price, IReadOnlyList<Figure> factors)
    {
        Figure[] bargains = [.. factors.Where(factor => factor.Value != 1 && IsForBargaining(factor))];
        var times = bargains.Length + (price.Allows.HasFlag(Allowance.Bargaining) ? 1 : 0);
        sheet.Require(times <= 1, "bargained-twice", bargains.FirstOrDefault()?.Origin?.Place ?? price.Origin?.Place);
        return Figure.Product([price, .. factors]).Allowing(times > 0 ? Allowance.Bargaining : Allowance.None);
    }

    private static bool IsForBargaining(Figure factor) =>
        factor.Label!.Key == "bargaining-factor" || Names.Contains(Spelling.Fold(factor.Label.Key));
}
