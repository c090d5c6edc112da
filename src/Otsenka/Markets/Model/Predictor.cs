using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;
using Otsenka.Markets.Model.Pricing;

namespace Otsenka.Markets.Model;

/// <summary>The stages of the model put together, ready to price.</summary>
internal sealed record Predictor(Parameters Parameters, Pricer Pricer, PredictionIntervals Intervals)
{
    /// <summary>Runs the stages in their order. Each takes the leave-one-out residuals of those before it.</summary>
    public static Predictor Fit(TrainingSet training, ModelStages stages, CancellationToken cancellation)
    {
        var measuring = Task.Run(() => Similarity.Of(training), cancellation);
        var design = Design.Of(training);
        var regression = Regression.Fit(training, design, stages, cancellation);

        var (trees, outOfFold) = stages.HasFlag(ModelStages.Boosting)
            ? Boosting.Fit(training, design, regression, cancellation)
            : (BoostedTrees.None, new float[training.Count]);
        var residuals = regression.Final.Less(outOfFold);

        var similarity = measuring.GetAwaiter().GetResult();
        Round[] trials = [.. regression.Trials.Select(round => round.Less(outOfFold))];
        var kernel = Kernel.Tune(training, similarity, trials, cancellation);
        if (!stages.HasFlag(ModelStages.NearestListings))
            kernel = kernel with { Gain = 0 };
        var nearest = new NearestListings(training, similarity, residuals, kernel);

        var pricer = new Pricer(
            training,
            design,
            regression.Shifts,
            regression.Scale,
            trees,
            nearest,
            stages.HasFlag(ModelStages.Monotonicity)
        );
        var calibration = Calibration.Fit(training, regression, pricer, stages);
        int[] absurd = [.. Enumerable.Range(0, training.Count).Where(listing => regression.IsAbsurd[listing])];
        var parameters = new Parameters(
            design.Terms,
            regression.Shifts,
            regression.Scale.Parameters,
            trees,
            residuals,
            kernel,
            calibration,
            absurd
        );
        return new(parameters, pricer, new PredictionIntervals(training, regression.Scale, calibration));
    }

    /// <summary>Puts together stages that were fitted earlier.</summary>
    public static Predictor From(TrainingSet training, Parameters parameters)
    {
        var scale = new ResidualScale(training, parameters.Scale);
        var nearest = new NearestListings(training, Similarity.Of(training), parameters.Residuals, parameters.Kernel);
        var pricer = new Pricer(
            training,
            new Design(training, parameters.Terms),
            parameters.Shifts,
            scale,
            parameters.Trees,
            nearest
        );
        return new(parameters, pricer, new(training, scale, parameters.Calibration));
    }
}
