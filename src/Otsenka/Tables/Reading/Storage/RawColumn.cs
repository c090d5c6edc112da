namespace Otsenka.Tables.Reading;

/// <summary>The cells of one column of a file, before anything is known of them. Code 0 is the empty cell.</summary>
internal sealed class RawColumn
{
    private const int LongestTrial = 1 << 16;
    private Dictionary<string, int>? typed = [], stored = [];

    public Codes Codes { get; } = new();

    public List<string> Texts { get; } = [""];

    /// <summary>For each distinct cell, whether a workbook stored it as a number or a date.</summary>
    public List<bool> Stored { get; } = [false];

    public string this[int row] => Texts[Codes[row]];

    public void Set(int row, ReadOnlySpan<char> text, bool isStored = false)
    {
        if (text.IsEmpty)
            return;
        var known = isStored ? stored : typed;
        if (known is null || !known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var code))
        {
            code = Texts.Count;
            Texts.Add(text.ToString());
            Stored.Add(isStored);
            known?.Add(Texts[code], code);

            // An index of identifiers or links would cost more memory than it saves.
            if (code > LongestTrial && code > 0.9 * row)
                Close();
        }
        Codes.Set(row, code);
    }

    /// <summary>Frees the index that finds a cell's earlier twin.</summary>
    public void Close() => typed = stored = null;
}
