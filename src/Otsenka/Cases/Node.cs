using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>
/// A piece of a case as it was written, with its place. Nothing in it has a type until it is bound to an input.
/// </summary>
public abstract record Node(Place Place);

/// <summary>A single value; an empty one counts as absent.</summary>
public sealed record Scalar(string Text, Place Place) : Node(Place)
{
    /// <summary>
    /// True for a cell of a table, which is never a reference, and which its column has already read as a number or a
    /// date.
    /// </summary>
    public bool IsCell { get; init; }

    public double? Number { get; init; }

    public DateOnly? Date { get; init; }

    /// <summary>The currency or the percent sign that a cell or its header states.</summary>
    internal string? Unit { get; init; }

    /// <summary>The unit of a cell's number, where it is no money and no percentage.</summary>
    internal string? Measure { get; init; }

    /// <summary>What a cell, its header or its row says of VAT.</summary>
    internal bool? WithVat { get; init; }

    /// <summary>What heads a cell's column, or its row in a table that is turned.</summary>
    internal string? Heading { get; init; }

    internal double? VatRate { get; init; }

    /// <summary>True for a cell that is certainly an amount.</summary>
    internal bool IsMoney { get; init; }

    /// <summary>True for a cell of a column of identifiers, links or remarks, which are never quantities.</summary>
    internal bool IsLabel { get; init; }
}

public sealed record Sequence(IReadOnlyList<Node> Items, Place Place) : Node(Place);

/// <summary>Keys with their values, in the order written.</summary>
public sealed record Mapping(IReadOnlyList<KeyValuePair<string, Node>> Entries, Place Place) : Node(Place)
{
    /// <summary>The value under <paramref name="key"/>, or null where it is absent or empty.</summary>
    public Node? this[string key]
    {
        get
        {
            for (var i = 0; i < Entries.Count; i++)
            {
                if (Entries[i].Key == key)
                    return Entries[i].Value is Scalar { Text: "" } ? null : Entries[i].Value;
            }
            return null;
        }
    }
}

/// <summary>A value that a program supplied, or that a reference led to.</summary>
internal sealed record Supplied(object Value, Place Place) : Node(Place);

/// <summary>An input that is bound already, and is passed on as it is.</summary>
internal sealed record Bound(object Value, Place Place) : Node(Place);

/// <summary>Builds the paths of keys by which messages point into a case.</summary>
internal static class KeyPaths
{
    /// <summary>The place of a key or an item under this one.</summary>
    public static Place At(this Place place, object key) =>
        place with
        {
            Key = string.IsNullOrEmpty(place.Key) ? $"{key}" : $"{place.Key}.{key}",
        };
}
