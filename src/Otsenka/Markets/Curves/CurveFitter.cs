using Otsenka.Statistics;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>Fits one group: checks that its prices can bear a curve, weighs them, and chooses the shape.</summary>
internal static class CurveFitter
{
    // With no machine younger, the price new would be a guess: Smolyak gives none for samples that start at 4 or 5
    // years.
    private const double YoungestOld = 4;
    private const int FewestPrices = 4;
    private const int FewestAges = 3;
    private const int FewestPricesForSpline = 40;
    private const int FewestAgesForSpline = 8;

    // The slowest curve that is searched falls by 1% over all the ages.
    private const double LeastFall = 0.011;

    public static CurveFit Fit(Listings listings, ListingGroup group, Column? pool, CurveOptions options)
    {
        var place = new Place(listings.Table.Name, Key: group.Name);
        var sample = new PriceSample(listings, pool is null ? [group] : group.Split(listings.Table, pool));
        RefuseThin(sample.Where(_ => true));
        var allowsSpline = sample.Count >= FewestPricesForSpline && sample.DistinctAges.Length >= FewestAgesForSpline;
        var weights = Weigh(sample, options, allowsSpline);
        var counted = sample.Where(row => weights.Trust[row] > 0);
        RefuseThin(counted);

        var ages = Array.ConvertAll(counted, row => sample.Ages[row]);
        var youngest = ages.Min();
        var oldest = ages.Max();
        var from = options.NewPrice is null && youngest >= YoungestOld ? youngest : 0;
        Require(
            options.Curve != CurveKind.Spline || sample.DistinctAges.Length >= SplineSolver.FewestAges,
            "curve-too-few-for-spline",
            SplineSolver.FewestAges
        );
        Require(
            options.Life is not { } life || Array.Exists(ages, age => age > from && age < life),
            "curve-none-within-life",
            options.Life
        );

        var folds = CrossValidation.AssignFolds(sample, weights.Weights);
        var tried = Array.ConvertAll(KindsToTry(options.Curve, allowsSpline), kind =>
            CrossValidation.Run(sample, new CurveSolver(sample, kind, from, options), weights.Weights, folds)
        );
        var chosen = Choose(tried, oldest);
        var shape = chosen.Solution.Shape;
        Require(
            Falls(sample, weights, chosen.Solution) && shape.At(oldest) < (1 - LeastFall) * shape.At(youngest),
            "curve-not-falling"
        );

        var curve = new MarketCurve(shape, BandOf(sample, weights, chosen, youngest, oldest))
        {
            Group = group.Name,
            Count = sample.Count,
            Currency = listings.Currency,
            Date = LatestDate(sample),
            Youngest = youngest,
            Oldest = oldest,
        };
        return new(curve, sample, options, weights.Trust, chosen, tried);

        void RefuseThin(int[] rows)
        {
            var distinct = new HashSet<int>(Array.ConvertAll(rows, row => sample.AgeIndex[row])).Count;
            Require(
                rows.Length >= FewestPrices && distinct >= FewestAges,
                "curve-too-few",
                rows.Length,
                distinct,
                FewestPrices,
                FewestAges
            );
            Require(
                rows.Length >= FewestPrices + sample.Members.Count - 1,
                "curve-too-few-for-pool",
                rows.Length,
                sample.Members.Count
            );
        }

        void Require(bool condition, string code, params object?[] arguments)
        {
            if (!condition)
                throw new RefusalException(TextBook.Common, code, place, arguments);
        }
    }

    // Robust weights come from a pilot fit of the most flexible shape that the sample can bear.
    private static PriceWeights Weigh(PriceSample sample, CurveOptions options, bool allowsSpline)
    {
        if (options.Loss == CurveLoss.Squares)
            return PriceWeights.Equal(sample);
        var kind = allowsSpline ? CurveKind.Spline : CurveKind.Transition;
        var from = options.NewPrice is null ? sample.DistinctAges[0] : 0;
        return PriceWeights.Robust(sample, new CurveSolver(sample, kind, from, options with { EndPrice = null }));
    }

    private static CurveKind[] KindsToTry(CurveKind asked, bool allowsSpline)
    {
        if (asked != CurveKind.Best)
            return [asked];
        var shapes = Enum.GetValues<CurveKind>().Where(kind => kind != CurveKind.Best);
        return [.. shapes.Where(kind => allowsSpline || kind != CurveKind.Spline)];
    }

    private static PriceBand BandOf(
        PriceSample sample,
        PriceWeights weights,
        CrossValidation chosen,
        double youngest,
        double oldest
    )
    {
        // A model with one price is its own level, so nothing about it can be held out.
        var rows = sample.Where(row => sample.Members[sample.Member[row]].Rows.Length > 1);
        return PriceBand.Of(
            Array.ConvertAll(rows, row => sample.LogRatio(row, chosen.HeldOut[row])),
            Array.ConvertAll(rows, row => MarketCurve.Position(sample.Ages[row], youngest, oldest)),
            Array.ConvertAll(rows, row => weights.Trust[row])
        );
    }

    private static DateOnly LatestDate(PriceSample sample)
    {
        var listings = sample.Listings;
        if (listings.Table[Role.Date] is not { Kind: CellKind.Date } dates)
            return listings.AsOf;
        var latest = sample.Numbers(dates).Max();
        return latest > 0 ? DateOnly.FromDayNumber((int)latest) : listings.AsOf;
    }

    // The simplest curve that ties with the best. One that calls machines on sale worthless stands only where there is
    // no other.
    private static CrossValidation Choose(CrossValidation[] tried, double oldest)
    {
        var sound = tried.Where(each => each.Solution.Shape.At(oldest) > 0).DefaultIfEmpty(tried[0]).ToList();
        var best = sound.MinBy(each => each.Error)!;
        return sound.First(each => each == best || each.Ties(best));
    }

    // A falling curve fits something even to rising prices, so the prices themselves must fall: in their trend, or,
    // since a few collectors' items can turn that, in that the dearer half is the younger.
    private static bool Falls(PriceSample sample, PriceWeights weights, Solution solution)
    {
        var centre = sample.Each(row => weights.Trust[row] * sample.Ages[row]).Sum() / weights.Trust.Sum();
        var prices = sample.Each(row => sample.Prices[row] / solution.Levels[sample.Member[row]]);
        var middle = Sample.Median(prices);
        return Trend(row => prices[row] - middle) < 0 || Trend(row => prices[row].CompareTo(middle)) < 0;

        double Trend(Func<int, double> of) =>
            sample.Each(row => weights.Trust[row] * (sample.Ages[row] - centre) * of(row)).Sum();
    }
}
