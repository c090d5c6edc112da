using Otsenka.Figures;
using Otsenka.Markets.Comparables;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>Turns chosen listings into comparables, each with its place in the file and the reason why it is used or dropped.</summary>
internal sealed class MarketOffers(Worksheet sheet, ComparableMarket market, MarketSubject subject, Figure? bargaining)
{
    private readonly Table table = market.Listings.Table;
    private readonly List<Offer> offers = [];

    public Offers Of(Selection selection, IReadOnlyDictionary<int, string> excluded)
    {
        var solver = sheet.Texts["adjustment-solver", selection.Counts.Sum()];
        foreach (var pick in selection.Picks)
        {
            var factors = selection.Adjusted.Select((trait, j) => Figure.Leaf(pick.Factors[j], Unit.None,
                new($"k-{trait.Column.Key}", sheet.Texts["factor-for", Characteristics.LabelOf(trait.Column.Key).Name], "k", $"{offers.Count + 1},{j + 1}"),
                new(OriginKind.Solver, Source: solver)));
            var offer = Add(pick.Row, [.. factors]);
            if (pick.Oddity is { } oddity)
                offer.Drop(sheet.Texts["out-of-line", MeanPrice.Percent(oddity)]);
            else
                offer.Reason = sheet.Texts.Term(pick.Likeness);
        }
        foreach (var (row, reason) in excluded.Where(row => market.IsOfModel(row.Key, subject.Profile)))
            Add(row, []).Drop(sheet.Texts["offer.excluded", reason]);
        return new(sheet, Allowance.MarketDepreciation, offers)
        {
            Widening = selection.Adjusted.Length == 0 ? null : sheet.Solved("widening", selection.Widening, Unit.None, solver),
        };
    }

    private Offer Add(int row, Figure[] factors)
    {
        var (number, place) = (offers.Count + 1, new Place(table.Name, table.Line(row)));
        var label = sheet.Label("comparables.price", number);
        var price = Figure.Leaf(market.Listings.Prices[row], Unit.Money(market.Listings.Currency ?? sheet.Case.Currency), label, new(OriginKind.Input, place));
        var comparable = new Comparable
        {
            Price = price.Unit == sheet.Case.Money ? price : sheet.Case.Rates.Convert(price, sheet.Case.Currency, place).Named(label),
            Date = table[Role.Date]?.Date(row),
            Number = number,
            Place = place,
            Properties = new(subject.Stated.Select(one => Cell(one.Key, one.Trait)).Prepend(Number(subject.Time.Key, market.Times[row])).OfType<Characteristic>()),
        };
        offers.Add(Offer.Of(sheet, comparable, bargaining is null ? factors : [.. factors, bargaining]));
        return offers[^1];

        Characteristic? Cell(string key, Trait trait) =>
            trait.IsNumber ? Number(key, trait.In(row)) : double.IsNaN(trait.In(row)) ? null : new(key, trait.Column.Text(row));

        // An age is computed, and so is shown to a few digits.
        Characteristic? Number(string key, double value) => double.IsNaN(value) ? null : new(key, "", Figure.Leaf(
            value, Unit.None, Characteristics.LabelOf(key), key == "age" ? new(OriginKind.Solver, place, sheet.Texts["mid-year"]) : new(OriginKind.Input, place)));
    }
}
