using Otsenka.Figures;

namespace Otsenka.Reports.Templates;

/// <summary>The parts of a report by the names that a template calls them.</summary>
internal static class NamedSections
{
    public const string ContentsName = "contents";

    /// <summary>The sections of that name, without the contents, which a template places by themselves.</summary>
    public static List<Section> Named(this IEnumerable<Section> sections, string name) =>
        [
            .. sections
                .SelectMany(section => section.Name == name ? [WithoutContents(section)] : section.Parts.Named(name))
                .Where(section => !section.IsEmpty),
        ];

    public static IEnumerable<Exhibit> AllExhibits(this IEnumerable<Section> sections) =>
        sections.SelectMany(section => section.Exhibits.Concat(section.Parts.AllExhibits()));

    private static Section WithoutContents(Section section) =>
        section with
        {
            Exhibits = [.. section.Exhibits.Where(exhibit => exhibit is not Contents)],
        };
}
