using System.Text.RegularExpressions;
using Otsenka.Figures;

namespace Otsenka.Cases.Formulas;

/// <summary>
/// A spreadsheet's functions of compound interest, written out so that a reader sees the arithmetic. With its signs,
/// pv·(1 + r)^n + pmt·(1 + r·type)·((1 + r)^n − 1) / r + fv = 0.
/// </summary>
internal static partial class Interest
{
    /// <summary>The result may be undefined; the caller checks it.</summary>
    public static Figure Of(Function function, Figure[] arguments)
    {
        var rate = arguments[0];
        var onePeriod = Sum(1, rate);
        if (function == Function.NetPresentValue)
            return Sum([
                .. arguments
                    .Skip(1)
                    .Select((flow, index) => Over(flow, index == 0 ? onePeriod : Power(onePeriod, index + 1))),
            ]);

        var periods = arguments[1];
        var growth = Power(onePeriod, periods);
        var accumulated = Accumulated(rate, periods, growth, type: arguments.ElementAtOrDefault(4));
        // PV(rate, n, pmt, fv), FV(rate, n, pmt, pv) and PMT(rate, n, pv, fv).
        var amount = arguments[2];
        var lumpSum = arguments.ElementAtOrDefault(3);
        Figure balance;
        if (function == Function.PresentValue)
            balance = Over(Sum(Times(amount, accumulated), lumpSum), growth);
        else if (function == Function.FutureValue)
            balance = Sum(lumpSum is null ? null : Times(lumpSum, growth), Times(amount, accumulated));
        else
            balance = Over(Sum(Times(amount, growth), lumpSum), accumulated);
        return Figure.Unchecked(Operation.Negate, balance);
    }

    /// <summary>True where a formula calls a function that gives the opposite of what is paid in.</summary>
    public static bool IsSignedIn(string formula) => SignedCall().IsMatch(formula);

    [GeneratedRegex(@"\b(PV|FV|PMT|ПС|БС|ПЛТ)\s*\(", RegexOptions.IgnoreCase)]
    private static partial Regex SignedCall();

    // What a payment of 1 in each period grows to. Any type but 0 puts payments at the start of their periods.
    private static Figure Accumulated(Figure rate, Figure periods, Figure growth, Figure? type)
    {
        var factor = Over(Figure.Unchecked(Operation.Subtract, growth, 1), rate);
        if (type is { IsConstant: true, Peek: not 0 })
            factor = Times(Sum(1, rate), factor);
        else if (type is { IsConstant: false })
            factor = Times(Figure.Unchecked(Operation.If, type, Sum(1, rate), 1), factor);
        return rate.Peek != 0
            ? factor
            : Figure.Unchecked(Operation.If, Figure.Unchecked(Operation.Equal, rate, 0), periods, factor);
    }

    private static Figure Sum(params Figure?[] terms) =>
        terms.OfType<Figure>().ToArray() is { Length: > 1 } several
            ? Figure.Unchecked(Operation.Add, several)
            : terms.OfType<Figure>().Single();

    private static Figure Times(Figure one, Figure other) => Figure.Unchecked(Operation.Multiply, one, other);

    private static Figure Over(Figure dividend, Figure divisor) =>
        Figure.Unchecked(Operation.Divide, dividend, divisor);

    private static Figure Power(Figure figure, Figure exponent) => Figure.Unchecked(Operation.Power, figure, exponent);
}
