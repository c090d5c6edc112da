using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Value from age alone: the loss is the present value of the payments so far into a fund that pays the asset off over
/// its life.
/// </summary>
[Method(Topic.AgeCurves, Work.Trifonov2019)]
public sealed record AmortizationFund : AgedMethod
{
    [Money]
    public required Figure NewPrice { get; init; }

    [OneOf("MotorcycleClasses")]
    public string? Class { get; init; }

    [Preset("MotorcycleClasses")]
    public Rows<FundClass> Classes { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var group = Classes.Pick(Class ?? MotorcycleModels.Suggest(sheet), sheet, nameof(Class));
        sheet.Require(group.EndPrice < group.NewPrice, "end-above-new", group.Place, group.EndPrice, group.NewPrice);
        sheet.Note("class-used", group.Title, group.NewPrice, group.EndPrice, group.Life, group.Rate);
        AgeCurve.RefuseDepreciated(sheet, NewPrice);
        var age = AgeOn(sheet);
        sheet.WarnIf(age > group.Life, "past-life", age, group.Life);

        var residual = sheet.Show("residual-share", group.EndPrice / group.NewPrice, Unit.Share);
        var lifetime = sheet.Show("life-annuity", Annuity.Factor(group.Rate, group.Life), Unit.None);
        var payment = sheet.Show("payment", NewPrice * (1 - residual) / lifetime);
        var elapsed = sheet.Show("age-annuity", Annuity.Factor(group.Rate, Min(age, group.Life)), Unit.None);
        var loss = sheet.Show("depreciation", (payment * elapsed).Allowing(Allowance.MarketDepreciation));
        sheet.Show("depreciation-share", loss / NewPrice, Unit.Share);
        var value = NewPrice - loss;
        sheet.Add(AgeCurve.Chart(sheet, value, age, group.Life.Value));
        return value;
    }
}

/// <summary>
/// A class of assets that lose value alike. Only the ratio of its two prices matters, so they have no currency.
/// </summary>
public sealed record FundClass : Row
{
    [Positive]
    public required Figure NewPrice { get; init; }

    [Number(Min = 0)]
    public required Figure EndPrice { get; init; }

    [Years(Above = 0)]
    public required Figure Life { get; init; }

    [Rate(Min = 0)]
    public required Figure Rate { get; init; }
}
