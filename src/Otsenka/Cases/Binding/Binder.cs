using System.Collections;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

/// <summary>
/// Binds a case's nodes to a method's typed inputs, and records each number in <see cref="Givens"/> for the checks of
/// unused and implausible ones. A node that does not fit is refused with its place.
/// </summary>
internal sealed partial class Binder(Scope scope)
{
    public Givens Givens { get; } = new();

    public object Bind(Node node, Shape shape) => Bind(node, shape, Setting.Top);

    private object Bind(Node node, Shape shape, Setting setting)
    {
        if (node is Bound bound)
            return bound.Value;
        node = node is Supplied supplied ? supplied.Unfold(shape) : scope.Cell(node);
        return shape.Kind switch
        {
            ShapeKind.Figure => BindFigure(node, shape.Measure!, setting),
            ShapeKind.Whole => BindWhole(node, shape.Measure!, setting),
            ShapeKind.Node => node,
            _ when node is Supplied { Value: var value } => value,
            ShapeKind.Text => AsScalar(node).Text.Trim(),
            ShapeKind.Flag => BindFlag(node),
            ShapeKind.Date => BindDate(node),
            ShapeKind.Choice => BindChoice(AsScalar(node), shape),
            ShapeKind.List => BindList(node, shape, setting),
            ShapeKind.Map => BindMap(AsMapping(node), shape, setting),
            ShapeKind.Record when shape.Type == typeof(AdjustmentGrid) => BindGrid(AsMapping(node), shape, setting),
            ShapeKind.Record => BindRecord(AsMapping(node), shape, setting),
            ShapeKind.Rows => BindRows(node, shape, setting),
            ShapeKind.Table => BindTable(node, shape),
            _ => BindCharacteristics(AsMapping(node), setting),
        };
    }

    private Array BindList(Node node, Shape shape, Setting setting)
    {
        var items = node is Sequence sequence ? sequence.Items : [node];
        return ArrayOf(shape.Item!, [.. items.Select(BindItem)]);

        object BindItem(Node item, int index) =>
            IsBlankCell(item) && shape.Item!.Kind != ShapeKind.Text
                ? throw Blank(item, setting.Label)
                : Bind(item, shape.Item!, setting.Indexed(index + 1));
    }

    private IDictionary BindMap(Mapping mapping, Shape shape, Setting setting)
    {
        var map = (IDictionary)
            Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(shape.Type.GenericTypeArguments))!;
        var filled = mapping.Entries.Where(entry => entry.Value is not Scalar { Text: "" });
        foreach (var (position, (key, node)) in filled.Index())
        {
            if (scope.IsEmpty(node))
                throw Blank(node, setting.Label);
            var name = shape.Texts.Optional($"{setting.Label.Key}.{key}")
                ?? Text.Join(": ", [setting.Label.Name, KeyName.Of(key)]);
            var inner = setting.Indexed(position + 1);
            var label = shape.NamesFigures
                ? LabelFor(key, Text.Plain(key))
                : inner.Label with
                {
                    Key = key,
                    Name = name,
                    NamedIndices = setting.Label.NamedIndices + 1,
                };
            map[key] = Bind(node, shape.Item!, inner with { Label = label });
            if (shape.NamesFigures && !scope.Inputs.TryAdd(key, (Figure)map[key]!))
                throw Refuse("formula-input-twice", node.Place, key);
        }
        return map;
    }

    private static object BindChoice(Scalar scalar, Shape shape)
    {
        var typed = Spelling.Fold(scalar.Text);
        var index = shape
            .Choices.ToList()
            .FindIndex(choice =>
                choice.Key == scalar.Text || Spelling.Fold(choice.Key) == typed || IsInAnyLanguage(choice.Title, typed)
            );
        return index >= 0
            ? Enum.GetValues(shape.Type).GetValue(index)!
            : throw Refuse(
                "unknown-choice",
                scalar.Place,
                scalar.Text,
                TextBook.Common["valid-names", shape.Choices.Select(choice => choice.Key)]
            );
    }

    private DateOnly BindDate(Node node)
    {
        var scalar = AsScalar(scope.Cell(node));
        return scalar.Date
            ?? Typed.Date(scalar.Text)
            ?? DateCell.Alone(scalar.Text)
            ?? throw Refuse("expected-date", scalar.Place, scalar.Text);
    }

    private bool BindFlag(Node node)
    {
        if (node is Supplied { Value: bool flag })
            return flag;
        var scalar = AsScalar(scope.Cell(node));
        return Typed.Flag(scalar.Text)
            ?? Units.Read(Spelling.Words(scalar.Text))?.WithVat
            ?? throw Refuse("expected-flag", scalar.Place, scalar.Text);
    }

    private static bool IsInAnyLanguage(Text text, string folded) =>
        Enum.GetValues<Language>().Any(language => Spelling.Fold(text.In(language)) == folded);

    private static Array ArrayOf(Shape item, List<object> values)
    {
        var array = Array.CreateInstance(item.Type, values.Count);
        ((ICollection)values).CopyTo(array, 0);
        return array;
    }

    private static Scalar AsScalar(Node node) => node as Scalar ?? throw Refuse("expected-single", node.Place);

    private static Mapping AsMapping(Node node) => node as Mapping ?? throw Refuse("expected-keys", node.Place);
}
