using System.Text;
using Otsenka.Cases;

namespace Otsenka.Files.Cases.Editing;

/// <summary>
/// The smallest change to a YAML text for each kind of edit. Each gives the whole new text, or null where it cannot be
/// made in place. The result is not checked here: <see cref="CaseText"/> reads it back.
/// </summary>
internal sealed class YamlEdits(string text, Mapping root, Dictionary<Node, Extent> extents)
{
    public string? Replace(string[] path, Node value)
    {
        if (path is [])
            return null;
        var old = extents[root.Find(path)!];
        if (!old.HasKey)
            return Splice(old.Start, old.End, YamlWriting.OnOneLine(value));
        if (extents[root.Find(path[..^1])!].InBrackets)
            return Splice(old.KeyEnd, old.End, $": {YamlWriting.OnOneLine(value)}");
        return Splice(old.KeyEnd, old.End, $":{YamlWriting.AfterKey(value, ColumnAt(old.KeyStart))}");
    }

    /// <summary>Adds the child that <paramref name="wantedParent"/> has under <paramref name="key"/>.</summary>
    public string? Insert(string[] parentPath, Node wantedParent, string key)
    {
        var parent = root.Find(parentPath)!;
        var children = parent.Children();
        if (children.Count == 0)
            return Replace(parentPath, wantedParent);

        var wantedChildren = wantedParent.Children();
        var index = wantedChildren.FindIndex(child => child.Key == key);
        var added = wantedChildren[index];
        var previous = EntryOf(parent, children[index - 1].Value);
        if (extents[parent].InBrackets)
        {
            var opening = parent is Mapping ? $", {YamlWriting.Word(key)}: " : ", ";
            return Splice(previous.End, previous.End, opening + YamlWriting.OnOneLine(added.Value));
        }
        var column = ColumnAt(previous.Start);
        return Splice(previous.End, previous.End, NewLine(column) + YamlWriting.Lines(parent.Holding([added]), column));
    }

    public string? Remove(string[] path)
    {
        var parent = root.Find(path[..^1])!;
        var children = parent.Children();
        if (children.Count == 1)
            return Replace(path[..^1], parent.Holding([]));

        var index = children.FindIndex(child => child.Key == path[^1]);
        var (start, end) = EntryOf(parent, children[index].Value);
        var inBrackets = extents[parent].InBrackets;
        var lineStart = start - ColumnAt(start);
        var hasOwnLines = !inBrackets && lineStart > 0 && text.AsSpan(lineStart..start).IsWhiteSpace();
        if (hasOwnLines)
            return Splice(lineStart - 1, end, "");

        // The last child goes with the separator before it, and any other with the one after it.
        if (index == children.Count - 1)
            return Splice(EntryOf(parent, children[index - 1].Value).End, end, "");
        if (inBrackets)
            return Splice(start, EntryOf(parent, children[index + 1].Value).Start, "");
        return text[..start] + text[end..].TrimStart();
    }

    /// <summary>Exchanges two children, of which <paramref name="first"/> stands earlier.</summary>
    public string Swap(Node parent, Node first, Node second)
    {
        var upper = EntryOf(parent, first);
        var lower = EntryOf(parent, second);
        var between = text[upper.End..lower.Start];
        return Splice(upper.Start, lower.End, text[lower.Start..lower.End] + between + text[upper.Start..upper.End]);
    }

    /// <summary>Replaces the items of a list that differ, and appends the new ones. It removes none.</summary>
    public string? UpdateItems(string[] path, Sequence wanted)
    {
        if (root.Find(path) is not Sequence { Items: [.., var lastItem] } list || wanted.Items.Count < list.Items.Count)
            return null;

        // The items of an alias stand elsewhere in the text, and so may be out of order.
        var edited = new StringBuilder();
        var copiedTo = 0;
        foreach (var (old, item) in list.Items.Zip(wanted.Items))
        {
            if (Nodes.SaysTheSame(old, item))
                continue;
            if (extents[old].Start < copiedTo)
                return null;
            edited.Append(text[copiedTo..extents[old].Start]).Append(YamlWriting.OnOneLine(item));
            copiedTo = extents[old].End;
        }
        var last = EntryOf(list, lastItem);
        if (last.End < copiedTo)
            return null;
        edited.Append(text[copiedTo..last.End]);

        var opening = extents[list].InBrackets ? ", " : NewLine(ColumnAt(last.Start)) + "- ";
        foreach (var item in wanted.Items.Skip(list.Items.Count))
            edited.Append(opening).Append(YamlWriting.OnOneLine(item));
        return edited.Append(text[last.End..]).ToString();
    }

    /// <summary>Writes out what each alias stands for; null where there are none.</summary>
    public string? ExpandAliases()
    {
        // From the end, so that the offsets of the earlier ones still hold.
        var aliases = extents
            .Where(node => node.Value.IsAlias)
            .DistinctBy(node => node.Value.Start)
            .OrderByDescending(node => node.Value.Start)
            .ToList();
        if (aliases.Count == 0)
            return null;
        var edited = text;
        foreach (var (node, extent) in aliases)
            edited = edited[..extent.Start] + YamlWriting.OnOneLine(node) + edited[extent.End..];
        return edited;
    }

    private static string NewLine(int indent) => "\n" + new string(' ', indent);

    /// <summary>A child with its key or its dash, and outside brackets with the comment that ends its line.</summary>
    private (int Start, int End) EntryOf(Node parent, Node child)
    {
        var extent = extents[child];
        if (extents[parent].InBrackets)
            return (extent.HasKey ? extent.KeyStart : extent.Start, extent.End);
        var start = extent.HasKey ? extent.KeyStart : DashBefore(extent.Start);
        var lineEnd = text.IndexOf('\n', extent.End);
        return (start, lineEnd < 0 ? text.Length : lineEnd);
    }

    private int DashBefore(int offset) => Math.Max(0, text.LastIndexOf('-', Math.Max(0, offset - 1)));

    private int ColumnAt(int offset) => offset - text.AsSpan(0, offset).LastIndexOf('\n') - 1;

    private string Splice(int start, int end, string replacement) => text[..start] + replacement + text[end..];
}
