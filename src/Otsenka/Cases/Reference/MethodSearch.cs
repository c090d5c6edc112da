using Otsenka.Wording;

namespace Otsenka.Cases.Reference;

/// <summary>Finds methods by the words of the trade, in either language.</summary>
internal static class MethodSearch
{
    // What a word counts for, by where it stands.
    private const double InName = 10;
    private const double InTopic = 5;
    private const double InPurpose = 3;
    private const double InDetail = 1;

    // A word that is only the start of a longer one may be unfinished, or another word.
    private const double PrefixShare = 0.6;
    private const int MostWords = 20;

    private static readonly HashSet<string> Fillers =
    [
        .. WordStems.Of(
            "метод способ как на по для из от с со в к и о при за method how a an the of for to by in and with"
        ),
    ];

    private static readonly Lazy<Page[]> Pages = new(() => [.. Catalogue.All.Select(PageOf)]);

    /// <summary>
    /// The methods that have all the words, the best first. Where none has, those that have the most, if that is half
    /// or more. A word that no method has, such as the kind of machine, is passed over.
    /// </summary>
    public static IReadOnlyList<MethodEntry> Find(string sought)
    {
        string[] words = [.. Telling(sought).Take(MostWords)];

        // What is written as one word may be an id, and half of an id finds nothing.
        var isPhrase = sought.Trim().Contains(' ');
        if (isPhrase)
            words = Array.FindAll(words, IsKnown);
        var matches = Pages.Value.Select(page => Compare(page, words)).ToList();
        var most = matches.Max(match => match.Words);
        var fewest = isPhrase ? (words.Length + 1) / 2 : words.Length / 2 + 1;
        return most == 0 || most < fewest
            ? []
            :
            [
                .. matches
                    .Where(match => match.Words == most)
                    .OrderByDescending(match => match.Score)
                    .Select(match => match.Method),
            ];
    }

    /// <summary>True for an id with a slip of the pen, which is better named than searched for.</summary>
    public static bool IsMisspeltId(string sought) =>
        sought.Contains('-')
        && Catalogue.All.Any(method =>
            Math.Abs(method.Id.Length - sought.Length) <= 2 && Names.Distance(method.Id, sought.ToLowerInvariant()) <= 2
        );

    private static bool IsKnown(string word) =>
        Pages.Value.Any(page => page.Passages.Any(passage => passage.Has(word) > 0));

    private static string[] Telling(string text)
    {
        string[] all = [.. WordStems.Of(text).Distinct()];
        var telling = Array.FindAll(all, word => !Fillers.Contains(word));
        return telling.Length > 0 ? telling : all;
    }

    // To the best place of each word is added the best single passage: a short one made of just these words wins.
    private static Match Compare(Page page, string[] words)
    {
        var best = Array.ConvertAll(words, word => page.Passages.Max(passage => passage.Weight * passage.Has(word)));
        var together = page.Passages.Max(passage =>
            passage.Weight * words.Sum(passage.Has) / Math.Max(words.Length, passage.Words.Length)
        );
        return new(page.Method, best.Count(weight => weight > 0), best.Sum() + together * words.Length);
    }

    private static Page PageOf(MethodEntry method)
    {
        Field[] inputs = [.. method.Inputs.Flatten().Select(input => input.Field)];
        Text?[] details =
        [
            method.About,
            .. inputs.SelectMany(input => new[] { Text.Plain(input.Key), input.Label.Name, input.Help }),
        ];
        var choices = inputs.SelectMany(input => input.Shape.Choices).Select(choice => choice.Title);
        return new(
            method,
            [
                .. Passages(InName, Text.Plain(method.Id), method.Title),
                .. Keywords(InName + 1, method.Texts.Optional("keywords")),
                .. Keywords(InTopic, TextBook.Common.Optional($"topic-keywords.{Names.Kebab($"{method.Topic}")}")),
                .. Passages(InPurpose, [TextBook.Common.Term(method.Topic), method.When, method.Result, .. choices]),
                .. Passages(InDetail, details),
            ]
        );
    }

    private static IEnumerable<WeightedWords> Passages(double weight, params Text?[] texts) =>
        from text in texts.OfType<Text>()
        from language in Enum.GetValues<Language>()
        select new WeightedWords(Telling(text.In(language)), weight);

    // Keywords are parted by semicolons. Of two methods with the same one, that which lists it earlier comes first.
    private static IEnumerable<WeightedWords> Keywords(double weight, Text? list) =>
        from language in Enum.GetValues<Language>()
        from keyword in (list?.In(language) ?? "").Split(';').Index()
        select new WeightedWords(Telling(keyword.Item), weight - keyword.Index / 100.0);

    private sealed record Page(MethodEntry Method, WeightedWords[] Passages);

    private sealed record Match(MethodEntry Method, int Words, double Score);

    private sealed record WeightedWords(string[] Words, double Weight)
    {
        public double Has(string word) =>
            Words.Contains(word) ? 1
            : Array.Exists(Words, own => own.StartsWith(word, StringComparison.Ordinal)) ? PrefixShare
            : 0;
    }
}
