using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Methods.Cost;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// The grid's adjustments for wear and for time, which run another method for each asset.
internal sealed partial class Binder
{
    private WearTerms BindWear(Node node, Shape shape, GridRows table, Setting setting)
    {
        var written = node is Scalar scalar && Typed.Flag(scalar.Text) == true ? new([], node.Place) : AsMapping(node);
        var own = written with { Entries = [.. written.Entries.Where(entry => shape.Keys.Contains(entry.Key))] };
        var inputs = written with { Entries = [.. written.Entries.Except(own.Entries)] };
        var field = FieldOf(shape, "of-comparables");
        if (Present(own[field.Key]) is { } wears)
            own = With(
                own,
                field.Key,
                new Bound(BindPerComparable(wears, field.Shape, table, setting.Called(field.Label)), wears.Place)
            );
        var terms = (WearTerms)BindRecord(own, shape, setting);
        if (terms.Method is null)
        {
            if (inputs.Entries is [var (key, stray), ..])
                throw Refuse("unknown-key", stray.Place, key, Names.Suggest(key, shape.Keys));
            return terms;
        }

        var method = Catalogue.Get(terms.Method, own["method"]!.Place).Shape;
        Dictionary<string, object> shared = [];
        var ofSubject = terms.OfSubject is null ? BindForAsset(null, inputs, method, shared, setting) : null;
        var ofRows = table
            .Rows.Where(_ => terms.OfComparables is null)
            .ToDictionary(row => row.Number, row => BindForAsset(row, inputs, method, shared, setting));
        if (ofSubject is null && ofRows.Count == 0)
        {
            Givens.Untaken.Add((new("method"), own["method"]!.Place));
            return terms;
        }
        return terms with
        {
            MethodFor = row => (row is null ? null : ofRows.GetValueOrDefault(row.Number)) ?? ofSubject!,
        };
    }

    /// <summary>
    /// A method as if this asset were the subject: an input that is not written is the asset's property of that name.
    /// What is the same for all assets is bound once, and kept in <paramref name="shared"/>.
    /// </summary>
    private Method BindForAsset(
        Comparable? row,
        Mapping inputs,
        Shape shape,
        Dictionary<string, object> shared,
        Setting setting
    )
    {
        var asset = row?.Properties ?? scope.Circumstances!.Subject;
        var keys = inputs with { Place = row?.Place ?? inputs.Place };
        List<Field> toShare = [];
        foreach (var field in shape.Fields.Where(field => !field.TakesRest))
        {
            var written = inputs[field.Key];
            if (written is null && OwnInput(field, asset, inputs) is { } own)
            {
                keys = With(keys, field.Key, own);
            }
            else if (written is not null && MentionsComparable(written))
            {
                var label = field.Label with { Index = row is null ? null : $"{row.Number}" };
                var ofAsset = ForAsset(row, asset, () => Bind(written, field.Shape, setting with { Label = label }));
                keys = With(keys, field.Key, new Bound(ofAsset, written.Place));
            }
            else if (shared.TryGetValue(field.Key, out var value))
            {
                keys = With(keys, field.Key, new Bound(value, keys.Place));
            }
            else if (written is not null || !field.IsFromSubject)
            {
                toShare.Add(field);
                if (Written(inputs, field, shape) is not { } node)
                    continue;
                var forAll = Bind(node, field.Shape, setting.Called(field.Label));
                keys = With(keys, field.Key, new Bound(forAll, node.Place));
            }
        }
        var method = WithSubject(asset, () => (Method)BindRecord(keys, shape, setting));
        foreach (var field in toShare.Where(field => keys[field.Key] is not null || field.Default is Figure))
            shared[field.Key] = field.ValueIn(method)!;
        return method;
    }

    // The very figure of the grid's cell serves where it can, so that the workbook follows that cell.
    private static Node? OwnInput(Field field, Characteristics asset, Mapping inputs)
    {
        if (asset[field.Key] is not { } item || field.SubjectUnless?.Any(other => inputs[other] is not null) == true)
            return null;
        var place = item.Place ?? inputs.Place;
        if (field.Shape.Kind != ShapeKind.Figure || item.Number is not { } number)
            return field.Shape.Item is null ? new Scalar(item.Text, place) { IsCell = true } : null;
        return field.Shape.Measure is { Unit: { } unit } measure && measure.Admits(number.Peek)
            ? new Bound(number.Named(number.Label!, unit), place)
            : new Supplied(number, place);
    }

    private TimeTerms BindTime(Mapping inputs, GridRows table, Setting setting)
    {
        var shape = Catalogue.Get("price-index").Shape;

        // Each comparable brings its own price and date, and one index for all dates would be a plain factor.
        string[] notTaken = ["price", "price-date", "months", "index", "elements"];
        foreach (var (key, node) in inputs.Entries)
        {
            if (notTaken.Contains(key))
                throw Refuse("unknown-key", node.Place, key, Names.Suggest(key, shape.Keys.Except(notTaken)));
        }
        var anyPrice = new Bound(table.Rows.Select(row => row.Price).FirstOrDefault() ?? 1, inputs.Place);
        return new() { Index = (PriceIndex)BindRecord(With(inputs, "price", anyPrice), shape, setting) };
    }
}
