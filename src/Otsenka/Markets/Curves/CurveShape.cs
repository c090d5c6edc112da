namespace Otsenka.Markets.Curves;

/// <summary>
/// Value against age. Every kind falls from <paramref name="Start"/> at the age <paramref name="From"/> towards
/// <see cref="End"/>. <paramref name="From"/> is 0 unless the market has no young machines.
/// </summary>
internal sealed record CurveShape(CurveKind Kind, double From, double Start = 1)
{
    /// <summary>The transition curve's floor, or the amortization fund's end price.</summary>
    public double End { get; init; }

    /// <summary>ω of the exponential and transition curves, or the amortization fund's annual rate.</summary>
    public double Pace { get; init; }

    /// <summary>The age at which a line or an amortization fund reaches its end.</summary>
    public double Life { get; init; }

    public Spline? Spline { get; init; }

    /// <summary>True where the search for the non-linear parameter ended on a bound.</summary>
    public bool IsOnBound { get; init; }

    public double Gamma => 1 - End / Start;

    public double At(double age) => End + (Start - End) * Left(age);

    /// <summary>The share of the fall that is still ahead at an age.</summary>
    public double Left(double age) =>
        Kind switch
        {
            CurveKind.Exponential or CurveKind.Transition => Math.Exp(-Pace * (age - From)),
            CurveKind.Spline => Spline!.At(age),
            _ when age >= Life => 0,
            _ when Pace < 1e-9 => (Life - age) / (Life - From),
            _ => 1 - (1 - Math.Pow(1 + Pace, From - age)) / (1 - Math.Pow(1 + Pace, From - Life)),
        };

    public CurveShape Times(double factor) => this with { Start = Start * factor, End = End * factor };
}
