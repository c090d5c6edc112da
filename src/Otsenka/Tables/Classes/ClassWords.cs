using Otsenka.Wording;

namespace Otsenka.Tables.Classes;

/// <summary>The words of a class's name or note that tell what it is, equal in all their forms.</summary>
internal static class ClassWords
{
    private static readonly HashSet<string> Empty =
    [
        .. Reduced("для без при или кроме включая включенные другие группировки группы прочие оборудование машины"),
    ];

    private static readonly string[] Qualifiers =
    [
        ",",
        "(",
        " с ",
        " со ",
        " без ",
        " кроме ",
        " свыше ",
        " не более ",
    ];

    public static HashSet<string> Of(string text) => [.. Reduced(text)];

    /// <summary>Without the words that half of all classes have.</summary>
    public static HashSet<string> Telling(string text) => [.. Reduced(text).Where(word => !Empty.Contains(word))];

    /// <summary>The telling words of a name that say what the thing is, before those on its engine, mass and the like.</summary>
    public static HashSet<string> Defining(string name) =>
        name.Split(Qualifiers, StringSplitOptions.None).Select(Telling).FirstOrDefault(words => words.Count > 0) ?? [];

    /// <summary>The first telling word, which in a classifier names the thing itself.</summary>
    public static string Head(string text) => Reduced(text).FirstOrDefault(word => !Empty.Contains(word), "");

    // «Модем» looks inflected itself, so its forms meet it only when they lose a second ending.
    private static IEnumerable<string> Reduced(string text) =>
        WordStems.Of(string.Join(' ', WordStems.Of(text))).Where(stem => stem.Length > 2).Select(WithoutFleetingVowel);

    // «Котёл» and «котлы».
    private static string WithoutFleetingVowel(string stem) =>
        stem is [_, _, _, .., 'е' or 'о', _] ? stem.Remove(stem.Length - 2, 1) : stem;
}
