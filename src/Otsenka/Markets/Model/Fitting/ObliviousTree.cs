using System.Runtime.CompilerServices;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>A question about an asset: whether one of its inputs stands above a step.</summary>
internal readonly record struct Split(int Input, byte Step)
{
    /// <summary>The place of age among the inputs.</summary>
    public const int AgeInput = 0;

    public bool IsOnAge => Input == AgeInput;
}

/// <summary>A small table of corrections to log price, with a cell for each way of answering its splits.</summary>
/// <param name="Splits">
/// The answer to the first is the lowest bit of the cell's number. At most one is on age, the input 0.
/// </param>
/// <param name="Cells">The corrections.</param>
internal sealed record ObliviousTree(Split[] Splits, float[] Cells)
{
    /// <summary>The place of the split on age, or −1.</summary>
    public int OnAge { get; } = Array.FindIndex(Splits, split => split.IsOnAge);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CellOf(ReadOnlySpan<byte> steps)
    {
        var cell = 0;
        var splits = Splits;
        for (var bit = 0; bit < splits.Length; bit++)
            cell |= (steps[splits[bit].Input] > splits[bit].Step ? 1 : 0) << bit;
        return cell;
    }
}
