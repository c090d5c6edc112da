using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Conclusion;

/// <summary>The result of one approach, with its weight and the reason for that weight.</summary>
public sealed record Indication : Row
{
    [Money(Min = 0)]
    public required Figure Value { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public Figure? Weight { get; init; }

    public string? Reason { get; init; }

    public Approach? Approach { get; init; }

    internal ValueBasis Basis => new ValueBasis(Approach: Approach).Or(ValueBasis.Behind(Value));
}

/// <summary>Why each approach that was not applied was left out.</summary>
public sealed record Omissions
{
    public string? Cost { get; init; }

    public string? Comparison { get; init; }

    public string? Income { get; init; }

    internal string? Of(Approach approach) =>
        approach switch
        {
            Approach.Cost => Cost,
            Approach.Comparison => Comparison,
            _ => Income,
        };
}

/// <summary>One value from the results of the approaches, by reasoned weights.</summary>
[Method(Topic.Conclusion, Work.Kovalev2003)]
public sealed record Reconciliation : Method
{
    private const int MostResults = 50;

    public required Rows<Indication> Results { get; init; }

    public Omissions? Omitted { get; init; }

    [Rate(Min = 0), Usual(Max = 10)]
    public Figure MaxSpread { get; init; } = 0.3;

    [Rate(Min = 0)]
    public Figure? MaxDeviation { get; init; }

    /// <summary>What the conclusion may not exceed, such as the most that the asset's income can repay.</summary>
    [Money]
    public Figure? Ceiling { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Results.All.Count <= MostResults, "too-many-results", nameof(Results), MostResults);
        foreach (var row in Results)
        {
            sheet.Require(row.Basis.Approach is not null, "approach-unknown", row.Place);
            sheet.Require(
                row.Weight is not null && !string.IsNullOrWhiteSpace(row.Reason),
                "weight-needs-reason",
                row.Place
            );
        }
        RequireOneBasis(sheet);
        var weights = Weights.Checked(sheet, Results.Select(row => row.Weight!), nameof(Results));
        var intervals = Results.All.ToDictionary(row => row.Number, row => sheet.AccuracyOf(row.Value).Interval);
        sheet.Grid(
            "results",
            ["approach", "value", "bounds", "weight", "reason"],
            Results.All.Select(row =>
                row.Shown(
                    TitleOf(row),
                    row.Value,
                    intervals[row.Number] is { } known
                        ? (known with { Low = Whole(known.Low), High = Whole(known.High) }).ToText()
                        : null,
                    row.Exclude is null ? row.Weight : null,
                    row.Exclude ?? row.Reason
                )
            )
        );
        if (intervals.Values.OfType<Interval>().DistinctBy(known => string.Join(' ', known.Roots)).Count() > 1)
            sheet.Note("intervals-unlike");
        ExplainOmissions(sheet);

        // Dividing by the weights makes thirds exact, and lets a change in one weight be at the cost of the others.
        var mean = sheet.Show(
            Ceiling is null ? "result" : "weighted-mean",
            Sum(Results.Select(row => row.Weight! * row.Value)) / Sum(weights),
            sheet.Case.Money
        );
        var value = Ceiling is null ? mean : sheet.Show("result", Min(mean, Ceiling));
        sheet.WarnIf(value < mean, "ceiling-binds", mean, Ceiling);
        CheckAgreement(sheet, mean, intervals);
        sheet.Add(
            new Chart(
                sheet.Texts["results"],
                sheet.Texts["approach"],
                sheet.Texts["value"],
                [
                    new(
                        sheet.Texts["value"],
                        SeriesKind.Bars,
                        Results
                            .Select(row => (Name: TitleOf(row), row.Value, row.Place))
                            .Append((sheet.Texts["result"], value, null))
                            .Select((bar, i) => new Point(i, bar.Value.Value, Name: bar.Name, Place: bar.Place))
                    ),
                ]
            )
        );
        return value;

