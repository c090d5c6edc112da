using MathNet.Numerics.Distributions;

namespace Otsenka.Markets.Curves;

/// <summary>
/// Smolyak's random process of wear, played out one machine at a time. A machine's state is its benefit as a share of a
/// new one's. Rates are per year; amounts are shares of the price new.
/// </summary>
internal sealed record WearSimulator
{
    // The model fixes only the means of the two random shares. This sum of the beta parameters sets their scatter.
    private const double Concentration = 6;

    public required double Rate { get; init; }

    public double Decay { get; init; }

    public double Accidents { get; init; }

    public double Failures { get; init; }

    /// <summary>The mean share of the lost benefit that a repair restores.</summary>
    public double RepairQuality { get; init; }

    public double Upsets { get; init; }

    /// <summary>The mean share of the benefit that an upset takes.</summary>
    public double UpsetLoss { get; init; }

    public double Salvage { get; init; }

    public double RepairCost { get; init; }

    /// <summary>The wait for the next failure or upset, whether it is a failure, and the state after it.</summary>
    public (double Wait, bool IsFailure, double State) Next(double state, Random random)
    {
        var wait = -Math.Log(1 - random.NextDouble()) / (Failures + Upsets);
        state = Worn(state, wait);
        return random.NextDouble() * (Failures + Upsets) < Failures
            ? (wait, true, state + (1 - state) * Share(RepairQuality, random))
            : (wait, false, state * (1 - Share(UpsetLoss, random)));
    }

    /// <summary>
    /// The state of a machine that has survived to <paramref name="age"/>. Accidents strike all states alike.
    /// </summary>
    public double StateAt(double age, Random random)
    {
        var state = 1.0;
        while (Failures + Upsets > 0)
        {
            var next = Next(state, random);
            if (next.Wait >= age)
                break;
            age -= next.Wait;
            state = next.State;
        }
        return Worn(state, age);
    }

    /// <summary>The value of one survivor: K(B) = K₀ + C₁·(B − B₀), over K₀.</summary>
    public double PercentGoodAt(double age, Random random) =>
        1
        - (1 - StateAt(age, random))
            * (Rate + Accidents * (1 - Salvage) + Failures * RepairCost)
            / (Rate + Accidents + Failures * RepairQuality);

    private static double Share(double mean, Random random) =>
        mean is 0 or 1 ? mean : Beta.Sample(random, Concentration * mean, Concentration * (1 - mean));

    private double Worn(double state, double years) => state * Math.Exp(-Decay * years);
}
