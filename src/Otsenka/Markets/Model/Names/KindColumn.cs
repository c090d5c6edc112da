using System.Numerics;
using Otsenka.Markets.Model.Data;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Names;

/// <summary>A column of types or bodies, which tells what the listings offer even if it is not priced.</summary>
internal sealed class KindColumn(Column column, Dictionary<int, ulong> kindsOfGroups)
{
    /// <summary>The narrowest kinds that account for all cells: sedans, vans and minibuses together are cars.</summary>
    public ulong Kinds { get; } =
        kindsOfGroups
            .Values.OrderBy(BitOperations.PopCount)
            .ThenBy(kinds => kinds)
            .Aggregate(0UL, (all, kinds) => (all & kinds) == 0 ? all | kinds : all);

    /// <summary>The first column whose common cells name a kind in most of the rows, if any.</summary>
    public static KindColumn? Of(Table table, int[] rows)
    {
        foreach (var column in table.Columns.Where(each => each is { Role: Role.Feature, Kind: CellKind.Text }))
        {
            var known = rows.CountBy(column.Group)
                .Where(group => group.Key >= 0)
                .OrderByDescending(group => group.Value)
                .Take(Feature.MostCategories)
                .Select(group => (Group: group.Key, Count: group.Value, Kind: Kind.OfPhrase(column.Groups[group.Key])))
                .Where(each => each.Kind is { Kinds: not 0, IsPart: false })
                .ToList();
            if (2 * known.Sum(each => each.Count) > rows.Length)
                return new(column, known.ToDictionary(each => each.Group, each => each.Kind.Kinds));
        }
        return null;
    }

    public ulong KindsAt(int row) => kindsOfGroups.GetValueOrDefault(column.Group(row));
}
