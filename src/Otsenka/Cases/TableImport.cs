using System.ComponentModel;
using System.Globalization;
using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;

namespace Otsenka.Cases;

/// <summary>Turns a user's table into rows of a case, where they can be edited and excluded.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TableImport
{
    /// <summary>The largest table that is written into a case.</summary>
    public const int MostRows = 500;

    /// <summary>True where a header of the table names a column that a row of this shape must have.</summary>
    public static bool Serves(Table table, Shape row) =>
        table.Count > 0
        && TableNodes.Rows(table, row, Characteristics.None).First() is Mapping first
        && row.Fields.Any(field => field.IsUsuallyRequired && first.Entries.Any(cell => cell.Key == field.Key));

    /// <summary>
    /// The rows, with each number as its column read it. An amount in another currency than <paramref name="currency"/>
    /// keeps its own.
    /// </summary>
    public static IReadOnlyList<Node> Rows(Table table, Shape row, string currency)
    {
        if (table.Count > MostRows)
            throw Scope.Refuse("too-many-to-import", new(table.Name), table.Count, MostRows);
        return
        [
            .. TableNodes
                .Rows(table, row, Characteristics.None)
                .Select(written => Settled(written, row))
                .OfType<Node>(),
        ];

        Node? Settled(Node node, Shape? shape) =>
            node switch
            {
                Mapping mapping => mapping with { Entries = [.. SettledEntries(mapping, shape)] },
                Scalar { Text: not "" } cell => new Scalar(Words(cell, shape, currency), cell.Place),
                _ => null,
            };

        // Empty cells are dropped, and so are the columns that a record has no field for.
        IEnumerable<KeyValuePair<string, Node>> SettledEntries(Mapping mapping, Shape? shape)
        {
            foreach (var (key, value) in mapping.Entries)
            {
                var field = shape?.Fields.FirstOrDefault(field => field.Key == key)
                    ?? shape?.Fields.FirstOrDefault(field => field.TakesRest);
                if (field is null && shape?.Kind == ShapeKind.Record)
                    continue;
                var inner = field is { TakesRest: true } ? field.Shape.Item : field?.Shape ?? shape?.Item;
                if (Settled(value, inner) is { } cell)
                    yield return new(key, cell);
            }
        }
    }

    /// <summary>A cell as a case writes it: what its header said of the number stands beside it.</summary>
    internal static string Words(Scalar cell, Shape? shape, string currency)
    {
        if (cell.Date is { } date)
            return date.ToString("O", CultureInfo.InvariantCulture);
        if (cell.Number is not { } number || shape?.Kind is ShapeKind.Text or ShapeKind.Flag)
            return cell.Text;
        var measure = shape?.Measure ?? new QuantityAttribute();
        var stated = Stated.Read(cell, measure);
        if (stated.IsPercent)
            return (stated is { IsSigned: true, Number: > 0 } ? "+" : "") + Digits(stated.Number * 100) + "%";
        if (measure is not MoneyAttribute)
            return Digits(stated.ConvertedTo(measure.Unit) ?? number);
        var circumstances = new Circumstances(
            default,
            Unit.Money(currency).Code,
            Characteristics.None,
            ExchangeRates.None
        );
        var money = TableNodes.Money(stated.Currency, null, circumstances);
        var vat = stated.WithVat is { } included ? (included ? " с НДС" : " без НДС") : "";
        return Digits(number) + (money == circumstances.Money ? "" : $" {money}") + vat;
    }

    private static string Digits(double number) => number.ToString("G15", CultureInfo.InvariantCulture);
}
