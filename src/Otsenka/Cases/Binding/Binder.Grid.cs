using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Tables.Reading;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// The adjustment grid, whose adjustments are bound against its comparables.
internal sealed partial class Binder
{
    private const int MostAdjustments = 100;

    private AdjustmentGrid BindGrid(Mapping step, Shape shape, Setting setting)
    {
        RefuseUnknownKeys(step, shape);
        var field = FieldOf(shape, "comparables");
        var written = Present(step[field.Key])
            ?? throw Refuse("missing-input", step.Place.At(field.Key), field.Key, field.Label.Name);
        Mapping[] own = Present(step["adjustments"]) switch
        {
            null => [],
            Sequence list => [.. list.Items.Select(AsMapping)],
            var single => [AsMapping(single)],
        };
        var ofRows = setting.Called(field.Label) with { AdjustsVat = own.Any(IsForVat) };
        var table = BindComparables(written, shape, ofRows);
        if (table.Adjustments.Length + own.Length > MostAdjustments)
            throw Refuse("too-many-adjustments", step.Place, MostAdjustments);

        Adjustment[] adjustments =
        [
            .. table.Adjustments,
            .. WithSubject(table.File.Subject, () => BindAdjustments(own, shape, table, setting)),
        ];
        var bound = With(step, field.Key, new Bound(table.Rows, written.Place));
        bound = With(bound, "adjustments", new Bound(adjustments, step.Place));
        return (AdjustmentGrid)BindRecord(bound, shape, setting) with { File = table.File };
    }

    private GridRows BindComparables(Node written, Shape grid, Setting setting)
    {
        if (written is Mapping)
            return FromFile(written, setting, (file, ofFile) => BindGridFile(file, grid, ofFile, written.Place));
        var rows = (Rows<GridComparable>)Bind(written, FieldOf(grid, "comparables").Shape, setting);
        return new(rows, ((Sequence)written).Items.Count);
    }

    private Adjustment[] BindAdjustments(IEnumerable<Mapping> written, Shape grid, GridRows table, Setting setting)
    {
        var shape = FieldOf(grid, "adjustments").Shape.Item!;
        return
        [
            .. written.Select(
                (keys, index) => BindAdjustment(keys, shape, table, table.Adjustments.Length + index + 1, setting)
            ),
        ];
    }

    private Adjustment BindAdjustment(Mapping written, Shape shape, GridRows table, int number, Setting setting)
    {
        RefuseUnknownKeys(written, shape);
        var label = LabelOf(written, number);
        setting = WithEvidence(setting, written);
        var keys = written;
        foreach (var field in shape.Fields)
        {
            if (Written(written, field, shape) is not { } node)
                continue;
            object? value = field.Key switch
            {
                _ when field.Shape.IsPerComparable => BindPerComparable(
                    node,
                    field.Shape,
                    table,
                    setting with
                    {
                        Label = label with { Symbol = $"{field.Label.Symbol}_{number}" },
                    }
                ),
                "wear" => BindWear(node, field.Shape, table, setting),
                "time" => BindTime(AsMapping(node), table, setting),
                _ => null,
            };
            if (value is not null)
                keys = With(keys, field.Key, new Bound(value, node.Place));
        }
        return (Adjustment)BindRecord(keys, shape, setting) with { Label = label, Place = written.Place };
    }

    // The key of an adjustment's figures is its name, by which the checks for bargaining and VAT know it.
    private Label LabelOf(Mapping written, int number)
    {
        var name = TextIn(written["name"]);
        var property = TextIn(written["parameter"]) ?? TextIn(written["feature"]);
        var readyMade = Array.Find(["bargaining", "wear", "time"], key => written[key] is not null);
        Text title;
        if (name is not null)
            title = Text.Plain(name);
        else if (readyMade is not null)
            title = TextBook.Common[$"adjustment-named.{readyMade}"];
        else if (property is not null)
            title = TextBook.Common["adjustment-named.property", Characteristics.LabelOf(property).Name];
        else
            title = TextBook.Common["adjustment-named.number", number];
        return new(readyMade == "bargaining" ? readyMade : name ?? $"adjustment-{number}", title, $"k_{number}");
    }

