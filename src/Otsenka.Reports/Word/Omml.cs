using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Word;

/// <summary>Formulas as Word's own equations.</summary>
internal static class Omml
{
    // LibreOffice cannot draw an operator with nothing on its left, so one that opens a line is set as text.
    public static Markup Draw(Glyph[] line) =>
        Of(
            $"""
        <m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{Run(
            line is [Infix first, .. var rest] ? [new Upright(first.Sign + "\u00A0"), .. rest] : line)}</m:oMath></m:oMathPara>
        """
        );

    private static Markup Run(Glyph[] run) => Of($"{run.Select(Draw)}");

    private static Markup Draw(Glyph glyph) =>
        glyph switch
        {
            NumberGlyph numeral => Text(numeral.Digits),
            Upright upright => Text(upright.Text),
            Infix { Sign: "/" or "^" } infix => Text($"\u00A0{infix.Sign}\u00A0"),
            Infix infix => Math(infix.Sign == "−" ? "-" : infix.Sign),
            Letter { Subscript: { } subscript } letter => Of(
                $"<m:sSub><m:e>{Name(letter)}</m:e><m:sub>{Text(subscript)}</m:sub></m:sSub>"
            ),
            Letter letter => Name(letter),
            Fraction fraction => Of(
                $"<m:f><m:num>{Centred(fraction.Over)}</m:num><m:den>{Centred(fraction.Under)}</m:den></m:f>"
            ),
            Power power => Of($"<m:sSup><m:e>{Run(power.Base)}</m:e><m:sup>{Run(power.Exponent)}</m:sup></m:sSup>"),
            Root root => Of(
                $"<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/><m:e>{Run(root.Under)}</m:e></m:rad>"
            ),
            Fence fence => Of(
                $"<m:d><m:dPr><m:begChr m:val=\"{fence.Open}\"/>"
                    + $"<m:endChr m:val=\"{fence.Close}\"/></m:dPr><m:e>{Run(fence.Inside)}</m:e></m:d>"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(glyph)),
        };

    // LibreOffice sets to the left whatever begins with text, unless it stands in brackets, which may be unseen.
    private static Markup Centred(Glyph[] run) =>
        run[0] is NumberGlyph or Upright ? Draw(new Fence("", run, "")) : Run(run);

    // Several small letters could spell one of LibreOffice's keywords.
    private static Markup Name(Letter letter) =>
        letter.Name.Length == 1 && char.IsLetter(letter.Name[0])
            ? Math(letter.Name)
            : Text(letter.Name, "<w:rPr><w:i/></w:rPr>");

    private static Markup Math(string text) =>
        Of($"<m:r><w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr><m:t>{text}</m:t></m:r>");

    // As ordinary text, a decimal comma gets no space after it.
    private static Markup Text(string text, string font = "") =>
        Of($"<m:r><m:rPr><m:nor/></m:rPr>{Raw(font)}<m:t xml:space=\"preserve\">{text}</m:t></m:r>");
}
