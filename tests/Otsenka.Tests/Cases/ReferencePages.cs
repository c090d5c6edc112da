using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>The methods' pages in one language, written from the catalogue and from a run of each example.</summary>
internal sealed partial class ReferencePages(Language language)
{
    public string Folder => Either("docs/methods", "docs/ru/methods");

    /// <summary>Each page's text by its path in the repository.</summary>
    public Dictionary<string, string> All() =>
        Catalogue
            .All.Select(method => ($"{Folder}/{method.Id}.md", Page(method)))
            .Append(($"{Folder}/README.md", Index()))
            .ToDictionary();

    private string Index() =>
        Join([
            Either("# Methods", "# Методы"),
            Either(
                "These pages are generated from the methods' declarations, [in Russian too](../ru/methods/README.md). "
                    + "[Limits](../limits.md) lists what the literature has and the program leaves out.",
                "Методы сгруппированы по вопросам, на которые они отвечают. С чего начать работу, рассказано в "
                    + "[руководстве](../README.md). [In English](../../methods/README.md)."
            ),
            .. Catalogue
                .All.GroupBy(method => method.Topic)
                .Select(topic =>
                    Section(
                        Say(TextBook.Common.Term(topic.Key)),
                        Table(
                            Either("method|when to use it", "метод|когда применять"),
                            topic.Select(method => new[] { LinkTo(method), Linked(method.When) })
                        )
                    )
                ),
        ]);

    private string Page(MethodEntry method)
    {
        var example = method.ExampleIn(language);
        var step = CaseFile.Parse(example).Run().Steps.Last(step => step.Entry == method);
        var otherLanguage = Either(
            $"[{method.Title.In(Language.Russian)}](../ru/methods/{method.Id}.md)",
            $"[In English](../../methods/{method.Id}.md)"
        );
        return Join([
            $"# {Say(method.Title)}",
            $"`{method.Id}` · {otherLanguage}",
            Linked(method.When),
            Linked(method.About),
            Section(
                Common("method-inputs"),
                Table(
                    Either("key|meaning|takes|if absent", "поле|ключ в файле|значение|если не заполнено"),
                    method.Inputs.Flatten().Select(input => InputRow(input.Path, input.Field))
                )
            ),
            Section(Either("Example", "Пример"), $"```yaml\n{example.TrimEnd()}\n```"),
            Table(
                Either("figure|output|formula|value", "величина|ключ|формула|значение"),
                step.Sheet.Exhibits.OfType<Line>().Select(line => FigureRow(line.Figure))
            ),
            Section(
                Either("Refusals and warnings", "Отказы и предупреждения"),
                Table(Either("code|message", "код|сообщение"), Guards(method))
            ),
            Section(Common("method-errata"), Say(method.Errata)),
            Section(Common("method-inferred"), Say(method.Inferred)),
            Section(Common("method-source"), Sources(method)),
        ]);
    }

    // The Russian pages serve the workbench, whose user knows a field by its label.
    private string[] InputRow(string path, Field field)
    {
        var help = Linked(field.Help);
        var label = Say(field.Label.Name);
        return language == Language.English
            ? [$"`{path}`", $"{label}. {help}".TrimEnd(), Say(field.Takes()), Say(field.IfAbsent())]
            : [$"**{label}**. {help}".TrimEnd(), $"`{path}`", LabelledChoices(field), Say(field.IfAbsent())];
    }

    private string LabelledChoices(Field field) =>
        field.Shape.Choices.Count == 0
            ? Say(field.Takes())
            : string.Join("; ", field.Shape.Choices.Select(choice => $"{Say(choice.Title)} (`{choice.Key}`)"));

    private string[] FigureRow(Figure figure)
    {
        var label = figure.Label!;
        var symbols = figure.Operation == Operation.Leaf ? null : Formula.Of(figure).Symbols;
        return
        [
            $"{Say(label.Name)} {Say(label.Index)}".TrimEnd(),
            label.Index is null ? $"`{label.Key}`" : "",
            symbols is null ? "" : $"`{Formula.SymbolOf(figure) ?? "…"} = {Say(symbols)}`",
            Say(figure),
        ];
    }

    private string Sources(MethodEntry method)
    {
        var works = method.Works.Select(work => $"{Say(TextBook.Common.Term(work))}.").ToList();
        if (method.Section is { } section)
            works.Add($"{Either("Section", "Место в источнике")}: {Say(section)}.");
        return string.Join("\n\n", works);
    }

    private IEnumerable<string[]> Guards(MethodEntry method)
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
            .Select(code => new[] { $"`{code}`", Message(method, own[code].WithCure(language)) });
    }

    /// <summary>A guard's text with its inputs named and an ellipsis for each argument.</summary>
    private string Message(MethodEntry method, string template)
    {
        var named = Mention().Replace(template, mention => InputName(method, mention.Groups[1].Value));
        return Blank().Replace(named, blank => blank.Groups[1].Success ? blank.Groups[1].Value : "…");
    }

    private string InputName(MethodEntry method, string key)
    {
        var field = method.Inputs.Flatten().Select(input => input.Field).FirstOrDefault(field => field.Key == key);
        return field is null ? $"`{key}`" : Either($"`{key}`", $"«{Say(field.Label.Name)}»");
    }

    /// <summary>A text in which each method that it names by its id is a link.</summary>
    private string Linked(Text? text) =>
        HyphenatedWord()
            .Replace(Say(text), word =>
                Catalogue.Find(word.Groups["id"].Value) is { } method
                    ? Either(LinkTo(method), $"«{LinkTo(method)}»")
                    : word.Value
            );

    private string LinkTo(MethodEntry method) => $"[{Either(method.Id, Say(method.Title))}]({method.Id}.md)";

    private string Either(string english, string russian) => language == Language.Russian ? russian : english;

    private string Say(object? value) => value is null ? "" : Text.Of(value).In(language);

    private string Common(string key) => Say(TextBook.Common[key]);

    private static string Join(string[] blocks) => string.Join("\n\n", blocks.Where(block => block != "")) + "\n";

    private static string Section(string heading, string body) => body == "" ? "" : $"## {heading}\n\n{body}";

    private static string Table(string head, IEnumerable<string[]> rows) =>
        rows.Any()
            ? string.Join(
                '\n',
                new[] { head.Split('|'), Array.ConvertAll(head.Split('|'), _ => "---") }
                    .Concat(rows)
                    .Select(cells => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|")))} |")
            )
            : "";

    [GeneratedRegex(@"\{\d+(?:\|[^}]*?([^|}]*))?\}")]
    private static partial Regex Blank();

    [GeneratedRegex("«(?<id>[a-z]+(-[a-z]+)+)»|(?<id>[a-z]+(-[a-z]+)+)")]
    private static partial Regex HyphenatedWord();

    [GeneratedRegex(@"\{[@#](?:[a-z-]+[./])*([a-z-]+)\}")]
    private static partial Regex Mention();
}
