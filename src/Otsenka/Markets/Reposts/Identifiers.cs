using Otsenka.Tables;

namespace Otsenka.Markets.Reposts;

/// <summary>
/// Finds reposts by a link, an advert's number, a VIN or a serial number. The header is not trusted: row numbers,
/// lot numbers and links to a dealer's page repeat too, but beside other assets.
/// </summary>
internal static class Identifiers
{
    // A column with more different offers than this to each of its cells names sellers or pages.
    private const int MostOffers = 4;

    public static IEnumerable<List<int>> Match(Sightings sightings) =>
        sightings.Table.Columns.Where(MayIdentify).SelectMany(column => Match(sightings, column));

    private static bool MayIdentify(Column column) =>
        column.Role == Role.Ignored
        && (
            IsLinkOrSerial(column)
            || column.Key == "id"
            || Spelling.Words(column.Heading.Name).Exists(word => word is "id" or "uuid" || word == Spelling.Fold("ид"))
        );

    private static bool IsLinkOrSerial(Column column) =>
        column.Key is "link" or "vin" or "serial-number"
        || column.Cells.Texts.Count(text => text.Contains('/') && !text.Contains(' ')) * 2 > column.Cells.Variety;

    private static IEnumerable<List<int>> Match(Sightings sightings, Column column)
    {
        var table = sightings.Table;
        var cells = column.Cells.Texts.ConvertAll(Print);
        var named = table.RowsWhere(row => cells[column.Code(row)] is not null);
        var sets = named.GroupBy(row => cells[column.Code(row)]).Select(rows => rows.ToList()).ToList();
        var repeated = sets.FindAll(rows => rows.Count > 1);
        if (repeated.Count == 0 || named.DistinctBy(row => sightings.Offers[row]).Count() > MostOffers * sets.Count)
            return [];

        // Mileage and features get corrected; an advert with another model or year offers another asset.
        var assets = Duplicates.Prints(
            table,
            sightings.Described.Where(own => own.Role is Role.Make or Role.Model or Role.Year)
        );
        var metered = Array.FindAll(sightings.Described, own => own.Role is Role.Mileage or Role.Hours);
        var readings = Duplicates.Prints(table, metered);
        var isPlainNumber = !IsLinkOrSerial(column);
        var agreeing = repeated.Count(rows =>
            AreAlike(rows, assets)
            && (!isPlainNumber || AreAlike(rows, metered.Length > 0 ? readings : sightings.Offers))
        );
        if (agreeing * 2 <= repeated.Count)
            return [];
        return repeated.SelectMany(rows => rows.GroupBy(row => assets[row])).SelectMany(rows => Adverts([.. rows]));

        // One page may offer several machines, which then stand side by side on one occasion.
        IEnumerable<List<int>> Adverts(List<int> rows) =>
            rows.GroupBy(sightings.Occasion).All(same => AreAlike([.. same], sightings.Descriptions))
                ? [rows]
                : rows.GroupBy(row => sightings.Descriptions[row]).Select(same => same.ToList());
    }

    private static bool AreAlike(List<int> rows, long[] prints) =>
        rows.TrueForAll(row => prints[row] == prints[rows[0]]);

    // «б/н», 0 and a site's home page name no advert.
    private static long? Print(string cell) =>
        cell.AsSpan().ContainsAnyInRange('1', '9') || cell.Count(letter => letter == '/') > 3
            ? Duplicates.Print(cell.Trim())
            : null;
}
