using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>What references lead to during one run: earlier steps, the register's row, and tables in files.</summary>
internal sealed class Scope(Func<string, TableOptions, Table>? readTable, (Table Register, int Row)? asset)
{
    public const string Asset = "asset",
        CellPrefix = $"={Asset}.";

    // Binding asks for one cell several times in a row.
    private (Node? Reference, Scalar? Cell) last;

    /// <summary>Null while the top level of the case is being bound.</summary>
    public Circumstances? Circumstances { get; set; }

    /// <summary>What the assignment says of VAT, as it holds for the step that is running.</summary>
    public VatTerms Vat { get; set; } = VatTerms.None;

    public bool IsTemplate => asset is not null;

    /// <summary>All the steps as written.</summary>
    public Mapping? Pending { get; set; }

    public List<StepResult> Steps { get; } = [];

    /// <summary>The inputs that were given an error.</summary>
    public List<Figure> Uncertain { get; } = [];

    /// <summary>The paths of the tables that have been read.</summary>
    public List<string> Files { get; } = [];

    public Table ReadTable(string path, TableOptions options, Place place)
    {
        if (!Files.Contains(path))
            Files.Add(path);
        return readTable is null ? throw Refuse("no-files", place, path) : readTable(path, options);
    }

    /// <summary>The cell that <c>=asset.column</c> names; any other node as it is.</summary>
    public Node Cell(Node node)
    {
        if (
            node is not Scalar { IsCell: false } scalar
            || !scalar.Text.StartsWith(CellPrefix, StringComparison.Ordinal)
        )
            return node;
        if (ReferenceEquals(node, last.Reference))
            return last.Cell!;
        var (register, row) = asset ?? throw Refuse("no-register", node.Place, scalar.Text);
        var name = scalar.Text[CellPrefix.Length..];
        var column = register.Find(name)
            ?? throw Refuse(
                "unknown-register-column",
                node.Place,
                name,
                Names.Suggest(name, register.Columns.Select(known => known.Header))
            );
        last = (node, TableNodes.Cell(register, column, row));
        return last.Cell;
    }

    public bool IsEmpty(Node node) => Cell(node) is Scalar { Text: "" };

    /// <summary>The figure that <c>=step</c> or <c>=step.output</c> names, and the step.</summary>
    public (Figure Figure, StepResult Step) Result(Scalar reference)
    {
        var parts = reference.Text[1..].Trim().Split('.', 2);
        if (Steps.Find(done => done.Name == parts[0]) is not { } step)
        {
            throw Pending?[parts[0]] is null
                ? Refuse(
                    "unknown-step",
                    reference.Place,
                    parts[0],
                    Names.Suggest(parts[0], Steps.Select(done => done.Name))
                )
                : Refuse(
                    Pending.Entries[Steps.Count].Key == parts[0] ? "refers-to-itself" : "refers-forward",
                    reference.Place,
                    parts[0]
                );
        }
        return parts is [_, var output]
            ? (
                step.Outputs.GetValueOrDefault(output)
                    ?? throw Refuse(
                        "unknown-output",
                        reference.Place,
                        step.Name,
                        output,
                        Names.Suggest(output, step.Outputs.Keys)
                    ),
                step
            )
            : (step.Value, step);
    }

    public static RefusalException Refuse(string code, Place? place, params object?[] arguments) =>
        new(TextBook.Common, code, place, arguments);
}
