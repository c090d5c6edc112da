using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;
using Otsenka.Markets.Model.Pricing;

namespace Otsenka.Markets.Model;

/// <summary>The stages of the model put together, ready to price.</summary>
internal sealed record Predictor(Parameters Parameters, Pricer Pricer, PredictionIntervals Intervals)
{
    /// <summary>Runs the stages in their order. Each takes the leave-one-out residuals of those before it.</summary>
    public static Predictor Fit(TrainingSet training, Stages stages, CancellationToken cancellation)
    {
        var measuring = Task.Run(() => new Similarity(training), cancellation);
        var design = Design.Of(training);
        var regression = Regression.Fit(training, design, stages, cancellation);

        var (trees, unseen) = stages.HasFlag(Stages.Boosting)
            ? Boosting.Fit(training, design, regression, cancellation)
            : (BoostedTrees.None, new float[training.Count]);
        var residuals = regression.Final.Less(unseen);

        var similarity = measuring.GetAwaiter().GetResult();
        var kernel = Kernel.Tune(
            training,
            similarity,
            [.. regression.Trials.Select(round => round.Less(unseen))],
            cancellation
        );
        if (!stages.HasFlag(Stages.NearestListings))
            kernel = kernel with { Gain = 0 };
        var nearest = new NearestListings(training, similarity, residuals, kernel);

        var pricer = new Pricer(
            training,
            design,
            regression.Shifts,
            regression.Scale,
            trees,
            nearest,
            stages.HasFlag(Stages.Monotonicity)
        );
        var calibration = Calibration.Fit(training, regression, pricer, stages);
        int[] absurd = [.. Enumerable.Range(0, training.Count).Where(listing => regression.IsAbsurd[listing])];
        return new(
            new(
                design.Terms,
                regression.Shifts,
                regression.Scale.Parameters,
                trees,
                residuals,
                kernel,
                calibration,
                absurd
            ),
            pricer,
            new(training, regression.Scale, calibration)
        );
    }

    /// <summary>Puts together stages that were fitted earlier.</summary>
    public static Predictor From(TrainingSet training, Parameters parameters)
    {
        var scale = new ResidualScale(training, parameters.Scale);
        var nearest = new NearestListings(training, new(training), parameters.Residuals, parameters.Kernel);
        var pricer = new Pricer(
            training,
            new(training, parameters.Terms),
            parameters.Shifts,
            scale,
            parameters.Trees,
            nearest
        );
        return new(parameters, pricer, new(training, scale, parameters.Calibration));
    }
}
