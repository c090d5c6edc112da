using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>The pages of docs/methods, written from the catalogue and from a run of each method's example.</summary>
internal static partial class ReferencePages
{
    public static Dictionary<string, string> All() =>
        Catalogue.All.Select(method => ($"{method.Id}.md", Page(method))).Append(("README.md", Index())).ToDictionary();

    private static string Index() =>
        Join([
            "# Methods",
            "These pages are generated from the methods' declarations. `otsenka methods ID --lang ru` gives the same in Russian, and "
                + "[limits](../limits.md) lists what the literature has and the program leaves out.",
            .. Catalogue
                .All.GroupBy(method => method.Topic)
                .Select(topic =>
                    Section(
                        $"{TextBook.Common.Term(topic.Key)}",
                        Table(
                            ["method", "when to use it"],
                            topic.Select(method => new[] { $"[{method.Id}]({method.Id}.md)", $"{method.When}" })
                        )
                    )
                ),
        ]);

    private static string Page(MethodEntry method)
    {
        var step = CaseFile.Parse(method.Example).Run().Steps.Last(step => step.Entry == method);
        return Join([
            $"# {method.Title}",
            $"`{method.Id}` · {method.Title.In(Language.Russian)}",
            $"{method.When}",
            $"{method.About}",
            Section(
                "Inputs",
                Table(
                    ["key", "meaning", "takes", "if absent"],
                    method
                        .Inputs.Flatten()
                        .Select(input =>
                            new[]
                            {
                                $"`{input.Path}`",
                                $"{input.Field.Label.Name}. {input.Field.Help}".TrimEnd(),
                                $"{input.Field.Takes()}",
                                $"{input.Field.IfAbsent()}",
                            }
                        )
                )
            ),
            Section("Example", $"```yaml\n{method.Example.TrimEnd()}\n```"),
            Table(
                ["figure", "output", "formula", "value"],
                step.Sheet.Exhibits.OfType<Line>()
                    .Select(line => line.Figure)
                    .Select(figure =>
                        new[]
                        {
                            $"{figure.Label!.Name} {figure.Label.Index}".TrimEnd(),
                            figure.Label.Index is null ? $"`{figure.Label.Key}`" : "",
                            figure.Operation != Operation.Leaf && Formula.Of(figure).Symbols is { } symbols
                                ? $"`{Formula.SymbolOf(figure) ?? "…"} = {symbols}`"
                                : "",
                            $"{figure}",
                        }
                    )
            ),
            Section("Refusals and warnings", Table(["code", "message"], Guards(method))),
            Section($"{TextBook.Common["method-errata"]}", $"{method.Errata}"),
            Section($"{TextBook.Common["method-inferred"]}", $"{method.Inferred}"),
            Section(
                "Source",
                string.Join(
                    "\n\n",
                    method
                        .Works.Select(work => $"{TextBook.Common.Term(work)}.")
                        .Concat(method.Section is { } section ? [$"Section: {section}."] : [])
                )
            ),
        ]);
    }

    private static IEnumerable<string[]> Guards(MethodEntry method)
    {
        var source = Repository
            .Files("src/Otsenka/Methods", "*.cs")
            .Single(path => Names.Kebab(Path.GetFileNameWithoutExtension(path)) == method.Id);
        var own = TextEntry
            .Parse(File.ReadAllText(Path.ChangeExtension(source, ".texts")))
            .ToDictionary(entry => entry.Key);
        return CatalogueTests
            .GuardsIn(source)
            .Distinct()
            .Where(own.ContainsKey)
            .Select(code =>
                new[]
                {
                    $"`{code}`",
                    Blank()
                        .Replace(Mention().Replace(own[code].WithCure(Language.English), "`$1`"), blank =>
                            blank.Groups[1].Success ? blank.Groups[1].Value : "…"
                        ),
                }
            );
    }

    private static string Join(string[] blocks) => string.Join("\n\n", blocks.Where(block => block != "")) + "\n";

    private static string Section(string heading, string body) => body == "" ? "" : $"## {heading}\n\n{body}";

    private static string Table(string[] head, IEnumerable<string[]> rows) =>
        rows.Any()
            ? string.Join(
                '\n',
                new[] { head, Array.ConvertAll(head, _ => "---") }
                    .Concat(rows)
                    .Select(cells => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|")))} |")
            )
            : "";

    [GeneratedRegex(@"\{\d+(?:\|[^}]*?([^|}]*))?\}")]
    private static partial Regex Blank();

    [GeneratedRegex(@"\{[@#](?:[a-z-]+[./])*([a-z-]+)\}")]
    private static partial Regex Mention();
}
