using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Classes;
using Otsenka.Tables.Reading;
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
    private readonly Dictionary<string, CodeSeries> byCode = [];
    private readonly Mention name;
    private readonly bool isOfActivities;

    /// <param name="name">What messages call the table.</param>
    /// <param name="series">One for each class.</param>
    /// <param name="isOfActivities">Whether the codes may be those of ОКВЭД or ОКПД, which open with two digits.</param>
    public CodeTable(string name, IEnumerable<CodeSeries> series, bool isOfActivities = false)
    {
        var filled = series.Where(each => each.Count > 0).ToList();
        this.name = Mention.OfTable(name);
        this.isOfActivities =
            isOfActivities
            && filled.TrueForAll(each => LeadingDigits(each.Code ?? "") <= 2)
            && filled.Exists(each => LeadingDigits(each.Code ?? "") == 2);
        foreach (var each in filled)
            byCode.TryAdd(each.Code is null ? AnyCode : Key(each.Code), each);
        foreach (var each in filled.Where(each => each.Heading is { Name: not "" }))
            byCode.TryAdd(Fold(each.Heading!.Name), each);
    }

    public static IEnumerable<CodeSeries> Series(Table table, CodeLayout layout, IndexHeading? heading = null) =>
        Enumerable
            .Range(0, table.Count)
            .GroupBy(row => layout.Code is null ? AnyCode : Fold(layout.Code.Text(row)))
            .Where(rows => rows.Key != "")
            .Select(rows => new CodeSeries(layout.Code?.Text(rows.First()).Trim(), rows.SelectMany(layout.Entries))
            {
                Heading = heading,
            });

    /// <summary>The code 05.1 as it was before a spreadsheet took it for the number 5.1.</summary>
    public static string WithLeadingZero(string code) => LeadingDigits(code) == 1 ? $"0{code}" : code;

    /// <summary>
    /// The series of the narrowest class that holds <paramref name="code"/> and has a value on <paramref name="day"/>.
    /// </summary>
    public static CodeSeries Find(Worksheet sheet, Table table, string? column, string? code, bool exact, DateOnly day)
    {
        var indexed = Indexed
            .GetOrCreateValue(table)
            .GetOrAdd(
                (column, code is not null),
                static (key, from) => new(from.Name, Series(from, CodeLayout.Of(from, key.Item1, key.Item2))),
                table
            );
        return indexed.Find(sheet, code, exact, day);
    }

    public CodeSeries Find(Worksheet sheet, string? code, bool exact, DateOnly day)
    {
        var folded = Key(code ?? "");

        // An ОКОФ code is three digits and then the code of the product. 330.28.41 does not lie in activity 33.
        if (isOfActivities && LeadingDigits(folded) == 3 && folded is [_, _, _, '.', .. var product])
        {
            sheet.Note("code-of-product", code, product);
            folded = product;
        }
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
        : code is null
            ? sheet.Refuse(
                "table-needs-code",
                nameof(Lookup.Code),
                name,
                Audit.Few(byCode.Values.Select(each => each.Code!).Distinct())
            )
        : sheet.Refuse("table-lacks-code", nameof(Lookup.Code), name, code);
    }

    private static int LeadingDigits(string code) => code.TakeWhile(char.IsAsciiDigit).Count();

    private string Key(string code) => isOfActivities ? WithLeadingZero(Fold(code)) : Fold(code);

    private static string Fold(string code) => Classifier.Fold(code);
}
