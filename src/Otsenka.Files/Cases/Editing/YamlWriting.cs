using System.Text.RegularExpressions;
using Otsenka.Cases;

namespace Otsenka.Files.Cases.Editing;

/// <summary>
/// Writes nodes as a person would: steps key under key, tables a row to a line, and the rest in brackets.
/// </summary>
internal static partial class YamlWriting
{
    private const int LongestLine = 100;

    /// <summary>What follows the colon of a key that stands at <paramref name="column"/>.</summary>
    public static string AfterKey(Node node, int column) =>
        NeedsLines(node) ? $"\n{new string(' ', column + 2)}{Lines(node, column + 2)}" : $" {OnOneLine(node)}";

    public static string Lines(Node collection, int column) =>
        string.Join(
            $"\n{new string(' ', column)}",
            collection
                .Children()
                .Select(child =>
                    collection is Sequence
                        ? $"- {OnOneLine(child.Value)}"
                        : $"{Word(child.Key)}:{AfterKey(child.Value, column)}"
                )
        );

    public static string OnOneLine(Node node) =>
        node switch
        {
            Scalar scalar => Word(scalar.Text),
            Sequence sequence => $"[{string.Join(", ", sequence.Items.Select(OnOneLine))}]",
            Mapping { Entries.Count: 0 } => "{}",
            _ =>
                $"{{ {string.Join(", ", node.Children().Select(child => $"{Word(child.Key)}: {OnOneLine(child.Value)}"))} }}",
        };

    public static string Word(string text) =>
        Plain().IsMatch(text) && text != "null" ? text : $"\"{Special().Replace(text, Escape)}\"";

    private static bool NeedsLines(Node node) =>
        node switch
        {
            Sequence sequence => sequence.Items.Any(item => item is Mapping),
            Mapping mapping => mapping["method"] is not null
                || OnOneLine(node).Length > LongestLine
                || mapping.Entries.Any(entry => NeedsLines(entry.Value)),
            _ => false,
        };

    private static string Escape(Match special) =>
        special.Value[0] switch
        {
            '"' or '\\' => $"\\{special.Value}",
            '\n' => "\\n",
            var other => $"\\u{(int)other:X4}",
        };

    [GeneratedRegex(@"\A(?:[\p{L}\d=.(«№]|-\d)[\p{L}\d =.()«»№%/+_;×–—-]*(?<! )\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"[""\\\p{Cc}\u00A0\u2028\u2029\uFEFF\uFFFE\uFFFF]")]
    private static partial Regex Special();
}