        static Figure Whole(Figure bound) => Math.Abs(bound.Value) < 100 ? bound : Round(bound);
    }

    private static Text TitleOf(Indication row) =>
        row.Basis.Approach is not { } approach ? row.Title
        : row.Name is null ? TextBook.Common.Term(approach)
        : Text.Join(": ", [TextBook.Common.Term(approach), row.Title]);

    private void RequireOneBasis(Worksheet sheet)
    {
        RequireOne(row => row.Basis.Kind);
        RequireOne(row => row.Basis.Premise);
        if (
            Results.FirstOrDefault(row => row.Value.Vat == VatBasis.Included) is { } gross
            && Results.FirstOrDefault(row => row.Value.Vat == VatBasis.Excluded) is { } net
        )
            throw sheet.Refuse("vat-bases-mixed", net.Place, TitleOf(gross), TitleOf(net));

        if (
            Results.Any(row => row.Basis.Kind is not null)
            && Results.FirstOrDefault(row => row.Basis.Kind is null) is { } unknown
        )
            sheet.Warn("kind-unknown", TitleOf(unknown));

        void RequireOne(Func<Indication, Enum?> part)
        {
            if (Results.Where(row => part(row) is not null).DistinctBy(part).ToArray() is [var first, var second, ..])
                throw sheet.Refuse(
                    "kinds-mixed",
                    second.Place,
                    TitleOf(first),
                    sheet.Texts.Term(part(first)!),
                    TitleOf(second),
                    sheet.Texts.Term(part(second)!)
                );
        }
    }

    private void ExplainOmissions(Worksheet sheet)
    {
        foreach (var approach in Enum.GetValues<Approach>())
        {
            var reason = Omitted?.Of(approach);
            var name = sheet.Texts.Term(approach);
            var key = Names.Kebab($"{approach}");
            if (string.IsNullOrWhiteSpace(reason))
            {
                sheet.Require(
                    Results.All.Any(row => row.Basis.Approach == approach),
                    "omission-needs-reason",
                    nameof(Omitted),
                    name,
                    key
                );
                continue;
            }
            sheet.Require(
                !Results.Any(row => row.Basis.Approach == approach),
                "omitted-but-used",
                nameof(Omitted),
                name
            );
            sheet.Note("left-out", name, reason);
        }
    }

    private void CheckAgreement(Worksheet sheet, Figure value, Dictionary<int, Interval?> intervals)
    {
        if (Results.Select(row => row.Basis.Approach).Distinct().ToArray() is [{ } only and not Approach.Comparison])
        {
            var kind = sheet.Basis.Kind ?? ValueBasis.Behind(value).Kind ?? KindOfValue.Market;
            sheet.WarnIf(kind == KindOfValue.Market, "no-cross-check", sheet.Texts.Term(only));
        }
        if (Results.Count < 2 || value.Value == 0)
            return;

        Figure[] values = [.. Results.Select(row => row.Value)];
        var spread = sheet.Show("spread", (Max(values) - Min(values)) / value, Unit.Share);
        sheet.WarnIf(spread > MaxSpread, "approaches-disagree", spread, MaxSpread);
        if (MaxDeviation is not null)
        {
            var weighed = Results.Where(row => row.Weight! > 0).Select(row => Abs(row.Value - value));
            var deviation = sheet.Show("deviation", Max(weighed) / value, Unit.Share);
            sheet.WarnIf(deviation > MaxDeviation, "result-far-from-mean", deviation, MaxDeviation);
        }

        Indication[] bounded = [.. Results.Where(row => intervals[row.Number] is not null)];
        if (
            bounded.MinBy(row => intervals[row.Number]!.High.Value) is { } lower
            && bounded.MaxBy(row => intervals[row.Number]!.Low.Value) is { } upper
        )
            sheet.WarnIf(
                intervals[lower.Number]!.High < intervals[upper.Number]!.Low,
                "intervals-apart",
                TitleOf(lower),
                TitleOf(upper)
            );
    }
}
