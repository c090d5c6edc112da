using System.ComponentModel;
using System.Text;
using Otsenka.Cases;
using Otsenka.Wording;

namespace Otsenka.Files.Cases.Editing;

/// <summary>
/// The text of a case, edited in place so that comments, layout and the keys that an edit does not touch survive.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CaseText
{
    private readonly string text,
        lineEnd;
    private readonly string? name;
    private readonly Dictionary<Node, Extent> extents;

    private CaseText(string text, string lineEnd, string? name)
    {
        CaseFile.RefuseLarge(text.Length, name);
        (this.text, this.lineEnd, this.name, Root) = (text, lineEnd, name, YamlNodes.Read(text, name, out extents));
    }

    public Mapping Root { get; }

    /// <summary>The text, with the line ends that it came with.</summary>
    public string Yaml => text.Replace("\n", lineEnd, StringComparison.Ordinal);

    /// <summary>Reads a case; messages call it <paramref name="name"/>.</summary>
    public static CaseText Parse(string yaml, string? name = null) =>
        new(
            yaml.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal),
            yaml.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n",
            name
        );

    /// <summary>
    /// The case with <paramref name="value"/> at <paramref name="path"/>, or without that node where the value is null.
    /// </summary>
    public CaseText With(string[] path, Node? value)
    {
        var found = Enumerable.Range(0, path.Length + 1).Last(depth => Root.Find(path[..depth]) is not null);
        if (value is null && found < path.Length)
            return this;
        var wanted = Root.With(path, value);
        var edited =
            found < path.Length ? Inserted(path[..found], wanted.Find(path[..found])!, path[found])
            : value is null ? Removed(path)
            : Rewritten(path, value);
        return Checked(edited, wanted)
            ?? WithoutAliases()?.With(path, value)
            ?? RewrittenAround(path[..Math.Min(found, path.Length - 1)], wanted);
    }

    /// <summary>
    /// The case with these items in the list at <paramref name="path"/>. Only those that differ are written anew, and
    /// the text is read back once, however many they are.
    /// </summary>
    internal CaseText WithItems(string[] path, Sequence wanted)
    {
        if (Root.Find(path) is not Sequence { Items: [.., var last] } list || wanted.Items.Count < list.Items.Count)
            return With(path, wanted);
        var edited = new StringBuilder();
        var copied = 0;
        foreach (
            var (old, item) in list.Items.Zip(wanted.Items).Where(pair => !Nodes.SaysTheSame(pair.First, pair.Second))
        )
        {
            if (extents[old].Start < copied)
                return With(path, wanted);
            edited.Append(text[copied..extents[old].Start]).Append(YamlWriting.OnOneLine(item));
            copied = extents[old].End;
        }
        var whole = Whole(list, last);
        if (whole.End.Value < copied)
            return With(path, wanted);
        edited.Append(text[copied..whole.End]);
        var opening = extents[list].InBrackets ? ", " : $"\n{new string(' ', Column(whole.Start.Value))}- ";
        foreach (var item in wanted.Items.Skip(list.Items.Count))
            edited.Append(opening).Append(YamlWriting.OnOneLine(item));
        return Checked(edited.Append(text[whole.End..]).ToString(), Root.With(path, wanted)) ?? With(path, wanted);
    }

    /// <summary>The case with the node at <paramref name="path"/> and the next one in each other's places.</summary>
    public CaseText WithSwapped(string[] path)
    {
        var parent = Root.Find(path[..^1])!;
        var children = parent.Children();
        var index = children.FindIndex(child => child.Key == path[^1]);
        var (first, second) = (Whole(parent, children[index].Value), Whole(parent, children[index + 1].Value));
        children.Reverse(index, 2);
        var wanted = Root.With(path[..^1], parent.Holding(children));
        return Checked(
            text[..first.Start] + text[second] + text[first.End..second.Start] + text[first] + text[second.End..],
            wanted
        )
            ?? WithoutAliases()?.WithSwapped(path)
            ?? RewrittenAround(path[..^1], wanted);
    }

    // YAML has too many forms to foresee, so each edit is read back, and a wider one is made where it says something
    // else.
    private CaseText? Checked(string? edited, Node wanted)
    {
        try
        {
            return
                edited is not null
                && new CaseText(edited, lineEnd, name) is var read
                && Nodes.SaysTheSame(read.Root, wanted)
                ? read
                : null;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private CaseText RewrittenAround(string[] path, Node wanted) =>
        path is []
            ? new(YamlWriting.Lines(wanted, 0) + "\n", lineEnd, name)
            : Checked(Rewritten(path, wanted.Find(path)!), wanted) ?? RewrittenAround(path[..^1], wanted);

    private CaseText? WithoutAliases() =>
        extents.Any(node => node.Value.IsAlias)
            ? new(
                extents
                    .Where(node => node.Value.IsAlias)
                    .DistinctBy(node => node.Value.Start)
                    .OrderByDescending(node => node.Value.Start)
                    .Aggregate(text, (edited, alias) =>
                        edited[..alias.Value.Start] + YamlWriting.OnOneLine(alias.Key) + edited[alias.Value.End..]
                    ),
                lineEnd,
                name
            )
            : null;

    private string? Rewritten(string[] path, Node value)
    {
        if (path is [])
            return null;
        var at = extents[Root.Find(path)!];
        return at.KeyStart < 0 ? Splice(at.Start..at.End, YamlWriting.OnOneLine(value))
            : extents[Root.Find(path[..^1])!].InBrackets
                ? Splice(at.KeyEnd..at.End, $": {YamlWriting.OnOneLine(value)}")
            : Splice(at.KeyEnd..at.End, $":{YamlWriting.AfterKey(value, Column(at.KeyStart))}");
    }

    private string? Inserted(string[] path, Node wanted, string key)
    {
        var parent = Root.Find(path)!;
        if (parent.Children().Count == 0)
            return Rewritten(path, wanted);
        var index = wanted.Children().FindIndex(child => child.Key == key);
        var (before, added) = (parent.Children()[index - 1].Value, wanted.Children()[index]);
        var whole = Whole(parent, before);
        if (extents[parent].InBrackets)
            return Splice(
                whole.End..whole.End,
                $", {(parent is Mapping ? $"{YamlWriting.Word(key)}: " : "")}{YamlWriting.OnOneLine(added.Value)}"
            );
        var column = Column(whole.Start.Value);
        return Splice(
            whole.End..whole.End,
            $"\n{new string(' ', column)}{YamlWriting.Lines(parent.Holding([added]), column)}"
        );
    }

    private string? Removed(string[] path)
    {
        var parent = Root.Find(path[..^1])!;
        var children = parent.Children();
        if (children.Count == 1)
            return Rewritten(path[..^1], parent.Holding([]));
        var index = children.FindIndex(child => child.Key == path[^1]);
        var (whole, inBrackets) = (Whole(parent, children[index].Value), extents[parent].InBrackets);
        var lineStart = whole.Start.Value - Column(whole.Start.Value);
        return !inBrackets && lineStart > 0 && text.AsSpan(lineStart..whole.Start).IsWhiteSpace()
                ? Splice((lineStart - 1)..whole.End, "")
            : index == children.Count - 1 ? Splice(Whole(parent, children[index - 1].Value).End..whole.End, "")
            : inBrackets ? Splice(whole.Start..Whole(parent, children[index + 1].Value).Start, "")
            : text[..whole.Start] + text[whole.End..].TrimStart();
    }

    // A child with its key or its dash, and outside brackets with the comment that ends its line.
    private Range Whole(Node parent, Node child)
    {
        var at = extents[child];
        if (extents[parent].InBrackets)
            return (at.KeyStart < 0 ? at.Start : at.KeyStart)..at.End;
        var end = text.IndexOf('\n', at.End);
        return (at.KeyStart < 0 ? Math.Max(0, text.LastIndexOf('-', Math.Max(0, at.Start - 1))) : at.KeyStart)..(
            end < 0 ? text.Length : end
        );
    }

    private int Column(int offset) => offset - text.AsSpan(0, offset).LastIndexOf('\n') - 1;

    private string Splice(Range range, string replacement) => text[..range.Start] + replacement + text[range.End..];
}
