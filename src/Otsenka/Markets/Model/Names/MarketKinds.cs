using System.Numerics;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Names;

/// <summary>
/// What the listings say of the kind of thing that they offer: in classes, titles or a column of bodies.
/// </summary>
internal sealed class MarketKinds
{
    // The share of listings that must name their kind for the market to be of those kinds and no other.
    private const double Telling = 0.3;

    // A kind that fewer titles name is a stray.
    private const double Stray = 0.02;

    private readonly List<ListedClass> classes;
    private readonly HashSet<string> words = [];
    private readonly Lazy<ulong> kinds;
    private readonly Lazy<NamedKinds> byName;

    public MarketKinds(Hierarchy hierarchy, Lazy<KindColumn?> column)
    {
        var byClass = Counted(hierarchy.Names.Select(named => (named.Naming.Class, named.Rows.Count)));
        var byTitle = Counted([
            .. hierarchy.Titles.Openings.Select(opening => (opening, 1)),
            .. hierarchy.Names.Select(named => (Opening(named.Naming.Model), 1)),
        ]);
        classes =
        [
            .. byClass
                .Keys.Order(StringComparer.Ordinal)
                .Select(name => new ListedClass(name, Kind.OfPhrase(name), WordStems(name))),
        ];
        words.UnionWith(classes.SelectMany(each => each.WordStems));
        words.UnionWith(hierarchy.Titles.Openings.SelectMany(WordStems));
        words.UnionWith(
            byTitle
                .Where(title => title.Value > Stray * hierarchy.Names.Length)
                .SelectMany(title => WordStems(title.Key))
        );
        var said = KindsOf(byClass, hierarchy.Market.Count, 0) | KindsOf(byTitle, hierarchy.Names.Length, Stray);
        kinds = new(() => said != 0 ? said : column.Value?.Kinds ?? 0);
        byName = new(() => new(hierarchy, column));
    }

    /// <summary>0 where the listings do not say.</summary>
    public ulong Kinds => kinds.Value;

    /// <summary>What the listings of a name's model, or else of its make, are; 0 where they do not say.</summary>
    public ulong KindsOf(NameParts parts)
    {
        // Among trucks, a van is no car.
        var own = byName.Value.Of(parts);
        var narrowed = own & (Kinds | ~new Kind(Kinds, 0).Family);
        return narrowed == 0 ? own : narrowed;
    }

    /// <summary>Whether the listings use this word in a class or before a make.</summary>
    public bool Uses(string word) => words.Contains(Kind.Stem(word));

    /// <summary>The classes that a kind of thing fits best; none where it fits all alike.</summary>
    public List<string> Classes(string phrase, Kind kind)
    {
        var stems = WordStems(phrase);
        var scores = classes.ConvertAll(each => each.Fit(stems, kind));
        var best = scores.DefaultIfEmpty().Max();
        return best == 0 || (scores.Count > 1 && scores.TrueForAll(score => score == best))
            ? []
            : [.. classes.Where((_, i) => scores[i] == best).Select(each => each.Name)];
    }

    /// <summary>True for a tipper where all classes of its kind are of other bodies.</summary>
    public bool LacksBody(Kind kind) =>
        kind.Bodies != 0
        && classes.FindAll(each => (each.Kind.Kinds & kind.Kinds) != 0) is [_, ..] alike
        && alike.TrueForAll(each => each.Kind.Bodies != 0 && (each.Kind.Bodies & kind.Bodies) == 0);

    /// <summary>The words for the kind that a title still has, or else its first word.</summary>
    public static string Opening(string model)
    {
        var title = new SplitName(model);
        return title.Count > 1 && title.IsPlain(0) ? title.Between(0, Math.Max(1, NameParser.OwnStart(title))) : "";
    }

    private static Dictionary<string, int> Counted(IEnumerable<(string SplitName, int Count)> uses) =>
        uses.Where(use => use.SplitName != "")
            .AggregateBy(use => use.SplitName, 0, (sum, use) => sum + use.Count)
            .ToDictionary();

    private static ulong KindsOf(Dictionary<string, int> phrases, int total, double leastShare)
    {
        var counts = phrases
            .AggregateBy(phrase => Kind.OfPhrase(phrase.Key).Kinds, 0, (sum, phrase) => sum + phrase.Value)
            .Where(kind => kind.Key != 0)
            .ToList();
        return counts.Sum(kind => kind.Value) < Telling * total
            ? 0
            : counts.Where(kind => kind.Value > leastShare * total).Aggregate(0UL, (all, kind) => all | kind.Key);
    }

    private static HashSet<string> WordStems(string text)
    {
        var phrase = new SplitName(text);
        return [.. Enumerable.Range(0, phrase.Count).Where(phrase.IsPlain).Select(at => Kind.Stem(phrase[at]))];
    }

    private sealed record ListedClass(string Name, Kind Kind, HashSet<string> WordStems)
    {
        public int Fit(HashSet<string> stems, Kind kind)
        {
            var sharesKind = (Kind.Kinds & kind.Kinds) != 0;
            var bodies = BitOperations.PopCount(Kind.Bodies & kind.Bodies);
            var isOtherKind = !sharesKind && Kind.Kinds != 0 && kind.Kinds != 0;
            var isOtherBody = bodies == 0 && Kind.Bodies != 0 && kind.Bodies != 0;
            return isOtherKind || isOtherBody ? 0 : (sharesKind ? 1 : 0) + 2 * bodies + stems.Count(WordStems.Contains);
        }
    }
}
