using System.Globalization;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Formulas;

/// <summary>
/// Reads a formula with a spreadsheet's precedence: a sign binds tightest, then %, then ^ from the left, then * and /,
/// then + and −, and last comparisons.
/// </summary>
internal sealed class Parser
{
    public const int LongestText = 2000;
    public const int MostDepth = 60;
    private const int LargestSize = 5000;

    // From the loosest to the tightest.
    private static readonly Dictionary<string, Operation>[] Levels =
    [
        new()
        {
            ["="] = Operation.Equal,
            ["<>"] = Operation.NotEqual,
            ["<"] = Operation.Less,
            ["<="] = Operation.LessOrEqual,
            [">"] = Operation.Greater,
            [">="] = Operation.GreaterOrEqual,
        },
        new() { ["+"] = Operation.Add, ["-"] = Operation.Subtract },
        new() { ["*"] = Operation.Multiply, ["/"] = Operation.Divide },
        new() { ["^"] = Operation.Power },
    ];

    private readonly FormulaText formula;
    private readonly List<Token> tokens;
    private int next;
    private int nesting;

    private Parser(FormulaText formula, List<Token> tokens)
    {
        this.formula = formula;
        this.tokens = tokens;
    }

    private Token Current => tokens[next];

    /// <summary>
    /// Refuses a mistake with its position. <paramref name="exists"/> tells a name from a difference.
    /// </summary>
    public static Expression Parse(FormulaText formula, Func<string, bool> exists)
    {
        if (formula.Text.Length > LongestText)
            throw new RefusalException(TextBook.Common, "formula-too-long", formula.Place, LongestText);
        var parser = new Parser(formula, Commas.Settle(new Lexer(formula, exists).Tokens(), formula));
        var expression = parser.Operations(0);
        return parser.Current.Kind == TokenKind.End ? expression : throw parser.Unexpected();
    }

    private Expression Operations(int level)
    {
        if (level == Levels.Length)
            return Percentage();
        var left = Operations(level + 1);
        while (Current.Kind == TokenKind.Sign && Levels[level].TryGetValue(Current.Text, out var operation))
        {
            var at = tokens[next++].At;
            var right = Operations(level + 1);
            var continues =
                operation is Operation.Add or Operation.Multiply && left is Operator run && run.Operation == operation;
            left = Bounded(new Operator(at, operation, continues ? [.. left.Parts, right] : [left, right]));
        }
        return left;
    }

    private Expression Percentage()
    {
        var operand = Signed();
        while (Take("%"))
            operand = Bounded(new Operator(operand.At, Operation.Divide, [operand, new Literal(operand.At, 100)]));
        return operand;
    }

    private Expression Signed()
    {
        var at = Current.At;
        var isNegative = false;
        while (Current.Is("-") || Current.Is("+"))
            isNegative ^= tokens[next++].Is("-");
        var operand = Atom();
        return isNegative ? Bounded(new Operator(at, Operation.Negate, [operand])) : operand;
    }

    private Expression Atom()
    {
        if (Current.Kind is TokenKind.End or TokenKind.Currency || (Current.Kind == TokenKind.Sign && !Current.Is("(")))
            throw formula.Mistake("formula-operand-missing", Current.At);
        var token = tokens[next++];
        return token.Kind switch
        {
            TokenKind.Number => Number(token),
            TokenKind.Name => new Name(token.At, token.Text),
            TokenKind.Function => Call(token),
            _ => Bracketed(token, takesSeveral: false)[0],
        };
    }

    private Literal Number(Token token)
    {
        var value = double.Parse(token.Text, CultureInfo.InvariantCulture);
        if (!double.IsFinite(value))
            throw formula.Mistake("formula-no-result", token.At);
        if (Take("%"))
            return new(token.At, value / 100, IsPercent: true);
        return new(token.At, value, Currency: Current.Kind == TokenKind.Currency ? tokens[next++].Text : null);
    }

    private Expression Call(Token name)
    {
        var function = Function.Find(name.Text)
            ?? throw formula.Mistake(
                "formula-unknown-function",
                name.At,
                name.Text,
                Names.Suggest(name.Text, Function.Names)
            );
        var arguments = Bracketed(tokens[next++], takesSeveral: true);
        if (!function.Takes(arguments.Count))
        {
            var wanted = function.Fewest == function.Most ? $"{function.Most}" : $"{function.Fewest}–{function.Most}";
            throw formula.Mistake("formula-arguments", name.At, name.Text, wanted, arguments.Count);
        }
        return Bounded(new Call(name.At, function, arguments));
    }

    private List<Expression> Bracketed(Token opening, bool takesSeveral)
    {
        if (++nesting > MostDepth)
            throw formula.Mistake("formula-too-deep", opening.At, MostDepth);
        List<Expression> parts = [Operations(0)];
        while (takesSeveral && (Take(";") || Take(",")))
            parts.Add(Operations(0));
        if (!Take(")"))
            throw Current.Kind == TokenKind.End ? formula.Mistake("formula-unclosed", opening.At, ")") : Unexpected();
        nesting--;
        return parts;
    }

    private Expression Bounded(Expression expression) =>
        expression.Depth <= MostDepth && expression.Size <= LargestSize
            ? expression
            : throw formula.Mistake("formula-too-deep", expression.At, MostDepth);

    private bool Take(string sign)
    {
        if (!Current.Is(sign))
            return false;
        next++;
        return true;
    }

    // A word straight after a name is most often the rest of that name.
    private RefusalException Unexpected() =>
        formula.Mistake(
            Current.Kind == TokenKind.Name && tokens[next - 1].Kind == TokenKind.Name
                ? "formula-name-with-spaces"
                : "formula-unexpected",
            Current.At
        );
}
