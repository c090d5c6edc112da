using System.Text;

namespace Otsenka.Markets.Model.Names;

/// <summary>A name with its words, which are addressed by their places.</summary>
internal sealed class SplitName
{
    private static readonly HashSet<string> Purposes = new(
        ["к", "ко", "для", "от", "под", "for", "für"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Word[] words;

    public SplitName(string text)
    {
        Text = text;
        words = Word.Split(text);
        Keys = Array.ConvertAll(words, word => word.Key(text));
    }

    public string Text { get; }

    public string[] Keys { get; }

    public int Count => words.Length;

    public string this[int at] => Text[words[at].Start..words[at].End];

    /// <summary>The words from one place up to another, as typed.</summary>
    public string Between(int start, int end) => start < end ? Text[words[start].Start..words[end - 1].End] : "";

    /// <summary>What stands between a word and the one before it.</summary>
    public string GapBefore(int at) => Text[(at == 0 ? 0 : words[at - 1].End)..words[at].Start];

    public string Key(int start, int end) => string.Concat(Keys.AsSpan(start..end));

    public bool IsNumber(int at) => words[at].IsNumber;

    /// <summary>True where a word goes on from the last with nothing between, as the R of 6215R does.</summary>
    public bool IsGlued(int at) => at > 0 && at < Count && words[at - 1].End == words[at].Start;

    /// <summary>A word of the language rather than a part of a code.</summary>
    public bool IsPlain(int at) => !IsNumber(at) && words[at].Length > 1 && !IsGlued(at) && !IsGlued(at + 1);

    public bool IsRussian(int at) => Sound.HasCyrillic(words[at].In(Text));

    public bool IsRussianAdjective(int at) => IsPlain(at) && Kind.IsAdjective(words[at].In(Text));

    /// <summary>True for the ДГ of ДГ-25.</summary>
    public bool OpensCode(int at) => at + 1 < Count && IsNumber(at + 1) && GapBefore(at + 1) == "-";

    /// <summary>True after the 6520 of 6520-43 and the 5440 of 5440В9. The R of 6215R makes another model.</summary>
    public bool OpensSuffix(int at) =>
        IsNumber(at - 1) && (IsGlued(at) ? words[at - 1].Length >= 4 && IsGlued(at + 1) : words[at - 1].Length >= 2);

    /// <summary>True for a preposition after which another thing is named. The К of К-700 is none.</summary>
    public bool IsPurpose(int at) =>
        Purposes.Contains(this[at])
        && at + 1 < Count
        && !IsNumber(at + 1)
        && GapBefore(at).EndsWith(' ')
        && GapBefore(at + 1).StartsWith(' ');

    /// <summary>True for the "на" of "на шасси" and "на базе".</summary>
    public bool OpensChassis(int at) =>
        at + 1 < Count && this[at] is "на" or "НА" && this[at + 1].ToLowerInvariant() is "шасси" or "базе";

    public bool IsLowerCase(int at) => char.IsLower(Text[words[at].Start]);

    public Kind? KindAt(int at) => at < Count && IsPlain(at) ? Kind.OfWord(words[at].In(Text)) : null;

    public int? YearAt(int at) => IsGlued(at) || IsGlued(at + 1) ? null : words[at].Year(Text);

    public SplitName Without(int at) => new(Text.Remove(words[at].Start, words[at].Length));

    /// <summary>The numbers of these words, with a dash for each stretch of letters between them.</summary>
    public string Shape(int start, int end)
    {
        var shape = new StringBuilder();
        for (var at = start; at < end; at++)
        {
            if (IsNumber(at))
                shape.Append(Keys[at]);
            else if (at == start || IsNumber(at - 1))
                shape.Append('-');
        }
        return shape.ToString();
    }

    /// <summary>The sound of each of those stretches.</summary>
    public Sound[] Sounds(int start, int end)
    {
        List<Sound> sounds = [];
        for (var at = start; at < end; at++)
        {
            var letters = "";
            for (; at < end && !IsNumber(at); at++)
                letters += this[at];
            if (letters != "")
                sounds.Add(new(letters));
        }
        return [.. sounds];
    }
}
