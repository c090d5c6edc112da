using System.Collections.Concurrent;
using Otsenka.Markets.Model.Data;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>A table of assets, read for one model on one date.</summary>
internal sealed class Register
{
    private const int MostKept = 100000;
    private static readonly Notice FromTheFuture = new("made-after-date", TextBook.Common["model-made-after-date"]);
    private static readonly Notice NothingKnown = new("nothing-known", TextBook.Common["model-nothing-known"]);

    private readonly TrainingSet training;
    private readonly DateOnly asOf;
    private readonly Column? dates,
        years;
    private readonly double[] ages;
    private readonly Func<int, Naming> naming;
    private readonly ConcurrentDictionary<Naming, Placement> placements = [];
    private int placed;

    public Register(TrainingSet training, Table table, DateOnly asOf)
    {
        (this.training, this.asOf, dates, years) = (training, asOf, table[Role.Date], table[Role.Year]);
        (Reader, ages, naming) = (new(training.Features, table), Age.OfRows(table, asOf), Naming.Reader(table));
    }

    public AssetReader Reader { get; }

    /// <summary>The asset in a row, or why it cannot be valued.</summary>
    public (Asset Asset, Placement Placement, Notice? Fault) Read(int row)
    {
        var (names, date) = (naming(row), dates?.Date(row) ?? asOf);
        if (!placements.TryGetValue(names, out var placement))
        {
            placement = Placement.Of(training, names);
            if (Interlocked.Increment(ref placed) < MostKept)
                placement = placements.GetOrAdd(names, placement);
        }
        var values = new double[training.Features.Length];
        Reader.Read(row, ages[row], date, values);
        placement.NameValues.CopyTo(values, values.Length - placement.NameValues.Length);
        var fault =
            ages[row] == 0 && AssetReader.IsFromTheFuture(years, row, date) ? FromTheFuture
            : placement.Basis.Level == BasisLevel.Market && !SaysAnything(values) ? NothingKnown
            : null;
        return (new(placement.Group, placement.Place, values), placement, fault);
    }

    private bool SaysAnything(double[] values) =>
        training
            .Features.Where((_, f) => double.IsFinite(values[f]))
            .Any(feature => feature.Kind != FeatureKind.Date && !feature.IsName);
}
