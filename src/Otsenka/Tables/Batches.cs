namespace Otsenka.Tables;

/// <summary>Work on every row of a long table.</summary>
internal static class Batches
{
    /// <summary>The results in order, computed in parallel one batch ahead of the reader.</summary>
    public static IEnumerable<T> Of<T>(int count, int size, Func<int, T> compute, CancellationToken cancellation)
    {
        var ahead = Task.Run(() => Batch(0), cancellation);
        for (var start = 0; start < count; start += size)
        {
            var ready = ahead.GetAwaiter().GetResult();
            var next = start + size;
            ahead = Task.Run(() => Batch(next), cancellation);
            foreach (var result in ready)
                yield return result;
        }

        T[] Batch(int start)
        {
            var results = new T[Math.Clamp(count - start, 0, size)];
            Parallel.For(0, results.Length, new() { CancellationToken = cancellation }, i =>
                results[i] = compute(start + i)
            );
            return results;
        }
    }
}
