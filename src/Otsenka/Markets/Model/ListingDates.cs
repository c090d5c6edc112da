using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model;

/// <summary>When the listings were offered.</summary>
/// <param name="First">The earliest date; where they are guessed, the earliest that is likely.</param>
/// <param name="Last">The latest date; where they are guessed, the one to which the listings' ages are counted.</param>
/// <param name="AreGuessed">True where neither the listings nor the user gave a date.</param>
internal sealed record ListingDates(DateOnly First, DateOnly Last, bool AreGuessed)
{
    /// <summary>The code of the note on a date of valuation far from that of the listings.</summary>
    public const string NoteCode = "outside-dates";

    // Days. The listings' price level holds this long without a note.
    private const int StillCurrent = 92;

    // The level of used machines' prices is taken as a random walk. With inflation, exchange rates and shortages, a
    // change of a fifth in a year is no rarity.
    private const double YearlyVolatility = 0.2;

    /// <summary>The listings' own dates, or else the one that they were given.</summary>
    public static ListingDates Of(Listings listings) => Stated(listings) ?? new(listings.AsOf, listings.AsOf, false);

    /// <summary>The dates in the listings' column of dates; null where it has none.</summary>
    public static ListingDates? Stated(Listings listings)
    {
        if (listings.Table[Role.Date] is not { } column)
            return null;
        var first = DateOnly.MaxValue;
        var last = DateOnly.MinValue;
        for (var row = 0; row < listings.Count; row++)
        {
            if (column.Date(row) is not { } date)
                continue;
            first = date < first ? date : first;
            last = date > last ? date : last;
        }
        return first <= last ? new(first, last, false) : null;
    }

    /// <summary>The date whose price level a valuation on <paramref name="date"/> gets.</summary>
    public DateOnly Nearest(DateOnly date)
    {
        if (date < First)
            return First;
        return date > Last ? Last : date;
    }

    /// <summary>The variance of the log price level on a date, given that of the listings.</summary>
    public double Drift(DateOnly date) => YearlyVolatility * YearlyVolatility * DaysAway(date) / Age.DaysInYear;

    public bool AreFarFrom(DateOnly date) => DaysAway(date) > StillCurrent;

    /// <summary>The note for a date that they are far from.</summary>
    public Notice Note() =>
        (AreGuessed, First == Last) switch
        {
            (true, false) => new("listings-may-be-old", TextBook.Common["model-may-be-old", $"{First.Year}", Last]),
            (true, true) => new(NoteCode, TextBook.Common["model-guessed-date", Last]),
            (false, true) => new(NoteCode, TextBook.Common["model-one-date", Last]),
            (false, false) => new(NoteCode, TextBook.Common["model-outside-dates", First, Last]),
        };

    private int DaysAway(DateOnly date) => Math.Abs(date.DayNumber - (AreGuessed ? First : Nearest(date)).DayNumber);
}
