using Otsenka.Figures;

namespace Otsenka.Cases.Formulas;

/// <summary>A formula as it was parsed, or a part of one.</summary>
/// <param name="At">Where it starts in the text, or where its operator stands, from 0.</param>
internal abstract record Expression(int At)
{
    public virtual IReadOnlyList<Expression> Parts => [];

    public virtual int Depth => 1;

    /// <summary>How many numbers and signs it comes to once it is written out.</summary>
    public virtual int Size => 1;

    public IEnumerable<Expression> All() => Parts.SelectMany(part => part.All()).Prepend(this);
}

/// <summary>A number: 1 200, 18%, or 500 USD.</summary>
internal sealed record Literal(int At, double Value, bool IsPercent = false, string? Currency = null) : Expression(At);

internal sealed record Name(int At, string Text) : Expression(At);

internal sealed record Operator(int At, Operation Operation, IReadOnlyList<Expression> Operands) : Expression(At)
{
    public override IReadOnlyList<Expression> Parts => Operands;

    public override int Depth { get; } = 1 + Operands.Max(operand => operand.Depth);

    public override int Size { get; } = 1 + Operands.Sum(operand => operand.Size);
}

internal sealed record Call(int At, Function Function, IReadOnlyList<Expression> Arguments) : Expression(At)
{
    public override IReadOnlyList<Expression> Parts => Arguments;

    public override int Depth { get; } = 1 + Arguments.Max(argument => argument.Depth);

    public override int Size { get; } =
        1 + Function.Repeats(Arguments.Count) * Arguments.Sum(argument => argument.Size);
}
