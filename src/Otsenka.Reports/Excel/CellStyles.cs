using Otsenka.Figures;
using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Excel;

/// <summary>Numbers the styles that cells use, and writes them.</summary>
internal sealed class CellStyles
{
    private const int FirstOwnFormat = 164;

    // A spreadsheet reserves fills 0 and 1. These follow: inputs, constants, headers and answers, warnings.
    private static readonly string[] Fills = ["FFF7CC", "E2E2E2", "EDF3F9", "FDF0DC"];
    private readonly OrderedDictionary<Style, int> styles = new()
    {
        [new(Look.Plain, RowStyle.Normal, "General", false, false)] = 0,
    };

    public static int SizeOf(Look look) =>
        look switch
        {
            Look.Title => 16,
            Look.Amount => 18,
            Look.Heading => 12,
            Look.Aside => 9,
            _ => 10,
        };

    public int IndexOf(SheetCell cell)
    {
        // The quote prefix keeps such text as text even after the user has edited the cell.
        var quoted = cell is { Formula: null, Text: ['=' or '+' or '-' or '@', ..] };
        var style = new Style(cell.Look, cell.Style, cell.Format, cell.Number is not null, quoted);
        styles.TryAdd(style, styles.Count);
        return styles[style];
    }

    public Markup Draw()
    {
        var formats = styles
            .Keys.Select(style => style.Format)
            .Append("0.00")
            .Where(format => format != "General")
            .Distinct()
            .ToList();
        var codes = formats.Select(
            (code, index) => Of($"<numFmt numFmtId=\"{FirstOwnFormat + index}\" formatCode=\"{code}\"/>")
        );
        var fills = Fills.Select(colour =>
            Of($"<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF{colour}\"/></patternFill></fill>")
        );
        var rule = Of($"style=\"thin\"><color rgb=\"FFC5CBD2\"/>");
        return Of(
            $"""
            <styleSheet xmlns="{Package.Main}"><numFmts>{codes}</numFmts><fonts>{styles.Keys.Select(Font)}</fonts>
            <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>{fills}</fills>
            <borders><border/><border><left {rule}</left><right {rule}</right><top {rule}</top><bottom {rule}</bottom></border></borders>
            <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs>{styles.Keys.Select(Format)}</cellXfs>
            <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>
            """
        );

        Markup Format(Style style, int index)
        {
            var fill = style.Look switch
            {
                Look.Input => 2,
                Look.Constant => 3,
                Look.Header or Look.Finding or Look.Amount => 4,
                Look.Warning => 5,
                _ => 0,
            };
            var ruled =
                style.Look is Look.Header or Look.Ruled or Look.Centred or Look.Symbol or Look.Input or Look.Constant;
            var side =
                style.Look is Look.Header or Look.Finding or Look.Amount or Look.Centred or Look.Symbol ? "center"
                : style.IsNumber ? "right"
                : "left";
            side = index == 0 ? "general" : side;
            var formatId = style.Format == "General" ? 0 : FirstOwnFormat + formats.IndexOf(style.Format);
            return Of(
                $"""
                <xf numFmtId="{formatId}" fontId="{index}"
                 fillId="{fill}" borderId="{(ruled ? 1 : 0)}" xfId="0" quotePrefix="{(style.IsQuoted ? 1 : 0)}"
                 applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">
                <alignment horizontal="{side}" vertical="center" indent="{(ruled && side != "center" ? 1 : 0)}"
                 wrapText="{(style.IsNumber ? 0 : 1)}"/></xf>
                """
            );
        }
    }

    private static Markup Font(Style style)
    {
        var bold =
            style.Row == RowStyle.Strong || style.Look is Look.Title or Look.Heading or Look.Header or Look.Amount
                ? "<b/>"
                : "";
        var italic = style.Row == RowStyle.Unused || style.Look == Look.Symbol ? "<i/>" : "";
        var colour = style.Look switch
        {
            Look.Input or Look.Link => "0000CC",
            Look.Title or Look.Heading or Look.Amount => "1F4E79",
            _ => style.Look == Look.Aside || style.Row == RowStyle.Unused ? "525B66" : "000000",
        };
        return Of(
            $"<font>{Raw(bold + italic)}<sz val=\"{SizeOf(style.Look)}\"/><color rgb=\"FF{colour}\"/><name val=\"Arial\"/></font>"
        );
    }

    private sealed record Style(Look Look, RowStyle Row, string Format, bool IsNumber, bool IsQuoted);
}
