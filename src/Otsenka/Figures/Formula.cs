using System.Globalization;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>
/// How a figure follows from the named figures before it: in symbols, and in numbers that reproduce it as printed.
/// </summary>
public sealed class Formula
{
    private const int MostExtraDigits = 12;
    private readonly Lazy<int> extraDigits;

    private Formula(Figure result)
    {
        (Result, Term) = (result, Term.Of(result, figure => figure.Label is not null));
        extraDigits = new(() => Enumerable.Range(0, MostExtraDigits).FirstOrDefault(Reproduces, MostExtraDigits));
    }

    public Figure Result { get; }

    public Term Term { get; }

    /// <summary>The formula in symbols, or null where it is only a number or some figure has no symbol.</summary>
    public Text? Symbols =>
        Term.Atoms.All(atom => atom.IsConstant || atom.Label?.Symbol is not null)
        && Term.Atoms.Any(atom => !atom.IsConstant)
            ? Write((atom, language) => SymbolOf(atom) ?? Number(atom, language))
            : null;

    /// <summary>The formula with its numbers filled in.</summary>
    public Text Numbers => Write(Number);

    public static Formula Of(Figure result) => new(result);

    /// <summary>A figure's letter, with its subscript and index after an underscore.</summary>
    public static string? SymbolOf(Figure figure) =>
        figure.Label switch
        {
            { Symbol: { } symbol, Index: { } index } => symbol + (symbol.Contains('_') ? "," : "_") + index,
            var label => label?.Symbol,
        };

    /// <summary>The operator with its spaces, or the function's name.</summary>
    public static string Sign(Operation operation, Language language) =>
        operation switch
        {
            Operation.Add => " + ",
            Operation.Subtract => " − ",
            Operation.Multiply => " × ",
            Operation.Divide => " / ",
            Operation.Negate => "−",
            Operation.Power => "^",
            Operation.Sqrt => "√",
            Operation.Equal => " = ",
            Operation.NotEqual => " ≠ ",
            Operation.Less => " < ",
            Operation.LessOrEqual => " ≤ ",
            Operation.Greater => " > ",
            Operation.GreaterOrEqual => " ≥ ",
            Operation.Exp or Operation.Ln or Operation.Abs or Operation.Min or Operation.Max => Names.Kebab(
                $"{operation}"
            ),
            _ => TextBook.Common.Term(operation).In(language),
        };

    /// <summary>An atom with as many digits as this formula needs; a negative one is in brackets.</summary>
    public string Number(Figure atom, Language language)
    {
        var digits = atom.Digits(language, double.IsFinite(Result.Value) ? extraDigits.Value : 0);
        return digits[0] == '−' && !Term.IsAtom ? $"({digits})" : digits;
    }

    private Text Write(Func<Figure, Language, string> atom) =>
        new(language =>
            Term.Write(new(figure => atom(figure, language), operation => Sign(operation, language), "; "))
        );

    // A reader who repeats the sum from the printed digits must get the printed result.
    private bool Reproduces(int extra)
    {
        var repeated = Term.Evaluate(atom => atom.Unit == Unit.Date ? atom.Value : Printed(atom, atom.Value, extra));
        return double.IsFinite(repeated)
            && (
                Term.IsAtom
                || Result.Unit == Unit.Date
                || Printed(Result, repeated, 0) == Printed(Result, Result.Value, 0)
            );
    }

    private static double Printed(Figure figure, double value, int extra)
    {
        var digits = figure.Digits(value, Language.English, extra).Replace('−', '-');
        return double.Parse(
                digits.TrimEnd('%'),
                NumberStyles.Float | NumberStyles.AllowThousands,
                CultureInfo.InvariantCulture
            ) / (digits[^1] == '%' ? 100 : 1);
    }
}
