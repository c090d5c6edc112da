using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>
/// How a figure follows from the named figures before it: in symbols, and in numbers that reproduce it as printed.
/// </summary>
public sealed class Formula
{
    private readonly Lazy<IReadOnlyDictionary<Figure, int>> extraDigits;

    private Formula(Figure result)
    {
        Result = result;
        Term = WithoutIdleBounds(Term.Of(result, figure => figure.Label is not null));
        extraDigits = new(() => FormulaDigits.Of(Result, Term));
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
        var digits = atom.Digits(language, extraDigits.Value.GetValueOrDefault(atom));
        return digits[0] == '−' && !Term.IsAtom ? $"({digits})" : digits;
    }

    private Text Write(Func<Figure, Language, string> atom) =>
        new(language =>
        {
            var syntax = new Syntax(figure => atom(figure, language), operation => Sign(operation, language), "; ");
            return Term.Write(syntax, language == Language.Russian ? InWords : null);

            string? InWords(Term term)
            {
                if (term.Operation == Operation.MidYear)
                    return TextBook.Common["middle-of-year", term.Parts[0].Write(syntax)].In(language);
                if (RoundedTerm.Of(term) is not { } rounding)
                    return null;
                var words = $"{rounding.Exact.Write(syntax, InWords)} {rounding.Words.In(language)}";
                return ReferenceEquals(term, Term) ? words : $"({words})";
            }
        });

    // A bound of the formula itself, as the 0 in max(0; x), tells a reader nothing where it did not act.
    private static Term WithoutIdleBounds(Term term)
    {
        var parts = term.Parts.Select(WithoutIdleBounds).ToList();
        if (term.Operation is not (Operation.Min or Operation.Max))
            return term with { Parts = parts };
        var others = parts.FindAll(part => !part.Figure.IsConstant);
        if (!others.Exists(part => part.Figure.Peek == term.Figure.Peek))
            return term with { Parts = parts };
        return others is [var only] ? only : term with { Parts = others };
    }
}
