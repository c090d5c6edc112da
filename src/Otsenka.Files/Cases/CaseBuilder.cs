using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Building;
using Otsenka.Files.Cases.Editing;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Files.Cases;

/// <summary>
/// Builds a case in code. It writes the text of a case file and runs that text, so its report can carry the case and be
/// verified.
/// </summary>
/// <remarks>
/// Where it takes an object, a property such as <c>NewPrice</c> is the key <c>new-price</c>, a dictionary's keys stay
/// as they are, a null is left out, and a string means what it would in a case: <c>"=cost"</c> is a reference.
/// </remarks>
public sealed class CaseBuilder
{
    private readonly CarriedFiles files = new();
    private Node root = Nodes.Of(("format", Nodes.Of($"{Case.Format}")));
    private Valuation? valuation;

    /// <summary>Starts a case with no steps.</summary>
    /// <param name="date">The date of valuation.</param>
    /// <param name="currency">The currency of the result, such as <c>USD</c>.</param>
    public CaseBuilder(DateOnly date, string currency)
    {
        Set("date", date);
        Set("currency", currency);
    }

    /// <summary>
    /// Puts what only a case can say into an input that takes a figure: a reference (<c>"=cost"</c>), a formula
    /// (<c>"=cost * 0.9"</c>) or a number with evidence (<c>new { Value = 900, Source = "Invoice 17" }</c>).
    /// </summary>
    /// <returns>A figure for <see cref="Step(string, Method)"/> alone. It has no value, and arithmetic refuses it.</returns>
    public static Figure Input(object written) => StandIns.For(written);

    /// <summary>Describes the asset that is valued.</summary>
    /// <param name="properties">An object, a dictionary or a database record.</param>
    public CaseBuilder Subject(object properties) => Set("subject", properties);

    /// <summary>States who asked for the valuation, why and on what terms.</summary>
    public CaseBuilder Assignment(Assignment assignment) => Set("assignment", assignment);

    /// <summary>Adds a step. The last step gives the conclusion.</summary>
    /// <param name="name">What later steps call it.</param>
    /// <param name="method">The method with its inputs.</param>
    public CaseBuilder Step(string name, Method method) => Step(name, Names.Kebab(method.GetType().Name), method);

    /// <summary>Adds a step by the id of its method, which serves the methods that have no public type too.</summary>
    /// <param name="name">What later steps call it.</param>
    /// <param name="method">The id, such as <c>adjustment-grid</c>.</param>
    /// <param name="inputs">An object or a dictionary with the keys of the step.</param>
    public CaseBuilder Step(string name, string method, object inputs)
    {
        if (root.Find(["steps", name]) is not null)
            throw new ArgumentException($"The case has a step '{name}' already.", nameof(name));
        var place = new Place(null, null, $"steps.{name}");
        var keys =
            new InputWriter(files).Write(inputs, Catalogue.Get(method, place).Shape, place) as Mapping
            ?? throw new ArgumentException("The inputs of a step are an object or a dictionary.", nameof(inputs));
        return Put(["steps", name], Nodes.Of([("method", Nodes.Of(method)), .. keys.Children()]));
    }

    /// <summary>Sets any other key of the case.</summary>
    /// <param name="key">Such as <c>round-to</c>, <c>rates</c>, <c>report</c> or <c>steps.cost.comment</c>.</param>
    /// <param name="value">A single value, a list, an object or a dictionary. Null removes the key.</param>
    public CaseBuilder Set(string key, object? value)
    {
        var shape = Case.Fields.FirstOrDefault(field => field.Key == key)?.Shape;
        return Put(key.Split('.'), new InputWriter(files).Write(value, shape, new(null, null, key)));
    }

    /// <summary>Supplies a file that the case names: a table, a photograph or a firm's template.</summary>
    /// <param name="name">What the case calls it.</param>
    /// <param name="content">Its bytes.</param>
    public CaseBuilder Attach(string name, byte[] content)
    {
        files.Add(name, content);
        valuation = null;
        return this;
    }

    /// <summary>Runs the case. Throws <see cref="RefusalException"/> when there can be no result.</summary>
    public Valuation Run() => valuation ??= CaseFile.Parse(ToString(), null, ReadFile).Run();

    /// <summary>The case in YAML. The lines that messages name are those of this text.</summary>
    public override string ToString() => YamlWriting.Lines(root, 0) + "\n";

    internal byte[] ReadFile(string name) => files.Read(name);

    private CaseBuilder Put(string[] path, Node? value)
    {
        root = root.With(path, value);
        valuation = null;
        return this;
    }
}
