using System.Globalization;
using Otsenka.Markets.Model.Names;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>A model's name taken apart, so that near names can share their evidence.</summary>
/// <param name="Series">The first word; for a name that starts with a code, its first digit and its length.</param>
/// <param name="Stem">The name as far as its first number.</param>
/// <param name="Whole">The whole name without the make, spaces or punctuation other than a decimal point.</param>
/// <param name="Number">The first number, which often grows with size or power; NaN where there is none.</param>
/// <param name="Suffix">The word after the first number, or else the second word.</param>
/// <param name="Rest">The suffix and all words after it, each between spaces.</param>
internal sealed record ModelName(string Series, string Stem, string Whole, double Number, string Suffix, string Rest)
{
    private const int LongestNumber = 6;

    public static ModelName Parse(string model, string make)
    {
        var words = WithoutMake(Words(model), Words(make));
        if (words.Count == 0)
            return new("", "", "", double.NaN, "", "");
        var at = words.FindIndex(IsNumber);
        var isCode = at == 0 || (at == 1 && words[0].Length == 1);

        // In a code such as T4.75 the point is no decimal one: the T4.100 is the larger.
        var digits = at < 0 ? "" : words[at];
        if (isCode && digits is [.., '.', _, _])
            digits = digits.Replace(".", "");
        var series = isCode ? $"{(at == 0 ? "" : words[0])}{digits[0]}/{digits.Split('.')[0].Length}" : words[0];
        var number = digits.Length is > 0 and <= LongestNumber ? double.Parse(digits, CultureInfo.InvariantCulture) : 0;
        var later = words[(Math.Max(at, 0) + 1)..];
        return new(
            Series: series,
            Stem: string.Concat(at < 0 ? words : words[..(at + 1)]),
            Whole: string.Concat(words),
            Number: number > 0 ? number : double.NaN,
            Suffix: later.FirstOrDefault() ?? "",
            Rest: $" {string.Join(' ', later)} "
        );
    }

    private static bool IsNumber(string word) => word.All(letter => letter == '.' || char.IsAsciiDigit(letter));

    private static bool IsOfNumber(char letter) => char.IsAsciiDigit(letter) || letter is '.' or ',';

    // Runs of letters and runs of digits. A point inside a number, as in T5.130, does not end it.
    private static List<string> Words(string name)
    {
        List<string> words = [];
        var start = 0;
        while (start < name.Length)
        {
            var isNumber = char.IsAsciiDigit(name[start]);
            var end = start;
            while (end < name.Length && (isNumber ? IsOfNumber(name[end]) : char.IsLetter(name[end])))
                end++;
            var word = isNumber ? Word.NumberKey(name[start..end]) : Spelling.Fold(name[start..end]);
            if (word != "")
                words.Add(word);
            start = Math.Max(end, start + 1);
        }
        return words;
    }

    // Sellers repeat the make, a word of it or its initials before the model.
    private static List<string> WithoutMake(List<string> words, List<string> make)
    {
        var whole = string.Concat(make);
        for (var count = Math.Min(words.Count - 1, make.Count + 1); count > 0; count--)
        {
            var start = string.Concat(words[..count]);
            if (
                start == whole
                || (start.Length > 2 && make.Contains(start))
                || (make.Count > 1 && start == string.Concat(make.Select(word => word[0])))
            )
                return words[count..];
        }
        return words;
    }
}
