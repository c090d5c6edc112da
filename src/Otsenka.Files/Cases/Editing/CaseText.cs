using System.ComponentModel;
using Otsenka.Cases;
using Otsenka.Wording;

namespace Otsenka.Files.Cases.Editing;

/// <summary>
/// The text of a case, edited in place so that comments, layout and the keys that an edit does not touch survive.
/// </summary>
/// <remarks>
/// YAML has too many forms to foresee, so each edit is read back. Where the text then says something else, a wider
/// edit is tried: first with aliases written out, and then with the enclosing node written anew.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CaseText
{
    // With \n for every line end.
    private readonly string text;
    private readonly string lineEnd;
    private readonly string? name;
    private readonly YamlEdits edits;

    private CaseText(string text, string lineEnd, string? name, Mapping root, Dictionary<Node, Extent> extents)
    {
        this.text = text;
        this.lineEnd = lineEnd;
        this.name = name;
        Root = root;
        edits = new(text, root, extents);
    }

    public Mapping Root { get; }

    /// <summary>The text, with the line ends that it came with.</summary>
    public string Yaml => text.Replace("\n", lineEnd, StringComparison.Ordinal);

    /// <summary>Reads a case; messages call it <paramref name="name"/>.</summary>
    public static CaseText Parse(string yaml, string? name = null)
    {
        var text = yaml.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal);
        var lineEnd = yaml.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        return Read(text, lineEnd, name);
    }

    /// <summary>
    /// The case with <paramref name="value"/> at <paramref name="path"/>, or without that node where the value is null.
    /// </summary>
    public CaseText With(string[] path, Node? value)
    {
        var existing = ExistingPart(path);
        var exists = existing.Length == path.Length;
        if (value is null && !exists)
            return this;

        var wanted = Root.With(path, value);
        string? edited;
        if (!exists)
            edited = edits.Insert(existing, wanted.Find(existing)!, path[existing.Length]);
        else if (value is null)
            edited = edits.Remove(path);
        else
            edited = edits.Replace(path, value);

        var parent = exists ? path[..^1] : existing;
        return ReadBack(edited, wanted) ?? WithoutAliases()?.With(path, value) ?? RewrittenAround(parent, wanted);
    }

    /// <summary>
    /// The case with these items in the list at <paramref name="path"/>. Only those that differ are written anew, and
    /// the text is read back once, however many they are.
    /// </summary>
    internal CaseText WithItems(string[] path, Sequence wanted)
    {
        var edited = edits.UpdateItems(path, wanted);
        return ReadBack(edited, Root.With(path, wanted)) ?? With(path, wanted);
    }

    /// <summary>The case with the node at <paramref name="path"/> and the next one in each other's places.</summary>
    public CaseText WithSwapped(string[] path)
    {
        var parentPath = path[..^1];
        var parent = Root.Find(parentPath)!;
        var children = parent.Children();
        var index = children.FindIndex(child => child.Key == path[^1]);
        var edited = edits.Swap(parent, children[index].Value, children[index + 1].Value);

        children.Reverse(index, 2);
        var wanted = Root.With(parentPath, parent.Holding(children));
        return ReadBack(edited, wanted) ?? WithoutAliases()?.WithSwapped(path) ?? RewrittenAround(parentPath, wanted);
    }

    private static CaseText Read(string text, string lineEnd, string? name)
    {
        CaseFile.RefuseLarge(text.Length, name);
        var root = YamlNodes.Read(text, name, out var extents);
        return new(text, lineEnd, name, root, extents);
    }

    /// <summary>The longest beginning of the path that leads to a node.</summary>
    private string[] ExistingPart(string[] path)
    {
        var length = path.Length;
        while (Root.Find(path[..length]) is null)
            length--;
        return path[..length];
    }

    /// <summary>The edited case; null where there is no edit, or it does not say what is wanted.</summary>
    private CaseText? ReadBack(string? edited, Node wanted)
    {
        if (edited is null)
            return null;
        try
        {
            var read = Read(edited, lineEnd, name);
            return Nodes.SaysTheSame(read.Root, wanted) ? read : null;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <summary>Writes anew the node at the path, or else the nearest one above it for which that works.</summary>
    private CaseText RewrittenAround(string[] path, Node wanted)
    {
        if (path is [])
            return Read(YamlWriting.Lines(wanted, 0) + "\n", lineEnd, name);
        var edited = edits.Replace(path, wanted.Find(path)!);
        return ReadBack(edited, wanted) ?? RewrittenAround(path[..^1], wanted);
    }

    private CaseText? WithoutAliases() => edits.ExpandAliases() is { } expanded ? Read(expanded, lineEnd, name) : null;
}
