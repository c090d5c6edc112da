using System.ComponentModel;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Reference;

/// <summary>An input in words, as the reference, the starter case, the schema and the forms describe it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class InputNotes
{
    private static TextBook Texts => TextBook.Common;

    /// <summary>What the input takes: <c>an amount, above 0</c>.</summary>
    public static Text Takes(this Field field) => Takes(field.Shape);

    /// <summary>What happens when the input is left out.</summary>
    public static Text IfAbsent(this Field field) =>
        field switch
        {
            { IsFromSubject: true } => Texts["absent-subject"],
            { HasPreset: true } => Texts["absent-preset"],
            { IsRequired: true } => Texts["absent-refused"],
            { RequiredUnless: { } others } => Texts["absent-refused-unless", others.ToList()],
            { DefaultText: { } fallback } => Texts["absent-default", fallback],
            _ => Texts["absent-optional"],
        };

    /// <summary>The inputs, each followed by the keys inside it under a dotted path.</summary>
    public static IEnumerable<(string Path, Field Field)> Flatten(this IEnumerable<Field> fields) =>
        from field in fields.Where(field => !field.IsOfEveryRow)
        let key = field.TakesRest ? "*" : field.Key
        from inner in Innermost(field.Shape)
            .Fields.Flatten()
            .Select(inner => ($"{key}.{inner.Path}", inner.Field))
            .Prepend((key, field))
        select inner;

    private static Shape Innermost(Shape shape) => shape.Item is { } item ? Innermost(item) : shape;

    private static Text Takes(Shape shape) =>
        shape switch
        {
            { Measure: { } measure } => new(language =>
                string.Join(
                    ", ",
                    new[] { NameOf(shape, measure.Unit).In(language), measure.Range.In(language) }.Where(part =>
                        part != ""
                    )
                )
            ),
            { Choices.Count: > 0 } => Texts["takes-choice", shape.Choices.Select(choice => choice.Key)],
            { IsPerComparable: true } => Texts["takes-per-comparable", Takes(shape.Item!)],
            { Kind: ShapeKind.List or ShapeKind.Map } => Texts[
                $"takes-{Names.Kebab($"{shape.Kind}")}",
                Takes(shape.Item!)
            ],
            _ => Texts[$"takes-{Names.Kebab($"{shape.Kind}")}"],
        };

    private static Text NameOf(Shape shape, Unit? unit) =>
        unit is null
            ? Texts["takes-money"]
            : Texts.Optional($"takes-{unit.Code}")
                ?? Texts[shape.Kind == ShapeKind.Whole ? "takes-whole" : "takes-number"];
}
