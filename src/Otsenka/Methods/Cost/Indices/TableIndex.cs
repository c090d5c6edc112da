using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>What the numbers of an index table are measured against.</summary>
public enum IndexSeries
{
    /// <summary>One base period.</summary>
    Base,

    /// <summary>The period before, as a ratio such as 1.012.</summary>
    Chain,

    /// <summary>The period before, taken as 100.</summary>
    ChainPercent,

    /// <summary>The date of valuation: each number is the multiplier for a price of its period.</summary>
    ToDate,
}

/// <summary>The change of prices between two days, from a series in the user's table.</summary>
internal static class TableIndex
{
    // Parts links typed as ratios from links typed as percentages; prices seldom grow twentyfold, or fall fivefold, in
    // one period.
    private const double LargestRatio = 20;
    private const double LeastRatio = 0.5;

    public static Figure Between(Worksheet sheet, CodeSeries series, IndexSeries kind, DateOnly from, DateOnly to)
    {
        sheet.Require(series.IsDated, "table-undated", nameof(PriceIndex.Table));
        var (first, last) = (series.IndexOn(from), series.IndexOn(to));
        WarnIfOverdue(first, from);
        if (kind == IndexSeries.ToDate)
            return Read(first, "multiplier");
        WarnIfOverdue(last, to);
        if (kind == IndexSeries.Base)
        {
            var then = Read(first, "level-then");
            return Read(last, "level-now") / then;
        }

        // Hundreds of monthly links would bury the formula, so their product enters as one figure that cites them.
        var (product, unit) = (1.0, kind == IndexSeries.ChainPercent ? 100 : 1);
        for (var link = first + 1; link <= last; link++)
        {
            var entry = Positive(link);
            if (entry.Percentage is null && entry.Value > LargestRatio != (kind == IndexSeries.ChainPercent))
                throw sheet.Refuse("link-in-other-unit", entry.Place, entry.Value);
            if (series.IsOverdue(link - 1, entry.Date))
                sheet.Warn("link-missing", series[link - 1].Date, entry.Date);
            var ratio = entry.Percentage is null ? entry.Value / unit : entry.Value;
            if (ratio < LeastRatio)
                sheet.WarnOnce("link-implausible", entry.Date, ratio);
            product *= ratio;
        }
        var links =
            last == first
                ? sheet.Texts["no-links", Period(last), series[last].Place.CiteCell()]
                : sheet.Texts["links", last - first, Period(first), Period(last), series[last].Place.CiteCell()];
        sheet.Add(new Note(links));
        return sheet.Solved("chained", product, Unit.None, links);

        // A table of years or of months has no days.
        Text Period(int index)
        {
            var date = series[index].Date;
            var dates = Enumerable.Range(0, series.Count).Select(at => series[at].Date).ToList();
            if (dates.TrueForAll(day => day.DayOfYear == 1))
                return TextBook.Common["period.year", date.Year];
            return dates.TrueForAll(day => day.Day == 1)
                ? TextBook.Common["period.month", date.Year, $"{date.Month:00}"]
                : Text.Of(date);
        }

        CodeEntry Positive(int index)
        {
            var entry = series[index];
            if (entry.Percentage is { } text)
                entry = entry with
                {
                    Value = FactorAttribute.FromPercent(entry.Value, text, sheet.Texts["index"], entry.Place),
                };
            return entry.Value > 0 ? entry : throw sheet.Refuse("cell-not-positive", entry.Place);
        }

        Figure Read(int index, string key)
        {
            sheet.Note("read-at", sheet.Texts[key], Positive(index).Date, series[index].Place.CiteCell());
            return series.Read(index, sheet.Label(key), Positive(index).Value);
        }

        void WarnIfOverdue(int index, DateOnly day)
        {
            if (series.IsOverdue(index, day))
                sheet.Warn("index-stale", day, series[index].Date);
        }
    }
}
