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
        var classes = table[Role.Class];
        var sizes = table[Role.SizeClass];
        var makes = table[Role.Make];
        var models = table[Role.Model];
        var variants = table[Role.Variant];
        return row =>
            new(Name(classes, row), Name(sizes, row), Name(makes, row), Name(models, row), Name(variants, row));
    }

    /// <summary>The key of the asset at each level.</summary>
    public string[] Keys(Level[] levels, ModelName name) => Array.ConvertAll(levels, level => level.KeyOf(this, name));

    private static string Name(Column? column, int row)
    {
        var group = column?.Group(row) ?? -1;
        return group >= 0 ? column!.Cells.Groups.Commonest[group] : "";
    }
}
