using Otsenka.Figures;
using Otsenka.Methods.Depreciation;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Vehicles;

/// <summary>
/// The value of one used vehicle: that of a sound, standard one, adjusted for what the inspection found.
/// </summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record UsedVehicle : Method
{
    private const double LeastMainUnit = 0.05,
        NearScrap = 0.8;

    [Money, OneWayOf("base")]
    public Figure? BaseValue { get; init; }

    [Money, OneWayOf("base")]
    public Figure? NewPrice { get; init; }

    [Share]
    public required Figure Wear { get; init; }

    public Rows<ReplacedUnit> Replaced { get; init; } = [];

    public Rows<MissingUnit> Missing { get; init; } = [];

    public Rows<ConvertedUnit> Converted { get; init; } = [];

    public Rows<AddedUnit> Added { get; init; } = [];

    [Share]
    public Figure? Obsolescence { get; init; }

    [Money(Min = 0)]
    public Figure? Defects { get; init; }

    [Money(Min = 0)]
    public Figure? Salvage { get; init; }

    [Share]
    public Figure OverhaulWear { get; init; } = 0.2;

    private protected override Figure Calculate(Worksheet sheet)
    {
        var sound = Sound(sheet);
        Check(sheet, sound);
        var replaced = sheet.Itemize(
            "replaced",
            Replaced,
            unit => Product(unit.Price, unit.Quantity, Wear - WearOf(unit)),
            ("price", unit => unit.Price),
            ("quantity", unit => unit.Quantity),
            ("wear", unit => unit.Wear)
        );
        var missing = sheet.Itemize(
            "missing",
            Missing,
            unit => Sum(unit.Price * (1 - Wear), unit.Fitting),
            ("price", unit => unit.Price),
            ("fitting", unit => unit.Fitting)
        );
        var converted = sheet.Itemize(
            "converted",
            Converted,
            unit => Sum(unit.Price, unit.Fitting) * (1 - unit.Wear) - unit.StandardPrice * (1 - Wear),
            ("price", unit => unit.Price),
            ("fitting", unit => unit.Fitting),
            ("wear", unit => unit.Wear),
            ("standard-price", unit => unit.StandardPrice)
        );
        var added = sheet.Itemize(
            "added",
            Added,
            unit => unit.Price * (1 - unit.Wear),
            ("price", unit => unit.Price),
            ("wear", unit => unit.Wear)
        );

        var equipped = Less(Sum(sound, replaced, converted), missing);
        var value = Less(Sum(Obsolescence is null ? equipped : equipped * (1 - Obsolescence), added), Defects);
        return Floored(sheet, value).Allowing(Allowance.PhysicalWear);

        static Figure Less(Figure amount, Figure? deduction) => deduction is null ? amount : amount - deduction;
    }

    private Figure Sound(Worksheet sheet)
    {
        sheet.Require(BaseValue is null != NewPrice is null, "base-or-new-price", nameof(BaseValue));
        sheet.Gives(
            KindOfValue.Market,
            approach: BaseValue is null ? Approach.Cost : ValueBasis.Behind(BaseValue).Approach
        );
        if (BaseValue is not null)
            return BaseValue;
        AgeCurve.RefuseDepreciated(sheet, NewPrice!);
        return sheet.Show("base-value", NewPrice! * (1 - Wear));
    }

    private void Check(Worksheet sheet, Figure sound)
    {
        var absent = Missing.Select(unit => unit.Name).OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var unit in Converted.Concat<Row>(Replaced))
            sheet.Require(
                unit.Name is null || !absent.Contains(unit.Name),
                "missing-and-present",
                unit.Place,
                unit.Title
            );
        foreach (var unit in Replaced)
        {
            sheet.WarnIf(!unit.TyreOrBattery && unit.Price < LeastMainUnit * sound, "minor-unit", unit.Title);
            if (unit.Overhauled)
                sheet.Note("unit-overhauled", unit.Title, OverhaulWear);
        }
        foreach (var unit in Converted)
            sheet.WarnIf(!unit.Certified, "conversion-uncertified", unit.Title);
        sheet.WarnIf(
            Obsolescence?.Value > 0 && sound.Allows.HasFlag(Allowance.FunctionalObsolescence),
            "obsolescence-in-base"
        );
    }

    private Figure WearOf(ReplacedUnit unit) => unit.Overhauled ? Min(1, unit.Wear + OverhaulWear) : unit.Wear;

    private Figure Floored(Worksheet sheet, Figure value)
    {
        if (Salvage is null)
        {
            sheet.Require(value > 0, "salvage-needed", nameof(Salvage), value);
            sheet.WarnIf(Wear >= NearScrap, "check-salvage", Wear);
            return value;
        }
        var adjusted = sheet.Show("adjusted-value", value);
        sheet.WarnIf(adjusted < Salvage, "held-at-salvage", adjusted, Salvage);
        return Max(adjusted, Salvage);
    }
}
