using System.Runtime.InteropServices;

namespace Otsenka.Markets.Model.Saving;

/// <summary>
/// Writes numbers, texts and lists as <see cref="ModelReader"/> reads them: little-endian, a count first.
/// </summary>
internal sealed class ModelWriter(Stream stream) : BinaryWriter(stream)
{
    public void Numbers<T>(T[] numbers)
        where T : unmanaged
    {
        Write(numbers.Length);
        Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
    }

    public void List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Write(items.Count);
        foreach (var item in items)
            write(item);
    }

    public void Texts(IReadOnlyCollection<string> texts) => List(texts, Write);

    public void Optional<T>(T? item, Action<T> write)
        where T : class
    {
        Write(item is not null);
        if (item is not null)
            write(item);
    }
}
