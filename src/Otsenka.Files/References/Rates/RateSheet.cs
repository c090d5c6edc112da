using System.Globalization;
using System.Text;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.References.Rates;

/// <summary>Official rates in an ordinary table: the Bank of Russia's spreadsheet, and the archive's export.</summary>
internal static class RateSheet
{
    private static readonly string[] BankHeaders = ["nominal", "data", "curs", "cdx"];
    private static readonly string[] OwnHeaders = ["bank", "date", "currency", "units", "rate", "until", "source"];

    /// <summary>The table of a sheet, with its <see cref="Table.Rates"/> where its headers are those of rates.</summary>
    public static Table Build(Layout layout, TableOptions options)
    {
        var table = TableBuilder.From(layout, options);
        if (OwnHeaders.All(header => Find(table, header) is not null))
            table.Rates = new(() => new(table.Name, Rows(table).Select(OwnRate)));
        if (!BankHeaders.All(header => Find(table, header) is not null))
            return table;

        var rates = new Lazy<PublishedRates>(() =>
            new(table.Name, BankOfRussia.Unbroken(Rows(table).Select(BankRate)))
        );
        List<double> nominals =
        [
            .. Enumerable
                .Range(0, table.Count)
                .Select(Find(table, "nominal")!.Number)
                .Where(units => units > 0)
                .Distinct(),
        ];
        var result = nominals.Count > 1 ? ForOneUnit(table, rates.Value, nominals, options) : table;
        result.Rates = rates;
        return result;
    }

    /// <summary>Writes rates as a CSV file that <see cref="Build"/> knows, and leaves the stream open.</summary>
    public static void Write(Stream stream, IEnumerable<OfficialRate> rates)
    {
        using var writer = new StreamWriter(stream, Encoding.UTF8, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', OwnHeaders));
        foreach (var rate in rates)
        {
            // A spreadsheet would run a name that starts as a formula does.
            var source = (rate.Source ?? Path.GetFileName(rate.Place.File) ?? "").ReplaceLineEndings(" ");
            var quoted = (source is ['=' or '+' or '-' or '@' or '\t', ..] ? "'" : "") + source.Replace("\"", "\"\"");

            // Four decimals, because three could be taken for thousands.
            writer.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{rate.Bank.Key()},{rate.Date:O},{rate.Currency},{rate.Units},{rate.Price:0.0000###########},{rate.Until:O},\"{quoted}\""
                )
            );
        }
    }

    // Left as printed, the series would jump tenfold on the day that the nominal changed.
    private static Table ForOneUnit(Table printed, PublishedRates rates, List<double> nominals, TableOptions options)
    {
        var sheet = new RawSheet(printed.Name, printed.Origin);
        foreach (var rate in rates.All.OrderBy(rate => rate.Place.Line))
        {
            var line = rate.Place.Line!.Value;
            sheet.Add(line, 0, "1", isStored: true);
            sheet.Add(line, 1, rate.Date.ToString("O", CultureInfo.InvariantCulture));
            sheet.Add(line, 2, RateFile.OfOneUnit(rate), isStored: true);
            sheet.Add(line, 3, rate.Currency);
            sheet.EndRow(line);
        }
        sheet.Problems.Add(new("rates-per-unit", UserFile.Texts["rates-per-unit", nominals], new(printed.Name)));
        var layout = new Layout(sheet, [.. BankHeaders.Select(Header.Read)], [.. Enumerable.Range(0, sheet.Count)])
        {
            HeaderLines = [.. printed.Origin.HeaderLines],
        };
        return TableBuilder.From(layout, options with { Where = new Dictionary<string, string>() });
    }

    private static OfficialRate BankRate(RateRow row)
    {
        var date = row.Date("data");
        var name = row.Field("cdx").Text;
        var code = RussianCurrencyNames.CodeOf(name, date);
        return new(CentralBank.Russia, date, code ?? name, row.Positive("nominal"), row.Positive("curs"), row.Place)
        {
            HasCode = code is not null,
        };
    }

    private static OfficialRate OwnRate(RateRow row)
    {
        var named = row.Field("bank");
        return new(
            CentralBanks.Named(named.Text) ?? throw named.Unreadable(),
            row.Date("date"),
            row.Field("currency").Code,
            row.Positive("units"),
            row.Positive("rate"),
            row.Place
        )
        {
            Until = row.Date("until"),
            Source = row.Field("source").Text,
        };
    }

    private static IEnumerable<RateRow> Rows(Table table) =>
        Enumerable.Range(0, table.Count).Select(index => new RateRow(table, index));

    private static Column? Find(Table table, string header) =>
        table.Columns.FirstOrDefault(column => column.Header.Trim().Equals(header, StringComparison.OrdinalIgnoreCase));

    private readonly record struct RateRow(Table Table, int Index)
    {
        public Place Place => Table.PlaceOf(Index);

        public RateField Field(string header)
        {
            var column = Find(Table, header)!;
            return new(column.Text(Index), Table.PlaceOf(Index, column));
        }

        public double Positive(string header)
        {
            var number = Settled(header).Number(Index);
            return number > 0 ? number : throw Field(header).Unreadable();
        }

        public DateOnly Date(string header) =>
            Settled(header).Date(Index) is { } date && RateField.IsPlausible(date)
                ? date
                : throw Field(header).Unreadable();

        private Column Settled(string header)
        {
            var column = Find(Table, header)!;
            return column.Doubt is { } doubt ? throw new RefusalException(doubt) : column;
        }
    }
}
