using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// The yearly benefit, or net rent, that a curve of value implies: the return on capital plus the loss of value.
/// </summary>
[Method(Topic.Income, Work.Smolyak2014)]
public sealed record ImpliedBenefits : AgedMethod
{
    private const double Day = 1 / Markets.Age.DaysInYear;

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    [Money]
    public Figure? Value { get; init; }

    [Money(Min = 0)]
    public Figure? YearlyLoss { get; init; }

    [Money]
    public Figure? NewPrice { get; init; }

    [Positive(Max = 1)]
    public Figure? Gamma { get; init; }

    [Positive]
    public Figure? Omega { get; init; }

    [Years]
    public IReadOnlyList<Figure> OverhaulAges { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var age = NewPrice is not null || OverhaulAges.Count > 0 ? AgeOn(sheet) : null;
        sheet.Require(
            !OverhaulAges.Any(overhaul => Math.Abs(overhaul.Value - age!.Value) < Day),
            "age-at-overhaul",
            nameof(OverhaulAges),
            age
        );
        var (value, loss) = (Value, YearlyLoss, NewPrice, Gamma, Omega) switch
        {
            ({ } given, { } yearly, null, null, null) => (given, yearly),
            (null, null, { } price, { } gamma, { } omega) => (
                sheet.Show("value", price * TransitionCurve.PercentGood(gamma, omega, age!)),
                sheet.Show("yearly-loss", price * gamma * omega * Exp(-omega * age!))
            ),
            _ => throw sheet.Refuse("value-or-curve", nameof(Value)),
        };
        sheet.WarnIf(value.Allows.HasFlag(Allowance.MarketDepreciation), "rent-from-market-curve");
        return sheet.Show("return-on-capital", Rate * value) + loss;
    }
}
