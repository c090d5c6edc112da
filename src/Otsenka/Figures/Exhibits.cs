using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>Something a calculation shows to its reader. Every report format can draw each kind.</summary>
public abstract record Exhibit
{
    /// <summary>A note whose text is marked <c>for: appraiser</c> belongs in the memo, wherever it is shown.</summary>
    internal Placing Placing
    {
        get => this is Note { Text.Phrase.Audience: Audience.Appraiser } ? Placing.Memo : field;
        init;
    }
}

/// <summary>Where a report puts an exhibit. The terminal and the workbench show them all with their step.</summary>
internal enum Placing
{
    /// <summary>In its step.</summary>
    Calculation,

    /// <summary>In the analysis of the market.</summary>
    Market,

    /// <summary>In the optional appendix of statistics. The result must be traceable without it.</summary>
    Statistics,

    /// <summary>In the appraiser's memo, and never in the signed text.</summary>
    Memo,
}

/// <summary>A named figure with its formula.</summary>
public sealed record Line(Figure Figure) : Exhibit;

/// <summary>A sentence of explanation.</summary>
public sealed record Note(Text Text) : Exhibit;

/// <summary>A table, such as a grid of adjustments.</summary>
public sealed record Grid(Text Title, IReadOnlyList<Text> Columns, IReadOnlyList<GridRow> Rows) : Exhibit
{
    /// <summary>True for a table of words that belongs right under the table before it.</summary>
    internal bool ExplainsPrevious { get; init; }
}

/// <summary>A row of a grid.</summary>
public sealed record GridRow(IReadOnlyList<Cell> Cells)
{
    public RowStyle Style { get; init; }

    /// <summary>What the row shows, for a screen that lays the figures out in its own way.</summary>
    internal string? Key { get; init; }

    /// <summary>The user's row that this one shows.</summary>
    public Place? Place { get; init; }

    /// <summary>A row of figures, numbers, dates and texts; null is an empty cell.</summary>
    public static GridRow Of(params IEnumerable<object?> cells) => new([.. cells.Select(Cell.Of)]);
}

public enum RowStyle
{
    Normal,

    /// <summary>Shown but not used.</summary>
    Unused,

    /// <summary>A total, or the subject.</summary>
    Strong,
}

/// <summary>A cell of a grid: its text, and the figure or plain number behind it.</summary>
public sealed record Cell(Text Text, Figure? Figure = null, double? Number = null)
{
    public static Cell Of(object? value) =>
        value switch
        {
            Cell cell => cell,
            Figure figure => new(new(language => figure.Digits(language)), figure, figure.Value),
            double number => new(Text.Of(number), Number: double.IsFinite(number) ? number : null),
            int number => new(Text.Of(number), Number: number),
            _ => new(Text.Of(value)),
        };

    /// <summary>An estimated amount, without the decimals that would claim too much.</summary>
    public static Cell Amount(double value) =>
        new(
            new(language =>
                Math.Abs(value) >= 1000 ? Notation.Fixed(value, language) : Notation.Number(value, language, 4)
            ),
            Number: value
        );

    /// <summary>A number with exactly so many decimals; a dash for none.</summary>
    public static Cell Fixed(double? number, int decimals) =>
        new(new(language => Notation.Fixed(number ?? double.NaN, language, decimals)), Number: number);

    /// <summary>A share as a percentage with one decimal.</summary>
    public static Cell Percent(double share) =>
        new(new(language => Notation.Fixed(share * 100, language, 1) + Notation.PercentSign(language)), Number: share);
}

/// <summary>A plot on two numeric axes.</summary>
public sealed record Chart(Text Title, Text XAxis, Text YAxis, IReadOnlyList<Series> Series) : Exhibit;

/// <summary>One set of marks in a chart. Its points are enumerated only when the chart is drawn.</summary>
public sealed record Series(Text Name, SeriesKind Kind, IEnumerable<Point> Points)
{
    /// <summary>A line through <paramref name="curve"/> over a range.</summary>
    public static Series Curve(Text name, double from, double to, Func<double, double> curve) =>
        new(
            name,
            SeriesKind.Line,
            Enumerable.Range(0, 61).Select(i => from + (to - from) * i / 60).Select(x => new Point(x, curve(x)))
        );
}

public enum SeriesKind
{
    Points,

    /// <summary>Points that are shown but not used.</summary>
    Unused,

    /// <summary>The subject, or the result.</summary>
    Highlight,
    Line,

    /// <summary>The area between <see cref="Point.Y"/> and <see cref="Point.Top"/>.</summary>
    Band,

    /// <summary>A bar for each point, named by <see cref="Point.Name"/>.</summary>
    Bars,
}

/// <summary>A point of a series; <paramref name="Place"/> is the user's row behind it.</summary>
public readonly record struct Point(double X, double Y, double? Top = null, Text? Name = null, Place? Place = null);
