using System.Runtime.CompilerServices;

namespace Otsenka.Tables.Reading;

/// <summary>For each row, the number of its distinct cell, in as few bytes as the largest needs. A row never set holds 0.</summary>
internal sealed class Codes
{
    private byte[] bytes = [];

    // A code takes 1 << shift bytes.
    private int shift, capacity;

    public int this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => row >= capacity ? 0
            : shift == 0 ? bytes[row]
            : shift == 1 ? Unsafe.ReadUnaligned<ushort>(ref bytes[row << 1])
            : Unsafe.ReadUnaligned<int>(ref bytes[row << 2]);
    }

    public void Set(int row, int code)
    {
        if (row >= capacity)
            Array.Resize(ref bytes, (capacity = Math.Max(row + 16, capacity * 2)) << shift);
        while (shift < 2 && code >= 1 << (8 << shift))
            Widen();
        if (shift == 0)
            bytes[row] = (byte)code;
        else if (shift == 1)
            Unsafe.WriteUnaligned(ref bytes[row << 1], (ushort)code);
        else
            Unsafe.WriteUnaligned(ref bytes[row << 2], code);
    }

    /// <summary>The codes of these rows. Consecutive rows are copied together.</summary>
    public Codes Select(int[] rows)
    {
        var selected = Blank(rows.Length, shift);
        for (var (start, end) = (0, 1); start < rows.Length; start = end++)
        {
            while (end < rows.Length && rows[end] == rows[end - 1] + 1)
                end++;
            if (Math.Min(end - start, capacity - rows[start]) is > 0 and var length)
                Buffer.BlockCopy(bytes, rows[start] << shift, selected.bytes, start << shift, length << shift);
        }
        return selected;
    }

    private static Codes Blank(int capacity, int shift) => new() { bytes = new byte[capacity << shift], shift = shift, capacity = capacity };

    private void Widen()
    {
        var wider = Blank(capacity, shift + 1);
        for (var row = 0; row < capacity; row++)
            wider.Set(row, this[row]);
        (bytes, shift) = (wider.bytes, wider.shift);
    }
}
