using System.Collections.Concurrent;
using Otsenka.Tables;

namespace Otsenka.Markets.Comparables;

/// <summary>
/// An asset in the terms of one market: its year or age, and its value for each of the market's traits, NaN where
/// unknown.
/// </summary>
internal sealed record SubjectTraits(double Time, double[] Values)
{
    public double this[Trait trait] => Values[trait.Index];

    public bool States(Trait trait) => !double.IsNaN(this[trait]);
}

/// <summary>
/// Listings indexed by model, from which comparables are chosen for any number of subjects, on any thread.
/// </summary>
internal sealed class ComparableMarket
{
    private readonly List<int>?[] byModel;
    private readonly Trait[] levels;
    private readonly ConcurrentDictionary<string, Family?> families = new();

    /// <summary>
    /// Indexes the listings that have a year or an age, less the rows that <paramref name="excludes"/> accepts.
    /// </summary>
    public ComparableMarket(Listings listings, Func<int, bool>? excludes = null)
    {
        var table = listings.Table;
        Listings = listings;
        Traits = [.. table.Columns.Where(Trait.Serves).Select((column, index) => new Trait(column, index))];
        levels = Array.FindAll(Traits, trait => trait.IsLevel);
        Array.Sort(levels, (one, other) => one.Column.Role - other.Column.Role);
        var year = table[Role.Age] is null && SpanOneYear(table[Role.Date], table.Count) ? table[Role.Year] : null;
        ByYear = year is not null;
        Times = TimesOf(listings, year);
        byModel = RowsByModel(excludes);
    }

    public Listings Listings { get; }

    public Trait[] Traits { get; }

    /// <summary>
    /// The narrowest level of the hierarchy that the listings have. With none, they are all of one model.
    /// </summary>
    public Trait? Model => levels is [.., var last] ? last : null;

    /// <summary>
    /// True where assets are compared by year of make; listings of different years are compared by age when listed.
    /// </summary>
    public bool ByYear { get; }

    /// <summary>Each listing's year or age.</summary>
    public double[] Times { get; }

    /// <summary>The year of make, or the age on <paramref name="date"/>, from whichever is known.</summary>
    public double TimeOf(double year, double age, DateOnly date)
    {
        if (!ByYear)
            return double.IsNaN(age) && year is >= 1 and <= 9999 ? Age.Between(Age.MadeIn((int)year), date) : age;
        var sinceMidYear = (date.DayNumber - Age.MadeIn(date.Year).DayNumber) / Age.DaysInYear;
        return double.IsNaN(year) ? Math.Round(date.Year + sinceMidYear - age) : year;
    }

    /// <summary>Each row of another table, such as a holdout, as a subject. Its prices are not read.</summary>
    public SubjectTraits[] Describe(Table subjects, DateOnly asOf)
    {
        var ages = Age.OfRows(subjects, asOf);
        var year = subjects[Role.Year];
        var readers = Array.ConvertAll(Traits, trait => Reader(trait, subjects.Find(trait.Column.Key)));
        var described = new SubjectTraits[ages.Length];
        foreach (var (row, age) in ages.Index())
        {
            var time = double.IsNaN(age) ? age : TimeOf(year?.Number(row) ?? double.NaN, age, asOf);
            described[row] = new(time, Array.ConvertAll(readers, read => read(row)));
        }
        return described;
    }

    /// <summary>
    /// The subject's comparables and its value. Its class is <see cref="AssetClass.Unique"/> where there are too few.
    /// </summary>
    public Selection Choose(SubjectTraits subject) => Selection.Of(this, FamilyOf(subject), subject);

    /// <summary>
    /// Whether a listing is of the subject's model. Either may be silent on a wider level, such as the class.
    /// </summary>
    public bool IsOfModel(int row, SubjectTraits subject) =>
        Array.TrueForAll(levels, level =>
            level.In(row) == subject[level]
            || (level != Model && (double.IsNaN(level.In(row)) || !subject.States(level)))
        );

    private static double[] TimesOf(Listings listings, Column? year)
    {
        var ages = listings.Ages.ToArray();
        return year is null ? ages : [.. ages.Select((age, row) => double.IsNaN(age) ? age : year.Number(row))];
    }

    private List<int>?[] RowsByModel(Func<int, bool>? excludes)
    {
        var rows = new List<int>?[Model?.Column.Groups.Count ?? 1];
        for (var row = 0; row < Listings.Count; row++)
        {
            var model = Model?.Column.Group(row) ?? 0;
            if (double.IsNaN(Listings.Ages[row]) || model < 0 || excludes?.Invoke(row) == true)
                continue;
            rows[model] ??= [];
            rows[model]!.Add(row);
        }
        return rows;
    }

    private static bool SpanOneYear(Column? dates, int count)
    {
        if (dates is null)
            return true;
        var first = double.PositiveInfinity;
        var last = double.NegativeInfinity;
        for (var row = 0; row < count; row++)
        {
            first = double.MinNumber(first, dates.Number(row));
            last = double.MaxNumber(last, dates.Number(row));
        }
        return last - first <= Age.DaysInYear;
    }

    private static Func<int, double> Reader(Trait trait, Column? column)
    {
        if (column is null || trait.IsNumber)
            return row => column?.Number(row) ?? double.NaN;
        double[] groups = [.. column.Groups.Select(trait.Named)];
        return row => column.Group(row) >= 0 ? groups[column.Group(row)] : double.NaN;
    }

    // What a trait is worth depends on which others are held equal, so a family is fitted for the set that the subject
    // states.
    private Family? FamilyOf(SubjectTraits subject)
    {
        var model = Model is null ? 0 : subject[Model];
        if (model is not >= 0 || byModel[(int)model] is not { } ofModel)
            return null;
        var key = string.Join(',', Traits.Select(trait => KeyOf(subject, trait)));
        return families.GetOrAdd(key, _ => FitFamily(ofModel, subject));
    }

    // A family depends on the subject's names, and on whether it states each other trait.
    private static string KeyOf(SubjectTraits subject, Trait trait)
    {
        if (!subject.States(trait))
            return "";
        return trait.IsLevel ? $"{(int)subject[trait]}" : "+";
    }

    private Family? FitFamily(List<int> ofModel, SubjectTraits subject)
    {
        var rows = ofModel.FindAll(row => IsOfModel(row, subject));
        var stated = Array.FindAll(Traits, trait => !trait.IsLevel && subject.States(trait));
        return rows.Count > 0 ? Family.Fit(this, [.. rows], stated) : null;
    }
}
