using System.Text.RegularExpressions;
using Otsenka.Markets.Model.Names;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>
/// Reads a name that is a whole title, such as "Used 2015 John Deere 6215R", as a make and a model.
/// The makes are those of the listings' own column or, where they have none, the words that their titles begin with.
/// </summary>
internal sealed partial class Titles
{
    private const int LongestMake = 3;
    private const int ShortestWord = 3;

    // In different names: fewer say nothing of how a word is used.
    private const int FewestNames = 3;

    // The share of names that makes a habit of a word, and of listings that makes a habit of giving the year.
    private const double Mostly = 0.7;
    private const double Often = 0.1;
    private const int MostSampled = 1000;

    private readonly HashSet<string> makes;
    private readonly HashSet<string> models;
    private readonly Lazy<string[]> openings;

    public Titles(IReadOnlyCollection<Naming> namings, bool hasYears)
    {
        Typed = namings;
        HasYears = hasYears;
        makes = [.. namings.Where(each => each.Make != "").Select(each => Key(Words(each.Make)))];
        models = [.. namings.Where(each => each.Make != "").Select(each => Spelling.Fold(each.Model))];
        if (makes.Count == 0)
        {
            makes = Guess([.. namings.Select(each => Words(Bare(each.Model))).DistinctBy(Key)]);
            AreGuessed = true;
        }
        openings = new(() => [.. namings.Select(each => Split(each).Opening).Where(opening => opening != "")]);
    }

    /// <summary>Each different name in the listings, as it stands there.</summary>
    public IReadOnlyCollection<Naming> Typed { get; }

    /// <summary>Whether the titles often give the year of make.</summary>
    public bool HasYears { get; }

    /// <summary>Whether the listings have no makes but those read from their titles.</summary>
    public bool AreGuessed { get; }

    /// <summary>What precedes the make in each different title that has anything there.</summary>
    public IReadOnlyList<string> Openings => openings.Value;

    public static Titles Of(Table table, int[] rows, IReadOnlyCollection<Naming> namings)
    {
        var naming = Naming.Reader(table);
        var years = table[Role.Year];
        var sample = rows.Where((_, i) => i % (1 + rows.Length / MostSampled) == 0);
        return new(namings, sample.Average(row => GivesYear(row) ? 1 : 0) > Often);

        bool GivesYear(int row) =>
            Year()
                .Matches(naming(row).Model)
                .Any(year => years is null ? year.Index == 0 : year.Value == years.Text(row).Trim());
    }

    /// <summary>
    /// The names with the year and whatever precedes the make cut from the model, and the make filled in from it.
    /// </summary>
    public Naming Read(Naming naming) => Split(naming).Naming;

    /// <summary>The names as <see cref="Read"/> gives them, and what preceded the make.</summary>
    public (Naming Naming, string Opening) Split(Naming naming)
    {
        naming = naming with { Model = Bare(naming.Model) };
        if (makes.Count == 0 || (naming.Make != "" && !naming.Model.Contains(' ')))
            return (naming, "");
        var words = Words(naming.Model);

        // A listed model, such as "Pajero Mini", may have another make's name in it.
        var starts =
            naming.Make == "" && models.Contains(Spelling.Fold(naming.Model))
                ? Math.Min(1, words.Length)
                : words.Length;
        for (var start = 0; start < starts; start++)
        {
            for (var end = Math.Min(words.Length, start + LongestMake); end > start; end--)
            {
                var key = Key(words[start..end]);
                var isMake =
                    naming.Make == "" ? makes.Contains(key) : key == Key(Words(naming.Make)) && end < words.Length;
                if (isMake)
                    return SplitAtMake(naming, words[start].Index, words[end - 1].Index + words[end - 1].Length);
            }
        }
        var isGuessed = AreGuessed && naming.Make == "" && words.Length > 0;
        return (isGuessed ? naming with { Make = words[0].Value } : naming, "");
    }

    // The make stands between these two characters of the model.
    private static (Naming Naming, string Opening) SplitAtMake(Naming naming, int start, int end)
    {
        var make = naming.Make == "" ? naming.Model[start..end] : naming.Make;
        var before = naming.Model[..start];
        var fromMake = naming.Model[start..];

        // In "6215R John Deere with loader" the model comes first.
        var isModelFirst = before.Any(char.IsAsciiDigit) && !fromMake.Any(char.IsAsciiDigit);
        var model = isModelFirst ? before + naming.Model[end..] : fromMake;
        return (naming with { Make = make, Model = model.Trim() }, isModelFirst ? "" : before.Trim());
    }

    private static Match[] Words(string name) => Word().Matches(name).ToArray();

    private static string Key(Match[] words) => Spelling.Fold(string.Concat(words.Select(word => word.Value)));

    private static HashSet<string> Guess(Match[][] names)
    {
        var openings = names
            .Where(words => words.Length > 1 && words[0].Length >= ShortestWord && char.IsLetter(words[0].Value[0]))
            .ToLookup(words => Key(words[..1]));
        if (openings.Sum(same => same.Count()) < Mostly * names.Length || openings.Count * FewestNames > names.Length)
            return [];

        // A word such as "used" or "tractor" is followed by various words that open other names.
        bool IsFiller(IEnumerable<Match[]> same)
        {
            var next = same.Select(words => Key(words[1..2])).Where(openings.Contains).ToList();
            return next.Count > Mostly * same.Count() && next.Distinct().Count() >= FewestNames;
        }
        return [.. openings.Where(same => !IsFiller(same)).SelectMany(same => new[] { same.Key, Longest([.. same]) })];
    }

    // "John" goes on as "John Deere" in most of its names.
    private static string Longest(Match[][] same)
    {
        var commonest = same.Where(words => words.Length > 2 && words[1].Length > 1 && char.IsLetter(words[1].Value[0]))
            .CountBy(words => Key(words[..2]))
            .OrderByDescending(pair => pair.Value)
            .FirstOrDefault();
        return commonest.Value >= Math.Max(FewestNames, Mostly * same.Length) ? commonest.Key : Key(same[0][..1]);
    }

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![\w.-])(19[3-9]|20[0-4])[0-9](?![\w-])")]
    private static partial Regex Year();

    private string Bare(string name) => WithoutYear(NameScanner.Scan(name).Name);

    // Of several such numbers the one that opens the name is the year, or else the last.
    private string WithoutYear(string name)
    {
        if (!HasYears || Year().Matches(name) is not [var first, ..] years)
            return name;
        var year = first.Index == 0 ? first : years[^1];
        return name.Remove(year.Index, year.Length).Trim(' ', ',') is { Length: > 0 } rest ? rest : name;
    }
}
