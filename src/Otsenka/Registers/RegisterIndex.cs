using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>The user's index for each date in a register. A faulty one is refused before any row is written.</summary>
internal sealed class RegisterIndex
{
    private readonly Dictionary<DateOnly, double> factors = [];
    private readonly Column? dates;
    private readonly DateOnly asOf;

    public RegisterIndex(MarketIndex index, ListingDates listed, Table register, DateOnly asOf)
    {
        Index = index;
        dates = register[Role.Date];
        this.asOf = asOf;
        var sheet = new Worksheet(
            new(asOf, "", Characteristics.None, ExchangeRates.None),
            Method.TextsOf(typeof(MarketModel)),
            _ => index.Levels is null ? null : new(index.Levels.Name)
        );
        var days = dates is null ? [asOf] : Enumerable.Range(0, register.Count).Select(DateOf).Distinct();
        foreach (var day in days)
            factors[day] = index.On(sheet, listed, day).Value;
        Warnings = [.. index.Levels?.Problems ?? [], .. sheet.Warnings.DistinctBy(warning => warning.Code)];
        Terms = Describe(listed);
    }

    public MarketIndex Index { get; }

    public IReadOnlyList<Notice> Warnings { get; }

    public Text Terms { get; }

    public double this[int row] => factors[DateOf(row)];

    private DateOnly DateOf(int row) => dates?.Date(row) ?? asOf;

    private Text Describe(ListingDates listed)
    {
        if (Index.Levels is null)
            return TextBook.Common["register-index-factor", Index.Factor!.Value];
        var file = Path.GetFileName(Index.Levels.Name);
        return factors.ToList() is [var (day, factor)]
            ? TextBook.Common["register-index-table", Math.Round(factor, 4), file, listed.Nearest(day), day]
            : TextBook.Common["register-index-by-row", file];
    }
}
