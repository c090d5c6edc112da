using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// The years between the peak of what a machine has earned net and the moment when its losses have eaten that up.
/// </summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record EconomicLife : Method
{
    [Money]
    public required Figure Price { get; init; }

    public required Rows<ServiceYear> Years { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Years.Count == Years.All.Count, "year-left-out", nameof(Years));
        List<Figure> balance = [-Price];
        foreach (var year in Years)
            balance.Add(sheet.Name("balance", balance[^1] + year.Income - year.Costs, index: balance.Count));
        sheet.Grid(
            "years",
            ["year-of-service", "years.income", "years.costs", "balance"],
            Years.Select((year, i) => year.Shown(i + 1, year.Income, year.Costs, balance[i + 1]))
        );
        sheet.Add(
            new Chart(
                sheet.Texts["balance"],
                sheet.Texts["age-axis"],
                sheet.Texts["balance-axis", Price.Unit],
                [
                    new(
                        sheet.Texts["balance"],
                        SeriesKind.Line,
                        balance.Select((figure, year) => new Point(year, figure.Value))
                    ),
                ]
            )
        );

        var peak = balance.IndexOf(balance.MaxBy(figure => figure.Value)!);
        sheet.Require(balance[peak] > 0, "never-pays", nameof(Years));
        sheet.Show("peak-balance", balance[peak]);
        var spent = balance.FindIndex(peak, figure => figure <= 0);
        if (spent > 0)
            sheet.Show("limit", spent - 1 + balance[spent - 1] / (balance[spent - 1] - balance[spent]), Unit.Years);
        sheet.WarnIf(peak == Years.Count, "peak-not-reached");
        sheet.WarnIf(peak < Years.Count && spent < 0, "limit-not-reached");
        return sheet.Show(sheet.Solved("result", peak, Unit.Years, sheet.Texts["peak-search"]));
    }
}

/// <summary>What a machine brings in and costs in one year of its service.</summary>
public sealed record ServiceYear : Row
{
    [Money(Min = 0)]
    public required Figure Income { get; init; }

    [Money(Min = 0)]
    public required Figure Costs { get; init; }
}
