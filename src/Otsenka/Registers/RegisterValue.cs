namespace Otsenka.Registers;

/// <summary>A register that has been valued.</summary>
/// <param name="Rows">One result for each asset, in their order.</param>
/// <param name="Totals">Their sums, and the warnings about the register as a whole.</param>
public sealed record RegisterValue(IReadOnlyList<RevaluedRow> Rows, Totals Totals);
