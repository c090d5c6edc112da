namespace Otsenka.Wording;

/// <summary>
/// One entry of a <c>.texts</c> file: <c>[key]</c>, an optional symbol after it, then an <c>en:</c> and a <c>ru:</c>
/// line. A notice goes on with <c>en-cure:</c> and <c>ru-cure:</c>, and with <c>for: appraiser</c> where the reader of
/// a report has no use for it. <c>en-screen:</c> and <c>ru-screen:</c> reword the cure, or a text that has none, for
/// the workbench.
/// </summary>
internal sealed record TextEntry(string Key, string? Symbol, string English, string Russian)
{
    public TextEntry? Cure { get; private init; }

    public Audience Audience { get; private init; }

    /// <summary>The entry as the workbench words it.</summary>
    public TextEntry OnScreen =>
        Rewording is null ? this
        : Cure is null ? Rewording
        : this with { Cure = Rewording };

    private TextEntry? Rewording { get; init; }

    public static IEnumerable<TextEntry> Parse(string file)
    {
        var lines = new Queue<string>(Resource.Lines(file).Where(line => line[0] != '#'));
        while (lines.TryDequeue(out var head))
        {
            var close = head.IndexOf(']');
            if (head[0] != '[' || close < 0)
                throw new FormatException($"Expected [key] at '{head}'.");
            var key = head[1..close];
            var symbol = head[(close + 1)..].Trim();
            yield return new(key, symbol == "" ? null : symbol, Required("en: "), Required("ru: "))
            {
                Cure = Optional("en-cure: ") is { } cure ? new(key, null, cure, Required("ru-cure: ")) : null,
                Rewording = Optional("en-screen: ") is { } other
                    ? new(key, null, other, Required("ru-screen: "))
                    : null,
                Audience = Optional("for: appraiser") is null ? Audience.Reader : Audience.Appraiser,
            };

            string Required(string prefix) =>
                Optional(prefix) ?? throw new FormatException($"Expected '{prefix}' under '{head}'.");
        }

        string? Optional(string prefix) =>
            lines.TryPeek(out var line) && line.StartsWith(prefix, StringComparison.Ordinal)
                ? lines.Dequeue()[prefix.Length..]
                : null;
    }

    public string In(Language language) => language == Language.Russian ? Russian : English;

    public string WithCure(Language language) => Cure is null ? In(language) : $"{In(language)} {Cure.In(language)}";
}
