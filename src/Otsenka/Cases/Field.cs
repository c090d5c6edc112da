using System.Reflection;
using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>A named input of a method, or a column of one of its tables.</summary>
public sealed class Field
{
    private readonly PropertyInfo property;
    private readonly string textKey;

    internal Field(PropertyInfo property, PropertyInfo? owner, TextBook texts, object? fallback)
    {
        this.property = property;
        Key = Names.Kebab(property.Name);
        Shape = new(property.PropertyType, texts, property);
        var qualified = $"{Names.Kebab(owner?.Name ?? "")}.{Key}";
        textKey = owner is not null && texts.Optional(qualified) is not null ? qualified : Key;
        Label = new(Key, texts[textKey], texts.Symbol(textKey));
        IsRequired = property.IsDefined(typeof(RequiredMemberAttribute));
        RequiredUnless = property.GetCustomAttribute<RequiredUnlessAttribute>()?.Others.Select(Names.Kebab).ToArray();
        Default = IsRequired || RequiredUnless is not null ? null : fallback;
        TakesRest = property.IsDefined(typeof(RestAttribute));
        OneWayOf = property.GetCustomAttribute<OneWayOfAttribute>()?.Thing;
        IsAfterMaking = property.IsDefined(typeof(AfterMakingAttribute));

        Preset = property.GetCustomAttribute<PresetAttribute>()?.Name;
        SubjectUnless = property.GetCustomAttribute<FromSubjectAttribute>()?.Unless.Select(Names.Kebab).ToArray();
    }

    public string Key { get; }

    public Shape Shape { get; }

    public Label Label { get; }

    public Text? Help => Shape.Texts.Optional(textKey + ".help");

    public bool IsRequired { get; }

    /// <summary>True where it is required and neither the subject nor a published table can supply it.</summary>
    public bool MustBeWritten => IsRequired && !IsFromSubject && !HasPreset && !TakesRest;

    public object? Default { get; }

    /// <summary>The default as one would type it, where it is a single value.</summary>
    public Text? DefaultText =>
        Default switch
        {
            Figure figure => new(language => figure.In(Shape.Measure?.Unit ?? Unit.None).Digits(language)),
            Enum member => Text.Plain(Names.Kebab($"{member}")),
            bool flag => TextBook.Common[flag ? "flag-yes" : "flag-no"],
            int or string or DateOnly => Text.Of(Default),
            _ => null,
        };

    /// <summary>True for a column that every table has: name, source, currency and exclude.</summary>
    public bool IsOfEveryRow => property.DeclaringType == typeof(Row);

    /// <summary>True where the subject's property of the same name serves if the step gives none.</summary>
    public bool IsFromSubject => SubjectUnless is not null;

    /// <summary>True where a published table serves if the step gives none.</summary>
    public bool HasPreset => Preset is not null;

    /// <summary>True where this field has no key of its own and takes all those that other fields leave.</summary>
    public bool TakesRest { get; }

    /// <summary>The names in a map that have a title in each language.</summary>
    public IEnumerable<string> UsualNames => Shape.Texts.NamesUnder(Key);

    internal string? Preset { get; }

    /// <summary>
    /// The folded headers of a column that serves it: its label, the usual property's of the same key, and those listed
    /// under <c>key.headers</c>.
    /// </summary>
    internal HashSet<string> Headers =>
        field ??= [
            .. from text in new[]
            {
                Label.Name,
                Characteristics.LabelOf(Key).Name,
                Shape.Texts.Optional(textKey + ".headers"),
            }.OfType<Text>()
            from language in Enum.GetValues<Language>()
            from header in text.In(language).Split(';')
            select Spelling.Fold(header),
        ];

    internal string? OneWayOf { get; }

    internal bool IsAfterMaking { get; }

    internal string[]? SubjectUnless { get; }

    /// <summary>True where it is required, at least until another input takes its place.</summary>
    internal bool IsUsuallyRequired => IsRequired || RequiredUnless is not null;

    /// <summary>The keys of the inputs that make this mandatory one needless.</summary>
    internal string[]? RequiredUnless { get; }

    /// <summary>A usual name in a map in the reader's language; any other as it was typed.</summary>
    public Text TitleOf(string name) => Shape.Texts.Optional($"{Key}.{name}") ?? Text.Plain(name);

    /// <summary>This input's value in a method or a row.</summary>
    public object? ValueIn(object owner) => property.GetValue(owner);

    internal void Set(object owner, object? value) => property.SetValue(owner, value);
}
