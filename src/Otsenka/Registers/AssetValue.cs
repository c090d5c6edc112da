using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>What the market says of one asset.</summary>
/// <param name="Value">Null where the asset cannot be valued; the first warning then says why.</param>
/// <param name="Low">The lower bound of the price of one such asset.</param>
/// <param name="High">The upper bound.</param>
/// <param name="Currency">That of the listings; null where they name none.</param>
/// <param name="Basis">What the value rests on, and what kind of price it is.</param>
/// <param name="Warnings">What is doubtful about the asset, then about its description and the listings.</param>
public sealed record AssetValue(
    double? Value,
    double? Low,
    double? High,
    string? Currency,
    Text Basis,
    IReadOnlyList<Notice> Warnings
);
