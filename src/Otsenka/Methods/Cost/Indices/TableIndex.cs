using Otsenka.Figures;
using Otsenka.Tables;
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

    /// <summary>December of the year before, as a ratio or taken as 100.</summary>
    ToLastDecember,
}

/// <summary>What the user has said about a table of indices.</summary>
internal sealed record IndexRequest
{
    public string? Code { get; init; }

    public string? Column { get; init; }

    public bool Exact { get; init; }

    public IndexSeries? Series { get; init; }

    /// <summary>The kind of a series that neither the user nor the file names.</summary>
    public IndexSeries? Unstated { get; init; }

    /// <summary>Null where the user has no such choice.</summary>
    public bool? Interpolate { get; init; }
}

/// <summary>The change of prices between two days, from a series in the user's table.</summary>
internal sealed class TableIndex(Worksheet sheet, CodeSeries series, IndexSeries kind)
{
    /// <summary>The key of the note that names the file and the series.</summary>
    public const string SourceNote = "index-source";

    private const double NoticeableShift = 0.02;
    private const double FastestYearlyGrowth = 1.6;
    private const double FastestYearlyFall = 0.6;
    private readonly IndexGrowth growth = new(sheet, series, kind);

    public static Figure Between(Worksheet sheet, Table table, IndexRequest request, DateOnly from, DateOnly to)
    {
        var series = IndexTable.Find(sheet, table, request, from < to ? from : to);
        sheet.Require(series.IsDated, "table-undated", nameof(PriceIndex.Table));
        var kind = IndexKind.Of(sheet, series, request, from, to);
        var index = new TableIndex(sheet, series, kind);
        index.Cite(table);

        // Listings may be later than the date of valuation.
        return from <= to || kind == IndexSeries.Base
            ? index.Over(from, to, request.Interpolate)
            : 1 / index.Over(to, from, request.Interpolate);
    }

    private Figure Over(DateOnly from, DateOnly to, bool? interpolate)
    {
        var first = series.IndexOn(from);
        var last = series.IndexOn(to);
        WarnIfOverdue(first, from);
        if (kind == IndexSeries.ToDate)
        {
            sheet.Require(interpolate != true, "multipliers-not-spread", nameof(PriceIndex.Interpolate));
            return growth.Read(first, "multiplier");
        }
        WarnIfOverdue(last, to);

        var then = PartOfPeriod.On(series, kind, from);
        var now = PartOfPeriod.On(series, kind, to);
        var isPartOnly = interpolate == true && growth.IsChain && first == last && (then ?? now) is not null;
        var whole = isPartOnly ? 1 : growth.Between(first, last);
        var isPlausible = IsPlausible(whole.Peek, first, last);
        sheet.WarnIf(kind == IndexSeries.Base && series.LooksLikeLinks, "levels-like-links");
        if (interpolate == true)
            return Spread(Spread(whole, then, from, isThen: true), now, to, isThen: false);

        var spread = whole.Peek * YearlyPart(now) / YearlyPart(then);
        if (isPlausible && Math.Abs(whole.Peek / spread - 1) > NoticeableShift)
            sheet.Warn(
                interpolate is null ? "yearly-index-only" : "whole-years",
                Math.Round(whole.Peek, 3),
                Math.Round(spread, 3)
            );
        return whole;
    }

    private Figure Spread(Figure index, PartOfPeriod? part, DateOnly day, bool isThen)
    {
        if (part is null)
            return index;
        var period = series.PeriodOf(part.Entry).ToText();
        var entry = series[part.Entry];
        var ratio = growth.Link(part.Entry) ?? throw sheet.Refuse("link-unknown", entry.Place, period);
        var days = Math.Abs(part.Days);
        var told = sheet.Texts[part.Days < 0 ? "days-left" : "days-gone", period, day, days, part.Length, entry.Cite()];
        sheet.Add(new Note(told));
        var link = sheet.Solved(isThen ? "link-then" : "link-now", ratio, Unit.None, told);
        var share = sheet.Solved(isThen ? "part-then" : "part-now", Math.Abs(part.Exponent), Unit.None, told);
        return part.Days < 0 == isThen ? index * Figure.Pow(link, share) : index / Figure.Pow(link, share);
    }

    private double YearlyPart(PartOfPeriod? part) =>
        part is { Length: >= 365 } && growth.Link(part.Entry) is { } link ? Math.Pow(link, part.Exponent) : 1;

    // A month's leap is no sign of a misread table, so less than a year counts as one.
    private bool IsPlausible(double index, int first, int last)
    {
        var days = series[last].Date.DayNumber - series[first].Date.DayNumber;
        var yearly = Math.Pow(days < 0 ? 1 / index : index, 1 / Math.Max(1, Math.Abs(days) / Markets.Age.DaysInYear));
        if (sheet.Warnings.Any(warning => warning.Code == "link-implausible"))
            return false;
        var isPlausible = yearly is >= FastestYearlyFall and <= FastestYearlyGrowth;
        sheet.WarnIf(!isPlausible, "growth-implausible", Math.Round(yearly, 2));
        return isPlausible;
    }

    private void WarnIfOverdue(int index, DateOnly day)
    {
        if (series.IsOverdue(index, day))
            sheet.Warn("index-stale", day, series.PeriodOf(index).ToText());
    }

    private void Cite(Table table)
    {
        if (!series[0].Place.IsInTableFile || series.Heading is not { } heading)
            return;
        var entries = Enumerable.Range(0, series.Count).Select(index => series[index]).ToList();
        var sheets = Distinct(entries.Select(entry => entry.Sheet).Append(table.Origin.Sheet ?? ""));
        var sources = Distinct(entries.Select(entry => entry.Source));
        var file = new Place(table.Name).CiteCell();
        var source =
            sources.Count > 0 ? sheet.Texts["file-made-from", file, string.Join("; ", sources)]
            : sheets.Count > 0 ? sheet.Texts[sheets.Count > 1 ? "file-sheets" : "file-sheet", file, sheets]
            : file;
        var names = Distinct([heading.Publication, series.Code ?? "", heading.Name, heading.Region]);
        sheet.Note(
            SourceNote,
            source,
            names.Count > 0 ? Text.Plain(string.Join("; ", names)) : sheet.Texts["index"],
            sheet.Texts[$"index-series.{Names.Kebab($"{kind}")}"],
            series.PeriodOf(0).ToText(),
            series.PeriodOf(series.Count - 1).ToText()
        );

        static List<string> Distinct(IEnumerable<string> texts) => [.. texts.Where(text => text != "").Distinct()];
    }
}
