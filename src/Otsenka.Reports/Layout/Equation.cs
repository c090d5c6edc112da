using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Layout;

/// <summary>
/// A figure's letter, its formula in symbols, the same in numbers, and its value, broken into lines that fit a page.
/// </summary>
internal sealed record Equation(IReadOnlyList<Glyph[]> Lines) : Block
{
    private const double LineWidth = 74,
        WidestPiece = 68;
    private const int MostSymbols = 5,
        MostNumbers = 40,
        LongestUncut = 4;

    public static Equation Of(Figure figure, Language language)
    {
        var formula = Formula.Of(figure);
        var rounding = RoundedTerm.Of(formula.Term);
        var term = rounding?.Exact ?? formula.Term;
        List<Glyph[]> sides = [];
        if (Formula.SymbolOf(figure) is { } symbol)
            sides.Add([Letter.Of(symbol)]);
        if (ShowsSymbols(formula))
            sides.Add(new Drawing(language, Symbol, MostSymbols).Draw(term));
        if (!formula.Term.IsAtom)
            sides.Add(new Drawing(language, Number, MostNumbers).Draw(term));
        var digits = figure.Digits(language);
        var whole = figure.ToText().Print(language);
        sides.Add(
            whole.Length > digits.Length && whole.StartsWith(digits, StringComparison.Ordinal)
                ? [new NumberGlyph(digits), new Upright(whole[digits.Length..].Replace(' ', '\u00A0'))]
                : [new NumberGlyph(whole)]
        );
        return new(Break(sides, rounding is null ? "=" : "≈"));

        Glyph Symbol(Figure atom) => Formula.SymbolOf(atom) is { } name ? Letter.Of(name) : Number(atom);

        Glyph Number(Figure atom) =>
            atom.Unit == Unit.Date
                ? new Upright(atom.Digits(language))
                : new NumberGlyph(formula.Number(atom, language));
    }

    /// <summary>
    /// Whether the formula in symbols is printed: it is not where it would only be another letter for the same number.
    /// </summary>
    public static bool ShowsSymbols(Formula formula) =>
        formula.Symbols is not null && !(RoundedTerm.Of(formula.Term)?.Exact ?? formula.Term).IsAtom;

    /// <summary>The figure's name, which says to what it is rounded where the equation only shows that it is.</summary>
    public static Text NameOf(Figure figure) =>
        RoundedTerm.Of(Formula.Of(figure).Term) is { } rounding
            ? Document.Texts["rounded-name", Citing.NameOf(figure), rounding.Step]
            : Citing.NameOf(figure);

    // A line breaks before an equals sign where it can, and otherwise before an operator or after a separator.
    private static List<Glyph[]> Break(List<Glyph[]> sides, string lastSign)
    {
        List<List<Glyph>> lines =
        [
            [],
        ];
        foreach (var (index, side) in sides.Index())
        {
            Glyph[] run = index == 0 ? side : [new Infix(index == sides.Count - 1 ? lastSign : "="), .. side];
            var fitsWhole = Glyph.WidthOf(run) <= LineWidth - 8;
            var pieces = fitsWhole ? [run.ToList()] : Pieces(run);
            foreach (var piece in pieces)
            {
                var opensSide = index > 1 && piece[0] is Infix { Sign: "=" or "≈" };
                if (
                    lines[^1].Count > 1
                    && Glyph.WidthOf(lines[^1]) + Glyph.WidthOf(opensSide ? run : piece) > LineWidth
                )
                    lines.Add([]);
                lines[^1].AddRange(piece);
            }
        }
        return [.. lines.Select(line => line.ToArray())];
    }

    private static List<List<Glyph>> Pieces(Glyph[] run)
    {
        List<List<Glyph>> pieces = [];
        var adds = run.Count(glyph => glyph is Infix { Sign: "+" or "−" });
        var keepsProducts = Glyph.WidthOf(run) / (adds + 1) < WidestPiece / 3;
        foreach (var (index, glyph) in run.Index())
        {
            var isOperatorToBreakAt = glyph is Infix infix && !(keepsProducts && infix.Sign == "×");
            if (index == 0 || isOperatorToBreakAt || run[index - 1] == Drawing.Separator)
                pieces.Add([]);
            pieces[^1].Add(glyph);
        }
        return pieces;
    }

