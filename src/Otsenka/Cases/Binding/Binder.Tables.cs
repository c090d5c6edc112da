using System.Collections.Concurrent;
using Otsenka.Cases.Running;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// Tables: written in the case, read from a file, or published.
internal sealed partial class Binder
{
    // Every number of such a table becomes a figure and a line of the report.
    private const int MostRows = 5000;
    private static readonly ConcurrentDictionary<(Field, string?), object> Presets = new();

    private object BindRows(Node node, Shape shape, Setting setting) =>
        node is Mapping
            ? FromFile(node, setting, (table, ofFile) =>
                BindRows(RowsOf(table, shape, node.Place), shape, ofFile, fromFile: true)
            )
            : BindRows(node as Sequence ?? throw Refuse("expected-table", node.Place), shape, setting, fromFile: false);

    /// <summary>Reads the file that a node names, and binds it under that file's own currency, rates and VAT.</summary>
    private T FromFile<T>(Node node, Setting setting, Func<Table, Setting, T> bind)
    {
        var source = (TableSource)Bind(node, TableSource.Shape);
        var circumstances = scope.Circumstances!;
        var rates = RatesFor(source, node.Place);
        var table = scope.ReadTable(source.File, source.Options(rates), node.Place);
        try
        {
            if (source.Rates is not null)
                scope.Circumstances = circumstances with { Rates = rates };
            var bound = bind(
                table,
                setting with
                {
                    Currency = source.Currency is { } own ? Currencies.Code(own) : setting.Currency,
                    WithVat = source.WithVat ?? setting.WithVat,
                }
            );
            if (source.Rates is not null)
                Givens.Warnings.AddRange(RateChecks.OfOfficial(rates, circumstances.Date));
            return bound;
        }
        finally
        {
            scope.Circumstances = circumstances;
        }
    }

    /// <summary>The price in the case's currency of each other that the case or this source has a rate for.</summary>
    private ExchangeRates RatesFor(TableSource source, Place place)
    {
        var date = scope.Circumstances!.Date;
        var currency = scope.Circumstances.Currency;
        var rates = scope.Circumstances.Rates.CrossedTo(currency);
        if (source.Rates?.For(currency, date, file => scope.ReadTable(file, new(), place), place) is not { } own)
            return rates;
        if (!own.Knows(currency))
            throw Refuse("rates-lack-currency", place, own.Base, currency);
        own = own.CrossedTo(currency);

        // A table knows a typed currency by its usual code, however it was spelt.
        Dictionary<string, Figure> prices = [];
        foreach (var (name, price) in own.Prices)
            prices[own.Official.ContainsKey(name) ? name : Currencies.Code(name)] = price;
        return rates.Under(own with { Prices = prices });
    }

    private Sequence RowsOf(Table table, Shape shape, Place place)
    {
        Givens.Warnings.AddRange(table.Problems.Where(problem => TableNodes.Concerns(problem, table)));
        if (TableNodes.PriceThatMayBeTotal(table, shape.Item!) is { } total)
            Givens.Warn("price-may-be-total", new(table.Name, null, total.Title), total.Title);
        if (table.Count > MostRows)
            throw Refuse("too-many-rows", place, table.Count, MostRows);
        return new([.. TableNodes.Rows(table, shape.Item!, scope.Circumstances!.Subject)], place);
    }

    private object BindRows(Sequence written, Shape shape, Setting setting, bool fromFile)
    {
        var items = written.Items;
        if (items.Count > MostRows)
            throw Refuse("too-many-rows", written.Place, items.Count, MostRows);

        List<object> rows = [];
        foreach (var (index, item) in items.Index())
        {
            var mapping = AsMapping(item is Supplied supplied ? supplied.Unfold(shape.Item!) : item);
            var numbers = Givens.Numbers.Count;
            var untaken = Givens.Untaken.Count;
            try
            {
                var row = (Row)BindRecord(mapping, shape.Item!, setting.Indexed(index + 1), fromFile);
                row.Number = index + 1;
                row.Place = mapping.Place;
                rows.Add(row);
            }
            catch (RefusalException refusal) when (Row.Excludes(TextIn(mapping["exclude"])))
            {
                Givens.Warn("excluded-unreadable", mapping.Place, TextIn(mapping["exclude"]), refusal.Notice.Message);
            }

            // An excluded row is accounted for by its reason.
            if (Row.Excludes(TextIn(mapping["exclude"])))
            {
                Givens.Numbers.RemoveRange(numbers, Givens.Numbers.Count - numbers);
                Givens.Untaken.RemoveRange(untaken, Givens.Untaken.Count - untaken);
            }
        }
        Methods.Comparison.Comparable.TitleUnnamed([.. rows.OfType<Methods.Comparison.Comparable>()]);
        return Activator.CreateInstance(shape.Type, [ArrayOf(shape.Item!, rows)])!;
    }

    private Table BindTable(Node node, Shape shape)
    {
        var circumstances = scope.Circumstances!;
        var source =
            node is Sequence
                ? new TableSource { File = "" }
                : (TableSource)Bind(node as Mapping ?? throw Refuse("expected-table", node.Place), TableSource.Shape);
        var options = source.Options(RatesFor(source, node.Place)) with
        {
            HoldsIndices = shape.ReadsColumns?.OfIndices == true,
        };
        var table = node is Sequence rows
            ? TableNodes.Table([.. rows.Items.Select(AsMapping)], node.Place, options)
            : scope.ReadTable(source.File, options, node.Place);

        // Titles and notes around a table of reference are no news.
        Givens.Warnings.AddRange(
            table.Problems.Where(problem => TableNodes.Concerns(problem, table) && problem.Topic != NoticeTopic.Layout)
        );

        var vatOfPrices = TableNodes.VatOfPrices(table);
        Givens.ListingsVat |= vatOfPrices == VatBasis.NotStated ? source.WithVat.ToVatBasis() : vatOfPrices;

        var unread = table.Columns.Where(column => shape.ReadsColumns?.Includes(column.Header) != true);
        foreach (var column in unread.Where(IsUnknownNumber))
            Givens.Untaken.Add((new(column.Title), new(table.Name, null, column.Title)));
        return table;

        bool IsUnknownNumber(Column column) =>
            column is { Role: Role.Feature, Kind: CellKind.Number, IsChosen: false }
            && !Properties.IsKnown(column.Key, circumstances.Subject)
            && !circumstances.Subject.Any(item => table.Find(item.Key) == column);
    }

    private object BindPreset(Field field) =>
        Presets.GetOrAdd((field, scope.Circumstances?.Currency), _ => ReadPreset(field));

    private object ReadPreset(Field field)
    {
        var name = field.Preset!;
        var preset = Preset.Named(name);
        var nowhere = new Place(null);
        var origin = new Origin(OriginKind.Preset, null, field.Shape.Texts[preset.SourceKey], preset.Date);
        List<object> rows = [];
        foreach (var cells in preset.Rows)
        {
            var entries = cells.Select(cell =>
                KeyValuePair.Create<string, Node>(cell.Key, new Scalar(cell.Value, nowhere))
            );
            var row = (Row)BindRecord(new([.. entries], nowhere), field.Shape.Item!, new(field.Label, origin));
            row.Number = rows.Count + 1;
            if (row.Name is not null)
                row.Title = field.Shape.TitleInPreset(name, row.Name);
            rows.Add(row);
        }
        return Activator.CreateInstance(field.Shape.Type, [ArrayOf(field.Shape.Item!, rows)])!;
    }
}
