using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>A cell of a reference table, which holds from its date until the next.</summary>
internal sealed record CodeEntry(DateOnly Date, double Value, Place Place, Notice? Fault)
{
    /// <summary>The cell as written, where it has a percent sign; its value is then a fraction.</summary>
    public string? Percentage { get; init; }

    public Unit Unit { get; init; } = Unit.None;
}

/// <summary>The values of one class code in the order of their dates.</summary>
internal sealed class CodeSeries
{
    // Months differ in length by up to three days.
    private const int Slack = 3;
    private readonly CodeEntry[] entries;
    private readonly DateOnly[] dates;

    public CodeSeries(string? code, IEnumerable<CodeEntry> cells)
    {
        CodeEntry[] all = [.. cells.OrderBy(entry => entry.Date)];
        Code = code;
        entries = [.. all.DistinctBy(entry => entry.Date)];
        dates = Array.ConvertAll(entries, entry => entry.Date);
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

    public int Count => entries.Length;

    public bool IsDated => dates[0] != DateOnly.MinValue;

    public CodeEntry this[int index] => entries[index];

    /// <summary>The last entry on or before the day, or −1.</summary>
    public int IndexOn(DateOnly day) => Array.BinarySearch(dates, day) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>Whether, at the series' own pace, another entry was due between this one and the day.</summary>
    public bool IsOverdue(int index, DateOnly day)
    {
        var later = Math.Max(index, 1);
        var pace = Count > 1 ? dates[later].DayNumber - dates[later - 1].DayNumber : 0;
        return day.DayNumber - dates[index].DayNumber > pace + Slack;
    }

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
            new(OriginKind.Input, entry.Place, entry.Place.CiteCell(), IsDated ? entry.Date : null)
        );
    }
}
