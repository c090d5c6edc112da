namespace Otsenka.Reports;

/// <summary>What a valuation was run from, for its report to show and to carry.</summary>
/// <param name="Text">The case, in YAML.</param>
/// <param name="ReadFile">Reads a table, a photograph or a template by the path that the case gives for it.</param>
public sealed record CaseSource(string Text, Func<string, byte[]> ReadFile);
