using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>A maker's full cost and price, item by item.</summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record CostBuildup : Method
{
    [Money(Min = 0, Vat = VatRule.Excluded)]
    public required Figure Materials { get; init; }

    [Money(Min = 0, Vat = VatRule.Excluded)]
    public Figure? Components { get; init; }

    [Money(Min = 0, Vat = VatRule.Excluded)]
    public Figure? Services { get; init; }

    [Money]
    public required Figure Wages { get; init; }

    [Share]
    public required Figure PayrollCharge { get; init; }

    [Rate(Min = 0), Usual(Max = 10)]
    public Figure? Upkeep { get; init; }

    [Rate(Min = 0), Usual(Max = 10)]
    public required Figure ProductionOverhead { get; init; }

    [Rate(Min = 0), Usual(Max = 10)]
    public required Figure GeneralOverhead { get; init; }

    [Share]
    public Figure? Selling { get; init; }

    [Rate(Min = 0)]
    public required Figure Markup { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Reproduction);
        sheet.Note("normative-costs");
        var shop = sheet.Show(
            "shop-cost",
            Sum(
                Materials,
                Components,
                Services,
                Wages,
                Charge("payroll-amount", Wages, PayrollCharge),
                Charge("upkeep-amount", Wages, Upkeep),
                Charge("production-overhead-amount", Wages, ProductionOverhead)
            )
        );
        var production = sheet.Show(
            "production-cost",
            Sum(shop, Charge("general-overhead-amount", Wages, GeneralOverhead))
        );
        var full = sheet.Show("full-cost", Sum(production, Charge("selling-amount", production, Selling)));
        return Sum(full, Charge("profit", full, Markup)).WithoutVat();

        Figure? Charge(string key, Figure basis, Figure? rate) => rate is null ? null : sheet.Show(key, basis * rate);
    }
}
