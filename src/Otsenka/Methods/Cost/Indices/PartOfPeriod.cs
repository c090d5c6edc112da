namespace Otsenka.Methods.Cost;

/// <summary>
/// How far a day lies from the end of a period. The level of prices at the close of that day is the level of the entry
/// that holds on it, times the link to the power of <see cref="Days"/> over <see cref="Length"/>.
/// </summary>
/// <param name="Entry">The entry whose link is spread.</param>
/// <param name="Days">Negative where the link is counted already and its period has these days still to run.</param>
/// <param name="Length">The days of that period.</param>
internal sealed record PartOfPeriod(int Entry, int Days, int Length)
{
    public double Exponent => (double)Days / Length;

    /// <summary>Null on the last day of a period, and on a day that no period of the series holds.</summary>
    public static PartOfPeriod? On(CodeSeries series, IndexSeries kind, DateOnly day)
    {
        var entry = series.IndexOn(day);
        var date = series[entry].Date.DayNumber;
        if (series.IsOfPoints(kind))
            return entry + 1 < series.Count && day.DayNumber > date
                ? new(entry + 1, day.DayNumber - date, series[entry + 1].Date.DayNumber - date)
                : null;

        var next = series.PeriodAfter(entry).Start.DayNumber;
        var left = next - 1 - day.DayNumber;
        return left > 0 ? new(entry, -left, next - date) : null;
    }
}
