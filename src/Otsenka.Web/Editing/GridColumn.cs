using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>
/// A column of an editable grid: a key of the row, or with <paramref name="Inner"/> one name inside a map such as the
/// factors.
/// </summary>
public sealed record GridColumn(string Key, string? Inner, Text Title, Shape? Shape)
{
    public string Id => Inner is null ? Key : $"{Key}.{Inner}";

    public bool IsNumber => Shape?.Kind is ShapeKind.Figure or ShapeKind.Whole;

    internal bool IsPercent => PercentText.IsFor(Shape?.Measure);

    public static bool FitsCell(Shape shape) =>
        shape.Kind
            is ShapeKind.Figure
                or ShapeKind.Whole
                or ShapeKind.Text
                or ShapeKind.Flag
                or ShapeKind.Date
                or ShapeKind.Choice;

    /// <summary>The columns that <paramref name="rows"/> fill. A reason for exclusion has its own button.</summary>
    public static IEnumerable<GridColumn> In(IEnumerable<Node> rows, Shape? row) =>
        rows.SelectMany(written => written.Children())
            .Where(cell => cell.Key != "exclude")
            .SelectMany(cell =>
                Declared(row, cell.Key) is { Shape.Kind: ShapeKind.Map }
                    ? cell.Value.Children().Select(inner => Of(row, cell.Key, inner.Key))
                    : [Of(row, cell.Key)]
            )
            .OfType<GridColumn>()
            .DistinctBy(column => column.Id);

    /// <summary>The columns that a row must have.</summary>
    public static IEnumerable<GridColumn> Required(Shape? row) =>
        row?.Fields.Where(field => field.IsUsuallyRequired).Select(field => Of(row, field.Key)).OfType<GridColumn>()
        ?? [];

    /// <summary>
    /// For an empty grid: the declared columns that the method's example fills, the subject's age and use, and the
    /// source.
    /// </summary>
    public static IEnumerable<GridColumn> Suggested(Shape? row, Node? sample, Node? subject)
    {
        var declared = In((sample as Sequence)?.Items ?? [], row)
            .Where(column => column.Inner is null && Declared(row, column.Key) is not null);
        string[] compared = row?.Fields.Any(field => field.TakesRest) == true ? ["year", "mileage", "hours"] : [];
        return declared.Concat(
            compared.Where(key => subject?.Find([key]) is not null).Append("source").Select(key => Of(row, key)!)
        );
    }

    /// <summary>The columns that can be offered by name.</summary>
    public static IEnumerable<GridColumn> Possible(Shape row) =>
        row
            .Fields.Where(field => field.Key != "exclude")
            .SelectMany(field =>
                field.TakesRest ? Characteristics.Usual.Select(key => Of(row, key))
                : field.Shape.Kind == ShapeKind.Map ? field.UsualNames.Select(name => Of(row, field.Key, name))
                : [Of(row, field.Key)]
            )
            .OfType<GridColumn>()
            .DistinctBy(column => column.Id);

    /// <summary>
    /// A column of the user's own naming: a property where the row takes any, or else a name in its first map.
    /// </summary>
    public static GridColumn? Named(Shape row, string name) =>
        row.Fields.Any(field => field.TakesRest) ? Of(row, name)
        : row.Fields.FirstOrDefault(field => field.Shape.Kind == ShapeKind.Map) is { } map ? Of(row, map.Key, name)
        : null;

    /// <summary>The cell in a row; for a number with evidence, its value.</summary>
    public Spot CellOf(Spot row, CaseText text) => text.NumberAt(Inner is null ? row.At(Key) : row.At(Key).At(Inner));

    /// <summary>The column for a key, or for a name inside one; null where a row has no room for it.</summary>
    internal static GridColumn? At(Shape? row, params string[] path) =>
        row is null || Declared(row, path[0]) is not null || row.Fields.Any(field => field.TakesRest)
            ? Of(row, path[0], path.ElementAtOrDefault(1))
            : null;

    internal string ReadIn(Node? row) => row.TypedAt(Path);

    internal Node WriteIn(Node row, string typed) => row.WithTyped(Path, typed);

    private string[] Path => Inner is null ? [Key] : [Key, Inner];

    private static Field? Declared(Shape? row, string key) =>
        row?.Fields.FirstOrDefault(field => field.Key == key && !field.TakesRest);

    private static GridColumn? Of(Shape? row, string key, string? inner = null) =>
        Declared(row, key) switch
        {
            null => new(
                key,
                null,
                Aliases.LabelOf(key),
                row?.Fields.FirstOrDefault(field => field.TakesRest)?.Shape.Item
            ),
            { Shape: { Kind: ShapeKind.Map, Item: { } item } } map when inner is not null && FitsCell(item) => new(
                key,
                inner,
                map.UsualNames.Contains(inner) ? map.TitleOf(inner) : Aliases.LabelOf(inner),
                item
            ),
            var field => FitsCell(field.Shape) ? new(key, null, field.Label.Name, field.Shape) : null,
        };
}
