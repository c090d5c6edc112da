using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>
/// Tells the steps of a case in order, so that every number in a formula has been given or derived before it.
/// </summary>
internal sealed class StepSections(Bibliography literature)
{
    private const int MostSamples = 8;
    private const int MostKinds = 16;
    private readonly HashSet<string> describedMethods = [];
    private readonly HashSet<(string Method, string? Methodology)> citations = [];
    private readonly HashSet<Figure> shownFigures = [];
    private readonly HashSet<(string Key, string Symbol)> symbolsInLegend = [];
    private readonly HashSet<(string, string)> spelled = [];
    private readonly HashSet<string?> sharedLetters = [];

    private static TextBook Texts => Document.Texts;

    public Section Tell(StepResult step)
    {
        List<Exhibit> body = [.. Introduce(step), .. Work(step, Placing.Calculation)];
        if (step.Sheet.Interval is { } interval)
            body.Add(new Note(Prose.Of(interval)));
        return new(step.Title, [.. body, .. Citing.Signed(step.Warnings)]);
    }

    /// <summary>The step's part of the appendix of statistics. It comes after all steps have been told.</summary>
    public Section TellStatistics(StepResult step) => new(step.Title, Work(step, Placing.Statistics));

    private List<Exhibit> Work(StepResult step, Placing placing)
    {
        symbolsInLegend.Clear();
        spelled.Clear();
        sharedLetters.Clear();
        var exhibits = step.Sheet.Exhibits.Where(exhibit => exhibit.Placing == placing).ToList();
        var tabled = exhibits
            .OfType<Grid>()
            .SelectMany(FiguresIn)
            .Where(figure => IsDerived(figure) || figure.Label?.Index is not null);
        shownFigures.UnionWith(exhibits.OfType<Line>().Select(line => line.Figure).Concat(tabled));
        var given = Sources(exhibits.SelectMany(FiguresIn));
        shownFigures.UnionWith(given);
        symbolsInLegend.UnionWith(given.Select(Meaning));
        spelled.UnionWith(given.Select(Spelling));

        List<Exhibit> body = [];
        if (given.Count > 0)
            body.Add(new GivenFigures(given));
        var lines = exhibits.OfType<Line>().Select(line => line.Figure.Label?.Key).ToHashSet();
        foreach (var exhibit in exhibits)
        {
            List<Exhibit> shown = exhibit switch
            {
                Line line => Derive(line.Figure),
                Grid grid => [grid, .. Samples(grid, lines)],
                _ => [exhibit],
            };
            if (exhibit is Grid { ExplainsPrevious: true })
                body.InsertRange(body.FindLastIndex(earlier => earlier is Grid) + 1, shown);
            else
                body.AddRange(shown);
        }
        return body;
    }

    private static IEnumerable<Figure> FiguresIn(Exhibit exhibit) =>
        exhibit switch
        {
            Line line => [line.Figure],
            Grid grid => grid.Rows.SelectMany(row => row.Cells).Select(cell => cell.Figure).OfType<Figure>(),
            _ => [],
        };

    private static bool IsDerived(Figure figure) =>
        figure is { Origin: null or { IsFormula: true }, Operation: not Operation.Leaf };

    private static IEnumerable<Figure> AtomsOf(Figure figure) =>
        IsDerived(figure) ? Formula.Of(figure).Term.Atoms.Where(atom => atom.Label is not null) : [];

    private static (string, string) Meaning(Figure figure) => (figure.Label?.Key ?? "", figure.Label?.Symbol ?? "");

    private static (string, string) Spelling(Figure figure) =>
        (figure.Label?.Key ?? "", Formula.SymbolOf(figure) ?? "");

    private IEnumerable<Exhibit> Introduce(StepResult step)
    {
        var entry = step.Entry;
        if (step.Head.Caption is not null)
            yield return new Note(Texts["method-used", entry.Title]);
        if (step.Head.Comment is { } comment)
            yield return new Note(Text.Plain(comment));
        if (describedMethods.Add(entry.Id))
            yield return new Note(entry.Stated);
        if (literature.Cite(step) is { } citation && citations.Add((entry.Id, step.Head.Methodology)))
            yield return new Aside(citation);
    }

