using Otsenka.Figures;
using Otsenka.Methods.Depreciation;

namespace Otsenka.Methods.Vehicles;

/// <summary>
/// The wear of a battery or of added equipment: the effective-age method on the item's own age, never the vehicle's.
/// </summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record AccessoryWear : Method
{
    private const double HardUse = 40_000;

    public required Accessory Item { get; init; }

    [AfterMaking]
    public DateOnly? Since { get; init; }

    [Years]
    public Figure? EstimatedAge { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    [Kilometres]
    public Figure? AnnualMileage { get; init; }

    [Preset("AccessoryLives")]
    public Rows<AccessoryLife> Lives { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Since is null != EstimatedAge is null, "date-or-age", nameof(Since));
        sheet.Require(!(Since > sheet.Case.Date), "fitted-after-date", nameof(Since), Since, sheet.Case.Date);
        sheet.WarnIf(EstimatedAge is not null && EstimatedAge.Origin?.Source is null, "age-undocumented");
        var age = EstimatedAge
            ?? sheet.Show(
                "item-age",
                (sheet.Case.Day - sheet.Day(nameof(Since), Since!.Value)) / Markets.Age.DaysInYear,
                Unit.Years
            );
        return new EffectiveAge
        {
            Age = age,
            Life = Life ?? UsualLife(sheet),
            Ceiling = ((Figure)1).In(Unit.Share),
        }.On(sheet);
    }

    private Figure UsualLife(Worksheet sheet)
    {
        sheet.Require(
            Item == Accessory.AddOn || AnnualMileage is not null,
            "annual-mileage-missing",
            nameof(AnnualMileage)
        );
        var name =
            Item == Accessory.AddOn ? "add-on"
            : AnnualMileage! > HardUse ? "battery-in-hard-use"
            : "battery";
        var row = Lives.Pick(name, sheet, nameof(Lives));
        if (Item == Accessory.Battery)
            sheet.Note("mileage-used", AnnualMileage);
        sheet.Note("life-used", row.Title, row.Life);
        return row.Life;
    }
}

/// <summary>What wears by a life of its own.</summary>
public enum Accessory
{
    Battery,
    AddOn,
}

/// <summary>The life of an item whose maker states none.</summary>
public sealed record AccessoryLife : Row
{
    [Years(Above = 0)]
    public required Figure Life { get; init; }
}
