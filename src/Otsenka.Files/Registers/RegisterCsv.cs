using System.Buffers;
using System.Globalization;
using System.Text;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.Registers;

/// <summary>
/// A revalued register as CSV in UTF-8: commas and decimal points in English; in Russian the semicolons, decimal commas
/// and byte order mark that Russian Excel expects.
/// </summary>
internal sealed class RegisterCsv(StreamWriter writer, bool isRussian)
{
    private const int MostKept = 1 << 16;

    private readonly char delimiter = isRussian ? ';' : ',';
    private readonly SearchValues<char> quoted = SearchValues.Create(isRussian ? ";\"\r\n\t" : ",;\"\r\n\t");
    private readonly NumberFormatInfo numbers = new() { NumberDecimalSeparator = isRussian ? "," : "." };

    public static void Write(Stream stream, RegisterSheet sheet)
    {
        var isRussian = sheet.Language == Language.Russian;
        using var writer = new StreamWriter(stream, new UTF8Encoding(isRussian), 1 << 16, leaveOpen: true)
        {
            NewLine = "\r\n",
        };
        new RegisterCsv(writer, isRussian).Write(sheet);
    }

    private void Write(RegisterSheet sheet)
    {
        Line(sheet.Headers);
        var written = Array.ConvertAll(sheet.Columns, column =>
            new string?[Math.Min(column.Cells.Texts.Count, MostKept)]
        );
        sheet.Write(
            (row, result, basis, note) =>
            {
                for (var c = 0; c < written.Length; c++)
                {
                    writer.Write(Remembered(written[c], sheet.Columns[c], row));
                    writer.Write(delimiter);
                }
                Amount(result.Value);
                Amount(result.Low);
                Amount(result.High);
                writer.Write(Field(basis));
                writer.Write(delimiter);
                writer.WriteLine(Field(note));
            },
            (cells, note) =>
                Line([
                    .. cells.Select((cell, c) => AsideCell(sheet.Columns.ElementAtOrDefault(c), cell)),
                    "",
                    "",
                    "",
                    "",
                    note,
                ])
        );
    }

    private void Line(IEnumerable<string> cells) =>
        writer.WriteLine(string.Join(delimiter, cells.Select(cell => Field(RegisterSheet.Visible(cell)))));

    // The cells that repeat are among the first to appear. To keep the others would be to hold the register twice.
    private string Remembered(string?[] written, Column column, int row)
    {
        var code = column.Code(row);
        return code < written.Length ? written[code] ??= Cell(column, row) : Cell(column, row);
    }

    // Russian Excel would take 1.6 for the first of June.
    private string Cell(Column column, int row)
    {
        if (isRussian && column.Text(row).Contains('.') && RegisterSheet.PlainNumber(column, row) is { } number)
            return Field(number.ToString(numbers));
        return Field(Formatted(column, row) ?? RegisterSheet.Visible(column.Text(row)));
    }

    // In a text file 1.234 may be a thousand, and stays as it was typed.
    private string AsideCell(Column? column, string cell)
    {
        if (!isRussian || column?.Kind != CellKind.Number)
            return cell;
        var hasLeadingZero = cell.Trim() is ['0', >= '0' and <= '9', ..];
        if (hasLeadingZero || !double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            return cell;
        var withComma = cell.Replace('.', ',');
        var mayBeThousands = Typed.IsAmbiguous(withComma) && !column.Cells.Stored.Contains(true);
        return mayBeThousands ? cell : withComma;
    }

    // Read again as text, 1.234 $ would be 1234 $, and would owe nothing to the header's multiplier.
    private string? Formatted(Column column, int row)
    {
        if (RegisterSheet.StoredAmount(column, row) is not var (amount, sign))
            return null;
        if (Units.Read(Spelling.Words(sign)) is { Scale: 1, Currency: not null })
            amount = Math.Round(amount * column.Heading.Units.Scale, 6);
        var digits = amount.ToString(numbers);
        return digits is [.., '.' or ',', _, _, _] ? $"{digits}0 {sign}" : $"{digits} {sign}";
    }

    // To the cent; a smaller number, such as a price in millions or a share, to seven digits.
    private void Amount(double? amount)
    {
        Span<char> digits = stackalloc char[400];
        if (
            amount is { } value
            && value.TryFormat(digits, out var length, Math.Abs(value) >= 100 ? "F2" : "G7", numbers)
        )
            writer.Write(digits[..length]);
        writer.Write(delimiter);
    }

    // A spreadsheet runs a cell that starts as a formula does; an apostrophe keeps it text.
    public string Field(string text)
    {
        if (
            text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', _, ..] rest
            && Typed.Number($"{rest}") is null
            && !Typed.IsAmbiguous(text)
            && rest.ContainsAnyExcept('-')
        )
        {
            text = "'" + text;
        }
        return text.AsSpan().ContainsAny(quoted) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
