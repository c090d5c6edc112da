using System.Collections;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Tables.Objects;
using Otsenka.Wording;

namespace Otsenka;

/// <summary>
/// The short way into the library: values a program's own objects against a market. Bad data throws
/// <see cref="RefusalException"/>.
/// </summary>
public static class Appraise
{
    /// <summary>A table with a row for each item. Numbers, dates and nulls keep their meaning under any culture.</summary>
    /// <param name="items">
    /// Objects whose public properties are the columns, dictionaries, the rows of a <c>DataTable</c>, or a
    /// <c>DbDataReader</c>. Names are understood as a file's headers are.
    /// </param>
    /// <param name="options">Which column means what, where its name does not tell, and the currency.</param>
    /// <param name="name">What messages call the table. They number its rows from 1.</param>
    public static Table TableOf(IEnumerable items, TableOptions? options = null, string name = "table") =>
        ObjectTable.Of(items, name, options ?? new());

    /// <summary>Fits the market model. It can be kept, shared between threads and saved.</summary>
    /// <param name="listings">Offers or sales with their prices, as <see cref="TableOf"/> takes them.</param>
    /// <param name="date">The date of the listings that have none of their own.</param>
    public static PriceModel Fit(IEnumerable listings, DateOnly date) => Fit(TableOf(listings, name: "listings"), date);

    /// <summary>Fits the market model. It can be kept, shared between threads and saved.</summary>
    /// <param name="listings">Offers or sales with their prices.</param>
    /// <param name="date">The date of the listings that have none of their own.</param>
    public static PriceModel Fit(Table listings, DateOnly date) => PriceModel.Fit(Listings.From(listings, date));

    /// <summary>Values one asset.</summary>
    /// <param name="asset">An object, a dictionary or a database record, named as the listings' columns are.</param>
    /// <param name="model">A fitted or a saved model.</param>
    /// <param name="date">The date of valuation, unless the asset has a <c>Date</c> of its own.</param>
    /// <param name="confidence">The share of prices that the bounds are to hold, from 0.5 to 0.99.</param>
    /// <param name="bargaining">The share by which a sale falls short of its asking price.</param>
    public static AssetValue Asset(
        object asset,
        PriceModel model,
        DateOnly date,
        double confidence = PriceModel.DefaultConfidence,
        double bargaining = 0
    )
    {
        var table = TableOf(new[] { asset }, name: "asset");
        var revaluation = Revaluation.ByMarket(table, model, date, confidence, bargaining);
        var row = revaluation.Rows().Single();
        return new(
            row.Value,
            row.Low,
            row.High,
            revaluation.Currency,
            row.Basis,
            [.. row.Notes, .. revaluation.Warnings]
        );
    }

    // The overloads differ in a required parameter, so no call can be ambiguous.
#pragma warning disable RS0026

    /// <summary>Values many assets and sums them up. One that cannot be valued does not stop the rest.</summary>
    /// <param name="assets">As <see cref="TableOf"/> takes them. Their prices are never read.</param>
    /// <param name="model">A fitted or a saved model.</param>
    /// <param name="date">The date of valuation of the assets that have no <c>Date</c> of their own.</param>
    /// <param name="confidence">The share of prices that the bounds are to hold, from 0.5 to 0.99.</param>
    /// <param name="bargaining">The share by which a sale falls short of its asking price.</param>
    /// <param name="by">The column to total by; without it, the register's groups or classes.</param>
    public static RegisterValue Register(
        IEnumerable assets,
        PriceModel model,
        DateOnly date,
        double confidence = PriceModel.DefaultConfidence,
        double bargaining = 0,
        string? by = null
    ) => Register(Revaluation.ByMarket(TableOf(assets, name: "assets"), model, date, confidence, bargaining), by);

    /// <summary>Values every row of any revaluation, such as that of a file or by a template, and sums them up.</summary>
    /// <param name="revaluation">The register and the way to value it.</param>
    /// <param name="by">The column to total by; without it, the register's groups or classes.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static RegisterValue Register(
        Revaluation revaluation,
        string? by = null,
        CancellationToken cancellation = default
    )
    {
        // An empty list of objects has no columns to total by.
        var totals = new Totals(revaluation, revaluation.Register.Columns.Count == 0 ? null : by);
        List<RevaluedRow> rows = [];
        foreach (var row in revaluation.Rows(cancellation))
        {
            totals.Add(row);
            rows.Add(row);
        }
        return new(rows, totals);
    }
#pragma warning restore RS0026
}
