using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// The mean value of machines that have survived to an age: it falls from the new price towards a floor.
/// </summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record TransitionCurve : AgedMethod
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Positive(Max = 1)]
    public Figure? Gamma { get; init; }

    [Positive]
    public Figure? Omega { get; init; }

    [OneOf("TransitionMachines")]
    public string? Machine { get; init; }

    [Preset("TransitionMachines")]
    public Rows<TransitionMachine> Machines { get; init; } = [];

    /// <summary>k(t) = 1 − γ + γ·exp(−ω·t).</summary>
    internal static Figure PercentGood(Figure gamma, Figure omega, Figure age) =>
        (1 - gamma + gamma * Exp(-omega * age)).Allowing(Allowance.MarketDepreciation);

    private protected override Figure Calculate(Worksheet sheet)
    {
        var (gamma, omega) = Parameters(sheet);
        var age = AgeOn(sheet);
        var value = AgeCurve.Value(sheet, NewPrice, PercentGood(gamma, omega, age));
        sheet.Show("floor", NewPrice * (1 - gamma));
        sheet.Add(AgeCurve.Chart(sheet, value, age, oldest: 25));
        return value;
    }

    private (Figure Gamma, Figure Omega) Parameters(Worksheet sheet)
    {
        if (Machine is null)
            return (Gamma ?? throw Missing(nameof(Gamma)), Omega ?? throw Missing(nameof(Omega)));
        sheet.Require(Gamma is null && Omega is null, "curve-parameters-twice", nameof(Machine));
        var published = Machines.Pick(Machine, sheet, nameof(Machine));
        sheet.Note("machine-used", published.Title, published.Gamma, published.Omega);
        return (published.Gamma, published.Omega);

        Exception Missing(string input) =>
            sheet.Refuse(
                "curve-parameters-missing",
                input,
                Machines
                    .Select(machine => new Mention(machine.Name!, machine.Title) { Kind = MentionKind.Term })
                    .ToList()
            );
    }
}

/// <summary>The parameters of the transition curve for one model.</summary>
public sealed record TransitionMachine : Row
{
    [Positive(Max = 1)]
    public required Figure Gamma { get; init; }

    [Positive]
    public required Figure Omega { get; init; }
}
