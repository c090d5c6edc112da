using Otsenka.Figures;
using Otsenka.Markets.Curves;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Reads a value off a market curve, for the methods that fit one or load one. <paramref name="NewPrice"/> replaces the
/// curve's own.
/// </summary>
internal sealed record CurveReading(MarketCurve Curve, Figure Age, Figure? NewPrice) : Method
{
    private Text Solver => TextsOf(typeof(CurveReading))["solver", Curve.Count, Curve.Date];

    /// <summary>A number that the fit found, under a name from the texts of the method in hand.</summary>
    public Figure Solved(Worksheet sheet, string key, double value, Unit? unit = null) =>
        sheet.Show(sheet.Solved(key, value, unit ?? Unit.None, Solver));

    /// <summary>An amount that the fit found, in the currency of the case.</summary>
    public Figure Amount(Worksheet sheet, string key, double value)
    {
        var found = Solved(sheet, key, value, sheet.Case.MoneyIn(Curve.Currency));
        return found.Unit == sheet.Case.Money
            ? found
            : sheet.Show(key, sheet.Case.Rates.Convert(found, sheet.Case.Currency));
    }

    /// <summary>Bounds <paramref name="value"/> by the curve's band and marks it on <paramref name="chart"/>.</summary>
    public Chart Conclude(Worksheet sheet, Figure value, Chart chart)
    {
        var (low, high) = Curve.Multiples(Age.Value);
        sheet.Interval = new(Bound("curve-low", low), Bound("curve-high", high), PriceBand.Confidence)
        {
            Kind = IntervalKind.SinglePrices,
        };
        return chart with
        {
            Series =
            [
                .. chart.Series,
                new(sheet.Texts["subject"], SeriesKind.Highlight, [new(Age.Value, value.Value)]),
            ],
        };

        Figure Bound(string key, double multiple) =>
            sheet.Show(key, value * sheet.Solved($"{key}-multiple", multiple, Unit.None, Solver));
    }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var shape = Curve.Shape;
        var youngest = Math.Round(Curve.Youngest, 1);
        var oldest = Math.Round(Curve.Oldest, 1);
        sheet.Require(Age >= shape.From, "younger-than-market", Age.Origin?.Place, Age, youngest);
        sheet.Require(Curve.Value(Age.Value) is not null, "older-than-spline", Age.Origin?.Place, Age, oldest);
        sheet.Require(shape.At(Age.Value) > 0, "curve-at-zero", Age.Origin?.Place, Age);
        sheet.WarnIf(
            Age > Curve.Oldest + 0.5 || (Age < Curve.Youngest - 0.5 && NewPrice is null),
            "beyond-the-prices",
            Age,
            youngest,
            oldest
        );
        if (Curve.NewPrice is not null)
        {
            var newPrice = NewPrice ?? Amount(sheet, "new-price", shape.Start);
            return AgeCurve.Value(
                sheet,
                newPrice,
                Share(sheet, Age, start: null).Allowing(Allowance.MarketDepreciation)
            );
        }

        sheet.Require(NewPrice is null, "no-percent-good", NewPrice?.Origin?.Place, youngest);
        var price = Amount(sheet, "start-price", shape.Start);
        var start = Solved(sheet, "start-age", shape.From, Unit.Years);
        return price
            * sheet.Show("share-of-start", Share(sheet, Age, start).Allowing(Allowance.MarketDepreciation), Unit.Share);
    }

    // The value as a share of that at the start of the curve.
    private Figure Share(Worksheet sheet, Figure age, Figure? start)
    {
        var shape = Curve.Shape;
        switch (shape.Kind)
        {
            case CurveKind.Exponential:
                return Exp(-Solved(sheet, "omega", shape.Pace) * Since(age));
            case CurveKind.Transition:
                return TransitionCurve.PercentGood(
                    Solved(sheet, "gamma", shape.Gamma),
                    Solved(sheet, "omega", shape.Pace),
                    Since(age)
                );
            case CurveKind.Linear:
                return StraightLine.PercentGood(Since(age), Since(Solved(sheet, "life", shape.Life, Unit.Years)));
            case CurveKind.AmortizationFund:
                var life = Solved(sheet, "life", shape.Life, Unit.Years);
                var rate = Solved(sheet, "rate", shape.Pace, Unit.Share);
                var residual = Solved(sheet, "residual-share", 1 - shape.Gamma, Unit.Share);
                return 1
                    - (1 - residual) * Annuity.Factor(rate, Since(Min(age, life))) / Annuity.Factor(rate, Since(life));
            default:
                var (knot, a, b, c, d) = shape.Spline!.Piece(age.Value);
                var x = sheet.Show("past-knot", age - Solved(sheet, "knot", knot, Unit.Years), Unit.None);
                return Sum(
                    new[] { a, b, c, d }.Select(
                        (coefficient, power) =>
                            Product(
                                sheet.Show(sheet.Solved("coefficient", coefficient, Unit.None, Solver, power)),
                                power switch
                                {
                                    0 => null,
                                    1 => x,
                                    _ => Pow(x, power),
                                }
                            )
                    )
                );
        }

        Figure Since(Figure years) => start is null ? years : years - start;
    }
}
