using System.Buffers;
using System.Globalization;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Registers;

/// <summary>
/// What a revalued register holds, whatever its format: one header, then the rows in the order of the user's file.
/// </summary>
internal sealed class RegisterSheet(Table register, IEnumerable<RevaluedRow> results, Language language)
{
    private const int MostKept = 20_000;

    // A spreadsheet turns any further digits of a number into zeros.
    private const int DigitsKept = 15;
    private static readonly string[] Added = ["value", "low", "high", "basis", "note"];
    private static readonly SearchValues<char> Hidden = SearchValues.Create([
        .. Enumerable.Range(0, 0xA0).Select(code => (char)code).Where(char.IsControl).Except("\t\r\n"),
        '\uFFFE',
        '\uFFFF',
    ]);

    private readonly Dictionary<Text, string> worded = [];

    public Language Language => language;

    public Column[] Columns { get; } = [.. register.Columns.Where(column => column.IsInFile)];

    /// <summary>A register that was revalued before keeps its earlier results under other names.</summary>
    public IEnumerable<string> Headers =>
        Columns
            .Select(column => column.Header)
            .Select(header =>
                Added.Contains(header.Trim(), StringComparer.OrdinalIgnoreCase)
                    ? UserFile.Texts["output-earlier", header].In(language)
                    : header
            )
            .Concat(Added);

    /// <summary>
    /// The number that a cell shows, where it shows nothing else; a code such as 007 or 1.10 in a column of names is
    /// none.
    /// </summary>
    public static double? PlainNumber(Column column, int row)
    {
        var text = column.Text(row).Trim();
        if (column.IsStored(row))
            return double.TryParse(text, CultureInfo.InvariantCulture, out var stored) ? stored : null;
        if (
            column is not { Kind: CellKind.Number, Doubt: null }
            || text is ['0', >= '0' and <= '9', ..] or [.., '%'] or { Length: > 20 }
            || text.TakeWhile(letter => letter is not ('.' or ',')).Count(char.IsAsciiDigit) > DigitsKept
        )
            return null;

        // 1,234 and 1.234 mean what their column has settled.
        if (!Typed.IsAmbiguous(text.Replace('.', ',')))
            return Typed.Number(text);
        var isUnconverted = column.Heading.Units is { Scale: 1, Measure: not Otsenka.Tables.Reading.Units.Miles };
        return isUnconverted && column.State(row) == CellState.Read ? column.Number(row) : null;
    }

    /// <summary>A number that a workbook stored, and the currency or the multiplier that its format showed.</summary>
    public static (double Amount, string Sign)? StoredAmount(Column column, int row) =>
        column.IsStored(row)
        && column.Text(row).Split(' ', 2) is [var digits, var sign]
        && double.TryParse(digits, CultureInfo.InvariantCulture, out var amount)
            ? (amount, sign)
            : null;

    /// <summary>The text without the control characters that no spreadsheet shows.</summary>
    public static string Visible(string text) =>
        text.AsSpan().ContainsAny(Hidden)
            ? string.Concat(text.Select(each => Hidden.Contains(each) ? ' ' : each))
            : text;

    /// <summary>
    /// Group headings, totals and remarks keep their places among the assets. What belongs to the header is not
    /// repeated.
    /// </summary>
    public void Write(Action<int, RevaluedRow, string, string> asset, Action<IReadOnlyList<string>, string> other)
    {
        var aside = new Queue<AsideRow>(
            register
                .SetAside.OrderBy(row => row.Line)
                .Where(row => row.Kind is not (AsideKind.Title or AsideKind.RepeatedHeader or AsideKind.ColumnNumbers))
        );
        foreach (var (position, result) in results.Index())
        {
            var row = result.Row ?? position;
            WriteAside(before: register.Line(row));
            asset(
                row,
                result,
                Word(result.Basis),
                result.Notes switch
                {
                    [] => "",
                    [var only] => Word(only.Message),
                    var notes => string.Join(' ', notes.Select(note => Word(note.Message))),
                }
            );
        }
        WriteAside(before: int.MaxValue);

        void WriteAside(int before)
        {
            while (aside.TryPeek(out var next) && next.Line < before)
                other(
                    aside.Dequeue().Cells,
                    UserFile.Texts["output-no-asset", TextBook.Common.Term(next.Kind)].In(language)
                );
        }
    }

    // Most rows share a few texts.
    private string Word(Text text)
    {
        if (worded.TryGetValue(text, out var known))
            return known;
        if (worded.Count == MostKept)
            worded.Clear();
        return worded[text] = Visible(text.In(language));
    }
}
