namespace Otsenka.Reports.Layout;

/// <summary>
/// A piece of a formula as it is drawn, with its rough width in digits. MathML and Word's equations spell the same
/// pieces.
/// </summary>
internal abstract record Glyph(double Width)
{
    public static double WidthOf(IEnumerable<Glyph> run) => run.Sum(glyph => glyph.Width);
}

internal sealed record NumberGlyph(string Digits) : Glyph(Digits.Length * 0.92);

/// <summary>A function's name, a unit, a date or punctuation, set upright.</summary>
internal sealed record Upright(string Text) : Glyph(Text.Length * 1.1);

/// <summary>An operator between two terms; a line may break before it.</summary>
internal sealed record Infix(string Sign) : Glyph(2.6);

internal sealed record Letter(string Name, string? Subscript)
    : Glyph(Name.Length * 1.4 + (Subscript?.Length ?? 0) * 0.8)
{
    public static Letter Of(string symbol) =>
        symbol.Split('_', 2) is [var name, var subscript] ? new(name, subscript) : new(symbol, null);
}

internal sealed record Fraction(Glyph[] Over, Glyph[] Under) : Glyph(Math.Max(WidthOf(Over), WidthOf(Under)) + 0.6);

internal sealed record Power(Glyph[] Base, Glyph[] Exponent) : Glyph(WidthOf(Base) + 0.75 * WidthOf(Exponent));

internal sealed record Root(Glyph[] Under) : Glyph(WidthOf(Under) + 2);

internal sealed record Fence(string Open, Glyph[] Inside, string Close) : Glyph(WidthOf(Inside) + 2);
