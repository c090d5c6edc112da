using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>A cell of a reference table, which holds from its date until the next.</summary>
internal sealed record CodeEntry(DateOnly Date, double Value, Place Place, Notice? Fault)
{
    /// <summary>The cell as written, where it has a percent sign; its value is then a fraction.</summary>
    public string? Percentage { get; init; }

    public Unit Unit { get; init; } = Unit.None;

    /// <summary>The length of its period, where the table names a year or a month and not a day.</summary>
    public int? Months { get; init; }

    /// <summary>The sheet that it stands on, where a series runs over several.</summary>
    public string Sheet { get; init; } = "";

    /// <summary>The file that it was copied from, where the table says so.</summary>
    public string Source { get; init; } = "";

    public Text Cite() =>
        Sheet == "" || Source != "" ? Place.CiteCell() : TextBook.Common["cell-on-sheet", Place.CiteCell(), Sheet];
}

/// <summary>The values of one class code in the order of their dates.</summary>
internal sealed class CodeSeries
{
    // Months differ in length by up to three days.
    private const int Slack = 3;
    private readonly CodeEntry[] entries;
    private readonly DateOnly[] dates;
    private readonly bool startsPeriods;

    public CodeSeries(string? code, IEnumerable<CodeEntry> cells)
    {
        CodeEntry[] all = [.. cells.OrderBy(entry => entry.Date)];
        Code = code;
        entries = [.. all.DistinctBy(entry => entry.Date)];
        dates = Array.ConvertAll(entries, entry => entry.Date);
        startsPeriods = Array.TrueForAll(dates, date => date.Day == 1);
        IsYearly =
            Array.TrueForAll(entries, entry => entry.Months is 12 or null && entry.Date.Month == dates[0].Month)
            && (Count > 1 || entries is [{ Months: 12 }]);
        Fault = all.Select(entry => entry.Fault).FirstOrDefault(fault => fault is not null)
            ?? all.Zip(all.Skip(1))
                .Where(pair => pair.First.Date == pair.Second.Date && pair.First.Value != pair.Second.Value)
                .Select(pair => new Notice(
                    "table-disagrees",
                    TextBook.Common["table-disagrees", pair.First.Place],
                    pair.Second.Place
                ))
                .FirstOrDefault();
    }

    /// <summary>The code as the table spells it; null in a table without codes.</summary>
    public string? Code { get; }

    /// <summary>Why the series cannot be used. A bad cell stops only the assets that need its class.</summary>
    public Notice? Fault { get; }

    /// <summary>What a table of indices says of this series.</summary>
    public IndexHeading? Heading { get; init; }

    public bool IsYearly { get; }

    /// <summary>
    /// True for a year or more of numbers that waver just above 100, as monthly links do and levels do not.
    /// </summary>
    public bool LooksLikeLinks =>
        Count >= 12
        && Heading?.Basis != IndexBasis.Base
        && Array.TrueForAll(entries, entry => entry.Value is > 95 and < 110)
        && entries.Count(entry => entry.Value is >= 100 and < 102) * 3 >= Count * 2
        && entries.Zip(entries.Skip(1)).Count(pair => pair.Second.Value < pair.First.Value) * 3 >= Count;

    public int Count => entries.Length;

    public bool IsDated => dates[0] != DateOnly.MinValue;

    public CodeEntry this[int index] => entries[index];

    /// <summary>The last entry on or before the day, or −1.</summary>
    public int IndexOn(DateOnly day) => Array.BinarySearch(dates, day) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>Whether, at the series' own pace, another entry was due between this one and the day.</summary>
    public bool IsOverdue(int index, DateOnly day)
    {
        if (startsPeriods && (Count > 1 || entries[0].Months is not null))
            return day.DayNumber > PeriodAfter(index).Start.DayNumber + Slack;
        var later = Math.Max(index, 1);
        var pace = Count > 1 ? dates[later].DayNumber - dates[later - 1].DayNumber : 0;
        if (index == 0 && Count > 2)
            pace = Math.Min(pace, dates[2].DayNumber - dates[1].DayNumber);
        return day.DayNumber - dates[index].DayNumber > pace + Slack;
    }

    /// <summary>The length of an entry's period: as the table names it, or else the step to the nearer entry.</summary>
    public int MonthsOf(int index)
    {
        if (entries[index].Months is { } stated)
            return stated;
        if (IsYearly)
            return 12;
        var before = index > 0 ? MonthsBetween(index - 1, index) : int.MaxValue;
        var after = index + 1 < Count ? MonthsBetween(index, index + 1) : int.MaxValue;
        if (index == 0 && Count > 2)
            before = MonthsBetween(1, 2);
        return Count == 1 ? 1 : Math.Max(1, Math.Min(before, after));
    }

    public Period PeriodOf(int index) => new(dates[index], startsPeriods ? MonthsOf(index) : null);

    public Period PeriodAfter(int index) =>
        PeriodOf(index) with
        {
            Start = dates[index].Year < DateOnly.MaxValue.Year ? dates[index].AddMonths(MonthsOf(index)) : dates[index],
        };

    /// <summary>
    /// True where an entry gives the state on its day, and false where it is of the period that begins on that day.
    /// </summary>
    public bool IsOfPoints(IndexSeries kind) =>
        !startsPeriods || (kind == IndexSeries.Base && entries[0].Months is null && MonthsOf(0) > 1);

    /// <summary>One month of each year, as a series of years.</summary>
    public CodeSeries OfMonth(int month) =>
        IsYearly
            ? this
            : new(
                Code,
                entries
                    .Where(entry => entry.Date.Month == month)
                    .Select(entry => entry with { Date = new(entry.Date.Year, 1, 1), Months = 12 })
            )
            {
                Heading = Heading,
            };

    /// <summary>
    /// An entry, or the <paramref name="ratio"/> that it stands for, as a figure that cites its cell.
    /// </summary>
    public Figure Read(int index, Label label, double? ratio = null)
    {
        var entry = entries[index];
        return Figure.Leaf(
            ratio ?? entry.Value,
            ratio is null ? entry.Unit : Unit.None,
            label,
            new(OriginKind.Input, entry.Place, entry.Cite(), IsDated ? entry.Date : null)
        );
    }

    private int MonthsBetween(int earlier, int later) =>
        (dates[later].Year - dates[earlier].Year) * 12 + dates[later].Month - dates[earlier].Month;
}
