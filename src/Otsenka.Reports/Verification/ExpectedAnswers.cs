using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Templates;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>An answer that the case gives, with the words that may introduce it.</summary>
internal sealed record Answer(Figure Figure, Claims Claims);

/// <summary>What the recomputed case answers, and what it calls its figures.</summary>
internal sealed class ExpectedAnswers
{
    public ExpectedAnswers(Valuation valuation, Document fresh, Language language)
    {
        var headlines = fresh.Sections.SelectMany(HeadlinesOf).ToList();
        Placeholders = new(valuation);
        Headlined = [.. headlines.Select(headline => headline.Figure)];
        Worded =
        [
            .. headlines.Select(headline => new Answer(headline.Figure, new(headline.Lead.Print(language)))),
            new(valuation.Conclusion, new(PlainLead(valuation).In(language))),
        ];
        Figures = [valuation.Conclusion, valuation.Concluding.Value, .. valuation.AlsoStated, .. Headlined];
        var all = valuation
            .Steps.SelectMany(step => step.Outputs.Values.Append(step.Value))
            .Append(valuation.Conclusion)
            .Concat(fresh.Sections.SelectMany(ExhibitsOf).SelectMany(FiguresOf))
            .Concat(valuation.Steps.SelectMany(step => step.Sheet.Exhibits).SelectMany(FiguresOf))
            .Concat(valuation.Conclusion.Lineage())
            .Where(figure => figure.Label is not null)
            .Distinct();
        var names = all.Select(figure => (Name: Citing.NameOf(figure), Figure: figure));
        var titles = valuation.Steps.Select(step => (Name: step.Title, Figure: step.Value));
        Named = names.ToLookup(named => Key(named.Name.Print(language)), named => named.Figure);
        Titled = titles.ToLookup(named => Key(named.Name.Print(language)), named => named.Figure);
    }

    /// <summary>The figure of each headline that this version prints.</summary>
    public IReadOnlyList<Figure> Headlined { get; }

    /// <summary>What a template would state.</summary>
    public PlaceholderValues Placeholders { get; }

    public IReadOnlyList<Answer> Worded { get; }

    /// <summary>The figures that count as the conclusion wherever they stand.</summary>
    public IReadOnlyList<Figure> Figures { get; }

    /// <summary>The figures of the case by the <see cref="Key"/> of their names.</summary>
    public ILookup<string, Figure> Named { get; }

    /// <summary>The results of the steps by the <see cref="Key"/> of their titles.</summary>
    public ILookup<string, Figure> Titled { get; }

    public static string Key(string name) => Printed.Tidy(name).TrimEnd(':').ToLowerInvariant().Replace('ё', 'е');

    public bool Include(Figure figure) => Figures.Any(answer => answer.Value == figure.Value);

    // All that the conclusion claims, whatever else a version says before it.
    private static Text PlainLead(Valuation valuation)
    {
        var name = valuation.Basis.Kind is { } kind and not KindOfValue.Special
            ? Document.Texts.Term(kind)
            : Citing.NameOf(valuation.Concluding.Value);
        return Text.Join(", ", [name, Text.Of(valuation.Circumstances.Date), valuation.VatNote ?? Text.Empty]);
    }

    // What one version prints as a formula, another may keep in a table or leave out.
    private static IEnumerable<Figure> FiguresOf(Exhibit exhibit) =>
        exhibit switch
        {
            GivenFigures given => given.Figures,
            Line line => [line.Figure],
            Grid grid => grid.Rows.SelectMany(row => row.Cells).Select(cell => cell.Figure).OfType<Figure>(),
            _ => [],
        };

    private static IEnumerable<Headline> HeadlinesOf(Section section) => ExhibitsOf(section).OfType<Headline>();

    private static IEnumerable<Exhibit> ExhibitsOf(Section section) =>
        section.Exhibits.Concat(section.Parts.SelectMany(ExhibitsOf));
}
