using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>One cell of a sparse row of the design.</summary>
internal readonly record struct SparseCell(int Column, float Value);

/// <summary>Turns an asset into a sparse row, whose product with its group's coefficients is its log price.</summary>
internal sealed class Design
{
    private readonly TrainingSet training;
    private readonly double meanYears;
    private readonly double yearsPerScore;

    public Design(TrainingSet training, ModelTerm[] terms)
    {
        this.training = training;
        Terms = terms;
        Width = terms.Sum(term => term.Width);
        TermOf = [.. terms.SelectMany((term, t) => Enumerable.Repeat(t, term.Width))];
        var depths = Enumerable.Range(0, training.Hierarchy.Levels.Length + 1);
        Priors = [.. depths.Select(depth => PriorVariances(terms, training.Hierarchy.TierAt(depth)))];
        meanYears = training.Ages.Number(0);
        yearsPerScore = (training.Ages.Number(1) - training.Ages.Number(-1)) / 2;
    }

    public ModelTerm[] Terms { get; }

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
        List<ModelTerm> terms = [];
        var offset = 0;
        foreach (var term in ModelTerms.Of(training.Features, training.Hierarchy.Levels))
        {
            var width = term.Shape switch
            {
                TermShape.Curve => term.Knots!.Length,
                TermShape.Category => training.Features[term.Feature].Slots,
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
    public int Row(int listing, Span<SparseCell> row)
    {
        var group = training.Hierarchy.Leaves[listing];
        Span<double> scores = stackalloc double[training.Features.Length];
        training.Complete(group, training[listing], scores);
        var count = 0;
        foreach (var term in Terms)
        {
            var value = training[listing][term.Feature];
            var written = WriteCells(term, group, value, scores[term.Feature], row[count..]);
            var cells = row.Slice(count, written);
            count += written;
            if (!term.IsInteraction)
                continue;
            var factor = (float)training.Features[term.InteractsWith].Scale.Clamp(scores[term.InteractsWith]);
            foreach (ref var cell in cells)
                cell = new(cell.Column, cell.Value * factor);
        }
        return count;
    }

    /// <summary>
    /// A term's part of the log price, before it is multiplied by the score of <see cref="ModelTerm.InteractsWith"/>.
    /// </summary>
    public double Effect(
        ModelTerm term,
        Group group,
        double value,
        double score,
        double[] coefficients,
        Span<SparseCell> scratch
    )
    {
        var sum = 0.0;
        var written = WriteCells(term, group, value, score, scratch);
        foreach (var cell in scratch[..written])
            sum += cell.Value * coefficients[cell.Column];
        return sum;
    }

    private static double[] PriorVariances(ModelTerm[] terms, Tier tier) =>
        Array.ConvertAll(terms, term => Math.Pow(term.Prior[(int)tier], 2));

    // A zero takes no room in a sparse row, so it is not counted.
    private static int WriteCell(int column, double value, Span<SparseCell> cells)
    {
        cells[0] = new(column, (float)value);
        return value == 0 ? 0 : 1;
    }

    // An asset of a group that has no listings is all that is known of that group.
    private double InContext(ModelTerm term, Group group, double score)
    {
        while (group.Depth > term.ContextDepth)
            group = group.Parent!;
        var usual = training.Usual(group, term.Feature).Mean;
        return group.Depth == term.ContextDepth ? usual : double.Lerp(usual, score, 1 / (1 + TrainingSet.ParentWeight));
    }

    // Returns how many cells it wrote.
    private int WriteCells(ModelTerm term, Group group, double value, double score, Span<SparseCell> cells)
    {
        var feature = training.Features[term.Feature];
        switch (term.Shape)
        {
            case TermShape.Category when value is not Feature.Typical:
                return WriteCell(term.Offset + feature.Slot(value), 1, cells);
            case TermShape.Category:
                var shares = training.Usual(group, term.Feature).Means;
                var count = 0;
                for (var slot = 0; slot < term.Width; slot++)
                    count += WriteCell(term.Offset + slot, shares[slot], cells[count..]);
                return count;
            case TermShape.Curve:
                var (knot, share) = Scale.Locate(term.Knots!, score);
                var first = WriteCell(term.Offset + knot, 1 - share, cells);
                return first + WriteCell(term.Offset + knot + 1, share, cells[first..]);
            default:
                return WriteCell(term.Offset, Regressor(term, feature, group, value, score), cells);
        }
    }

    // The value of a term that has one column.
    private double Regressor(ModelTerm term, Feature feature, Group group, double value, double score)
    {
        var clamped = feature.Kind == FeatureKind.NameNumber ? score : feature.Scale.Clamp(score);
        return term.Shape switch
        {
            TermShape.Line when term.ContextDepth > 0 => InContext(term, group, clamped),
            TermShape.Line => clamped,
            TermShape.Square => clamped * clamped - 1,
            TermShape.Straight => (feature.Scale.Number(clamped) - meanYears) / yearsPerScore,
            TermShape.Blank => double.IsNaN(value) ? 1 : 0,
            _ => 1,
        };
    }
}
