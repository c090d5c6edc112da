using Otsenka.Wording;

namespace Otsenka.Figures;

// Accuracy as a reader sees it.
public sealed partial class Accuracy
{
    private const int MostRows = 10;
    private const int MostNames = 30;

    // What a difference does to an error when a quarter is taken away, which is where Kovalev (5.3) asks for caution.
    private const double Magnifying = 4.0 / 3;

    /// <summary>The heading of <see cref="Exhibits"/>.</summary>
    public static Text Title => Texts["accuracy-title"];

    /// <summary>
    /// The statement and what limits it, what the error is made of, the inputs that move the result most, and advice.
    /// </summary>
    public IReadOnlyList<Exhibit> Exhibits =>
        field ??= [
            .. Notes([Statement, .. Limits()], Interval is null ? Placing.Memo : Placing.Calculation),
            .. Budget().Concat(Ranking()).Select(exhibit => exhibit with { Placing = Placing.Statistics }),
            .. Notes(Advice(), Placing.Memo),
        ];

    private static TextBook Texts => TextBook.Common;

    private static IEnumerable<Note> Notes(IEnumerable<Text> texts, Placing placing) =>
        texts.Select(text => new Note(text) { Placing = placing });

    private static Text Percent(double share) => new(language => Notation.Percent(share, language));

    private static Text Listed(IEnumerable<Text> names)
    {
        Text[] all = [.. names.DistinctBy(name => name.ToString())];
        var named = Text.Join("; ", all.Take(MostNames));
        return all.Length > MostNames ? Texts["accuracy-more", named, all.Length] : named;
    }

    // An influence is known only roughly, so three digits are enough.
    private static Figure Rough(double value, Unit unit)
    {
        var step = value == 0 ? 0 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 2);
        Figure rounded = step > 0 ? Math.Round(value / step) * step : value;
        return rounded.In(unit);
    }

    // A margin is printed as any computed figure is, so that it agrees with its bounds and with its step.
    private static Text PlusMinus(Margin margin, Unit unit)
    {
        return Math.Abs(margin.Above - margin.Below) <= margin.Half * 1e-9
            ? Texts["accuracy-even", Computed(margin.Half)]
            : Texts["accuracy-uneven", Computed(margin.Below), Computed(margin.Above)];

        Figure Computed(double value) => Figure.Leaf(value, unit, new("margin", Text.Empty), new(OriginKind.Solver));
    }

    private Text? TitleOf(string? step) => titles.Count == 1 ? null : titles.GetValueOrDefault(step ?? "");

    private IEnumerable<Exhibit> Budget()
    {
        if (Error is null || Sources is [{ Figure.Origin: null }])
            yield break;

        // The last row sums the rest, which is never just one source.
        var shown = Sources.Count > MostNames ? MostNames - 1 : Sources.Count;
        List<GridRow> rows =
        [
            .. Sources
                .Take(shown)
                .Select(source =>
                    GridRow.Of(
                        source.Name,
                        TitleOf(source.Step),
                        source.Figure.ToText(),
                        PlusMinus(source.Error, source.Figure.Unit),
                        new Cell(PlusMinus(source.Effect, Result.Unit), Number: source.Effect.Half),
                        ShareCell(source.Share)
                    ) with
                    {
                        Place = source.Figure.Origin?.Place,
                    }
                ),
        ];
        if (Sources.Count > shown)
            rows.Add(
                GridRow.Of(
                    Texts["accuracy-other-sources", Sources.Count - shown],
                    null,
                    null,
                    null,
                    null,
                    ShareCell(Sources.Skip(shown).Sum(source => source.Share))
                )
            );
        yield return new Grid(
            Texts["accuracy-budget"],
            [
                Texts["accuracy-source"],
                Texts["accuracy-step"],
                Texts["accuracy-value"],
                Texts["accuracy-error"],
                Texts["accuracy-effect"],
                Texts["accuracy-share"],
            ],
            rows
        );

        static Cell ShareCell(double share) => new(Percent(share), Number: share);
    }

    private IEnumerable<Exhibit> Ranking()
    {
        Influence[] top = [.. Influences.Take(MostRows)];
        if (top.Length == 0)
            yield break;
        yield return new Grid(
            Texts["accuracy-ranking"],
            [Texts["accuracy-input"], Texts["accuracy-step"], Texts["accuracy-value"], Texts["accuracy-per-percent"]],
            [
                .. top.Select(influence =>
                    GridRow.Of(
                        influence.Name,
                        TitleOf(influence.Step),
                        influence.Input.ToText(),
                        new Cell(Rough(influence.PerPercent, Result.Unit).ToText(), Number: influence.PerPercent)
                    ) with
                    {
                        Place = influence.Input.Origin?.Place,
                    }
                ),
            ]
        );
        yield return new Chart(
            Texts["accuracy-ranking"],
            Texts["accuracy-input"],
            Texts["accuracy-per-percent"],
            [
                new(
                    Texts["accuracy-per-percent"],
                    SeriesKind.Bars,
                    top.Select(
                        (influence, i) =>
                            new Point(
                                i,
                                influence.PerPercent,
                                Name: influence.Name,
                                Place: influence.Input.Origin?.Place
                            )
                    )
                ),
            ]
        );
    }
}
