using System.Globalization;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>Makes a <see cref="Table"/> from headers and rows of text.</summary>
public static class TableBuilder
{
    /// <summary>A table from rows that are numbered from 2, as under a header line.</summary>
    public static Table From(string name, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        var all = rows.ToList();
        var columns = headers.Select((header, i) => Read(header, all.Select(row => i < row.Count ? row[i] : "")));
        return new(name, [.. columns], [.. Enumerable.Range(2, all.Count)], []);
    }

    private static Column Read(string header, IEnumerable<string> cells)
    {
        Dictionary<string, int> seen = [], groups = [];
        int[] codes = [.. cells.Select(cell => seen.TryAdd(cell, seen.Count) ? seen.Count - 1 : seen[cell])];
        string[] texts = [.. seen.Keys];
        List<string> names = [];
        var groupOf = Array.ConvertAll(texts, text =>
        {
            if (text != "" && groups.TryAdd(Spelling.Fold(text), groups.Count))
                names.Add(text);
            return text == "" ? -1 : groups[Spelling.Fold(text)];
        });
        var role = Enum.GetValues<Role>().FirstOrDefault(role => Spelling.Fold($"{role}") == Spelling.Fold(header.Split(',')[0].Replace("Цена", "price")));
        var numbers = Array.ConvertAll(texts, text =>
            role == Role.Date && DateOnly.TryParse(text, CultureInfo.InvariantCulture, out var date) ? date.DayNumber
            : Typed.Number(text) ?? double.NaN);
        var kind = role == Role.Date ? CellKind.Date
            : role < Role.Class && texts.Index().All(cell => cell.Item == "" || !double.IsNaN(numbers[cell.Index])) ? CellKind.Number : CellKind.Text;
        var key = role == Role.Feature ? header.ToLowerInvariant() : Names.Kebab($"{role}");
        return new(header, key, role, kind, codes, new(texts, numbers, groupOf, [.. names]));
    }
}
