using System.Text.RegularExpressions;
using Otsenka.Methods.Cost;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.References.Indices;

/// <summary>A header of months, whose years stand in a row above them or in the title.</summary>
internal sealed partial record MonthHeader(int Row, Caption Caption, List<IndexColumn> Columns)
{
    public int? Code { get; private init; }

    public int? Name { get; private init; }

    public int? Region { get; private init; }

    /// <summary>True where the only column of names is headed as one of regions.</summary>
    public bool NamesRegions { get; private init; }

    public static MonthHeader? Find(RawSheet sheet)
    {
        var row = Enumerable
            .Range(0, Math.Min(sheet.Count, Caption.MostRows))
            .FirstOrDefault(each => IsOfMonths(sheet.Row(each)), -1);
        if (row < 0 || row + 1 == sheet.Count)
            return null;
        var months = sheet.Row(row);
        var first = Array.FindIndex(months, cell => MonthIn(cell) is not null);

        // Years in a column, or under the months, make an ordinary table.
        var below = sheet.Row(row + 1);
        if (Array.Exists(below[..(first + 1)], cell => Period.YearIn(cell) is not null))
            return null;

        // Up to two rows of the header may stand over the months: their years, and their basis.
        var top = row;
        while (top > 0 && row - top < 2 && sheet.Row(top - 1)[first..].Any(IsOverMonths))
            top--;
        var upper = Enumerable.Range(top, row - top).Select(sheet.Row).ToList();
        var caption = new Caption(sheet, top);
        if (ColumnsOf(months, upper, caption.Year) is not { } columns)
            return null;

        var labels = Enumerable.Range(0, first).Where(column => sheet.Columns[column].Texts.Count > 1).ToList();
        string HeaderOf(int column) => string.Join(' ', upper.Append(months).Select(cells => cells[column]));
        int? Take(Func<int, bool> fits)
        {
            var found = labels.FirstOrDefault(fits, -1);
            return labels.Remove(found) ? found : null;
        }
        // Row numbers and the codes of regions are taken only so that they serve as nothing else.
        Take(column => HeaderOf(column).Contains('№'));
        Take(column => RegionCodeHeader().IsMatch(HeaderOf(column)));
        var code = Take(column => CodeHeader().IsMatch(HeaderOf(column)));
        var region = labels.Count > 1 ? Take(column => RegionHeader().IsMatch(HeaderOf(column))) : null;
        if (code is null && labels.Count > 1)
            code = Take(column => HoldsCodes(sheet.Columns[column]));
        var name = Take(_ => true);
        return new(row, caption, columns)
        {
            Code = code,
            Region = region,
            Name = name,
            NamesRegions = region is null && name is { } only && RegionHeader().IsMatch(HeaderOf(only)),
        };
    }

    public static bool IsOfMonths(string[] cells) => cells.Count(cell => MonthIn(cell) is not null) >= 2;

    private static List<IndexColumn>? ColumnsOf(string[] months, List<string[]> upper, int? titleYear)
    {
        List<IndexColumn> columns = [];
        var year = titleYear;
        var basis = IndexBasis.Unstated;
        for (var position = 0; position < months.Length; position++)
        {
            // A merged cell stands in its first column only.
            foreach (var cell in upper.Select(cells => cells[position]).Where(IsOverMonths))
            {
                year = Period.YearIn(cell) ?? year;
                basis = Caption.NamesBasis(cell) ? IndexBases.NamedIn(cell) : basis;
            }
            if (MonthIn(months[position]) is not { } month)
                continue;
            if (year is null)
                return null;

            // «январь-март» is the year so far.
            var isRange = Period.MonthIn(months[position]) is null;
            columns.Add(new(position, Period.OfMonth(year.Value, month), isRange ? IndexBasis.YearToDate : basis));
        }
        return columns;
    }

    private static int? MonthIn(string cell) =>
        cell.Split('-', '–', '—') is [var start, var end] && Period.MonthIn(start) == 1
            ? Period.MonthIn(end)
            : Period.MonthIn(cell);

    private static bool IsOverMonths(string cell) =>
        cell != "" && (Period.YearIn(cell) is not null || Caption.NamesBasis(cell));

    // The first text of a column is always the empty one.
    private static bool HoldsCodes(RawColumn column) => column.Texts.Count(IsCode) * 2 >= column.Texts.Count - 1;

    private static bool IsCode(string cell) => cell is [>= '0' and <= '9', ..] && !cell.Any(char.IsLetter);

    [GeneratedRegex(@"^\s*(код|code|шифр|оквэд|окпд)", RegexOptions.IgnoreCase)]
    private static partial Regex CodeHeader();

    [GeneratedRegex(@"окато|октмо|код\s+(региона|субъекта|территории)", RegexOptions.IgnoreCase)]
    private static partial Regex RegionCodeHeader();

    [GeneratedRegex("регион|субъект|территори|region", RegexOptions.IgnoreCase)]
    private static partial Regex RegionHeader();
}
