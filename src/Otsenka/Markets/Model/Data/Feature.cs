using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>How a feature acts on the price. Saved models hold these by their numbers.</summary>
internal enum FeatureKind
{
    Age,

    /// <summary>Mileage or hours: more of it never raises the value.</summary>
    Meter,
    Date,
    Number,

    /// <summary>A number that takes two values, held as 0 for the commoner and 1 for the other.</summary>
    Flag,
    Category,

    /// <summary>The number in a model's name, against the other models of its series.</summary>
    NameNumber,
}

/// <summary>
/// A property that the model prices. An asset holds it as one double: a category's rank, a number's standard score,
/// NaN for a blank where blanks are common enough to have a price of their own, or else <see cref="Typical"/>.
/// </summary>
internal sealed class Feature(string key, string header, Role role, FeatureKind kind)
{
    /// <summary>The place of age among the features.</summary>
    public const int Age = 0;

    /// <summary>Stands for whatever is usual in the asset's group.</summary>
    public const double Typical = double.NegativeInfinity;

    /// <summary>Rarer categories share one effect, which bounds the size of the system to solve.</summary>
    public const int MostCategories = 48;

    public string Key => key;

    public string Header => header;

    public Role Role => role;

    public FeatureKind Kind => kind;

    /// <summary>What a blank cell is held as.</summary>
    public double Blank { get; init; } = Typical;

    /// <summary>The unit of the listings' column, where it states one.</summary>
    public string? Measure { get; init; }

    public Scale Scale { get; init; } = Scale.Unit;

    /// <summary>The rank of each folded name, the commonest first.</summary>
    public Dictionary<string, int> Categories { get; init; } = [];

    /// <summary>Read from the names rather than from a column of its own.</summary>
    public bool IsName => role == Role.Model;

    public bool IsWear => kind is FeatureKind.Age or FeatureKind.Meter;

    /// <summary>How many categories have an effect of their own.</summary>
    public int OwnSlots => Math.Min(Categories.Count, MostCategories);

    /// <summary>Those, then one for the rest and one for a blank.</summary>
    public int Slots => OwnSlots + 2;

    public static Dictionary<string, int> Ranks(string[] names) =>
        names.Index().ToDictionary(name => name.Item, name => name.Index);

    public int Slot(double rank) => double.IsNaN(rank) ? OwnSlots + 1 : Math.Min((int)rank, OwnSlots);
}
