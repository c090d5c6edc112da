namespace Otsenka.Methods;

/// <summary>An input that the step may leave to the subject's property of the same name.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FromSubjectAttribute : Attribute
{
    /// <summary>Inputs that say the same another way: where the step states one, the subject is not asked.</summary>
    public string[] Unless { get; set; } = [];
}

/// <summary>
/// A table that the case may replace, and that otherwise comes from the published one in <c>Name.preset</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PresetAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}

/// <summary>
/// A text that names a row of the preset <paramref name="preset"/>, or of the table that replaces it.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneOfAttribute(string preset) : Attribute
{
    public string Preset { get; } = preset;
}

/// <summary>The property that takes every key which no other property claims.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class RestAttribute : Attribute;

/// <summary>
/// One of several inputs that say the same thing in different ways. A template may refer to a blank cell for it, where
/// another of them has a value.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneWayOfAttribute(string thing) : Attribute
{
    public string Thing { get; } = thing;
}

/// <summary>
/// The columns of a table that a method reads beyond the usual properties, so that they are not reported as unused.
/// With none named, it weighs or chooses from them all.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ReadsColumnsAttribute(params string[] headers) : Attribute
{
    /// <summary>Whether the table is one of price indices, whatever its title says.</summary>
    public bool OfIndices { get; init; }

    public bool Includes(string header) => headers.Length == 0 || headers.Contains(header);
}

/// <summary>A map whose keys are names that the step's later formulas may use.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NamesFiguresAttribute : Attribute;

/// <summary>
/// An input that is mandatory except where one of <paramref name="others"/> is given. Its property has no value then,
/// even if its type says otherwise.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class RequiredUnlessAttribute(params string[] others) : Attribute
{
    public string[] Others { get; } = others;
}
