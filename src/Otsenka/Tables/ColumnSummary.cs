using System.Text.Json.Nodes;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>What a column was taken for, and what its cells came to.</summary>
/// <param name="Column">The column, with its header, key and role.</param>
/// <param name="Read">How many cells were read.</param>
/// <param name="Missing">How many are empty or marked as unknown.</param>
/// <param name="Placeholders">How many stand for an unknown number.</param>
/// <param name="Unreadable">How many are not the number or date that they should be.</param>
/// <param name="Unit">The unit that its header states, or else its cells.</param>
/// <param name="Contents">The range of its numbers or dates as they were read, or its first few names.</param>
public sealed record ColumnSummary(
    Column Column,
    int Read,
    int Missing,
    int Placeholders,
    int Unreadable,
    Text Unit,
    Text Contents
)
{
    /// <summary>Its role for a reader.</summary>
    public Text Meaning => TextBook.Common.Term(Column.Role);

    internal static ColumnSummary Of(Column column, int rows)
    {
        var counts = new int[Enum.GetValues<CellState>().Length];
        var least = double.PositiveInfinity;
        var most = double.NegativeInfinity;
        var numbers = column.Doubt is null ? column.Cells.Numbers : null;
        var uses = new int[column.Cells.States.Length];
        for (var row = 0; row < rows; row++)
            uses[column.Code(row)]++;
        for (var code = 0; code < uses.Length; code++)
        {
            counts[(int)column.Cells.States[code]] += uses[code];
            if (uses[code] > 0 && numbers is not null && !double.IsNaN(numbers[code]))
            {
                least = Math.Min(least, numbers[code]);
                most = Math.Max(most, numbers[code]);
            }
        }
        var contents =
            least > most ? Text.Plain(Examples(column, rows))
            : least == most ? Value(least)
            : Text.Join(" … ", [Value(least), Value(most)]);
        return new(
            column,
            Count(CellState.Read),
            Count(CellState.Missing),
            Count(CellState.Placeholder),
            Count(CellState.Unreadable),
            UnitOf(column),
            contents
        );

        int Count(CellState state) => counts[(int)state];

        Text Value(double number) =>
            Text.Of(column.Kind == CellKind.Date ? DateOnly.FromDayNumber((int)number) : number);
    }

    internal JsonObject ToJson(Language language) =>
        new()
        {
            ["header"] = Column.Header,
            ["letter"] = Column.Letter,
            ["key"] = Column.Key,
            ["role"] = Roles.KeyOf(Column.Role),
            ["kind"] = Names.Kebab($"{Column.Kind}"),
            ["unit"] = Unit.In(language),
            ["read"] = Read,
            ["missing"] = Missing,
            ["placeholders"] = Placeholders,
            ["unreadable"] = Unreadable,
            ["contents"] = Contents.In(language),
        };

    private static string Examples(Column column, int rows)
    {
        const int Shown = 3;
        const int Searched = 1000;
        const int Length = 44;
        var names = Enumerable
            .Range(0, Math.Min(rows, Searched))
            .Where(row => column.State(row) != CellState.Missing)
            .Select(row => Spelling.Excerpt(column.Text(row)).ReplaceLineEndings(" "))
            .Distinct()
            .Take(Shown + 1)
            .ToList();
        return Spelling.Excerpt(string.Join("; ", names.Take(Shown)) + (names.Count > Shown ? "…" : ""), Length);
    }

    private static Text UnitOf(Column column)
    {
        var units = column.Heading.Units;
        var currencies = (column.Cells.Beside ?? [])
            .Append(units)
            .Select(own => own?.Currency)
            .OfType<string>()
            .Distinct()
            .ToList();
        Text?[] parts =
        [
            TextBook.Common.Optional($"table-unit.{(long)units.Scale}"),
            currencies.Count > 0 ? Text.Of(currencies) : null,
            units.Measure is { } measure
                ? TextBook.Common.Optional($"table-unit.{measure}") ?? Text.Plain(measure)
                : null,
            units.WithVat is { } withVat ? TextBook.Common[withVat ? "table-unit.with-vat" : "table-unit.net"] : null,
        ];
        return Text.Join(" ", parts.OfType<Text>());
    }
}
