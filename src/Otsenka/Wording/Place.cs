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

    /// <summary>Whether this is in the file of a table, and not in a case or in rows written inside one.</summary>
    internal bool IsInTableFile =>
        Path.GetExtension(File)?.ToLowerInvariant()
            is ".csv"
                or ".tsv"
                or ".txt"
                or ".xls"
                or ".xlsx"
                or ".xlsm"
                or ".ods"
                or ".xml"
                or ".json"
                or ".html"
                or ".htm"
                or ".mhtml"
                or ".mht";

    /// <summary>A cell as a report cites it: by its file and row, with no folders and no keys of the case.</summary>
    internal Text CiteCell() =>
        IsInTableFile
            ? new Place(File![(File!.LastIndexOfAny(['/', '\\']) + 1)..], Line).ToText()
            : TextBook.Common["own-table"];

    public Text ToText()
    {
        object?[] parts = [File, Line is { } line ? TextBook.Common["place-line", Text.Plain($"{line}")] : null, Key];
        return Text.Join(", ", parts.Where(part => part is not (null or "")).Select(Text.Of));
    }
}
