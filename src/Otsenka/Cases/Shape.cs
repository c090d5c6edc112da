using System.ComponentModel;
using System.Reflection;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases;

[EditorBrowsable(EditorBrowsableState.Never)]
public enum ShapeKind
{
    /// <summary>A number with optional evidence, or a reference.</summary>
    Figure,
    Whole,
    Text,
    Flag,
    Date,

    /// <summary>One of <see cref="Shape.Choices"/>.</summary>
    Choice,
    List,

    /// <summary>Names of the user's choosing, each with an <see cref="Shape.Item"/>.</summary>
    Map,
    Record,

    /// <summary>A table of records, in the case or in a file.</summary>
    Rows,

    /// <summary>A table of any columns, such as listings.</summary>
    Table,
    Characteristics,

    /// <summary>Left as written, for the caller to bind.</summary>
    Node,
}

/// <summary>A value that an input may take, and its name for a reader.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Choice(string Key, Text Title);

/// <summary>
/// What an input looks like, read from its declaration. Binding, the schema, forms and reference pages all follow it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Shape
{
    private static readonly Dictionary<Type, ShapeKind> Simple = new()
    {
        [typeof(Figure)] = ShapeKind.Figure,
        [typeof(int)] = ShapeKind.Whole,
        [typeof(string)] = ShapeKind.Text,
        [typeof(bool)] = ShapeKind.Flag,
        [typeof(DateOnly)] = ShapeKind.Date,
        [typeof(Table)] = ShapeKind.Table,
        [typeof(Characteristics)] = ShapeKind.Characteristics,
        [typeof(Node)] = ShapeKind.Node,
        [typeof(PerComparable)] = ShapeKind.List,
    };

    internal Shape(Type type, TextBook texts, PropertyInfo? property = null)
    {
        Type = Nullable.GetUnderlyingType(type) ?? type;
        Texts = texts;
        var generic = Type.IsGenericType ? Type.GetGenericTypeDefinition() : null;
        Kind =
            Simple.TryGetValue(Type, out var simple) ? simple
            : Type.IsEnum ? ShapeKind.Choice
            : generic == typeof(Rows<>) ? ShapeKind.Rows
            : generic == typeof(IReadOnlyList<>) ? ShapeKind.List
            : generic == typeof(IReadOnlyDictionary<,>) ? ShapeKind.Map
            : ShapeKind.Record;
        if (generic is not null)
            Item = new(Type.GenericTypeArguments[^1], texts, property);
        else if (IsPerComparable)
            Item = new(typeof(Figure), texts, property);
        else if (Kind == ShapeKind.Record)
            Fields = ReadFields(property);
        else if (Kind is ShapeKind.Figure or ShapeKind.Whole)
            Measure = MeasureOf(property);
        else if (Kind == ShapeKind.Choice)
            Choices =
            [
                .. Enum.GetValues(Type)
                    .Cast<Enum>()
                    .Select(member => new Choice(Names.Kebab($"{member}"), texts.Term(member))),
            ];
        else if (property?.GetCustomAttribute<OneOfAttribute>() is { Preset: var preset })
            Choices = [.. Preset.Named(preset).Names.Select(name => new Choice(name, TitleInPreset(preset, name)))];
        ReadsColumns = Kind == ShapeKind.Table ? property!.GetCustomAttribute<ReadsColumnsAttribute>() : null;
        MovesVat = Fields.Any(field => field.Shape.Measure is MoneyAttribute { Vat: VatRule.Own });
        NamesFigures = Kind == ShapeKind.Map && property!.IsDefined(typeof(NamesFiguresAttribute));
        NamesKey = Kind == ShapeKind.Text && property?.IsDefined(typeof(NamesKeyAttribute)) == true;
        TakesIndex = Fields.Any(field => field.Shape.Measure is IndexAttribute);
        DependsOnAge = Fields.Any(field =>
            field.IsAfterMaking
            || field.Shape.Kind == ShapeKind.Characteristics
            || field.Shape.Measure?.Usual?.UnlessNew == true
        );
    }

    public ShapeKind Kind { get; }

    /// <summary>The unit and range of a number.</summary>
    public MeasureAttribute? Measure { get; }

    /// <summary>The shape of each item of a list, a map or a table of records.</summary>
    public Shape? Item { get; }

    public IReadOnlyList<Field> Fields { get; } = [];

    /// <summary>The values of a choice, or those suggested for a text.</summary>
    public IReadOnlyList<Choice> Choices { get; } = [];

    /// <summary>The keys of the fields that have one of their own.</summary>
    internal HashSet<string> Keys => field ??= [.. Fields.Where(each => !each.TakesRest).Select(each => each.Key)];

    /// <summary>True for a method that takes VAT out of an amount, or puts it in, by itself.</summary>
    internal bool MovesVat { get; }

    internal bool TakesIndex { get; }

    /// <summary>True for a list that one number, or a formula over each comparable, may stand for.</summary>
    internal bool IsPerComparable => Type == typeof(PerComparable);

    internal bool NamesFigures { get; }

    internal bool NamesKey { get; }

    /// <summary>True where some field is judged against the age of the asset.</summary>
    internal bool DependsOnAge { get; }

    internal ReadsColumnsAttribute? ReadsColumns { get; }

    internal Type Type { get; }

    internal TextBook Texts { get; }

    internal Text TitleInPreset(string preset, string name) =>
        new(language => Texts.Optional($"{Names.Kebab(preset)}.{name}")?.In(language) ?? name);

    private static MeasureAttribute MeasureOf(PropertyInfo? property)
    {
        var measure = property?.GetCustomAttribute<MeasureAttribute>()
            ?? throw new InvalidOperationException($"{property} states no measure.");
        measure.Usual = property.GetCustomAttribute<UsualAttribute>() ?? measure.Usual;
        return measure;
    }

    // A type's own inputs come before those it inherits.
    private Field[] ReadFields(PropertyInfo? owner)
    {
        var blank = Activator.CreateInstance(Type)!;
        return
        [
            .. Type.GetProperties()
                .Where(property => property.SetMethod?.IsPublic == true)
                .OrderBy(property => property.DeclaringType != Type)
                .ThenBy(property => property.MetadataToken)
                .Select(property => new Field(property, owner, Texts, property.GetValue(blank))),
        ];
    }
}
