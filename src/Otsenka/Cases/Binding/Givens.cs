using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>A number that was given to an input.</summary>
/// <param name="Figure">As it was given, before any change of currency or of VAT.</param>
/// <param name="Measure">What its input declares.</param>
/// <param name="Stated">How it was written; null for another step's figure.</param>
internal sealed record GivenNumber(Figure Figure, MeasureAttribute Measure, Stated? Stated)
{
    /// <summary>The figure that the method received.</summary>
    public Figure Bound { get; init; } = Figure;

    /// <summary>True for a property of an asset, which may stand as a mere description.</summary>
    public bool MayGoUnused { get; set; }

    /// <summary>True where it belongs to an asset that is known to be new.</summary>
    public bool IsOfNewAsset { get; set; }

    public Place? Place => Figure.Origin?.Place;

    /// <summary>A cell goes by its column, and anything else by its key.</summary>
    public required Mention Name { get; init; }
}

/// <summary>
/// Everything that was given to one step, or at the top of a case, so that it can all be accounted for.
/// </summary>
internal sealed class Givens
{
    public List<GivenNumber> Numbers { get; } = [];

    /// <summary>The columns of numbers that no input takes.</summary>
    public List<(Mention Name, Place Place)> Untaken { get; } = [];

    /// <summary>The properties of the assets in its rows.</summary>
    public List<Characteristic> Properties { get; } = [];

    /// <summary>What the prices of its listings are known to be.</summary>
    public VatBasis ListingsVat { get; set; }

    /// <summary>What was doubtful in reading it.</summary>
    public List<Notice> Warnings { get; } = [];

    /// <summary>Warns, unless there is a warning of this kind already.</summary>
    public void WarnOnce(string code, Place? place, params object?[] arguments)
    {
        if (!Warnings.Exists(warning => warning.Code == code))
            Warn(code, place, arguments);
    }

    public void Warn(string code, Place? place, params object?[] arguments) =>
        Warnings.Add(new(code, TextBook.Common[code, arguments], place));
}
