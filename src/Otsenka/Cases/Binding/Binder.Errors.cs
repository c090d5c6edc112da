using System.Globalization;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// The error of an input: stated, or implied by a range, by rounding or by a table's step (Kovalev, 5.3).
internal sealed partial class Binder
{
    private static readonly MoneyAttribute AnyAmount = new();

    private static string[] ErrorKeys => ["range", "error", "digits", "table-step", "table-ratio"];

    /// <summary>The middle of the range, for an input that gives no value.</summary>
    private Stated? Midpoint(Mapping evidence, MeasureAttribute measure)
    {
        if (Present(evidence["range"]) is not { } range)
            return null;
        var (low, high) = Ends(range);
        return Stated.Read(low, measure).HalfwayTo(Stated.Read(high, measure));
    }

    private Figure WithError(Figure figure, Mapping evidence, MeasureAttribute measure)
    {
        string[] given = [.. ErrorKeys.Where(key => Present(evidence[key]) is not null)];
        if (given.Length == 0)
            return figure;
        if (given.Length > 1)
            throw Refuse("several-errors", evidence.Place, given[0], given[1]);

        var key = given[0];
        var node = scope.Cell(evidence[key]!);
        var margin = key switch
        {
            "range" => Between(figure, node, measure),
            "error" => EachWay(SizeOf(key, node, figure, measure)),
            "table-step" => EachWay(SizeOf(key, node, figure, measure) / 2),
            "digits" => EachWay(LastReliablePlace(node, figure)),
            _ => EachWay(ErrorOfRatio(key, node, figure)),
        };
        var uncertain = figure.From(figure.Origin! with { Margin = margin });
        scope.Uncertain.Add(uncertain);
        return uncertain;

        static Margin EachWay(double half) => new(half, half);
    }

    private double SizeOf(string key, Node node, Figure figure, MeasureAttribute measure)
    {
        var size = Amount(figure, WorkedOut(node), measure);
        return size >= 0 ? size : throw Refuse("negative-error", node.Place, key);
    }

    // 12 300 with three reliable digits may be wrong by 100.
    private static double LastReliablePlace(Node node, Figure figure)
    {
        const int MostDigits = 15;
        var digits = NumberIn(AsScalar(node));
        var size = Math.Abs(figure.Peek);
        if (digits is not (>= 1 and <= MostDigits) || !double.IsInteger(digits) || size == 0)
            throw Refuse("bad-digits", node.Place);
        return Math.Pow(10, Math.Floor(Math.Log10(size)) - digits + 1);
    }

    // The figure comes from a table in which each value is so many times the one before.
    private static double ErrorOfRatio(string key, Node node, Figure figure)
    {
        var ratio = NumberIn(AsScalar(node));
        if (ratio is not > 0)
            throw Refuse("negative-error", node.Place, key);
        return Math.Abs(figure.Peek) * Math.Abs(ratio - 1) / (ratio + 1);
    }

    private Margin Between(Figure figure, Node range, MeasureAttribute measure)
    {
        var (first, second) = Ends(range);
        var low = InUnitOf(figure, first, measure);
        var high = InUnitOf(figure, second, measure);
        if (low <= figure.Peek && figure.Peek <= high)
            return new(Below: figure.Peek - low, Above: high - figure.Peek);
        throw Refuse(low > high ? "expected-range" : "outside-its-range", range.Place, figure, first.Text, second.Text);
    }

    private (Scalar Low, Scalar High) Ends(Node range) =>
        range is Sequence { Items: [var low, var high] }
            ? (WorkedOut(low), WorkedOut(high))
            : throw Refuse("expected-range", range.Place);

    // An error is no part of the calculation, so a formula for it is only worked out.
    private Scalar WorkedOut(Node node)
    {
        var scalar = AsScalar(scope.Cell(node));
        if (!IsReference(scalar))
            return scalar;
        var value = Evaluate(scalar, Setting.Top).Value;
        return new(value.ToString(CultureInfo.InvariantCulture), scalar.Place) { IsCell = true, Number = value };
    }

    // A percentage is of the value, except beside a share, where 45% with an error of 5% means 40% to 50%.
    private static double Amount(Figure figure, Scalar scalar, MeasureAttribute measure) =>
        figure.Unit != Unit.Share && scalar.Text.TrimEnd().EndsWith('%')
            ? NumberIn(scalar) * Math.Abs(figure.Peek)
            : InUnitOf(figure, scalar, measure);

    private static double InUnitOf(Figure figure, Scalar scalar, MeasureAttribute measure)
    {
        var stated = Stated.Read(scalar, measure);
        if (
            figure.Unit.IsMoney
            && stated.Currency is { } currency
            && Currencies.Resolve(currency, figure.Unit.Code, _ => false) != figure.Unit.Code
        )
            throw Refuse("wrong-unit", scalar.Place, figure.Label!.Name, stated.Text);
        return stated.For(measure, figure.Label!, scalar.Place);
    }

    // The bare number, whatever percent sign or currency follows it.
    private static double NumberIn(Scalar scalar) => Stated.Read(scalar, AnyAmount).Number;
}
