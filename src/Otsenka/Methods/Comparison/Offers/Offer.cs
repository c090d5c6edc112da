using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>A comparable as a method works with it: its adjusted price, and why it is used or dropped.</summary>
internal sealed class Offer
{
    private Offer(Comparable row, Figure[] factors, Figure price) => (Row, Factors, Price) = (row, factors, price);

    public Comparable Row { get; }

    public IReadOnlyList<Figure> Factors { get; }

    /// <summary>The price after all its factors.</summary>
    public Figure Price { get; }

    public bool IsUsed { get; private set; } = true;

    /// <summary>Why it is used or dropped, where there is more to say than that it was given.</summary>
    public Text? Reason { get; set; }

    /// <summary>The row with its own factors and those that the method adds.</summary>
    public static Offer Of(Worksheet sheet, Comparable row, IEnumerable<Figure> added)
    {
        Figure[] factors = [.. row.Factors.Values, .. added];
        var price = factors.Length == 0
            ? row.Price
            : sheet.Name("adjusted-price", Haggling.Apply(sheet, row.Price, factors), index: row.Number);
        var offer = new Offer(row, factors, price);
        if (row.Exclude is { } reason)
            offer.Drop(sheet.Texts["offer.excluded", reason]);
        return offer;
    }

    public void Drop(Text reason) => (IsUsed, Reason) = (false, reason);

    public Point At(double x) => new(x, Price.Value, Name: Row.Title, Place: Row.Place);
}
