using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Names;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>A table of assets, read for one model on one date.</summary>
internal sealed class Register
{
    private const int MostKept = 50_000;
    private const int MostSampled = 2000;
    private static readonly Notice FromTheFuture = new("made-after-date", TextBook.Common["model-made-after-date"]);
    private static readonly Notice NothingKnown = new("nothing-known", TextBook.Common["model-nothing-known"]);
    private static readonly Notice FromService = new("age-from-service", TextBook.Common["name-age-from-service"]);
    private static readonly Notice YearsDiffer = new("years-differ", TextBook.Common["name-years-differ"]);

    private readonly TrainingSet training;
    private readonly DateOnly asOf;
    private readonly Column? dates;
    private readonly Column? years;
    private readonly AgeColumns ages;
    private readonly Func<int, Naming> naming;
    private readonly string? correctedName;
    private readonly Lazy<NameReader> names;
    private readonly BoundedCache<Naming, Placement> placements = new(MostKept);

    public Register(TrainingSet training, Table table, DateOnly asOf)
    {
        this.training = training;
        this.asOf = asOf;
        dates = table[Role.Date];
        years = table[Role.Year];
        Reader = new(training.Features, table);
        ages = new(table);
        naming = Naming.Reader(table);
        correctedName = table.CorrectedName;
        names = new(() => new(training, Sample(table[Role.Model]), asOf.Year + 1));
    }

    public AssetReader Reader { get; }

    public DateOnly DateOf(int row) => dates?.Date(row) ?? asOf;

    /// <summary>The asset in a row, or why it cannot be valued.</summary>
    public (Asset Asset, Placement Placement, Notice? Fault) Read(int row)
    {
        var date = dates?.Date(row) ?? asOf;
        var (placement, year) = Place(row);
        var (age, source) = ages.Of(row, date, year);
        var values = new double[training.Features.Length];
        Reader.Read(row, age, date, values);
        placement.NameValues.CopyTo(values, values.Length - placement.NameValues.Length);
        var isFromTheFuture =
            source == AgeSource.Name ? year > date.Year + 1 : age == 0 && AssetReader.IsFromTheFuture(years, row, date);
        var fault = Declined(placement, values) ?? (isFromTheFuture ? FromTheFuture : null);
        if (source == AgeSource.Service)
            placement = placement with { Notes = [.. placement.Notes, FromService] };
        else if (source == AgeSource.Year && Math.Abs(years!.Number(row) - (year ?? double.NaN)) > 1)
            placement = placement with { Notes = [.. placement.Notes, YearsDiffer] };
        return (new(placement.Group, placement.Place, values), placement, fault);
    }

    /// <summary>The age at which a row is valued; NaN where unknown.</summary>
    public double AgeOf(int row) => ages.Of(row, dates?.Date(row) ?? asOf, Place(row).Year).Age;

    // The cells are those of the whole file even where one row was selected, so a row reads alike in both.
    private static IEnumerable<string> Sample(Column? column)
    {
        var texts = column?.Cells.Texts ?? [];
        var every = 1 + texts.Count / MostSampled;
        return texts
            .Where(text => Duplicates.IsSampled(Duplicates.Print(text), every))
            .Select(text => NameScanner.Scan(text).Name);
    }

    // A year in the register's own name still counts where the corrected one has none.
    private (Placement Placement, int? Year) Place(int row)
    {
        var typed = naming(row);
        var own = Place(typed);
        if (correctedName is null)
            return own;
        var corrected = Place(typed with { Make = "", Model = correctedName });
        return (corrected.Placement, corrected.Year ?? own.Year);
    }

    // A plate or a VIN makes every name unique, so placements are kept by what remains without them.
    private (Placement Placement, int? Year) Place(Naming typed)
    {
        var (rest, year) = NameScanner.Scan(typed.Model);
        if (!ReferenceEquals(rest, typed.Model))
            typed = typed with { Model = rest };
        if (!placements.TryGet(typed, out var placement))
            placement = placements.Keep(typed, Placement.Of(training, typed, names));
        return (placement, year ?? placement.Year);
    }

    private Notice? Declined(Placement placement, double[] values)
    {
        var isUnplaced = placement.Basis.Level == BasisLevel.Market;
        var holds = placement.Objection?.Force switch
        {
            Force.Always => true,
            Force.IfUndescribed => !Describes(values),
            Force.IfUnplaced => isUnplaced && !Describes(values),
            _ => false,
        };
        if (holds)
            return placement.Objection!.Notice;
        var isNothingKnown = isUnplaced && !double.IsFinite(values[Feature.Age]) && !Describes(values);
        return isNothingKnown ? NothingKnown : null;
    }

    // Whether the row gives any feature of the listings besides its age, its date and its names.
    private bool Describes(double[] values)
    {
        for (var f = 0; f < values.Length; f++)
        {
            if (
                double.IsFinite(values[f])
                && training.Features[f] is { IsName: false, Kind: not (FeatureKind.Date or FeatureKind.Age) }
            )
                return true;
        }
        return false;
    }
}
