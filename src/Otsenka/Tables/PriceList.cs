using Otsenka.Figures;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>The prices of a table in one currency.</summary>
/// <param name="Amounts">One for each row; NaN where it has none.</param>
/// <param name="Currency">Null where neither the table nor the user names one.</param>
/// <param name="Notices">What was converted and at what rate, and what was left out.</param>
internal sealed record PriceList(double[] Amounts, string? Currency, List<Notice> Notices)
{
    /// <summary>Refuses where a price is in a currency that has no rate.</summary>
    public static PriceList Of(Table table, Column price, string? wanted = null)
    {
        var unmarked = table.Options.Currency is { } given ? Currencies.Code(given) : null;
        var target = wanted is null ? unmarked : Currencies.Code(wanted);
        Dictionary<string, double> rates = [];
        foreach (var (name, rate) in table.Options.Rates)
            rates[Currencies.Code(name)] = rate;

        var amounts = new double[table.Count];
        var rouble = Currencies.Resolve(
            Currencies.Rouble,
            unmarked is "RUB" or "BYN" ? unmarked : target,
            rates.ContainsKey
        );
        var groups = ByCurrency(table, price, amounts, rouble);
        List<Notice> notices = [];
        if (groups.Remove("", out var bare))
        {
            // Among prices in other currencies, one that names none could be in any.
            if (groups.Count > 1 || groups.Keys.Any(code => code != (unmarked ?? target ?? code)))
            {
                bare.ForEach(row => amounts[row] = double.NaN);
                notices.Add(Audit.About(table, bare, "currency-unknown", price));
            }
            else if ((groups.Keys.FirstOrDefault() ?? unmarked) is { } code)
            {
                groups[code] = [.. groups.GetValueOrDefault(code, []), .. bare];
            }
        }

        var unrated = groups.Keys.Where(code => code != target && !rates.ContainsKey(code)).ToList();
        if (target is null && unrated is [var only])
        {
            target = only;
            unrated = [];
        }
        if (unrated.Count > 0)
        {
            var counts = Audit.Few(groups.Select(group => $"{group.Key} ({group.Value.Count})"));
            var lacking = unrated[target is null ? 1 : 0];
            throw new RefusalException(
                TextBook.Common,
                "currencies-without-rates",
                new(table.Name, null, price.Title),
                counts,
                target ?? unrated[0],
                lacking == Currencies.Rouble ? "RUB" : lacking
            );
        }

        foreach (var (code, rows) in groups.Where(group => group.Key != target))
        {
            var rate = rates[code] / rates.GetValueOrDefault(target ?? "", 1);
            rows.ForEach(row => amounts[row] *= rate);
            notices.AddRange(Converted(table, price, rows.Count, code, target, rate));
        }
        if (MixedVat(table, price, amounts) is { } mixed)
            notices.Add(mixed);
        return new(amounts, target, notices);
    }

    private static IEnumerable<Notice> Converted(
        Table table,
        Column price,
        int count,
        string from,
        string? to,
        double rate
    )
    {
        var official = table.Options.OfficialRates;
        List<RateInForce> used =
        [
            .. new[] { from, to ?? "" }.Where(official.ContainsKey).Select(code => official[code]),
        ];
        var sources = used.DistinctBy(each => (each.Rate.Place.File, each.Rate.Date))
            .Select(each => TextBook.Common["official-rate-dated", each.Rate.Citation, each.Rate.Date]);
        var message =
            official.ContainsKey(from) || used.Exists(each => each.Rate.Base == from)
                ? TextBook.Common["prices-converted-officially", count, from, rate, Text.Join("; ", sources)]
                : TextBook.Common["prices-converted", count, from, rate];
        return
        [
            new("prices-converted", message, new(table.Name, null, price.Title)),
            .. used.Select(each => each.Doubt).OfType<Notice>(),
        ];
    }

    private static Notice? MixedVat(Table table, Column price, double[] amounts)
    {
        var net = table.RowsWhere(row => amounts[row] > 0 && table.VatOf(price, row) == false);
        var gross =
            net.Count == 0 ? 0 : table.RowsWhere(row => amounts[row] > 0 && table.VatOf(price, row) == true).Count;
        return gross == 0 ? null : Audit.About(table, net, "prices-mix-vat", price, gross);
    }

    private static Dictionary<string, List<int>> ByCurrency(Table table, Column price, double[] amounts, string rouble)
    {
        Dictionary<string, List<int>> groups = [];
        var isMarked = price.Cells.Beside is not null || table[Role.Currency] is not null;
        for (var row = 0; row < amounts.Length; row++)
        {
            amounts[row] = price.Number(row);
            if (double.IsNaN(amounts[row]))
                continue;
            var code = (isMarked ? table.CurrencyOf(price, row) : price.Heading.Units.Currency) ?? "";
            code = code == Currencies.Rouble ? rouble : code;
            if (!groups.TryGetValue(code, out var rows))
            {
                rows = [];
                groups[code] = rows;
            }
            rows.Add(row);
        }
        return groups;
    }
}
