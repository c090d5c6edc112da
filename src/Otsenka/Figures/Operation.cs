using System.Globalization;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>How a figure comes from its operands. Each has a spreadsheet's equivalent.</summary>
public enum Operation
{
    /// <summary>No operands: a constant, an input or a solver's finding.</summary>
    Leaf,

    /// <summary>The operand under another name, unit or allowance.</summary>
    Same,
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Power,
    Exp,
    Ln,
    Sqrt,
    Abs,

    /// <summary>To the nearest whole number, halves away from zero.</summary>
    Round,
    Floor,
    Min,
    Max,
    Mean,
    Median,

    /// <summary>Standard deviation with divisor n.</summary>
    Deviation,

    /// <summary>Standard deviation with divisor n − 1.</summary>
    SampleDeviation,

    /// <summary>The first operand to as many decimals as the second says, halves away from zero.</summary>
    RoundTo,

    /// <summary>The second operand where the first is not 0, and otherwise the third.</summary>
    If,

    /// <summary>This and the other comparisons give 1 or 0.</summary>
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,

    /// <summary>The day in the middle of a year, which is 1 July.</summary>
    MidYear,
}

/// <summary>The value and the unit that each operation gives.</summary>
internal static class Arithmetic
{
    public static double Apply(this Operation operation, double[] x) =>
        operation switch
        {
            Operation.Same => x[0],
            Operation.Add => x.Sum(),
            Operation.Subtract => x[0] - x[1],
            Operation.Multiply => x.Aggregate((product, factor) => product * factor),
            Operation.Divide => x[0] / x[1],
            Operation.Negate => -x[0],
            Operation.Power => Math.Pow(x[0], x[1]),
            Operation.Exp => Math.Exp(x[0]),
            Operation.Ln => Math.Log(x[0]),
            Operation.Sqrt => Math.Sqrt(x[0]),
            Operation.Abs => Math.Abs(x[0]),
            Operation.Round => RoundTo(x[0], decimals: 0),
            Operation.Floor => Math.Floor(x[0]),
            Operation.MidYear => x[0] is >= 1 and < 10_000 ? Figure.Serial(new((int)x[0], 7, 1)) : double.NaN,
            Operation.Min => x.Min(),
            Operation.Max => x.Max(),
            Operation.Mean => x.Average(),
            Operation.Median => Median([.. x.Order()]),
            Operation.Deviation => Math.Sqrt(Squares(x) / x.Length),
            Operation.SampleDeviation => Math.Sqrt(Squares(x) / (x.Length - 1)),
            Operation.RoundTo => RoundTo(x[0], Math.Truncate(x[1])),
            Operation.If => x[0] != 0 ? x[1] : x[2],
            _ when operation.IsComparison() => Holds(operation, Significant(x[0]).CompareTo(Significant(x[1]))) ? 1 : 0,
            _ => throw new ArgumentOutOfRangeException(nameof(operation)),
        };

    public static bool IsComparison(this Operation operation) =>
        operation is >= Operation.Equal and <= Operation.GreaterOrEqual;

    /// <summary>
    /// The operands whose meaning the result inherits: not a condition, nor a branch that was not taken.
    /// </summary>
    public static ReadOnlySpan<Figure> Substance(this Operation operation, Figure[] operands) =>
        operation switch
        {
            Operation.If => operands.AsSpan(operands[0].Peek != 0 ? 1 : 2, 1),
            Operation.RoundTo => operands.AsSpan(0, 1),
            _ => operation.IsComparison() ? [] : operands,
        };

    /// <summary>The unit where it is certain, and otherwise none: a method names the unit of what it shows.</summary>
    public static Unit UnitOf(this Operation operation, Figure[] operands)
    {
        Unit? money = null;
        Unit? common = null;
        var amounts = 0;
        foreach (var operand in operation.Substance(operands))
        {
            if (operand.Unit.IsMoney)
            {
                if (money is not null && money != operand.Unit)
                    throw new RefusalException(
                        TextBook.Common,
                        "mixed-currencies",
                        null,
                        money.Code,
                        operand.Unit.Code
                    );
                money = operand.Unit;
                amounts++;
            }
            if (!operand.IsConstant)
                common = common is null || common == operand.Unit ? operand.Unit : Unit.None;
        }
        return operation switch
        {
            Operation.Multiply when amounts == 1 => money!,
            Operation.Multiply => common == Unit.Share ? Unit.Share : Unit.None,
            Operation.Divide => amounts == 1 && operands[0].Unit.IsMoney ? money! : Unit.None,
            Operation.Power or Operation.Exp or Operation.Ln or Operation.Sqrt => Unit.None,
            Operation.MidYear => Unit.Date,
            Operation.Subtract when operands[0].Unit == Unit.Date && operands[1].Unit == Unit.Date => Unit.Days,
            _ => money ?? common ?? Unit.None,
        };
    }

    private static bool Holds(Operation comparison, int order) =>
        comparison switch
        {
            Operation.Equal => order == 0,
            Operation.NotEqual => order != 0,
            Operation.Less => order < 0,
            Operation.LessOrEqual => order <= 0,
            Operation.Greater => order > 0,
            _ => order >= 0,
        };

    private static double RoundTo(double value, double decimals)
    {
        var scale = Math.Pow(10, Math.Min(Math.Abs(decimals), 300));
        var scaled = decimals < 0 ? value / scale : value * scale;
        if (Math.Abs(scaled) >= 1e15)
            return value;
        var whole = Math.Round(Significant(scaled), MidpointRounding.AwayFromZero);
        return decimals < 0 ? whole * scale : whole / scale;
    }

    // A spreadsheet compares and rounds by 15 digits, so that 0.1 + 0.2 is 0.3 and 1.005 rounds to 1.01.
    private static double Significant(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double Median(double[] sorted) => (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;

    private static double Squares(double[] x)
    {
        var mean = x.Average();
        return x.Sum(value => (value - mean) * (value - mean));
    }
}
