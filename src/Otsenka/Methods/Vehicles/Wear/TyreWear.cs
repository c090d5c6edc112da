using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Vehicles;

/// <summary>The wear of each tyre from its tread, its damage and its age, and the mean of the set.</summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record TyreWear : Method
{
    private const int FewestReadings = 4;

    public required Rows<Tyre> Tyres { get; init; }

    [Positive]
    public Figure? NewTread { get; init; }

    [Share]
    public Figure? Ageing { get; init; }

    [OneOf("TreadLimits")]
    public required string Vehicle { get; init; }

    [Preset("TreadLimits")]
    public Rows<TreadLimit> Limits { get; init; } = [];

    [Share(Above = 0)]
    public Figure RetreadDepth { get; init; } = 0.8;

    [Share]
    public Figure CrackedWear { get; init; } = 0.1;

    [Share]
    public Figure PatchyWear { get; init; } = 0.15;

    private protected override Figure Calculate(Worksheet sheet)
    {
        var limit = Limits.Pick(Vehicle, sheet, nameof(Vehicle));
        sheet.Note("limit-used", limit.Title, limit.LeastTread);
        var found = Tyres.ToDictionary(tyre => tyre.Number, tyre => Inspect(sheet, tyre, limit.LeastTread));
        sheet.Grid(
            "tyres",
            ["tyres.name", "new-tread", "mean-tread", "tread-wear", "damage-wear", "ageing", "wear"],
            Tyres.All.Select(tyre =>
                found.TryGetValue(tyre.Number, out var one)
                    ? tyre.Shown(tyre.Title, one.NewTread, one.Tread, one.TreadWear, one.Damage, one.Ageing, one.Wear)
                    : tyre.Shown(tyre.Title, null, null, null, null, null, sheet.Texts["offer.excluded", tyre.Exclude])
            )
        );
        foreach (var (number, one) in found)
            sheet.Output($"tyre-{number}", one.Wear);

        var fit = Tyres.Where(tyre => !tyre.Unfit).ToList();
        sheet.WarnIf(fit.Exists(tyre => (tyre.Ageing ?? Ageing) is null), "ageing-omitted");
        sheet.WarnIf(fit.Exists(tyre => tyre.Tread.Count is > 1 and < FewestReadings), "few-readings", FewestReadings);
        sheet.WarnIf(fit.Exists(tyre => tyre is { Cracked: true, Patchy: true }), "damages-added");
        return Mean(found.Values.Select(one => one.Wear));
    }

    private Inspected Inspect(Worksheet sheet, Tyre tyre, Figure least)
    {
        if (tyre.Unfit)
        {
            sheet.Note("tyre-unfit", tyre.Title);
            return new(Wear(1));
        }
        var whole = tyre.NewTread ?? NewTread;
        sheet.Require(whole is not null && tyre.Tread.Count > 0, "tread-missing", tyre.Place, tyre.Title);
        if (tyre.Retreaded)
            whole = sheet.Name("retread", whole * RetreadDepth, Unit.None, tyre.Number);
        var tread = tyre.Tread is [var mean] ? mean : sheet.Name("mean-tread", Mean(tyre.Tread), index: tyre.Number);
        sheet.Require(whole > least, "new-tread-below-limit", tyre.Place, tyre.Title, whole, least);
        sheet.Require(tread.IsWithin(0, whole), "tread-above-new", tyre.Place, tyre.Title, tread, whole);

        var worn = sheet.Name("tread-wear", (whole - tread) / (whole - least), Unit.Share, tyre.Number);
        var damage =
            tyre.Cracked || tyre.Patchy
                ? sheet.Name(
                    "damage-wear",
                    Sum(tyre.Cracked ? CrackedWear : null, tyre.Patchy ? PatchyWear : null),
                    index: tyre.Number
                )
                : null;
        var ageing = tyre.Ageing ?? Ageing;
        return new(Wear(Min(1, Sum(worn, damage, ageing))), whole, tread, worn, damage, ageing);

        Figure Wear(Figure share) =>
            sheet.Name("wear", share.Allowing(Allowance.PhysicalWear), Unit.Share, tyre.Number);
    }

    private sealed record Inspected(
        Figure Wear,
        Figure? NewTread = null,
        Figure? Tread = null,
        Figure? TreadWear = null,
        Figure? Damage = null,
        Figure? Ageing = null
    );
}

/// <summary>A tyre as it was found. Depths are in millimetres.</summary>
public sealed record Tyre : Row
{
    [Number(Min = 0)]
    public IReadOnlyList<Figure> Tread { get; init; } = [];

    [Positive]
    public Figure? NewTread { get; init; }

    [Share]
    public Figure? Ageing { get; init; }

    public bool Retreaded { get; init; }

    public bool Cracked { get; init; }

    public bool Patchy { get; init; }

    /// <summary>Fit neither for use nor for retreading.</summary>
    public bool Unfit { get; init; }
}

/// <summary>The least tread that a kind of vehicle may run on, in millimetres.</summary>
public sealed record TreadLimit : Row
{
    [Number(Min = 0)]
    public required Figure LeastTread { get; init; }
}
