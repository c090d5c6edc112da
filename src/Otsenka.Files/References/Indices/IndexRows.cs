using System.Globalization;
using Otsenka.Methods.Cost;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.References.Indices;

/// <summary>A row of a published table: whose indices it holds, and the month of each column.</summary>
internal sealed record IndexRow(RawSheet Sheet, int Row, IndexHeading Heading, IReadOnlyList<IndexColumn> Columns);

/// <summary>A column of indices. It has a basis where its own header names one.</summary>
internal sealed record IndexColumn(int Position, Period Period, IndexBasis Basis = IndexBasis.Unstated)
{
    public string PeriodText { get; } = Period.ToString();
}

/// <summary>Writes published rows as an <see cref="IndexList"/>. Each value keeps the number of its line.</summary>
internal static class IndexRows
{
    private static readonly string[] Bases = [.. Enum.GetNames<IndexBasis>().Select(Names.Kebab)];

    public static Layout List(IReadOnlyList<IndexRow> rows, TableOrigin origin)
    {
        var list = new RawSheet(rows[0].Sheet.Name, origin);
        list.Columns.AddRange(IndexList.Headers.Select(_ => new RawColumn()));
        foreach (var sheet in rows.Select(row => row.Sheet).Distinct())
            list.Problems.AddRange(sheet.Problems);

        // The years before the regions were added are those of the whole country too.
        var country = rows.Any(row => row.Heading.Region == IndexHeading.Russia) ? IndexHeading.Russia : "";
        foreach (var (sheet, row, heading, columns) in rows)
        {
            foreach (var column in columns)
            {
                var cells = sheet.Columns[column.Position];
                if (IndexCell.IsMissing(cells[row]))
                    continue;
                var isStored = cells.Stored[cells.Codes[row]];
                var number = isStored || cells[row].Contains('%') ? null : IndexCell.Number(cells[row]);
                ReadOnlySpan<string> texts =
                [
                    heading.Publication,
                    heading.Code,
                    heading.Name,
                    heading.Region == "" ? country : heading.Region,
                    Bases[(int)(column.Basis == IndexBasis.Unstated ? heading.Basis : column.Basis)],
                    column.PeriodText,
                    number?.ToString("R", CultureInfo.InvariantCulture) ?? cells[row],
                    sheet.Origin.Sheet ?? "",
                ];
                for (var position = 0; position < texts.Length; position++)
                {
                    var isNumber = IndexList.Headers[position] == "index" && (isStored || number is not null);
                    list.Add(sheet.Lines[row], position, texts[position], isNumber);
                }
                list.EndRow(sheet.Lines[row]);
            }
        }
        return new(list, [.. IndexList.Headers.Select(Header.Read)], [.. Enumerable.Range(0, list.Count)])
        {
            HeaderLines = [Math.Max(1, rows[0].Sheet.Lines[rows[0].Row] - 1)],
        };
    }
}
