using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>The assets of a register with their values, while they are few enough to print in a report.</summary>
internal sealed class AssetList(Revaluation revaluation)
{
    private const int MostRows = 500;

    private readonly List<(int Row, double? Value)> rows = [];
    private int count;

    private static TextBook Texts => TextBook.Common;

    public void Add(int row, double? value)
    {
        count++;
        if (count <= MostRows)
            rows.Add((row, value));
    }

    public Exhibit ToExhibit()
    {
        if (count > MostRows)
            return new Note(Texts["register-assets-elsewhere", MostRows]);
        var register = revaluation.Register;
        var numbers = register.Columns.Where(column => column.Key == "inventory-number").Take(1).ToList();
        var valueTitle = revaluation.Currency is { } currency
            ? Text.Join(", ", [Texts["register-value"], CurrencyName.Of(currency)])
            : Texts["register-value"];
        List<GridRow> lines = [];
        foreach (var (row, value) in rows.OrderBy(each => each.Row))
        {
            var number = numbers.Select(column => column.Text(row));
            var amount = value is { } known ? Cell.Amount(known) : Cell.Of("—");
            lines.Add(GridRow.Of([$"{register.Line(row)}", revaluation.NameOf(row), .. number, amount]));
        }
        if (revaluation.AddsUp)
        {
            var total = Cell.Amount(rows.Sum(each => each.Value ?? 0));
            var line = GridRow.Of(["", Texts["register-all"], .. numbers.Select(_ => ""), total]);
            lines.Add(line with { Style = RowStyle.Strong });
        }
        var numberTitle = numbers.Select(column => Text.Plain(column.Title));
        return new Grid(
            Texts["register-assets"],
            [Texts["register-line"], Texts["register-asset"], .. numberTitle, valueTitle],
            lines
        );
    }
}
