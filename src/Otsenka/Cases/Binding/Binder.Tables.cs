using System.Collections.Concurrent;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

/// <summary>A table that lies in a file beside the case.</summary>
internal sealed record TableSource
{
    public static Shape Shape { get; } = new(typeof(TableSource), TextBook.Common);

    public required string File { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    public TableOptions Options => new() { Sheet = Sheet, Encoding = Encoding, Where = Where, Columns = Columns };
}

// Tables: written in the case, read from a file, or published.
internal sealed partial class Binder
{
    // Every number of such a table becomes a figure and a line of the report.
    private const int MostRows = 5000;
    private static readonly ConcurrentDictionary<(Field, string?), object> Presets = new();

    private object BindRows(Node node, Shape shape, Setting setting)
    {
        var table = node is Mapping ? BindTable(node) : null;
        var count = table?.Count ?? (node as Sequence ?? throw Refuse("expected-table", node.Place)).Items.Count;
        if (count > MostRows)
            throw Refuse("too-many-rows", node.Place, count, MostRows);

        List<object> rows = [];
        foreach (var (index, item) in (table is null ? ((Sequence)node).Items : TableNodes.Rows(table, shape.Item!)).Index())
        {
            var mapping = AsMapping(item is Supplied supplied ? Unfold(supplied, shape.Item!) : item);
            try
            {
                var row = (Row)BindRecord(mapping, shape.Item!, setting.Indexed(index + 1), fromFile: table is not null);
                (row.Number, row.Place) = (index + 1, mapping.Place);
                rows.Add(row);
            }
            catch (RefusalException refusal) when (Words(mapping["exclude"]) is { } reason)
            {
                Warnings.Add(new("excluded-unreadable", TextBook.Common["excluded-unreadable", reason, refusal.Notice.Message], mapping.Place));
            }
        }
        return Activator.CreateInstance(shape.Type, [ArrayOf(shape.Item!, rows)])!;
    }

    private Table BindTable(Node node)
    {
        if (node is Sequence rows)
            return TableNodes.Table([.. rows.Items.Select(AsMapping)], node.Place);
        var source = (TableSource)Bind(node as Mapping ?? throw Refuse("expected-table", node.Place), TableSource.Shape);
        return scope.ReadTable(source.File, source.Options, node.Place);
    }

    private object BindPreset(Field field) => Presets.GetOrAdd((field, scope.Circumstances?.Currency), _ =>
    {
        var (name, place) = (field.Preset!, new Place(null));
        var preset = Preset.Named(name);
        var nodes = preset.Rows.Select(row => new Mapping([.. row.Select(cell => KeyValuePair.Create(cell.Key, (Node)new Scalar(cell.Value, place)))], place));
        var origin = new Origin(OriginKind.Preset, null, field.Shape.Texts[preset.SourceKey], preset.Date);
        var rows = nodes.Select((mapping, index) =>
        {
            var row = (Row)BindRecord(mapping, field.Shape.Item!, new(field.Label, origin));
            row.Number = index + 1;
            if (row.Name is not null)
                row.Title = field.Shape.TitleInPreset(name, row.Name);
            return (object)row;
        });
        return Activator.CreateInstance(field.Shape.Type, [ArrayOf(field.Shape.Item!, [.. rows])])!;
    });
}
