using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// A method that needs the asset's age: given outright, or from the date in service, or from the year of make.
/// </summary>
public abstract record AgedMethod : Method
{
    [Years, FromSubject(Unless = [nameof(InService), nameof(Year)]), OneWayOf("age")]
    public Figure? Age { get; init; }

    [FromSubject(Unless = [nameof(Year)]), OneWayOf("age"), AfterMaking]
    public DateOnly? InService { get; init; }

    [CalendarYear, FromSubject, OneWayOf("age")]
    public Figure? Year { get; init; }

    /// <summary>
    /// True where the age is past the life. Counted in years of 365 days, ten calendar years are a few leap days more
    /// than ten, and that does not count.
    /// </summary>
    private protected bool Outlives(Figure age, Figure life)
    {
        var leapDays = Age is null ? Math.Ceiling(life.Value / 4) : 0;
        return age.Value > life.Value + leapDays / Markets.Age.DaysInYear + 1e-9;
    }

    private protected Figure AgeOn(Worksheet sheet)
    {
        var date = sheet.Case.Date;
        if (Age is not null)
            return sheet.Name("age", Age);
        if (InService is { } start)
        {
            sheet.Require(start <= date, "in-service-after-date", nameof(InService), start, date);
            var days = sheet.Show("days-in-service", sheet.Case.Day - sheet.Day(nameof(InService), start));
            return sheet.Show("age", days / Markets.Age.DaysInYear, Unit.Years);
        }
        sheet.Require(Year is not null, "age-missing", nameof(Age));
        sheet.Require(Year <= date.Year + 1, "year-after-date", nameof(Year), Year, date);
        sheet.WarnIf(Year > date.Year, "model-year-after-date", Year, date);
        sheet.Note("made-mid-year");
        return sheet.Show("age", Max(0, (sheet.Case.Day - MidYear(Year)) / Markets.Age.DaysInYear), Unit.Years);
    }
}
