using Otsenka.Cases;
using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Methods.Comparison;
using Otsenka.Registers.Corrections;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers.Kept;

/// <summary>Reads the files that a kept revaluation names, by the paths that it gives.</summary>
internal sealed record KeptFiles(
    Func<string, TableOptions, Table> Table,
    Func<string, Case> Template,
    Func<string, PriceModel> Model
);

/// <summary>
/// A revaluation as its author wrote it: the register, the way to value it, and the corrections. The command line and
/// the workbench both run it here.
/// </summary>
internal sealed class KeptRevaluation
{
    public const string FormatKey = "revaluation-format";

    /// <summary>The newest format that this library reads.</summary>
    public const int Format = 1;

    private const double LargestIndex = 20;

    private static readonly string[] TableKeys = [.. TableSource.Shape.Keys.Where(key => key != "with-vat")];

    private readonly KeptKeys top;
    private readonly KeptFiles files;

    /// <summary>Refuses what is no revaluation, or one of a newer format.</summary>
    public KeptRevaluation(Mapping root, KeptFiles files)
    {
        if (root[FormatKey] is not Scalar format || Typed.Number(format.Text) is not >= 1)
            throw new RefusalException(Texts, "not-a-revaluation", new(root.Place.File));
        if (Typed.Number(format.Text) > Format)
            throw new RefusalException(Texts, "newer-format", format.Place, format.Text, Format);
        top = new(
            root,
            FormatKey,
            "date",
            "register",
            "totals-by",
            "by",
            "market",
            "template",
            "indices",
            "corrections"
        );
        this.files = files;
    }

    /// <summary>The column to give totals by.</summary>
    public string? TotalsBy => top.Text("totals-by");

    public IReadOnlyList<Correction> Corrections => KeptCorrections.Read(top.List("corrections"));

    private static TextBook Texts => TextBook.Common;

    private DateOnly Date => top.Date("date") ?? throw top.Lacks("date", "kept-needs-date");

    public CorrectedRevaluation Prepare(CancellationToken cancellation = default)
    {
        var corrections = Corrections;
        var register = Read(top["register"] ?? throw top.Lacks("register", "kept-needs-register"));
        Revaluation calculated = top.Text("by") switch
        {
            "listings" or "model" => ByMarket(register, cancellation),
            "template" => ByTemplate(register),
            "indices" => ByIndices(register),
            _ => throw top.NoneOf("by", "indices", "listings", "model", "template"),
        };
        return new(calculated, corrections);
    }

    /// <summary>The file of a table, and how it is to be read.</summary>
    public (string File, TableOptions Options) Source(Node node)
    {
        var keys = new KeptKeys(node, TableKeys);
        var source = (TableSource)new Binder(new(null, null)).Bind(node, TableSource.Shape);
        var options = source.Options(ExchangeRates.None) with { Currency = source.Currency, HoldsIndices = null };
        if (source.Rates is not { } rates)
            return (source.File, options);
        var arePricesOfOneUnit = !rates.Rate.Keys.Any(name => name.Any(char.IsAsciiDigit));
        if (rates is { File.Count: 0, Base: null } && arePricesOfOneUnit)
        {
            var typed = rates.Rate.ToDictionary(rate => rate.Key, rate => rate.Value.Value);
            return (source.File, options with { Rates = typed });
        }

        var currency = Currencies.Code(source.Currency ?? throw keys.Lacks("currency", "kept-needs-currency"));
        var known = rates.For(currency, source.AsOf ?? Date, file => files.Table(file, new()), node.Place);
        return known.Knows(currency)
            ? (source.File, options.With(known.CrossedTo(currency)))
            : throw new RefusalException(Texts, "rates-lack-currency", node.Place, known.Base, currency);
    }

    // A number means here what it means for the same input of the method market-model.
    private static Figure? Number(KeptKeys market, string key)
    {
        if (market.Scalar(key) is not { } typed)
            return null;
        var field = Catalogue.Get("market-model").Shape.Fields.First(each => each.Key == key);
        var measure = field.Shape.Measure!;
        var number = Stated.Read(typed, measure).For(measure, field.Label, typed.Place);
        return Figure.Leaf(number, Unit.None, field.Label, new(OriginKind.Input, typed.Place));
    }

    private Table Read(Node node, bool? holdsIndices = null)
    {
        var (file, options) = Source(node);
        return files.Table(file, options with { HoldsIndices = holdsIndices });
    }

    private CaseRevaluation ByTemplate(Table register) =>
        new(register, files.Template(top.Text("template") ?? throw top.Lacks("template", "kept-needs-template")), Date);

    private CaseRevaluation ByIndices(Table register)
    {
        var scheme = new IndexScheme(top.Group("indices", IndexScheme.Keys), register, Date);
        return new(register, new(scheme.Head) { ReadTable = files.Table }, null, scheme);
    }

    private MarketRevaluation ByMarket(Table register, CancellationToken cancellation)
    {
        var market = top.Group("market", "listings", "model", "bargaining", "confidence", "index", "index-table");
        var confidence = Number(market, "confidence")?.Value ?? PriceModel.DefaultConfidence;
        var bargaining = Number(market, "bargaining")?.Value ?? 0;
        var index = IndexOf(market);
        var model =
            top.Text("by") == "model"
                ? files.Model(market.Text("model") ?? throw market.Lacks("model", "kept-needs-model"))
                : PriceModel.Fit(ListingsOf(market), register, cancellation);
        return new(register, model, Date, confidence, bargaining, index);
    }

    private Listings ListingsOf(KeptKeys market) =>
        market.List("listings") is [_, ..] sources
            ? Sources.Join([.. sources.Select(source => Read(source))], Date)
            : throw market.Lacks("listings", "kept-needs-listings");

    private MarketIndex? IndexOf(KeptKeys market)
    {
        var factor = Number(market, "index");
        if (market["index-table"] is { } table)
            return factor is null
                ? new(null, Read(table, holdsIndices: true))
                : throw new RefusalException(Texts, "kept-two-indices", table.Place);
        if (factor is { Value: not (> 0 and <= LargestIndex) })
            throw new RefusalException(Texts, "kept-index-range", market["index"]!.Place, market.Text("index"));
        return factor is null ? null : new(factor, null);
    }
}
