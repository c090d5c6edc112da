using Otsenka.Wording;

namespace Otsenka.Figures;

// What was typed is shown as typed; what was computed, to a few digits.
public sealed partial class Figure
{
    /// <summary>From this size on, a computed amount is printed in whole units.</summary>
    internal const double WholeAmountsFrom = 1000;
    private const int MostDigits = 15;

    /// <summary>True for a number that someone stated, or asked to have rounded just so.</summary>
    internal bool IsExact
    {
        get
        {
            var source = Renamings().Last();
            return source.IsConstant || source.Origin is { Kind: not OriginKind.Solver } || source.IsRounded;
        }
    }

    private bool IsRounded =>
        Operation == Operation.RoundTo
        || (Operation == Operation.Multiply && operands is [{ Operation: Operation.Round }, _]);

    /// <summary>The number as a reader sees it, without its unit; a share keeps its percent sign.</summary>
    public string Digits(Language language, int extraDigits = 0) => Digits(Value, language, extraDigits);

    /// <summary>The number with its unit.</summary>
    public Text ToText() =>
        new(language =>
            Unit.IsMoney
                ? $"{Digits(language)}\u00A0{Unit.Name.In(language)}"
                : TextBook.Common.Optional($"unit.{Unit.Code}", Digits(language))?.In(language) ?? Digits(language)
        );

    public override string ToString() => ToText().ToString();

    internal string Digits(double value, Language language, int extraDigits)
    {
        if (Unit == Unit.Date)
            return Notation.Date(DayZero.AddDays((int)value), language);
        if (Unit.IsMoney && Math.Abs(value) is not ((> 1e-6 and < 1) or >= 1e15))
            return Amount(value, language, extraDigits);
        var shown = Unit == Unit.Share ? value * 100 : value;
        var digits = Math.Min(MostDigits, SignificantDigits(Math.Abs(shown)) + extraDigits);
        return Notation.Number(shown, language, digits) + (Unit == Unit.Share ? Notation.PercentSign(language) : "");
    }

    // A percentage or a span of time needs no third decimal.
    private int SignificantDigits(double size) =>
        IsExact ? 8
        : size < 10 && Unit != Unit.None && !Unit.IsMoney ? 3
        : 4;

    // Kopecks come as a pair, so the first extra digit of a whole amount brings both.
    private string Amount(double value, Language language, int extraDigits)
    {
        var isWhole = !IsExact && Math.Abs(Peek) >= WholeAmountsFrom;
        if (isWhole && extraDigits == 0)
            return Notation.Fixed(value, language);
        var decimals = Math.Min(MostDigits, (isWhole ? 1 : 2) + extraDigits);
        while (decimals > 2 && Math.Round(value, decimals) == Math.Round(value, decimals - 1))
            decimals--;
        return Notation.Fixed(value, language, Math.Round(value, decimals) % 1 == 0 ? 0 : decimals);
    }
}
