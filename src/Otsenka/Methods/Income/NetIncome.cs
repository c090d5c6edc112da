using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Income;

/// <summary>A year's net operating income of the business unit that holds the machines.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record NetIncome : Method
{
    internal const string RevenueKey = "revenue";
    private const double ThinMargin = 0.05;

    [Money(Min = 0, Vat = VatRule.Excluded)]
    public required Figure Price { get; init; }

    [Number(Min = 0)]
    public required Figure Volume { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public Figure? Load { get; init; }

    [Money(Min = 0)]
    public Figure? Costs { get; init; }

    [Money(Min = 0)]
    public Figure? UnitCost { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Costs is not null || UnitCost is not null, "costs-needed", nameof(Costs));
        var revenue = sheet.Show(RevenueKey, Product(Price, Volume, Load));
        var income =
            revenue - sheet.Show("total-costs", Sum(Costs, UnitCost is null ? null : Product(UnitCost, Volume, Load)));
        if (income <= 0)
        {
            sheet.Warn("no-income", income);
            return income;
        }
        var margin = sheet.Show("margin", income / revenue, Unit.Share);
        sheet.WarnIf(margin < ThinMargin, "thin-margin", margin);
        return income;
    }
}
