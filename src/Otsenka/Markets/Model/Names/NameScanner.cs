using System.Globalization;
using System.Text;

namespace Otsenka.Markets.Model.Names;

/// <summary>
/// Cuts from a name what tells one asset from its twins: plates, VINs, inventory and serial numbers, colours, and a
/// year that is marked as one. Every row of a register passes here, so it is written by hand and allocates little.
/// Each method named …End returns the place after the words that it recognises, or its own start if there are none.
/// </summary>
internal readonly ref struct NameScanner
{
    private const int MostWords = 96;
    private const int VinLength = 17;
    private const int ShortestSerial = 8;
    private const int ShortestPaddedSerial = 5;
    private const string PlateLetters = "АВЕКМНОРСТУХІ";
    private const string LatinPlateLetters = "ABEKMHOPCTYXI";

    // A letter stands for so many letters (A for one), and a digit for so many digits: A3B2 is А123ВС 77.
    private static readonly string[] CarPlates = ["A3B2", "A3B3"];
    private static readonly string[] DigitsFirstPlates = ["4B1", "4B2", "4B3"];

    // Models have these shapes too, as КС 3577-3 has, so they are plates only where they are set apart.
    private static readonly string[] OtherPlates = ["B41", "B42", "B43", "B4B", "A4A1", "B32", "3C2", "A3B", "B6"];

    private readonly string text;
    private readonly ReadOnlySpan<Word> words;
    private readonly ReadOnlySpan<Mark> marksOfWords;

    private NameScanner(string text, ReadOnlySpan<Word> words, ReadOnlySpan<Mark> marks)
    {
        marksOfWords = marks;
        this.text = text;
        this.words = words;
    }

    /// <summary>What remains of a name, which is the same string where nothing was cut, and its year of make.</summary>
    public static (string Name, int? Year) Scan(string name)
    {
        Span<Word> words = stackalloc Word[Math.Min(name.Length, MostWords)];
        words = words[..Word.Split(name, words)];
        Span<Mark> marks = stackalloc Mark[words.Length];
        for (var at = 0; at < words.Length; at++)
            marks[at] = words[at].IsNumber ? Mark.None : MarkerWords.Of(words[at].In(name));
        return new NameScanner(name, words, marks).Scan();
    }

    private (string Name, int? Year) Scan()
    {
        StringBuilder? rest = null;
        int? year = null;
        var kept = 0;
        for (var at = 0; at < words.Length; at++)
        {
            var end = YearEnd(at, ref year);
            if (end == at && !IsGlued(at))
                end = Math.Max(Math.Max(MarkedNumberEnd(at), ColourEnd(at)), Math.Max(SerialEnd(at), PlateEnd(at)));
            if (end == at)
                continue;
            rest ??= new(text.Length);
            Keep(rest, text.AsSpan(kept..words[at].Start));
            kept = words[end - 1].End;
            at = end - 1;
        }
        if (rest is null)
            return (text, null);
        Keep(rest, text.AsSpan(kept));
        return (rest.Length == 0 ? text : rest.ToString(), year);
    }

    private static void Keep(StringBuilder rest, ReadOnlySpan<char> part)
    {
        part = part.Trim(" \u00A0\t\r\n,;:.()[]/-");
        if (!part.IsEmpty)
            rest.Append(rest.Length > 0 ? " " : "").Append(part);
    }

    // "2009 г.в." or "год выпуска 2009". The year of another event, as in "куплен в 2015 г.", is only cut.
    private int YearEnd(int at, ref int? year)
    {
        var isEvent = MarkOf(at) == Mark.Event;
        var first = isEvent ? at + 1 : at;
        var marks = YearMarksEnd(first);
        if (marks > first && YearAfter(first, marks) is { } after)
        {
            year = isEvent ? year : after;
            return Math.Max(marks + 1, YearMarksEnd(marks + 1));
        }
        if (first == words.Length || !words[first].IsNumber)
            return at;
        var end = YearMarksEnd(first + 1);
        if (end == first + 1 || (YearAt(first) ?? ShortYearAt(first, first + 1, end)) is not { } before)
            return at;

        // In "Peugeot 2008 г.в. 2015" the first number is the model.
        if ((words[first].Length == 2 ? YearAfter(first + 1, end) : YearAt(end)) is not null)
            return at;
        var endsDate = at > 0 && words[at - 1].IsNumber && Gap(at) is "." or "/";
        year = isEvent || endsDate ? year : before;
        return end;
    }

    // Two digits that go on, as in "г.в. 20 т", are a quantity.
    private int? YearAfter(int marks, int at)
    {
        if (at == words.Length)
            return null;
        var endsClause = at + 1 == words.Length || Gap(at + 1).ContainsAny(",;()");
        return YearAt(at) ?? (endsClause && !Gap(at).ContainsAny(",;(") ? ShortYearAt(at, marks, at) : null);
    }

    // Two digits need the full mark: the "г." of "МТЗ 82 г. Минск" is a town.
    private int? ShortYearAt(int at, int marks, int marksEnd)
    {
        var isMarked = marksEnd > marks + 1 || Is(marks, "гв") || Is(marks, "г/в");
        var isInCode = at < marks && (IsGlued(at) || Gap(at) is "-" or "." or "/");
        return isMarked && !isInCode ? words[at].ShortYear(text) : null;
    }

    private int YearMarksEnd(int at)
    {
        var end = at;
        while (MarkOf(end) == Mark.Year || (end > at && Is(end, "в") && Is(end - 1, "г")))
        {
            if (OpensPlateMark(end))
                break;
            end++;
        }
        return end;
    }

    private int? YearAt(int at) => at < words.Length ? words[at].Year(text) : null;

    // "гос. № А123ВС 77", "инв. 00123", "двигатель № 740-123".
    private int MarkedNumberEnd(int at)
    {
        var start = at;
        var isMarked = false;
        var isPlate = false;
        for (; start < words.Length; start++)
        {
            var mark = OpensPlateMark(start) ? Mark.Plate : MarkOf(start);
            if (mark is not (Mark.Plate or Mark.Number or Mark.Beside) || OpensPlate(start, isMarked))
                break;
            isMarked |= mark != Mark.Beside;
            isPlate |= mark == Mark.Plate;
        }
        if (!isMarked || start == words.Length)
            return at;
        var end = PlateEnd(start, isMarked: true);
        if (end > start)
            return end;

        // A short number after a bare № may be a size, as fans and mills have.
        if (start == at + 1 && Is(at, "№") && words[start] is { IsNumber: true, Length: <= 2 } && !IsGlued(start + 1))
            return at;
        end = start + 1;
        while (end < words.Length && ContinuesNumber(end, start, isPlate))
            end++;
        return text.AsSpan(words[start].Start..words[end - 1].End).ContainsAnyInRange('0', '9') ? end : at;
    }

    // "г.н." and "г.р.з." are no years.
    private bool OpensPlateMark(int at) => Is(at, "г") && (Is(at + 1, "н") || Is(at + 1, "р"));

    // The Н of "г/н Н123ЕЕ 77" is no mark.
    private bool OpensPlate(int at, bool isMarked) => isMarked && PlateEnd(at, isMarked: true) > at;

    private bool ContinuesNumber(int at, int start, bool isPlate)
    {
        if (Gap(at) is "" or "-" or "/" or ".")
            return true;
        if (Gap(at) is not " " || YearAt(at) is not null || MarkOf(at) != Mark.None)
            return false;

        // A plate is written in short pieces; any other number has at most a prefix of letters apart.
        return isPlate ? words[at].IsNumber || words[at].Length <= 3 : at == start + 1 && !words[start].IsNumber;
    }

    // A VIN, or a number too long for a model, or one padded with zeros.
    private int SerialEnd(int at)
    {
        var end = at + 1;
        while (IsGlued(end))
            end++;
        var length = words[end - 1].End - words[at].Start;
        var isVin = length == VinLength && end > at + 1 && words[end - 1] is { IsNumber: true, Length: >= 3 };
        var isSerial =
            end == at + 1
            && words[at].IsNumber
            && Gap(at) is not "-"
            && length >= (text[words[at].Start] == '0' ? ShortestPaddedSerial : ShortestSerial);
        return isVin || isSerial ? end : at;
    }

    private int PlateEnd(int at, bool isMarked = false)
    {
        Span<char> shape = stackalloc char[4];
        var isApart = isMarked || (at > 0 && Gap(at).ContainsAny("(,;"));
        var isCyrillic = true;
        var end = at;
        for (var i = at; i < Math.Min(words.Length, at + shape.Length) && words[i].Length <= 6; i++)
        {
            var word = words[i].In(text);
            if (i > at && Gap(i) is not ("" or " " or "-" or "/"))
                break;
            if (!words[i].IsNumber && !isMarked && !AreAll(word, PlateLetters))
            {
                isCyrillic = false;
                if (!AreAll(word, LatinPlateLetters))
                    break;
            }
            shape[i - at] = (char)(words[i].IsNumber ? '0' + word.Length : 'A' + word.Length - 1);
            var seen = shape[..(i - at + 1)];
            var isPlate =
                IsAmong(seen, CarPlates)
                || ((isApart || isCyrillic) && IsAmong(seen, DigitsFirstPlates))
                || (isApart && IsAmong(seen, OtherPlates));
            if (isPlate && (!IsGlued(i + 1) || IsCountry(i + 1)))
                end = IsCountry(i + 1) ? i + 2 : i + 1;
        }
        return end;
    }

    private bool IsCountry(int at) => Is(at, "rus") || Is(at, "рус");

    // "цвет мокрый асфальт", "тёмно-синий", "белого цвета".
    private int ColourEnd(int at)
    {
        var end = at;
        while (MarkOf(end) == Mark.Colour)
            end++;
        if (MarkOf(end) != Mark.ColourWord)
            return end;
        var followsColour = end > at;
        end++;
        if (followsColour)
            return end;
        var isNamed = false;
        while (end < words.Length && !words[end].IsNumber && !Gap(end).ContainsAny(",;()"))
        {
            if (MarkOf(end) != Mark.Colour && (MarkOf(end) != Mark.None || (isNamed && !char.IsLower(First(end)))))
                break;
            isNamed = true;
            end++;
        }
        return end;
    }

    private static bool AreAll(ReadOnlySpan<char> word, string letters)
    {
        foreach (var letter in word)
        {
            if (!letters.Contains(char.ToUpper(letter, CultureInfo.InvariantCulture)))
                return false;
        }
        return true;
    }

    private static bool IsAmong(ReadOnlySpan<char> shape, string[] shapes)
    {
        foreach (var each in shapes)
        {
            if (shape.SequenceEqual(each))
                return true;
        }
        return false;
    }

    private char First(int at) => text[words[at].Start];

    private Mark MarkOf(int at) => at < words.Length ? marksOfWords[at] : Mark.None;

    private bool Is(int at, string word) =>
        at < words.Length
        && words[at].Length == word.Length
        && words[at].In(text).Equals(word, StringComparison.OrdinalIgnoreCase);

    private bool IsGlued(int at) => at > 0 && at < words.Length && Gap(at).IsEmpty && First(at - 1) != '№';

    private ReadOnlySpan<char> Gap(int at) => text.AsSpan((at == 0 ? 0 : words[at - 1].End)..words[at].Start);
}
