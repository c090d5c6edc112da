using Otsenka.Figures;
using Otsenka.Markets;
using Otsenka.Methods.Depreciation;
using Otsenka.Statistics;
using Otsenka.Tables;

namespace Otsenka.Methods.Vehicles;

/// <summary>ln price = ln P − a·years − b·thousand km, fitted to the listings of one model by least squares.</summary>
internal sealed class WearFit
{
    public const double Thousand = 1000,
        Confidence = 0.95;
    private const int Fewest = 8,
        Enough = 30;

    // A price is absurd beyond 3.5 robust deviations (Iglewicz and Hoaglin's rule), but never within a quarter of the
    // fitted price.
    private const double AbsurdDeviations = 3.5 * 1.4826,
        OrdinaryResidual = 0.25;

    private readonly Worksheet sheet;
    private readonly WearListing[] used,
        absurd;
    private readonly LeastSquares fit;
    private readonly Figure? newPrice;

    private WearFit(Worksheet sheet, WearListing[] listings, Figure? newPrice)
    {
        this.sheet = sheet;
        this.newPrice = newPrice;
        (used, absurd) = SplitOffOutliers(listings, Solve(listings).Residuals);
        fit = Solve(used);
    }

    private static (WearListing[] Used, WearListing[] Absurd) SplitOffOutliers(
        WearListing[] listings,
        IReadOnlyList<double> residuals
    )
    {
        var centre = Median(residuals);
        var deviations = residuals.Select(residual => Math.Abs(residual - centre)).ToArray();
        var limit = Math.Max(OrdinaryResidual, AbsurdDeviations * Median(deviations));
        return ([.. listings.Where((_, row) => !IsAbsurd(row))], [.. listings.Where((_, row) => IsAbsurd(row))]);

        bool IsAbsurd(int row) => deviations[row] > limit;
        static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);
    }

    /// <summary>Under 1000 km after the first year is most likely a mileage left out, or typed in thousands.</summary>
    public static bool IsMeterBlank(double age, double kilometres) => age > 1 && kilometres < Thousand;

    /// <summary>Fits the listings, through <paramref name="newPrice"/> where that is known.</summary>
    public static WearFit Of(Worksheet sheet, Table table, Figure? newPrice)
    {
        if (newPrice is not null)
            AgeCurve.RefuseDepreciated(sheet, newPrice);
        var market = Listings.From(table, sheet.Case.Date, sheet.Case.Currency);
        foreach (var warning in market.Warnings.Concat(market.Adverts.Counted()).Concat(market.After(sheet.Case.Date)))
            sheet.Warn(warning);
        var rows = Enumerable.Range(0, market.Count).Where(row => !market.Duplicates[row]).ToArray();
        var mileage = market.Table[Role.Mileage];
        var model = market.Table[Role.Model];
        sheet.WarnIf(
            model is not null && rows.Select(row => Spelling.Fold(model.Text(row))).Distinct().Count() > 1,
            "several-models"
        );

        WearListing[] known =
        [
            .. rows.Select(row => new WearListing(
                    market.Table.Line(row),
                    market.Ages[row],
                    mileage?.Number(row) ?? double.NaN,
                    market.Prices[row]
                ))
                .Where(listing =>
                    listing is { Age: >= 0, Kilometres: >= 0 } && !IsMeterBlank(listing.Age, listing.Kilometres)
                ),
        ];
        var fit = new WearFit(sheet, known, newPrice);
        sheet.Note("listings-used", fit.used.Length, market.Count - known.Length, fit.absurd.Length);
        if (fit.absurd.Length > 0)
            sheet.Note("absurd-lines", string.Join(", ", fit.absurd.Select(listing => listing.Line)));
        sheet.WarnIf(fit.used.Length < Enough, "few-listings", fit.used.Length, Enough);
        return fit;
    }

    /// <summary>Shows a and b with their errors, and the listings around the fitted curve.</summary>
    public (Figure PerYear, Figure PerThousandKm) ShowCoefficients()
    {
        var solver = sheet.Texts["regression.solver"];
        Figure[] rates =
        [
            .. fit.Slopes.Zip(["per-year", "per-thousand-km"], (rate, key) =>
                sheet.Solved(key, -rate.Value, Unit.None, solver)
            ),
        ];
        foreach (var (rate, slope) in rates.Zip(fit.Slopes))
        {
            sheet.Require(
                rate > -1e-12,
                "price-does-not-fall",
                nameof(AgeMileageWear.Listings),
                rate.Label!.Name,
                rate
            );
            sheet.WarnIf(slope.P > 1 - Confidence, "coefficient-uncertain", rate.Label!.Name);
        }
        sheet.Grid(
            "regression.coefficients",
            ["regression.term", "regression.coefficient", "regression.error"],
            rates.Zip(fit.Slopes, (rate, slope) => GridRow.Of(rate.Label!.Name, rate, slope.StandardError))
        );
        var start = newPrice is null
            ? sheet.Solved("new-price", Math.Exp(fit.Intercept.Value), sheet.Case.Money, solver)
            : sheet.Name("new-price", newPrice);
        sheet.Show(start);
        sheet.WarnIf(newPrice is null, "new-price-fitted", start);

        var perYear = rates[0].Value;
        var perKilometre = rates[1].Value / Thousand;
        sheet.Add(
            new Chart(
                sheet.Texts["fit-chart"],
                sheet.Texts["exponent"],
                sheet.Texts["offer.price", sheet.Case.Money],
                [
                    new(
                        sheet.Texts["listings"],
                        SeriesKind.Points,
                        used.Select(row => new Point(Exponent(row), row.Price))
                    ),
                    Series.Curve(sheet.Texts["regression.line"], 0, used.Max(Exponent), exponent =>
                        start.Value * Math.Exp(-exponent)
                    ),
                ]
            )
        );
        return (rates[0], rates[1]);

        double Exponent(WearListing row) => perYear * row.Age + perKilometre * row.Kilometres;
    }

    /// <summary>Half the confidence interval of a·years + b·thousand km.</summary>
    public Figure MarginAt(double age, double kilometres)
    {
        sheet.WarnIf(
            age > used.Max(row => row.Age)
                || kilometres > used.Max(row => row.Kilometres)
                || (newPrice is null && age < used.Min(row => row.Age)),
            "outside-listings"
        );
        // The error of the slopes alone is that of a prediction this far from the centre of the data, less the error of
        // the centre.
        var variance = newPrice is not null
            ? fit.Leverage([age, kilometres / Thousand])
            : fit.Leverage([
                used.Average(row => row.Age) + age,
                (used.Average(row => row.Kilometres) + kilometres) / Thousand,
            ])
                - 1.0 / used.Length;
        var margin = Sample.Student(Confidence, fit.Freedom) * fit.StandardError * Math.Sqrt(Math.Max(0, variance));
        return sheet.Solved("exponent-margin", margin, Unit.None, sheet.Texts["regression.solver"]);
    }

    private LeastSquares Solve(WearListing[] rows)
    {
        sheet.Require(rows.Length >= Fewest, "too-few-listings", nameof(AgeMileageWear.Listings), rows.Length, Fewest);
        double[][] columns =
        [
            [.. rows.Select(row => row.Age)],
            [.. rows.Select(row => row.Kilometres / Thousand)],
        ];
        return LeastSquares.Fit(
            columns,
            [.. rows.Select(row => Math.Log(row.Price / (newPrice?.Value ?? 1)))],
            intercept: newPrice is null
        ) ?? throw sheet.Refuse("age-follows-mileage", nameof(AgeMileageWear.Listings));
    }

    private readonly record struct WearListing(int Line, double Age, double Kilometres, double Price);
}
