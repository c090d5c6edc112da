using System.Text.RegularExpressions;
using Otsenka.Wording;

namespace Otsenka.Cases.Reference;

/// <summary>
/// Puts a method's example into Russian by replacing its titles, names, sources and comments with those of
/// <c>examples.phrases</c>. The keys and the numbers are written once, in the English example.
/// </summary>
internal static class ExamplePhrases
{
    private static readonly Dictionary<string, string> Russian = Resource
        .Lines(Resource.Read(typeof(ExamplePhrases).Assembly, "examples.phrases"))
        .Where(line => !line.StartsWith('#'))
        .Select(line => line.Split(" => "))
        .ToDictionary(sides => sides[0], sides => sides[1]);

    public static string ExampleIn(this MethodEntry method, Language language) =>
        language == Language.Russian ? Translate(method.Example) : method.Example;

    private static string Translate(string example)
    {
        var longestFirst = Russian
            .Keys.Where(phrase => example.Contains(phrase, StringComparison.Ordinal))
            .OrderByDescending(phrase => phrase.Length)
            .Select(Regex.Escape)
            .ToList();
        if (longestFirst.Count == 0)
            return example;

        // A phrase is never a part of a word, of a hyphenated key or of a reference to a step.
        var wholePhrase = $@"(?<![\w=-])(?:{string.Join('|', longestFirst)})(?![\w-])";
        return Regex.Replace(example, wholePhrase, phrase => Russian[phrase.Value]);
    }
}
