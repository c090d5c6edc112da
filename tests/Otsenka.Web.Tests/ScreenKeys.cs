using System.Text.RegularExpressions;

namespace Otsenka.Web.Tests;

/// <summary>Finds what gives away the case's text in Russian words: any word in lower-case Latin letters.</summary>
internal static partial class ScreenKeys
{
    /// <param name="words">What a user sees.</param>
    /// <param name="own">The user's own words, which may be in any language.</param>
    public static IEnumerable<string> In(string words, IEnumerable<string>? own = null)
    {
        foreach (var phrase in (own ?? []).OrderByDescending(phrase => phrase.Length))
            words = Regex.Replace(words, $"(?<![a-z-]){Regex.Escape(phrase)}(?![a-z-])", " ");
        return Key().Matches(NoKey().Replace(words, " ")).Select(match => match.Value).Distinct();
    }

    [GeneratedRegex(@"(?<![A-Za-z_])[a-z]{2,}(?:[-.][a-z0-9]+)*(?![A-Za-z_])")]
    private static partial Regex Key();

    // Addresses, files of data and their extensions, encodings, and the functions of printed formulas.
    [GeneratedRegex(@"https?://\S+|\S*\.(?:csv|xlsx?|docx|html|png|jpg|xml)\b|\b(?:utf-\d+|cp\d+|exp|ln|min|max)\b")]
    private static partial Regex NoKey();
}
