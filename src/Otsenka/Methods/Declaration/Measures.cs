using System.ComponentModel;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods;

/// <summary>
/// The unit and the range of a numeric input. A bound that is NaN does not apply, and <see cref="Min"/> replaces
/// <see cref="Above"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class MeasureAttribute : Attribute
{
    private protected MeasureAttribute(
        Unit? unit,
        double min = double.NaN,
        double above = double.NaN,
        double max = double.NaN
    )
    {
        Unit = unit;
        Min = min;
        Above = above;
        Max = max;
    }

    /// <summary>The unit, or null for money.</summary>
    public Unit? Unit { get; }

    public double Min
    {
        get;
        set
        {
            field = value;
            Above = double.IsNaN(value) ? Above : double.NaN;
        }
    }

    public double Above { get; set; } = double.NaN;

    public double Max { get; set; }

    public double Below { get; set; } = double.NaN;

    /// <summary>The bounds in words; empty where there are none.</summary>
    public Text Range =>
        Text.Of(
            new[]
            {
                Bound("range-above", Above >= Min || double.IsNaN(Min) ? Above : double.NaN),
                Bound("range-min", Above >= Min ? double.NaN : Min),
                Bound("range-below", Below),
                Bound("range-max", Below <= Max ? double.NaN : Max),
            }.OfType<Text>()
        );

    /// <summary>Where a figure usually lies. One outside draws a warning.</summary>
    internal UsualAttribute? Usual { get; set; }

    internal Meaning Meaning { get; private protected init; }

    public bool Admits(double value) => !(value < Min || value <= Above || value > Max || value >= Below);

    /// <summary>
    /// True where another step's figure in <paramref name="unit"/> can stand for this input. A plain number takes the
    /// input's unit.
    /// </summary>
    public bool Takes(Unit unit) =>
        this is QuantityAttribute
        || unit == Unit
        || unit == Unit.None
        || (Unit is null ? unit.IsMoney : Unit == Unit.None && !unit.IsMoney);

    private Text? Bound(string key, double bound) =>
        double.IsFinite(bound)
            ? TextBook.Common[key, ((Figure)bound).In(Unit == Unit.Share ? Unit.Share : Unit.None)]
            : null;
}

/// <summary>An amount above 0, brought to the case's currency.</summary>
internal sealed class MoneyAttribute : MeasureAttribute
{
    public MoneyAttribute()
        : base(null, above: 0) => Usual = new() { FreshDays = 366, Hint = "amount" };

    /// <summary>Leaves the amount in the currency it was given in.</summary>
    public bool KeepsCurrency { get; set; }

    public VatRule Vat { get; set; }
}

/// <summary>The basis of VAT that an amount is brought to before its method sees it.</summary>
internal enum VatRule
{
    /// <summary>The one that the assignment asks for.</summary>
    Assigned,

    /// <summary>Without VAT, as the method's formula needs.</summary>
    Excluded,

    /// <summary>None: the method itself takes VAT out or puts it in.</summary>
    Own,
}

/// <summary>A fraction from 0 to 1.</summary>
internal sealed class ShareAttribute() : MeasureAttribute(Unit.Share, min: 0, max: 1);

/// <summary>A rate of value added tax.</summary>
internal sealed class VatRateAttribute : MeasureAttribute
{
    public VatRateAttribute()
        : base(Unit.Share, min: 0, max: 1)
    {
        Meaning = Meaning.VatRate;
        Usual = new() { Min = 0.04, Max = 0.3 };
    }
}

/// <summary>A rate or a change, above −100%.</summary>
internal sealed class RateAttribute : MeasureAttribute
{
    public RateAttribute()
        : base(Unit.Share, above: -1) => Usual = new() { Max = 1 };
}

/// <summary>A multiplier of a price. It may be written as the change that it makes: +5% is 1.05.</summary>
internal class FactorAttribute : MeasureAttribute
{
    // A factor of 25% or less is a change that has lost its sign: no adjustment leaves so little of a price.
    private const double LargestUnsignedChange = 0.25;

    public FactorAttribute()
        : base(Unit.None, above: 0) =>
        Usual = new()
        {
            Min = 0.2,
            Max = 4,
            Hint = "factor",
        };

    /// <summary>The factor that a percentage, written as <paramref name="text"/>, stands for.</summary>
    public static double FromPercent(double fraction, string text, Text name, Place place)
    {
        if (Typed.IsSigned(text) || fraction == 0)
            return 1 + fraction;
        return fraction > LargestUnsignedChange
            ? fraction
            : throw new RefusalException(
                TextBook.Common,
                "change-without-sign",
                place,
                name,
                text,
                1 + fraction,
                1 - fraction
            );
    }
}

/// <summary>The ratio of the prices at two dates.</summary>
internal sealed class IndexAttribute : FactorAttribute
{
    public IndexAttribute()
    {
        Meaning = Meaning.PriceIndex;
        Usual = new()
        {
            Min = 0.3,
            Max = 20,
            Hint = "index",
        };
    }
}

/// <summary>A coefficient or a physical quantity, above 0.</summary>
internal sealed class PositiveAttribute() : MeasureAttribute(Unit.None, above: 0);

/// <summary>Any plain number.</summary>
internal sealed class NumberAttribute() : MeasureAttribute(Unit.None);

/// <summary>A number in any unit, money included, which it keeps.</summary>
internal class QuantityAttribute() : MeasureAttribute(Unit.None)
{
    /// <summary>True where a unit typed beside it only describes it, since nothing has to be in the same one.</summary>
    public bool TakesAnyUnit { get; set; }

    /// <summary>
    /// True where it may be in any measure, provided that others so marked in its row are in the same.
    /// </summary>
    public bool SharesUnit { get; set; }
}

/// <summary>A formula, with or without its equals sign.</summary>
internal sealed class ExpressionAttribute : QuantityAttribute;

internal sealed class YearsAttribute : MeasureAttribute
{
    public YearsAttribute()
        : base(Unit.Years, min: 0, max: 200) => Usual = new() { Max = 59, Hint = "years" };
}

internal sealed class MonthsAttribute() : MeasureAttribute(Unit.Months, min: 0, max: 2400);

internal sealed class DaysAttribute() : MeasureAttribute(Unit.Days, min: 0);

internal sealed class HoursAttribute() : MeasureAttribute(Unit.Hours, min: 0);

internal sealed class KilometresAttribute : MeasureAttribute
{
    public KilometresAttribute()
        : base(Unit.Kilometres, min: 0) =>
        Usual = new()
        {
            Min = 1000,
            Max = 5e6,
            Hint = "kilometres",
        };
}

/// <summary>The reading of an odometer, which is low only while the asset is new.</summary>
internal sealed class OdometerAttribute : MeasureAttribute
{
    public OdometerAttribute()
        : base(Unit.Kilometres, min: 0) =>
        Usual = new()
        {
            Min = 1000,
            Max = 5e6,
            Hint = "kilometres",
            UnlessNew = true,
        };
}

internal sealed class CalendarYearAttribute : MeasureAttribute
{
    public CalendarYearAttribute()
        : base(Unit.None, min: 1800, max: 2200) => Meaning = Meaning.PointInTime;
}

/// <summary>A time in a series: a year, an age or the number of a period.</summary>
internal sealed class TimeAttribute : MeasureAttribute
{
    public TimeAttribute()
        : base(Unit.None, min: -1e6, max: 1e6) => Meaning = Meaning.PointInTime;
}
