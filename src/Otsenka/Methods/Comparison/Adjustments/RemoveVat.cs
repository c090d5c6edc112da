using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>An amount without the value added tax that it includes.</summary>
[Method(Topic.Adjustment, Work.Shabeka2010)]
public sealed record RemoveVat : Method
{
    [Money(KeepsCurrency = true)]
    public required Figure Amount { get; init; }

    [Share]
    public required Figure Rate { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(!Amount.Allows.HasFlag(Allowance.VatRemoved), "vat-removed-twice", nameof(Amount));
        sheet.Show("vat", Amount * Rate / (1 + Rate));
        return (Amount / (1 + Rate)).Allowing(Allowance.VatRemoved);
    }
}
