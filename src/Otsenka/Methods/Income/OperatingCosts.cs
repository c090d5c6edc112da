using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Income;

/// <summary>A year's running costs, item by item, without amortisation.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record OperatingCosts : Method
{
    public required Rows<OperatingCost> Items { get; init; }

    [Positive]
    public Figure? Volume { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        List<(string? Name, Figure Yearly)> costs = [];
        foreach (var item in Items)
        {
            var yearly = Yearly(sheet, item, costs);
            costs.Add(
                (item.Name, sheet.Show(yearly.Named(sheet.Label("item", item.Number) with { Name = item.Title })))
            );
        }
        foreach (var item in Items.All.Where(item => item.Exclude is not null))
            sheet.Note("item-excluded", item.Title, item.Exclude);
        return Sum(costs.Select(cost => cost.Yearly));
    }

    private Figure Yearly(Worksheet sheet, OperatingCost item, List<(string? Name, Figure Yearly)> above)
    {
        Figure?[] ways = [item.Amount, item.PerUnit, item.Share];
        sheet.Require(
            ways.Count(way => way is not null) == 1 && item.Share is null == item.Of is null,
            "item-unclear",
            item.Place
        );
        if (item.Share is not null)
        {
            var bases = above.FindAll(cost => string.Equals(cost.Name, item.Of, StringComparison.OrdinalIgnoreCase));
            sheet.Require(bases.Count == 1, "base-item-unknown", item.Place, item.Of);
            return Product([bases[0].Yearly, item.Share, .. item.Times]);
        }
        sheet.Require(item.PerUnit is null || Volume is not null, "volume-needed", nameof(Volume));
        return Product([item.Amount, item.PerUnit, .. item.Times, item.PerUnit is null ? null : Volume]);
    }
}

/// <summary>An item of cost: an amount, an amount for each unit of output, or a share of an item above it.</summary>
public sealed record OperatingCost : Row
{
    [Money(Min = 0)]
    public Figure? Amount { get; init; }

    [Money(Min = 0)]
    public Figure? PerUnit { get; init; }

    [Rate(Min = 0), Usual(Max = 10)]
    public Figure? Share { get; init; }

    public string? Of { get; init; }

    [Number(Min = 0)]
    public IReadOnlyList<Figure> Times { get; init; } = [];
}
