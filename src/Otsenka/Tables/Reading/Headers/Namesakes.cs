using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Tells where a name fits more columns than the one that was taken for it.</summary>
internal static class Namesakes
{
    /// <summary>The other columns that the name fits as well.</summary>
    public static List<Column> Of(Table table, string name, Column taken)
    {
        var folded = Spelling.Fold(name);
        var isSettled = taken.IsChosen || taken.Role is not (Role.Feature or Role.Ignored);
        if (isSettled && Spelling.Fold(taken.Key) == folded)
            return [];
        var others = table.Columns.Where(column => column != taken && column.IsInFile).ToList();
        if (Spelling.Fold(taken.Header) == folded)
            return others.FindAll(column => Spelling.Fold(column.Header) == folded);
        var key = taken.IsChosen ? null : Header.Read(name).Key;
        return others.FindAll(column =>
            Spelling.Fold(column.Header) == folded
            || (!taken.IsChosen && Spelling.Fold(column.Heading.Name) == folded)
            || (key is not null && column.Heading.Key == key && column.Heading.IsInferred == taken.Heading.IsInferred)
        );
    }

    public static Text Described(Column column) => Described(column.Letter, column.Title);

    public static Text Described(string? letter, string title) =>
        TextBook.Common["lettered-column", letter ?? "", title];

    public static Notice Told(string file, string name, Text taken, IEnumerable<Text> others) =>
        new(
            "name-fits-several-columns",
            TextBook.Common["name-fits-several-columns", name, taken, Text.Join(", ", others)],
            new(file)
        );
}
