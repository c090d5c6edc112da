using System.Collections;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

/// <summary>What the figures under a node inherit from above it.</summary>
internal sealed record Setting(Label Label, Origin Origin, string? Currency = null)
{
    public static Setting Top { get; } = new(new("", Text.Empty), new(OriginKind.Input));

    public Setting Indexed(object index) =>
        this with
        {
            Label = Label with { Index = Label.Index is null ? $"{index}" : $"{Label.Index},{index}" },
        };

    public Setting Called(Label label) =>
        this with
        {
            Label = Label.Index is null ? label : label with { Index = Label.Index },
        };
}

/// <summary>Turns what was written into a method's typed inputs, or refuses with the place and the cure.</summary>
internal sealed partial class Binder(Scope scope)
{
    public List<Notice> Warnings { get; } = [];

    public object Bind(Node node, Shape shape) => Bind(node, shape, Setting.Top);

    /// <summary>
    /// A program's record or list as if it had been written in a case, so that it meets the same checks.
    /// </summary>
    public static Node Unfold(Supplied supplied, Shape shape)
    {
        var (value, place) = supplied;
        return shape.Kind switch
        {
            ShapeKind.Record => new Mapping(
                [
                    .. shape.Fields.SelectMany(field =>
                        field.ValueIn(value) switch
                        {
                            null => [],
                            var rest when field.TakesRest => ((Mapping)Unfold(new(rest, place), field.Shape)).Entries,
                            IEnumerable items when !field.IsRequired && !items.Cast<object>().Any() => [],
                            Figure { IsConstant: true } figure when figure.Value == (field.Default as Figure)?.Value =>
                            [],
                            var given => [Entry(field.Key, given)],
                        }
                    ),
                ],
                place
            ),
            ShapeKind.Map => new Mapping(
                [.. ((IDictionary)value).Keys.Cast<string>().Select(key => Entry(key, ((IDictionary)value)[key]!))],
                place
            ),
            ShapeKind.Characteristics => new Mapping(
                [.. ((Characteristics)value).Select(item => Entry(item.Key, (object?)item.Number ?? item.Text))],
                place
            ),
            ShapeKind.List or ShapeKind.Rows => new Sequence(
                [
                    .. ((IEnumerable)(shape.Type.GetProperty(nameof(Rows<>.All))?.GetValue(value) ?? value))
                        .Cast<object>()
                        .Select((item, i) => new Supplied(item, place.At(i + 1))),
                ],
                place
            ),
            _ => supplied,
        };

        KeyValuePair<string, Node> Entry(string key, object given) => new(key, new Supplied(given, place.At(key)));
    }

    private object Bind(Node node, Shape shape, Setting setting)
    {
        node = node is Supplied supplied ? Unfold(supplied, shape) : scope.Cell(node);
        return shape.Kind switch
        {
            ShapeKind.Figure => BindFigure(node, shape.Measure!, setting),
            ShapeKind.Whole => BindWhole(node, shape.Measure!, setting),
            ShapeKind.Node => node,
            _ when node is Supplied { Value: var value } => value,
            ShapeKind.Text => AsScalar(node).Text.Trim(),
            ShapeKind.Flag => Flag(AsScalar(node).Text)
                ?? throw Refuse("expected-flag", node.Place, AsScalar(node).Text),
            ShapeKind.Date => BindDate(node),
            ShapeKind.Choice => BindChoice(AsScalar(node), shape),
            ShapeKind.List => BindList(node, shape, setting),
            ShapeKind.Map => BindMap(AsMapping(node), shape, setting),
            ShapeKind.Record => BindRecord(AsMapping(node), shape, setting),
            ShapeKind.Rows => BindRows(node, shape, setting),
            ShapeKind.Table => BindTable(node),
            _ => BindCharacteristics(AsMapping(node), setting),
        };
    }

    private object BindRecord(Mapping mapping, Shape shape, Setting setting, bool fromFile = false)
    {
        var record = Activator.CreateInstance(shape.Type)!;
        var rest = mapping.Entries.Where(entry => !shape.Keys.Contains(entry.Key)).ToList();
        if (!fromFile)
            rest.ForEach(entry => RefuseUnknown(entry.Key, entry.Value.Place, shape));
        if (record is Row or RateTable)
            setting = WithEvidence(setting, mapping);

        foreach (var field in shape.Fields)
        {
            if ((field.TakesRest ? mapping with { Entries = rest } : Written(mapping, field)) is { } node)
                field.Set(record, Bind(node, field.Shape, setting.Called(field.Label)));
            else if (field.Preset is not null)
                field.Set(record, BindPreset(field));
            else if (field.IsRequired)
                throw Refuse("missing-input", Missing(mapping, field, fromFile), field.Key, field.Label.Name);
            else if (field.Default is Figure fallback)
                field.Set(record, BindDefault(fallback, field, mapping.Place, setting));

            if (
                field is { IsRequired: true, Shape.Item: not null }
                && !((IEnumerable)field.ValueIn(record)!).Cast<object>().Any()
            )
                throw Refuse("empty-input", mapping[field.Key]?.Place, field.Label.Name);
        }
        return record;
    }

