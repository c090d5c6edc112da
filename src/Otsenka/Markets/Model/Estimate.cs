using Otsenka.Wording;

namespace Otsenka.Markets.Model;

/// <summary>The narrowest kind of group in which the listings know an asset.</summary>
public enum BasisLevel
{
    Market,
    Class,
    Make,

    /// <summary>Models of one make whose names begin alike.</summary>
    Series,
    Model,
}

/// <summary>The listings that an estimate rests on most.</summary>
/// <param name="Level">What they share with the asset.</param>
/// <param name="Name">What they are called; empty for the whole market.</param>
/// <param name="Count">How many there are.</param>
public sealed record Basis(BasisLevel Level, string Name, int Count) : IReadable
{
    public Text ToText() =>
        Level == BasisLevel.Market
            ? TextBook.Common["model-basis-market", Count]
            : TextBook.Common["model-basis", TextBook.Common.Term(Level), Name, Count];
}

/// <summary>A value, and the bounds within which the price of one such asset lies at the chosen confidence.</summary>
public readonly record struct PriceRange(double Value, double Low, double High);

/// <summary>What the market model says of one asset, in the currency and on the terms of the listings.</summary>
/// <param name="Price">Null where the asset cannot be valued; the one note then says why.</param>
/// <param name="Basis">Assets with the same names share one instance.</param>
/// <param name="Notes">
/// What is doubtful. The same note is mostly the same instance, so its text can be cached by reference.
/// </param>
public sealed record Estimate(PriceRange? Price, Basis Basis, IReadOnlyList<Notice> Notes);
