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
    ) => (Unit, Min, Above, Max) = (unit, min, above, max);

    /// <summary>The unit, or null for money.</summary>
    public Unit? Unit { get; }

    public double Min
    {
        get;
        set => (field, Above) = (value, double.IsNaN(value) ? Above : double.NaN);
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
internal sealed class MoneyAttribute() : MeasureAttribute(null, above: 0)
{
    /// <summary>Leaves the amount in the currency it was given in.</summary>
    public bool KeepsCurrency { get; set; }
}

/// <summary>A fraction from 0 to 1.</summary>
internal sealed class ShareAttribute() : MeasureAttribute(Unit.Share, min: 0, max: 1);

/// <summary>A rate or a change, above −100%.</summary>
internal sealed class RateAttribute() : MeasureAttribute(Unit.Share, above: -1);

/// <summary>A multiplier or a physical quantity, above 0.</summary>
internal sealed class PositiveAttribute() : MeasureAttribute(Unit.None, above: 0);

/// <summary>Any plain number.</summary>
internal sealed class NumberAttribute() : MeasureAttribute(Unit.None);

/// <summary>A number in any unit, money included, which it keeps.</summary>
internal sealed class QuantityAttribute() : MeasureAttribute(Unit.None);

internal sealed class YearsAttribute() : MeasureAttribute(Unit.Years, min: 0, max: 200);

internal sealed class MonthsAttribute() : MeasureAttribute(Unit.Months, min: 0, max: 2400);

internal sealed class DaysAttribute() : MeasureAttribute(Unit.Days, min: 0);

internal sealed class HoursAttribute() : MeasureAttribute(Unit.Hours, min: 0);

internal sealed class KilometresAttribute() : MeasureAttribute(Unit.Kilometres, min: 0);

internal sealed class CalendarYearAttribute() : MeasureAttribute(Unit.None, min: 1800, max: 2200);
