using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>What an asset is called at each level, as typed; empty where nothing is.</summary>
internal sealed record Naming(string Class, string SizeClass, string Make, string Model, string Variant)
{
    public static Role[] Roles { get; } = [Role.Class, Role.SizeClass, Role.Make, Role.Model, Role.Variant];

    public string this[Role role] =>
        role switch
        {
            Role.Class => Class,
            Role.SizeClass => SizeClass,
            Role.Make => Make,
            Role.Model => Model,
            _ => Variant,
        };

    /// <summary>Reads the names of a table's rows.</summary>
    public static Func<int, Naming> Reader(Table table)
    {
        var columns = Array.ConvertAll(Roles, role => table[role]);
        return row =>
            new(
                Name(columns[0], row),
                Name(columns[1], row),
                Name(columns[2], row),
                Name(columns[3], row),
                Name(columns[4], row)
            );
    }

    /// <summary>The key of the asset at each level.</summary>
    public string[] Keys(Level[] levels, ModelName name) => Array.ConvertAll(levels, level => level.KeyOf(this, name));

    private static string Name(Column? column, int row) =>
        column?.Group(row) is >= 0 and var group ? column.Cells.Groups.Commonest[group] : "";
}
