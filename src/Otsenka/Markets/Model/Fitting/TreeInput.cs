using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>A feature as the trees see it: cut into steps.</summary>
/// <param name="Feature">The place of the feature.</param>
/// <param name="Effects">For a category, the effect of each slot, which puts its values in order.</param>
/// <param name="Edges">Where one step ends and the next begins.</param>
internal sealed record TreeInput(int Feature, double[]? Effects, double[] Edges)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public byte StepOf(TrainingSet training, Group group, ReadOnlySpan<double> scores)
    {
        var value = Read(training, group, scores[Feature]);
        var step = 0;
        foreach (var edge in Edges)
            step += value > edge ? 1 : 0;
        return (byte)step;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Read(TrainingSet training, Group group, double score)
    {
        if (Effects is null)
            return score;
        if (!double.IsInfinity(score))
            return Effects[training.Features[Feature].Slot(score)];
        var shares = training.Usual(group, Feature).Means;
        var mean = 0.0;
        for (var slot = 0; slot < Effects.Length; slot++)
            mean += shares[slot] * Effects[slot];
        return mean;
    }
}
