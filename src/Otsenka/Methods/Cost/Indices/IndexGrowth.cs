using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>The growth of prices between the entries of one series, whose kind is settled.</summary>
internal sealed class IndexGrowth(Worksheet sheet, CodeSeries series, IndexSeries kind)
{
    private const double LeastRatio = 0.5;

    /// <summary>The growth from the period of one entry to that of a later one.</summary>
    public Figure Between(int first, int last)
    {
        if (kind == IndexSeries.Base)
        {
            var then = Read(first, "level-then");
            return Read(last, "level-now") / then;
        }
        return kind == IndexSeries.ToLastDecember ? OverDecembers(first, last) : Chained(first, last);
    }

    public bool IsChain => kind is IndexSeries.Chain or IndexSeries.ChainPercent;

    /// <summary>The growth within the period of one entry; null where the series does not show it.</summary>
    public double? Link(int index)
    {
        if (IsChain)
            return series[index].Value > 0 && FitsKind(series[index]) ? Ratio(index) : null;
        if (kind == IndexSeries.ToLastDecember && series[index].Date.Month <= series.MonthsOf(index))
            return Ratio(index);
        if (index == 0 || series[index - 1].Value <= 0)
            return null;
        if (!series.IsOfPoints(kind) && series.IsOverdue(index - 1, series[index].Date))
            return null;
        return Positive(index).Value / Positive(index - 1).Value;
    }

    public Figure Read(int index, string key)
    {
        var entry = Positive(index);
        var when = entry.Months is null ? Text.Of(entry.Date) : series.PeriodOf(index).ToText();
        sheet.Note("read-at", sheet.Texts[key], when, entry.Cite());
        return series.Read(index, sheet.Label(key), kind == IndexSeries.ToLastDecember ? Ratio(index) : entry.Value);
    }

    // Hundreds of monthly links would bury the formula, so their product enters as one figure that cites them.
    private Figure Chained(int first, int last)
    {
        var product = 1.0;
        for (var link = first + 1; link <= last; link++)
        {
            var entry = Positive(link);
            if (!FitsKind(entry))
                throw sheet.Refuse("link-in-other-unit", entry.Place, entry.Value);
            if (series.IsOverdue(link - 1, entry.Date))
                sheet.Warn("link-missing", Name(link - 1), Name(link), series.PeriodAfter(link - 1).ToText());
            if (Ratio(link) < LeastRatio)
                sheet.WarnOnce("link-implausible", entry.Date, Ratio(link));
            product *= Ratio(link);
        }
        var links =
            last == first
                ? sheet.Texts["no-links", Name(last), series[last].Cite()]
                : sheet.Texts["links", last - first, Name(first), Name(last), series[last].Cite()];
        sheet.Add(new Note(links));
        return sheet.Solved("chained", product, Unit.None, links);
    }

    // Each December carries the level into the next year.
    private Figure OverDecembers(int first, int last)
    {
        var then = Read(first, "since-december-then");
        var now = Read(last, "since-december-now");
        var firstYear = series[first].Date.Year;
        var lastYear = series[last].Date.Year;
        if (firstYear == lastYear)
            return now / then;

        var product = 1.0;
        for (var year = firstYear; year < lastYear; year++)
        {
            var december = series.IndexOn(new(year, 12, 31));
            var date = series[december].Date;
            var reached = date.Day == 1 ? date.Month + series.MonthsOf(december) - 1 : date.Month;
            sheet.Require(date.Year == year && reached == 12, "december-missing", nameof(PriceIndex.Table), $"{year}");
            product *= Ratio(december);
        }
        var years = sheet.Texts[
            "decembers-of",
            firstYear == lastYear - 1 ? $"{firstYear}" : $"{firstYear}–{lastYear - 1}"
        ];
        sheet.Add(new Note(years));
        return sheet.Solved("decembers", product, Unit.None, years) * now / then;
    }

    private bool FitsKind(CodeEntry entry) =>
        entry.Percentage is not null || entry.Value > IndexKind.LargestRatio == (kind == IndexSeries.ChainPercent);

    private double Ratio(int index)
    {
        var entry = Positive(index);
        return entry.Percentage is null && entry.Value > IndexKind.LargestRatio ? entry.Value / 100 : entry.Value;
    }

    private Text Name(int index) => series.PeriodOf(index).ToText();

    private CodeEntry Positive(int index)
    {
        var entry = series[index];
        if (entry.Percentage is { } text)
            entry = entry with
            {
                Value = FactorAttribute.FromPercent(entry.Value, text, sheet.Texts["index"], entry.Place),
            };
        return entry.Value > 0 ? entry : throw sheet.Refuse("cell-not-positive", entry.Place);
    }
}
