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
