namespace Otsenka.Methods;

/// <summary>
/// A text, or a list of them, that holds the key of a property or of a named entry. A form shows and takes its label.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NamesKeyAttribute : Attribute;
