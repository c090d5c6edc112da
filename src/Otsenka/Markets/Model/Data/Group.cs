using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>How much of its own price behaviour a level of the hierarchy may have.</summary>
internal enum Tier
{
    Market,

    /// <summary>A class, a size class or a make.</summary>
    Broad,
    Series,
    Model,
    Variant,
}

/// <summary>
/// A level of the hierarchy: the column it comes from and, for the model's column, the part of the name.
/// </summary>
internal sealed record Level(Role Role, Tier Tier, NamePart Part = NamePart.None)
{
    public string KeyOf(Naming naming, ModelName name) =>
        Part switch
        {
            NamePart.Series => name.Series,
            NamePart.Stem => name.Stem,
            NamePart.Whole => name.Whole,
            _ => Spelling.Fold(naming[Role]),
        };
}

/// <summary>The part of a <see cref="ModelName"/> that makes a level.</summary>
internal enum NamePart
{
    None,
    Series,
    Stem,
    Whole,
}

/// <summary>
/// The listings that share their names down to some level. They are the rows <see cref="Start"/> to <see cref="End"/>.
/// </summary>
internal sealed class Group(int id, Group? parent, string key, int start, int end)
{
    /// <summary>Its place among all groups; a parent comes before its children.</summary>
    public int Id => id;

    public Group? Parent => parent;

    /// <summary>0 for the whole market.</summary>
    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>The folded name, empty where the listings have none at this level.</summary>
    public string Key => key;

    public int Start => start;

    public int End => end;

    public int Count => end - start;

    /// <summary>In the order of their keys, so that near names stand together.</summary>
    public List<Group> Children { get; } = [];

    /// <summary>This group, then each wider one.</summary>
    public IEnumerable<Group> Lineage()
    {
        for (var group = this; group is not null; group = group.Parent)
            yield return group;
    }
}
