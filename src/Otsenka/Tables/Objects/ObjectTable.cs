using System.Collections;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables.Objects;

/// <summary>
/// Makes a table of a program's objects: a row for each, numbered from 1, and a column for each name that they have.
/// </summary>
internal static class ObjectTable
{
    public static Table Of(IEnumerable items, string name, TableOptions options)
    {
        var sheet = new RawSheet(name, new());
        OrderedDictionary<string, int> columns = [];
        foreach (var item in items)
        {
            var line = sheet.Count + 1;
            if (PlainValue.Of(item) is not null || Members.IsList(item))
                throw new RefusalException(TextBook.Common, "object-expected", new(name, line));
            HashSet<string> filled = [];
            foreach (var member in Members.Of(item))
            {
                if (!filled.Add(member.Name))
                    throw new RefusalException(TextBook.Common, "member-twice", new(name, line, member.Name));
                var cell = PlainValue.Of(member.Value)
                    ?? throw new RefusalException(TextBook.Common, "member-not-plain", new(name, line, member.Name));
                if (columns.TryAdd(member.Name, columns.Count))
                    AddColumn(sheet, line);
                sheet.Add(line, columns[member.Name], cell.Text, cell.IsTyped);
            }
            sheet.EndRow(line, keepEmpty: true);
        }

        // The names stand for a header above the first row.
        var layout = new Layout(sheet, [.. columns.Keys.Select(Header.Read)], [.. Enumerable.Range(0, sheet.Count)])
        {
            HeaderLines = [0],
        };
        return TableBuilder.From(layout, options);
    }

    // A column is kept even where every object has null in it.
    private static void AddColumn(RawSheet sheet, int line)
    {
        if (sheet.Columns.Count == TableLimits.Columns)
            throw new RefusalException(TextBook.Common, "too-many-columns", new(sheet.Name, line), TableLimits.Columns);
        sheet.Columns.Add(new());
    }
}
