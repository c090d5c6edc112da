using System.Text.RegularExpressions;
using Otsenka.Cases.Binding;
using Otsenka.Cases.Running;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>A valuation as its author wrote it. The command line, the workbench and programs all run it here.</summary>
public sealed partial record Case(Mapping Root)
{
    /// <summary>The newest format of case that this library reads.</summary>
    public const int Format = 1;

    internal static readonly Shape Head = new(typeof(CaseHead), TextBook.Common);
    internal static readonly Shape Step = new(typeof(StepHead), TextBook.Common);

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
        var root = new Place(null);
        var entry = Catalogue.Get(Names.Kebab(method.GetType().Name));
        var inputs = (Mapping)new Supplied(method, root.At($"steps.{entry.Id}")).Unfold(entry.Shape);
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
    public Valuation Run() => new CaseRun(this, null).Run();

    /// <summary>
    /// Runs the case as a template: <c>=asset.column</c> is a cell of this row of <paramref name="register"/>.
    /// </summary>
    public Valuation Run(Table register, int row) => new CaseRun(this, (register, row)).Run();

    private static bool ReadsRegister(Node node) =>
        node switch
        {
            Scalar scalar => scalar.Text.StartsWith('=') && CellReference().IsMatch(scalar.Text),
            Sequence list => list.Items.Any(ReadsRegister),
            Mapping keys => keys.Entries.Any(entry => ReadsRegister(entry.Value)),
            _ => false,
        };

    [GeneratedRegex(@"(?<![\w.])asset\.")]
    private static partial Regex CellReference();
}
