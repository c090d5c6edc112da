using System.Text.RegularExpressions;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables.Reading;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

/// <summary>
/// A number as someone gave it: typed in a case or a form, held in a cell, or set by a program. This is the one place
/// that decides what <c>18%</c>, <c>+5%</c>, <c>118 000 км</c> or <c>12 000 USD</c> means for an input.
/// </summary>
/// <param name="Number">With its multiplier applied; a percentage as a fraction.</param>
/// <param name="Text">As it was written.</param>
internal readonly partial record struct Stated(double Number, string Text)
{
    // A program has no percent sign, so its 1.5 is 150%. Past this, and past what is usual, it means percent.
    private const double LargestFraction = 2;

    private const double MonthsInYear = 12;

    private static readonly Dictionary<(string From, Unit To), double> Conversions = new()
    {
        [(Units.Kilometres, Unit.Kilometres)] = 1,
        [(Units.Miles, Unit.Kilometres)] = Units.KilometresInMile,
        [(Units.Hours, Unit.Hours)] = 1,
        [(Units.Years, Unit.Years)] = 1,
        [(Units.Months, Unit.Years)] = 1 / MonthsInYear,
        [(Units.Days, Unit.Years)] = 1 / Markets.Age.DaysInYear,
        [(Units.Years, Unit.Months)] = MonthsInYear,
        [(Units.Months, Unit.Months)] = 1,
        [(Units.Days, Unit.Months)] = MonthsInYear / Markets.Age.DaysInYear,
        [(Units.Days, Unit.Days)] = 1,
        [(Units.Pieces, Unit.None)] = 1,
    };

    public string? Currency { get; private init; }

    /// <summary>Its unit, where it is no money and no percentage.</summary>
    public string? Measure { get; private init; }

    public bool? WithVat { get; private init; }

    /// <summary>The rate of the VAT that it includes, where that is written beside it.</summary>
    public double? VatRate { get; private init; }

    public bool IsPercent { get; private init; }

    public bool IsSigned => Typed.IsSigned(Text);

    /// <summary>True where nothing was written but the number.</summary>
    public bool IsBare => !IsPercent && !IsFromProgram && Currency is null && Measure is null;

    private bool IsCell { get; init; }

    private bool IsFromProgram { get; init; }

    public static Stated FromProgram(double number) =>
        new(number, Notation.Number(number, Language.English)) { IsFromProgram = true };

    /// <summary>Refuses what is no number.</summary>
    public static Stated Read(Scalar scalar, MeasureAttribute measure) =>
        TryRead(scalar, measure)
        ?? throw Refuse(
            IsAmbiguous(scalar.Text) ? "ambiguous-number" : "expected-number",
            scalar.Place,
            scalar.Text.Trim()
        );

    public static Stated? TryRead(Scalar scalar, MeasureAttribute measure)
    {
        var text = scalar.Text.Trim();
        if (scalar.Number is null && measure is QuantityAttribute { SharesUnit: true } && Cycles().IsMatch(text))
            return ParseCycles(text);
        if (scalar.Number is not { } number)
        {
            var withoutPer = measure is MoneyAttribute or RateAttribute ? Per().Replace(text, "") : text;
            return Parse(withoutPer, takesAnyCode: measure.Unit is null && !scalar.IsCell);
        }

        // Under a header such as "Wear, %", the number 35 is 35%.
        var isUnderPercent =
            scalar.Unit == Units.Percent
            && !text.EndsWith('%')
            && (measure.Unit == Unit.Share || measure is FactorAttribute);

        // The sign that ends «1100 с НДС 10%» belongs to the remark.
        var hasPercentSign = text.EndsWith('%') && PriceRemarks.Without(text, out _).EndsWith('%');
        return new(isUnderPercent ? number / 100 : number, isUnderPercent ? text + "%" : text)
        {
            IsCell = true,
            IsPercent = isUnderPercent || hasPercentSign,
            Currency = scalar.Unit == Units.Percent ? null : scalar.Unit,
            Measure = scalar.Measure,
            WithVat = scalar.WithVat,
            VatRate = scalar.VatRate,
        };
    }

    /// <summary>The middle of a range. A unit may be written with either end.</summary>
    public Stated HalfwayTo(Stated other) => (IsBare ? other : this) with { Number = Number / 2 + other.Number / 2 };

    /// <summary>The number in the input's own unit. Refuses one that cannot be meant for this input.</summary>
    public double For(MeasureAttribute measure, Label label, Place place)
    {
        if (IsPercent)
            return PercentFor(measure, label, place);
        if (measure.Unit == Unit.Share && Math.Abs(Number) > LargestShare(measure))
            throw Refuse(
                IsFromProgram ? "fraction-needed" : "percent-sign-missing",
                place,
                label.Name,
                Text,
                Number / 100
            );
        if (ConvertedTo(measure.Unit) is { } converted)
            return converted;

        return Fits(measure) ? Number : throw WrongUnit(measure, label, place);
    }

    /// <summary>Months as years, miles as kilometres; null where its unit is none that converts to this one.</summary>
    public double? ConvertedTo(Unit? unit) =>
        Measure is not null && unit is not null && Conversions.TryGetValue((Measure, unit), out var factor)
            ? Number * factor
            : null;

    /// <summary>True where its unit suits the input. A header's may only describe, as in "Price per tonne".</summary>
    public bool Fits(MeasureAttribute measure) =>
        measure switch
        {
            _ when IsCell || measure is QuantityAttribute { TakesAnyUnit: true } => true,
            _ when IsPercent => measure.Unit == Unit.Share,
            MoneyAttribute => Measure is null,
            QuantityAttribute { SharesUnit: true } => Currency is null,
            CalendarYearAttribute => Currency is null && Measure is null or Units.Years,
            _ => Currency is null && (Measure is null || Conversions.ContainsKey((Measure, measure.Unit!))),
        };

    private static Stated? ParseCycles(string text)
    {
        if (Parse(Cycles().Replace(text, ""), takesAnyCode: false) is not { Measure: null } count)
            return null;
        return count with { Text = text, Measure = Units.Cycles };
    }

    private static Stated? Parse(string text, bool takesAnyCode)
    {
        if (Typed.Number(text) is { } plain)
            return new(plain, text) { IsPercent = text.EndsWith('%') };
        if (
            takesAnyCode
            && text is [.. var amount, ' ', _, _, _]
            && text[^3..].All(char.IsAsciiLetterUpper)
            && Typed.Number(amount) is { } coded
            && Units.Read([Tables.Spelling.Fold(text[^3..])]) is null or { Currency.Length: 3 }
        )
            return new(coded, text) { Currency = text[^3..] };
        if (Numeral.Read(text) is not { Units: var units } numeral || units == Units.None || IsAmbiguous(text))
            return null;
        var isPercent = units.Measure == Units.Percent;
        return new(Math.Round(numeral.WithPoint * units.Scale, 9) / (isPercent ? 100 : 1), text)
        {
            IsPercent = isPercent,
            Currency = units.Currency,
            Measure = isPercent ? null : units.Measure,
            WithVat = units.WithVat,
            VatRate = units.WithVat == true ? PriceRemarks.RateIn(text) : null,
        };
    }

    // A point is always a decimal mark here, and the comma in 1,234 may be either.
    private static bool IsAmbiguous(string text) =>
        Typed.IsAmbiguous(text) || Numeral.Read(text) is { IsTwoWay: true, Grouping: Tables.DecimalMark.Point };

    // A program's share that is out of its range is refused as that.
    private double LargestShare(MeasureAttribute measure) =>
        !IsFromProgram ? 1
        : measure.Admits(Number) ? Math.Max(LargestFraction, measure.Usual?.Max ?? 0)
        : double.PositiveInfinity;

    private double PercentFor(MeasureAttribute measure, Label label, Place place)
    {
        if (measure.Unit != Unit.Share && measure.Unit != Unit.None)
            throw WrongUnit(measure, label, place);
        return measure is FactorAttribute ? FactorAttribute.FromPercent(Number, Text, label.Name, place) : Number;
    }

    private RefusalException WrongUnit(MeasureAttribute measure, Label label, Place place)
    {
        var own = Conversions.Keys.Where(each => each.To == measure.Unit && each.To != Unit.None).ToList();
        var wanted =
            measure is MoneyAttribute ? TextBook.Common["unit-wanted.money"]
            : measure.Unit == Unit.Share ? TextBook.Common["unit-wanted.share"]
            : own.Count == 0 ? TextBook.Common["unit-wanted.none"]
            : TextBook.Common["unit-wanted.one-of", own.Select(each => Units.NameOf(each.From))];
        return new(new Notice("wrong-unit", TextBook.Common["unit-wanted", label.Name, Text, wanted], place));
    }

    [GeneratedRegex(@"\s*(цикл(а|ов|ы)?|cycles?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Cycles();

    // «18% годовых» is the yearly rate that is asked for, and «2 000 руб./н-ч» the price of the unit that is counted.
    [GeneratedRegex(
        @"(?<=%)\s*(годовых|в год|p\.\s?a\.?|a year)$|\s*/\s*(н[-./ ]?ч(ас)?|нормо-?ч(ас)?|ч(ас)?|h(our)?)\.?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Per();
}
