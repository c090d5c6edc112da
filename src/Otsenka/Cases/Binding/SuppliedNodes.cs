using System.Collections;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>Turns a program's records and lists into nodes, so that they meet the checks of a written case.</summary>
internal static class SuppliedNodes
{
    /// <summary>One level of the value as a mapping or a list. A single value stays as it is.</summary>
    public static Node Unfold(this Supplied supplied, Shape shape)
    {
        var (value, place) = supplied;
        return shape.Kind switch
        {
            ShapeKind.Record => new Mapping(
                [.. shape.Fields.SelectMany(field => EntriesOf(field, value, place))],
                place
            ),
            ShapeKind.Map => OfMap((IDictionary)value, place),
            ShapeKind.Characteristics => OfProperties((Characteristics)value, place),
            ShapeKind.List or ShapeKind.Rows => OfList(value, shape, place),
            _ => supplied,
        };
    }

    // What a case would leave unwritten has no entry: nothing, an empty list, or the default.
    private static IReadOnlyList<KeyValuePair<string, Node>> EntriesOf(Field field, object record, Place place) =>
        field.ValueIn(record) switch
        {
            null => [],
            var rest when field.TakesRest => ((Mapping)new Supplied(rest, place).Unfold(field.Shape)).Entries,
            IEnumerable items when !field.IsRequired && !items.Cast<object>().Any() => [],
            Figure { IsConstant: true } figure when figure.Value == (field.Default as Figure)?.Value => [],
            var given => [Entry(field.Key, given, place)],
        };

    private static Mapping OfMap(IDictionary map, Place place) =>
        new([.. map.Keys.Cast<string>().Select(key => Entry(key, map[key]!, place))], place);

    private static Mapping OfProperties(Characteristics properties, Place place) =>
        new([.. properties.Select(item => Entry(item.Key, (object?)item.Number ?? item.Text, place))], place);

    private static Sequence OfList(object list, Shape shape, Place place)
    {
        // A table has its excluded rows only in All.
        var items = (IEnumerable)(shape.Type.GetProperty(nameof(Rows<>.All))?.GetValue(list) ?? list);
        return new([.. items.Cast<object>().Select((item, index) => new Supplied(item, place.At(index + 1)))], place);
    }

    private static KeyValuePair<string, Node> Entry(string key, object value, Place parent) =>
        new(key, new Supplied(value, parent.At(key)));
}
