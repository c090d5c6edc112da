using System.Collections.Concurrent;
using Otsenka.Tables;

namespace Otsenka.Markets.Comparables;

/// <summary>An asset in the terms of one market: its year or age, and its value for each of the market's traits, NaN where unknown.</summary>
internal sealed record Profile(double Time, double[] Values);

/// <summary>Listings indexed by model, from which comparables are chosen for any number of subjects, on any thread.</summary>
internal sealed class ComparableMarket
{
    private readonly ILookup<double, int> byModel;
    private readonly int[] levels;
    private readonly ConcurrentDictionary<string, Family?> families = new();

    /// <summary>Indexes the listings that have a year or an age, less the rows that <paramref name="excludes"/> accepts.</summary>
    public ComparableMarket(Listings listings, Func<int, bool>? excludes = null)
    {
        var table = listings.Table;
        (Listings, Traits) = (listings, [.. table.Columns.Where(Trait.Serves).Select(column => new Trait(column))]);
        levels = [.. Enumerable.Range(0, Traits.Length).Where(i => Traits[i].IsLevel).OrderBy(i => Traits[i].Column.Role)];
        var rows = Enumerable.Range(0, table.Count);
        ByYear = table[Role.Year] is not null && table[Role.Age] is null && (table[Role.Date] is not { } date || IsOneYear([.. rows.Select(date.Number)]));
        Times = ByYear ? [.. rows.Select(row => double.IsNaN(listings.Ages[row]) ? double.NaN : table[Role.Year]!.Number(row))] : listings.Ages.ToArray();
        byModel = rows.Where(row => !double.IsNaN(Times[row]) && excludes?.Invoke(row) != true).ToLookup(row => Model?.In(row) ?? 0);
    }

    public Listings Listings { get; }

    public Trait[] Traits { get; }

    /// <summary>The narrowest level of the hierarchy that the listings have. With none, they are all of one model.</summary>
    public Trait? Model => levels is [.., var last] ? Traits[last] : null;

    /// <summary>True where assets are compared by year of make; listings of different years are compared by age when listed.</summary>
    public bool ByYear { get; }

    /// <summary>Each listing's year or age.</summary>
    public double[] Times { get; }

    /// <summary>The year of make, or the age on <paramref name="date"/>, from whichever is known.</summary>
    public double TimeOf(double year, double age, DateOnly date) =>
        ByYear ? (double.IsNaN(year) ? Math.Round(date.Year + (date.DayOfYear - Age.MadeIn(date.Year).DayOfYear) / Age.DaysInYear - age) : year)
        : double.IsNaN(age) && year is >= 1 and <= 9999 ? Age.Between(Age.MadeIn((int)year), date)
        : age;

    /// <summary>Each row of another table, such as a holdout, as a subject. Its prices are not read.</summary>
    public Profile[] Describe(Table subjects, DateOnly asOf)
    {
        var (ages, year) = (Age.OfRows(subjects, asOf), subjects[Role.Year]);
        var readers = Array.ConvertAll(Traits, trait => Reader(trait, subjects.Find(trait.Column.Key)));
        return [.. ages.Select((age, row) => new Profile(
            double.IsNaN(age) ? age : TimeOf(year?.Number(row) ?? double.NaN, age, asOf), Array.ConvertAll(readers, read => read(row))))];
    }

    /// <summary>The subject's comparables and its value. Its class is <see cref="AssetClass.Unique"/> where there are too few.</summary>
    public Selection Choose(Profile subject) => Selection.Of(this, FamilyOf(subject), subject);

    /// <summary>Whether a listing has each level of the hierarchy that the subject states, or is silent on it.</summary>
    public bool IsOfModel(int row, Profile subject) =>
        Array.TrueForAll(levels, i => Traits[i].In(row) is var own && (own == subject.Values[i] || (i != levels[^1] && double.IsNaN(own + subject.Values[i]))));

    private static bool IsOneYear(double[] days) => days.Where(double.IsFinite).ToArray() is var known && (known.Length == 0 || known.Max() - known.Min() <= Age.DaysInYear);

    private static Func<int, double> Reader(Trait trait, Column? column)
    {
        if (column is null || trait.IsNumber)
            return row => column?.Number(row) ?? double.NaN;
        double[] groups = [.. column.Groups.Select(trait.Named)];
        return row => column.Group(row) is >= 0 and var group ? groups[group] : double.NaN;
    }

    // What a trait is worth depends on which others are held equal, so a family is fitted for the set that the subject states.
    private Family? FamilyOf(Profile subject)
    {
        int[] stated = [.. Enumerable.Range(0, Traits.Length).Where(i => !Traits[i].IsLevel && !double.IsNaN(subject.Values[i]))];
        var key = string.Join(',', levels.Select(i => double.IsNaN(subject.Values[i]) ? int.MinValue : (int)subject.Values[i]).Concat(stated));
        return families.GetOrAdd(key, _ =>
            byModel[levels is [.., var last] ? subject.Values[last] : 0].Where(row => IsOfModel(row, subject)).ToArray() is { Length: > 0 } rows
                ? new(this, rows, stated)
                : null);
    }
}
