using Otsenka.Markets.Model.Data;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Names;

/// <summary>A make that the listings have, with its models.</summary>
internal sealed record ListedMake(string Name, Lazy<ListedModels> Models);

/// <summary>A listed make found in a name, with the model that follows it if that is listed too.</summary>
internal sealed record MakeMatch(ListedMake Listed, int Start, int End, double Distance, ModelMatch? Model);

/// <summary>The makes of a market, found by their spelling or their sound.</summary>
internal sealed class ListedMakes
{
    private const int MostWords = 3;
    private const int FewestLetters = 3;
    private const int MostKept = 100_000;

    private readonly List<(ListedMake Make, Sound Sound, double Penalty)> spellings = [];
    private readonly BoundedCache<string, (ListedMake Make, double Distance)[]> heard = new(MostKept);

    /// <param name="names">The commonest first.</param>
    public ListedMakes(IEnumerable<Named> names)
    {
        foreach (var same in names.GroupBy(named => Spelling.Fold(named.Naming.Make)))
        {
            var name = new SplitName(same.First().Naming.Make);

            // The word that opens a title may be no make, but "трактор".
            if (name.Count == 0 || (name.KindAt(0) is { Kinds: not 0 } && name.IsRussian(0)))
                continue;
            var make = new ListedMake(name.Text, new(() => new(same)));
            spellings.Add((make, SoundOf(name, 0, name.Count), 0));

            // Mercedes-Benz also goes by its first word, unless another make is called just so.
            if (name.Count > 1 && name.Keys[0].Length > FewestLetters)
                spellings.Add((make, SoundOf(name, 0, 1), Sound.Margin));
        }
    }

    public bool IsEmpty => spellings.Count == 0;

    /// <summary>
    /// The make that the words from <paramref name="start"/> name. Of several it is the one whose model follows, then
    /// the longest, then the nearest in sound, if it is clearly so.
    /// </summary>
    public MakeMatch? Find(SplitName name, int start)
    {
        List<MakeMatch> found = [];
        for (var end = start + 1; end <= Math.Min(name.Count, start + MostWords); end++)
        {
            // The S of "Mercedes-Benz S180" is almost silent there, but belongs to the model.
            var endsInCode = end > start + 1 && !name.IsPlain(end - 1);
            foreach (var (make, distance) in Alike(name, start, end).Where(each => each.Distance == 0 || !endsInCode))
                found.Add(new(make, start, end, distance, ModelAfter(make, name, end)));
        }
        static (int ModelEnd, int MakeEnd) Reach(MakeMatch match) =>
            (match.Model is { Listed.IsWhole: true } ? match.Model.End : 0, match.End);
        var ranked = found.OrderByDescending(Reach).ThenBy(match => match.Distance).ToList();
        if (ranked is not [var best, ..])
            return null;
        var hasRival = ranked.Exists(other =>
            other.Listed != best.Listed && Reach(other) == Reach(best) && other.Distance < best.Distance + Sound.Margin
        );
        return hasRival && SoundOf(name, start, best.End).Folded != Spelling.Fold(best.Listed.Name) ? null : best;
    }

    private static Sound SoundOf(SplitName name, int start, int end) =>
        new(string.Concat(Enumerable.Range(start, end - start).Select(at => name[at])));

    // Words such as "модель" may stand between the make and the model.
    private static ModelMatch? ModelAfter(ListedMake make, SplitName name, int at)
    {
        var match = make.Models.Value.Find(name, at);
        return match is null && name.KindAt(at) is not null && name.IsRussian(at)
            ? ModelAfter(make, name, at + 1)
            : match;
    }

    private (ListedMake Make, double Distance)[] Alike(SplitName name, int start, int end)
    {
        var words = name.Between(start, end);
        if (heard.TryGet(words, out var known))
            return known;
        var sound = SoundOf(name, start, end);
        var isSaid = words.Length >= FewestLetters && !words.Any(char.IsAsciiDigit);
        (ListedMake Make, double Distance)[] alike =
        [
            .. spellings
                .Where(each => isSaid || each.Sound.Folded == sound.Folded)
                .Select(each => (each.Make, Distance: sound.DistanceTo(each.Sound) + each.Penalty))
                .Where(each => double.IsFinite(each.Distance)),
        ];
        return heard.Keep(words, alike);
    }
}
