using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>
/// Defines the terms that a report uses. A term has the texts <c>term.NAME</c>, <c>means.NAME</c> and
/// <c>stems.NAME</c>; the last lists the beginnings of its words, with semicolons between spellings.
/// </summary>
internal static class Glossary
{
    // Further rows of a long table bring no new terms.
    private const int MostRows = 60;

    private static TextBook Texts => Document.Texts;

    public static Section Of(IReadOnlyList<Section> sections, Assignment terms)
    {
        var printed = Enum.GetValues<Language>()
            .ToDictionary(
                language => language,
                language => string.Join('\n', sections.SelectMany(TextsIn).Select(text => text.In(language)))
            );
        var usual = Texts
            .NamesUnder("term")
            .Where(name => printed.Keys.Any(language => IsUsed(name, language)))
            .Where(name => !terms.Terms.Keys.Any(own => IsSameName(own, Texts[$"term.{name}"])))
            .Select(name =>
                (
                    new Text(language => IsUsed(name, language) ? Texts[$"term.{name}"].In(language) : ""),
                    Texts[$"means.{name}"]
                )
            );
        var own = terms.Terms.Select(entry => (Text.Plain(entry.Key), Text.Plain(entry.Value)));
        return new(Texts["terms-title"], [new Facts([.. usual, .. own])]) { Name = "terms" };

        bool IsUsed(string name, Language language) => Occurs(Texts[$"stems.{name}"].In(language), printed[language]);
    }

    private static bool IsSameName(string own, Text name) =>
        Enum.GetValues<Language>()
            .Any(language => name.In(language).Equals(own.Trim(), StringComparison.OrdinalIgnoreCase));

    private static bool Occurs(string stems, string report) =>
        stems
            .Split(';', StringSplitOptions.TrimEntries)
            .Any(spelling => Regex.IsMatch(report, @"\b" + spelling.Replace(" ", @"\w*\s+"), RegexOptions.IgnoreCase));

    private static IEnumerable<Text> TextsIn(Section section) =>
        section.IsEmpty
            ? []
            : [section.Title, .. section.Exhibits.SelectMany(TextsIn), .. section.Parts.SelectMany(TextsIn)];

    private static IEnumerable<Text> TextsIn(Exhibit exhibit) =>
        exhibit switch
        {
            Note note => [note.Text],
            Line line => [Citing.NameOf(line.Figure)],
            GivenFigures given => given.Figures.Select(Citing.NameOf),
            Headline headline => [headline.Lead],
            Facts facts => facts.Items.SelectMany(item => new[] { item.Name, item.Value }),
            Bullets list => list.Items,
            Grid grid =>
            [
                grid.Title,
                .. grid.Columns,
                .. grid.Rows.Take(MostRows).SelectMany(row => row.Cells.Take(1)).Select(cell => cell.Text),
            ],
            _ => [],
        };
}
