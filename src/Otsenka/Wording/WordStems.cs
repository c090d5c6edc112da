namespace Otsenka.Wording;

/// <summary>Words without their endings, so that a search finds any inflection in Russian or English.</summary>
internal static class WordStems
{
    private const int Shortest = 3;

    // The endings of nouns and adjectives, longest first: methods are not sought by verbs.
    private static readonly string[] Endings =
    [
        .. (
            "иями ием иям иях ией ями ами ого его ому ему ыми ими ия ие ии ию ий ый ой ая яя ое ее ые ую юю ых их ым им "
            + "ом ем ам ям ах ях ов ев ей ью а я о е ы и у ю ь й ations ation ings ing ies ed es s e y"
        )
            .Split(' ')
            .OrderByDescending(ending => ending.Length),
    ];

    public static string[] Of(string text)
    {
        var letters = text.ToLowerInvariant().Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ');
        var plain = string.Concat(letters).Replace('ё', 'е');
        return [.. plain.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Stem)];
    }

    private static string Stem(string word)
    {
        word = word.Replace("iz", "is", StringComparison.Ordinal);
        if (word.EndsWith("ss", StringComparison.Ordinal))
            return word;

        // The vowel of «остаток» and «корректировок» drops out in the other forms.
        if (word is [_, _, _, _, .., 'о', 'к'])
            return word[..^2] + "к";
        var ending = Array.Find(Endings, ending =>
            word.Length - ending.Length >= Shortest && word.EndsWith(ending, StringComparison.Ordinal)
        );
        return ending is null ? word : word[..^ending.Length];
    }
}
