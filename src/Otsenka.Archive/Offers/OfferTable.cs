using System.Globalization;
using Otsenka.Markets.Model.Names;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>Offers of any files as one table, with only the columns that some of them fill.</summary>
internal sealed class OfferTable
{
    private readonly IReadOnlyList<Sighting> offers;

    /// <summary><paramref name="pictureOf"/> gives the path at which a screenshot will lie.</summary>
    public OfferTable(IReadOnlyList<Sighting> offers, Func<string, string>? pictureOf = null)
    {
        this.offers = offers;
        var hasModels = offers.Any(offer => offer.Name.Model != "");
        OfferColumn[] all =
        [
            new(new("name"), offer => Filled(offer.Name.Title)),
            new(new("make"), offer => Filled(offer.Name.Make)),
            // Beside a column of models, an offer with only a title would have no name for the market model.
            new(new("model"), offer => Filled(offer.Name.Model) ?? (hasModels ? Filled(offer.Name.Title) : null)),
            new(new("year"), offer => (double?)offer.Year),
            new(new("price"), offer => offer.Price.Amount),
            new(new("currency"), offer => offer.Price.Currency),
            new(new("with-vat"), offer => offer.Price.WithVat),
            .. DetailColumns(),
            new(new(Withdrawals.Key), offer => offer.IsWithdrawn ? true : null),
            new(new("date"), offer => offer.Date),
            new(new("source"), offer => Filled(offer.Source)),
            new(new("link"), offer => offer.Link),
            new(new("screenshot"), offer =>
                offer.Picture is { } name ? pictureOf?.Invoke(name) ?? name : offer.Details["screenshot"]
            ),
        ];
        Columns = Array.FindAll(all, column => offers.Any(offer => column.Cell(offer) is not null));
    }

    public OfferColumn[] Columns { get; }

    /// <summary>The offers that meet these conditions, as <c>--where</c> means them for any table.</summary>
    public List<Sighting> Where(IReadOnlyDictionary<string, string> conditions, string name)
    {
        var typed = new TypedTable(name, [.. Enumerable.Range(0, offers.Count)], null);
        var table = typed.Of([.. Columns.Select(column => new Column(Draft(typed, column)))]);
        var kept = Filter.Apply(table.With(new() { Where = conditions }));
        return [.. Enumerable.Range(0, kept.Count).Select(row => offers[kept.Line(row)])];
    }

    private ColumnDraft Draft(TypedTable typed, OfferColumn column)
    {
        var key = column.Detail.Key;
        var header = Header.Read(column.Header(Language.English));
        var cells = offers.Select(column.Cell);
        if (key == "date")
            return typed.Numbers(
                header,
                key,
                Role.Date,
                CellKind.Date,
                offers.Select(offer => (double)offer.Date.DayNumber)
            );
        if (cells.All(cell => cell is null or double))
            return typed.Numbers(
                header,
                key,
                Roles.Of(key),
                CellKind.Number,
                cells.Select(cell => cell as double? ?? double.NaN)
            );
        return typed.Texts(
            header,
            key,
            Roles.Of(key),
            cells.Select(cell =>
                cell is bool flag ? (flag ? "yes" : "no") : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? ""
            )
        );
    }

    private IEnumerable<OfferColumn> DetailColumns()
    {
        var layouts = offers.Select(offer => offer.Details.Columns).Distinct().ToList();
        var details = layouts.SelectMany(layout => layout).Where(detail => detail.Key != "screenshot").Distinct();
        foreach (var namesakes in details.GroupBy(detail => detail.Key))
        {
            // Units that convert share a column. Numbers with no unit do not join those that have one.
            List<DetailKind> leads = [];
            foreach (var detail in namesakes)
            {
                if (!leads.Exists(lead => Factor(detail, lead) is not null))
                    leads.Add(detail);
            }
            foreach (var lead in leads)
                yield return DetailColumn(lead, layouts);
        }
    }

    private static OfferColumn DetailColumn(DetailKind lead, List<DetailKind[]> layouts)
    {
        if (layouts is [var only])
        {
            var place = Array.IndexOf(only, lead);
            return new(lead, offer => offer.Details.Values[place]);
        }
        var places = layouts.ToDictionary(
            layout => layout,
            layout => Array.FindIndex(layout, detail => detail.Key == lead.Key && Factor(detail, lead) is not null)
        );
        return new(lead, offer => places[offer.Details.Columns] is >= 0 and var at ? Cell(offer.Details, at) : null);

        object? Cell(Details details, int at) =>
            details.Columns[at].Unit != lead.Unit && details.Values[at] is double number
                ? Math.Round(number * Factor(details.Columns[at], lead)!.Value, 4)
                : details.Values[at];
    }

    private static double? Factor(DetailKind from, DetailKind to) =>
        from.Unit == to.Unit ? 1
        : from.Unit is null || to.Unit is null ? null
        : PhysicalUnits.Factor(from.Unit, to.Unit);

    private static string? Filled(string text) => text == "" ? null : text;
}

/// <summary>A column of offers. Its cells are numbers, dates, flags, texts or null.</summary>
internal sealed record OfferColumn(DetailKind Detail, Func<Sighting, object?> Cell)
{
    /// <summary>A header that the reader of tables takes for this key and unit.</summary>
    public string Header(Language language)
    {
        var name = (language == Language.Russian ? Russian(Detail.Key) : null) ?? Detail.Key;
        var unit = Detail.Unit
            ?? Detail.Key switch
            {
                "mileage" => Units.Kilometres,
                _ => null,
            };
        return unit is null ? name : $"{name}, {Units.NameOf(unit).In(language)}";
    }

    private static string? Russian(string key)
    {
        if (key == "with-vat")
            return "С НДС";
        var usual = Vocabulary.Entries.FirstOrDefault(entry => entry.Key == key && Sound.HasCyrillic(entry.Header));
        return usual.Header?.Trim() is { } name ? char.ToUpperInvariant(name[0]) + name[1..] : null;
    }
}
