using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers.Corrections;

/// <summary>The cells by which an asset is found again, wherever its row has moved.</summary>
/// <param name="Cells">The text under each header.</param>
internal sealed record AssetMark(IReadOnlyList<(string Header, string Text)> Cells) : IReadable
{
    private const int MostShown = 4;
    private static readonly string[] Numbers = ["inventory-number", "vin", "serial-number", "registration", "id"];

    /// <summary>
    /// A number of the asset with its name, since a number may pass to another asset; or else all its cells. Refuses a
    /// row that nothing but its position tells from another.
    /// </summary>
    public static AssetMark Of(Table register, int row)
    {
        var columns = register
            .Columns.Where(column => !CountsRows(register, column))
            .DistinctBy(column => column.Title)
            .ToList();
        var names = columns.FindAll(column =>
            column.Heading.Key is "name" or "vehicle" || column.Role is Role.Make or Role.Model
        );
        var candidates = Numbers
            .SelectMany(key => columns.Where(column => column.Heading.Key == key))
            .Where(number => number.State(row) != CellState.Missing)
            .Select(number => names.Prepend(number).Distinct().ToList())
            .Append(columns)
            .Select(chosen => new AssetMark([.. chosen.Select(column => (column.Title, TextOf(column, row)))]))
            .ToList();
        var found = Find(register, candidates);
        var unique = Array.FindIndex(found, rows => rows.Count == 1);
        if (unique >= 0)
            return candidates[unique];
        var twin = found[^1].First(other => other != row);
        throw new RefusalException(TextBook.Common, "correction-of-twin", null, $"{register.Line(twin)}");
    }

    /// <summary>The rows that each mark fits.</summary>
    public static List<int>[] Find(Table register, IReadOnlyList<AssetMark> marks)
    {
        List<int>[] found = [.. marks.Select(_ => new List<int>())];
        foreach (var alike in marks.Index().GroupBy(mark => Joined(mark.Item.Cells.Select(cell => cell.Header))))
        {
            var headers = alike.First().Item.Cells;
            var columns = headers
                .Select(cell => register.Columns.FirstOrDefault(column => column.Title == cell.Header))
                .OfType<Column>()
                .ToList();
            if (columns.Count < headers.Count)
                continue;
            var sought = alike.ToLookup(
                mark => Joined(mark.Item.Cells.Select(cell => Spelling.Squeeze(cell.Text))),
                mark => mark.Index
            );
            for (var row = 0; row < register.Count; row++)
            {
                foreach (var mark in sought[Joined(columns.Select(column => TextOf(column, row)))])
                    found[mark].Add(row);
            }
        }
        return found;
    }

    public Text ToText() =>
        Text.Plain(string.Join(", ", Cells.Select(cell => cell.Text).Where(text => text != "").Take(MostShown)));

    private static string TextOf(Column column, int row) => Spelling.Squeeze(column.Text(row));

    private static string Joined(IEnumerable<string> texts) => string.Join('\n', texts);

    // «№ п/п» is renumbered when rows move, and so says nothing of the asset.
    private static bool CountsRows(Table register, Column column)
    {
        if (column.Heading.Key != "id" && column.Header.Trim() != "")
            return false;
        return column.Cells.Present().All(code => MayBeRowNumber(column.Cells.Texts[code].Trim()));

        bool MayBeRowNumber(string text) =>
            text is not ['0', _, ..] && Typed.Number(text.TrimEnd('.')) <= register.Line(register.Count - 1);
    }
}
