using System.Runtime.CompilerServices;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>A question about an asset: whether one of its inputs stands above a step.</summary>
internal readonly record struct Cut(int Input, byte Step);

/// <summary>A small table of corrections to log price, with a cell for each way of answering its cuts.</summary>
/// <param name="Cuts">
/// The answer to the first is the lowest bit of the cell's number. At most one is on age, the input 0.
/// </param>
/// <param name="Cells">The corrections.</param>
internal sealed record Grid(Cut[] Cuts, float[] Cells)
{
    /// <summary>The place of the cut on age, or −1.</summary>
    public int OnAge { get; } = Array.FindIndex(Cuts, cut => cut.Input == 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CellOf(ReadOnlySpan<byte> steps)
    {
        var (cell, bit) = (0, 0);
        foreach (var cut in Cuts)
            cell |= (steps[cut.Input] > cut.Step ? 1 : 0) << bit++;
        return cell;
    }
}
