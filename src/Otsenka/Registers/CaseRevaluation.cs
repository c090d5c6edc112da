using Otsenka.Cases;
using Otsenka.Registers.Kept;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>A register valued by running one case for each row.</summary>
internal sealed class CaseRevaluation : Revaluation
{
    private const int Batch = 2048;
    private const int MostTried = 1000;

    private readonly Case template;
    private readonly IndexScheme? scheme;
    private readonly Valuation first;
    private readonly Text basis;

    /// <summary>With a <paramref name="scheme"/>, the template only reads the tables: the scheme gives the steps.</summary>
    public CaseRevaluation(Table register, Case template, DateOnly? asOf, IndexScheme? scheme = null)
        : base(register)
    {
        this.scheme = scheme;
        var root = asOf is { } date ? Dated(template.Root, date) : template.Root;
        this.template = new(root) { ReadTable = template.ReadTable is { } read ? new SharedTables(read).Read : null };
        first = FirstThatRuns();
        var name = first.Title is { } title ? Text.Plain(title) : first.Concluding.Title;
        basis = BasisOf(first);
        Terms = scheme?.Terms ?? [TextBook.Common["register-by-case", name, first.Steps.Select(step => step.Title)]];
    }

    public override DateOnly Date => first.Circumstances.Date;

    public override string? Currency => first.Conclusion.Unit is { IsMoney: true } unit ? unit.Code : null;

    public override IReadOnlyList<Text> Terms { get; }

    public override IReadOnlyList<Notice> Warnings =>
        template.IsTemplate || scheme is not null
            ? [.. RegisterProblems()]
            :
            [
                new("not-a-template", TextBook.Common["not-a-template"], new(template.Root.Place.File)),
                .. RegisterProblems(),
            ];

    internal override bool AddsUp => first.Conclusion.Unit.IsMoney;

    public override IEnumerable<RevaluedRow> Rows(CancellationToken cancellation = default) =>
        Batches.Of(Register.Count, Batch, row => Value(row) with { Row = row }, cancellation);

    public override IReadOnlyList<Working> Explain(int row) =>
        [.. Run(row).Steps.Select(step => new Working(step.Title, step.Sheet.Exhibits))];

    private static Mapping Dated(Mapping root, DateOnly date)
    {
        var others = root.Entries.Where(entry => entry.Key != "date");
        return root with { Entries = [new("date", new Supplied(date, root.Place)), .. others] };
    }

    /// <summary>What the values are, and for amounts their currency and VAT.</summary>
    private static Text BasisOf(Valuation valuation)
    {
        var unit = valuation.Conclusion.Unit;
        var meaning = valuation.Basis.Kind is { } kind
            ? TextBook.Common.Term(kind)
            : valuation.Concluding.Value.Label!.Name;
        if (!unit.IsMoney)
            return meaning;
        object[] parts = valuation.VatNote is { } vat ? [meaning, unit.Code, vat] : [meaning, unit.Code];
        return Text.Of(parts);
    }

    private Valuation Run(int row) =>
        (scheme is null ? template : template with { Root = scheme.For(row) }).Run(Register, row);

    private RevaluedRow Value(int row)
    {
        try
        {
            var valuation = Run(row);
            var notes = scheme is null ? valuation.Warnings : [.. valuation.Warnings.Select(scheme.Plain)];
            var conclusion = valuation.Conclusion;
            var interval = valuation.Interval;
            var unit = first.Conclusion.Unit;
            if (conclusion.Unit != unit)
                return Failed(
                    new("register-other-unit", TextBook.Common["register-other-unit", conclusion, unit.Code])
                );
            return new(conclusion.Value, interval?.Low.Value, interval?.High.Value, basis, notes);
        }
        catch (RefusalException refusal)
        {
            return Failed(scheme?.Plain(refusal.Notice) ?? refusal.Notice);
        }
    }

    // The note stands in its row, so a place in the register needs only its column.
    private RevaluedRow Failed(Notice reason)
    {
        var place =
            reason.Place is not { } at ? null
            : at.File == Register.Name ? new Place(null, null, at.Key)
            : at with { File = Path.GetFileName(at.File) };
        var message = TextBook.Common["register-not-valued", reason with { Place = place }];
        var inReport = TextBook.Common["register-not-valued", reason.Cause.ByLabels()];
        return new(null, null, null, Text.Empty, [reason with { Message = message, InReport = inReport }]);
    }

    // Rows are tried from all over the register. Where none runs, the fault is the template's or the whole register's.
    private Valuation FirstThatRuns()
    {
        RefusalException? fault = null;
        var tries = Math.Min(Register.Count, MostTried);
        for (var i = 0L; i < tries; i++)
        {
            try
            {
                return Run((int)(i * Register.Count / tries));
            }
            catch (RefusalException refusal)
            {
                fault ??= refusal;
            }
        }
        throw fault ?? new RefusalException(TextBook.Common, "register-empty", new(Register.Name));
    }
}
