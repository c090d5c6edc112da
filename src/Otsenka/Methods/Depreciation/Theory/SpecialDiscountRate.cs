using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// The rate that lets a stream of benefits leave out profit tax, price growth and costs that depend on value.
/// </summary>
[Method(Topic.Income, Work.Smolyak2014)]
public sealed record SpecialDiscountRate : Method
{
    [Rate]
    public Figure? AfterTaxRate { get; init; }

    [Share(Below = 1)]
    public Figure? ProfitTax { get; init; }

    [Rate]
    public Figure? PreTaxRate { get; init; }

    [Rate]
    public required Figure PriceGrowth { get; init; }

    [Share]
    public required Figure AdValoremCosts { get; init; }

    public bool CostsInBenefits { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var beforeTax = (PreTaxRate, AfterTaxRate, ProfitTax) switch
        {
            ({ } given, null, null) => given,
            (null, { } rate, { } tax) => sheet.Show("pre-tax-rate", rate / (1 - tax), Unit.Share),
            _ => throw sheet.Refuse("one-rate-needed", nameof(AfterTaxRate)),
        };
        var special = (beforeTax - PriceGrowth + AdValoremCosts).In(Unit.Share);
        sheet.WarnIf(special <= 0, "special-rate-not-positive");
        sheet.WarnIf(CostsInBenefits && AdValoremCosts > 0, "ad-valorem-twice");
        return special;
    }
}
