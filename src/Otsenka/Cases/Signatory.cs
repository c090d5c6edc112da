namespace Otsenka.Cases;

/// <summary>One who signs a report, with what the procedural codes ask about an expert.</summary>
public sealed record Signatory
{
    public required string Name { get; init; }

    public string? Post { get; init; }

    public string? Education { get; init; }

    public string? Speciality { get; init; }

    public string? Experience { get; init; }

    public string? Degree { get; init; }

    public string? Credentials { get; init; }
}
