using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Names;

/// <summary>Finds the listed make and model in a name.</summary>
internal sealed class NameParser
{
    private const int LatestStart = 16;
    private const int LongestMake = 2;

    // Many makes have a 320, so only a model that is a word tells its make.
    private const int FewestLetters = 3;

    // With nothing else to confirm it, a make must be this near in sound, and alone it must be this long.
    private const double Unmistakable = 0.4;
    private const int ShortestLoneMake = 6;

    private readonly Lazy<ListedModels> models;

    public NameParser(Hierarchy hierarchy)
    {
        Named[] names =
        [
            .. hierarchy
                .Names.OrderByDescending(named => named.Rows.Count)
                .ThenBy(named => named.Naming.Make, StringComparer.Ordinal)
                .ThenBy(named => named.Naming.Model, StringComparer.Ordinal),
        ];
        Makes = new(names);
        models = new(() => new(names));
    }

    public ListedMakes Makes { get; }

    /// <summary>The models of all makes.</summary>
    public ListedModels Models => models.Value;

    /// <summary>Takes apart a name that is all that is known of an asset.</summary>
    public NameParts Parse(SplitName name)
    {
        var whole = ParseWhole(name);

        // "Автокран КС-55713 на шасси КАМАЗ" goes by its own model, where that is listed.
        for (var at = 1; at < whole.LeadEnd; at++)
        {
            if (
                (name.OpensChassis(at) || name.IsPurpose(at))
                && ParseWhole(new(name.Between(0, at))) is { IsListed: true } head
            )
                return head;
        }
        return whole;
    }

    /// <summary>Takes apart the name of an asset whose make is known. The name may repeat it.</summary>
    public NameParts Parse(SplitName name, ListedMake make)
    {
        var own = name.Count > 0 && name.IsRussian(0) && make.Models.Value.Find(name, 0) is null ? OwnStart(name) : 0;
        var model = make.Models.Value.Find(name, own);
        if (model is null && FindMake(name) is { } repeated && repeated.Listed == make && repeated.End < name.Count)
            return new(name, repeated.Start, Make: null, repeated.Model, repeated.Model?.Start ?? repeated.End);
        return new(name, own, Make: null, model, own);
    }

    /// <summary>
    /// Whether a model tells which make is meant by a word that sounds like none. A word in the alphabet of that make
    /// is simply another make.
    /// </summary>
    public static bool TellsMake(ModelMatch model, string typedMake) =>
        model.Listed is { IsWhole: true, Naming.Make: not "" }
        && model.Listed.Words.Count(char.IsLetter) >= FewestLetters
        && Sound.HasCyrillic(model.Listed.Naming.Make) != Sound.HasCyrillic(typedMake);

    /// <summary>The place of the first word that the lexicon does not know.</summary>
    public static int OwnStart(SplitName name)
    {
        var at = 0;
        while (at < name.Count && (name.KindAt(at) is not null || (at + 1 < name.Count && name.IsRussianAdjective(at))))
            at++;
        return at;
    }

    private NameParts ParseWhole(SplitName name)
    {
        var own = OwnStart(name);
        var make = FindMake(name);

        // A listed model, such as "Pajero Mini", may have another make's name in it.
        if (
            make is null
            || (make.Start > own && Models.Find(name, own) is { Listed.IsWhole: true } whole && whole.End == name.Count)
        )
            return WithoutMake(name, own);

        // In "6215R John Deere" the model comes first.
        if (make.Model is null && make.Listed.Models.Value.Find(name, own) is { } before && before.End == make.Start)
            return new(name, own, make, before, own);
        return new(name, make.Start, make, make.Model, make.Model?.Start ?? make.End);
    }

    private MakeMatch? FindMake(SplitName name)
    {
        for (var at = 0; at < Math.Min(name.Count, LatestStart); at++)
        {
            if (
                !name.IsGlued(at)
                && Makes.Find(name, at) is { } make
                && (make.Model is not null || StandsAlone(name, make))
            )
                return make;
        }
        return null;
    }

    // "Мини-трактор" is no Mini, and "Сеть локальная" no Seat.
    private static bool StandsAlone(SplitName name, MakeMatch make)
    {
        if (name.KindAt(make.Start) is not null && make.End == make.Start + 1)
            return make.Distance == 0 && name.KindAt(make.End) is not { Kinds: not 0 };
        if (make.Distance == 0 || Kind.OfPhrase(name.Between(0, make.Start)).Kinds != 0)
            return true;
        if (make.Distance > Unmistakable)
            return false;
        if (make.End == name.Count)
            return name.Between(make.Start, make.End).Length >= ShortestLoneMake;
        return !name.IsRussian(make.End) || (!name.IsLowerCase(make.End) && name.GapBefore(make.End) != "-");
    }

    private NameParts WithoutMake(SplitName name, int own)
    {
        var hasKind = Kind.OfPhrase(name.Between(0, own)).Kinds != 0;
        if (Models.Find(name, 0) is { Listed.IsWhole: true, IsRespelt: false } listed && listed.End == name.Count)
            return new(name, 0, null, listed, 0);

        // "Навигатор Garmin" is no Navigator.
        if (
            Models.Find(name, own) is { } first
            && (hasKind || !first.IsRespelt || first.End == name.Count || first.End > own + 1)
        )
            return new(name, own, null, first, own);

        var code = own;
        while (code < name.Count && name.IsPlain(code) && !name.OpensCode(code))
            code++;
        for (var at = own + 1; at < Math.Min(name.Count, LatestStart); at++)
        {
            if (name.IsGlued(at) || Models.Find(name, at) is not { } model)
                continue;
            if (Makes.IsEmpty && (model.Listed.IsWhole || model.Listed.Words.Any(char.IsAsciiDigit)))
                return new(name, MayBeMake(name, own, at, hasKind, model) ? own : at, null, model, at);
            if (hasKind && at <= own + LongestMake && TellsMake(model, name[own]))
                return new(name, own, null, model, at);
        }
        return Makes.IsEmpty && code < name.Count && MayBeMake(name, own, code, hasKind, null)
            ? new(name, own, null, null, code)
            : new(name, hasKind ? own : code, null, null, own);
    }

    // Where the listings name no makes, a capitalised word or two before the model is taken for one.
    private static bool MayBeMake(SplitName name, int start, int end, bool hasKind, ModelMatch? model)
    {
        var places = Enumerable.Range(start, end - start).ToList();
        if (places.Exists(at => name.IsPurpose(at) || name.OpensChassis(at)))
            return false;
        if (hasKind || places.Count == 0)
            return true;
        if (
            places.Count > LongestMake
            || places.Exists(at => name.IsLowerCase(at) || name.IsRussian(at) != name.IsRussian(start))
        )
            return false;
        if (!name.IsRussian(start))
            return true;
        return model is { Listed.IsWhole: true } && model.Listed.Words.Any(char.IsLetter) && model.End == name.Count;
    }
}
