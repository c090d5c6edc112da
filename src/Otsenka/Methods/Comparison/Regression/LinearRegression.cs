using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>The price as a least-squares function of one or more elements, read at the subject.</summary>
[Method(Topic.Comparison, Work.Shabeka2010, Work.Kovalev2003)]
public sealed record LinearRegression : ComparisonMethod
{
    private const int RowsForEachElement = 6,
        NearYears = 3;

    // The way that the price moves with the elements whose meaning is known.
    private static readonly Dictionary<string, int> Signs = new(StringComparer.OrdinalIgnoreCase)
    {
        ["year"] = 1,
        ["in-service"] = 1,
        ["power"] = 1,
        ["age"] = -1,
        ["mileage"] = -1,
        ["hours"] = -1,
    };

    [NamesKey]
    public required IReadOnlyList<string> Elements { get; init; }

    public RegressionForm Form { get; init; }

    public bool Intercept { get; init; } = true;

    /// <summary>The number of the comparable through which a power equation must pass.</summary>
    [Number(Min = 1)]
    public int? Base { get; init; }

    [Positive(Max = 1)]
    public Figure MaxCorrelation { get; init; } = Collinearity.UsualLimit;

    [Share(Above = 0)]
    public Figure? MaxError { get; init; }

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    private protected override Figure Calculate(Worksheet sheet)
    {
        Comparison.Elements.RequireOfSubject(sheet, Elements);
        var offers = Adjust(sheet, fewest: 1, Elements);
        var equation = Equation(sheet, offers);
        var rows = offers.Used.Length;
        var terms = equation.Terms.Length;
        var fewest = terms + (equation.HasIntercept || Base is not null ? 2 : 1);
        sheet.Require(rows >= fewest, "too-few-comparables", nameof(Comparables), rows, fewest);

        sheet.ShowIn(Placing.Statistics, () =>
            Collinearity.Show(sheet, equation.Regressors, offers.Used, MaxCorrelation)
        );
        var regression = PriceRegression.Show(sheet, offers, equation, sheet.Case.Subject, Confidence, Elements);

        var fit = regression.Fit;
        var error = regression.RelativeError;
        sheet.Require(MaxError is null || error <= MaxError, "fit-too-rough", nameof(MaxError), error, MaxError);
        sheet.WarnIf(
            fit.Significance > 1 - Confidence,
            "not-significant",
            Math.Round(fit.Significance, 3),
            (1 - Confidence).In(Unit.Share)
        );
        var weak = equation.Terms.Where((_, j) => fit.Slopes[j].P > 1 - Confidence).Select(equation.NameOf).ToList();
        sheet.WarnIf(fit.Significance <= 1 - Confidence && weak.Count > 0, "slopes-not-significant", weak);
        sheet.WarnIf(rows < RowsForEachElement * terms, "small-sample", rows, RowsForEachElement * terms, fit.Freedom);
        if (Form != RegressionForm.Quadratic)
        {
            foreach (var (regressor, slope) in equation.Regressors.Zip(fit.Slopes))
                sheet.WarnIf(
                    Signs.GetValueOrDefault(regressor.Key) * slope.Value * (Form == RegressionForm.Hyperbolic ? -1 : 1)
                        < 0,
                    "implausible-sign",
                    regressor.Name
                );
        }
        foreach (var key in Elements.Where(IsAdjustedFor))
            sheet.Warn("counted-twice", Characteristics.LabelOf(key).Name);
        WarnOfDistant(sheet);
        return regression.Value;
    }

    private PriceEquation Equation(Worksheet sheet, Offers offers)
    {
        var anchor = Array.Find(offers.Used, offer => offer.Row.Number == Base);
        sheet.Require(Base is null || Form == RegressionForm.Power, "base-needs-power", nameof(Base));
        sheet.Require(Base is null || anchor is not null, "base-not-used", nameof(Base), Base);
        anchor?.Reason = sheet.Texts["base-comparable"];

        var regressors = Regressor.Of(sheet, Elements, offers);
        if (Form is RegressionForm.Power or RegressionForm.Hyperbolic)
        {
            var assets = Comparables.Select(row => row.Properties).Prepend(sheet.Case.Subject);
            foreach (
                var (regressor, asset) in assets.SelectMany(asset => regressors.Select(regressor => (regressor, asset)))
            )
                sheet.Require(
                    regressor.In(asset) > 0,
                    "element-not-positive",
                    asset[regressor.Key]!.Place,
                    regressor.Name
                );
        }
        var equation = new PriceEquation(Form, regressors, Intercept && anchor is null, anchor);
        sheet.Require(
            Intercept || anchor is not null || !equation.IsLogarithmic,
            "intercept-needed",
            nameof(Intercept)
        );
        return equation;
    }

    private bool IsAdjustedFor(string key) =>
        (MileageSensitivity is not null && key.Equals("mileage", StringComparison.OrdinalIgnoreCase))
        || (SubjectWear is not null && key.Equals("wear", StringComparison.OrdinalIgnoreCase))
        || Comparables.Any(row => row.Factors.Keys.Contains(key, StringComparer.OrdinalIgnoreCase));

    // The source trusts a line within about three years of the subject, or three years of its mileage.
    private void WarnOfDistant(Worksheet sheet)
    {
        var subject = sheet.Case.Subject;
        var annual =
            subject["mileage"]?.Number?.Value
            / Math.Max(1, sheet.Case.Date.Year - subject["year"]?.Number?.Value ?? double.NaN);
        var distant = Comparables
            .Where(row => Gap(row, "year") > NearYears || (annual > 0 && Gap(row, "mileage") > NearYears * annual))
            .ToList();
        sheet.WarnIf(distant.Count > 0, "distant-comparables", distant.Select(row => row.Title), NearYears);

        double Gap(Comparable row, string key) =>
            Math.Abs(row.Properties[key]?.Number?.Value - subject[key]?.Number?.Value ?? 0);
    }
}
