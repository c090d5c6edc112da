using System.Globalization;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>
/// Sets the numbers of a saved report beside those of a fresh one of the same version. An appraiser may reword the
/// prose and respell the dates, so a line is known by the numbers that it holds.
/// </summary>
internal sealed class OtherFigures(Language language)
{
    /// <summary>The lines with numbers that one report has and the other has not.</summary>
    public List<PrintedLine> Lacking(Printed report, Printed other)
    {
        var left = other.Lines.Where(line => !line.IsAnswer).CountBy(Key).ToDictionary();
        var texts = other.Lines.Select(line => line.Text).ToHashSet();
        var numbered = report.Lines.Where(line => !line.IsAnswer && line.Text.Any(char.IsAsciiDigit));
        List<PrintedLine> lacking = [];

        // Of two lines with the same numbers, the one that is word for word in both is not the edited one.
        foreach (var line in numbered.OrderByDescending(line => texts.Contains(line.Text)))
        {
            var key = Key(line);
            left[key] = left.GetValueOrDefault(key) - 1;
            if (left[key] < 0)
                lacking.Add(line);
        }
        return lacking;
    }

    /// <summary>The numbers of a line, however they are spelt.</summary>
    public string Key(PrintedLine line) =>
        string.Join(' ', Numbers(line).Select(number => number.Value.ToString("G12", CultureInfo.InvariantCulture)));

    public IEnumerable<StatedNumber> Numbers(PrintedLine line)
    {
        // Office programs respace a formula when they save it, and 1-1-45 in one is no date.
        var text = line.IsEquation ? line.Text.Replace(" ", "").Replace('-', '−') : line.Text;
        return (line.Cells.Count > 0 ? line.Cells : [text]).SelectMany(part =>
            StatedNumber.AllIn(Claims.WithPlainDates(part), language)
        );
    }

    /// <summary>The letters of a line, which stay when only its numbers are changed.</summary>
    public static string Wording(PrintedLine line) => string.Concat(line.Text.Where(char.IsLetter));

    /// <summary>The cells of a workbook whose number or formula is not the one that was written.</summary>
    public static IEnumerable<string> Rewired(Printed saved, Printed fresh)
    {
        foreach (var (address, due) in fresh.Cells)
        {
            var cell = saved.Cells.GetValueOrDefault(address);
            var isEqual = due.Number is { } number
                ? Math.Abs(cell.Number.GetValueOrDefault(double.NaN) - number) <= 1e-8 * (Math.Abs(number) + 1)
                : cell.Number is null;

            // Excel writes a run of like formulas once, so such a cell is known by its value alone.
            if (!isEqual || (cell.Formula != "" && cell.Formula != due.Formula))
                yield return FormattableString.Invariant($"{address} = {(isEqual ? cell.Formula : cell.Number)}");
        }
    }
}
