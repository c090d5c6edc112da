namespace Otsenka.Cases;

/// <summary>A question put to an expert, and what answers it.</summary>
public sealed record Question
{
    public required string Text { get; init; }

    /// <summary>The answer in the expert's own words. Amounts belong in <see cref="Results"/>.</summary>
    public string? Answer { get; init; }

    /// <summary>The figures that answer it, each as <c>=step</c> or <c>=step.output</c>.</summary>
    public IReadOnlyList<string> Results { get; init; } = [];
}
