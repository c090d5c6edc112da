using System.Collections.Concurrent;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// Tables: written in the case, read from a file, or published.
internal sealed partial class Binder
{
    // Every number of such a table becomes a figure and a line of the report.
    private const int MostRows = 5000;
    private static readonly ConcurrentDictionary<(Field, string?), object> Presets = new();

    // What may have changed the rows without a sign. A cell that cannot be read is refused where it is used.
    private static readonly string[] RowProblems =
    [
        "rows-set-aside",
        "extra-cells",
        "quote-spans-rows",
        "text-damaged",
        "other-sheets",
        "mark-from-other-columns",
        "mileage-in-thousands",
    ];

    private object BindRows(Node node, Shape shape, Setting setting)
    {
        if (node is not Mapping)
            return BindRows(node, null, shape, setting);
        var (source, circumstances) = ((TableSource)Bind(node, TableSource.Shape), scope.Circumstances!);
        var table = scope.ReadTable(source.File, source.Options(circumstances), node.Place);
        Warnings.AddRange(table.Problems.Where(problem => RowProblems.Contains(problem.Code)));
        try
        {
            if (source.Rates.Count > 0)
                scope.Circumstances = circumstances with { Rates = source.RatesIn(circumstances) };
            return BindRows(
                node,
                table,
                shape,
                setting with
                {
                    Currency = source.Currency is { } own ? Currencies.Code(own) : setting.Currency,
                }
            );
        }
        finally
        {
            scope.Circumstances = circumstances;
        }
    }

    private object BindRows(Node node, Table? table, Shape shape, Setting setting)
    {
        var count = table?.Count ?? (node as Sequence ?? throw Refuse("expected-table", node.Place)).Items.Count;
        if (count > MostRows)
            throw Refuse("too-many-rows", node.Place, count, MostRows);

        List<object> rows = [];
        var items = table is null
            ? ((Sequence)node).Items
            : TableNodes.Rows(table, shape.Item!, scope.Circumstances!.Subject);
        foreach (var (index, item) in items.Index())
        {
            var mapping = AsMapping(item is Supplied supplied ? Unfold(supplied, shape.Item!) : item);
            try
            {
                var row = (Row)BindRecord(
                    mapping,
                    shape.Item!,
                    setting.Indexed(index + 1),
                    fromFile: table is not null
                );
                (row.Number, row.Place) = (index + 1, mapping.Place);
                rows.Add(row);
            }
            catch (RefusalException refusal) when (Words(mapping["exclude"]) is { } reason)
            {
                Warnings.Add(
                    new(
                        "excluded-unreadable",
                        TextBook.Common["excluded-unreadable", reason, refusal.Notice.Message],
                        mapping.Place
                    )
                );
            }
        }
        return Activator.CreateInstance(shape.Type, [ArrayOf(shape.Item!, rows)])!;
    }

    private Table BindTable(Node node)
    {
        if (node is Sequence rows)
            return TableNodes.Table(
                [.. rows.Items.Select(AsMapping)],
                node.Place,
                new TableSource { File = "" }.Options(scope.Circumstances!)
            );
        var source = (TableSource)Bind(
            node as Mapping ?? throw Refuse("expected-table", node.Place),
            TableSource.Shape
        );
        return scope.ReadTable(source.File, source.Options(scope.Circumstances!), node.Place);
    }

    private object BindPreset(Field field) => Presets.GetOrAdd((field, scope.Circumstances?.Currency), _ =>
        {
            var (name, place) = (field.Preset!, new Place(null));
            var preset = Preset.Named(name);
            var nodes = preset.Rows.Select(row => new Mapping(
                [.. row.Select(cell => KeyValuePair.Create(cell.Key, (Node)new Scalar(cell.Value, place)))],
                place
            ));
            var origin = new Origin(OriginKind.Preset, null, field.Shape.Texts[preset.SourceKey], preset.Date);
            var rows = nodes.Select(
                (mapping, index) =>
                {
                    var row = (Row)BindRecord(mapping, field.Shape.Item!, new(field.Label, origin));
                    row.Number = index + 1;
                    if (row.Name is not null)
                        row.Title = field.Shape.TitleInPreset(name, row.Name);
                    return (object)row;
                }
            );
            return Activator.CreateInstance(field.Shape.Type, [ArrayOf(field.Shape.Item!, [.. rows])])!;
        });
}