    private PerComparable BindPerComparable(Node node, Shape shape, GridRows table, Setting setting)
    {
        // One piece of evidence may stand for a whole list.
        if (node is Mapping evidence && evidence["value"] is Sequence values)
            node = values with { Items = [.. values.Items.Select(item => With(evidence, "value", item))] };
        var list = node as Sequence;
        if (list is not null && list.Items.Count != table.Count)
            throw Refuse("list-length", node.Place, setting.Label.Name, list.Items.Count, table.Count);
        if (list is null && !MentionsComparable(node))
        {
            var forAll = (Figure)Bind(node, shape.Item!, setting);
            return new(row => row.Exclude is null ? forAll : null);
        }

        Dictionary<int, Figure> figures = [];
        foreach (var row in table.Rows.All)
        {
            var item = list?.Items[row.Number - 1] ?? node;
            if (row.Exclude is null && scope.IsEmpty(item))
                throw Blank(item, setting.Label);
            try
            {
                if (row.Exclude is null || list is not null)
                    figures[row.Number] = ForAsset(row, row.Properties, () =>
                        (Figure)Bind(item, shape.Item!, setting.Indexed(row.Number))
                    );
            }
            catch (RefusalException) when (row.Exclude is not null)
            {
                // An excluded comparable only keeps its place in the list, and a dash will do for that.
            }
        }
        return new(row => figures.GetValueOrDefault(row.Number));
    }

    /// <summary>Binds with <c>comparable.key</c> leading to the properties of one asset.</summary>
    private T ForAsset<T>(Comparable? row, Characteristics asset, Func<T> bind)
    {
        var outer = scope.Comparable;
        scope.Comparable = key =>
            key.Equals("price", StringComparison.OrdinalIgnoreCase)
                ? row?.Price
                : asset.Number(key) ?? asset.Number(Header.Read(key).Key ?? key);
        try
        {
            return bind();
        }
        catch (RefusalException refusal) when (row?.Place is { } place && refusal.Notice.Code == "formula-unknown-name")
        {
            throw new RefusalException(refusal.Notice with { Place = place });
        }
        finally
        {
            scope.Comparable = outer;
        }
    }

    private T WithSubject<T>(Characteristics? subject, Func<T> bind)
    {
        var outer = scope.Circumstances!;
        scope.Circumstances = subject is null ? outer : outer with { Subject = subject };
        try
        {
            return bind();
        }
        finally
        {
            scope.Circumstances = outer;
        }
    }

    private bool MentionsComparable(Node node) =>
        node switch
        {
            Mapping keys => keys.Entries.Any(entry => MentionsComparable(entry.Value)),
            Sequence list => list.Items.Any(MentionsComparable),
            _ => ReadsComparable(node),
        };

    private bool IsForVat(Mapping adjustment) =>
        TextIn(adjustment["name"]) is { } name && AdjustmentNames.IsForVat(name, adjustment["amount"] is not null);

    private static Field FieldOf(Shape shape, string key) => shape.Fields.First(field => field.Key == key);

    private static Mapping With(Mapping mapping, string key, Node value) =>
        mapping with
        {
            Entries = [.. mapping.Entries.Where(entry => entry.Key != key), new(key, value)],
        };

    /// <summary>The comparables of a grid, with what their file brings.</summary>
    /// <param name="Rows">Those that could be read.</param>
    /// <param name="Count">How many were written, which is the length of every list.</param>
    private sealed record GridRows(Rows<GridComparable> Rows, int Count)
    {
        public Adjustment[] Adjustments { get; init; } = [];

        public GridFile File { get; init; } = new();
    }
}
