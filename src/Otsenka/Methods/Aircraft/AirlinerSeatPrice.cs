using Otsenka.Figures;

namespace Otsenka.Methods.Aircraft;

/// <summary>
/// A rough price of a Western airliner from its seats and the year of its type: Kovalev, formula (7.3.58).
/// </summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AirlinerSeatPrice : Method
{
    private const int FirstYear = 1970,
        LastYear = 2003;

    [Positive]
    public required Figure Seats { get; init; }

    [Number(Min = 1, Max = 2)]
    public required Figure Aisles { get; init; }

    [CalendarYear(Min = FirstYear)]
    public required Figure TypeYear { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Replacement, approach: Approach.Comparison);
        sheet.Require(double.IsInteger(Aisles.Value), "expected-whole", nameof(Aisles), Aisles.Value);
        sheet.Warn("dated-fit");
        sheet.WarnIf(TypeYear > LastYear, "type-after-data");
        var seat = sheet.Show(
            "seat-price",
            1000 * (30 + (10.83 + 0.5 * (Aisles - 1)) * (TypeYear - FirstYear)),
            Unit.Money("USD")
        );
        return sheet.Case.Rates.Convert(Seats * seat, sheet.Case.Currency, sheet.PlaceOf(nameof(Seats)));
    }
}
