using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>
/// Edits of many cells. They are made on the nodes, and the text is changed afterwards, so that the work does not grow
/// with the square of their number.
/// </summary>
internal static class Changes
{
    /// <summary>Where a number itself is written: at the path, or under <c>value</c> once it has evidence.</summary>
    public static string[] ValuePath(this Node? node, params string[] path) =>
        node?.Find(path) is Mapping ? [.. path, "value"] : path;

    public static string TypedAt(this Node? node, params string[] path) =>
        node?.Find(node.ValuePath(path)) switch
        {
            Scalar scalar => scalar.Text,
            Sequence list => string.Join(", ", list.Items.OfType<Scalar>().Select(item => item.Text)),
            _ => "",
        };

    public static IReadOnlyList<Node> ItemsAt(this Node node, params string[] path) =>
        (node.Find(path) as Sequence)?.Items ?? [];

    /// <summary>A copy with what was typed. Nothing typed takes the key away.</summary>
    public static Node WithTyped(this Node node, string[] path, string typed)
    {
        var at = node.ValuePath(path);
        if (typed != "")
            return node.With(at, Nodes.Of(typed));
        return node.Find(at) is null ? node : node.With(at, null);
    }

    /// <summary>Makes the case say this at the spot, and leaves the text of what is the same as it is.</summary>
    public static CaseText Change(this CaseText text, Spot spot, Node wanted) =>
        (text.Root.Find(spot.Path), wanted) switch
        {
            ({ } old, _) when Nodes.SaysTheSame(old, wanted) => text,
            (Mapping old, Mapping keys) => text.ChangeKeys(spot, old, keys),
            (Sequence old, Sequence list) => text.ChangeItems(spot, old, list),
            _ => text.Put(spot, wanted),
        };

    private static CaseText ChangeKeys(this CaseText text, Spot spot, Mapping old, Mapping wanted)
    {
        foreach (var (key, value) in wanted.Entries)
            text = text.Change(spot.Named(key), value);
        foreach (var (key, _) in old.Entries.Where(entry => wanted.Find([entry.Key]) is null))
            text = text.With([.. spot.Path, key], null);
        return text;
    }

    private static CaseText ChangeItems(this CaseText text, Spot spot, Sequence old, Sequence wanted)
    {
        var first = old.Items.Zip(wanted.Items, Nodes.SaysTheSame).TakeWhile(isSame => isSame).Count();
        bool RestIs(int from) =>
            Nodes.SaysTheSame(Nodes.Of(old.Items.Skip(first + 1)), Nodes.Of(wanted.Items.Skip(from)));

        if (wanted.Items.Count == old.Items.Count && RestIs(first + 1))
            return text.Change(spot.Item(first + 1), wanted.Items[first]);
        if (wanted.Items.Count == old.Items.Count - 1 && RestIs(first))
            return text.With(spot.Item(first + 1).Path, null);
        return text.WithItems(spot.Path, wanted);
    }
}
