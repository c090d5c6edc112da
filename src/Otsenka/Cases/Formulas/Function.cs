using Otsenka.Figures;

namespace Otsenka.Cases.Formulas;

/// <summary>
/// A spreadsheet's function that a formula may call. One of compound interest has no operation of its own, and is
/// written out.
/// </summary>
internal sealed record Function(string English, string Russian, int Fewest, int Most, Operation? Operation = null)
{
    private const int Many = 250;

    public static Function PresentValue { get; } = new("PV", "ПС", 3, 5);

    public static Function FutureValue { get; } = new("FV", "БС", 3, 5);

    public static Function Payment { get; } = new("PMT", "ПЛТ", 3, 5);

    public static Function NetPresentValue { get; } = new("NPV", "ЧПС", 2, Many);

    public static IReadOnlyList<Function> All { get; } =
    [
        new("SUM", "СУММ", 1, Many, Figures.Operation.Add),
        new("AVERAGE", "СРЗНАЧ", 1, Many, Figures.Operation.Mean),
        new("MEDIAN", "МЕДИАНА", 1, Many, Figures.Operation.Median),
        new("MIN", "МИН", 1, Many, Figures.Operation.Min),
        new("MAX", "МАКС", 1, Many, Figures.Operation.Max),
        new("ROUND", "ОКРУГЛ", 2, 2, Figures.Operation.RoundTo),
        new("ABS", "ABS", 1, 1, Figures.Operation.Abs),
        new("SQRT", "КОРЕНЬ", 1, 1, Figures.Operation.Sqrt),
        new("POWER", "СТЕПЕНЬ", 2, 2, Figures.Operation.Power),
        new("EXP", "EXP", 1, 1, Figures.Operation.Exp),
        new("LN", "LN", 1, 1, Figures.Operation.Ln),
        new("IF", "ЕСЛИ", 2, 3, Figures.Operation.If),
        PresentValue,
        FutureValue,
        Payment,
        NetPresentValue,
    ];

    public static IEnumerable<string> Names =>
        All.SelectMany(function => new[] { function.English, function.Russian }).Distinct();

    public static Function? Find(string name) =>
        All.FirstOrDefault(function =>
            name.Equals(function.English, StringComparison.OrdinalIgnoreCase)
            || name.Equals(function.Russian, StringComparison.OrdinalIgnoreCase)
        );

    public bool Takes(int arguments) => arguments >= Fewest && arguments <= Most;

    /// <summary>How many times one argument may stand in the formula that it is written out as.</summary>
    public int Repeats(int arguments) =>
        Operation is not null ? 1
        : this == NetPresentValue ? arguments
        : 5;
}
