using System.Globalization;
using Otsenka.Tables.Reading;

namespace Otsenka.Tables;

/// <summary>Makes a table of cells whose meaning is settled already, so that nothing is guessed again.</summary>
/// <param name="name">What messages call the table.</param>
/// <param name="lines">Each row's number in its file.</param>
/// <param name="files">Each row's file, where there are several.</param>
internal sealed class TypedTable(string name, int[] lines, string[]? files)
{
    private readonly Layout layout = new(new(name, new()), [], [.. Enumerable.Range(0, lines.Length)]);

    /// <summary>A column with one number for each row.</summary>
    public ColumnDraft Numbers(Header header, string key, Role role, CellKind kind, IEnumerable<double> numbers)
    {
        List<double> byCode = [double.NaN];
        var raw = new RawColumn();
        foreach (var (row, number) in numbers.Index().Where(cell => double.IsFinite(cell.Item)))
        {
            var text =
                kind == CellKind.Date
                    ? DateOnly.FromDayNumber((int)number).ToString("O", CultureInfo.InvariantCulture)
                    : number.ToString(CultureInfo.InvariantCulture);
            raw.Set(row, text, isStored: true);
            if (raw.Codes[row] == byCode.Count)
                byCode.Add(number);
        }
        var draft = Draft(header, key, role, raw);
        draft.Cells.Measure = header.Units.Measure;
        draft.Cells.Fill(kind, code => byCode[code], _ => false);
        return draft;
    }

    /// <summary>A column with one text for each row.</summary>
    public ColumnDraft Texts(Header header, string key, Role role, IEnumerable<string> texts)
    {
        var raw = new RawColumn();
        foreach (var (row, text) in texts.Index())
            raw.Set(row, text);
        return Draft(header, key, role, raw);
    }

    public Table Of(IReadOnlyList<Column> columns) => new(name, columns, lines, files);

    private ColumnDraft Draft(Header header, string key, Role role, RawColumn raw)
    {
        raw.Close();
        return new(header, null, raw, raw.Codes, layout) { Key = key, Role = role };
    }
}
