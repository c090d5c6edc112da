using System.Globalization;

namespace Otsenka.Web.Editing;

/// <summary>The place in a case that a control edits, whether or not anything is written there yet.</summary>
public sealed record Spot(Spot? Parent, string Key, bool IsItem = false, bool StaysEmpty = false)
{
    public static Spot Root { get; } = new(null, "", StaysEmpty: true);

    public static Spot Steps { get; } = Root.Named("steps");

    public string[] Path { get; } = Parent is null ? [] : [.. Parent.Path, Key];

    /// <summary>The path as a notice's place has it.</summary>
    public string Dotted => string.Join('.', Path);

    /// <summary>A declared key, which goes when it is emptied.</summary>
    public Spot At(string key) => new(this, key);

    /// <summary>A key of the user's choosing, which stays when it is emptied.</summary>
    public Spot Named(string key) => new(this, key, StaysEmpty: true);

    /// <summary>A position in a list, from 1.</summary>
    public Spot Item(int number) =>
        new(this, number.ToString(CultureInfo.InvariantCulture), IsItem: true, StaysEmpty: true);

    public bool Covers(string? dotted) => $"{dotted}.".StartsWith($"{Dotted}.", StringComparison.Ordinal);
}
