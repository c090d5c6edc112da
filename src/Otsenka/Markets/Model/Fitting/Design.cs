using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>One cell of a sparse row of the design.</summary>
internal readonly record struct Entry(int Column, float Value);

/// <summary>Turns an asset into a sparse row, whose product with its group's coefficients is its log price.</summary>
internal sealed class Design
{
    private readonly TrainingSet training;
    private readonly (double Centre, double Spread) years;

    public Design(TrainingSet training, Term[] terms)
    {
        this.training = training;
        Terms = terms;
        Width = terms.Sum(term => term.Width);
        TermOf = [.. terms.SelectMany((term, t) => Enumerable.Repeat(t, term.Width))];
        Priors =
        [
            .. Enumerable
                .Range(0, training.Hierarchy.Levels.Length + 1)
                .Select(depth =>
                    Array.ConvertAll(Terms, term => Math.Pow(term.Prior[(int)training.Hierarchy.TierAt(depth)], 2))
                ),
        ];
        years = (training.Ages.Number(0), (training.Ages.Number(1) - training.Ages.Number(-1)) / 2);
    }

    public Term[] Terms { get; }

    /// <summary>
    /// By depth and term, the variance expected of a group's shifts before the listings are seen; 0 where it has none.
    /// </summary>
    public double[][] Priors { get; }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The term that each column belongs to.</summary>
    public int[] TermOf { get; }

    /// <summary>Lays out the terms that the features of the listings call for.</summary>
    public static Design Of(TrainingSet training)
    {
        List<Term> terms = [];
        var offset = 0;
        foreach (var term in Fitting.Terms.Of(training.Features, training.Hierarchy.Levels))
        {
            var width = term.Shape switch
            {
                Shape.Curve => term.Knots!.Length,
                Shape.Category => training.Features[term.Feature].Slots,
                _ => 1,
            };
            terms.Add(term with { Offset = offset, Width = width });
            offset += width;
        }
        return new(training, [.. terms]);
    }

    /// <summary>
    /// Writes the cells of a listing's row in the order of their columns, and returns how many there are.
    /// </summary>
    public int Row(int listing, Span<Entry> row)
    {
        var group = training.Hierarchy.Leaves[listing];
        Span<double> scores = stackalloc double[training.Features.Length];
        training.Complete(group, training[listing], scores);
        var count = 0;
        foreach (var term in Terms)
        {
            var cells = row.Slice(
                count,
                Cells(term, group, training[listing][term.Feature], scores[term.Feature], row[count..])
            );
            count += cells.Length;
            if (term.Times < 0)
                continue;
            var times = (float)training.Features[term.Times].Scale.Clamp(scores[term.Times]);
            foreach (ref var cell in cells)
                cell = new(cell.Column, cell.Value * times);
        }
        return count;
    }

    /// <summary>
    /// A term's part of the log price, before it is multiplied by the score of <see cref="Term.Times"/>.
    /// </summary>
    public double Effect(Term term, Group group, double value, double score, double[] coefficients, Span<Entry> scratch)
    {
        var sum = 0.0;
        foreach (var cell in scratch[..Cells(term, group, value, score, scratch)])
            sum += cell.Value * coefficients[cell.Column];
        return sum;
    }

    private static int One(int column, double value, Span<Entry> cells)
    {
        cells[0] = new(column, (float)value);
        return value == 0 ? 0 : 1;
    }

    // An asset of a group that has no listings is all that is known of that group.
    private double InContext(Term term, Group group, double score)
    {
        while (group.Depth > term.Context)
            group = group.Parent!;
        var usual = training.Usual(group, term.Feature).Mean;
        return group.Depth == term.Context ? usual : double.Lerp(usual, score, 1 / (1 + TrainingSet.ParentWeight));
    }

    private int Cells(Term term, Group group, double value, double score, Span<Entry> cells)
    {
        var feature = training.Features[term.Feature];
        switch (term.Shape)
        {
            case Shape.Category when !double.IsInfinity(value):
                return One(term.Offset + feature.Slot(value), 1, cells);
            case Shape.Category:
                var shares = training.Usual(group, term.Feature).Means;
                var count = 0;
                for (var slot = 0; slot < term.Width; slot++)
                    count += One(term.Offset + slot, shares[slot], cells[count..]);
                return count;
            case Shape.Curve:
                var (knot, share) = Scale.Locate(term.Knots!, score);
                var first = One(term.Offset + knot, 1 - share, cells);
                return first + One(term.Offset + knot + 1, share, cells[first..]);
            default:
                var within = feature.Kind == FeatureKind.NameNumber ? score : feature.Scale.Clamp(score);
                return One(
                    term.Offset,
                    term.Shape switch
                    {
                        Shape.Line when term.Context > 0 => InContext(term, group, within),
                        Shape.Line => within,
                        Shape.Square => within * within - 1,
                        Shape.Straight => (feature.Scale.Number(within) - years.Centre) / years.Spread,
                        Shape.Blank => double.IsNaN(value) ? 1 : 0,
                        _ => 1,
                    },
                    cells
                );
        }
    }
}
