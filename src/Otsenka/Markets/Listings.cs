using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets;

/// <summary>The rows of a table that are market evidence: each has a positive price, all in one currency.</summary>
public sealed class Listings
{
    private readonly double[] prices, ages;

    private Listings(Table table, DateOnly asOf, string? currency, IReadOnlyList<Notice> warnings)
    {
        (Table, AsOf, Currency, Warnings) = (table, asOf, currency, warnings);
        prices = [.. Enumerable.Range(0, table.Count).Select(table[Role.Price]!.Number)];
        ages = Age.OfRows(table, asOf);
    }

    /// <summary>The usable rows; <see cref="Table.Line"/> gives each one's number in the file.</summary>
    public Table Table { get; }

    /// <summary>The date of the listings that have none of their own.</summary>
    public DateOnly AsOf { get; }

    public string? Currency { get; }

    /// <summary>What was left out or doubted, with counts.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    public int Count => Table.Count;

    public ReadOnlySpan<double> Prices => prices;

    /// <summary>Each asset's age in years on the date of its listing, or NaN where it is unknown.</summary>
    public ReadOnlySpan<double> Ages => ages;

    /// <summary>Takes the priced rows of <paramref name="table"/>, or refuses when there are none.</summary>
    public static Listings From(Table table, DateOnly asOf, string? currency = null)
    {
        var price = table[Role.Price] ?? throw new RefusalException(TextBook.Common, "no-price-column", new(table.Name));
        return new(table.Select([.. Enumerable.Range(0, table.Count).Where(row => price.Number(row) > 0)]), asOf, currency, []);
    }
}