    private Figure BindDefault(Figure fallback, Field field, Place owner, Setting setting) =>
        BindFigure(
            new Supplied(fallback, owner.At(field.Key)),
            field.Shape.Measure!,
            setting.Called(field.Label) with
            {
                Origin = new(OriginKind.Default),
            }
        );

    // What the step states, or else the subject. The subject's figure is shared, so that its error counts once.
    private Node? Written(Mapping mapping, Field field)
    {
        if (Present(mapping[field.Key]) is { } node)
            return node;
        if (
            field.SubjectUnless is not { } others
            || others.Any(other => Present(mapping[other]) is not null)
            || scope.Circumstances?.Subject[field.Key] is not { } item
        )
            return null;
        var place = item.Place ?? mapping.Place;
        return field.Shape.Kind == ShapeKind.Figure && item.Number is not null
            ? new Supplied(item.Number, place)
            : new Scalar(item.Text, place) { IsCell = true };
    }

    private Node? Present(Node? node) => node is null || scope.IsEmpty(node) ? null : node;

    // An empty cell of a register is named as the cell, not as the template's line.
    private Place Missing(Mapping mapping, Field field, bool fromFile) =>
        mapping[field.Key] is { } reference ? scope.Cell(reference).Place
        : fromFile ? mapping.Place
        : mapping.Place.At(field.Key);

    // A record that takes any key still refuses one that is a slip of the pen away from its own.
    private static void RefuseUnknown(string key, Place place, Shape shape)
    {
        var known = shape.Fields.Where(field => !field.TakesRest).Select(field => field.Key).ToList();
        if (
            known.Count == shape.Fields.Count
            || known.Exists(name =>
                name.Length > 4 && Math.Abs(name.Length - key.Length) <= 1 && Names.Distance(name, key) == 1
            )
        )
            throw Refuse("unknown-key", place, key, Names.Suggest(key, known));
    }

    private Array BindList(Node node, Shape shape, Setting setting)
    {
        var items = node is Sequence sequence ? sequence.Items : [node];
        return ArrayOf(shape.Item!, [.. items.Select((item, i) => Bind(item, shape.Item!, setting.Indexed(i + 1)))]);
    }

    private IDictionary BindMap(Mapping mapping, Shape shape, Setting setting)
    {
        var map = (IDictionary)
            Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(shape.Type.GenericTypeArguments))!;
        foreach (
            var (position, (key, node)) in mapping.Entries.Where(entry => Present(entry.Value) is not null).Index()
        )
        {
            var name = shape.Texts.Optional($"{setting.Label.Key}.{key}")
                ?? Text.Join(": ", [setting.Label.Name, Text.Plain(key)]);
            var inner = setting.Indexed(position + 1);
            map[key] = Bind(node, shape.Item!, inner with { Label = inner.Label with { Key = key, Name = name } });
        }
        return map;
    }

    private Characteristics BindCharacteristics(Mapping mapping, Setting setting) =>
        new(
            from entry in mapping.Entries
            where Present(entry.Value) is not null
            select BindCharacteristic(
                entry.Key,
                scope.Cell(entry.Value),
                setting.Called(Characteristics.LabelOf(entry.Key))
            )
        );

    private Characteristic BindCharacteristic(string key, Node node, Setting setting)
    {
        if (node is Supplied { Value: string words })
            node = new Scalar(words, node.Place) { IsCell = true, Number = Typed.Number(words) };
        if (node is Sequence list)
            return new(key, string.Join(", ", list.Items.Select(item => AsScalar(item).Text)), null, node.Place);
        if (
            node is Scalar scalar
            && (scalar.IsCell ? scalar.Number : Typed.Number(scalar.Text)) is null
            && !IsReference(scalar)
        )
            return new(
                key,
                scalar.Date is { } date ? Notation.Date(date, Language.English) : scalar.Text.Trim(),
                null,
                node.Place
            );
        var figure = BindFigure(node, Anything, setting);
        var text =
            node is Scalar typed && !IsReference(typed)
                ? typed.Text.Trim()
                : figure.Value.ToString(System.Globalization.CultureInfo.InvariantCulture);
        return new(key, text, figure, node.Place);
    }

    private static object BindChoice(Scalar scalar, Shape shape)
    {
        var typed = Spelling.Fold(scalar.Text);
        var index = shape
            .Choices.ToList()
            .FindIndex(choice =>
                choice.Key == scalar.Text || Spelling.Fold(choice.Key) == typed || Reads(choice.Title, typed)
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

    private DateOnly BindDate(Node node) =>
        AsScalar(scope.Cell(node)) is var scalar
        && (scalar.Date ?? Typed.Date(scalar.Text) ?? DateCell.Alone(scalar.Text)) is { } date
            ? date
            : throw Refuse("expected-date", scalar.Place, scalar.Text);

    private static bool? Flag(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" or "да" or "1" => true,
            "false" or "no" or "нет" or "0" => false,
            _ => null,
        };

    private static bool Reads(Text text, string folded) =>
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
