using Otsenka.Figures;

namespace Otsenka.Cases;

/// <summary>Who asked for the valuation, why, and on what terms.</summary>
public sealed record Assignment
{
    public string? Client { get; init; }

    public string? Appraiser { get; init; }

    public string? Purpose { get; init; }

    public KindOfValue? KindOfValue { get; init; }

    public Premise? Premise { get; init; }

    public string? Inspection { get; init; }

    public IReadOnlyList<string> Assumptions { get; init; } = [];
}