    /// <summary>
    /// Draws terms. What is too wide to stack or to fence is written on the line, where it can break.
    /// </summary>
    private sealed class Drawing(Language language, Func<Figure, Glyph> atom, int most)
    {
        public static Upright Separator { get; } = new(";\u00A0");

        // What is too wide to stack is drawn a second time, which would double the work at every level.
        private readonly Dictionary<Term, Glyph[]> drawn = new(ReferenceEqualityComparer.Instance);

        public Glyph[] Draw(Term term) =>
            drawn.TryGetValue(term, out var glyphs) ? glyphs : drawn[term] = DrawAnew(term);

        private Glyph[] DrawAnew(Term term)
        {
            if (term.IsAtom)
                return [atom(term.Figure)];
            if (RoundedTerm.Of(term) is { } rounding)
                return Bracket([.. Draw(rounding.Exact), Words($" {rounding.Words.Print(language)}")]);
            if (term.Operation == Operation.MidYear)
                return MiddleOf(Draw(term.Parts[0]));
            var sign = Formula.Sign(term.Operation, language).Trim();
            return term.Operation switch
            {
                Operation.Add or Operation.Subtract or Operation.Multiply => Join(term, new Infix(sign)),
                Operation.Negate => [new Upright(sign), .. Part(term, 0)],
                Operation.Divide => Or(new Fraction(Draw(term.Parts[0]), Draw(term.Parts[1])), () =>
                    Join(term, new Infix(sign))
                ),
                Operation.Power => Or(new Power(Part(term, 0), Draw(term.Parts[1])), () => Join(term, new Infix(sign))),
                Operation.Sqrt => Or(new Root(Draw(term.Parts[0])), Call),
                Operation.Abs => Or(new Fence("|", Draw(term.Parts[0]), "|"), Call),
                _ when term.Operation.IsComparison() => Join(term, new Infix(sign)),
                _ => Call(),
            };

            Glyph[] Call() => [new Upright(sign), .. Bracket(Join(term, Separator))];
        }

        private Glyph[] MiddleOf(Glyph[] year) =>
            year is [NumberGlyph numeral]
                ? [Words(TextBook.Common["middle-of-year", numeral.Digits].Print(language))]
                : [Words(Document.Texts["middle-of"].Print(language) + " "), .. year];

        private static Upright Words(string words) => new(words.Replace(' ', '\u00A0'));

        private static Glyph[] Or(Glyph stacked, Func<Glyph[]> inline) =>
            stacked.Width <= WidestPiece ? [stacked] : inline();

        private static Glyph[] Bracket(Glyph[] inside) =>
            Or(new Fence("(", inside, ")"), () => [new Upright("("), .. inside, new Upright(")")]);

        // A stacked fraction needs no brackets in a product.
        private Glyph[] Part(Term term, int index)
        {
            var part = Draw(term.Parts[index]);
            var standsApart = part is [Fraction] && term.Operation != Operation.Power;
            return term.Brackets(index) && !standsApart ? Bracket(part) : part;
        }

        // In a long list, each unbroken run of like terms is cut to its first two and its last.
        private Glyph[] Join(Term term, Glyph between)
        {
            List<Glyph[]> parts = [];
            var count = term.Parts.Count;
            for (var first = 0; first < count; )
            {
                var end = first + 1;
                while (count > most && end < count && Follows(term.Parts[end - 1], term.Parts[end]))
                    end++;
                parts.AddRange(
                    end - first > LongestUncut
                        ? [Part(term, first), Part(term, first + 1), [new Upright("…")], Part(term, end - 1)]
                        : Enumerable.Range(first, end - first).Select(index => Part(term, index))
                );
                first = end;
            }
            return [.. parts.SelectMany((part, index) => index == 0 ? part : [between, .. part])];
        }

        // Whether a term is the one before it with the next index, as P2,4 is after P2,3.
        private static bool Follows(Term before, Term term)
        {
            if (Indexed(before) is not { } one || Indexed(term) is not { } next || one.Key != next.Key)
                return false;
            var changed = one.Index!.Split(',').Zip(next.Index!.Split(',')).Where(pair => pair.First != pair.Second);
            return changed.ToList() is [var (from, to)] && int.TryParse(from, out var number) && to == $"{number + 1}";

            static Label? Indexed(Term part) => part.Atoms.FirstOrDefault(atom => atom.Label?.Index is not null)?.Label;
        }
    }
}
