using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>Puts together what is known, and says nothing of what is not.</summary>
internal static class Prose
{
    private static TextBook Texts => Document.Texts;

    public static Text Of(Interval interval) => Texts["interval-sentence", interval.ToText()];

    /// <summary>
    /// A sentence around the user's words, or null where there are none. The user's own full stop is not doubled.
    /// </summary>
    public static Text? Say(string key, string? words) =>
        string.IsNullOrWhiteSpace(words) ? null : Texts[key, words.TrimEnd('.')];

    /// <summary>One paragraph of the sentences that are not null, or none.</summary>
    public static Exhibit[] Paragraph(params Text?[] sentences) =>
        sentences.OfType<Text>().ToArray() is { Length: > 0 } known ? [new Note(Text.Join(" ", known))] : [];

    /// <summary>The user's own words, or none.</summary>
    public static Exhibit[] Quote(string? words) =>
        string.IsNullOrWhiteSpace(words) ? [] : [new Note(Text.Plain(words))];

    /// <summary>The user's own list after a sentence that leads into it, or none.</summary>
    public static Exhibit[] List(string lead, IReadOnlyList<string> items) =>
        items.Count == 0
            ? []
            : [new Note(Texts[lead]), new Bullets([.. items.Select(Text.Plain)], IsNumbered: items.Count > 1)];

    /// <summary>The particulars that have a value, each named by the key of its text.</summary>
    public static Facts Particulars(params (string Key, object? Value)[] items) =>
        new([
            .. items
                .Where(item => item.Value is not (null or ""))
                .Select(item => (Texts[item.Key], Text.Of(item.Value))),
        ]);

    /// <summary>The first few of the distinct names.</summary>
    public static Text Some(IEnumerable<Text> names, int most)
    {
        var all = names.DistinctBy(name => $"{name}").ToArray();
        return all.Length > most ? Text.Join("; ", [.. all[..most], Texts["and-others"]]) : Text.Join("; ", all);
    }

    public static Text? Term(Enum? member) => member is null ? null : Texts.Term(member);
}
