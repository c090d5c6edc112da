using Otsenka.Markets.Model.Fitting;
using Otsenka.Markets.Model.Pricing;

namespace Otsenka.Markets.Model.Saving;

/// <summary>The part of a saved model that holds what the stages learned.</summary>
internal static class StoredParameters
{
    public static void Write(ModelWriter to, Parameters parameters)
    {
        to.List(parameters.Terms, term => Write(to, term));
        to.List(parameters.Shifts, shift =>
        {
            to.Numbers(shift.Columns);
            to.Numbers(shift.Values);
        });
        Write(to, parameters.Scale);
        Write(to, parameters.Trees);
        to.Numbers(parameters.Residuals.Residuals);
        to.Numbers(parameters.Residuals.Weights);
        to.Numbers(parameters.Residuals.Spreads);
        to.Numbers(parameters.Kernel.Weights);
        to.Write(parameters.Kernel.Shrinkage);
        to.Write(parameters.Kernel.Gain);
        Write(to, parameters.Calibration);
        to.Numbers(parameters.Absurd);
    }

    public static Parameters Read(ModelReader from) =>
        new(
            from.List(() => ReadTerm(from)),
            from.List(() => new Shift(from.Numbers<int>(), from.Numbers<double>())),
            ReadScale(from),
            ReadTrees(from),
            new Round(from.Numbers<float>(), from.Numbers<float>(), from.Numbers<float>()),
            new Kernel(from.Numbers<float>(), from.ReadDouble(), from.ReadDouble()),
            ReadCalibration(from),
            from.Numbers<int>()
        );

    private static void Write(ModelWriter to, ModelTerm term)
    {
        to.Write(term.Feature);
        to.Write((int)term.Shape);
        to.Numbers(term.Prior);
        to.Write(term.InteractsWith);
        to.Optional(term.Knots, to.Numbers);
        to.Write(term.Offset);
        to.Write(term.Width);
        to.Write(term.ContextDepth);
    }

    private static ModelTerm ReadTerm(ModelReader from) =>
        new(
            from.ReadInt32(),
            (TermShape)from.ReadInt32(),
            from.Numbers<double>(),
            from.ReadInt32(),
            from.Optional(from.Numbers<double>)
        )
        {
            Offset = from.ReadInt32(),
            Width = from.ReadInt32(),
            ContextDepth = from.ReadInt32(),
        };

    private static void Write(ModelWriter to, ScaleParameters scale)
    {
        to.Write(scale.Centre);
        to.Write(scale.Spread);
        to.Numbers(scale.Slopes);
        to.Numbers(scale.Sums);
    }

    private static ScaleParameters ReadScale(ModelReader from) =>
        new(from.ReadDouble(), from.ReadDouble(), from.Numbers<double>(), from.Numbers<double>());

    private static void Write(ModelWriter to, BoostedTrees trees)
    {
        to.List(trees.Inputs, input =>
        {
            to.Write(input.Feature);
            to.Optional(input.Effects, to.Numbers);
            to.Numbers(input.Edges);
        });
        to.List(trees.Trees, tree =>
        {
            to.List(tree.Splits, split =>
            {
                to.Write(split.Input);
                to.Write(split.Step);
            });
            to.Numbers(tree.Cells);
        });
    }

    private static BoostedTrees ReadTrees(ModelReader from) =>
        new(
            from.List(() =>
                new TreeInput(from.ReadInt32(), from.Optional(from.Numbers<double>), from.Numbers<double>())
            ),
            from.List(() =>
                new ObliviousTree(from.List(() => new Split(from.ReadInt32(), from.ReadByte())), from.Numbers<float>())
            )
        );

    private static void Write(ModelWriter to, Calibration calibration)
    {
        to.Numbers(calibration.Unexplained);
        to.Numbers(calibration.Importances);
        to.Write(calibration.GroupVarianceFactor);
        to.Write(calibration.Sides.Centre);
        to.Write(calibration.Sides.Spread);
        to.Numbers(calibration.Sides.Below);
        to.Numbers(calibration.Sides.Above);
        to.Numbers(calibration.Residuals);
    }

    private static Calibration ReadCalibration(ModelReader from) =>
        new(
            from.Numbers<double>(),
            from.Numbers<double>(),
            from.ReadDouble(),
            new QuantileRegression(
                from.ReadDouble(),
                from.ReadDouble(),
                from.Numbers<double>(),
                from.Numbers<double>()
            ),
            from.Numbers<double>()
        );
}
