using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Own;

/// <summary>The appraiser's own formula as a step.</summary>
[Method(Topic.Conclusion)]
internal sealed record Formula : Method
{
    [Quantity(TakesAnyUnit = true), NamesFigures]
    public IReadOnlyDictionary<string, Figure> Inputs { get; init; } = new Dictionary<string, Figure>();

    [Expression]
    public required Figure Expression { get; init; }

    public required FormulaResult Gives { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var isAmount = Gives == FormulaResult.Amount;
        sheet.Require(
            !Expression.Unit.IsMoney || Gives != FormulaResult.Share,
            "amount-as-share",
            nameof(Gives),
            Expression
        );
        var isNegative = isAmount && Expression < 0;
        var reversesSign = Expression.Origin?.ReversesSign == true;
        sheet.WarnIf(isNegative && !reversesSign, "amount-negative", Expression);
        sheet.WarnIf(isNegative && reversesSign, "payment-negative", Expression);
        sheet.WarnIf(
            Gives == FormulaResult.Share && Math.Abs(Expression.Value) > 1,
            "share-above-whole",
            Expression.In(Unit.Share)
        );

        // The input needs a line of its own only for the evidence that it carries.
        Expression.MarkRead();
        var formula = Expression.Origin is { IsFormula: true, Source: null, Margin: null }
            ? Expression.Operands[0]
            : Expression;
        var unit =
            isAmount ? sheet.Case.Money
            : Gives == FormulaResult.Share ? Unit.Share
            : Unit.None;
        var label = sheet.Label("result") with
        {
            Name = sheet.Caption is { } caption ? Text.Plain(caption) : sheet.Texts["result"],
        };

        // A payment or a fee that is worked out from a market value is no market value.
        sheet.InheritsKind = false;
        return sheet.Show(sheet.Output("result", formula.Named(label, unit)));
    }
}

/// <summary>What a formula's number is.</summary>
internal enum FormulaResult
{
    Amount,
    Share,
    Number,
}
