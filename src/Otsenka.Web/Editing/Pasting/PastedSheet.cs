using System.Globalization;
using Otsenka.Cases;
using Otsenka.Cases.Binding;
using Otsenka.Files.Cases.Editing;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Editing.Pasting;

/// <summary>An appraiser's whole grid from the clipboard, read as the library reads one in a file.</summary>
internal sealed class PastedSheet
{
    private readonly GridSheet sheet;
    private readonly SheetWalk walk;
    private readonly SheetTotals totals;
    private readonly TableOptions options;

    private PastedSheet(GridSheet sheet, SheetWalk walk, SheetTotals totals, TableOptions options)
    {
        this.sheet = sheet;
        this.walk = walk;
        this.totals = totals;
        this.options = options;
    }

    public bool IsTurned => sheet.IsTurned;

    /// <summary>Where the sheet's own results differ from those that its figures give.</summary>
    public IReadOnlyList<Notice> Warnings => sheet.Warnings;

    /// <summary>Null for a plain table of offers. Refuses a grid whose adjustments can be read in several ways.</summary>
    public static PastedSheet? Read(string[][] cells, TableOptions options)
    {
        var raw = TableBuilder.LayoutOf("", cells[0], cells).Sheet;
        if (GridSheet.Of(raw, options) is not { Comparables.Length: > 0 } sheet)
            return null;
        var walk = SheetGuesses.InferAdjustments(sheet, sheet.Comparables);
        var totals = new SheetTotals(sheet, walk);
        totals.Check();
        return new(sheet, walk, totals, options);
    }

    /// <summary>The offers with their names, properties, prices and weights, and the subject beside them.</summary>
    /// <param name="name">The header of the column of names.</param>
    public PastedTable Offers(string name)
    {
        var lines = sheet.Lines.FindAll(line => line == sheet.Price || line == totals.Weights || IsProperty(line));
        var nameHeader = sheet.Comparables.Any(at => sheet.NameAt(at) is not null) ? name : "";
        string[] headers = [.. lines.Select(line => line.Label), nameHeader];
        var priced = options with { Columns = new Dictionary<string, string> { ["price"] = sheet.Price.Label } };
        var offers = PastedTable.Of(TableBuilder.From("", headers, sheet.Comparables.Select(RowAt), priced));
        var left = sheet.Lines.Except(lines).Except(walk.Adjustments.Select(adjustment => adjustment.Line));
        return offers with
        {
            Subject = sheet.Subject is { } subject ? PastedTable.OfSubject(headers, RowAt(subject), options) : null,
            Aside = [.. left.Where(HoldsNumbers).Select(line => line.Label)],
        };

        string[] RowAt(int position) => [.. lines.Select(line => TextAt(line, position)), sheet.NameAt(position) ?? ""];
    }

    /// <summary>The adjustments as a case writes them. An amount is worded like a <paramref name="price"/>.</summary>
    public List<Node> Adjustments(Shape? price, string currency)
    {
        return [.. walk.Adjustments.Select(Written)];

        Node Written(SheetAdjustment adjustment)
        {
            var stated = Binder.AsWritten(adjustment, sheet, sheet.Comparables);
            var given = stated.Entries.Where(entry => !Wiring.IsBlank(entry.Value));
            return Nodes.Of(given.Select(entry => (entry.Key, Worded(entry.Value, adjustment.Reading.Kind))));
        }

        Node Worded(Node node, StageKind kind) =>
            node switch
            {
                Sequence figures => Nodes.Of(figures.Items.Select(figure => Worded(figure, kind))),
                Scalar cell when kind == StageKind.Amount => Nodes.Of(TableImport.Words(cell, price, currency)),
                _ => Nodes.Of(((Scalar)node).Text),
            };
    }

    // Another form of the price would be taken for the one that the adjustments start from.
    private static bool IsProperty(SheetLine line) =>
        line.Kind == LineKind.Attribute && line.Label != "" && line.Header is { Key: not "price", Hint: not "price" };

    private static bool HoldsNumbers(SheetLine line) =>
        line.Kind != LineKind.Reason && line.Cells.Any(cell => cell.Numeral is not null);

    private string TextAt(SheetLine line, int position) =>
        line == totals.Weights && totals.WeightAt(position) is { } weight
            ? (100 * weight).ToString("G15", CultureInfo.InvariantCulture).Replace('.', Separator) + "%"
            : line.Cells[position].Text;

    private char Separator => options.DecimalMark == DecimalMark.Comma ? ',' : '.';
}
