using Otsenka.Figures;
using Otsenka.Statistics;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// A price equation fitted to the comparables and read at the subject, with all that a reader needs to judge it.
/// </summary>
internal sealed class PriceRegression
{
    private readonly Worksheet sheet;
    private readonly Offers offers;
    private readonly PriceEquation equation;
    private readonly double[] subject;

    private PriceRegression(
        Worksheet sheet,
        Offers offers,
        PriceEquation equation,
        LeastSquares fit,
        Figure[] x,
        Figure confidence
    )
    {
        this.sheet = sheet;
        this.offers = offers;
        this.equation = equation;
        Fit = fit;
        subject = Array.ConvertAll(x, one => one.Value);
        var solver = sheet.Texts["regression.solver"];
        var constant = fit.Intercept.Value;
        constant = equation.Form == RegressionForm.Power ? Math.Exp(constant) : constant;
        var intercept = equation.HasIntercept
            ? Coefficient("intercept", sheet.Texts["regression.intercept"], 0, constant)
            : null;
        Slopes =
        [
            .. equation.Terms.Select(
                (term, j) =>
                    Coefficient(
                        $"slope-{equation.KeyOf(term)}",
                        sheet.Texts["regression.slope", equation.NameOf(term)],
                        j + 1,
                        fit.Slopes[j].Value
                    )
            ),
        ];

        var value = equation.Write(intercept, Slopes, x).In(sheet.Case.Money);
        sheet.Require(value > 0, "regression-not-positive", nameof(Elements), value);
        Value = sheet.Show("result", value.Allowing(offers.Allows));
        var squares = offers.Used.Sum(offer =>
            Math.Pow(offer.Price.Value - Predict(equation, fit, equation.At(offer.Row.Properties)), 2)
        );
        RelativeError = sheet.Solved(
            "relative-residual",
            Math.Sqrt(squares / fit.Freedom) / offers.Used.Average(offer => offer.Price.Value),
            Unit.Share,
            solver
        );
        Describe();
        sheet.ShowIn(Placing.Statistics, () =>
        {
            ShowCoefficients(intercept, confidence);
            ShowQuality();
        });
        Bound(confidence);

        // With one element the chart is the equation itself; with several it only tests the fit.
        sheet.ShowIn(equation.Regressors is [_] ? Placing.Calculation : Placing.Statistics, Chart);

        Figure Coefficient(string key, Text name, int number, double found) =>
            sheet.Output(
                key,
                Leaf(found, Unit.None, new(key, name, $"a_{number}"), new(OriginKind.Solver, Source: solver))
            );
    }

    public LeastSquares Fit { get; }

    public Figure[] Slopes { get; }

    public Figure Value { get; }

    /// <summary>
    /// The standard error over the mean price. It is taken on prices in every form, so that forms can be compared.
    /// </summary>
    public Figure RelativeError { get; }

    /// <summary>Shows the comparables and the fit, and reads it at <paramref name="subject"/>.</summary>
    public static PriceRegression Show(
        Worksheet sheet,
        Offers offers,
        PriceEquation equation,
        Characteristics subject,
        Figure confidence,
        IReadOnlyList<string>? shown
    )
    {
        var fit = equation.Fit([.. offers.Used.Where(offer => offer != equation.Base)])
            ?? throw sheet.Refuse("dependent-elements", nameof(Elements));
        offers.Show(
            shown,
            new ResultColumn(sheet.Texts["regression.fitted"], offer =>
                offer.IsUsed
                    ? ((Figure)Predict(equation, fit, equation.At(offer.Row.Properties))).In(sheet.Case.Money)
                    : null
            )
        );

        Figure[] x = [.. equation.Regressors.Select(regressor => regressor.In(subject))];
        foreach (var (regressor, own) in equation.Regressors.Zip(x))
        {
            Figure[] column =
            [
                .. offers.Used.Select(offer => regressor.In(offer.Row.Properties)).OrderBy(one => one.Value),
            ];
            sheet.WarnIf(
                own < column[0] || own > column[^1],
                "outside-comparables",
                regressor.Name,
                own,
                column[0],
                column[^1]
            );
        }

        // A date enters the equation as the number that a spreadsheet gives it.
        x =
        [
            .. x.Select(
                (one, i) =>
                    one.Label?.Symbol is not null && one.Unit != Unit.Date
                        ? one
                        : one.Named(
                            new(equation.Regressors[i].Key, equation.Regressors[i].Name, $"x_{i + 1}"),
                            Unit.None
                        )
            ),
        ];
        return new(sheet, offers, equation, fit, x, confidence);
    }

    private static double Predict(PriceEquation equation, LeastSquares fit, double[] x) =>
        equation.Price(fit.Predict(equation.Row(x)));

