using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>What the figures under a node inherit from above it.</summary>
internal sealed record Setting(Label Label, Origin Origin, string? Currency = null)
{
    public static Setting Top { get; } = new(new("", Text.Empty), new(OriginKind.Input));

    /// <summary>Whether the amounts that do not say so themselves include VAT.</summary>
    public bool? WithVat { get; init; }

    /// <summary>
    /// True where the user's own factor takes VAT out or puts it in, so that the basis is the user's affair.
    /// </summary>
    public bool AdjustsVat { get; init; }

    /// <summary>True where the step states nothing, and the subject's property serves.</summary>
    public bool IsOfSubject { get; init; }

    /// <summary>True for a property of an asset, as opposed to an input.</summary>
    public bool IsProperty { get; init; }

    public Setting Indexed(object index) =>
        this with
        {
            Label = Label with { Index = Label.Index is null ? $"{index}" : $"{Label.Index},{index}" },
        };

    public Setting Called(Label label) =>
        this with
        {
            Label = Label.Index is null ? label : label with { Index = Label.Index },
        };
}
