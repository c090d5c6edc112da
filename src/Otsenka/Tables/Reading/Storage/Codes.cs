using System.Runtime.CompilerServices;

namespace Otsenka.Tables.Reading;

/// <summary>
/// For each row, the number of its distinct cell, in as few bytes as the largest needs. A row never set holds 0.
/// </summary>
internal sealed class Codes
{
    private byte[] bytes = [];

    // A code takes 1 << shift bytes.
    private int shift;
    private int capacity;

    public int this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            row >= capacity ? 0
            : shift == 0 ? bytes[row]
            : shift == 1 ? Unsafe.ReadUnaligned<ushort>(ref bytes[row << 1])
            : Unsafe.ReadUnaligned<int>(ref bytes[row << 2]);
    }

    public void Set(int row, int code)
    {
        if (row >= capacity)
        {
            capacity = Math.Max(row + 16, capacity * 2);
            Array.Resize(ref bytes, capacity << shift);
        }
        while (shift < 2 && code >= 1 << (8 << shift))
            Widen();
        if (shift == 0)
            bytes[row] = (byte)code;
        else if (shift == 1)
            Unsafe.WriteUnaligned(ref bytes[row << 1], (ushort)code);
        else
            Unsafe.WriteUnaligned(ref bytes[row << 2], code);
    }

    public Codes Select(int[] rows) => CopyTo(Blank(rows.Length, shift), rows);

    /// <summary>Drops all but these rows, which must be in order, without taking more memory.</summary>
    public Codes Keep(int[] rows) => CopyTo(this, rows);

    private static Codes Blank(int capacity, int shift) =>
        new()
        {
            bytes = new byte[capacity << shift],
            shift = shift,
            capacity = capacity,
        };

    // Consecutive rows are copied together.
    private Codes CopyTo(Codes target, int[] rows)
    {
        var start = 0;
        while (start < Math.Min(rows.Length, target.capacity))
        {
            var end = start + 1;
            while (end < rows.Length && rows[end] == rows[end - 1] + 1)
                end++;
            var room = target.bytes.AsSpan()[(start << shift)..(Math.Min(end, target.capacity) << shift)];
            var stored = bytes.AsSpan()[
                (Math.Min(rows[start], capacity) << shift)..(Math.Min(rows[end - 1] + 1, capacity) << shift)
            ];
            stored.CopyTo(room);
            room[stored.Length..].Clear();
            start = end;
        }
        return target;
    }

    private void Widen()
    {
        var wider = Blank(capacity, shift + 1);
        for (var row = 0; row < capacity; row++)
            wider.Set(row, this[row]);
        bytes = wider.bytes;
        shift = wider.shift;
    }
}
