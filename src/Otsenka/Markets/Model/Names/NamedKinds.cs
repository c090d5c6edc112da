using Otsenka.Markets.Model.Data;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Names;

/// <summary>The kinds of thing that the listings of each make and each model are.</summary>
internal sealed class NamedKinds
{
    private readonly Lazy<KindColumn?> column;
    private readonly ILookup<string, Named> byMake;
    private readonly Lazy<ILookup<string, (string Model, ulong Kinds)>> titles;
    private readonly BoundedCache<(string Make, string? Model), ulong> known = new(10_000);

    public NamedKinds(Hierarchy hierarchy, Lazy<KindColumn?> column)
    {
        this.column = column;
        byMake = hierarchy.Names.ToLookup(named => Spelling.Fold(named.Naming.Make));
        titles = new(() =>
            hierarchy
                .Titles.Typed.Select(hierarchy.Titles.Split)
                .ToLookup(
                    title => Spelling.Fold(title.Naming.Make),
                    title => (Whole(title.Naming), OfTitle(title.Opening, title.Naming.Model))
                )
        );
    }

    /// <summary>Of a name's model if it is listed, and else of its make; 0 where most of those do not say.</summary>
    public ulong Of(NameParts parts)
    {
        if (parts.Model is { Listed: { IsWhole: true, Naming: var naming } })
            return Of(Spelling.Fold(naming.Make), Whole(naming));
        return parts.Make is { } make ? Of(Spelling.Fold(make.Listed.Name), null) : 0;
    }

    private static string Whole(Naming naming) => ModelName.Parse(naming.Model, naming.Make).Whole;

    private static ulong OfTitle(string opening, string model) =>
        Kind.OfPhrase(opening == "" ? MarketKinds.Opening(model) : opening).Kinds;

    private static ulong? IfMostSay(IEnumerable<ulong> kinds)
    {
        List<ulong> all = [.. kinds];
        return 2 * all.Count(each => each != 0) > all.Count ? all.Aggregate((union, each) => union | each) : null;
    }

    private ulong Of(string make, string? model)
    {
        if (known.TryGet((make, model), out var kinds))
            return kinds;
        List<Named> names = [.. byMake[make].Where(named => model is null || named.Name.Whole == model)];
        kinds = IfMostSay(names.Select(named => Kind.OfPhrase(named.Naming.Class).Kinds))
            ?? IfMostSay(names.SelectMany(named => named.Rows).Select(row => column.Value?.KindsAt(row) ?? 0))
            ?? IfMostSay(
                titles.Value[make].Where(title => model is null || title.Model == model).Select(title => title.Kinds)
            )
            ?? 0;
        return known.Keep((make, model), kinds);
    }
}
