namespace Otsenka.Markets.Model.Data;

/// <summary>An asset as the model holds it.</summary>
/// <param name="Group">The narrowest group that has listings of it.</param>
/// <param name="Place">Where its name stands among the listings, in the order of the hierarchy.</param>
/// <param name="Values">Each <see cref="Feature"/>.</param>
internal sealed record Asset(Group Group, int Place, double[] Values)
{
    /// <summary>As a standard score.</summary>
    public double Age => Values[Feature.Age];

    public Asset With(int feature, double value)
    {
        double[] values = [.. Values];
        values[feature] = value;
        return this with { Values = values };
    }
}
