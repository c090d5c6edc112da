using Otsenka.Tables;

namespace Otsenka.Cases;

/// <summary>A table that a case read: its path and encoding as the case gives them, and where in the file it stood.</summary>
internal sealed record TableReading(string Path, string? Encoding, TableOrigin Origin);
