using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Names;

/// <summary>The opening words of one or more listed models.</summary>
internal sealed class ListedModel(SplitName name, int start, int end, Naming naming)
{
    private Sound[]? sounds;

    /// <summary>Its make is empty where several makes have such a model.</summary>
    public Naming Naming { get; set; } = naming;

    /// <summary>True where some listing is called just so.</summary>
    public bool IsWhole { get; set; }

    /// <summary>True where some listing's name goes on after these words.</summary>
    public bool GoesOn { get; set; }

    public string Words => name.Between(start, end);

    public Sound[] Sounds => sounds ??= name.Sounds(start, end);
}

/// <summary>
/// A listed model found in the words of a name from <paramref name="Start"/> up to <paramref name="End"/>.
/// </summary>
internal sealed record ModelMatch(ListedModel Listed, int Start, int End, bool IsRespelt);

/// <summary>The models of one make, or of the whole market, found by their spelling or their sound.</summary>
internal sealed class ListedModels
{
    private const int MostWords = 12;
    private const int MostKept = 2000;

    private static readonly HashSet<string> SeriesWords = new(
        ["series", "serie", "class", "klasse", "серия", "серии", "класс"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Dictionary<string, ListedModel> byKey = [];
    private readonly Dictionary<string, List<ListedModel>> byShape = [];
    private readonly BoundedCache<string, ListedModel?> heard = new(MostKept);

    /// <param name="names">The commonest first, since the first spelling of a model is the one that is shown.</param>
    public ListedModels(IEnumerable<Named> names)
    {
        foreach (var named in names)
            Index(named);
    }

    /// <summary>The longest run of words from <paramref name="start"/> with which a listed model begins.</summary>
    public ModelMatch? Find(SplitName name, int start)
    {
        for (var end = name.Count; end > start; end--)
        {
            if (byKey.TryGetValue(name.Key(start, end), out var same))
                return new(same, start, end, IsRespelt: false);

            // The А of "Октавия А7" adds nothing to the sound, and belongs to the next word.
            if (
                end <= start + MostWords
                && BySound(name, start, end) is { } alike
                && !(name.IsGlued(end) && BySound(name, start, end - 1) == alike)
            )
                return new(alike, start, end, IsRespelt: true);
        }
        return null;
    }

    // Enters the whole name, each of its openings, and the name with its variant.
    private void Index(Named named)
    {
        var naming = named.Naming with { Class = "", SizeClass = "", Variant = "" };
        var model = new SplitName(naming.Model);
        var start = OwnStart(model, named.Name.Whole);

        // The R420 is of the "R-Series".
        if (model.Count == start + 2 && SeriesWords.Contains(model[start + 1]))
            GetOrAdd(model, start, start + 1, naming).IsWhole = true;
        for (var end = start + 1; end < model.Count && end <= start + MostWords; end++)
            GetOrAdd(model, start, end, naming with { Model = model.Between(0, end) }).GoesOn = true;
        if (start < model.Count)
            GetOrAdd(model, start, model.Count, naming).IsWhole = true;
        if (named.Naming.Variant == "")
            return;
        var variant = new SplitName(named.Naming.Variant);
        if (!variant.Key(0, variant.Count).StartsWith(named.Name.Whole, StringComparison.Ordinal))
            variant = new($"{model.Between(start, model.Count)} {variant.Text}");
        GetOrAdd(variant, 0, variant.Count, naming with { Variant = named.Naming.Variant }).IsWhole = true;
    }

    // Past the make and the words for the kind, with which a listing's title may open.
    private static int OwnStart(SplitName model, string whole)
    {
        var start = Enumerable.Range(0, model.Count).FirstOrDefault(at => model.Key(at, model.Count) == whole);
        while (start < model.Count - 1 && model.IsRussian(start) && model.KindAt(start) is not null)
            start++;
        return start;
    }

    // Numbers must be equal; only letters may differ.
    private ListedModel? BySound(SplitName name, int start, int end)
    {
        if (!byShape.TryGetValue(name.Shape(start, end), out var models))
            return null;
        var words = name.Between(start, end);
        return heard.TryGet(words, out var known) ? known : heard.Keep(words, Nearest(models, name.Sounds(start, end)));
    }

    // Null unless one is clearly the nearest.
    private static ListedModel? Nearest(List<ListedModel> models, Sound[] sounds)
    {
        ListedModel? best = null;
        var least = double.PositiveInfinity;
        var next = double.PositiveInfinity;
        foreach (var model in models)
        {
            var distance = 0.0;
            for (var i = 0; i < sounds.Length && double.IsFinite(distance); i++)
                distance += sounds[i].DistanceTo(model.Sounds[i]);
            next = Math.Min(next, Math.Max(least, distance));
            if (distance < least)
            {
                least = distance;
                best = model;
            }
        }
        return next >= least + Sound.Margin ? best : null;
    }

    private ListedModel GetOrAdd(SplitName name, int start, int end, Naming naming)
    {
        var key = name.Key(start, end);
        if (byKey.TryGetValue(key, out var known))
        {
            if (known.Naming.Make != naming.Make)
                known.Naming = known.Naming with { Make = "", Model = known.Words };
            return known;
        }
        var model = new ListedModel(name, start, end, naming);
        byKey[key] = model;
        var shape = name.Shape(start, end);
        if (!byShape.TryGetValue(shape, out var alike))
            byShape[shape] = alike = [];
        alike.Add(model);
        return model;
    }
}