    // A coefficient has the digits that it has in the equation, since a rounded one would give another result.
    private void ShowCoefficients(Figure? intercept, Figure confidence)
    {
        var formula = Formula.Of(Value);
        var rows = Slopes.Zip(Fit.Slopes, (slope, found) => Row(slope.Label!.Name, Exact(slope), found));
        if (intercept is not null)
        {
            rows = rows.Prepend(
                equation.Form == RegressionForm.Power
                    ? Row(sheet.Texts["regression.log-intercept"], Fit.Intercept.Value, Fit.Intercept)
                    : Row(intercept.Label!.Name, Exact(intercept), Fit.Intercept)
            );
        }
        sheet.Grid(
            "regression.coefficients",
            [
                "regression.term",
                "regression.coefficient",
                "regression.error",
                "regression.t",
                "regression.p",
                sheet.Texts["regression.from", confidence],
                sheet.Texts["regression.to", confidence],
            ],
            rows
        );

        Cell Exact(Figure figure) =>
            new(new(language => formula.Number(figure, language).Trim('(', ')')), figure, figure.Value);

        GridRow Row(Text name, object value, Coefficient found) =>
            GridRow.Of(
                name,
                value,
                found.StandardError,
                Math.Round(found.T, 3),
                Math.Round(found.P, 4),
                found.Value - found.Margin(confidence.Value),
                found.Value + found.Margin(confidence.Value)
            );
    }

    private void ShowQuality()
    {
        var solver = sheet.Texts["regression.solver"];
        Figure[] measures =
        [
            sheet.Solved("r-squared", Fit.RSquared, Unit.None, solver),
            sheet.Solved("adjusted-r-squared", Fit.AdjustedRSquared, Unit.None, solver),
            sheet.Solved(
                "residual-error",
                Fit.StandardError,
                equation.IsLogarithmic ? Unit.None : sheet.Case.Money,
                solver
            ),
            RelativeError,
            .. double.IsFinite(Fit.F) ? [sheet.Solved("f-statistic", Fit.F, Unit.None, solver)] : Array.Empty<Figure>(),
            sheet.Solved("f-significance", Fit.Significance, Unit.None, solver),
            sheet.Solved("residual-freedom", Fit.Freedom, Unit.None, solver),
        ];
        sheet.Grid(
            "regression.quality",
            ["regression.measure", "regression.value"],
            measures.Select(measure => GridRow.Of(measure.Label!.Name, measure))
        );
        sheet.Note("regression.strength", Chaddock.Label(sheet, Fit.RSquared));
    }

    private void Describe()
    {
        sheet.Note("regression-in-brief", offers.Used.Length, Math.Round(Fit.RSquared, 3));
        if (equation.IsLogarithmic)
            sheet.Note("regression.in-logarithms");
        if (!equation.HasIntercept)
            sheet.Note("regression.uncentred");
    }

    private void Bound(Figure confidence)
    {
        var student = sheet.Solved(
            "student-quantile",
            Sample.Student(confidence.Value, Fit.Freedom),
            Unit.None,
            sheet.Texts["offer.student", confidence, Fit.Freedom]
        );
        var leverage = sheet.Solved(
            "leverage",
            Fit.Leverage(equation.Row(subject)),
            Unit.None,
            sheet.Texts["regression.solver"]
        );
        var error = sheet.Outputs["residual-error"];
        var key = equation.IsLogarithmic ? "log-price-margin" : "price-margin";
        var margin = Product(
            offers.Widening,
            sheet.ShowStatistic(key, student * error * Sqrt(1 + leverage), error.Unit)
        );

        // Beyond a millionfold either way the bounds say nothing, and soon overflow.
        if (equation.IsLogarithmic && margin > Math.Log(1e6))
            return;
        var (low, high) = equation.IsLogarithmic
            ? (Value / Exp(margin), Value * Exp(margin))
            : (Max(0, Value - margin), Value + margin);
        sheet.Interval = new(
            sheet.ShowStatistic("price-low", low),
            sheet.ShowStatistic("price-high", high),
            confidence.Value
        )
        {
            Kind = IntervalKind.Prediction,
        };
        Text?[] sentences =
        [
            sheet.Texts[
                equation.IsLogarithmic ? "bounds.of-log-regression" : "bounds.of-regression",
                equation.IsLogarithmic ? MeanPrice.Precise(error) : error.ToText(),
                MeanPrice.Precise(student),
                MeanPrice.Precise(leverage)
            ],
            MeanPrice.Widened(sheet, offers.Widening),
        ];
        sheet.Add(new Note(Text.Join(" ", sentences.OfType<Text>())));
    }

    private void Chart()
    {
        if (equation.Regressors is not [var only])
        {
            double? Fitted(Offer offer) =>
                offer.IsUsed ? Predict(equation, Fit, equation.At(offer.Row.Properties)) : null;
            var ends = offers.Used.Select(offer => Fitted(offer)!.Value).Append(Value.Value).Order().ToArray();
            offers.Chart(
                sheet.Texts["regression.fitted"],
                Fitted,
                Line([new(ends[0], ends[0]), new(ends[^1], ends[^1])]),
                Subject(Value.Value)
            );
            return;
        }
        var range = only.In(offers.Used).Append(subject[0]).Order().ToArray();
        offers.Chart(
            only.Name,
            only.Position,
            Line(Series.Curve(Text.Empty, range[0], range[^1], x => Predict(equation, Fit, [x])).Points),
            Subject(subject[0])
        );

        Series Line(IEnumerable<Point> points) => new(sheet.Texts["regression.line"], SeriesKind.Line, points);
        Series Subject(double x) => new(sheet.Texts["subject"], SeriesKind.Highlight, [new(x, Value.Value)]);
    }
}
