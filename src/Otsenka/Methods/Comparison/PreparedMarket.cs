using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Keeps what was lately made of a table of listings. A template, or a case being typed, asks for it again and again.
/// </summary>
internal static class PreparedMarket<T>
{
    // Several steps of one case may use one table on different terms.
    private const int MostKept = 4;

    private static readonly ConditionalWeakTable<Table, OrderedDictionary<string, T>> Recent = [];

    /// <summary>What <paramref name="prepare"/> makes, which must depend on the other arguments alone.</summary>
    /// <param name="listings">The table, by reference.</param>
    /// <param name="circumstances">Its date and currency count.</param>
    /// <param name="excludedRows">The rows left out.</param>
    /// <param name="prepare">Called where nothing is kept for these terms.</param>
    /// <param name="columns">The keys of the columns used; null for all.</param>
    public static T Of(
        Table listings,
        Circumstances circumstances,
        IEnumerable<string> excludedRows,
        Func<T> prepare,
        IEnumerable<string>? columns = null
    )
    {
        var terms = string.Join(
            '\0',
            circumstances.Date.DayNumber,
            circumstances.Currency,
            Sorted(excludedRows),
            columns is null ? "all" : $"only {Sorted(columns)}"
        );
        var recent = Recent.GetOrCreateValue(listings);
        lock (recent)
        {
            if (!recent.Remove(terms, out var made))
                made = prepare();
            recent.Add(terms, made);
            if (recent.Count > MostKept)
                recent.RemoveAt(0);
            return made;
        }
    }

    private static string Sorted(IEnumerable<string> keys) => string.Join('\n', keys.Order(StringComparer.Ordinal));
}
