using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Keeps what was last made of a table of listings. A template, or a case being typed, asks for it again and again.
/// </summary>
internal static class PreparedMarket<T>
{
    private static readonly ConditionalWeakTable<Table, Tuple<string, T>> Last = [];

    public static T Of(Table listings, Circumstances circumstances, IEnumerable<string> excludedRows, Func<T> prepare)
    {
        var terms = $"{circumstances.Date.DayNumber} {circumstances.Currency} {string.Join(' ', excludedRows)}";
        if (!Last.TryGetValue(listings, out var known) || known.Item1 != terms)
            Last.AddOrUpdate(listings, known = new(terms, prepare()));
        return known.Item2;
    }
}
