using System.Runtime.CompilerServices;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>A question about an asset: whether one of its inputs stands above a step.</summary>
internal readonly record struct Split(int Input, byte Step);

/// <summary>A small table of corrections to log price, with a cell for each way of answering its splits.</summary>
/// <param name="Splits">
/// The answer to the first is the lowest bit of the cell's number. At most one is on age, the input 0.
/// </param>
/// <param name="Cells">The corrections.</param>
internal sealed record ObliviousTree(Split[] Splits, float[] Cells)
{
    /// <summary>The place of the split on age, or −1.</summary>
    public int OnAge { get; } = Array.FindIndex(Splits, split => split.Input == 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CellOf(ReadOnlySpan<byte> steps)
    {
        var (cell, bit) = (0, 0);
        foreach (var split in Splits)
            cell |= (steps[split.Input] > split.Step ? 1 : 0) << bit++;
        return cell;
    }
}
