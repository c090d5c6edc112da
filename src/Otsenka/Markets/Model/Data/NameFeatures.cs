using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>
/// What names say across the branches of the hierarchy: a make's premium in every class, the worth of a suffix such as
/// R or LC or of a later word such as "loader" in every model, and the number in a model's name against the others of
/// its series.
/// </summary>
internal sealed class NameFeatures
{
    // A word must stand in so many different names to say anything of its own.
    private const int FewestNames = 3;
    private const int FewestModels = 8;
    private const int MostMentions = 24;

    private readonly List<(Feature Feature, Func<Naming, ModelName, string> Word)> words = [];
    private readonly Dictionary<Group, double> seriesMeans;
    private readonly string[] mentions;
    private readonly int seriesDepth;

    public NameFeatures(Hierarchy hierarchy, PricedWords chosen)
    {
        Words = chosen;
        Add(chosen.Makes, MakeOf);
        Add(chosen.Suffixes, SuffixOf);
        seriesDepth = Array.FindIndex(hierarchy.Levels, level => level.Tier == Tier.Series) + 1;
        seriesMeans = hierarchy
            .Names.Where(named => seriesDepth > 0 && named.Name.Number > 0)
            .GroupBy(named => Series(hierarchy.Leaves[named.Start])!)
            .ToDictionary(series => series.Key, series => series.Average(named => Math.Log(named.Name.Number)));
        Feature[] number = seriesMeans.Count > 0 ? [new("model", "model", Role.Model, FeatureKind.NameNumber)] : [];
        mentions = chosen.Mentions;
        var flags = mentions.Select(_ => new Feature("model", "model", Role.Model, FeatureKind.Flag));
        Features = [.. words.Select(word => word.Feature), .. flags, .. number];
    }

    /// <summary>They come last among an asset's features.</summary>
    public Feature[] Features { get; }

    public PricedWords Words { get; }

    public static NameFeatures Of(Hierarchy hierarchy)
    {
        var crossesClasses = Array.FindIndex(hierarchy.Levels, level => level.Role == Role.Make) > 0;
        var makes = crossesClasses ? Commonest(hierarchy, MakeOf) : [];
        return new(hierarchy, new(makes, Commonest(hierarchy, SuffixOf), Mentions(hierarchy)));
    }

    /// <summary>The values of <see cref="Features"/> for one name: its words, its mentions and its number.</summary>
    public double[] Of(Naming naming, ModelName name, Group group)
    {
        var values = new double[Features.Length];
        foreach (var (f, (feature, wordOf)) in words.Index())
        {
            values[f] =
                naming.Model == "" && naming.Variant == "" && naming.Make == ""
                    ? Feature.Typical
                    : feature.Categories.GetValueOrDefault(wordOf(naming, name), feature.Categories.Count);
        }
        for (var m = 0; m < mentions.Length; m++)
            values[words.Count + m] = name.Rest.Contains(mentions[m], StringComparison.Ordinal) ? 1 : 0;
        if (name.Number > 0 && Series(group) is { } series && seriesMeans.TryGetValue(series, out var mean))
            values[^1] = Math.Clamp(Math.Log(name.Number) - mean, -1, 1);
        return values;
    }

    // The commonest words that come later than the suffix in the names of many models.
    private static string[] Mentions(Hierarchy hierarchy)
    {
        var uses = hierarchy.Names.SelectMany(
            named => LaterWords(named.Name),
            (named, word) => (Word: word, named.Name.Stem)
        );
        var modelsByWord = uses.Distinct().CountBy(use => use.Word);
        var commonest = modelsByWord
            .Where(word => word.Value >= FewestModels)
            .OrderByDescending(word => word.Value)
            .ThenBy(word => word.Key, StringComparer.Ordinal);
        return [.. commonest.Take(MostMentions).Select(word => $" {word.Key} ")];
    }

    private static IEnumerable<string> LaterWords(ModelName name) =>
        name
            .Rest.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Where(word => word.Length > 1 && char.IsLetter(word[0]));

    private static string MakeOf(Naming naming, ModelName name) => Spelling.Fold(naming.Make);

    private static string SuffixOf(Naming naming, ModelName name) =>
        (naming.Variant == "" ? name : ModelName.Parse(naming.Variant, naming.Make)).Suffix;

    private static string[] Commonest(Hierarchy hierarchy, Func<Naming, ModelName, string> wordOf) =>
        [
            .. hierarchy
                .Names.GroupBy(named => wordOf(named.Naming, named.Name))
                .Where(same => same.Count() >= FewestNames)
                .OrderByDescending(same => same.Count())
                .ThenBy(same => same.Key, StringComparer.Ordinal)
                .Take(Feature.MostCategories)
                .Select(same => same.Key),
        ];

    private Group? Series(Group group) => group.Lineage().FirstOrDefault(wider => wider.Depth == seriesDepth);

    private void Add(string[] common, Func<Naming, ModelName, string> wordOf)
    {
        if (common.Length <= 1)
            return;
        var feature = new Feature("model", "model", Role.Model, FeatureKind.Category)
        {
            Categories = Feature.Ranks(common),
        };
        words.Add((feature, wordOf));
    }
}

/// <summary>The words of names that have a price of their own, the commonest first.</summary>
internal sealed record PricedWords(string[] Makes, string[] Suffixes, string[] Mentions);
