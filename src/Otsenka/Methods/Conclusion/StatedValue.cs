using Otsenka.Figures;

namespace Otsenka.Methods.Conclusion;

/// <summary>One figure with its evidence, for several steps to share.</summary>
[Method(Topic.Conclusion)]
public sealed record StatedValue : Method
{
    [Money(Min = 0)]
    public Figure? Amount { get; init; }

    [Quantity]
    public Figure? Number { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Amount is null != Number is null, "amount-or-number", nameof(Amount));
        return Amount ?? Number!;
    }
}
