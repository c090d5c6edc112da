using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>A comparable as a method works with it: its adjusted price, and why it is used or dropped.</summary>
internal sealed class Offer
{
    private Offer(Comparable row, Figure[] factors, Figure price)
    {
        Row = row;
        Factors = factors;
        Price = price;
    }

    public Comparable Row { get; }

    public IReadOnlyList<Figure> Factors { get; }

    /// <summary>Amounts that are added to the price before its factors.</summary>
    public IReadOnlyList<Figure> Before { get; private init; } = [];

    public IReadOnlyList<Figure> After { get; private init; } = [];

    /// <summary>The price after all its adjustments.</summary>
    public Figure Price { get; }

    public bool IsUsed { get; private set; } = true;

    /// <summary>Why it is used or dropped, where there is more to say than that it was given.</summary>
    public Text? Reason { get; set; }

    /// <summary>The row with its own factors and the factors and amounts that the method adds.</summary>
    public static Offer Of(
        Worksheet sheet,
        Comparable row,
        IEnumerable<Figure> added,
        Figure?[]? before = null,
        Figure?[]? after = null
    )
    {
        Figure[] factors = [.. row.Factors.Values, .. added];
        Figure[] first = [.. before?.OfType<Figure>() ?? []],
            last = [.. after?.OfType<Figure>() ?? []];
        var price = row.Price;
        if (first.Length + factors.Length + last.Length > 0)
        {
            var start = Figure.Sum([price, .. first]);
            price = sheet.Name(
                "adjusted-price",
                Figure.Sum([Haggling.Apply(sheet, start, factors), .. last]),
                index: row.Number
            );
            sheet.Require(
                row.Exclude is not null || (start > 0 && price > 0),
                "adjusted-to-nothing",
                row.Place,
                row.Title
            );
        }
        var offer = new Offer(row, factors, price) { Before = first, After = last };
        if (row.Exclude is { } reason)
            offer.Drop(sheet.Texts["offer.excluded", reason]);
        return offer;
    }

    /// <summary>The row at a price that its method has adjusted by itself.</summary>
    public static Offer Priced(Worksheet sheet, Comparable row, Figure price)
    {
        var offer = new Offer(row, [], price);
        if (row.Exclude is { } reason)
            offer.Drop(sheet.Texts["offer.excluded", reason]);
        return offer;
    }

    public void Drop(Text reason)
    {
        IsUsed = false;
        Reason = reason;
    }

    public Point At(double x) => new(x, Price.Value, Name: Row.Title, Place: Row.Place);
}
