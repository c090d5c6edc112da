using System.Text;
using Otsenka.Cases;
using Otsenka.Wording;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Otsenka.Files.Cases;

/// <summary>
/// Where a node stands in the text. <paramref name="KeyStart"/> and <paramref name="KeyEnd"/> are those of its key, if
/// it has one.
/// </summary>
internal readonly record struct Extent(
    int Start,
    int End,
    bool InBrackets,
    bool IsAlias,
    int KeyStart = -1,
    int KeyEnd = -1
)
{
    public bool HasKey => KeyStart >= 0;
}

/// <summary>Turns YAML into nodes that know their line and path, within fixed limits.</summary>
internal sealed class YamlNodes
{
    private const int MostDepth = 32;
    private const int MostNodes = 1_000_000;
    private const int MostAliasedNodes = 100_000;
    private const int MostAliasedLetters = 5_000_000;

    // Each node keeps its whole path, so long keys count once for every value under them.
    private const int MostPathLetters = 64 * MostNodes;
    private readonly Dictionary<string, Anchor> anchors = [];
    private readonly Dictionary<Node, Extent> extents;
    private readonly Parser parser;
    private readonly string yaml;
    private readonly string? file;

    // So far, with aliases unfolded.
    private int nodes;
    private int letters;

    // The part of them that aliases gave.
    private int aliasedNodes;
    private int aliasedLetters;
    private int pathLetters;
    private int deepest;

    // The offset of the bracket that closed the last collection.
    private int closed;

    private YamlNodes(string yaml, string? file, Dictionary<Node, Extent> extents)
    {
        this.yaml = yaml;
        this.file = file;
        this.extents = extents;
        parser = new(new StringReader(WithPlainSpaces(yaml)));
    }

    // Text pasted from Word or a web page has no-break spaces in its indents and after its colons. Every offset stays
    // as it was.
    private static string WithPlainSpaces(string yaml)
    {
        var letters = yaml.ToCharArray();
        var isSyntax = true;
        for (var i = 0; i < letters.Length; i++)
        {
            letters[i] = isSyntax && letters[i] == '\u00A0' ? ' ' : letters[i];
            isSyntax = letters[i] is '\n' or '\r' or ':' || (isSyntax && letters[i] is ' ' or '-');
        }
        return new(letters);
    }

    public static Mapping Read(string yaml, string? file) => Read(yaml, file, out _);

    public static Mapping Read(string yaml, string? file, out Dictionary<Node, Extent> extents)
    {
        extents = new(ReferenceEqualityComparer.Instance);
        var reader = new YamlNodes(yaml.TrimStart('\uFEFF'), file, extents);
        try
        {
            return reader.Document() as Mapping ?? throw Refuse("not-a-case", new(file));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = (int)((error as YamlException)?.Start ?? reader.parser.Current?.End ?? Mark.Empty).Line;
            throw SyntaxError(yaml, file, line);
        }
    }

    private static RefusalException SyntaxError(string yaml, string? file, int blamedLine)
    {
        const int LongestQuote = 80;
        var lines = yaml.Split('\n');

        // The parser blames a tab on some line before it.
        var from = Math.Clamp(blamedLine - 1, 0, lines.Length);
        var tabbed = Array.FindIndex(lines, from, typed => typed.TrimStart(' ') is ['\t', ..]);
        var line = tabbed >= 0 ? tabbed + 1 : blamedLine;

        var text = lines.ElementAtOrDefault(line - 1) ?? "";
        var quoted = text.Trim()[..Math.Min(LongestQuote, text.Trim().Length)];
        return Refuse(text.Contains('\t') ? "yaml-tab" : "yaml-syntax", new(file, line), quoted);
    }

    private Node? Document()
    {
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
            return null;
        var root = Next(null, null, 0);
        parser.Consume<Events.DocumentEnd>();
        return parser.Accept<Events.DocumentStart>(out var second)
            ? throw Refuse("yaml-two-documents", new(file, (int)second.Start.Line))
            : root;
    }

