namespace Otsenka.Wording;

/// <summary>An input of a case, or an option of the command line, that a message names.</summary>
/// <param name="Key">What one types: <c>new-price</c>, <c>--sheet</c>.</param>
/// <param name="Label">Its name for a reader, where it has one.</param>
internal sealed record Mention(string Key, Text? Label = null)
{
    public bool IsOption => Key.StartsWith("--", StringComparison.Ordinal);

    /// <summary>The label in quotes, for someone who does not see the case's text.</summary>
    public string Quoted(Language language) => Label is null ? Key : TextBook.Common["mention", Label].In(language);
}

/// <summary>How a text is put into words: its language, and how it names inputs, which by default is by key.</summary>
internal readonly record struct Diction(Language Language, Func<Mention, string>? Naming = null)
{
    public string Name(Mention mention) => Naming?.Invoke(mention) ?? mention.Key;
}
