namespace Otsenka.Tables.Reading;

/// <summary>The cells of one column of a file, before anything is known of them. Code 0 is the empty cell.</summary>
internal sealed class RawColumn
{
    private const int LongestTrial = 1 << 16;

    // Differs from run to run, so that no file can be made to collide.
    private readonly uint seed = (uint)HashCode.Combine(0);

    // Codes by hash, with linear probing. Every cell of a file passes here, and a Dictionary is slower and larger.
    private int[] slots = new int[16];

    public Codes Codes { get; } = new();

    public List<string> Texts { get; } = [""];

    /// <summary>For each distinct cell, whether a workbook stored it as a number or a date.</summary>
    public List<bool> Stored { get; } = [false];

    public string this[int row] => Texts[Codes[row]];

    public void Set(int row, ReadOnlySpan<char> text, bool isStored = false)
    {
        if (text.Length == 0)
            return;
        var slot = slots.Length == 0 ? -1 : Slot(text, isStored);
        Codes.Set(row, slot >= 0 && slots[slot] != 0 ? slots[slot] : Add(row, slot, text, isStored));
    }

    /// <summary>Frees the index that finds a cell's earlier twin.</summary>
    public void Close() => slots = [];

    private int Add(int row, int slot, ReadOnlySpan<char> text, bool isStored)
    {
        var code = Texts.Count;
        Texts.Add(text.ToString());
        Stored.Add(isStored);
        if (slot < 0)
            return code;
        slots[slot] = code;

        // An index of identifiers or links would never find a twin.
        if (code > LongestTrial && code > 0.9 * row)
        {
            Close();
        }
        else if (code > slots.Length / 3)
        {
            slots = new int[slots.Length * 4];
            for (var known = 1; known <= code; known++)
                slots[Slot(Texts[known], Stored[known])] = known;
        }
        return code;
    }

    // The slot that holds the cell, or the free one where it belongs.
    private int Slot(ReadOnlySpan<char> text, bool isStored)
    {
        var hash = seed;
        for (var i = 0; i < text.Length; i++)
            hash = (hash ^ (hash >> 15) ^ text[i]) * 0x9E3779B1;
        var slot = (int)((ulong)hash * (uint)slots.Length >> 32);
        while (true)
        {
            var code = slots[slot];
            if (code == 0 || (Same(Texts[code], text) && Stored[code] == isStored))
                return slot;
            slot = (slot + 1) & (slots.Length - 1);
        }
    }

    // Cells are a few characters long, too short for a vectorised comparison to pay.
    private static bool Same(string known, ReadOnlySpan<char> text)
    {
        if (known.Length != text.Length)
            return false;
        for (var i = 0; i < known.Length; i++)
        {
            if (known[i] != text[i])
                return false;
        }
        return true;
    }
}
