using System.Globalization;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.References.Pages;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>The offers in a table of listings or a saved page.</summary>
internal sealed class TableOffers
{
    private readonly Table table;
    private readonly Column price;
    private readonly ListingColumns evidence;
    private readonly Column? make;
    private readonly Column? model;
    private readonly Column? title;
    private readonly Column? year;
    private readonly Column? date;
    private readonly Column? withdrawn;
    private readonly DateOnly? downloaded;
    private readonly Column[] others;
    private readonly List<Column> leftOut;
    private readonly DetailKind[] layout;

    private TableOffers(Table table)
    {
        this.table = table;
        price = table[Role.Price] ?? throw new RefusalException(TextBook.Common, "no-price-column", new(table.Name));
        evidence = ListingColumns.Of(table);
        make = table[Role.Make];
        year = table[Role.Year];
        date = table[Role.Date];
        withdrawn = Withdrawals.ColumnOf(table);

        // The date of a saved page is already the day on which it was seen.
        downloaded = PageTable.HoldsOffers(table) ? null : table.Options.AsOf;

        // A name that only stands in for the model must not pass for one among the offers of other files.
        var isTitled = table[Role.Model] is { IsChosen: false, Heading.Key: "name" or "vehicle" };
        model = isTitled ? null : table[Role.Model];
        title = isTitled ? table[Role.Model] : table.Columns.FirstOrDefault(column => column.Key == "name");

        Column?[] taken =
        [
            price,
            make,
            model,
            title,
            year,
            date,
            withdrawn,
            table[Role.Currency],
            table.Terms.VatColumn,
            evidence.Link,
            evidence.Source,
        ];
        var rest = table
            .Columns.Where(column => !taken.Contains(column) && column.Key != "exclude" && column.Cells.Filled > 0)
            .Where(column => column is not { IsChosen: true, Role: Role.Ignored })
            .ToList();
        leftOut = rest.FindAll(IsNoProperty);
        others = [.. rest.Except(leftOut)];
        layout = Array.ConvertAll(others, DetailOf);
    }

    public static OfferBatch Read(Table table)
    {
        if (table.Doubts is [var doubt, ..])
            throw new RefusalException(doubt.Notice);
        return new TableOffers(table).Read();
    }

    private OfferBatch Read()
    {
        // Links and descriptions are no evidence of value, but here they are kept.
        List<Notice> warnings =
        [
            .. table.Problems.Where(problem => !problem.Code.StartsWith("ignored-", StringComparison.Ordinal)),
        ];
        if (leftOut.Count > 0)
        {
            var message = ArchiveFile.Texts["columns-not-kept", Audit.Quoted(leftOut.Select(column => column.Title))];
            warnings.Add(new("columns-not-kept", message, new(table.Name)));
        }
        var exclude = table.Columns.FirstOrDefault(column => column.Key == "exclude");
        var excluded = table.RowsWhere(row => Row.Excludes(ListingColumns.TextOf(exclude, row)));
        var unpriced = table.RowsWhere(row => !(price.Number(row) > 0)).Except(excluded).ToList();
        if (excluded.Count > 0)
            warnings.Add(Audit.About(table, excluded, "rows-excluded"));
        if (unpriced.Count > 0)
            warnings.Add(Audit.About(table, unpriced, "rows-without-price"));

        HashSet<int> skipped = [.. excluded, .. unpriced];
        return skipped.Count < table.Count
            ? new(table.RowsWhere(row => !skipped.Contains(row)).Select(Offer), warnings)
            : throw new RefusalException(TextBook.Common, "no-priced-rows", new(table.Name, null, price.Title));
    }

    private Sighting Offer(int row)
    {
        var currency = OfferBatch.CurrencyOf(table.CurrencyOf(price, row), table.Options, () =>
            table.PlaceOf(row, price)
        );
        var link = ListingColumns.TextOf(evidence.Link, row);
        var screenshot = ListingColumns.TextOf(evidence.Screenshot, row);
        var day = OfferBatch.DateOf(date?.Date(row), table.Options, () => table.PlaceOf(row, date));
        var withVat = table.VatOf(price, row);
        return new(
            day,
            new(price.Number(row), currency, withVat) { VatRate = withVat == true ? VatRate(row) : null },
            new(Words(make, row), Words(model, row), Words(title, row)),
            new(layout, Array.ConvertAll(others, column => Cell(column, row)))
        )
        {
            Downloaded = downloaded > day ? downloaded : null,
            IsWithdrawn = Withdrawals.IsMarked(withdrawn?.Text(row)),
            Year = year?.Number(row) is > 0 and var made ? (int)made : null,
            Link = link,
            Source = ListingColumns.TextOf(evidence.Source, row)
                ?? AdvertLinks.Site(link)
                ?? Path.GetFileName(table.Name),
            Picture = OfferEvidence.IsPicture(screenshot) ? CaseFile.Beside(table.Name, screenshot!) : null,
        };
    }

    private double? VatRate(int row) =>
        PriceRemarks.RateIn(price.Text(row))
        ?? PriceRemarks.RateIn(price.Header)
        ?? PriceRemarks.RateIn(table.Terms.VatColumn?.Text(row) ?? "");

    private static string Words(Column? column, int row) => ListingColumns.TextOf(column, row) ?? "";

    // A second price would give the first away, and one job's adjustments (factors.bargaining) must not reach another.
    private static bool IsNoProperty(Column column) =>
        column.Heading.Name == ""
        || column.Key.StartsWith("factors.", StringComparison.Ordinal)
        || column.Key.StartsWith("price.", StringComparison.Ordinal)
        || (column is { Role: Role.Ignored, Kind: CellKind.Number } && !Vocabulary.IsLabel(column.Heading.Key));

    private DetailKind DetailOf(Column column)
    {
        if (column == evidence.Screenshot)
            return new("screenshot");
        // The offer's own link and source are taken already, so this is a second one.
        if (column.Key is "link" or "source")
            return new(column.Title.ToLowerInvariant() + " 2");
        var isMeasured = column.Role is Role.Feature && IsNumeric(column) && !NamesCurrency(column);
        return new(column.Key, isMeasured ? column.Measure : null);
    }

    // Codes such as 007 or 2107 are names, though they are all digits.
    private static bool IsNumeric(Column column) =>
        column.Kind == CellKind.Number && column.Role is Role.Feature or Role.Age or Role.Mileage or Role.Hours;

    private static bool NamesCurrency(Column column) => column.HoldsMoney || column.Heading.Units.Currency is not null;

    private object? Cell(Column column, int row)
    {
        if (column.State(row) != CellState.Read)
            return null;
        if (column.Kind == CellKind.Date)
            return column.Date(row)?.ToString("O", CultureInfo.InvariantCulture);
        if (!IsNumeric(column))
        {
            // A picture is kept as a file, and not by its name.
            var text = column.Text(row).Trim();
            return column == evidence.Screenshot && OfferEvidence.IsPicture(text) ? null : text;
        }

        // Miles and thousands leave the noise of binary arithmetic in the kilometres.
        if (column.Role == Role.Mileage)
            return Math.Round(column.Number(row), 4);
        if (!NamesCurrency(column))
            return column.Number(row);
        var currency = Currencies.Resolve(
            table.CurrencyOf(column, row) ?? "",
            table.Options.Currency is { } given ? Currencies.Code(given) : null,
            _ => false
        );
        return string.Create(CultureInfo.InvariantCulture, $"{column.Number(row):0.##} {currency}").TrimEnd();
    }
}
