using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>The latest official rate that the user's files hold for <paramref name="Day"/>.</summary>
internal sealed record RateInForce(OfficialRate Rate, DateOnly Day)
{
    public Text Name =>
        TextBook.Common[Rate.Units == 1 ? "official-rate" : "official-rate-of-many", Rate.Currency, Rate.Units];

    /// <summary>The warning that a later rate may have replaced it; null where it is known to hold.</summary>
    public Notice? Doubt =>
        Day <= Rate.Until
            ? null
            : new("rate-stale", TextBook.Common["rate-stale", Rate.Currency, Rate.Date, Day], Rate.Place);

    /// <summary>The price of one unit, from the figure that the bank printed.</summary>
    public Figure ToFigure()
    {
        var units = Rate.Units!.Value;
        var label = new Label(Rate.Currency, Name, $"k_{Rate.Currency}");
        var printed = Figure.Leaf(
            Rate.Price,
            Unit.None,
            label,
            new(OriginKind.Input, Rate.Place, Rate.Citation, Rate.Date)
        );
        return units == 1 ? printed : printed / units;
    }
}
