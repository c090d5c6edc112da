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
        var (date, currency, _, ofCase) = scope.Circumstances!;
        var rates = ofCase.CrossedTo(currency);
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
            var mapping = AsMapping(item is Supplied supplied ? Unfold(supplied, shape.Item!) : item);
            var (numbers, untaken) = (Givens.Numbers.Count, Givens.Untaken.Count);
            try
            {
                var row = (Row)BindRecord(mapping, shape.Item!, setting.Indexed(index + 1), fromFile);
                (row.Number, row.Place) = (index + 1, mapping.Place);
                rows.Add(row);
            }
            catch (RefusalException refusal) when (Row.Excludes(Words(mapping["exclude"])))
            {
                Givens.Warn("excluded-unreadable", mapping.Place, Words(mapping["exclude"]), refusal.Notice.Message);
            }

            // An excluded row is accounted for by its reason.
            if (Row.Excludes(Words(mapping["exclude"])))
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
            table.Problems.Where(problem => TableNodes.Concerns(problem, table) && problem.Code != "rows-set-aside")
        );
        Givens.ListingsVat |= TableNodes.VatOfPrices(table) is not VatBasis.NotStated and var basis
            ? basis
            : source.WithVat.ToVatBasis();
        foreach (
            var column in table.Columns.Where(column =>
                shape.ReadsColumns?.Includes(column.Header) != true && IsStrange(column)
            )
        )
            Givens.Untaken.Add((new(column.Title), new(table.Name, null, column.Title)));
        return table;

        bool IsStrange(Column column) =>
            column is { Role: Role.Feature, Kind: CellKind.Number, IsChosen: false }
            && !Properties.IsKnown(column.Key, circumstances.Subject)
            && !circumstances.Subject.Any(item => table.Find(item.Key) == column);
    }

    private object BindPreset(Field field) => Presets.GetOrAdd((field, scope.Circumstances?.Currency), _ =>
        {
            var (name, place) = (field.Preset!, new Place(null));
            var preset = Preset.Named(name);
            var nodes = preset.Rows.Select(row => new Mapping(
                [.. row.Select(cell => KeyValuePair.Create(cell.Key, (Node)new Scalar(cell.Value, place)))],
                place
            ));
            var origin = new Origin(OriginKind.Preset, null, field.Shape.Texts[preset.SourceKey], preset.Date);
            var rows = nodes.Select(
                (mapping, index) =>
                {
                    var row = (Row)BindRecord(mapping, field.Shape.Item!, new(field.Label, origin));
                    row.Number = index + 1;
                    if (row.Name is not null)
                        row.Title = field.Shape.TitleInPreset(name, row.Name);
                    return (object)row;
                }
            );
            return Activator.CreateInstance(field.Shape.Type, [ArrayOf(field.Shape.Item!, [.. rows])])!;
        });
}
