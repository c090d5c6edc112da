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

    private int Precedence =>
        Operation switch
        {
            _ when Operation.IsComparison() => 0,
            Operation.Add or Operation.Subtract => 1,
            Operation.Negate => 2,
            Operation.Multiply or Operation.Divide => 3,
            Operation.Power => 4,
            _ => 5,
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
    public bool Brackets(int index) =>
        Parts[index] is var part
        && Operation switch
        {
            _ when part.Precedence == 0 => Precedence < 5,
            Operation.Add => index > 0 && part.Operation == Operation.Negate,
            Operation.Subtract => index > 0 && part.Precedence <= 2,
            Operation.Multiply => part.Precedence < (index == 0 ? 2 : 3),
            Operation.Divide => part.Precedence < (index == 0 ? 2 : 4),
            Operation.Negate or Operation.Power => part.Precedence < 5,
            _ => false,
        };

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
        return Operation == Operation.Negate ? syntax.Sign(Operation) + parts.Single()
            : Precedence < 5 ? string.Join(syntax.Sign(Operation), parts)
            : $"{syntax.Sign(Operation)}({string.Join(syntax.Separator, parts)})";
    }

    internal double Evaluate(Func<Figure, double> atom) =>
        IsAtom ? atom(Figure) : Operation.Apply([.. Parts.Select(part => part.Evaluate(atom))]);
}
