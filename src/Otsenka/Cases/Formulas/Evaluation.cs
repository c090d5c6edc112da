using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Formulas;

/// <summary>Builds the figures of a parsed formula.</summary>
/// <param name="formula">Its text, for refusals.</param>
/// <param name="resolve">The figure that a name or an amount in a currency stands for.</param>
/// <param name="review">Sees each product and quotient, and may return it under another meaning.</param>
internal sealed class Evaluation(FormulaText formula, Func<Expression, Figure> resolve, Func<Figure, Figure> review)
{
    // In the branch of a condition that is not taken, a blank cell or a division by zero does no harm.
    private bool isTaken = true;

    public Figure Of(Expression expression) =>
        expression switch
        {
            Literal { Currency: null } number => Figure.Constant(
                number.Value,
                number.IsPercent ? Unit.Share : Unit.None
            ),
            Operator sign => Apply(sign, sign.Operation, [.. sign.Operands.Select(Of)]),
            Call { Function.Operation: Operation.If } call => Choose(call),
            Call { Function.Operation: Operation.Add, Arguments: [var only] } => Of(only),
            Call { Function.Operation: { } operation } call => Apply(call, operation, [.. call.Arguments.Select(Of)]),
            Call call => Checked(call, Interest.Of(call.Function, [.. call.Arguments.Select(Of)])),
            _ => Resolve(expression),
        };

    private Figure Resolve(Expression name)
    {
        try
        {
            return resolve(name);
        }
        catch (RefusalException refusal) when (!isTaken && refusal.Notice.Code == "missing-input")
        {
            return 0;
        }
    }

    private Figure Choose(Call call)
    {
        var condition = Of(call.Arguments[0]);
        var wasTaken = isTaken;
        isTaken = wasTaken && condition.Peek != 0;
        var then = Of(call.Arguments[1]);
        isTaken = wasTaken && condition.Peek == 0;
        var otherwise = call.Arguments is [_, _, var third] ? Of(third) : 0;
        isTaken = wasTaken;
        return Apply(call, Operation.If, [condition, then, otherwise]);
    }

    private Figure Apply(Expression at, Operation operation, Figure[] operands)
    {
        // −PMT(…) is the usual way to a positive payment, and two minuses would only clutter its equation.
        if (operation == Operation.Negate && operands[0] is { Operation: Operation.Negate, Operands: [var positive] })
            return positive;

        // A spreadsheet has no value for 0^0 either.
        if (isTaken && operation == Operation.Power && operands is [{ Peek: 0 }, { Peek: 0 }])
            throw formula.Mistake("formula-no-result", at.At);
        var figure = Checked(at, Figure.Unchecked(operation, operands));
        return isTaken && operation is Operation.Multiply or Operation.Divide ? review(figure) : figure;
    }

    private Figure Checked(Expression at, Figure figure) =>
        double.IsFinite(figure.Peek) || !isTaken ? figure : throw formula.Mistake("formula-no-result", at.At);
}
