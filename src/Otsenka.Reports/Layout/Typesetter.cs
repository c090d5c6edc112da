using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Layout;

/// <summary>Words a document in one language, and numbers its headings, tables and figures.</summary>
internal sealed class Typesetter(Language language, bool numbers = true)
{
    private const int FewestListed = 5;
    private readonly List<Heading> headings = [];
    private readonly List<int> chapterNumber = [],
        appendixNumber = [];
    private int tables,
        charts,
        photographs;

    private static TextBook Texts => Document.Texts;

    public List<Block> Set(Document document)
    {
        List<Block> blocks = [.. Set(document.Sections)];
        blocks.RemoveAll(block => block is Outline && headings.Count < FewestListed);
        return blocks;
    }

    /// <summary>The next chapters of a document.</summary>
    public IEnumerable<Block> Set(IEnumerable<Section> sections) => sections.SelectMany(section => Set(section, null));

    public IEnumerable<Block> Set(Exhibit exhibit) =>
        exhibit switch
        {
            Note note => Passages(Voice.Body, note.Text),
            Topical topical =>
            [
                new TextBlock(Voice.Body, new(Print(topical.Opening) + " ", IsStrong: true), Print(topical.Text)),
            ],
            Aside aside => Passages(Voice.Aside, aside.Text),
            Line line =>
            [
                new TextBlock(Voice.Lead, Print(Equation.NameOf(line.Figure)) + ":"),
                Equation.Of(line.Figure, language),
            ],
            Legend legend =>
            [
                new TextBlock(
                    Voice.Legend,
                    [.. legend.Labels.SelectMany((label, i) => Explain(label, i, legend.Labels.Count))]
                ),
            ],
            Grid { Rows.Count: 0 } or GivenFigures { Figures.Count: 0 } => [],
            Grid grid => TableLayout.Fit(
                Tabulate(EvenDecimals.Of(grid)),
                Numeric(grid),
                Print(Texts["table-continued"])
            ),
            GivenFigures given => TableLayout.Fit(Tabulate(given), [false, false, true, false], ""),
            Facts { Items.Count: 0 } or Bullets { Items.Count: 0 } => [],
            Facts facts => [Particulars(facts)],
            Chart chart => Plot.Of(chart, language) is { } plot
                ? [plot with { Caption = Caption("figure-caption", ref charts, plot.Title) }]
                : [],
            Bullets bullets => [new ListBlock([.. bullets.Items.Select(Print)], bullets.IsNumbered)],
            Caution caution =>
            [
                new TextBlock(
                    Voice.Warning,
                    new(Print(Texts["warning-lead"]) + " ", IsStrong: true),
                    Print(Citing.Of(caution.Warning))
                ),
            ],
            Headline headline =>
            [
                new TextBlock(Voice.Finding, Print(headline.Lead)),
                new TextBlock(Voice.Amount, Print(headline.Figure.ToText())),
                .. Passages(Voice.Words, headline.Words ?? Text.Empty),
            ],
            Picture { IsCopy: true } copy => [new Photograph(Print(copy.Caption), copy.Image, MayFillPage: true)],
            Picture picture =>
            [
                new Photograph(Caption("photograph-caption", ref photographs, picture.Caption), picture.Image),
            ],
            Signature signature =>
            [
                new TextBlock(
                    Voice.Signature,
                    Print(Texts["signature-line", signature.Role, signature.Name ?? new('_', 30)])
                ),
            ],
            Contents => [new Outline(Print(Texts["contents"]), headings)],
            _ => throw new ArgumentException($"A report cannot show {exhibit.GetType().Name}.", nameof(exhibit)),
        };

    public Tabulation Particulars(Facts facts) =>
        new(null, [], [.. facts.In(language).Select(item => new TableRow([Print(item.Name), Print(item.Value)]))])
        {
            Columns = [new(0.34, false), new(0.66, false)],
        };

    private IEnumerable<Block> Set(Section section, Heading? above)
    {
        if (section.IsEmpty)
            return [];
        var heading = HeadingOf(section, section.IsAppendix ? null : above);
        headings.Add(heading);
        return [heading, .. Joined(section.Exhibits), .. section.Parts.SelectMany(part => Set(part, heading))];
    }

