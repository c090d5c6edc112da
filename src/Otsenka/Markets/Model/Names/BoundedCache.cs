using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Otsenka.Markets.Model.Names;

/// <summary>
/// Keeps the first so many results of a costly function, for any thread. What a register repeats comes early, and what
/// it does not repeat would only fill the memory.
/// </summary>
internal sealed class BoundedCache<TKey, TValue>(int mostKept)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> known = [];
    private int count;

    public bool TryGet(TKey key, [MaybeNullWhen(false)] out TValue value) => known.TryGetValue(key, out value);

    /// <summary>Returns the value, having kept it if there is room.</summary>
    public TValue Keep(TKey key, TValue value)
    {
        if (count < mostKept && known.TryAdd(key, value))
            Interlocked.Increment(ref count);
        return value;
    }
}
