namespace Otsenka.Tables;

/// <summary>What a user may say about a table to narrow it or to settle a doubt.</summary>
public sealed record TableOptions
{
    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    /// <summary>Keeps only the rows whose column (by key or header) holds the value.</summary>
    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    /// <summary>The header that serves each role or key.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();
}
