using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Templates;

/// <summary>What the appraiser must know of a template: what it asks for in vain, and what it leaves out.</summary>
internal sealed class TemplateWarnings(Document document, FirmTemplate template)
{
    public static List<Notice> Of(Document document, FirmTemplate template)
    {
        using var file = TemplateFile.Open(template);
        var warnings = new TemplateWarnings(document, template);
        Placeholder[] all = [.. file.InBody, .. file.InMargins];
        return
        [
            .. all.Select(warnings.Unfilled).OfType<Notice>().DistinctBy(warning => $"{warning.Message}"),
            .. file.Unpaired.Select(typed => warnings.Warning("placeholder-unpaired", typed)),
            .. file.GivesText ? warnings.Omissions(all) : [],
        ];
    }

    private static string Braced(string name) => "{{" + name + "}}";

    private static IEnumerable<string> AsPlaceholders(IEnumerable<string> sections) =>
        sections.Select(name => Braced($"section.{name}"));

    private bool HasSection(string name) => document.Sections.Named(name).Count > 0;

    private Notice? Unfilled(Placeholder placeholder)
    {
        var name = placeholder.Name;
        if (placeholder.Section is { } section && PlaceholderValues.Sections.Contains(section))
            return placeholder.HasRoom ? null : Warning("placeholder-misplaced", Braced(name));
        if (template.Values[name] is { } value)
        {
            var mention = new Mention(Braced(name)) { Kind = MentionKind.Placeholder };
            return value.Lines.Count > 0 || value.MayBeEmpty ? null : Warning("placeholder-empty", mention);
        }
        var nearest = Names.Suggest(name, template.Values.Names.Where(other => IsAlike(other, name)));
        return PlaceholderValues.IsOpen(name)
            ? Warning("placeholder-not-in-case", Braced(name), nearest)
            : Warning("placeholder-unknown", Braced(name), nearest);

        static bool IsAlike(string other, string name) =>
            !PlaceholderValues.IsOpen(name) || other.Split('.')[0] == name.Split('.')[0];
    }

    private IEnumerable<Notice> Omissions(Placeholder[] all)
    {
        var placed = all.Where(each => each.HasRoom).Select(each => each.Section).OfType<string>().ToList();
        var shown = placed.SelectMany(name => document.Sections.Named(name)).AllExhibits().ToList();
        if (!placed.Contains("calculation"))
            yield return Warning("template-lacks-calculation");

        var stated = all.SelectMany(placeholder => template.Values[placeholder.Name]?.Answers ?? [])
            .Concat(shown.OfType<Headline>().Select(headline => headline.Figure))
            .Select(figure => figure.Value)
            .ToList();
        if (document.Sections.AllExhibits().OfType<Headline>().Any(headline => !stated.Contains(headline.Figure.Value)))
            yield return Warning("template-lacks-conclusion");

        var told = shown.OfType<Caution>().Select(WordsOf).ToHashSet();
        var holders = PlaceholderValues
            .Sections.Where(name =>
                document.Sections.Named(name).AllExhibits().OfType<Caution>().Any(each => !told.Contains(WordsOf(each)))
            )
            .ToList();
        if (holders.Count > 0)
            yield return Warning("template-lacks-warnings", AsPlaceholders(holders));

        var leftOut = PlaceholderValues.Sections.Except(placed).Except(["calculation"]).Where(HasSection).ToList();
        if (leftOut.Count > 0)
            yield return Warning("template-lacks-sections", AsPlaceholders(leftOut));

        var empty = PlaceholderValues
            .Sections.Intersect(placed)
            .Where(name => name != NamedSections.ContentsName && !HasSection(name))
            .ToList();
        if (empty.Count > 0)
            yield return Warning("sections-empty", AsPlaceholders(empty));
    }

    private static string WordsOf(Caution caution) => $"{Citing.Of(caution.Warning)}";

    private Notice Warning(string code, params object?[] arguments) =>
        new(code, Document.Texts[code, arguments], new(template.Name));
}
