using Otsenka.Figures;
using Otsenka.Statistics;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// How the price depends on the elements. Each form is linear in its coefficients, the power and exponential ones in
/// logarithms.
/// </summary>
public enum RegressionForm
{
    Linear,
    Power,
    Exponential,
    Quadratic,
    Hyperbolic,
}

/// <summary>The terms of a price equation: what is fitted, and how the fit reads as a formula.</summary>
/// <param name="Form">The form.</param>
/// <param name="Regressors">The elements.</param>
/// <param name="HasIntercept">False for a fit through the origin.</param>
/// <param name="Base">The comparable through which a power equation must pass.</param>
internal sealed record PriceEquation(
    RegressionForm Form,
    Regressor[] Regressors,
    bool HasIntercept = true,
    Offer? Base = null
)
{
    public bool IsLogarithmic => Form is RegressionForm.Power or RegressionForm.Exponential;

    /// <summary>For each term, the regressors that are multiplied in it.</summary>
    public int[][] Terms { get; } =
    [
        .. Regressors.Select((_, i) => new[] { i }),
        .. from i in Enumerable.Range(0, Form == RegressionForm.Quadratic ? Regressors.Length : 0)
        from j in Enumerable.Range(i, Regressors.Length - i)
        select new[] { i, j },
    ];

    private Figure[]? Anchor { get; } =
        Base is null ? null : [.. Regressors.Select(regressor => regressor.In(Base.Row.Properties))];

    public Text NameOf(int[] term) => Text.Join(" × ", term.Select(i => Regressors[i].Name));

    public string KeyOf(int[] term) => string.Join('-', term.Select(i => Regressors[i].Key));

    public double[] At(Characteristics asset) => [.. Regressors.Select(regressor => regressor.In(asset).Value)];

    /// <summary>The row of the design for an asset with these elements.</summary>
    public double[] Row(double[] x) =>
        [
            .. Terms.Select(term =>
                Form switch
                {
                    RegressionForm.Power => Math.Log(x[term[0]] / (Anchor?[term[0]].Value ?? 1)),
                    RegressionForm.Hyperbolic => 1 / x[term[0]],
                    _ => term.Aggregate(1.0, (product, i) => product * x[i]),
                }
            ),
        ];

    /// <summary>A price on the scale of the fit.</summary>
    public double Response(double price) => IsLogarithmic ? Math.Log(price / (Base?.Price.Value ?? 1)) : price;

    public double Price(double response) => IsLogarithmic ? Math.Exp(response) * (Base?.Price.Value ?? 1) : response;

    public LeastSquares? Fit(Offer[] offers)
    {
        var rows = Array.ConvertAll(offers, offer => Row(At(offer.Row.Properties)));
        var prices = Array.ConvertAll(offers, offer => Response(offer.Price.Value));
        return LeastSquares.Fit(
            [.. Terms.Select((_, j) => Array.ConvertAll(rows, row => row[j]))],
            prices,
            HasIntercept
        );
    }

    /// <summary>
    /// The equation as it is printed. In the power form <paramref name="intercept"/> is the multiplier, not its
    /// logarithm.
    /// </summary>
    public Figure Write(Figure? intercept, Figure[] slopes, Figure[] x) =>
        Form switch
        {
            RegressionForm.Power => Product([
                Base?.Price ?? intercept,
                .. x.Select((one, i) => Pow(Anchor is null ? one : one / Anchor[i], slopes[i])),
            ]),
            RegressionForm.Hyperbolic => Sum([intercept, .. x.Select((one, i) => slopes[i] / one)]),
            RegressionForm.Exponential => Exp(Sum([intercept, .. x.Select((one, i) => slopes[i] * one)])),
            _ => Sum([intercept, .. Terms.Select((term, j) => Product([slopes[j], .. term.Select(i => x[i])]))]),
        };
}
