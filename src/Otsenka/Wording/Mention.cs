namespace Otsenka.Wording;

/// <summary>Something that a message names, and that has one name in a case's text and another for a reader.</summary>
/// <param name="Key">What one types: <c>new-price</c>, <c>--sheet</c>.</param>
/// <param name="Label">Its name for a reader, where it has one.</param>
internal sealed record Mention(string Key, Text? Label = null)
{
    public MentionKind Kind { get; init; } =
        Key.StartsWith("--", StringComparison.Ordinal) ? MentionKind.Option : MentionKind.Input;

    /// <summary>A step of the case. Only the case knows its title, so the sentence brings its own quotes.</summary>
    public static Mention OfStep(string name) => new(name) { Kind = MentionKind.Step };

    /// <summary>A property of an asset. Its sentence brings its own quotes.</summary>
    public static Mention OfProperty(string key) => new(key) { Kind = MentionKind.Property };

    /// <summary>A table by its file, or by its path where it is written in the case.</summary>
    public static Mention OfTable(string name) => new(name) { Kind = MentionKind.Table };

    /// <summary>A name in a formula, or a part of one. Its sentence brings its own quotes.</summary>
    public static Mention OfFormula(string part) => new(part) { Kind = MentionKind.Formula };

    /// <summary>The label in quotes, for someone who does not see the case's text.</summary>
    public string Quoted(Language language) => Label is null ? Key : TextBook.Common["mention", Label].In(language);
}

internal enum MentionKind
{
    Input,

    /// <summary>An option of the command line.</summary>
    Option,

    Step,

    Property,

    Table,

    Formula,

    /// <summary>A placeholder of a template, with its braces.</summary>
    Placeholder,

    /// <summary>A method, a value of a choice, or what another method takes or gives.</summary>
    Term,
}

/// <summary>How a text is put into words: its language, and how it names inputs, which by default is by key.</summary>
internal readonly record struct Diction(Language Language, Func<Mention, string>? Naming = null)
{
    /// <summary>True for someone who fills in forms, and has neither the case's text nor a command line.</summary>
    public bool IsOnScreen { get; init; }

    public static Diction OnScreen(Language language) =>
        new(language, mention => mention.Quoted(language)) { IsOnScreen = true };

    public string Name(Mention mention) => Naming?.Invoke(mention) ?? mention.Key;
}
