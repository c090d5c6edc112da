using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;
using Otsenka.Tables;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>
/// Gathers the rows of one table of a web page from its tags, of which the closing ones may be missing.
/// </summary>
internal sealed partial class HtmlTable(Workbook book)
{
    // The limits of the HTML standard.
    private const int MostColumnSpan = 1000;
    private const int MostRowSpan = 65_534;
    private readonly StringBuilder text = new();
    private HtmlTagToken? cellTag;
    private bool isInRow;
    private bool isRaised;
    private long column;
    private int level;

    public SheetBuilder Rows { get; } = book.Unnamed();

    public string FirstRow => Rows.Count == 0 ? "" : string.Join(' ', Rows.Sheet.Row(0));

    public bool IsInCell => cellTag is not null;

    public void Start(HtmlTagToken tag)
    {
        End(tag.Name);
        if (tag.Name == "tr")
        {
            isInRow = true;
            level = OutlineLevel().Match(tag.GetAttribute("style")) is { Success: true } match
                ? match.Value[^1] - '0'
                : 0;
        }
        else if (tag.Name is "td" or "th")
        {
            isInRow = true;
            cellTag = tag;
        }
        else if (tag.Name == "sup")
        {
            // A footnote's number must not become one more digit of a price.
            isRaised = true;
        }
    }

    public void End(string tag)
    {
        switch (tag)
        {
            case "td" or "th":
                EndCell();
                break;
            case "tr" or "thead" or "tbody" or "tfoot" when isInRow:
                EndCell();
                Rows.EndRow(level);
                isInRow = false;
                column = 0;
                level = 0;
                break;
            case "br" or "p" or "div" or "li" when text.Length > 0:
                Append(" ");
                text[^1] = '\n';
                break;
            case "sup":
                isRaised = false;
                break;
        }
    }

    /// <summary>Adds text to the cell as a browser shows it, with each run of spaces as one.</summary>
    public void Append(string more)
    {
        for (var i = 0; IsInCell && i < more.Length && text.Length <= TableLimits.CellLength; i++)
        {
            if (more[i] is not (' ' or '\t' or '\r' or '\n' or '\f'))
                text.Append(isRaised && char.IsAsciiDigit(more[i]) ? "⁰¹²³⁴⁵⁶⁷⁸⁹"[more[i] - '0'] : more[i]);
            else if (text.Length > 0 && text[^1] is not (' ' or '\n'))
                text.Append(' ');
        }
    }

    private static int Span(HtmlTagToken tag, string attribute, int most) =>
        int.TryParse(tag.GetAttribute(attribute), out var span) ? Math.Clamp(span, 1, most) : 1;

    private void EndCell()
    {
        if (cellTag is not { } tag)
            return;
        var shown = text.ToString().TrimEnd(' ', '\n');

        // Excel and LibreOffice keep the exact number beside the rounded one that they show.
        var exact = WorkbookCell.NumberIn(tag.GetAttribute("x:num"))
            ?? WorkbookCell.NumberIn(tag.GetAttribute("sdval"));
        var cell = (exact is { } number ? ShownNumber.Read(number, shown) : null) ?? new(shown);

        while (Rows.IsCovered(column))
            column++;
        var rowSpan = Span(tag, "rowspan", MostRowSpan);
        var end = column + Span(tag, "colspan", MostColumnSpan);
        Rows.Set(column, cell, rowSpan, end - column);
        for (var covered = column + 1; rowSpan > 1 && covered < end; covered++)
            Rows.Set(covered, WorkbookCell.Empty, rowSpan);
        column = end;
        cellTag = null;
        isRaised = false;
        text.Clear();
    }

    [GeneratedRegex(@"mso-outline-level:\s*[1-7]")]
    private static partial Regex OutlineLevel();
}
