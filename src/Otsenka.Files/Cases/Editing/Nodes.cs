using System.ComponentModel;
using System.Globalization;
using Otsenka.Cases;
using Otsenka.Wording;

namespace Otsenka.Files.Cases.Editing;

/// <summary>
/// Builds and walks the nodes of a case. A path is a list of keys, and of positions in lists counted from 1.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Nodes
{
    private static readonly Place Nowhere = new(null);

    public static Scalar Of(string text) => new(text, Nowhere);

    public static Sequence Of(IEnumerable<Node> items) => new([.. items], Nowhere);

    public static Mapping Of(params IEnumerable<(string Key, Node Value)> entries) =>
        new([.. entries.Select(entry => KeyValuePair.Create(entry.Key, entry.Value))], Nowhere);

    /// <summary>The node at <paramref name="path"/>, even an empty one; null where there is none.</summary>
    public static Node? Find(this Node node, IEnumerable<string> path) =>
        path.Aggregate((Node?)node, (at, key) => Child(at, key));

    private static Node? Child(Node? node, string key) =>
        node switch
        {
            Mapping mapping => mapping.Entries.FirstOrDefault(entry => entry.Key == key).Value,
            Sequence list when int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var position) =>
                list.Items.ElementAtOrDefault(position - 1),
            _ => null,
        };

    /// <summary>The entries of a mapping, or the items of a list under their positions.</summary>
    public static List<(string Key, Node Value)> Children(this Node node) =>
        node switch
        {
            Mapping mapping => [.. mapping.Entries.Select(entry => (entry.Key, entry.Value))],
            Sequence sequence =>
            [
                .. sequence.Items.Select((item, index) => ((index + 1).ToString(CultureInfo.InvariantCulture), item)),
            ],
            _ => [],
        };

    /// <summary>These children as a list where <paramref name="collection"/> is one, else as a mapping.</summary>
    internal static Node Holding(this Node? collection, IEnumerable<(string Key, Node Value)> children) =>
        collection is Sequence ? Of(children.Select(child => child.Value)) : Of(children);

    /// <summary>A copy with <paramref name="value"/> at the path, or without that node where it is null.</summary>
    internal static Node With(this Node? node, string[] path, Node? value)
    {
        var children = node?.Children() ?? [];
        var index = children.FindIndex(child => child.Key == path[0]);
        var changed = path.Length == 1 ? value : children.ElementAtOrDefault(index).Value.With(path[1..], value);
        if (index >= 0)
            children.RemoveAt(index);

        if (changed is not null)
            children.Insert(index >= 0 ? index : IndexOfNew(children), (path[0], changed));
        return node.Holding(children);
    }

    // The steps stay the last key of a case.
    private static int IndexOfNew(List<(string Key, Node Value)> children) =>
        children is [_, .., ("steps", Mapping)] ? children.Count - 1 : children.Count;

    /// <summary>True where two nodes hold the same keys and texts, wherever they stand.</summary>
    internal static bool SaysTheSame(Node first, Node second)
    {
        if (first is Scalar one && second is Scalar other)
            return one.Text == other.Text;
        if (first.GetType() != second.GetType())
            return false;
        var ones = first.Children();
        var others = second.Children();
        return ones.Count == others.Count
            && ones.Zip(others)
                .All(pair => pair.First.Key == pair.Second.Key && SaysTheSame(pair.First.Value, pair.Second.Value));
    }
}
