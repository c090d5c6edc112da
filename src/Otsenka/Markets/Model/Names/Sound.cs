using System.Text;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Names;

/// <summary>
/// A word as it is said. Between the alphabets the distance is a weighted edit distance, in which the usual ways to
/// render English, German, French and Japanese spellings in Russian cost little or nothing.
/// </summary>
internal sealed class Sound
{
    /// <summary>A match is clearly the best when every other is so much farther.</summary>
    public const double Margin = 0.25;

    private const int LongestWord = 32;
    private const double Rarer = 0.1;
    private const double OtherVowel = 0.5;
    private const double LostVowel = 0.6;
    private const double OtherLetter = 1.2;
    private const double AllowedPerLetter = 0.13;
    private const double MostAllowed = 1.5;

    // Within one alphabet, short words that sound alike are different codes.
    private const int ShortestMisspelt = 5;

    // Latin letters, their usual renderings, and after the bar the rarer ones. _ is silence, and $ the end of the word.
    private const string Renderings = """
        a а|е еи я;b б;c к|с ц ч;d д;e е|и _;f ф;g г|ж дж;h х|г _;i и|аи;j дж ж и|х;k к;l л;m м;n н;o о;p п;q к|ч ц;r р
        s с|з ш;t т;u у|ю а в;v в|ф;w в|у;x кс|х з с;y и|аи;z з|ц ж;ch ч ш|х к;ck к;sch ш;sh ш|с;shch ш;tch ч;zh ж|чж
        kh х;ph ф;th т|с;ts ц;tz ц|тц;dg дж;ge |ж дж;gn |н;gh г|_;qu кв|к;cc |кц ч;tion шн шен;ture |чер;ae е;ai |е еи
        ay |е еи;au |о;ault$ о;eau о;ea |и е;ee и;ei |аи;eigh еи;eu |е ю ои ев;ew ю;ia я ия;ie |и е;igh аи;io |е;iu ю
        ja я;ju ю;oa |о оу;oe |е;oi |уа;oo у;ou у|ау а;ow |оу ау;ue |ю у;ui |у ю и;ya я|ия аия;ye е|аие;yo е;yu ю|е у
        woo у;wa |уо во;al$ |л;le$ |л;t$ |_;s$ |_;ng$ |н;ng |н;o |оу е;er |ир;ir |ер;ur |ер;rr$ р;ca |кя;la |ля;ll |л
        """;

    private static readonly Rule[][] Rules = ReadRules();
    private static readonly string[] LetterNames =
        "еи би си ди и еф джи еич аи джи кеи ел ем ен оу пи кю ар ес ти ю ви даблю икс уаи зет".Split(' ');

    private readonly string letters;
    private readonly string key;

    // How an abbreviation is said letter by letter.
    private readonly string? spelt;

    public Sound(string word)
    {
        Folded = Spelling.Fold(word);
        IsCyrillic = HasCyrillic(word);
        letters = IsCyrillic ? Russian(word) : string.Concat(Folded.Where(char.IsAsciiLetterLower));
        key = KeyOf(letters);
        if (!IsCyrillic && letters.Length is >= 2 and <= 4)
            spelt = KeyOf(string.Concat(letters.Select(letter => LetterNames[letter - 'a'])));
    }

    public string Folded { get; }

    public bool IsCyrillic { get; }

    public static bool HasCyrillic(ReadOnlySpan<char> text) => text.ContainsAnyInRange('Ѐ', 'ӿ');

    /// <summary>0 for words that look the same, and infinity for those too far apart to be one name.</summary>
    public double DistanceTo(Sound other)
    {
        if (Folded == other.Folded)
            return 0;
        if (IsCyrillic == other.IsCyrillic)
            return key == other.key && letters.Length >= ShortestMisspelt ? Rarer : double.PositiveInfinity;
        var latin = IsCyrillic ? other : this;
        var russian = IsCyrillic ? this : other;

        // Russians say J as they say G, or as the English do.
        if (latin.spelt is not null && latin.spelt == russian.key.Replace("джеи", "джи"))
            return Rarer;
        var longest = Math.Max(latin.letters.Length, russian.letters.Length);
        if (longest > LongestWord || latin.letters == "")
            return double.PositiveInfinity;

        // One or two letters are a code, in which Х5 is X5 before it is H5.
        var distance = Align(latin.letters, russian.letters, Math.Min(MostAllowed, AllowedPerLetter * longest));
        return longest <= 2 ? distance + Margin : distance;
    }

