using Otsenka.Markets.Model.Names;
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
    /// It is the age that the row states, or else counts from its year of make, in a column or marked as one in
    /// its name, or else from its entry into service.
    /// </remarks>
    public static double[] OfRows(Table table, DateOnly asOf)
    {
        var columns = new AgeColumns(table);
        var dates = table[Role.Date];
        var names = table.Columns.FirstOrDefault(column => column.Role == Role.Model);
        var ages = new double[table.Count];
        for (var row = 0; row < ages.Length; row++)
        {
            var date = dates?.Date(row) ?? asOf;
            var (age, source) = columns.Of(row, date, yearInName: null);
            ages[row] = age;
            if (source > AgeSource.Name && names is not null && NameScanner.Scan(names.Text(row)).Year is { } year)
                ages[row] = Between(MadeIn(year), date);
        }
        return ages;
    }
}
