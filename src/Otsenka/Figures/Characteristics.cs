using System.Collections;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>One property of an asset as it was typed, and as a number where it is one.</summary>
public sealed record Characteristic(string Key, string Text, Figure? Number = null, Place? Place = null)
{
    /// <summary>The number in a text such as <c>150 hp</c>, for a method that asks for one.</summary>
    internal Figure? Quantity { get; init; }

    /// <summary>The unit that was typed with it, or that its column's header states.</summary>
    internal string? Measure { get; init; }

    /// <summary>True for a name or a code, which is printed as typed even where it looks like a number.</summary>
    internal bool IsName =>
        Key.ToLowerInvariant() is "name" or "make" or "model" or "variant" or "vin" or "registration"
        || Key.EndsWith("number", StringComparison.Ordinal)
        || Text is ['0', >= '0' and <= '9', ..];
}

/// <summary>The open set of properties that describes the subject or a comparable.</summary>
public sealed class Characteristics(IEnumerable<Characteristic> items) : IReadOnlyCollection<Characteristic>
{
    private readonly Characteristic[] all = [.. items];

    public static Characteristics None { get; } = new([]);

    /// <summary>The keys of the properties that have a name in each language.</summary>
    public static IEnumerable<string> Usual => TextBook.Common.NamesUnder("characteristic");

    /// <summary>In a template, the properties that this row of the register leaves blank and other rows fill.</summary>
    internal IReadOnlyList<string> Blank { get; init; } = [];

    public int Count => all.Length;

    public Characteristic? this[string key] =>
        Array.Find(all, item => item.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>A usual property's name in the reader's language; any other as it was typed.</summary>
    public static Label LabelOf(string key) =>
        new(
            key,
            TextBook.Common.Optional($"characteristic.{key}")
                ?? TextBook.Common.Optional($"key-name.{key}")
                ?? Text.Plain(key),
            TextBook.Common.Symbol($"characteristic.{key}")
        );

    /// <summary>
    /// The property as a number, or null where it is absent. Refuses one that is present but is no number.
    /// </summary>
    public Figure? Number(string key) =>
        this[key] is { } item
            ? item.Number
                ?? item.Quantity
                ?? throw new RefusalException(
                    TextBook.Common,
                    Typed.IsAmbiguous(item.Text) ? "ambiguous-number" : "expected-number",
                    item.Place,
                    item.Text
                )
            : null;

    public IEnumerator<Characteristic> GetEnumerator() => all.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