    private Node Next(string? path, int? keyLine, int depth)
    {
        var start = parser.Consume<Events.ParsingEvent>();
        var place = new Place(file, keyLine ?? (int)start.Start.Line, path);
        var nodesBefore = nodes;
        var lettersBefore = letters;
        var deepestBefore = deepest;
        deepest = 0;
        Reach(depth, place);
        Count(place, (start as Events.Scalar)?.Value.Length ?? 0);
        Node node = start switch
        {
            Events.AnchorAlias alias => Alias(alias.Value.Value, place, depth) with { Place = place },
            Events.Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" } => new Scalar("", place),
            Events.Scalar scalar => new Scalar(scalar.Value, place),
            Events.SequenceStart list => List(place, depth, list.Style == Events.SequenceStyle.Flow),
            Events.MappingStart map => Map(place, depth, map.Style == Events.MappingStyle.Flow),
            _ => throw new YamlException(start.Start, start.End, "A value is missing."),
        };
        extents[node] = ExtentOf(node, start);
        if (start is Events.NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor.Value] = new(node, nodes - nodesBefore, letters - lettersBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private void Reach(int depth, Place place)
    {
        if (depth > MostDepth)
            throw Refuse("yaml-too-deep", place with { Key = null }, MostDepth);
        deepest = Math.Max(deepest, depth);
    }

    private void Count(Place place, int length)
    {
        nodes++;
        letters += length;
        pathLetters += place.Key?.Length ?? 0;
        if (nodes > MostNodes || pathLetters > MostPathLetters)
            throw Refuse("yaml-too-many-values", place with { Key = null }, MostNodes);
    }

    // A collection in brackets ends with its bracket, and any other with its last value.
    private Extent ExtentOf(Node node, Events.ParsingEvent start)
    {
        var inBrackets =
            start
            is Events.SequenceStart { Style: Events.SequenceStyle.Flow }
                or Events.MappingStart { Style: Events.MappingStyle.Flow };
        var end = start switch
        {
            _ when inBrackets => closed + 1,
            Events.SequenceStart => extents[((Sequence)node).Items[^1]].End,
            Events.MappingStart => extents[((Mapping)node).Entries[^1].Value].End,
            _ => Math.Max(
                (int)start.Start.Index,
                yaml.AsSpan(0, Math.Min(yaml.Length, (int)start.End.Index)).TrimEnd().Length
            ),
        };
        return new((int)start.Start.Index, end, inBrackets, start is Events.AnchorAlias);
    }

    private bool Closes<T>()
        where T : Events.ParsingEvent
    {
        closed = (int)parser.Current!.Start.Index;
        return parser.TryConsume<T>(out _);
    }

    private Scalar Joined(Scalar first, string rest, int end)
    {
        var joined = first with { Text = first.Text + rest };
        extents[joined] = extents[first] with { End = end };
        return joined;
    }

    private Sequence List(Place place, int depth, bool inBrackets)
    {
        List<Node> items = [];
        List<bool> tight = [];
        while (!Closes<Events.SequenceEnd>())
        {
            tight.Add(inBrackets && FollowsCommaBetweenDigits((int)parser.Current!.Start.Index));
            items.Add(Next($"{place.Key}.{items.Count + 1}", null, depth + 1));
        }

        // In [0,71, 0,5] a comma between digits is a decimal mark, because the items are parted by a comma and a space.
        var hasDecimalCommas = tight.Contains(true) && tight.Skip(1).Contains(false);
        return new(hasDecimalCommas ? JoinFractions(items, tight, place) : items, place);
    }

    private bool FollowsCommaBetweenDigits(int at) =>
        at >= 2
        && at < yaml.Length
        && yaml[at - 1] == ','
        && char.IsAsciiDigit(yaml[at - 2])
        && char.IsAsciiDigit(yaml[at]);

    /// <summary>Joins each item that is marked <paramref name="tight"/> to the one before it.</summary>
    private List<Node> JoinFractions(List<Node> items, List<bool> tight, Place place)
    {
        List<Node> joined = [];
        for (var next = 0; next < items.Count; )
        {
            var item = items[next++];
            var rest = new StringBuilder();
            while (item is Scalar && next < items.Count && tight[next] && items[next] is Scalar fraction)
            {
                rest.Append(',').Append(fraction.Text);
                next++;
            }
            if (rest.Length > 0)
                item = Joined((Scalar)item, rest.ToString(), extents[items[next - 1]].End);
            joined.Add(item with { Place = item.Place with { Key = $"{place.Key}.{joined.Count + 1}" } });
            extents[joined[^1]] = extents[item];
        }
        return joined;
    }

    private Mapping Map(Place place, int depth, bool inBrackets)
    {
        OrderedDictionary<string, Node> entries = [];

        // Between braces YAML ends a value at any comma, so 0,71 or a sentence arrives in pieces.
        var rest = new StringBuilder();
        var restEnd = 0;
        while (!Closes<Events.MappingEnd>())
        {
            var key = parser.Consume<Events.Scalar>();
            letters += key.Value.Length;
            if (inBrackets && HasNoValue(key) && entries.Count > 0 && entries.GetAt(entries.Count - 1).Value is Scalar)
            {
                parser.MoveNext();
                rest.Append(yaml[(int)key.Start.Index - 1] == ',' ? "," : ", ").Append(key.Value);
                restEnd = (int)key.End.Index;
                continue;
            }
            JoinRest();
            var path = place.Key is null ? key.Value : $"{place.Key}.{key.Value}";
            var value = Next(path, (int)key.Start.Line, depth + 1);
            extents[value] = extents[value] with { KeyStart = (int)key.Start.Index, KeyEnd = (int)key.End.Index };
            if (!entries.TryAdd(key.Value, value))
                throw Refuse("repeated-key", value.Place, key.Value, entries[key.Value].Place.Line);
        }
        JoinRest();
        return new([.. entries], place);

        void JoinRest()
        {
            if (rest.Length == 0)
                return;
            var last = entries.Count - 1;
            entries.SetAt(last, Joined((Scalar)entries.GetAt(last).Value, rest.ToString(), restEnd));
            rest.Clear();
        }
    }

    private bool HasNoValue(Events.Scalar key) =>
        parser.Current is Events.Scalar { Value: "" } && !yaml.AsSpan((int)key.End.Index).TrimStart().StartsWith(':');

    private Node Alias(string name, Place place, int depth)
    {
        if (!anchors.TryGetValue(name, out var anchor))
            throw Refuse("yaml-unknown-alias", place, name);
        Reach(depth + anchor.Height, place);
        nodes += anchor.Nodes;
        letters += anchor.Letters;
        aliasedNodes += anchor.Nodes;
        aliasedLetters += anchor.Letters;
        if (aliasedNodes > MostAliasedNodes || aliasedLetters > MostAliasedLetters)
            throw Refuse("yaml-too-many-aliases", place, MostAliasedNodes, MostAliasedLetters);
        return anchor.Node;
    }

    private static RefusalException Refuse(string code, Place place, params object?[] arguments) =>
        new(UserFile.Texts, code, place, arguments);

    /// <summary>A node that aliases may repeat, and what it unfolds to.</summary>
    private sealed record Anchor(Node Node, int Nodes, int Letters, int Height);
}
