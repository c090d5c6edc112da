namespace Otsenka.Wording;

/// <summary>
/// One entry of a <c>.texts</c> file: <c>[key]</c>, an optional symbol after it, then an <c>en:</c> and a <c>ru:</c>
/// line.
/// </summary>
internal sealed record TextEntry(string Key, string? Symbol, string English, string Russian)
{
    public static IEnumerable<TextEntry> Parse(string file)
    {
        var lines = Resource.Lines(file).Where(line => line[0] != '#').ToArray();
        for (var i = 0; i < lines.Length; i += 3)
        {
            var close = lines[i].IndexOf(']');
            if (lines[i][0] != '[' || close < 0 || i + 2 >= lines.Length || !Is("en: ", i + 1) || !Is("ru: ", i + 2))
                throw new FormatException($"Expected [key], en: and ru: lines at '{lines[i]}'.");
            var symbol = lines[i][(close + 1)..].Trim();
            yield return new(lines[i][1..close], symbol == "" ? null : symbol, lines[i + 1][4..], lines[i + 2][4..]);
        }

        bool Is(string prefix, int line) => lines[line].StartsWith(prefix, StringComparison.Ordinal);
    }

    public string In(Language language) => language == Language.Russian ? Russian : English;
}
