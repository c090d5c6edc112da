using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>An amount without the value added tax that it includes.</summary>
[Method(Topic.Adjustment, Work.Shabeka2010)]
public sealed record RemoveVat : Method
{
    [Money(KeepsCurrency = true, Vat = VatRule.Own)]
    public required Figure Amount { get; init; }

    [VatRate]
    public required Figure Rate { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(!Amount.Vat.HasFlag(VatBasis.Excluded), "vat-removed-twice", nameof(Amount));
        sheet.Show("vat", (Amount * Rate / (1 + Rate)).On(VatBasis.NotStated));
        return (Amount / (1 + Rate)).On(VatBasis.Excluded);
    }
}
