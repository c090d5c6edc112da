namespace Otsenka.Tables;

/// <summary>Tells when two spellings are one name.</summary>
public static class Spelling
{
    private const string Cyrillic = "авеёзкмнорстухі", Latin = "abee3kmhopctyxi";

    /// <summary>A key that is equal for names that differ only in case, spacing, ё/е or Latin and Cyrillic look-alikes.</summary>
    public static string Fold(string name) => string.Concat(name.ToLowerInvariant()
        .Where(letter => !char.IsWhiteSpace(letter) && letter is not ('-' or '_'))
        .Select(letter => Cyrillic.IndexOf(letter) is >= 0 and var twin ? Latin[twin] : letter));
}
