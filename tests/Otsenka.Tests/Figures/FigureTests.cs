using CsCheck;
using Otsenka.Figures;
using Otsenka.Tests.Methods;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Tests.Figures;

public class FigureTests
{
    private static readonly Gen<Figure> Leaves = Gen.Select(Gen.Double[-50, 50], Gen.Bool, (value, typed) =>
        Given(value, Unit.None, origin: typed ? OriginKind.Input : OriginKind.Solver)
    );

    // Each operation is kept within its domain, so that every tree has a value.
    private static readonly Gen<Figure> Trees = Gen.Recursive<Figure>(
        (depth, trees) =>
            depth == 3 ? Leaves : Gen.Select(trees, trees, Gen.Int[0, 11], (a, b, operation) => operation switch
                    {
                        0 => a + b,
                        1 => a - b,
                        2 => a * b,
                        3 => a / (Abs(b) + 1),
                        4 => -a,
                        5 => Pow(Abs(a) + 1, b / (Abs(b) + 1)),
                        6 => Exp(-Min(Abs(a), 5)),
                        7 => Ln(1 + a * a),
                        8 => Sqrt(Abs(a)),
                        9 => Max(a, b),
                        10 => Mean(a, b, 3),
                        _ => a,
                    })
    );

    [Fact]
    public void The_formula_shown_for_a_figure_evaluates_to_its_value() =>
        Seeded.Check(Trees, 2000, figure => PrintedFormula.AssertReproduces(figure.Named(new("result", Text.Empty))));

    [Fact]
    public void A_formula_stops_at_named_figures_and_is_written_in_each_language()
    {
        var share = (Given(1, Unit.None) / 8).Named(new("wear", Text.Empty, "k"), Unit.Share);
        var formula = Formula.Of(Given(1200.5, Unit.Money("USD"), "P") * (1 - share));
        Assert.Equal("P × (1 − k)", formula.Symbols!.In(Language.English));
        Assert.Equal("1,200.50 × (1 − 12.5%)", formula.Numbers.In(Language.English));
        Assert.Equal("1\u00A0200,50 × (1 − 12,5\u00A0%)", formula.Numbers.In(Language.Russian));
    }

    [Fact]
    public void Two_currencies_never_mix() =>
        Assert.Throws<RefusalException>(() => Given(1, Unit.Money("USD")) + Given(1, Unit.Money("EUR")));

    [Fact]
    public void What_is_not_a_number_is_refused() => Step.Refuses("not-a-number", () => Ln(Given(-1, Unit.None)));

    [Fact]
    public void A_figure_knows_what_it_would_be_with_another_input()
    {
        var side = Given(3, Unit.None);
        Assert.Equal(30, (side * side + side).WhatIf(side, 5));
    }

    private static Figure Given(double value, Unit unit, string symbol = "x", OriginKind origin = OriginKind.Input) =>
        Leaf(value, unit, new(symbol, Text.Empty, symbol), new(origin));
}
