using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Corrects the regression where features act together. Meters are not among the inputs, so the trees cannot make value
/// rise with use.
/// </summary>
/// <param name="Inputs">Age is the first.</param>
/// <param name="Trees">Those of all folds, whose corrections are averaged.</param>
internal sealed record BoostedTrees(TreeInput[] Inputs, ObliviousTree[] Trees)
{
    public static BoostedTrees None { get; } = new([], []);

    /// <summary>Adds the correction that the asset would get at each age knot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(TrainingSet training, Group group, ReadOnlySpan<double> scores, Span<double> curve)
    {
        if (Trees.Length == 0)
            return;
        // Age stays on its lowest step. A tree that splits on it adds a jump between two knots.
        Span<byte> steps = stackalloc byte[Inputs.Length];
        for (var at = 1; at < steps.Length; at++)
            steps[at] = Inputs[at].StepOf(training, group, scores);
        Span<double> jumps = stackalloc double[curve.Length];
        var sum = 0.0;
        foreach (var tree in Trees)
        {
            var young = tree.CellOf(steps);
            sum += tree.Cells[young];
            if (tree.OnAge < 0)
                continue;
            var old = young | (1 << tree.OnAge);
            jumps[tree.Splits[tree.OnAge].Step] += tree.Cells[old] - tree.Cells[young];
        }
        for (var k = 0; k < curve.Length; k++)
        {
            curve[k] += sum / Booster.Folds;
            sum += jumps[k];
        }
    }
}
