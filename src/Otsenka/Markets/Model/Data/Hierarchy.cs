using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>The rows of the table that spell their names alike.</summary>
internal sealed record Named(Naming Naming, ModelName Name, List<int> Rows)
{
    /// <summary>The place of the first of them in the order of the hierarchy.</summary>
    public int Start { get; set; }
}

/// <summary>The tree of classes, makes and models, with the listings put in its order.</summary>
internal sealed class Hierarchy
{
    // A part of the name makes a level only if it joins this share of the names below it.
    private const double LeastJoined = 0.1;

    private readonly Dictionary<string, List<Group>>[] byKey;
    private readonly List<Group> groups = [];

    public Hierarchy(Titles titles, Level[] levels, IEnumerable<Named> named)
    {
        Titles = titles;
        Levels = levels;
        byKey = Array.ConvertAll(Levels, _ => new Dictionary<string, List<Group>>());
        Path[] paths =
        [
            .. named
                .Select(each => new Path(each.Naming.Keys(Levels, each.Name), each))
                .OrderBy(path => string.Join('\0', path.Keys), StringComparer.Ordinal),
        ];
        Rows = [.. paths.SelectMany(path => path.Named.Rows)];
        Names = [.. paths.Select(path => path.Named)];
        for (var i = 1; i < Names.Length; i++)
            Names[i].Start = Names[i - 1].Start + Names[i - 1].Rows.Count;
        Leaves = new Group[Rows.Length];
        Grow(null, "", paths, 0);
    }

    /// <summary>The levels below the whole market; a group of depth d is at level d − 1.</summary>
    public Level[] Levels { get; }

    public Titles Titles { get; }

    public IReadOnlyList<Group> Groups => groups;

    public Group Market => groups[0];

    /// <summary>The row of the table that stands at each place of the tree's order.</summary>
    public int[] Rows { get; }

    /// <summary>The narrowest group of each listing.</summary>
    public Group[] Leaves { get; }

    /// <summary>Each distinct spelling of the names, in the tree's order.</summary>
    public Named[] Names { get; }

    /// <summary>The tree of the names in the <paramref name="used"/> rows.</summary>
    public static Hierarchy Of(Table table, int[] used)
    {
        var naming = Naming.Reader(table);
        Dictionary<Naming, List<int>> rowsOf = [];
        foreach (var row in used)
            Add(rowsOf, naming(row), row);

        // Spellings of one name, such as "X Trail" and "XTrail", take the parts of the first.
        Dictionary<string, ModelName> parts = [];
        List<Named> named = [];
        var titles = Titles.Of(table, used, [.. rowsOf.Keys]);
        foreach (var (typed, rows) in rowsOf)
        {
            var names = titles.Read(typed);
            var name = ModelName.Parse(names.Model, names.Make);
            parts.TryAdd($"{names.Make}\n{name.Whole}", name);
            named.Add(new(names, parts[$"{names.Make}\n{name.Whole}"], rows));
        }
        return new(titles, [.. LevelsOf(named)], named);
    }

    public Tier TierAt(int depth) => depth == 0 ? Tier.Market : Levels[depth - 1].Tier;

    /// <summary>
    /// The narrowest group that agrees with all of the keys that are not empty; of several, the largest.
    /// </summary>
    public Group Find(string[] keys)
    {
        for (var level = Levels.Length - 1; level >= 0; level--)
        {
            if (keys[level] == "" || !byKey[level].TryGetValue(keys[level], out var named))
                continue;
            var role = Levels[level].Role;
            var agreeing = named.Where(group => group.Lineage().All(wider => Agrees(wider, keys, role)));
            if (agreeing.MaxBy(group => group.Count) is { } found)
                return found;
        }
        return Market;
    }

    // The levels that come from the column which has matched already are not compared again.
    private bool Agrees(Group group, string[] keys, Role matched)
    {
        if (group.Depth == 0)
            return true;
        var level = group.Depth - 1;
        return Levels[level].Role == matched || keys[level] == "" || keys[level] == group.Key;
    }

    private static void Add<TKey, TItem>(Dictionary<TKey, List<TItem>> lists, TKey key, TItem item)
        where TKey : notnull
    {
        if (!lists.TryGetValue(key, out var list))
            lists[key] = list = [];
        list.Add(item);
    }

    private static IEnumerable<Level> LevelsOf(List<Named> named)
    {
        foreach (var role in Naming.Roles.Where(role => named.Exists(each => each.Naming[role] != "")))
        {
            if (role != Role.Model)
            {
                yield return new(role, role == Role.Variant ? Tier.Variant : Tier.Broad);
                continue;
            }
            double Distinct(Func<ModelName, string> part) =>
                named.Select(each => $"{each.Naming.Make}\n{part(each.Name)}").Distinct().Count();
            var series = Distinct(name => name.Series);
            var stems = Distinct(name => name.Stem);
            var wholes = Distinct(name => name.Whole);
            var hasStems = stems < (1 - LeastJoined) * wholes;
            if (series < (1 - LeastJoined) * (hasStems ? stems : wholes))
                yield return new(role, Tier.Series, NamePart.Series);
            if (hasStems)
                yield return new(role, Tier.Model, NamePart.Stem);
            yield return new(role, hasStems ? Tier.Variant : Tier.Model, NamePart.Whole);
        }
    }

    private Group Grow(Group? parent, string key, Path[] paths, int start)
    {
        var group = new Group(groups.Count, parent, key, start, start + paths.Sum(path => path.Named.Rows.Count));
        groups.Add(group);
        if (parent is not null)
            Add(byKey[parent.Depth], key, group);
        if (group.Depth == Levels.Length)
        {
            Leaves.AsSpan(start..group.End).Fill(group);
            return group;
        }
        var childStart = start;
        foreach (var same in paths.GroupBy(path => path.Keys[group.Depth]))
        {
            var child = Grow(group, same.Key, [.. same], childStart);
            group.Children.Add(child);
            childStart = child.End;
        }
        return group;
    }

    private sealed record Path(string[] Keys, Named Named);
}
