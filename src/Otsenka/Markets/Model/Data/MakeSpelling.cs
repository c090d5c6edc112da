using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>
/// Finds a listed make that a register spells in the other alphabet, as ledgers do: КАМАЗ for KAMAZ, Рено for Renault.
/// </summary>
internal static class MakeSpelling
{
    private const int FewestLetters = 3;
    private static readonly string[] Latin =
        "a b v g d e zh z i y k l m n o p r s t u f h ts ch sh sch  y  e yu ya".Split(' ');

    /// <summary>
    /// The make that reads the same, or else the only one that has a model of this name; null where there is none.
    /// </summary>
    public static string? Listed(Hierarchy hierarchy, Naming naming, ModelName model)
    {
        var (sound, isCyrillic) = (Transliterate(naming.Make), IsCyrillic(naming.Make));
        var others = hierarchy
            .Names.Where(each => each.Naming.Make != "" && IsCyrillic(each.Naming.Make) != isCyrillic)
            .ToList();
        if (
            others.Select(each => each.Naming.Make).Distinct().FirstOrDefault(make => Transliterate(make) == sound) is
            { } same
        )
            return same;

        // Many makes have a 320, so only a model that is a word tells its make.
        return
            model.Whole.Count(char.IsLetter) >= FewestLetters
            && others.Where(each => each.Name.Whole == model.Whole).Select(each => each.Naming.Make).Distinct().ToList()
                is [var only]
            ? only
            : null;
    }

    private static bool IsCyrillic(string name) => name.AsSpan().ContainsAnyInRange('А', 'я');

    private static string Transliterate(string name) =>
        Spelling.Fold(
            string.Concat(
                name.ToLowerInvariant()
                    .Select(letter => letter is >= 'а' and <= 'я' ? Latin[letter - 'а'] : $"{letter}")
            )
        );
}
