using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// The terms that each kind of feature brings. The numbers are standard deviations of effects on log price for the
/// whole market, a class or make, a series, a model and a variant. They only start the fit and steady it where listings
/// are few; 0 leaves a term out.
/// </summary>
internal static class ModelTerms
{
    /// <summary>The place of the intercept among the terms.</summary>
    public const int PriceLevel = 0;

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

    /// <summary>The intercept, the terms of each feature alone and with age, and then the other interactions.</summary>
    public static IEnumerable<ModelTerm> Of(Feature[] features, Level[] levels)
    {
        var numbers = PlacesOf(features, feature => feature.Kind == FeatureKind.Number);
        return
        [
            new(Feature.Age, TermShape.Level, Level),
            .. MainEffects(features),
            .. NumberPairs(numbers),
            .. CategoriesByNumbers(features, numbers),
            .. ContextEffects(numbers, levels),
        ];
    }

    private static int[] PlacesOf(Feature[] features, Predicate<Feature> holds) =>
        [.. Enumerable.Range(0, features.Length).Where(f => holds(features[f]))];

    private static IEnumerable<ModelTerm> MainEffects(Feature[] features)
    {
        var shrinkage = Math.Pow(Math.Max(1, features.Count(IsOptional) / Uncrowded), -Crowding);
        foreach (var (f, feature) in features.Index())
        {
            foreach (var term in Own(feature, f).Concat(Blanks(feature, f)))
            {
                var prior = IsOptional(feature) ? Array.ConvertAll(term.Prior, size => size * shrinkage) : term.Prior;
                yield return term with
                {
                    Prior = prior,
                };
            }
        }
    }

    private static IEnumerable<ModelTerm> NumberPairs(int[] numbers) =>
        from first in numbers.Take(MostPaired)
        from second in numbers.Take(MostPaired)
        where first < second
        select new ModelTerm(first, TermShape.Line, NumberPair, InteractsWith: second);

    private static IEnumerable<ModelTerm> CategoriesByNumbers(Feature[] features, int[] numbers)
    {
        var narrow = PlacesOf(features, feature =>
            feature is { Kind: FeatureKind.Category, IsName: false, Slots: <= MostSlots }
        );
        return from category in narrow.Take(MostPaired)
            from number in numbers.Take(MostByCategory)
            select new ModelTerm(category, TermShape.Category, CategoryByNumber, InteractsWith: number);
    }

    private static IEnumerable<ModelTerm> ContextEffects(int[] numbers, Level[] levels)
    {
        int[] depths = [DepthOf(Tier.Broad), DepthOf(Tier.Model)];
        return from number in numbers
            from depth in depths
            where depth > 0
            select new ModelTerm(number, TermShape.Line, NumberContext) { ContextDepth = depth };

        int DepthOf(Tier tier) => Array.FindLastIndex(levels, level => level.Tier == tier) + 1;
    }

    private static bool IsOptional(Feature feature) =>
        feature.Kind is FeatureKind.Category or FeatureKind.Flag && !feature.IsName;

    private static ModelTerm[] Own(Feature feature, int f)
    {
        const int Age = Feature.Age;
        var knots = feature.Scale.Knots;
        ModelTerm[] number =
        [
            new(f, TermShape.Line, NumberLine),
            new(f, TermShape.Curve, NumberCurve, Knots: knots),
            new(f, TermShape.Line, NumberByAge, Age),
        ];
        return feature.Kind switch
        {
            FeatureKind.Age =>
            [
                new(f, TermShape.Line, AgeLine),
                new(f, TermShape.Straight, AgeStraight),
                new(f, TermShape.Square, AgeSquare),
                new(
                    f,
                    TermShape.Curve,
                    AgeCoarse,
                    Knots: [.. knots[..^1].Where((_, k) => k % CoarseStep == 0), knots[^1]]
                ),
                new(f, TermShape.Curve, AgeFine, Knots: knots),
            ],
            FeatureKind.Meter => number,
            FeatureKind.Number =>
            [
                .. number,
                new(f, TermShape.Square, NumberSquare),
                new(f, TermShape.Curve, CurveByAge, Age, knots),
            ],
            FeatureKind.Date => [new(f, TermShape.Line, DateLine), new(f, TermShape.Curve, DateCurve, Knots: knots)],
            FeatureKind.Flag when feature.IsName => [new(f, TermShape.Line, NameMention)],
            FeatureKind.Flag => [new(f, TermShape.Line, Flag), new(f, TermShape.Line, FlagByAge, Age)],
            FeatureKind.Category when feature.IsName => [new(f, TermShape.Category, NameWord)],
            FeatureKind.Category =>
            [
                new(f, TermShape.Category, Category),
                new(f, TermShape.Category, CategoryByAge, Age),
            ],
            _ => [new(f, TermShape.Line, NameNumber)],
        };
    }

    private static ModelTerm[] Blanks(Feature feature, int f) =>
        double.IsNaN(feature.Blank) && feature.Kind is not (FeatureKind.Category or FeatureKind.Date)
            ? [new(f, TermShape.Blank, Blank), new(f, TermShape.Blank, BlankByAge, Feature.Age)]
            : [];
}
