using Otsenka.Markets.Model.Fitting;
using Otsenka.Markets.Model.Pricing;

namespace Otsenka.Markets.Model;

/// <summary>All that the stages learn from the listings: numbers only, so that they can be saved.</summary>
internal sealed record Parameters(
    ModelTerm[] Terms,
    Shift[] Shifts,
    ScaleParameters Scale,
    BoostedTrees Trees,
    Round Residuals,
    Kernel Kernel,
    Calibration Calibration,
    int[] Absurd
);
