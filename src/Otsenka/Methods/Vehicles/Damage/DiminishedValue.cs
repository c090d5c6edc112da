using Otsenka.Figures;
using Otsenka.Methods.Depreciation;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Vehicles;

/// <summary>
/// What a vehicle is worth less for having been repaired: by straightening, panel work, painting and stripping.
/// </summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record DiminishedValue : AgedMethod
{
    // Table 7.2.1: a share of the panel's area, and square centimetres.
    private const double LeastDamagedShare = 0.05,
        LeastDamagedArea = 10;

    [Money]
    public Figure? UndamagedValue { get; init; }

    public Rows<RepairedElement> Elements { get; init; } = [];

    [Money]
    public Figure? NewPrice { get; init; }

    [Share, RequiredUnless(nameof(Elements))]
    public Figure Wear { get; init; } = null!;

    [Number(Min = 0, Max = 1)]
    public Figure? WearFactor { get; init; }

    [RequiredUnless(nameof(Elements))]
    public bool Repainted { get; init; }

    public FrameWork? Frame { get; init; }

    public Rows<RepairedPanel> Panels { get; init; } = [];

    public bool OtherPanelsRepaired { get; init; }

    public PaintWork? Paint { get; init; }

    [OneOf("StrippingFactors")]
    public string? Stripping { get; init; }

    [Share]
    public Figure MaxWear { get; init; } = 0.4;

    [Preset("PanelFactors")]
    public Rows<PanelFactor> PanelFactors { get; init; } = [];

    [Preset("StrippingFactors")]
    public Rows<StrippingFactor> StrippingFactors { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Special);
        var isWorn = Wear is not null && !Wear.IsWithin(0, MaxWear);
        sheet.WarnIf(isWorn, "too-worn", Wear, MaxWear);
        sheet.WarnIf(Repainted, "repainted-before");
        if (isWorn || Repainted)
            return Nothing(sheet);
        return Elements.All.Count > 0 || Wear is null ? ByElements(sheet) : ByWork(sheet);
    }

    private Figure ByElements(Worksheet sheet)
    {
        var hasWork = Frame is not null || Panels.Count > 0 || Paint is not null || Stripping is not null;
        sheet.Require(!hasWork, "elements-or-work", nameof(Elements));
        sheet.Require(UndamagedValue is not null && Elements.Count > 0, "elements-need-value", nameof(UndamagedValue));
        sheet.Grid(
            "elements",
            ["elements.name", "elements.factor"],
            Elements.All.Select(element => element.Shown(element.Title, element.Factor))
        );
        var total = sheet.Show("elements-total", Sum(Elements.Select(element => element.Factor)), Unit.None);
        sheet.Require(total < 100, "elements-above-whole", nameof(Elements), total);
        sheet.Note("elements-judged");
        return UndamagedValue * total / 100;
    }

    private Figure ByWork(Worksheet sheet)
    {
        sheet.Note("by-work");
        Figure[] losses =
        [
            .. new[] { OfFrame(sheet), OfPanels(sheet), OfPaint(sheet), OfStripping(sheet) }.OfType<Figure>(),
        ];
        sheet.WarnIf(losses.Length == 0, "no-qualifying-repair");
        var total = losses.Length == 0 ? Nothing(sheet) : Sum(losses);
        if (NewPrice is not null)
            sheet.Require(
                total <= NewPrice * (1 - Wear),
                "loss-above-value",
                nameof(NewPrice),
                total,
                NewPrice * (1 - Wear)
            );
        return total;
    }

    private static Figure Nothing(Worksheet sheet) => ((Figure)0).In(sheet.Case.Money);

    private static Figure Halved(Figure loss, bool repairedBefore) => repairedBefore ? loss / 2 : loss;

    private static bool Counts(Worksheet sheet, object work, params (bool Fails, string Reason)[] conditions)
    {
        var reason = Array.Find(conditions, condition => condition.Fails).Reason;
        if (reason is not null)
            sheet.Note("not-counted", work, sheet.Texts[reason]);
        return reason is null;
    }

    private Figure? OfFrame(Worksheet sheet)
    {
        if (Frame is null || !Counts(sheet, sheet.Texts["frame"], (Frame.EarlierDamage, "was-damaged")))
            return null;
        if (Frame.StraightenedBefore)
            sheet.Note("frame-halved");
        return sheet.Show("frame-loss", Halved(Frame.Factor * Price(sheet) * (1 - Wear), Frame.StraightenedBefore));
    }

    private Figure? OfPanels(Worksheet sheet)
    {
        Rows<RepairedPanel> panels =
        [
            .. Panels.All.Where(panel =>
                panel.Exclude is not null
                || Counts(
                    sheet,
                    panel.Title,
                    (panel.EarlierDamage, "was-damaged"),
                    (
                        panel.DamagedShare <= LeastDamagedShare || panel.DamagedArea?.Value < LeastDamagedArea,
                        "damage-too-small"
                    )
                )
            ),
        ];
        var total = sheet.Itemize(
            "panels",
            panels,
            panel => FactorOf(panel) * panel.Price,
            ("repair", panel => KindOf(panel).Title),
            ("factor", panel => panel.Exclude is null ? FactorOf(panel) : null),
            ("price", panel => panel.Price)
        );
        if (total is null)
            return null;
        if (OtherPanelsRepaired)
            sheet.Note("panels-halved");
        return sheet.Show("panel-loss", Halved(Factor(sheet) * total, OtherPanelsRepaired));

        PanelFactor KindOf(RepairedPanel panel) => PanelFactors.Pick(panel.Repair, sheet, nameof(Panels));

        Figure FactorOf(RepairedPanel panel) =>
            (panel.Removable ? KindOf(panel).Removable : KindOf(panel).Fixed)
            ?? throw sheet.Refuse("repair-not-tabulated", panel.Place, panel.Title, KindOf(panel).Title);
    }

    private Figure? OfPaint(Worksheet sheet)
    {
        if (
            Paint is null
            || !Counts(
                sheet,
                sheet.Texts["paint"],
                (Paint.EarlierDamage, "was-damaged"),
                (!Paint.FactoryFinish, "not-factory-finish"),
                (AgeOn(sheet) > Paint.Warranty, "finish-too-old")
            )
        )
        {
            return null;
        }
        var loss = Factor(sheet) * Paint.Factor * Price(sheet);
        sheet.WarnIf(Paint.Full, "full-repaint-unlimited");
        if (Paint.Full)
            return sheet.Show("paint-loss", loss);
        sheet.Require(Paint.Cost is not null, "painting-cost-missing", nameof(Paint));
        return sheet.Show("paint-loss", Min(loss, Paint.Cost));
    }

    private Figure? OfStripping(Worksheet sheet)
    {
        if (Stripping is null)
            return null;
        var work = StrippingFactors.Pick(Stripping, sheet, nameof(Stripping));
        sheet.Note("stripping-used", work.Title, work.Factor);
        return sheet.Show("stripping-loss", Factor(sheet) * work.Factor * Price(sheet));
    }

    private Figure Factor(Worksheet sheet) =>
        WearFactor ?? throw sheet.Refuse("wear-factor-missing", nameof(WearFactor));

    private Figure Price(Worksheet sheet)
    {
        sheet.Require(NewPrice is not null, "new-price-missing", nameof(NewPrice));
        AgeCurve.RefuseDepreciated(sheet, NewPrice);
        return NewPrice;
    }
}
