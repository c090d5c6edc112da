using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Editing.Pasting;

/// <summary>Tells by its header where a pasted column belongs.</summary>
internal static class HeaderColumns
{
    public static bool IsKnown(string header, PasteTarget target)
    {
        var read = Header.Read(header);
        return (read.Key ?? read.Hint) is not null
            || target.Shown.Any(column => IsCalled(column, header))
            || target.Row?.Fields.Any(field => field.Headers.Contains(Spelling.Fold(read.Name))) == true;
    }

    /// <summary>Null for a column that is better left out: a numbering, or a calculation of the user's sheet.</summary>
    public static GridColumn? Of(Column column, PasteTarget target)
    {
        if (target.Shown.FirstOrDefault(shown => IsCalled(shown, column.Header)) is { } same)
            return same;
        if (target.Row is not { } row)
            return Own(column, target);
        var line = target.HoldsOffers ? SheetLabel.KindOf(column.Header) : LineKind.Attribute;
        if (line == LineKind.Weight)
            return GridColumn.At(row, "weight");
        var path = TableNodes.PathOf(column, row);
        if (row.Keys.Contains(path[0]))
            return line is LineKind.Attribute or LineKind.Price || path.Length > 1 ? GridColumn.At(row, path) : null;
        if (line != LineKind.Attribute || column.Heading.Key == "id")
            return null;
        if (column.Heading.Key is { } key && (row.Keys.Contains(key) || Characteristics.Usual.Contains(key)))
            return GridColumn.At(row, key);
        return target.Shown.FirstOrDefault(shown => IsCalled(shown, column.Heading.Name)) ?? Own(column, target);
    }

    /// <summary>A new column under the user's own header, where the table takes any.</summary>
    public static GridColumn? Own(Column column, PasteTarget target) =>
        column.Header.Trim() == "" ? null : GridColumn.At(target.Row, column.Title);

    private static bool IsCalled(GridColumn column, string header) =>
        Enum.GetValues<Language>()
            .Select(language => column.Title.In(language))
            .Append(column.Id)
            .Any(name => Spelling.Fold(name) == Spelling.Fold(header));
}
