using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>A cell of an appraiser's own grid.</summary>
internal sealed record GridSheetCell(string Text, bool IsStored, Place Place)
{
    private static readonly HashSet<string> Nothing =
    [
        .. "|x|нет|не требуется|не применяется|не вводится|не вносится|отсутствует|no|none|n/a|not needed"
            .Split('|')
            .Select(Spelling.Fold),
    ];

    public Numeral? Numeral { get; } = Tables.Reading.Numeral.Read(Text, IsStored);

    /// <summary>How many positions it is merged over, its own among them.</summary>
    public int Span { get; init; } = 1;

    /// <summary>True for a blank, a dash or «не требуется».</summary>
    public bool SaysNothing => Nothing.Contains(Spelling.Fold(Text.Replace('−', '-')));

    /// <summary>The number as written, without its unit.</summary>
    public double? Number(DecimalMark? mark) =>
        Numeral switch
        {
            null => null,
            { IsTwoWay: true } when mark is null => throw new RefusalException(
                TextBook.Common,
                "ambiguous-number",
                Place,
                Text
            ),
            { } numeral => mark == DecimalMark.Comma ? numeral.WithComma : numeral.WithPoint,
        };
}

/// <summary>A row of an appraiser's own grid, or a column where each comparable takes a row.</summary>
/// <param name="Label">Its heading, with its unit.</param>
/// <param name="Position">Its row or column in the file, from 1.</param>
/// <param name="Cells">One for each position across the grid.</param>
internal sealed record SheetLine(string Label, int Position, GridSheetCell[] Cells)
{
    public LineKind Kind { get; set; } = SheetLabel.KindOf(Label);

    public Header Header => field ??= Header.Read(SheetLabel.Unnumbered(Label));

    public string Title => Spelling.Excerpt(SheetLabel.Unnumbered(Label), 80);

    /// <summary>The cell before a position that is merged over it, if there is one.</summary>
    public GridSheetCell? MergedOver(int position)
    {
        var first = Array.FindLastIndex(Cells, position, cell => cell.Span > 1);
        return first >= 0 && first < position && position < first + Cells[first].Span ? Cells[first] : null;
    }

    /// <summary>The unit of a cell: its own, or else its heading's.</summary>
    public Units UnitsAt(int position)
    {
        if (Cells[position].Numeral?.Units is { IsBare: false } own)
            return own;
        if (!Header.Units.IsBare)
            return Header.Units;
        return Label.Contains('%') && Header.Units.WithVat is null ? new(Measure: Units.Percent)
            : HeaderUnits.In(Label) is { Currency: not null } money ? money
            : Units.None;
    }
}
