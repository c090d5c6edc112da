using Otsenka.Figures;
using Otsenka.Methods.Income;

namespace Otsenka.Methods.Ships;

/// <summary>
/// A ship's net operating income for a year, from its capacity, a daily rate and the days that it works.
/// </summary>
[Method(Topic.Ships, Work.Kovalev2003)]
public sealed record ShipEarnings : Method
{
    [Positive]
    public required Figure Capacity { get; init; }

    [Money]
    public required Figure DailyRate { get; init; }

    [Days(Max = 366)]
    public required Figure Days { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public required Figure Load { get; init; }

    [Money(Min = 0)]
    public required Figure Costs { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(approach: Approach.Income);
        var volume = sheet.Show("capacity-days", Capacity * Days, Unit.None);
        sheet.Show("potential-income", DailyRate * volume);
        return new NetIncome
        {
            Price = DailyRate,
            Volume = volume,
            Load = Load,
            Costs = Costs,
        }.On(sheet);
    }
}
