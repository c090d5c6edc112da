using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>A valuation as its author wrote it. The command line, the workbench and programs all run it here.</summary>
public sealed record Case(Mapping Root)
{
    /// <summary>The newest format of case that this library reads.</summary>
    public const int Format = 1;

    private static readonly Shape Head = new(typeof(CaseHead), TextBook.Common),
        Step = new(typeof(StepHead), TextBook.Common);

    /// <summary>The top-level keys of a case.</summary>
    public static IReadOnlyList<Field> Fields => Head.Fields;

    /// <summary>The keys that any step may have.</summary>
    public static IReadOnlyList<Field> StepFields => Step.Fields;

    /// <summary>The keys of a table that lies in a file.</summary>
    public static IReadOnlyList<Field> TableFields => TableSource.Shape.Fields;

    /// <summary>Reads a table that the case names by its path. Without it, such a case is refused.</summary>
    public Func<string, TableOptions, Table>? ReadTable { get; init; }

    /// <summary>True where some input is <c>=asset.column</c>, a cell of a register.</summary>
    public bool IsTemplate => ReadsRegister(Root);

    /// <summary>A case of one step, for a program that calls a method directly.</summary>
    public static Case Of(DateOnly date, string currency, Method method, Characteristics? subject = null)
    {
        var (root, entry) = (new Place(null), Catalogue.Get(Names.Kebab(method.GetType().Name)));
        var inputs = (Mapping)Binder.Unfold(new(method, root.At($"steps.{entry.Id}")), entry.Shape);
        var step = inputs with { Entries = [Entry("method", entry.Id), .. inputs.Entries] };
        return new(
            new Mapping(
                [
                    Entry("format", Format),
                    Entry("date", date),
                    Entry("currency", currency),
                    Entry("subject", subject ?? Characteristics.None),
                    new("steps", new Mapping([new(entry.Id, step)], root.At("steps"))),
                ],
                root
            )
        );

        KeyValuePair<string, Node> Entry(string key, object value) => new(key, new Supplied(value, root.At(key)));
    }

    /// <summary>Runs the steps in order. Throws <see cref="RefusalException"/> when there can be no result.</summary>
    public Valuation Run() => Run(null);

    /// <summary>
    /// Runs the case as a template: <c>=asset.column</c> is a cell of this row of <paramref name="register"/>.
    /// </summary>
    public Valuation Run(Table register, int row) => Run((register, row));

    private static bool ReadsRegister(Node node) =>
        node switch
        {
            Scalar scalar => scalar.Text.StartsWith(Scope.CellPrefix, StringComparison.Ordinal),
            Sequence list => list.Items.Any(ReadsRegister),
            Mapping keys => keys.Entries.Any(entry => ReadsRegister(entry.Value)),
            _ => false,
        };

    private Valuation Run((Table, int)? asset)
    {
        if (Root["format"] is Scalar format && Typed.Number(format.Text) > Format)
            throw new RefusalException(TextBook.Common, "newer-format", format.Place, format.Text, Format);
        var scope = new Scope(ReadTable, asset);
        var head = (CaseHead)new Binder(scope).Bind(Root, Head);
        if (head.Steps is not Mapping { Entries.Count: > 0 } steps)
            throw new RefusalException(TextBook.Common, "expected-steps", head.Steps.Place);

        var currency = Unit.Money(head.Currency).Code;
        scope.Circumstances = new(head.Date, currency, head.Subject, head.Rates?.For(currency) ?? ExchangeRates.None);
        scope.Pending = steps;
        foreach (var (name, step) in steps.Entries)
            scope.Steps.Add(RunStep(name, step, scope));
        var report = head.Report ?? new();
        return new(head, scope.Circumstances, scope.Steps, scope.Uncertain)
        {
            Report = report,
            Files = scope.Files,
            AlsoStated =
            [
                .. report.AlsoState.Select(name =>
                    scope.Result(new($"={name.TrimStart('=')}", Root["report"]!.Place)).Figure
                ),
            ],
        };
    }

    private static StepResult RunStep(string name, Node node, Scope scope)
    {
        try
        {
            if (name == Scope.Asset || name.Contains('.'))
                throw new RefusalException(TextBook.Common, "bad-step-name", node.Place, name);
            var written = node as Mapping ?? throw new RefusalException(TextBook.Common, "expected-steps", node.Place);
            Mapping Part(bool ofHead) =>
                written with
                {
                    Entries = [.. written.Entries.Where(key => Step.Keys.Contains(key.Key) == ofHead)],
                };
            var binder = new Binder(scope);
            var head = (StepHead)binder.Bind(Part(ofHead: true), Step);
            var entry = Catalogue.Get(head.Method, written["method"]?.Place);
            var method = (Method)binder.Bind(Part(ofHead: false), entry.Shape);

            var sheet = new Worksheet(scope.Circumstances!, entry.Texts, key =>
                key is null
                    ? written.Place
                    : written[key]?.Place ?? scope.Circumstances!.Subject[key]?.Place ?? written.Place.At(key)
            );
            sheet.Earlier = scope.Steps.Select(step => step.Finding);
            sheet.Gives(head.KindOfValue, head.Premise, head.Approach);
            binder.Warnings.ForEach(sheet.Warn);
            return new(name, head, entry, method, sheet, method.On(sheet));
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException(refusal.Notice with { Step = name, Place = refusal.Notice.Place ?? node.Place });
        }
    }
}
