using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Income;

/// <summary>A risk-free rate plus premiums, brought to the terms of the flows that it will discount.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record DiscountRate : Method
{
    private const string RealKey = "real-rate",
        NominalKey = "nominal-rate";

    [Rate]
    public required Figure RiskFree { get; init; }

    public required MoneyTerms RiskFreeTerms { get; init; }

    [Share]
    public required IReadOnlyDictionary<string, Figure> Premiums { get; init; }

    public required MoneyTerms Flows { get; init; }

    [Rate]
    public Figure? Inflation { get; init; }

    public bool Approximate { get; init; }

    /// <summary>The terms of a rate that this method gave; null for any other.</summary>
    internal static MoneyTerms? TermsOf(Figure rate) =>
        rate.Label?.Key switch
        {
            RealKey => MoneyTerms.Real,
            NominalKey => MoneyTerms.Nominal,
            _ => rate.Operation == Operation.Same ? TermsOf(rate.Operands[0]) : null,
        };

    private protected override Figure Calculate(Worksheet sheet)
    {
        var converts = RiskFreeTerms != Flows;
        sheet.Require(!converts || Inflation is not null, "inflation-needed", nameof(Inflation));
        sheet.Require(converts || Inflation is null, "inflation-not-needed", nameof(Inflation));
        var premium = sheet.Show("premium", Sum(Premiums.Values), Unit.Share);
        sheet.WarnIf(Math.Round(premium.Value, 9) is < 0.03 or > 0.10, "premium-unusual", premium);

        var built = Show(RiskFreeTerms, RiskFree + premium);
        return Inflation is null
            ? built
            : Show(
                Flows,
                (Flows, Approximate) switch
                {
                    (MoneyTerms.Nominal, false) => built * (1 + Inflation) + Inflation,
                    (MoneyTerms.Nominal, true) => built + Inflation,
                    (_, false) => (built - Inflation) / (1 + Inflation),
                    _ => built - Inflation,
                }
            );

        Figure Show(MoneyTerms terms, Figure rate) =>
            sheet.Show(terms == MoneyTerms.Real ? RealKey : NominalKey, rate, Unit.Share);
    }
}

/// <summary>Whether a flow or a rate leaves inflation out or includes it.</summary>
public enum MoneyTerms
{
    Real,
    Nominal,
}
