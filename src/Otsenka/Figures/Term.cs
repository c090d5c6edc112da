using System.ComponentModel;

namespace Otsenka.Figures;

/// <summary>How one notation spells a formula on a line.</summary>
/// <param name="Atom">Writes a figure at which the formula stops.</param>
/// <param name="Sign">Writes an operator with the spaces around it, or a function's name.</param>
/// <param name="Separator">Stands between a function's arguments.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Syntax(Func<Figure, string> Atom, Func<Operation, string> Sign, string Separator);

/// <summary>A part of a formula: an atom, or an operation on smaller terms.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Term(Figure Figure, IReadOnlyList<Term> Parts)
{
    public bool IsAtom => Parts.Count == 0;

    public Operation Operation => IsAtom ? Operation.Leaf : Figure.Operation;

    public IEnumerable<Figure> Atoms => IsAtom ? [Figure] : Parts.SelectMany(part => part.Atoms);

    private Precedence Binding =>
        Operation switch
        {
            _ when Operation.IsComparison() => Precedence.Comparison,
            Operation.Add or Operation.Subtract => Precedence.Sum,
            Operation.Negate => Precedence.Negation,
            Operation.Multiply or Operation.Divide => Precedence.Product,
            Operation.Power => Precedence.Power,
            _ => Precedence.AtomOrFunction,
        };

    /// <summary>
    /// The formula of <paramref name="figure"/>, opened down to leaves and to the figures that
    /// <paramref name="stopsAt"/> accepts.
    /// </summary>
    public static Term Of(Figure figure, Func<Figure, bool> stopsAt)
    {
        return Open(figure);

        Term Open(Figure node) =>
            node.Operation == Operation.Same ? Part(node.Operands[0]) : new(node, [.. node.Operands.Select(Part)]);
        Term Part(Figure node) => stopsAt(node) ? new(node, []) : Open(node);
    }

    /// <summary>
    /// Whether a part needs brackets on a line. A minus gets them wherever a spreadsheet and a textbook could differ.
    /// </summary>
    public bool Brackets(int index)
    {
        var inner = Parts[index].Binding;
        var isFirst = index == 0;
        if (inner == Precedence.Comparison)
            return Binding != Precedence.AtomOrFunction;
        return Operation switch
        {
            Operation.Add => !isFirst && inner == Precedence.Negation,
            Operation.Subtract => !isFirst && inner <= Precedence.Negation,
            Operation.Multiply => inner < (isFirst ? Precedence.Negation : Precedence.Product),
            Operation.Divide => inner < (isFirst ? Precedence.Negation : Precedence.Power),
            Operation.Negate or Operation.Power => inner != Precedence.AtomOrFunction,
            _ => false,
        };
    }

    public string Write(Syntax syntax) => Write(syntax, null);

    /// <summary>The term on a line, with the parts that <paramref name="inWords"/> knows written its way.</summary>
    internal string Write(Syntax syntax, Func<Term, string?>? inWords)
    {
        if (inWords?.Invoke(this) is { } words)
            return words;
        if (IsAtom)
            return syntax.Atom(Figure);
        var parts = Parts.Select(
            (part, index) => Brackets(index) ? $"({part.Write(syntax, inWords)})" : part.Write(syntax, inWords)
        );
        var sign = syntax.Sign(Operation);
        return Binding switch
        {
            Precedence.Negation => sign + parts.Single(),
            Precedence.AtomOrFunction => $"{sign}({string.Join(syntax.Separator, parts)})",
            _ => string.Join(sign, parts),
        };
    }

    internal double Evaluate(Func<Figure, double> atom) =>
        IsAtom ? atom(Figure) : Operation.Apply([.. Parts.Select(part => part.Evaluate(atom))]);

    /// <summary>How tightly an operation binds, from the loosest.</summary>
    private enum Precedence
    {
        Comparison,
        Sum,
        Negation,
        Product,
        Power,
        AtomOrFunction,
    }
}
