using Otsenka.Tables;

namespace Otsenka.Markets;

/// <summary>
/// The rules of age: a year is 365 days, an asset with only a year was made on 1 July, and age is never below 0.
/// </summary>
public static class Age
{
    public const double DaysInYear = 365;

    public static DateOnly MadeIn(int year) => new(year, 7, 1);

    public static double Between(DateOnly made, DateOnly on) =>
        Math.Max(0, (on.DayNumber - made.DayNumber) / DaysInYear);

    /// <summary>
    /// Each row's age on its own date, or on <paramref name="asOf"/> where it has none; NaN where unknown.
    /// </summary>
    /// <remarks>
    /// It is the age that the row states, or else counts from its year of make, or else from its entry into service.
    /// </remarks>
    public static double[] OfRows(Table table, DateOnly asOf)
    {
        var (age, year, date) = (table[Role.Age], table[Role.Year], table[Role.Date]);
        var inService = table.Find("in-service");
        var ages = new double[table.Count];
        for (var row = 0; row < ages.Length; row++)
        {
            ages[row] =
                age?.Number(row) is >= 0 and var given ? given
                : year?.Number(row) is >= 1800 and <= 9999 and var made
                    ? Between(MadeIn((int)made), date?.Date(row) ?? asOf)
                : inService?.Date(row) is { } start ? Between(start, date?.Date(row) ?? asOf)
                : double.NaN;
        }
        return ages;
    }
}
