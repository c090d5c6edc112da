using Otsenka.Figures;
using Otsenka.Markets.Curves;
using Otsenka.Tables;

namespace Otsenka.Methods.Depreciation;

/// <summary>Value from a curve that was fitted earlier and saved.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record SavedCurve : AgedMethod
{
    [ReadsColumns(
        "count",
        "youngest",
        "oldest",
        "new-price",
        "start-price",
        "floor",
        "omega",
        "end-price",
        "rate",
        "life",
        "knots",
        "shares",
        "slopes",
        "band",
        "group"
    )]
    public required Table Curves { get; init; }

    public string? Group { get; init; }

    [Money]
    public Figure? NewPrice { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        string[] groups = [.. Enumerable.Range(0, Curves.Count).Select(row => SavedCurves.GroupOf(Curves, row))];
        var curve = SavedCurves.Read(
            Curves,
            groups.Length == 1 && Group is null ? 0 : CurveChoice.Pick(groups, Group, "model", sheet, nameof(Group))
        );
        sheet.Note(
            curve.Group == "" ? "curve-used" : "group-used",
            sheet.Texts.Term(curve.Kind),
            curve.Count,
            curve.Date,
            curve.Group
        );
        sheet.WarnIf(
            NewPrice is null && Math.Abs(sheet.Case.Date.DayNumber - curve.Date.DayNumber) > Markets.Age.DaysInYear,
            "stale-curve",
            curve.Date
        );
        sheet.WarnIf(NewPrice is null && curve.Currency is null, "curve-without-currency", sheet.Case.Money);

        var reading = new CurveReading(curve, AgeOn(sheet), NewPrice);
        var value = reading.On(sheet);
        var shown = curve with
        {
            Shape = curve.Shape.Times(value.Value / curve.Shape.At(reading.Age.Value)),
            Currency = value.Unit.Code,
        };
        sheet.Add(reading.Conclude(sheet, value, CurveCharts.Of(shown, sheet.Texts["age-chart"])));
        return value;
    }
}
