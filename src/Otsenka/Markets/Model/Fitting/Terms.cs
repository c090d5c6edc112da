using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// The terms that each kind of feature brings. The numbers are standard deviations of effects on log price for the
/// whole market, a class or make, a series, a model and a variant. They only start the fit and steady it where listings
/// are few; 0 leaves a term out.
/// </summary>
internal static class Terms
{
    // Pairs grow as the square, so only the best-filled numbers and narrow categories interact.
    private const int MostPaired = 4;
    private const int MostByCategory = 2;
    private const int MostSlots = 20;
    private const int CoarseStep = 4;

    // The more categories and flags a table has beyond a few, the less each is expected to matter.
    private const double Uncrowded = 3;
    private const double Crowding = 0.2;

    private static readonly double[] Level = [3, 0.3, 0.2, 0.14, 0.07];
    private static readonly double[] AgeLine = [0.35, 0.07, 0.05, 0.05, 0.03];
    private static readonly double[] AgeStraight = [0.5, 0.05, 0, 0, 0];
    private static readonly double[] AgeSquare = [0.05, 0.02, 0, 0, 0];
    private static readonly double[] AgeCoarse = [0.05, 0.04, 0, 0.05, 0];
    private static readonly double[] AgeFine = [0.02, 0, 0, 0, 0];
    private static readonly double[] NumberLine = [0.16, 0.05, 0.03, 0.04, 0.02];
    private static readonly double[] NumberSquare = [0.03, 0.01, 0, 0, 0];
    private static readonly double[] NumberCurve = [0.05, 0, 0, 0, 0];
    private static readonly double[] NumberByAge = [0.04, 0.02, 0, 0, 0];
    private static readonly double[] CurveByAge = [0.02, 0, 0, 0, 0];
    private static readonly double[] NumberPair = [0.02, 0.01, 0, 0, 0];
    private static readonly double[] NumberContext = [0.08, 0, 0, 0, 0];
    private static readonly double[] CategoryByNumber = [0.02, 0, 0, 0, 0];
    private static readonly double[] DateLine = [0.08, 0.01, 0, 0, 0];
    private static readonly double[] DateCurve = [0.02, 0, 0, 0, 0];
    private static readonly double[] Blank = [0.11, 0.04, 0, 0.04, 0];
    private static readonly double[] BlankByAge = [0.04, 0, 0, 0, 0];
    private static readonly double[] Category = [0.08, 0.025, 0, 0.025, 0];
    private static readonly double[] CategoryByAge = [0.03, 0, 0, 0, 0];
    private static readonly double[] Flag = [0.1, 0, 0, 0, 0];
    private static readonly double[] FlagByAge = [0.02, 0, 0, 0, 0];
    private static readonly double[] NameWord = [0.05, 0.05, 0, 0, 0];
    private static readonly double[] NameMention = [0.05, 0, 0, 0, 0];
    private static readonly double[] NameNumber = [0.3, 0.2, 0.2, 0, 0];

    public static IEnumerable<Term> Of(Feature[] features, Level[] levels)
    {
        int[] Where(Predicate<Feature> holds) =>
            [.. Enumerable.Range(0, features.Length).Where(f => holds(features[f]))];
        var numbers = Where(feature => feature.Kind == FeatureKind.Number);
        var paired = numbers.Take(MostPaired);
        var narrow = Where(feature => feature is { Kind: FeatureKind.Category, IsName: false, Slots: <= MostSlots })
            .Take(MostPaired);
        int[] contexts = [DepthOf(Tier.Broad), DepthOf(Tier.Model)];
        int DepthOf(Tier tier) => Array.FindLastIndex(levels, level => level.Tier == tier) + 1;
        var crowd = Math.Pow(Math.Max(1, features.Count(IsOptional) / Uncrowded), -Crowding);
        Term Thinned(Term term) =>
            IsOptional(features[term.Feature])
                ? term with
                {
                    Prior = [.. term.Prior.Select(size => size * crowd)],
                }
                : term;
        return
        [
            new(0, Shape.Level, Level),
            .. features.SelectMany((feature, f) => Own(feature, f).Concat(Blanks(feature, f))).Select(Thinned),
            .. from first in paired
            from second in paired
            where first < second
            select new Term(first, Shape.Line, NumberPair, second),
            .. from f in narrow
            from number in numbers.Take(MostByCategory)
            select new Term(f, Shape.Category, CategoryByNumber, number),
            .. from f in numbers
            from depth in contexts
            where depth > 0
            select new Term(f, Shape.Line, NumberContext) { Context = depth },
        ];
    }

    private static bool IsOptional(Feature feature) =>
        feature.Kind is FeatureKind.Category or FeatureKind.Flag && !feature.IsName;

    private static Term[] Own(Feature feature, int f)
    {
        const int Age = 0;
        var knots = feature.Scale.Knots;
        Term[] number =
        [
            new(f, Shape.Line, NumberLine),
            new(f, Shape.Curve, NumberCurve, Knots: knots),
            new(f, Shape.Line, NumberByAge, Age),
        ];
        return feature.Kind switch
        {
            FeatureKind.Age =>
            [
                new(f, Shape.Line, AgeLine),
                new(f, Shape.Straight, AgeStraight),
                new(f, Shape.Square, AgeSquare),
                new(f, Shape.Curve, AgeCoarse, Knots: [.. knots[..^1].Where((_, k) => k % CoarseStep == 0), knots[^1]]),
                new(f, Shape.Curve, AgeFine, Knots: knots),
            ],
            FeatureKind.Meter => number,
            FeatureKind.Number =>
            [
                .. number,
                new(f, Shape.Square, NumberSquare),
                new(f, Shape.Curve, CurveByAge, Age, knots),
            ],
            FeatureKind.Date => [new(f, Shape.Line, DateLine), new(f, Shape.Curve, DateCurve, Knots: knots)],
            FeatureKind.Flag when feature.IsName => [new(f, Shape.Line, NameMention)],
            FeatureKind.Flag => [new(f, Shape.Line, Flag), new(f, Shape.Line, FlagByAge, Age)],
            FeatureKind.Category when feature.IsName => [new(f, Shape.Category, NameWord)],
            FeatureKind.Category => [new(f, Shape.Category, Category), new(f, Shape.Category, CategoryByAge, Age)],
            _ => [new(f, Shape.Line, NameNumber)],
        };
    }

    private static Term[] Blanks(Feature feature, int f) =>
        double.IsNaN(feature.Blank) && feature.Kind is not (FeatureKind.Category or FeatureKind.Date)
            ? [new(f, Shape.Blank, Blank), new(f, Shape.Blank, BlankByAge, 0)]
            : [];
}