    // A page may end before a question, and not between it and its answer.
    private List<Block> Joined(IReadOnlyList<Exhibit> exhibits)
    {
        List<Block> blocks = [];
        foreach (var (index, exhibit) in exhibits.Index())
        {
            var before = exhibits.ElementAtOrDefault(index - 1);
            var followsWords =
                exhibit is Headline && before is Note && exhibits.ElementAtOrDefault(index - 2) is Topical;
            if ((exhibit is Topical || before is Topical || followsWords) && blocks is [.., TextBlock last])
                blocks[^1] = last with { KeepsWithNext = exhibit is not Topical };
            blocks.AddRange(Set(exhibit));
        }
        return blocks;
    }

    private Heading HeadingOf(Section section, Heading? above)
    {
        var heading = new Heading((above?.Level ?? 0) + 1, Print(section.Title), $"section{headings.Count + 1}")
        {
            Depth = above is null ? 0 : above.Depth + (above.Number == "" ? 0 : 1),
            IsInAppendix = section.IsAppendix || above is { IsInAppendix: true },
        };
        if (!section.IsNumbered && !section.IsAppendix)
            return heading;

        var number = heading.IsInAppendix ? appendixNumber : chapterNumber;
        var next = number.ElementAtOrDefault(heading.Depth) + 1;
        number.RemoveRange(heading.Depth, number.Count - heading.Depth);
        number.Add(next);
        var appendix = Print(Texts["appendix-word"]);
        var lead =
            section.IsAppendix ? appendix + " "
            : heading.IsInAppendix ? appendix[..1]
            : "";
        return heading with { Number = $"{lead}{string.Join('.', number)}." };
    }

    private static bool[] Numeric(Grid grid) =>
        [
            .. grid.Columns.Select(
                (_, column) => grid.Rows.Any(row => row.Cells.ElementAtOrDefault(column)?.Number is not null)
            ),
        ];

    private Tabulation Tabulate(Grid grid) =>
        new(
            Caption("table-caption", ref tables, grid.Title),
            [.. grid.Columns.Select(Print)],
            [
                .. grid.Rows.Select(row => new TableRow(
                    [
                        .. grid.Columns.Select(
                            (_, column) => (Span)Print(row.Cells.ElementAtOrDefault(column)?.Text ?? Text.Empty)
                        ),
                    ],
                    row.Style,
                    row.Place
                )),
            ]
        );

    private Tabulation Tabulate(GivenFigures given) =>
        new(
            Caption("table-caption", ref tables, Texts["given"]),
            [
                Print(Texts["given-name"]),
                Print(Texts["given-symbol"]),
                Print(Texts["given-value"]),
                Print(Texts["given-source"]),
            ],
            [
                .. given.Figures.Select(
                    (figure, index) =>
                        new TableRow(
                            [
                                Print(Citing.NameOf(figure)),
                                new(Formula.SymbolOf(figure) ?? "", IsSymbol: true),
                                Print(figure.ToText()),
                                Source(figure, index == 0 ? null : given.Figures[index - 1]),
                            ],
                            Place: figure.Origin?.Place
                        )
                ),
            ]
        );

    private string Source(Figure figure, Figure? above)
    {
        const int LongestRepeated = 30;
        var source = Print(Citing.SourceOf(figure));
        var isDitto = source.Length > LongestRepeated && above is not null && source == Print(Citing.SourceOf(above));
        return isDitto ? Print(Texts["from-same"]) : source;
    }

    private Span[] Explain(Label label, int index, int count) =>
        [
            index == 0 ? Print(Texts["legend-lead"]) + " " : " ",
            new(label.Symbol!, IsSymbol: true),
            $"\u00A0— {Print(label.Name.Lower())}{(index == count - 1 ? "." : ";")}",
        ];

    private IEnumerable<Block> Passages(Voice voice, Text text) =>
        Print(text)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => new TextBlock(voice, line));

    private string Caption(string key, ref int count, object title)
    {
        if (!numbers)
            return Print(Text.Of(title));
        count++;
        return Print(Texts[key, count, title]);
    }

    private string Print(Text text) => text.Print(language);
}