    // The edit distance by dynamic programming: the cell (i, j) is the cost of the first i Latin and j Russian letters.
    private static double Align(string latin, string russian, double limit)
    {
        var width = russian.Length + 1;
        Span<double> costs = stackalloc double[(latin.Length + 1) * width];
        costs.Fill(double.PositiveInfinity);
        costs[0] = 0;
        for (var cell = 0; cell < costs.Length; cell++)
        {
            if (costs[cell] > limit)
                continue;
            var (i, j) = Math.DivRem(cell, width);
            if (j < russian.Length)
                Lower(ref costs[cell + 1], costs[cell] + DeletionCost(russian, j));
            if (i == latin.Length)
                continue;
            Lower(ref costs[cell + width], costs[cell] + DeletionCost(latin, i));
            if (j < russian.Length)
            {
                var change = IsVowel(latin[i]) && IsVowel(russian[j]) ? OtherVowel : OtherLetter;
                Lower(ref costs[cell + width + 1], costs[cell] + change);
            }
            foreach (var rule in Rules[latin[i] - 'a'])
            {
                if (rule.Fits(latin.AsSpan(i), russian.AsSpan(j)))
                    Lower(ref costs[cell + rule.Latin.Length * width + rule.Russian.Length], costs[cell] + rule.Cost);
            }
        }
        return costs[^1] <= limit ? costs[^1] : double.PositiveInfinity;
    }

    private static void Lower(ref double cost, double other) => cost = Math.Min(cost, other);

    private static double DeletionCost(string word, int at)
    {
        if (at > 0 && word[at] == word[at - 1])
            return Rarer;
        return IsVowel(word[at]) ? LostVowel : OtherLetter;
    }

    private static char Translate(char letter, string from, string to)
    {
        var at = from.IndexOf(letter);
        return at >= 0 ? to[at] : letter;
    }

    private static bool IsVowel(char letter) => "aeiouyаеиоуюя".Contains(letter);

    // Letters that Russians interchange become one, and so do Latin look-alikes typed by mistake.
    private static string Russian(string word)
    {
        const string Typed = "эёєыйіїщўabekmhopctyx";
        const string Said = "еееиииишуавекмнорстух";
        return string.Concat(
            word.ToLowerInvariant()
                .Where(letter => char.IsLetter(letter) && letter is not ('ь' or 'ъ'))
                .Select(letter => Translate(letter, Typed, Said))
        );
    }

    // Equal for the usual misspellings within one alphabet: Mersedes, Wolkswagen, Тайота.
    private static string KeyOf(string letters)
    {
        const string Typed = "cqwyzо";
        const string Said = "kkvisа";
        var key = new StringBuilder();
        foreach (var typed in letters.Replace("ph", "f").Replace("ce", "se").Replace("ci", "si").Replace("sch", "sh"))
        {
            var letter = Translate(typed, Typed, Said);
            if (key.Length == 0 || key[^1] != letter)
                key.Append(letter);
        }
        return key.ToString();
    }

    private static Rule[][] ReadRules()
    {
        List<Rule> rules = [];
        foreach (var entry in Renderings.Split([';', '\n'], StringSplitOptions.TrimEntries))
        {
            var latin = entry[..entry.IndexOf(' ')];
            foreach (var (rank, ways) in entry[latin.Length..].Split('|').Index())
            {
                rules.AddRange(
                    ways.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                        .Select(way => new Rule(latin.TrimEnd('$'), way.Trim('_'), latin[^1] == '$', rank * Rarer))
                );
            }
        }
        return [.. Enumerable.Range('a', 26).Select(letter => rules.Where(rule => rule.Latin[0] == letter).ToArray())];
    }

    private sealed record Rule(string Latin, string Russian, bool IsFinal, double Cost)
    {
        public bool Fits(ReadOnlySpan<char> latin, ReadOnlySpan<char> russian) =>
            latin.StartsWith(Latin) && russian.StartsWith(Russian) && (!IsFinal || latin.Length == Latin.Length);
    }
}
