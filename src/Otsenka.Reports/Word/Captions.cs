using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Word;

/// <summary>
/// Numbers captions by Word's fields. A sequence is named by its label, as Word names it, so a firm's captions and ours
/// count together.
/// </summary>
internal sealed partial class Captions(Ids ids)
{
    private readonly Dictionary<string, string> bookmarks = [];

    /// <summary>Sets what the fields of captions, and references to them, show until Word updates them.</summary>
    public static void Renumber(XElement body)
    {
        var fields = FieldsIn(body);
        Dictionary<string, int> counts = new(StringComparer.OrdinalIgnoreCase);
        HashSet<XElement> numbers = [];
        foreach (var field in fields)
        {
            if (field.Code is not ["SEQ", var label, .. var switches] || switches.Contains(@"\c"))
                continue;
            counts[label] = counts.GetValueOrDefault(label) + 1;
            if (Array.TrueForAll(switches, word => word is @"\*" or "ARABIC" or "MERGEFORMAT"))
                field.Show(counts[label].ToString(CultureInfo.InvariantCulture));
            else if (int.TryParse(string.Concat(field.Result.Select(text => text.Value)), out var restarted))
                counts[label] = restarted;
            numbers.UnionWith(field.Result);
        }
        var starts = body.Descendants(W + "bookmarkStart").ToLookup(start => start.Get("name"));
        foreach (var field in fields)
        {
            if (field.Code is not (["REF", _] or ["REF", _, @"\h"]))
                continue;
            var marked = starts[field.Code[1]].SelectMany(TextsAfter).ToList();
            if (marked.Exists(numbers.Contains))
                field.Show(string.Concat(marked.Select(text => text.Value)));
        }
    }

    /// <summary>The runs of a caption. One whose number was drawn before continues a table, and refers to it.</summary>
    public Markup Draw(string caption)
    {
        if (Numbered().Match(caption) is not { Success: true } match)
            return WordBlocks.Run(caption, "");
        var label = match.Groups["label"].Value;
        var number = match.Groups["number"].Value;
        var before = WordBlocks.Run(caption[..match.Groups["number"].Index], "");
        var after = WordBlocks.Run(caption[match.Length..], "");
        if (bookmarks.TryGetValue(match.Value, out var first))
            return Of($"{before}{Field($"REF {first} \\h", number)}{after}");
        var name = ids.Next("_Ref9000");
        var id = ids.Next();
        bookmarks[match.Value] = name;
        return Of(
            $"""
            {before}<w:bookmarkStart w:id="{id}" w:name="{name}"/>{Field($"SEQ {label} \\* ARABIC", number)}
            <w:bookmarkEnd w:id="{id}"/>{after}
            """
        );
    }

    private static IEnumerable<XElement> TextsAfter(XElement start) =>
        start
            .ElementsAfterSelf()
            .TakeWhile(next => next.Name != W + "bookmarkEnd" || next.Get("id") != start.Get("id"))
            .Descendants(W + "t");

    private static List<WordField> FieldsIn(XElement body)
    {
        List<WordField> fields = [];
        Stack<WordField> open = [];
        foreach (var element in body.Descendants().Where(each => each.Name.Namespace == W))
        {
            switch (element.Name.LocalName)
            {
                case "fldSimple" when IsShown(element):
                    fields.Add(new() { Instruction = element.Get("instr") ?? "" });
                    fields[^1].Result.AddRange(element.Descendants(W + "t"));
                    break;
                case "fldChar" when element.Get("fldCharType") == "begin":
                    open.Push(new());
                    if (IsShown(element))
                        fields.Add(open.Peek());
                    break;
                case "fldChar" when element.Get("fldCharType") == "end":
                    open.TryPop(out _);
                    break;
                case "instrText" when open.Count > 0:
                    open.Peek().Instruction += element.Value;
                    break;
                case "t" when open.Count > 0:
                    open.Peek().Result.Add(element);
                    break;
            }
        }
        return fields;
    }

    [GeneratedRegex(@"^(?<label>\p{L}+)\s(?<number>\d+)")]
    private static partial Regex Numbered();

    private sealed class WordField
    {
        public string Instruction { get; set; } = "";

        public List<XElement> Result { get; } = [];

        public string[] Code => Instruction.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        public void Show(string words)
        {
            foreach (var (index, text) in Result.Index())
            {
                text.Value = index == 0 ? words : "";
                text.SetAttributeValue(XNamespace.Xml + "space", "preserve");
            }
        }
    }
}
