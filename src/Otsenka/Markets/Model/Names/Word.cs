using System.Globalization;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Names;

/// <summary>A run of letters or of digits in a name, or the sign №.</summary>
internal readonly record struct Word(int Start, int End, bool IsNumber)
{
    private const int MostWords = 64;

    public int Length => End - Start;

    public static Word[] Split(string text)
    {
        Span<Word> words = stackalloc Word[MostWords];
        return [.. words[..Split(text, words)]];
    }

    /// <summary>Fills <paramref name="words"/> as far as they go, and returns their number.</summary>
    public static int Split(string text, Span<Word> words)
    {
        var count = 0;
        for (var start = 0; start < text.Length && count < words.Length; )
        {
            var isNumber = char.IsAsciiDigit(text[start]);
            var end = start + 1;
            if (isNumber)
                end = NumberEnd(text, start);
            else if (char.IsLetter(text[start]))
                end = LettersEnd(text, start);
            if (char.IsLetterOrDigit(text[start]) || text[start] == '№')
            {
                words[count] = new(start, end, isNumber);
                count++;
            }
            start = end;
        }
        return count;
    }

    public ReadOnlySpan<char> In(string text) => text.AsSpan(Start, Length);

    /// <summary>Equal for all spellings of the word. A decimal point counts: 2.5 is not 25.</summary>
    public string Key(string text) => IsNumber ? NumberKey(text[Start..End]) : Spelling.Fold(text[Start..End]);

    /// <summary>The word as a year, if it can be one and is no part of a code such as ЭО-2005.</summary>
    public int? Year(string text)
    {
        var isInCode = Start > 1 && text[Start - 1] == '-' && char.IsLetterOrDigit(text[Start - 2]);
        return
            Length == 4
            && !isInCode
            && int.TryParse(In(text), NumberStyles.None, CultureInfo.InvariantCulture, out var year)
            && year is >= 1930 and < 2050
            ? year
            : null;
    }

    /// <summary>The year that two digits stand for, from 1940 to 2039.</summary>
    public int? ShortYear(string text) =>
        Length == 2 && int.TryParse(In(text), NumberStyles.None, CultureInfo.InvariantCulture, out var year)
            ? year + (year < 40 ? 2000 : 1900)
            : null;

    /// <summary>A point before three digits only parts a code, and sellers often omit it: 18.440 is 18440.</summary>
    public static string NumberKey(string number)
    {
        var parts = number.Split(['.', ','], StringSplitOptions.RemoveEmptyEntries);
        return parts is [_, { Length: <= 2 }] ? string.Join('.', parts) : string.Concat(parts);
    }

    private static int NumberEnd(string text, int start)
    {
        var end = DigitsEnd(text, start);

        // In "2107,2005 г.в." the comma parts two numbers.
        while (end < text.Length && text[end] is '.' or ',' && DigitsEnd(text, end + 1) - end is > 1 and <= 4)
            end = DigitsEnd(text, end + 1);
        return end;
    }

    private static int DigitsEnd(string text, int at)
    {
        while (at < text.Length && char.IsAsciiDigit(text[at]))
            at++;
        return at;
    }

    // A slash after one letter makes an abbreviation: а/м, п/прицеп, г/н.
    private static int LettersEnd(string text, int start)
    {
        var end = start + 1;
        if (end + 1 < text.Length && text[end] == '/' && char.IsLetter(text[end + 1]))
            end++;
        else if (end == text.Length || !char.IsLetter(text[end]))
            return end;
        end++;
        while (end < text.Length && char.IsLetter(text[end]))
            end++;
        return end;
    }
}
