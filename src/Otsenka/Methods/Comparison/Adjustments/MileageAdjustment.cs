using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>A value at the group's average annual mileage, brought to the subject's own.</summary>
[Method(Topic.Adjustment, Work.Shabeka2010)]
public sealed record MileageAdjustment : Method
{
    [Money]
    public required Figure Price { get; init; }

    [Odometer, FromSubject]
    public required Figure Mileage { get; init; }

    [CalendarYear, FromSubject]
    public required Figure Year { get; init; }

    [Kilometres(Above = 0)]
    public required Figure AverageAnnualMileage { get; init; }

    [Share(Below = 1)]
    public required Figure MileageSensitivity { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Year <= sheet.Case.Date.Year + 1, "year-after-date", nameof(Year), Year, sheet.Case.Date);
        return Price
            * new MileageScale(MileageSensitivity, AverageAnnualMileage).OfSubject(
                sheet,
                MileageScale.Annual(sheet, Mileage, Year)
            );
    }
}
