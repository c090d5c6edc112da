using System.Text.RegularExpressions;

namespace Otsenka.Tables.Reading;

/// <summary>
/// Knows a usual header that is shortened («Перв. ст-ть»), written in Latin letters (god_vypuska), turned about, or
/// lengthened by the name of the asset («Бренд_авто»).
/// </summary>
internal static partial class Abbreviations
{
    private const int MostWords = 6;
    private const string Cyrillic = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєў";
    private static readonly string[] Latin =
        "a b v g d e e zh z i i k l m n o p r s t u f h c ch sh sh  i  e iu ia i i e u".Split(' ');

    // Transliterations differ in these.
    private static readonly string[] Variants = "shch>sh sch>sh kh>h x>h ts>c tz>c w>v j>i y>i io>e ie>e ii>i".Split(
        ' '
    );

    // English drops letters from the middle of a word, by no rule.
    private static readonly Dictionary<string, string> Contractions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["mfg"] = "manufacture",
        ["mfd"] = "manufacture",
        ["manufacturing"] = "manufacture",
        ["manufactured"] = "manufacture",
        ["mfr"] = "manufacturer",
        ["yr"] = "year",
        ["hrs"] = "hours",
        ["no"] = "number",
        ["nr"] = "number",
        ["num"] = "number",
        ["№"] = "номер",
    };

    private static readonly HashSet<string> Idle = Skeletons(
        "авто автомобиля машины тс ос объекта техники оборудования актива vehicle car machine equipment asset item of name"
    );
    private static readonly HashSet<string> Totals = Skeletons("total общий общая всего полная суммарная");

    private static readonly ILookup<int, (string Key, string[] Words)> Usual = Vocabulary
        .Entries.Select(entry => (entry.Key, Words: Split(entry.Header).Select(word => word.Start + word.End)))
        .Select(entry => (entry.Key, Words: entry.Words.Where(word => word != "of").ToArray()))
        .ToLookup(entry => entry.Words.Length);

    /// <summary>
    /// The keys that the first words of a header may stand for, longest first, and where those words end.
    /// </summary>
    public static IEnumerable<(string Key, int End)> Openings(string header)
    {
        var words = Split(header).Take(MostWords).ToList();
        for (var count = words.Count; count > 0; count--)
        {
            var opening = words[..count];
            var telling = opening.FindAll(word => !Idle.Contains(word.Start));
            if ((KeyOf(opening) ?? KeyOf(telling) ?? MeterOf(telling)) is { } key)
                yield return (key, opening[^1].Reach);
        }
    }

    // Total hours are the hours, but a total price is not the price of one.
    private static string? MeterOf(List<HeaderWord> words)
    {
        var key = KeyOf(words.FindAll(word => !Totals.Contains(word.Start)));
        return key is "hours" or "mileage" ? key : null;
    }

    // «Мод.» may be a model or a modification, and is neither.
    private static string? KeyOf(List<HeaderWord> words)
    {
        var isAlone = words.Count == 1;
        var keys = Usual[words.Count]
            .Where(usual => Fit(usual.Words) || (usual.Words is [var first, var second] && Fit([second, first])))
            .Select(usual => usual.Key);
        return words.Exists(word => word.Start.Length > 2 || word.End != "") && keys.Distinct().ToList() is [var only]
            ? only
            : null;

        bool Fit(string[] usual) => words.Zip(usual).All(pair => pair.First.StandsFor(pair.Second, isAlone));
    }

    private static IEnumerable<HeaderWord> Split(string header) =>
        WordPattern()
            .Matches(header)
            .Select(match => new HeaderWord(
                Skeleton(Contractions.GetValueOrDefault(match.Groups["start"].Value, match.Groups["start"].Value)),
                Skeleton(match.Groups["end"].Value),
                match.Value.EndsWith('.'),
                match.Index + match.Length
            ));

    private static HashSet<string> Skeletons(string words) => [.. words.Split(' ').Select(Skeleton)];

    // What a word and its transliterations have in common.
    private static string Skeleton(string word)
    {
        var latin = string.Concat(word.ToLowerInvariant().Replace("'", "").Select(InLatin));
        foreach (var variant in Variants)
        {
            var arrow = variant.IndexOf('>');
            latin = latin.Replace(variant[..arrow], variant[(arrow + 1)..]);
        }
        return latin;
    }

    private static string InLatin(char letter)
    {
        var index = Cyrillic.IndexOf(letter);
        return index >= 0 ? Latin[index] : $"{letter}";
    }

    [GeneratedRegex(@"(?<start>\p{Lu}+(?!\p{Ll})|\p{L}[\p{Ll}']*|\d+|[№#%\p{Sc}])(-(?<end>\p{L}{1,3})(?!\p{L}))?\.?")]
    private static partial Regex WordPattern();

    /// <param name="Start">The word, or its part before a hyphen.</param>
    /// <param name="End">The «ть» of «ст-ть».</param>
    /// <param name="IsDotted">True where a full stop follows it.</param>
    /// <param name="Reach">Where it ends in the header.</param>
    private sealed record HeaderWord(string Start, string End, bool IsDotted, int Reach)
    {
        // Without a full stop, a lone «Тип» is a word of its own and no «типоразмер».
        public bool StandsFor(string whole, bool isAlone) =>
            whole.StartsWith(Start, StringComparison.Ordinal)
            && whole.AsSpan(Start.Length).EndsWith(End)
            && (whole == Start || End != "" || IsDotted || (!isAlone && Start.Length > 2));
    }
}
