using MathNet.Numerics.Statistics;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model;

/// <summary>
/// Dates the listings that have no date. The date of valuation would make an old download look fresh and every asset
/// in it older than it was.
/// </summary>
/// <param name="Listings">With their ages counted to the date that was settled.</param>
/// <param name="Dates">What the model keeps.</param>
/// <param name="Notice">Why they are not taken to be of the date of valuation.</param>
internal sealed record Dating(Listings Listings, ListingDates Dates, Notice? Notice = null)
{
    // A few chosen offers say nothing by their years, and only a large market always has last year's assets.
    private const int FewestTelling = 30;
    private const int LeastSpan = 5;
    private const int LargeMarket = 200;
    private const int FewestNew = 3;

    // The most years of use that an asset shows in its year of make, with room for a busy first year.
    private const double YearsOfUse = 1.5;

    /// <summary>Takes the date that the listings were given as theirs.</summary>
    public static Dating AsGiven(Listings listings) => new(listings, ListingDates.Of(listings));

    /// <summary>
    /// For listings whose <see cref="Listings.AsOf"/> is only the date of valuation, unless the user gave it.
    /// </summary>
    public static Dating Infer(Listings listings)
    {
        if (listings.Table.Options.AsOf is not null)
            return AsGiven(listings);
        if (ListingDates.Stated(listings) is { } stated)
            return FillGaps(listings, stated);
        var today = listings.AsOf;
        var years = YearsOf(listings, _ => true);
        if (years.Count == 0 || !LookOld(years, today))
            return new(listings, new(today, today, AreGuessed: true));

        // The newest year shows only how old they may be: they may as well be today's offers of old assets.
        var newest = (int)years.Max();
        var earliest = new DateOnly(newest, 12, 31);
        if (!AreNearlyNew(listings, newest))
            return new(listings, new(earliest, today, AreGuessed: true));
        var message = TextBook.Common["model-dated-by-years", $"{newest}", earliest];
        return new(
            listings.On(earliest),
            new(earliest, earliest, AreGuessed: true),
            new("date-guessed", message, new(listings.Table.Name))
        );
    }

    /// <summary>A column of dates of unknown meaning, which may be those of the listings.</summary>
    public static Column? Candidate(Table table) =>
        table.Columns.FirstOrDefault(column =>
            column is { Kind: CellKind.Date, Role: Role.Feature, IsChosen: false, Heading.Key: null }
        );

    // Undated rows among old dated ones are of the same download, unless they hold assets made since.
    private static Dating FillGaps(Listings listings, ListingDates stated)
    {
        var dates = listings.Table[Role.Date]!;
        var gaps = listings.Table.RowsWhere(row => dates.Date(row) is null).Count;
        if (gaps == 0 || stated.Last > listings.AsOf || !stated.AreFarFrom(listings.AsOf))
            return new(listings, stated);
        var areLater = YearsOf(listings, row => dates.Date(row) is null).Exists(year => year > stated.Last.Year + 1);
        var date = areLater ? listings.AsOf : stated.Last;
        return new(
            areLater ? listings : listings.On(date),
            stated with
            {
                Last = date,
            },
            new("date-guessed", TextBook.Common["model-some-undated", gaps, date], new(listings.Table.Name))
        );
    }

    private static List<double> YearsOf(Listings listings, Predicate<int> counts) =>
        listings.Table[Role.Year] is { } column
            ? listings.Table.RowsWhere(counts).ConvertAll(column.Number).FindAll(year => year <= listings.AsOf.Year + 1)
            : [];

    private static bool LookOld(List<double> years, DateOnly today) =>
        (years.Count >= FewestTelling || years.Max() - years.Min() >= LeastSpan)
        && today.Year - years.Max() > (years.Count >= LargeMarket ? 1 : 2);

    // Their meters show whether the newest assets were new when listed, by the use that each earlier year adds.
    private static bool AreNearlyNew(Listings listings, int newest)
    {
        var meters = new[] { listings.Table[Role.Mileage], listings.Table[Role.Hours] }.OfType<Column>();
        return meters.Any(meter => ShowsLittleUse(listings.Table, meter, newest));
    }

    private static bool ShowsLittleUse(Table table, Column meter, int newest)
    {
        var years = table[Role.Year]!;
        var latest = table.RowsWhere(row => years.Number(row) == newest && meter.Number(row) >= 0);
        var earlier = table.RowsWhere(row => years.Number(row) < newest && meter.Number(row) > 0);
        if (latest.Count < FewestNew || earlier.Count < FewestTelling)
            return false;
        var use = latest.Select(meter.Number).Median();
        var yearly = earlier.Select(row => (meter.Number(row) - use) / (newest - years.Number(row))).Median();
        return use < YearsOfUse * yearly;
    }
}
