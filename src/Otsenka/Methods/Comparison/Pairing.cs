using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// The amount for each way in which a comparable differs from the subject. A difference that has its amount no longer
/// parts a pair.
/// </summary>
internal sealed class Pairing
{
    // Pairs that differ by less than this share of the price agree.
    private const double Agreement = 0.01;
    private readonly Worksheet sheet;
    private readonly IReadOnlyList<string> elements;
    private readonly Offer[] offers;
    private readonly Dictionary<Offer, Difference?[]> differences;
    private readonly Dictionary<Difference, Figure> amounts = [];

    public Pairing(Worksheet sheet, IReadOnlyList<string> elements, Offer[] offers, IReadOnlyList<SalesPair> named)
    {
        this.sheet = sheet;
        this.elements = elements;
        this.offers = offers;
        differences = offers.ToDictionary(offer => offer, DifferencesOf);
        var chosen = named.Select(Named).ToLookup(pair => pair.Difference);
        List<Difference> open =
        [
            .. elements
                .SelectMany((_, element) => offers.Select(offer => differences[offer][element]))
                .OfType<Difference>()
                .Distinct(),
        ];
        while (open.Count > 0)
        {
            var next = open.SelectMany(difference =>
                    chosen.Contains(difference) ? chosen[difference] : Candidates(difference)
                )
                .Where(pair => Others(pair).All(amounts.ContainsKey))
                .MinBy(pair => Others(pair).Count());
            sheet.Require(
                next is not null,
                "no-pair",
                nameof(PairedSales.Comparables),
                NameOf(open[0]),
                TextOf(open[0])
            );
            Price(next, isChosen: chosen.Contains(next.Difference));
            open.Remove(next.Difference);
        }
    }

    /// <summary>
    /// What is added to the price for one element; null where the comparable is as the subject in it.
    /// </summary>
    public Figure? Amount(Offer offer, int element) =>
        differences[offer][element] is { } difference ? amounts[difference] : null;

    private static string Level(Characteristic item) =>
        item.Number is { } number ? FormattableString.Invariant($"={number.Value}") : Spelling.Fold(item.Text);

    private void Price(Pair pair, bool isChosen)
    {
        var difference = pair.Difference;
        var name = sheet.Texts[
            "pair-amount",
            NameOf(difference),
            TextOf(difference),
            pair.Like.Row.Title,
            pair.Unlike.Row.Title
        ];
        var amount = amounts[difference] = sheet.Show(
            (Bare(pair.Like, pair.Unlike) - Bare(pair.Unlike, pair.Like)).Named(
                new("amount", name, "Δ", $"{amounts.Count + 1}")
            )
        );
        var rival = isChosen
            ? null
            : Candidates(difference)
                .FirstOrDefault(other =>
                    !Others(other).Any()
                    && Math.Abs((other.Like.Price - other.Unlike.Price - amount).Value)
                        > Agreement * other.Like.Price.Value
                );
        if (rival is not null)
            sheet.Warn(
                "pairs-disagree",
                name,
                amount,
                rival.Like.Row.Title,
                rival.Unlike.Row.Title,
                rival.Like.Price - rival.Unlike.Price
            );

        // The price without the other differences that part the two.
        Figure Bare(Offer one, Offer other) =>
            Figure.Sum([one.Price, .. Apart(one, other, difference.Element).Select(known => amounts[known])]);
    }

    private IEnumerable<Pair> Candidates(Difference difference) =>
        from unlike in offers
        where differences[unlike][difference.Element] == difference
        from like in offers
        where differences[like][difference.Element] is null
        select new Pair(difference, like, unlike);

    private IEnumerable<Difference> Others(Pair pair) =>
        Apart(pair.Like, pair.Unlike, pair.Difference.Element)
            .Concat(Apart(pair.Unlike, pair.Like, pair.Difference.Element));

    private IEnumerable<Difference> Apart(Offer one, Offer other, int except) =>
        differences[one]
            .OfType<Difference>()
            .Where(own => own.Element != except && own != differences[other][own.Element]);

    private Pair Named(SalesPair row)
    {
        var element = elements.ToList().FindIndex(key => key.Equals(row.Element, StringComparison.OrdinalIgnoreCase));
        var two = offers
            .Where(offer => element >= 0 && (offer.Row.Number == row.First || offer.Row.Number == row.Second))
            .OrderBy(offer => differences[offer][element] is not null);
        return
            two.ToArray() is [var like, var unlike]
            && differences[like][element] is null
            && differences[unlike][element] is { } difference
            ? new(difference, like, unlike)
            : throw sheet.Refuse("not-a-pair", row.Place, row.First, row.Second, row.Element);
    }

    private Text NameOf(Difference difference) => Characteristics.LabelOf(elements[difference.Element]).Name;

    private string TextOf(Difference difference) =>
        offers.First(offer => differences[offer][difference.Element] == difference).Row.Properties[
            elements[difference.Element]
        ]!.Text;

    private Difference?[] DifferencesOf(Offer offer)
    {
        var found = new Difference?[elements.Count];
        foreach (var (element, key) in elements.Index())
        {
            var level = Level(offer.Row.Properties[key]!);
            if (level != Level(sheet.Case.Subject[key]!))
                found[element] = new(element, level);
        }
        return found;
    }

    private sealed record Difference(int Element, string Level);

    // Like is as the subject in the element, and Unlike has the difference.
    private sealed record Pair(Difference Difference, Offer Like, Offer Unlike);
}