    // The inputs that the step's formulas use and that are no row of one of its tables.
    private List<Figure> Sources(IEnumerable<Figure> shown)
    {
        List<Figure> sources = [];
        HashSet<Figure> seen = new(SameInput.Comparer);
        foreach (var figure in shown)
            Visit(figure);

        // Like inputs stand together in their own order, and not in that in which the formulas met them.
        return
        [
            .. sources
                .GroupBy(Meaning)
                .SelectMany(like => like.OrderBy(input => input.Label?.Index?.PadLeft(9), StringComparer.Ordinal)),
        ];

        void Visit(Figure figure)
        {
            foreach (var atom in AtomsOf(figure))
            {
                // The valuation date is listed in every step that uses it.
                var isDue = !shownFigures.Contains(atom) || atom.Origin?.Place?.Key == "date";
                if (!isDue || !seen.Add(atom))
                    continue;
                if (IsDerived(atom))
                    Visit(atom);
                else
                    sources.Add(atom);
            }
        }
    }

    // A formula, after those of its terms that the method named but did not show.
    private List<Exhibit> Derive(Figure figure)
    {
        var hidden = AtomsOf(figure).Where(atom => IsDerived(atom) && !shownFigures.Contains(atom)).Distinct().ToList();
        shownFigures.UnionWith(hidden);
        List<Exhibit> lines =
        [
            .. hidden
                .Where(atom => !IsAlias(atom))
                .GroupBy(Meaning)
                .SelectMany(like => like.Take(MostSamples))
                .SelectMany(Derive),
        ];
        lines.Add(new Line(figure));
        symbolsInLegend.Add(Meaning(figure));
        spelled.Add(Spelling(figure));
        if (figure.Origin is { Kind: OriginKind.Solver or OriginKind.Preset } or { IsFormula: true, Source: not null })
            lines.Add(new Aside(Citing.SourceOf(figure)));
        if (Equation.ShowsSymbols(Formula.Of(figure)) && Unexplained(figure) is [_, ..] unknown)
            lines.Add(new Legend(unknown));
        return lines;

        static bool IsAlias(Figure atom) =>
            Formula.Of(atom).Term is { IsAtom: true } term && Meaning(term.Figure) == Meaning(atom);
    }

    // A letter that stands for several things in one formula is explained with each index from then on.
    private List<Label> Unexplained(Figure figure)
    {
        var atoms = AtomsOf(figure).DistinctBy(Meaning).ToList();
        sharedLetters.UnionWith(
            atoms
                .CountBy(atom => atom.Label!.Symbol ?? "")
                .Where(letter => letter.Value > 1)
                .Select(letter => letter.Key)
        );
        List<Label> labels = [];
        foreach (var atom in atoms)
        {
            var label = atom.Label!;
            var isNew = symbolsInLegend.Add(Meaning(atom));
            if (sharedLetters.Contains(label.Symbol))
            {
                if (spelled.Add(Spelling(atom)))
                    labels.Add(label with { Symbol = Formula.SymbolOf(atom) });
            }
            else if (isNew)
                labels.Add(label);
        }
        return labels;
    }

    // How the computed cells of a table are found, shown once for each kind.
    private List<Exhibit> Samples(Grid grid, HashSet<string?> shownAsLines)
    {
        var computed = FiguresIn(grid with { Rows = [.. grid.Rows.OrderBy(row => row.Style == RowStyle.Unused)] })
            .Where(figure => figure.Label is not null && IsDerived(figure) && !Formula.Of(figure).Term.IsAtom)
            .ToList();

        // One row or comparable is followed throughout: that which has the fewest ones and zeros.
        var telling = computed.GroupBy(figure => figure.Label!.Index).MaxBy(same => same.Count(IsTelling))?.Key;
        var samples = computed
            .GroupBy(figure => figure.Label!.Key)
            .Where(kind => shownAsLines.Add(kind.Key))
            .Select(kind =>
                kind.OrderByDescending(IsTelling).ThenByDescending(figure => figure.Label!.Index == telling).First()
            )
            .Take(MostKinds)
            .ToList();
        return samples.Count == 0 ? [] : [new Note(Texts["table-samples"]), .. samples.SelectMany(Derive)];

        static bool IsTelling(Figure figure) => figure.Value is not (0 or 1);
    }
}
