using System.Buffers;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>What references lead to during one run: earlier steps, the register's row, and tables in files.</summary>
internal sealed class Scope(Func<string, TableOptions, Table>? readTable, (Table Register, int Row)? asset)
{
    public const string Asset = "asset";
    public const string CellPrefix = $"={Asset}.";

    private static readonly SearchValues<char> Signs = SearchValues.Create("+-*/^<>=[−–×÷");

    // Binding asks for one cell several times in a row.
    private (Node? Reference, Scalar? Cell) last;

    /// <summary>Null while the top level of the case is being bound.</summary>
    public Circumstances? Circumstances { get; set; }

    /// <summary>What the assignment says of VAT, as it holds for the step that is running.</summary>
    public VatTerms Vat { get; set; } = VatTerms.None;

    public bool IsTemplate => asset is not null;

    /// <summary>All the steps as written.</summary>
    public Mapping? Pending { get; set; }

    /// <summary>The figures that the running step has named for its formula.</summary>
    public Dictionary<string, Figure> Inputs { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>While a formula is bound for one comparable, its price or its property by key.</summary>
    public Func<string, Figure?>? Comparable { get; set; }

    public Table? Register => asset?.Register;

    public List<StepResult> Steps { get; } = [];

    /// <summary>The inputs that were given an error.</summary>
    public List<Figure> Uncertain { get; } = [];

    /// <summary>The paths of the tables that have been read.</summary>
    public List<string> Files { get; } = [];

    public List<(string Path, Table Table)> Tables { get; } = [];

    public HashSet<TableReading> Readings { get; } = [];

    public Table ReadTable(string path, TableOptions options, Place place)
    {
        if (!Files.Contains(path))
            Files.Add(path);
        var table = readTable is null ? throw Refuse("no-files", place, path) : readTable(path, options);
        Tables.Add((path, table));
        Readings.Add(new(path, options.Encoding, table.Origin));
        return table;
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
        var name = scalar.Text[CellPrefix.Length..];
        if (Register is not null && !IsWholeName(name))
            return node;
        last = (node, Cell(name, scalar));
        return last.Cell;
    }

    /// <summary>The cell of the column that <paramref name="reference"/> names.</summary>
    public Scalar Cell(string name, Scalar reference)
    {
        var (register, row) = asset ?? throw Refuse("no-register", reference.Place, reference.Text);
        var column = register.Find(name)
            ?? throw Refuse(
                "unknown-register-column",
                reference.Place,
                name,
                Names.Suggest(name, register.Columns.Select(known => known.Header))
            );
        return TableNodes.Cell(register, column, row);
    }

    /// <summary>True for a formula that has to be worked out for each comparable.</summary>
    public static bool ReadsComparable(Node node) =>
        node is Mapping evidence
            ? evidence["value"] is { } value && ReadsComparable(value)
            : node is Scalar { IsCell: false, Text: ['=', ..] } formula
                && formula.Text.Contains("comparable.", StringComparison.Ordinal);

    /// <summary>True where the register has a column that is spelt just so, signs and all.</summary>
    public bool HasColumn(string name) => Register?.IsSpelt(name) == true;

    /// <summary>True for a text that, as a whole, names an earlier step or one of its outputs.</summary>
    public bool IsResult(string name)
    {
        var parts = name.Split('.', 2);
        if (Steps.Find(done => done.Name == parts[0]) is not { } step)
            return false;
        return parts is not [_, var output] || step.Outputs.ContainsKey(output);
    }

    // Columns are found by loose spellings too, and so "Price*2" must not be offered as one.
    private bool IsWholeName(string name) =>
        !name.AsSpan().ContainsAny(Signs)
        || HasColumn(name)
        || (name.All(letter => char.IsLetter(letter) || letter is '-' or ' ') && Register!.Find(name) is not null);

    public bool IsEmpty(Node node) => Cell(node) is Scalar { Text: "" };

    /// <summary>True for a reference to a blank cell in a column that other rows fill.</summary>
    public bool IsGap(Node node) =>
        Register is not null
        && node is Scalar { IsCell: false } reference
        && reference.Text.StartsWith(CellPrefix, StringComparison.Ordinal)
        && IsEmpty(node)
        && Register.Find(reference.Text[CellPrefix.Length..])?.Cells.Filled > 0;

    /// <summary>The figure that <c>=step</c> or <c>=step.output</c> names, and the step.</summary>
    public (Figure Figure, StepResult Step) Result(Scalar reference)
    {
        var parts = reference.Text[1..].Trim().Split('.', 2);
        var step = Steps.Find(done => done.Name == parts[0]) ?? throw NoEarlierStep(parts[0], reference.Place);
        if (parts is not [_, var output])
            return (step.Value, step);
        if (step.Outputs.TryGetValue(output, out var figure))
            return (figure, step);
        throw Refuse(
            "unknown-output",
            reference.Place,
            Mention.OfStep(step.Name),
            output,
            Names.Suggest(output, step.Outputs.Keys)
        );
    }

    private RefusalException NoEarlierStep(string name, Place place)
    {
        if (Pending?[name] is null)
            return Refuse(
                "unknown-step",
                place,
                Mention.OfStep(name),
                Names.Suggest(name, Steps.Select(done => done.Name))
            );
        var running = Pending.Entries[Steps.Count].Key;
        return Refuse(name == running ? "refers-to-itself" : "refers-forward", place, Mention.OfStep(name));
    }

    public static RefusalException Refuse(string code, Place? place, params object?[] arguments) =>
        new(TextBook.Common, code, place, arguments);
}
