using System.Collections;
using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Tables.Objects;
using Otsenka.Wording;

namespace Otsenka.Files.Cases.Building;

/// <summary>Writes a program's values as the nodes of a case file. Tables go into files that the case names.</summary>
internal sealed partial class InputWriter(CarriedFiles files)
{
    // No input is nested so deep, but an entity that refers back to its owner is.
    private const int MostDepth = 16;
    private int depth;

    /// <summary>Null for a value that is to be left out.</summary>
    /// <param name="value">The program's value.</param>
    /// <param name="shape">What the input takes, where that is known.</param>
    /// <param name="place">The key that messages name.</param>
    public Node? Write(object? value, Shape? shape, Place place)
    {
        if (PlainValue.Of(value) is { } plain)
            return Single(plain, shape, place);
        if (++depth > MostDepth)
            throw new ArgumentException($"{place.Key}: the objects are nested too deep. Pass plain values.");
        var node = Compound(value!, shape, place);
        depth--;
        return node;
    }

    private Node? Compound(object value, Shape? shape, Place place)
    {
        switch (value)
        {
            case Figure figure:
                return Write(StandIns.Behind(figure) ?? NumberIn(figure, place), shape, place);
            case Table table:
                return Write(files.Add(table, place), null, place);
            case Characteristics properties:
                return Keys(MembersOf(properties), null, place);
            case IEnumerable rows when Members.IsList(rows) && shape?.Kind == ShapeKind.Table:
                return Write(Appraise.TableOf(rows, name: place.Key!), shape, place);
            case IEnumerable items when Members.IsList(items):
                return List(items, shape?.Item ?? shape, place);
            default:
                var isOwnRecord = shape is { Kind: ShapeKind.Record } && shape.Type.IsInstanceOfType(value);
                return Keys(isOwnRecord ? Given(value, shape!) : Members.Of(value), shape, place);
        }
    }

    private static Scalar? Single(PlainValue value, Shape? shape, Place place)
    {
        if (value.Text == "")
            return null;
        if (shape?.Kind == ShapeKind.Choice)
            return Nodes.Of(
                shape.Choices.FirstOrDefault(choice => choice.Key == Names.Kebab(value.Text))?.Key ?? value.Text
            );

        // A program's 1.5 is 150%, which a case accepts only with the sign.
        if (value.IsTyped && shape?.Measure is { } measure && measure.Unit == Unit.Share)
        {
            if (Typed.Number(value.Text) is { } share && Math.Abs(share) > 1)
            {
                Stated.FromProgram(share).For(measure, new(place.Key!, Text.Plain(place.Key!)), place);
                return Nodes.Of(FormattableString.Invariant($"{share * 100:G15}%"));
            }
        }
        return Nodes.Of(value.Text);
    }

    // A figure of another calculation would lose its unit and what it allows for.
    private static double NumberIn(Figure figure, Place place) =>
        figure.Unit == Unit.None && figure.Lineage().All(part => part.Label is null)
            ? figure.Peek
            : throw new ArgumentException(
                $"{place.Key}: a figure with a name or a unit cannot be written into a case. Pass its Value, or refer to a step with CaseBuilder.Input."
            );

    /// <summary>The inputs of one of our records that differ from their defaults.</summary>
    private static IEnumerable<Member> Given(object record, Shape shape)
    {
        foreach (var field in shape.Fields)
        {
            if (field.ValueIn(record) is not { } value || IsDefault(value, field))
                continue;
            if (!field.TakesRest)
            {
                yield return new(field.Key, value);
                continue;
            }
            var rest = value is Characteristics properties ? MembersOf(properties) : Members.Of(value);
            foreach (var member in rest)
                yield return member;
        }
    }

    private static IEnumerable<Member> MembersOf(Characteristics properties) =>
        properties.Select(property => new Member(property.Key, (object?)property.Number?.Peek ?? property.Text));

    private static bool IsDefault(object value, Field field) =>
        value switch
        {
            Figure figure => figure.IsConstant && figure.Peek == (field.Default as Figure)?.Peek,
            IEnumerable items and not string => !field.IsRequired && !AllOf(items).Any(),
            _ => value.Equals(field.Default),
        };

    // An input table enumerates only the rows in use, but the excluded ones are shown too.
    private static IEnumerable<object?> AllOf(IEnumerable items) =>
        (items.GetType().GetProperty(nameof(Rows<>.All))?.GetValue(items) as IEnumerable ?? items).Cast<object?>();

    // A null keeps its position, where it is refused or means nothing as an empty item of a case does.
    private Sequence List(IEnumerable items, Shape? item, Place place) =>
        Nodes.Of(AllOf(items).Select((each, index) => Write(each, item, place.At(index + 1)) ?? Nodes.Of("")));

    private Mapping Keys(IEnumerable<Member> members, Shape? shape, Place place)
    {
        List<(string Key, Node Value)> entries = [];
        foreach (var member in members)
        {
            var key = member.IsIdentifier ? WordStart().Replace(member.Name, "-").ToLowerInvariant() : member.Name;
            if (Write(member.Value, ShapeUnder(shape, key), place.At(key)) is { } node)
                entries.Add((key, node));
        }
        return Nodes.Of(entries);
    }

    private static Shape? ShapeUnder(Shape? shape, string key) =>
        shape?.Kind switch
        {
            ShapeKind.Map => shape.Item,
            ShapeKind.Figure when key == "value" => shape,
            _ => shape?.Fields.FirstOrDefault(field => field.Key == key && !field.TakesRest)?.Shape,
        };

    [GeneratedRegex(@"(?<=[\p{Ll}\d])(?=\p{Lu})")]
    private static partial Regex WordStart();
}
