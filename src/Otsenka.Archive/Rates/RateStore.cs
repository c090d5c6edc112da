using Microsoft.Data.Sqlite;
using Otsenka.Figures;
using Otsenka.Files;
using Otsenka.Files.References.Rates;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Archive.Rates;

/// <summary>The official rates in an archive: one for each bank, currency and date.</summary>
internal sealed class RateStore(ArchiveFile archive) : IStore
{
    private const string Cells = "bank, currency, date, units, price, until, source";

    public string Kind => "rates";

    public Added? TryAdd(string path, TableOptions options) =>
        RateFile.TryRead(path, options) is { } rates
            ? Add(path, rates.All.Select(rate => Quotation.Complete(rate, options.Quoted)))
            : null;

    /// <summary>Keeps rates. One that differs from what is there replaces it, with a warning.</summary>
    public Added Add(string file, IEnumerable<OfficialRate> rates) =>
        archive.Write(() =>
        {
            using var find = archive.Prepare(
                $"SELECT {Cells} FROM rates WHERE bank = ?1 AND currency = ?2 AND date = ?3"
            );
            using var put = archive.Prepare(
                $"INSERT OR REPLACE INTO rates ({Cells}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)"
            );
            var fresh = 0;
            var known = 0;
            List<OfficialRate> replaced = [];
            foreach (var rate in rates)
            {
                var bank = rate.Bank.Key();
                var old = find.Query(Read, bank, rate.Currency, rate.Date).SingleOrDefault();
                if (old is null)
                    fresh++;
                else if (old.Agrees(rate))
                    known++;
                else
                    replaced.Add(old);

                // A range may show that a known rate held for longer.
                if (old is null || !old.Agrees(rate) || rate.Until > old.Until)
                    put.Execute(
                        bank,
                        rate.Currency,
                        rate.Date,
                        rate.Units,
                        rate.Price,
                        rate.Until,
                        rate.Source ?? Path.GetFileName(file)
                    );
            }
            return new Added(Kind, file, fresh, replaced.Count, known) { Warnings = AboutReplaced(replaced, file) };
        });

    private static Notice[] AboutReplaced(List<OfficialRate> replaced, string file)
    {
        if (replaced is not [var first, ..])
            return [];
        var message = ArchiveFile.Texts["rates-replaced", replaced.Count, first.Currency, first.Date, first.Source];
        return [new("rates-replaced", message, new(file))];
    }

    public IReadOnlyList<Holding> List() =>
        archive.Query(
            """
            SELECT bank, count(*), min(date), max(date), group_concat(DISTINCT currency)
            FROM rates GROUP BY bank ORDER BY bank
            """,
            row => new Holding(Kind, row.GetString(0), row.GetInt32(1), row.Date(2), row.Date(3), Few(row.GetString(4)))
        );

    /// <summary>Removes a bank's rates, or those of one currency, as <c>belarus/RUB</c>.</summary>
    public int Remove(string name) =>
        archive.Execute("DELETE FROM rates WHERE ?1 COLLATE NOCASE IN (bank, bank || '/' || currency)", name);

    /// <summary>The latest rate of each currency that is dated no later than <paramref name="day"/>.</summary>
    /// <param name="day">The day.</param>
    /// <param name="bank">Null for all banks.</param>
    /// <param name="currencies">None for all currencies.</param>
    public IReadOnlyList<OfficialRate> On(DateOnly day, CentralBank? bank, IReadOnlyCollection<string> currencies) =>
        archive
            .Query(
                // SQLite takes the other cells from the row that holds the maximum.
                """
                SELECT bank, currency, max(date), units, price, until, source FROM rates
                WHERE date <= ?1 AND (?2 IS NULL OR bank = ?2)
                GROUP BY bank, currency ORDER BY bank, currency
                """,
                Read,
                day,
                bank?.Key()
            )
            .FindAll(rate => currencies.Count == 0 || currencies.Contains(rate.Currency));

    /// <summary>Writes one bank's rates to a file that a case reads, with the source and the date of each.</summary>
    public static void Export(string path, IReadOnlyList<OfficialRate> rates)
    {
        if (!Path.GetExtension(path).Equals(".csv", StringComparison.OrdinalIgnoreCase))
            throw new RefusalException(ArchiveFile.Texts, "rates-export-extension", new(path));
        List<string> banks = [.. rates.Select(rate => rate.Bank.Key()).Distinct()];
        if (banks.Count > 1)
            throw new RefusalException(ArchiveFile.Texts, "rates-export-banks", new(path), banks);
        UserFile.Save(path, stream => RateSheet.Write(stream, rates));
    }

    private static string Few(string codes)
    {
        const int Most = 8;
        var all = codes.Split(',');
        return string.Join(", ", all.Order(StringComparer.Ordinal).Take(Most))
            + (all.Length > Most ? $"… ({all.Length})" : "");
    }

    private OfficialRate Read(SqliteDataReader row) =>
        new(
            CentralBanks.Named(row.GetString(0))!.Value,
            row.Date(2)!.Value,
            row.GetString(1),
            row.GetDouble(3),
            row.GetDouble(4),
            new(archive.Path)
        )
        {
            Until = row.Date(5)!.Value,
            Source = row.GetString(6),
        };
}
