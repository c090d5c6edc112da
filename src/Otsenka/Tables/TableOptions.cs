using System.Collections.ObjectModel;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>The sign that parts a number's whole from its fraction.</summary>
public enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>How to read a date such as <c>04/07/2016</c>.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>What a user may say about a table to narrow it or to settle a doubt.</summary>
public sealed record TableOptions
{
    /// <summary>A workbook's sheet, by its name or its number from 1.</summary>
    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    /// <summary>Keeps only the rows whose column (by key or header) holds the value.</summary>
    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    /// <summary>The header that serves each role or key. An empty header leaves the role to no column.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>The columns, by key or header, that are never evidence.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>Serves the columns whose own cells do not show their decimal mark.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>Serves the columns whose own cells do not show whether the day comes first.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The date of the listings that have none of their own, where it is not the date of valuation.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>
    /// The currency of the prices that name none. Prices are converted to it, unless their user asks for another.
    /// </summary>
    public string? Currency { get; init; }

    /// <summary>The price of one unit of each other currency in the currency that prices are converted to.</summary>
    public IReadOnlyDictionary<string, double> Rates { get; init; } = new Dictionary<string, double>();

    /// <summary>The official rates that <see cref="Rates"/> were made from, for citing them.</summary>
    internal IReadOnlyDictionary<string, RateInForce> OfficialRates { get; init; } =
        ReadOnlyDictionary<string, RateInForce>.Empty;

    /// <summary>For a file of rates, what each of the bank's ids stands for, such as <c>100 RUB</c>.</summary>
    internal IReadOnlyDictionary<string, string> Quoted { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// For options that serve several files: a header in <see cref="Columns"/> or <see cref="Ignore"/> that this file
    /// lacks is passed here with its refusal, and reading goes on.
    /// </summary>
    public Action<string, Notice>? PassOver { get; init; }

    /// <summary>These options with <paramref name="rates"/>, whose base is the currency to convert to.</summary>
    /// <remarks>A price list cites the official rates that it uses, so offering one to it is no use of it.</remarks>
    internal TableOptions With(ExchangeRates rates) =>
        this with
        {
            Rates = rates.Prices.ToDictionary(
                rate => rate.Key,
                rate => rates.Official.ContainsKey(rate.Key) ? rate.Value.Peek : rate.Value.Value
            ),
            OfficialRates = rates.Official,
        };

    /// <summary>Whether a grid of months by years is read as price indices. Null leaves it to the title.</summary>
    internal bool? HoldsIndices { get; init; }
}
