using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Html;

/// <summary>Formulas as MathML, which browsers set without a script.</summary>
internal static class MathMl
{
    public static Markup Draw(Equation equation) =>
        Of(
            $"<div class=\"equation\">"
                + $"{equation.Lines.Select(line => Of($"<div><math displaystyle=\"true\">{Draw(line)}</math></div>"))}</div>"
        );

    private static Markup Draw(Glyph[] run) => Of($"<mrow>{run.Select(Draw)}</mrow>");

    private static Markup Draw(Glyph glyph) =>
        glyph switch
        {
            NumberGlyph numeral => Of($"<mn>{numeral.Digits}</mn>"),
            Upright upright => Of($"<mtext>{upright.Text}</mtext>"),
            Infix infix => Of($"<mo form=\"infix\">{infix.Sign}</mo>"),
            Letter { Subscript: null } letter => Name(letter),
            Letter letter => Of($"<msub>{Name(letter)}<mtext>{letter.Subscript}</mtext></msub>"),
            Fraction fraction => Of($"<mfrac>{Draw(fraction.Over)}{Draw(fraction.Under)}</mfrac>"),
            Power power => Of($"<msup>{Draw(power.Base)}{Draw(power.Exponent)}</msup>"),
            Root root => Of($"<msqrt>{Draw(root.Under)}</msqrt>"),
            Fence fence => Of($"<mrow><mo>{fence.Open}</mo>{Draw(fence.Inside)}<mo>{fence.Close}</mo></mrow>"),
            _ => throw new ArgumentOutOfRangeException(nameof(glyph)),
        };

    // The style sheet slants letters: the browser's own way needs characters that many fonts lack.
    private static Markup Name(Letter letter) => Of($"<mi mathvariant=\"normal\">{letter.Name}</mi>");
}
