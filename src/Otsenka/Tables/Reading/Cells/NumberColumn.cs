using System.Globalization;
using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>
/// Reads a column of numbers under one decimal mark, into whole units: money, kilometres, hours, years.
/// </summary>
internal sealed class NumberColumn(ColumnDraft column, Conventions conventions)
{
    private const double MonthsInYear = 12;
    private readonly NumberSurvey survey = column.Survey;
    private readonly DistinctCells cells = column.Cells;
    private readonly Units stated = column.Header.Units;
    private readonly List<int> converted = [];

    // Prices and meters are not written to three decimals, unless in thousands.
    private bool IsAmount => column.Role is Role.Price or Role.Mileage or Role.Hours && stated.Scale == 1;

    public void Read()
    {
        var mark = survey.Example is { } example ? Settle(example) : DecimalMark.Point;
        var measure = stated.Measure ?? MeasureInName() ?? survey.Measure;
        cells.Measure = measure;
        cells.Beside = survey.Currency is null && !survey.StatesVat ? null : new Units?[cells.States.Length];
        cells.Fill(
            CellKind.Number,
            code => Value(code, mark, measure) ?? (column.Role == Role.Year ? YearIn(cells.Texts[code]) : null),
            IsPlaceholder
        );
        if (converted is [var other, ..])
            conventions.Problems.Add(
                new(
                    "cells-converted",
                    TextBook.Common[
                        "cells-converted",
                        converted.Sum(code => cells.Counts[code]),
                        PhysicalUnits.NameOf(measure!),
                        Spelling.Excerpt(cells.Texts[other]),
                        cells.Numbers![other]
                    ],
                    column.PlaceOf(other)
                )
            );
        if (survey.Footnoted is [var first, ..])
            conventions.Problems.Add(
                Footnotes.Told(survey.Footnoted.Select(code => cells.Texts[code]), column.PlaceOf(first))
            );
    }

    // A last word such as «т» may be no unit, so it counts only where the cells do not gainsay it.
    private string? MeasureInName() =>
        PhysicalUnits.Ending(Spelling.Words(column.Header.Name), out _) is { } measure
        && (survey.Measure is null || PhysicalUnits.Factor(survey.Measure, measure) is not null)
            ? measure
            : null;

    private double? Converted(int code, double value, string from, string? to)
    {
        if (PhysicalUnits.Factor(from, to) is not { } factor)
            return null;
        converted.Add(code);
        return Math.Round(value * factor, 6);
    }

    private DecimalMark Settle(int example)
    {
        if (column.Role == Role.Year)
            return survey.Grouping ?? DecimalMark.Point;
        var own = survey.Mark;

        // One slip such as 12,50 among many like 12,500 must not shrink them all a thousandfold.
        var isSlip = IsAmount && own != survey.Grouping && survey.TwoWay > 4 * (survey.Points + survey.Commas);
        if (((isSlip ? null : own) ?? conventions.Options.DecimalMark) is { } settled)
            return settled;

        var text = Spelling.Excerpt(cells.Texts[example]);
        var place = column.PlaceOf(example);
        var numeral = Numeral.Read(cells.Texts[example])!.Value;
        if (survey is { Points: 0, Commas: 0, Grouping: { } grouping })
        {
            if (survey.HasWholeUnits && stated.Scale == 1)
                return grouping;
            if (conventions.Mark is { } shared && (shared == grouping || !IsAmount))
            {
                var value = shared == DecimalMark.Point ? numeral.WithPoint : numeral.WithComma;
                conventions.Problems.Add(
                    new(
                        "mark-from-other-columns",
                        TextBook.Common["mark-from-other-columns", text, Plain(value)],
                        place
                    )
                );
                return shared;
            }
            if (
                grouping == DecimalMark.Comma
                && (conventions.Origin.Format is null || (!IsAmount && conventions.Origin.Delimiter != ';'))
            )
                return DecimalMark.Point;
        }
        cells.Doubt = new(
            "ambiguous-decimal-mark",
            TextBook.Common["ambiguous-decimal-mark", text, Plain(numeral.WithPoint), Plain(numeral.WithComma)],
            place
        );
        return DecimalMark.Point;
    }

