using System.Text;
using Otsenka.Wording;

namespace Otsenka.Reports.Layout;

/// <summary>All words pass through here on their way into a document.</summary>
internal static class Printable
{
    /// <summary>
    /// The words without what XML cannot hold, and without the marks that make text read in another order than it is
    /// stored.
    /// </summary>
    public static string Print(this Text text, Language language)
    {
        var words = text.In(language);
        var kept = new StringBuilder(words.Length);
        foreach (var rune in words.EnumerateRunes())
        {
            if (rune.Value is '\r' or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF)
                continue;
            kept.Append(Rune.IsControl(rune) && rune.Value != '\n' ? " " : rune.ToString());
        }
        return kept.ToString().Trim();
    }

    /// <summary>A place without the folders of its file, which are the author's own business.</summary>
    public static Place Short(this Place place) =>
        place with
        {
            File = place.File?[(place.File.LastIndexOfAny(['/', '\\']) + 1)..],
        };

    /// <summary>The text as the start of a sentence.</summary>
    public static Text Capital(this Text text) =>
        new(language => text.In(language) is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "");

    /// <summary>A name inside a sentence. An abbreviation keeps its capitals.</summary>
    public static Text Lower(this Text text) =>
        new(language =>
        {
            var words = text.In(language);
            return words.Length > 1 && !char.IsUpper(words[1]) ? char.ToLowerInvariant(words[0]) + words[1..] : words;
        });
}
