namespace Otsenka.Tables;

/// <summary>
/// What a column means. <see cref="Class"/> to <see cref="Variant"/> are the hierarchy, from the widest level down.
/// </summary>
public enum Role
{
    /// <summary>Any other property of the asset.</summary>
    Feature,
    Price,
    Currency,
    Year,
    Age,
    Date,
    Mileage,
    Hours,
    Class,
    SizeClass,
    Make,
    Model,
    Variant,

    /// <summary>
    /// An identifier, a link, free text, or a column that gives the price away: kept, but never evidence.
    /// </summary>
    Ignored,
}