    // With no separator of thousands, which would bring the same doubt into the message.
    private static Text Plain(double number) =>
        double.IsInteger(number) ? Text.Plain(number.ToString(CultureInfo.InvariantCulture)) : Text.Of(number);

    private double? Value(int code, DecimalMark mark, string? usual)
    {
        if (Numeral.Read(cells.Texts[code], cells.Stored[code]) is not { } numeral)
            return null;
        if (numeral.Units.Measure is { } typed && typed != usual)
            numeral = Numeral.Restated(cells.Texts[code]) is { } twin && twin.Units.Measure == usual ? twin : numeral;
        var own = numeral.Units;
        if (cells.Beside is { } beside)
            beside[code] = own;

        // A cell that states its own unit owes nothing to the header's multiplier, but a number format's currency is
        // put on a whole column, whatever its scale.
        var scale =
            own.IsBare || (cells.Stored[code] && own is { Scale: 1, Currency: not null }) ? stated.Scale : own.Scale;
        var value = (mark == DecimalMark.Point ? numeral.WithPoint : numeral.WithComma) * scale;
        value = scale == 1 ? value : Math.Round(value, 6);
        return (column.Role, own.Measure ?? stated.Measure) switch
        {
            (Role.Mileage or Role.Hours or Role.Age, _) when own.Currency is not null => null,
            (Role.Mileage, Units.Miles) => IsNines(value, 6) ? value : value * Units.KilometresInMile,
            (Role.Age, Units.Months) => value / MonthsInYear,
            (Role.Mileage, Units.Kilometres) or (Role.Hours, Units.Hours) or (Role.Age, Units.Years) => value,
            (Role.Year, _) => double.IsInteger(value) && value < 10_000 ? value : null,
            _ when own.Measure is null => value,
            (Role.Price or Role.Mileage or Role.Hours or Role.Age, _) => null,
            (_, Units.Percent) => stated.Measure == Units.Percent ? value : value / 100,
            _ => own.Measure == usual ? value : Converted(code, value, own.Measure!, usual),
        };
    }

    // The year of a date, or the one that opens a text such as "2017 г., дизель".
    private static double? YearIn(string text)
    {
        const int Digits = 4;
        if (DateCell.Read(text, isExpected: true) is { } date)
            return DateOnly.FromDayNumber(Math.Max(date.DayFirst, date.MonthFirst)).Year;
        var trimmed = Spelling.Trim(text);
        var opensWithYear = trimmed.Length > Digits && Spelling.Trim(trimmed[Digits..]) is ['г' or 'р', ..];
        return opensWithYear ? Numeral.Read(trimmed[..Digits])?.WithPoint : null;
    }

    private bool IsPlaceholder(double value) =>
        column.Role switch
        {
            Role.Price => value <= 0,
            Role.Year => value is < 1800 or > 2200,
            Role.Age => value is < 0 or >= 999,
            Role.Mileage => value < 0 || IsNines(value, 6) || IsNines(value / stated.Scale, 6),
            Role.Hours => value < 0 || IsNines(value, 5),
            _ => false,
        };

    // 999 999 and the like, of at least so many digits.
    private static bool IsNines(double value, int digits) =>
        value + 1 >= Math.Pow(10, digits) && value + 1 == Math.Pow(10, Math.Round(Math.Log10(value + 1)));
}

/// <summary>What serves a column whose own cells do not show how they are written, and where to say so.</summary>
/// <param name="Options">What the user said.</param>
/// <param name="Origin">How the file was saved.</param>
/// <param name="Mark">The decimal mark that all other columns agree on.</param>
/// <param name="Problems">The table's problems.</param>
internal sealed record Conventions(TableOptions Options, TableOrigin Origin, DecimalMark? Mark, List<Notice> Problems);
