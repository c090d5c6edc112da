using System.ComponentModel;
using System.Text.RegularExpressions;
using Otsenka.Wording;

namespace Otsenka.Cases.Reference;

/// <summary>
/// A method's example as a case to start from: each key is explained, and the inputs it leaves out are listed.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Starter
{
    private const string InStep = "    ";
    private const int Width = 110;

    public static string For(MethodEntry method, Language language)
    {
        var example = method.ExampleIn(language).TrimEnd().Split('\n').SkipWhile(line => line.StartsWith('#')).ToList();
        var declared = example.FindLastIndex(line => line == $"{InStep}method: {method.Id}");
        var afterStep = example.FindIndex(declared + 1, line => !line.StartsWith(InStep, StringComparison.Ordinal));
        var end = afterStep >= 0 ? afterStep : example.Count;
        var unused = method.Inputs.Where(input => !input.TakesRest).ToList();

        List<string> lines =
        [
            .. Comment("", Text.Join(". ", [method.Title, method.When])),
            .. Comment("", TextBook.Common["starter-hint", method.Id]),
        ];
        foreach (var (index, line) in example.Index())
        {
            var parts = Key().Match(line).Groups;
            var indent = parts["indent"].Value;
            var key = parts["key"].Value;
            var isKeyOfStep = indent == InStep && index > declared && index < end;
            if (isKeyOfStep && unused.Find(input => input.Key == key) is { } given)
            {
                lines.AddRange(Comment(indent, Explain(given)));
                unused.Remove(given);
            }
            else if (indent == "" && TextBook.Common.Optional($"{key}.help") is { } help)
            {
                lines.AddRange(Comment(indent, help));
            }
            lines.Add(
                indent == "" && key == "title"
                    ? $"title: '{method.Title.In(language).Replace("'", "''", StringComparison.Ordinal)}'"
                    : line
            );
            if (index == end - 1 && declared >= 0)
                lines.AddRange(
                    unused.SelectMany(input => Comment(InStep, Explain(input)).Append($"{InStep}# {input.Key}:"))
                );
        }
        return string.Join('\n', lines) + "\n";

        IEnumerable<string> Comment(string indent, Text text) =>
            Paragraph.Wrap(text.In(language), Width - indent.Length).Select(part => $"{indent}# {part}");
    }

    private static Text Explain(Field input) =>
        TextBook.Common["starter-input", input.Label.Name, input.Takes(), input.IfAbsent(), input.Help];

    [GeneratedRegex("^(?<indent> *)(?<key>[a-z0-9-]+):")]
    private static partial Regex Key();
}
