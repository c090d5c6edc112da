using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Layout;

/// <summary>A method may read one input several times. To a reader, and in a workbook, those figures are one.</summary>
internal sealed class SameInput : IEqualityComparer<Figure>
{
    public static SameInput Comparer { get; } = new();

    public bool Equals(Figure? x, Figure? y) => x == y || (Identity(x) is { } identity && identity == Identity(y));

    public int GetHashCode(Figure obj) => Identity(obj)?.GetHashCode() ?? obj.GetHashCode();

    private static (Place, string, string?, double, Unit)? Identity(Figure? figure) =>
        figure is { Origin: { Kind: OriginKind.Input, Place: { } place }, Label: { } label }
            ? (place, label.Key, label.Index, figure.Value, figure.Unit)
            : null;
}
