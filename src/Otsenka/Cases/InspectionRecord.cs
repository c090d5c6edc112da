namespace Otsenka.Cases;

/// <summary>What an inspection found, unit by unit (Kovalev, 2.2).</summary>
public sealed record InspectionRecord
{
    public string? Place { get; init; }

    /// <summary>The time of day, the light and the weather.</summary>
    public string? Conditions { get; init; }

    /// <summary>Whether the asset agrees with its documents.</summary>
    public string? Identification { get; init; }

    /// <summary>What is missing, added or modernised.</summary>
    public string? Completeness { get; init; }

    public string? Trial { get; init; }

    public string? Repairs { get; init; }

    public IReadOnlyList<InspectedUnit> Units { get; init; } = [];
}

/// <summary>An assembly of the asset, as it was found.</summary>
public sealed record InspectedUnit
{
    public required string Name { get; init; }

    public required string Condition { get; init; }

    /// <summary>What has to be done with it.</summary>
    public string? Action { get; init; }
}
