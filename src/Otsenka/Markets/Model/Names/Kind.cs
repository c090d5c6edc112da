using Otsenka.Wording;

namespace Otsenka.Markets.Model.Names;

/// <summary>What words say of the kind of a thing, by the lexicon in <c>Kinds.lexicon</c>.</summary>
/// <param name="Kinds">A bit for each kind that it may be: a car, a trailer, a lathe.</param>
/// <param name="Bodies">A bit for each body or running gear that is named: a tipper, tracks.</param>
internal readonly record struct Kind(ulong Kinds, ulong Bodies)
{
    private const int ShortestStem = 3;

    private static readonly string[] AdjectiveEndings = ["ый", "ий", "ой", "ая", "яя", "ое", "ее", "ые", "ие"];
    private static readonly string[] CaseEndings = "у ю е ов ей ам ям ого ому ой ых ым".Split(' ');
    private static readonly string[] Prefixes = "авто а/ электро мини бензо дизель мото гидро спец mini".Split(' ');
    private static readonly Lexicon Known = Read();
    private static readonly BoundedCache<string, Kind?> Asked = new(10_000);

    /// <summary>The kinds that are made for another machine, and may be listed under its name.</summary>
    public static ulong Attached => Known.Families["part"] | Known.Families["trailer"] | Known.Families["implement"];

    /// <summary>A spare part or an attachment, which no market of whole machines holds.</summary>
    public bool IsPart => Kinds == Known.Families["part"];

    /// <summary>The kinds that ledgers confuse with these, as a van is a car to one and a truck to another.</summary>
    public ulong Family
    {
        get
        {
            var kinds = Kinds;
            return Known.Families.Values.Aggregate(0UL, (all, family) => (family & kinds) == 0 ? all : all | family);
        }
    }

    /// <summary>Null for an unknown word, and empty for one such as "used" that says nothing of the kind.</summary>
    public static Kind? OfWord(ReadOnlySpan<char> word)
    {
        var typed = word.ToString();
        return Asked.TryGet(typed, out var kind) ? kind : Asked.Keep(typed, OfStem(Stem(word)));
    }

    /// <summary>The kind of a Russian word in any case: "тягачу", "самосвалов".</summary>
    public static Kind? OfInflected(string word) =>
        OfWord(word)
        ?? CaseEndings
            .Where(ending => word.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            .Select(ending => word[..^ending.Length])
            .Select(stem => OfWord(stem) ?? OfWord($"{stem}ый"))
            .FirstOrDefault(kind => kind is not null);

    /// <summary>True for a noun that leaves the kind to its adjective: a "машина" may be a washing one.</summary>
    public static bool IsVague(string word) => Known.Vague.Contains(Stem(word));

    /// <summary>Each word narrows the kind. Where two disagree, as in "легковой прицеп", the noun holds.</summary>
    public static Kind OfPhrase(string phrase)
    {
        Kind all = default;
        foreach (var word in Word.Split(phrase).OrderBy(word => IsAdjective(word.In(phrase))))
            all = all.Narrowed(OfWord(word.In(phrase)) ?? default);
        return all;
    }

    public static bool IsAdjective(ReadOnlySpan<char> word)
    {
        foreach (var ending in AdjectiveEndings)
        {
            if (word.Length > ShortestStem + 1 && word.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    /// <summary>The same for the singular and the plural, and for all genders of an adjective.</summary>
    public static string Stem(ReadOnlySpan<char> word)
    {
        var lower = word.ToString().ToLowerInvariant().Replace('ё', 'е');
        if (IsAdjective(lower))
            return $"{lower[..^2]}-";
        return lower.Length > ShortestStem && "ыиаяьs".Contains(lower[^1]) ? lower[..^1] : lower;
    }

    public Kind Narrowed(Kind other)
    {
        var common = Kinds == 0 ? other.Kinds : Kinds & other.Kinds;
        return new(common == 0 ? Kinds : common, Bodies | other.Bodies);
    }

    private static Kind? OfStem(string stem)
    {
        if (Known.Words.TryGetValue(stem, out var kind))
            return kind;
        foreach (var prefix in Prefixes)
        {
            if (
                stem.StartsWith(prefix, StringComparison.Ordinal)
                && Known.Words.TryGetValue(stem[prefix.Length..], out kind)
            )
                return kind;
        }
        return null;
    }

    private static Lexicon Read()
    {
        var lexicon = new Lexicon([], [], []);
        List<string> kinds = [];
        List<string> bodies = [];
        foreach (var line in Resource.Lines(Resource.Read(typeof(Kind).Assembly, "Kinds.lexicon")))
        {
            if (line[0] == '#' || line.Split(": ") is not [var head, var words])
                continue;
            Kind meaning = default;
            if (head.Split(' ') is ["kind", var name, var family])
            {
                meaning = new(Bit(kinds, name), 0);
                lexicon.Families[family] = lexicon.Families.GetValueOrDefault(family) | meaning.Kinds;
            }
            else if (head.Split(' ') is ["body", var body])
                meaning = new(0, Bit(bodies, body));
            foreach (var stem in words.Split(' ').Select(word => Stem(word)))
            {
                if (head == "vague")
                    lexicon.Vague.Add(stem);
                var known = lexicon.Words.GetValueOrDefault(stem);
                lexicon.Words[stem] = new(known.Kinds | meaning.Kinds, known.Bodies | meaning.Bodies);
            }
        }
        return lexicon;
    }

    private static ulong Bit(List<string> names, string name)
    {
        if (!names.Contains(name))
            names.Add(name);
        return names.Count <= 64 ? 1UL << names.IndexOf(name) : throw new InvalidOperationException("Too many kinds.");
    }

    private sealed record Lexicon(
        Dictionary<string, Kind> Words,
        Dictionary<string, ulong> Families,
        HashSet<string> Vague
    );
}
