using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>An amount with value added tax put on top.</summary>
[Method(Topic.Adjustment)]
internal sealed record AddVat : Method
{
    [Money(KeepsCurrency = true, Vat = VatRule.Own)]
    public required Figure Amount { get; init; }

    [VatRate]
    public required Figure Rate { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(!Amount.Vat.HasFlag(VatBasis.Included), "vat-added-twice", nameof(Amount));
        sheet.Show("vat", (Amount * Rate).On(VatBasis.NotStated));
        return (Amount * (1 + Rate)).On(VatBasis.Included);
    }
}
