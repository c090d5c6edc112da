using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>The series of a table of indices, found once however many rows of a register consult them.</summary>
internal sealed class IndexTable
{
    private static readonly ConditionalWeakTable<Table, ConcurrentDictionary<Choice, IndexTable>> Indexed = [];
    private readonly CodeTable codes;

    // The series of a publication that has no classes, such as one sheet each for goods and for services.
    private readonly List<CodeSeries> unclassed = [];

    private IndexTable(Table table, Choice choice)
    {
        if (!IndexList.Is(table))
        {
            codes = Written(table, choice);
            return;
        }
        var series = Listed(table, choice.Series);
        if (series.TrueForAll(each => each.Code is null))
            unclassed = series;
        codes = new(table.Name, series.Where(each => each.Code is not null), isOfActivities: true);
    }

    /// <summary>The series that serves a class from <paramref name="day"/> on.</summary>
    public static CodeSeries Find(Worksheet sheet, Table table, IndexRequest request, DateOnly day)
    {
        // A table of months by years once took the month as its code, and gave a series of years.
        var month = request.Code is null ? null : Period.MonthIn(request.Code);
        var code = month is null ? request.Code : null;
        var indexed = Indexed
            .GetOrCreateValue(table)
            .GetOrAdd(
                new(request.Column, code is not null, request.Series),
                static (key, from) => new(from, key),
                table
            );
        var series =
            indexed.unclassed.Count > 0
                ? indexed.FirstUnclassed(sheet, code)
                : indexed.codes.Find(sheet, code, request.Exact, day);
        if (month is not null && series.Fault is null)
            series = series.OfMonth(month.Value);
        if (series.Fault is { } fault)
            throw new RefusalException(fault);
        sheet.Require(
            series.Count > 0,
            "table-lacks-code",
            nameof(PriceIndex.Code),
            Mention.OfTable(table.Name),
            request.Code
        );
        if (series.IndexOn(day) < 0)
            throw sheet.Refuse("table-starts-later", series[0].Place, series[0].Date, day);
        return series;
    }

    /// <summary>Every series of a table that says what its indices are measured against.</summary>
    public static IEnumerable<CodeSeries> Stated(Table table)
    {
        if (IndexList.Is(table))
            return IndexList
                .Groups(table)
                .Select(group => new CodeSeries(group.Heading.Code, IndexList.Entries(table, group.Rows))
                {
                    Heading = group.Heading,
                });
        var texts = table.Columns.Select(column => column.Header).Append(Title(table));
        if (table[Role.Price] is not null || texts.All(text => IndexBases.NamedIn(text) == IndexBasis.Unstated))
            return [];
        var layout = CodeLayout.OfIndices(table, null, byCode: false);
        var heading = HeadingOf(table, layout);
        return CodeTable
            .Series(table, layout, heading)
            .Where(series => series.Count > 0 && series.IsDated && heading.Basis != IndexBasis.Unstated);
    }

    private static CodeTable Written(Table table, Choice choice)
    {
        var layout = CodeLayout.OfIndices(table, choice.Column, choice.ByCode);
        return new(table.Name, CodeTable.Series(table, layout, HeadingOf(table, layout)), layout.IsOfActivities);
    }

    private static IndexHeading HeadingOf(Table table, CodeLayout layout)
    {
        var title = Title(table);
        var header = layout.Values is [{ Period: null, Month: null } only] ? Spelling.Squeeze(only.Column.Header) : "";
        var basis = IndexBases.NamedIn(header);

        // A title cannot speak for one column of several, unless those are the months.
        var isOneOfSeveral =
            header != ""
            && Period.MonthIn(header) is null
            && table.Columns.Count(column =>
                column.Kind == CellKind.Number
                && column != layout.Code
                && column != layout.Date
                && column != layout.Month
            ) > 1;
        if (basis == IndexBasis.Unstated && !isOneOfSeveral)
            basis = IndexBases.NamedIn(title);
        return new(string.Join(", ", new[] { title, header }.Where(text => text != "")), "", "", "", basis);
    }

    private static string Title(Table table) =>
        Spelling.Squeeze(
            string.Join(' ', table.SetAside.Where(row => row.Kind == AsideKind.Title).SelectMany(row => row.Cells))
        );

    // For each class: the country, or the only region that the table was narrowed to; and one basis.
    private static List<CodeSeries> Listed(Table table, IndexSeries? declared)
    {
        var groups = IndexList.Groups(table).ToList();
        var regions = groups.Select(group => group.Heading.Region).Distinct().ToList();
        if (regions.Count > 1)
            groups.RemoveAll(group => !group.Heading.IsNational);
        if (groups.Count == 0)
            throw new RefusalException(
                TextBook.Common,
                "index-region-needed",
                new(table.Name),
                Tables.Reading.Audit.Few(regions)
            );

        List<CodeSeries> series = [];
        foreach (var ofClass in groups.GroupBy(group => ClassOf(group.Heading) ?? group.Heading.Publication))
        {
            var bases = ofClass.Select(group => group.Heading.Basis).Order().ToList();
            var basis = bases.FirstOrDefault(each => IndexKind.Agree(declared, each), bases[0]);
            var chosen = ofClass.Where(group => group.Heading.Basis == basis).ToList();
            var heading = chosen[^1].Heading;
            var entries = IndexList.Entries(table, chosen.SelectMany(group => group.Rows));
            series.Add(new(ClassOf(heading), entries) { Heading = heading });
        }
        return series.FindAll(each => each.Count > 0);

        static string? ClassOf(IndexHeading heading) =>
            heading.Code != "" ? heading.Code
            : heading.Name != "" ? heading.Name
            : null;
    }

    private CodeSeries FirstUnclassed(Worksheet sheet, string? code)
    {
        var first = unclassed[0];
        if (unclassed.Count > 1)
        {
            var others = unclassed.Skip(1).Select(other => $"{other[0].Sheet} ({other.Heading!.Publication})");
            sheet.Warn("first-series-taken", first.Heading!.Publication, Tables.Reading.Audit.Few(others));
        }
        sheet.WarnIf(code is not null, "index-not-by-code", code);
        return first;
    }

    private readonly record struct Choice(string? Column, bool ByCode, IndexSeries? Series);
}
