using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>A usual formula of an adjustment, of which the user types only the rate.</summary>
/// <param name="Property">What it compares.</param>
/// <param name="Way">How its result acts on the price.</param>
/// <param name="Before">The formula up to the rate.</param>
/// <param name="After">The rest of it.</param>
internal sealed record RateFormula(string Property, string Way, string Before, string After = "")
{
    public static RateFormula[] All { get; } =
    [
        new("year", "factor", "=(1 + ", ") ^ (subject.year - comparable.year)"),
        new("mileage", "percent", "=(comparable.mileage - subject.mileage) / 10000 * "),
        new("hours", "percent", "=(comparable.hours - subject.hours) / 1000 * "),
    ];

    /// <summary>The formula that an adjustment has, or that it was made for while it has no other.</summary>
    public static RateFormula? Of(AdjustmentDraft adjustment) =>
        Array.Find(All, formula =>
            formula.Way == adjustment.Way
            && (
                adjustment.IsListed || adjustment.TypedFor(1) == ""
                    ? adjustment.Node.TypedAt("covers") == formula.Property
                    : formula.RateIn(adjustment.TypedFor(1)) is not null
            )
        );

    public string? RateIn(string written)
    {
        var isThisFormula =
            written.Length > Before.Length + After.Length
            && written.StartsWith(Before, StringComparison.Ordinal)
            && written.EndsWith(After, StringComparison.Ordinal);
        if (!isThisFormula)
            return null;
        var rate = written[Before.Length..^After.Length];
        return Typed.Number(rate) is null ? null : rate;
    }

    /// <summary>The formula with this rate. One that reads the offers itself takes its place.</summary>
    public string With(string typed) =>
        typed == "" || typed.Contains("comparable.", StringComparison.Ordinal) ? typed
        : typed[0] == '=' ? $"{Before}({typed[1..]}){After}"
        : Before + typed + After;
}
