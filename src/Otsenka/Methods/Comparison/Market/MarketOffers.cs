using Otsenka.Figures;
using Otsenka.Markets.Comparables;
using Otsenka.Tables;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Turns chosen listings into comparables, each with its place in the file and the reason why it is used or dropped.
/// </summary>
internal sealed class MarketOffers(Worksheet sheet, ComparableMarket market, MarketSubject subject, Figure? bargaining)
{
    private readonly Table table = market.Listings.Table;
    private readonly List<Offer> offers = [];

    public Offers Of(Selection selection, IReadOnlyDictionary<int, string> excluded)
    {
        var solver = sheet.Texts["adjustment-solver", selection.Counts.Sum()];
        var names = Array.ConvertAll(selection.Adjusted, trait => Characteristics.LabelOf(trait.Column.Key).Name);
        if (names.Length > 0)
            sheet.Note("adjustments-found", names, selection.Counts.Sum());
        if (names.Length > 0 && !sheet.IsOfRegister)
            new MarketEquation(sheet, subject, selection).Show();

        // A factor that is 1 for every comparable would only widen the grid.
        var applied = Enumerable
            .Range(0, names.Length)
            .Where(j => selection.Picks.Any(pick => pick.Factors[j] != 1))
            .ToArray();
        foreach (var pick in selection.Picks)
        {
            var offer = Add(
                pick.Row,
                Array.ConvertAll(applied, j =>
                    Figure.Leaf(
                        pick.Factors[j],
                        Unit.None,
                        new(
                            $"k-{selection.Adjusted[j].Column.Key}",
                            sheet.Texts["factor-for", names[j]],
                            $"k_{j + 1}",
                            $"{offers.Count + 1}"
                        ),
                        new(OriginKind.Solver, Source: solver)
                    )
                )
            );
            if (pick.Oddity is { } oddity)
                offer.Drop(sheet.Texts["out-of-line", MeanPrice.Percent(oddity)]);
            else
                offer.Reason = sheet.Texts.Term(pick.Likeness);
        }
        foreach (var row in excluded.Keys.Where(row => market.IsOfModel(row, subject.Profile)))
            Add(row, []).Drop(sheet.Texts["offer.excluded", excluded[row]]);
        return new(sheet, Allowance.MarketDepreciation, offers)
        {
            Widening =
                selection.Adjusted.Length == 0
                    ? null
                    : sheet.Solved(
                        "widening",
                        selection.Widening,
                        Unit.None,
                        sheet.Texts["widening-solver", selection.Counts.Sum(), Math.Round(selection.Family!.Freedom, 3)]
                    ),
        };
    }

    private Offer Add(int row, Figure[] factors)
    {
        var number = offers.Count + 1;
        var place = table.PlaceOf(row);
        var label = sheet.Label("comparables.price", number);
        var price = Figure.Leaf(
            market.Listings.Prices[row],
            sheet.Case.MoneyIn(market.Listings.Currency),
            label,
            new(OriginKind.Input, place)
        );
        var cells = subject
            .Stated.Keys.Select(key => Cell(key, subject.Stated[key]))
            .Prepend(Number(subject.Time.Key, market.Times[row]));
        if (price.Unit != sheet.Case.Money)
            price = sheet.Case.Rates.Convert(price, sheet.Case.Currency, place).Named(label);
        var comparable = ListingColumns.Of(table).Comparable(row, number, price) with
        {
            Properties = new(cells.OfType<Characteristic>()),
        };
        offers.Add(Offer.Of(sheet, comparable, bargaining is null ? factors : [.. factors, bargaining]));
        return offers[^1];

        Characteristic? Cell(string key, Trait trait) =>
            trait.IsNumber ? Number(key, trait.In(row))
            : double.IsNaN(trait.In(row)) ? null
            : new(key, trait.Column.Text(row));

        // An age is computed, and so is shown to a few digits.
        Characteristic? Number(string key, double value) =>
            double.IsNaN(value)
                ? null
                : new(
                    key,
                    "",
                    Figure.Leaf(
                        value,
                        Unit.None,
                        Characteristics.LabelOf(key),
                        key == "age"
                            ? new(OriginKind.Solver, place, sheet.Texts["mid-year"])
                            : new(OriginKind.Input, place)
                    )
                );
    }
}
