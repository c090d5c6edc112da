using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>Looks up value in a schedule of percent good by life and age.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record PercentGoodTable : AgedMethod
{
    [Money]
    public required Figure NewPrice { get; init; }

    [OneOf("PercentGoodSchedules")]
    public required string Schedule { get; init; }

    [Years(Above = 0)]
    public required Figure Life { get; init; }

    [Preset("PercentGoodSchedules")]
    public Rows<ScheduleRow> Schedules { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var named = Schedules.Pick(Schedule, sheet, nameof(Schedule));
        var columns = Schedules.Where(row => row.Name == named.Name).ToLookup(row => row.Life.Value);
        ScheduleRow[] rows = [.. columns[Life.Value].OrderBy(row => row.Age.Value)];
        sheet.Require(
            rows.Length > 0,
            "life-not-in-schedule",
            nameof(Life),
            Life,
            columns.Select(column => column.Key)
        );
        foreach (
            var (_, repeated) in rows.Zip(rows.Skip(1)).Where(pair => pair.First.Age.Value == pair.Second.Age.Value)
        )
            throw sheet.Refuse("age-repeated", repeated.Place, repeated.Age);
        sheet.WarnIf(named.PercentGood.Origin?.Kind == OriginKind.Preset, "tax-schedule");
        sheet.Note("schedule-used", named.Title, Life);

        var age = AgeOn(sheet);
        var value = AgeCurve.Value(sheet, NewPrice, Read(rows, age).Allowing(Allowance.MarketDepreciation));
        sheet.Add(
            AgeCurve.Chart(sheet, value, age, rows[^1].Age.Value, years => NewPrice.Value * Read(rows, years).Value)
        );
        return value;
    }

    // Straight between rows, from 100% when new; past the last row its value holds.
    private static Figure Read(ScheduleRow[] rows, Figure age)
    {
        var next = Array.FindIndex(rows, row => row.Age > age);
        if (next < 0)
            return rows[^1].PercentGood;
        var (fromAge, from) = next > 0 ? (rows[next - 1].Age, rows[next - 1].PercentGood) : (0, 1);
        return from + (rows[next].PercentGood - from) * (age - fromAge) / (rows[next].Age - fromAge);
    }
}

/// <summary>One cell of a schedule, which the row's name identifies.</summary>
public sealed record ScheduleRow : Row
{
    [Years(Above = 0)]
    public required Figure Life { get; init; }

    [Years]
    public required Figure Age { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public required Figure PercentGood { get; init; }
}
