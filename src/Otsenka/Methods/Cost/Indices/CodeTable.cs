using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Classes;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>
/// A user's reference table, indexed by class code and date. It is indexed once, however many rows of a register
/// consult it.
/// </summary>
internal sealed class CodeTable
{
    private const string AnyCode = "*";
    private static readonly ConditionalWeakTable<Table, ConcurrentDictionary<(string?, bool), CodeTable>> Indexed = [];
    private readonly Dictionary<string, CodeSeries> byCode;
    private readonly string name;

    private CodeTable(Table table, CodeLayout layout)
    {
        name = table.Name;
        byCode = Enumerable
            .Range(0, table.Count)
            .GroupBy(row => layout.Code is null ? AnyCode : Fold(layout.Code.Text(row)))
            .Where(rows => rows.Key != "")
            .Select(rows =>
                (
                    rows.Key,
                    Series: new CodeSeries(layout.Code?.Text(rows.First()).Trim(), rows.SelectMany(layout.Entries))
                )
            )
            .Where(code => code.Series.Count > 0)
            .ToDictionary();
    }

    /// <summary>
    /// The series of the narrowest class that holds <paramref name="code"/> and has a value on <paramref name="day"/>.
    /// </summary>
    public static CodeSeries Find(Worksheet sheet, Table table, string? column, string? code, bool exact, DateOnly day)
    {
        var indexed = Indexed
            .GetOrCreateValue(table)
            .GetOrAdd(
                (column, code is not null),
                static (key, from) => new(from, CodeLayout.Of(from, key.Item1, key.Item2)),
                table
            );
        return indexed.Find(sheet, code, exact, day);
    }

    private CodeSeries Find(Worksheet sheet, string? code, bool exact, DateOnly day)
    {
        var folded = Fold(code ?? "");
        CodeSeries? tooLate = null;
        foreach (var candidate in Classifier.Beginnings(folded, exact))
        {
            if (!byCode.TryGetValue(candidate, out var series))
                continue;
            if (series.Fault is { } fault)
                throw new RefusalException(fault);
            if (series.IndexOn(day) < 0)
            {
                tooLate = series;
                continue;
            }
            if (series.Code is not null && candidate != folded)
                sheet.Note("table-wider-code", code ?? "—", series.Code);
            return series;
        }
        throw tooLate is not null ? sheet.Refuse("table-starts-later", tooLate[0].Place, tooLate[0].Date, day)
        : code is null ? sheet.Refuse("table-needs-code", nameof(Lookup.Code), name)
        : sheet.Refuse("table-lacks-code", nameof(Lookup.Code), name, code);
    }

    private static string Fold(string code) => Classifier.Fold(code);
}
