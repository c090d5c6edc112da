namespace Otsenka.Reports.Templates;

/// <summary>A firm's own DOCX, by the name that the case gives it, and what its placeholders stand for.</summary>
internal sealed record FirmTemplate(string Name, Func<byte[]> Read, PlaceholderValues Values);
