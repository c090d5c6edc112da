using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>
/// Liquidation value from how much shorter the time allowed is than a normal exposure, by one of the published models.
/// </summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record LiquidationExposure : Method
{
    [Money]
    public required Figure MarketValue { get; init; }

    public required SaleTerms Sale { get; init; }

    public required ExposureModel Model { get; init; }

    [Months(Above = 0), Usual(Max = 24, Hint = "months")]
    public required Figure NormalExposure { get; init; }

    [Months, Usual(Max = 24, Hint = "months")]
    public required Figure Exposure { get; init; }

    [Rate(Min = 0)]
    public Figure? Rate { get; init; }

    [Rate(Min = 0)]
    public Figure? RecoveryRate { get; init; }

    [Number(Min = 0)]
    public Figure BlendWeight { get; init; } = 2;

    [Number]
    public Figure? Elasticity { get; init; }

    [Positive(Below = 1)]
    public Figure? Compulsion { get; init; }

    [Share(Above = 0), Usual(MayBeWhole = true)]
    public Figure? ElasticityFactor { get; init; }

    [Number(Min = 1)]
    public Figure Compounding { get; init; } = 12;

    private protected override Figure Calculate(Worksheet sheet)
    {
        Liquidation.RequireUndiscounted(sheet, MarketValue);
        var name = sheet.Texts.Term(Model);
        if (Exposure >= NormalExposure)
        {
            sheet.Warn("time-enough", Exposure, NormalExposure);
            sheet.Name("loss", MarketValue * sheet.Show("discount", 0, Unit.Share));
            return Liquidation.Result(sheet, MarketValue, Sale, name);
        }
        sheet.Require(
            Exposure > 0 || Model is not (ExposureModel.ExposureRatio or ExposureModel.Blend),
            "no-time",
            nameof(Exposure)
        );
        var shares = SharesKept(sheet);
        var kept = shares.GetValueOrDefault(Model)
            ?? throw sheet.Refuse(
                "model-input-missing",
                nameof(Model),
                name,
                Needs.Select(sheet.Texts.Mention).ToList()
            );
        WarnOfModel(sheet);
        if (shares.Count > 1)
            sheet.Grid(
                "models",
                ["model", "kept", "result"],
                shares.Select(share => Shown(sheet, share.Key, share.Value))
            );
        sheet.Note("no-sales-statistics");
        sheet.Show("loss", MarketValue * sheet.Show("discount", 1 - kept, Unit.Share));
        return Liquidation.Result(sheet, MarketValue * kept, Sale, name);
    }

    private string[] Needs =>
        Model switch
        {
            ExposureModel.Elasticity or ExposureModel.ElasticityAsPrinted => ["elasticity", "compulsion"],
            ExposureModel.Galasyuk => ["rate", "elasticity-factor"],
            _ => ["rate"],
        };

    // Every model that the inputs allow: the reader should see how far they disagree.
    private OrderedDictionary<ExposureModel, Figure> SharesKept(Worksheet sheet)
    {
        OrderedDictionary<ExposureModel, Figure> shares = [];
        if (Rate is not null)
        {
            sheet.Require(
                RecoveryRate is null || RecoveryRate <= Rate,
                "recovery-above-rate",
                nameof(RecoveryRate),
                RecoveryRate,
                Rate
            );
            var yield = RecoveryRate is null ? Rate : sheet.Show("yield", Rate - RecoveryRate);
            var saved = NormalExposure - Exposure;
            var first = Keep(ExposureModel.TimeDiscount, "kept-time", Annuity.Discount(yield / 12, saved));
            if (Exposure > 0)
            {
                var second = Keep(
                    ExposureModel.ExposureRatio,
                    "kept-ratio",
                    Rate.Value < 1e-9
                        ? Exposure / NormalExposure
                        : (1 - Exp(-Rate * Exposure / 12)) / (1 - Exp(-Rate * NormalExposure / 12))
                );
                Keep(ExposureModel.Blend, "kept-blend", (first + BlendWeight * second) / (1 + BlendWeight));
            }
            if (ElasticityFactor is not null)
                Keep(
                    ExposureModel.Galasyuk,
                    "kept-galasyuk",
                    ElasticityFactor * Annuity.Discount(yield / Compounding, Compounding * saved / 12)
                );
        }
        if (Elasticity is not null && Compulsion is not null)
        {
            sheet.WarnIfUnusual(Compulsion, 0.2, 0.5);
            var urgency = sheet.Show("urgency", Pow(1 - Exposure / NormalExposure, 2));
            var demand = sheet.Show("demand-factor", Exp(-Compulsion * Abs(Elasticity)));
            if (Model == ExposureModel.ElasticityAsPrinted)
                Keep(Model, "kept-elasticity", (1 - urgency) * demand);
            else
                Keep(ExposureModel.Elasticity, "kept-elasticity", 1 - urgency * demand);
        }
        return shares;

        Figure Keep(ExposureModel model, string key, Figure share) =>
            shares[model] = sheet.Show(key, share, Unit.Share);
    }

    private GridRow Shown(Worksheet sheet, ExposureModel model, Figure kept)
    {
        var value = sheet.Name("model-value", MarketValue * kept, index: (int)model + 1);
        return GridRow.Of(sheet.Texts.Term(model), kept, value) with
        {
            Style = model == Model ? RowStyle.Strong : RowStyle.Unused,
        };
    }

    private void WarnOfModel(Worksheet sheet)
    {
        sheet.WarnIf(Model == ExposureModel.TimeDiscount && Exposure <= NormalExposure / 2, "model-overstates");
        sheet.WarnIf(Model == ExposureModel.ExposureRatio, "model-understates");
        sheet.WarnIf(Model == ExposureModel.Elasticity, "model-experimental");
        sheet.WarnIf(Model == ExposureModel.ElasticityAsPrinted, "model-incoherent");
        sheet.WarnIf(Model == ExposureModel.Galasyuk, "model-unconfirmed");
    }
}

/// <summary>The models of Kovalev, 6.2.</summary>
public enum ExposureModel
{
    TimeDiscount,
    ExposureRatio,
    Blend,
    Elasticity,

    /// <summary>The form that gives the book's example and contradicts its text.</summary>
    ElasticityAsPrinted,
    Galasyuk,
}
