namespace Otsenka.Wording;

/// <summary>Where in a user's file something stands.</summary>
/// <param name="File">The file as the user named it.</param>
/// <param name="Line">The line of a text file or the row of a sheet, from 1.</param>
/// <param name="Key">
/// A column's header, or the path to a key of a case, such as <c>steps.market.comparables.2.price</c>.
/// </param>
public sealed record Place(string? File, int? Line = null, string? Key = null) : IReadable
{
    /// <summary>The place for a reader, to whom a line says enough and the keys of a case say nothing.</summary>
    internal Place WithoutKey() => Line is null ? this : this with { Key = null };

    public Text ToText()
    {
        object?[] parts = [File, Line is { } line ? TextBook.Common["place-line", Text.Plain($"{line}")] : null, Key];
        return Text.Join(", ", parts.Where(part => part is not (null or "")).Select(Text.Of));
    }
}
