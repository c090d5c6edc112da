using System.Runtime.InteropServices;

namespace Otsenka.Markets.Model.Saving;

/// <summary>Reads what <see cref="ModelWriter"/> wrote.</summary>
internal sealed class ModelReader(Stream stream) : BinaryReader(stream)
{
    public T[] Numbers<T>()
        where T : unmanaged
    {
        var numbers = new T[Count()];
        BaseStream.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
        return numbers;
    }

    public T[] List<T>(Func<T> read)
    {
        var items = new T[Count()];
        for (var i = 0; i < items.Length; i++)
            items[i] = read();
        return items;
    }

    public string[] Texts() => List(ReadString);

    public T? Optional<T>(Func<T> read)
        where T : class => ReadBoolean() ? read() : null;

    // Each item takes a byte at least.
    private int Count()
    {
        var count = ReadInt32();
        return count >= 0 && count <= BaseStream.Length - BaseStream.Position
            ? count
            : throw new EndOfStreamException();
    }
}
