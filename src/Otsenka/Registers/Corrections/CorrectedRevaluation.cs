using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Registers.Corrections;

/// <summary>A revaluation with the appraiser's corrections. One that fits no single row is told and left out.</summary>
internal sealed class CorrectedRevaluation : Revaluation
{
    private readonly Dictionary<int, Correction> byRow = [];
    private readonly List<(Correction Correction, Notice Why)> unapplied = [];

    public CorrectedRevaluation(Revaluation calculated, IReadOnlyList<Correction> corrections)
        : base(calculated.Register)
    {
        Calculated = calculated;
        Corrections = corrections;
        var found = AssetMark.Find(Register, [.. corrections.Select(correction => correction.Asset)]);
        foreach (var (correction, rows) in corrections.Zip(found))
        {
            if (Obstacle(correction, rows) is { } why)
                unapplied.Add((correction, why));
            else
                byRow[rows[0]] = correction;
        }
    }

    /// <summary>The revaluation without corrections.</summary>
    public Revaluation Calculated { get; }

    public IReadOnlyList<Correction> Corrections { get; }

    public IReadOnlyList<(Correction Correction, Notice Why)> Unapplied => unapplied;

    public override DateOnly Date => Calculated.Date;

    public override string? Currency => Calculated.Currency;

    public override IReadOnlyList<Text> Terms =>
        byRow.Count == 0 ? Calculated.Terms : [.. Calculated.Terms, Texts["register-corrected", byRow.Count]];

    public override IReadOnlyList<Notice> Warnings => [.. unapplied.Select(each => each.Why), .. Calculated.Warnings];

    internal override bool AddsUp => Calculated.AddsUp;

    private static TextBook Texts => TextBook.Common;

    public override IEnumerable<RevaluedRow> Rows(CancellationToken cancellation = default) =>
        Over(Calculated.Rows(cancellation));

    /// <summary>Corrects rows that were calculated before.</summary>
    public IEnumerable<RevaluedRow> Over(IEnumerable<RevaluedRow> rows) =>
        rows.Select(
            (result, row) =>
                byRow.TryGetValue(row, out var correction) ? Apply(correction, row, result) with { Row = row } : result
        );

    public override IReadOnlyList<Working> Explain(int row)
    {
        if (!byRow.TryGetValue(row, out var correction))
            return Calculated.Explain(row);
        var named = Named(correction, row);
        var told = new Working(Texts["correction-title"], [new Note(Describe(correction))]);
        try
        {
            return [told, .. named?.Explain(0) ?? Calculated.Explain(row)];
        }
        catch (RefusalException refusal) when (correction.Value is not null)
        {
            return [told, new(Texts["correction-calculated"], [new Note(refusal.Notice.Cause)])];
        }
    }

    private static Text Describe(Correction correction) =>
        Text.Join(
            " ",
            [
                correction.Name is { } name ? Texts["correction-named", name] : Texts["correction-valued"],
                Texts["correction-because", correction.Reason.TrimEnd('.')],
            ]
        );

    private MarketRevaluation? Named(Correction correction, int row) =>
        correction.Name is { } name ? ((MarketRevaluation)Calculated).OfRowCalled(row, name) : null;

    private RevaluedRow Apply(Correction correction, int row, RevaluedRow calculated)
    {
        var amendment = new Amendment(correction, calculated.Value);
        if (correction.Value is not { } given)
        {
            var named = Named(correction, row)!.Rows().Single();
            var told = named.Value is null
                ? Describe(correction)
                : Text.Join(". ", [named.Basis, Describe(correction)]);
            return named with { Basis = told, Amendment = amendment };
        }
        var basis = calculated.Value is { } value
            ? Text.Join(" ", [Describe(correction), Texts["correction-instead", Cell.Amount(value).Text]])
            : Describe(correction);
        Notice[] notes =
            given.Date == Date ? [] : [new("correction-of-other-date", Texts["correction-of-other-date", given.Date])];
        return new(given.Amount, null, null, basis, notes) { Amendment = amendment };
    }

    private Notice? Obstacle(Correction correction, List<int> rows)
    {
        if (rows.Count == 0)
            return Told("correction-lost");
        if (rows.Count > 1)
            return Told("correction-ambiguous", Tables.Reading.Audit.Few(rows.Select(row => $"{Register.Line(row)}")));
        if (byRow.ContainsKey(rows[0]))
            return Told("correction-repeated");
        if (correction.Name is not null && Calculated is not MarketRevaluation)
            return Told("correction-needs-market");
        return correction.Value is { } given && (!AddsUp || given.Currency != Currency)
            ? Told("correction-other-currency")
            : null;

        Notice Told(string code, object? detail = null) =>
            new(code, Texts[code, correction.Asset, correction.Reason, detail], correction.Place?.WithoutKey());
    }
}
