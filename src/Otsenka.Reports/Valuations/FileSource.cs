using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Reports.Layout;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>A file in the table of sources. One of prices says where they come from, and of what dates.</summary>
internal static class FileSource
{
    private const int MostSites = 4;

    private static TextBook Texts => Document.Texts;

    public static GridRow Of(Valuation valuation, string path)
    {
        var file = Texts["source-file", new Place(path).Short()];
        var rows = valuation
            .Tables.Where(read => read.Path == path && read.Table[Role.Price] is not null)
            .SelectMany(read => Enumerable.Range(0, read.Table.Count).Select(row => (read.Table, Row: row)))
            .DistinctBy(each => each.Table.PlaceOf(each.Row))
            .ToList();
        if (rows.Count == 0)
            return GridRow.Of(file, null, Texts["source-table"]);

        var sites = rows.Select(each => ListingColumns.Of(each.Table).SourceOf(each.Row))
            .OfType<string>()
            .Distinct()
            .ToList();
        var dates = rows.Select(each => ListingColumns.Of(each.Table).DateOf(each.Row)).OfType<DateOnly>().ToList();
        return GridRow.Of(
            sites.Count == 0 ? file : Texts["source-of-sites", file, Prose.Some(sites.Select(Text.Plain), MostSites)],
            dates.Count == 0 ? null : Period(dates.Min(), dates.Max()),
            Texts["source-prices", rows.Count]
        );
    }

    private static Text Period(DateOnly first, DateOnly last) =>
        first == last ? Text.Of(first) : Texts["source-period", first, last];
}
