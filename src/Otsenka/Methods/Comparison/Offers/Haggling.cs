using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>The discount for bargaining, which a price may have only once.</summary>
internal static class Haggling
{
    private const string FactorKey = "bargaining-factor";

    public static Figure? Factor(Worksheet sheet, Figure? discount) =>
        discount is null ? null : sheet.Show(FactorKey, 1 - discount, Unit.None);

    /// <summary>
    /// The price times its factors, marked as bargained, or as with or without VAT, where one of them is for that.
    /// </summary>
    public static Figure Apply(Worksheet sheet, Figure price, IReadOnlyList<Figure> factors)
    {
        Figure[] moving = [.. factors.Where(factor => factor.Peek != 1)];
        Figure[] certain =
        [
            .. moving.Where(factor => factor.Label!.Key == FactorKey || FactorNames.IsBargaining(factor.Label.Key)),
        ];
        var times = certain.Length + (price.Allows.HasFlag(Allowance.Bargaining) ? 1 : 0);
        sheet.RequireOnce(
            times <= 1,
            "bargained-twice",
            certain.FirstOrDefault()?.Origin?.Place ?? price.Origin?.Place
        );

        // A longer name may be for something else that merely speaks of bargaining.
        Figure[] likely =
        [
            .. moving.Except(certain).Where(factor => FactorNames.MentionsBargaining(factor.Label!.Key)),
        ];
        var own = certain.Length + likely.Length;
        if (own > 1 || (own == 1 && MayBeBargained(price)))
            sheet.WarnOnce("may-be-bargained-twice", likely.Concat(certain).First().Label!.Name);
        if (certain.Concat(likely).FirstOrDefault(factor => factor.Peek > 1) is { } raising)
            sheet.WarnOnce("bargaining-raises", raising.Label!.Name, raising);

        var adjusted = Figure.Product([price, .. factors]).Allowing(times > 0 ? Allowance.Bargaining : Allowance.None);
        var tax = moving.FirstOrDefault(factor => FactorNames.IsForVat(factor.Label!.Key));
        return tax is null ? adjusted : adjusted.On(tax.Peek < 1 ? VatBasis.Excluded : VatBasis.Included);
    }

    private static bool MayBeBargained(Figure price) =>
        price.Allows.HasFlag(Allowance.Bargaining)
        || price
            .Lineage()
            .Any(figure =>
                figure is { Origin: not null, Unit.IsMoney: false, Peek: not (0 or 1) }
                && FactorNames.MentionsBargaining(figure.Label!.Key)
            );
}
