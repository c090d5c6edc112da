using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>One way to read the numbers of a line of adjustments.</summary>
/// <param name="Kind">A factor, a signed share, or an amount.</param>
/// <param name="Scale">What turns a number as written into that.</param>
/// <param name="Lowers">True for a discount, which lowers the price whatever its sign.</param>
internal sealed record Reading(StageKind Kind, double Scale, bool Lowers = false);

/// <summary>A line of adjustments in an appraiser's own grid, and how its numbers are read.</summary>
internal sealed class SheetAdjustment(GridSheet sheet, SheetLine line, string name)
{
    private const double Hundredth = 0.01;

    public SheetLine Line => line;

    public string Name => name;

    public Reading Reading { get; set; } = null!;

    public List<string> Reasons { get; } = [.. sheet.RemarksBeside(line)];

    /// <summary>The factor, the signed share or the amount in whole units.</summary>
    public double ValueAt(int position)
    {
        if (sheet.Number(line, position) is not { } number)
            return Reading.Kind == StageKind.Factor ? 1 : 0;
        return (Reading.Lowers ? -Math.Abs(number) : number) * ScaleAt(position);
    }

    public double Apply(double price, double value) =>
        Reading.Kind switch
        {
            StageKind.Factor => price * value,
            StageKind.Percent => price * (1 + value),
            _ => price + value,
        };

    /// <summary>
    /// How far the true value may lie from the one shown. A round one, as 0.8 or 10%, is taken as exact.
    /// </summary>
    public double RoundingAt(int position)
    {
        if (sheet.Number(line, position) is not { } number || ValueAt(position) is 0 or 1)
            return 0;
        var half = PrintedPrecision.OfDecimals(number) * ScaleAt(position);
        return Reading.Kind switch
        {
            StageKind.Factor => half < Hundredth ? half : 0,
            StageKind.Percent => half < Hundredth / 10 ? half : 0,
            _ => half,
        };
    }

    /// <summary>The readings that the heading and the cells leave open, and whether the first needs no proof.</summary>
    public (Reading[] Readings, bool IsPlain) Candidates()
    {
        if (
            sheet
                .Comparables.Select(at => line.Cells[at])
                .FirstOrDefault(cell => cell is { Numeral: null, SaysNothing: false }) is
            { } words
        )
            throw new RefusalException(TextBook.Common, "expected-number", words.Place, words.Text);
        var filled = sheet.Comparables.Where(at => line.Cells[at].Numeral is not null).ToList();
        var numbers = filled.ConvertAll(at => sheet.Number(line, at)!.Value);
        var units = filled.Where(at => sheet.Number(line, at) != 0).Select(line.UnitsAt).ToList();
        var heading = Spelling.Words(line.Label);
        var isDiscount = SheetLabel.Discounts.AreIn(heading);
        var isFactor = SheetLabel.Factors.AreIn(heading);
        var factor = new Reading(StageKind.Factor, 1);

        if (units.Count == 0)
            return ([new(StageKind.Percent, Hundredth)], true);
        if (isDiscount && numbers.Min() < 0 && numbers.Max() > 0)
            return (
                [
                    new(
                        units[0].Currency is null ? StageKind.Percent : StageKind.Amount,
                        units[0].Currency is null ? Hundredth : 1
                    ),
                ],
                false
            );

        // «Корректировка на торг: 10» may have lost its minus.
        var mayLower =
            !isDiscount
            && numbers.Min() >= 0
            && FactorNames.MentionsBargaining(line.Label)
            && !filled.Exists(at => Typed.IsSigned(line.Cells[at].Text));
        Reading[] Signed(StageKind kind, double scale) =>
            mayLower ? [new(kind, scale, true), new(kind, scale)] : [new(kind, scale, isDiscount)];

        if (units.TrueForAll(unit => unit.Currency is not null))
            return (Signed(StageKind.Amount, 1), !mayLower);
        if (units.TrueForAll(unit => unit.Measure == Units.Percent))
        {
            // 95% may be what is left of the price. 0.1 under «%» may be a tenth that has lost its format.
            if (numbers.Min() >= 50)
                return ([new(StageKind.Factor, Hundredth), .. Signed(StageKind.Percent, Hundredth)], isFactor);
            var isBare = filled.TrueForAll(at => !line.Cells[at].Text.Contains('%'));
            return
                isBare
                && numbers.TrueForAll(number => Math.Abs(number) < 1 || number == 1)
                && numbers.Exists(number => number != 1 && number != 0.5 && number != -0.5 && number != 0)
                ? ([.. Signed(StageKind.Percent, Hundredth), .. Signed(StageKind.Percent, 1), factor], false)
                : (Signed(StageKind.Percent, Hundredth), !mayLower);
        }
        if (!units.TrueForAll(unit => unit.IsBare))
            return ([], false);

        var priceScale = sheet.Price.Header.Units.Scale;
        if (isDiscount && numbers.TrueForAll(number => number is > 0.5 and <= 1))
            return ([factor], true);
        if (isDiscount && numbers.TrueForAll(number => Math.Abs(number) < 0.5))
            return (Signed(StageKind.Percent, 1), true);
        var looksFactor =
            numbers.TrueForAll(number => number is >= 0.3 and <= 3)
            && (numbers.Exists(number => !double.IsInteger(number)) || numbers.Max() == 1)
            && !filled.Exists(at => Typed.IsSigned(line.Cells[at].Text));
        if (!isDiscount && (looksFactor || (isFactor && numbers.Min() > 0 && numbers.Max() is > 0.25 and < 20)))
            return ([factor], true);
        if (!isFactor && priceScale == 1 && numbers.TrueForAll(number => number == 0 || Math.Abs(number) >= 1000))
            return (Signed(StageKind.Amount, 1), !mayLower);
        return (
            [
                factor,
                .. Signed(StageKind.Percent, Hundredth),
                .. Signed(StageKind.Percent, 1),
                .. Signed(StageKind.Amount, priceScale),
            ],
            false
        );
    }

    private double ScaleAt(int position) => Reading.Scale * line.UnitsAt(position).Scale;
}

/// <summary>How far a number that a sheet shows may lie from the one that it stands for.</summary>
internal static class PrintedPrecision
{
    /// <summary>Half of its last decimal, or of 1 for a whole number.</summary>
    public static double OfDecimals(double number)
    {
        var decimals = 0;
        while (decimals < 9 && Math.Abs(Math.Round(number, decimals) - number) > 1e-11)
            decimals++;
        return Math.Pow(10, -decimals) / 2;
    }

    /// <summary>
    /// Half of its last digit that is not 0, but no more than the share <paramref name="most"/> of it.
    /// </summary>
    public static double OfAmount(double number, double most)
    {
        var half = OfDecimals(number);
        while (half >= 0.5 && number != 0 && number % (half * 20) == 0)
            half *= 10;
        return Math.Max(OfDecimals(number), Math.Min(half, most * Math.Abs(number)));
    }
}
