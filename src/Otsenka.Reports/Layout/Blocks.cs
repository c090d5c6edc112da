using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Layout;

/// <summary>
/// A piece of a page, worded and numbered. HTML and DOCX draw the same blocks, so they cannot say different things.
/// </summary>
internal abstract record Block;

internal sealed record Heading(int Level, string Title, string Anchor) : Block
{
    /// <summary>Such as "2.1." or "Appendix 1."; empty where it has none.</summary>
    public string Number { get; init; } = "";

    /// <summary>How many numbered headings it stands under.</summary>
    public int Depth { get; init; }

    public bool IsInAppendix { get; init; }

    public bool OpensAppendix => IsInAppendix && Level == 1;

    public string Text => $"{Number} {Title}".Trim();
}

internal sealed record Outline(string Title, IReadOnlyList<Heading> Headings) : Block;

internal sealed record TextBlock(Voice Voice, params IReadOnlyList<Span> Spans) : Block
{
    /// <summary>Whether it stays on the page of what follows; null leaves that to its voice.</summary>
    public bool? KeepsWithNext { get; init; }
}

internal sealed record ListBlock(IReadOnlyList<string> Items, bool IsNumbered) : Block;

internal sealed record Photograph(string Caption, Image? Image, bool MayFillPage = false) : Block;

/// <summary>Words, or a figure's letter with its subscript after an underscore.</summary>
internal sealed record Span(string Text, bool IsSymbol = false, bool IsStrong = false)
{
    public static implicit operator Span(string text) => new(text);
}

/// <summary>The part that a paragraph plays. Each is a class in HTML and a style in DOCX.</summary>
internal enum Voice
{
    Body,

    /// <summary>Names the formula below it.</summary>
    Lead,
    Legend,
    Aside,
    Warning,
    Draft,
    Finding,
    Amount,
    Words,
    Signature,
}

/// <summary>
/// A table whose columns have these shares of the page's width. One with no header lists particulars.
/// </summary>
internal sealed record Tabulation(string? Caption, IReadOnlyList<string> Header, IReadOnlyList<TableRow> Rows) : Block
{
    public IReadOnlyList<TableColumn> Columns { get; init; } = [];

    /// <summary>True where only small print fits.</summary>
    public bool IsDense { get; init; }
}

internal sealed record TableColumn(double Share, bool IsNumeric);

internal sealed record TableRow(IReadOnlyList<Span> Cells, RowStyle Style = RowStyle.Normal, Place? Place = null);
