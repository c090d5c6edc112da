using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>An amount in another currency, at the case's rates.</summary>
[Method(Topic.Adjustment, Work.Shabeka2010)]
public sealed record ConvertCurrency : Method
{
    [Money(KeepsCurrency = true)]
    public required Figure Amount { get; init; }

    public string? To { get; init; }

    private protected override Figure Calculate(Worksheet sheet) =>
        sheet.Case.Rates.Convert(Amount, To ?? sheet.Case.Currency, sheet.PlaceOf(nameof(To)));
}
