using System.Globalization;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>An adjustment as it is written, finished or not.</summary>
internal sealed record AdjustmentDraft(Node Node)
{
    /// <summary>The ways in which a figure is typed for each offer.</summary>
    public static string[] Ways { get; } = ["percent", "factor", "amount", "bargaining"];

    /// <summary>Null for an adjustment whose figures are computed.</summary>
    public string? Way => Array.Find(Ways, way => Node.TypedAt(way) != "") ?? Array.Find(Ways, Has);

    public bool IsInPercent => Way is "percent" or "bargaining";

    /// <summary>Where the figures are written.</summary>
    public string[] Path => Node.ValuePath(Way!);

    /// <summary>The one input of a computed adjustment that is typed in the grid itself, if it has one.</summary>
    public string[]? MainInput
    {
        get
        {
            if (Has("parameter"))
                return ["exponent"];
            if (Node.TypedAt("wear", "method") == "effective-age")
                return ["wear", "life"];
            var isByMonthlyIndex =
                Node.Find(["time"]) is Mapping time && time["table"] is null && time["observed"] is null;
            return isByMonthlyIndex ? ["time", "monthly-index"] : null;
        }
    }

    public bool IsListed => Way is not null && Node.Find(Path) is Sequence;

    /// <summary>The properties that it needs of the subject and of every offer, whatever is typed for it.</summary>
    public IEnumerable<string> Needs
    {
        get
        {
            if (Has("parameter"))
                return [Node.TypedAt("parameter")];
            if (Has("time"))
                return ["date"];
            if (Node.Find(["wear"]) is Scalar)
                return ["wear"];
            return RateFormula.Of(this) is { } formula && !IsListed ? [formula.Property] : [];
        }
    }

    public Text Title(int number)
    {
        var name = Node.TypedAt("name");
        if (name != "")
            return Text.Plain(name);
        if (Array.Find(["bargaining", "wear", "time"], Has) is { } ready)
            return TextBook.Common[$"adjustment-named.{ready}"];
        var property = Node.TypedAt("parameter") + Node.TypedAt("feature");
        return property != ""
            ? TextBook.Common["adjustment-named.property", Characteristics.LabelOf(property).Name]
            : TextBook.Common["adjustment-named.number", number];
    }

    public bool Has(string key) => Node.Find([key]) is not null;

    /// <summary>What is written for the offer with this number, from 1.</summary>
    public string TypedFor(int number) => Node.TypedAt(IsListed ? [.. Path, Position(number)] : Path);

    /// <summary>With another figure for one of <paramref name="count"/> offers. The others keep theirs.</summary>
    public AdjustmentDraft With(int number, int count, string typed)
    {
        if (typed == TypedFor(number))
            return this;
        var listed = IsListed
            ? PaddedTo(count).Node
            : Node.With(Path, Nodes.Of(Enumerable.Repeat(Nodes.Of(TypedFor(number)), count)));
        var changed = new AdjustmentDraft(listed.With(listed.ValuePath([.. Path, Position(number)]), Nodes.Of(typed)));

        // One figure for all is written once, and then serves the offers that are added later.
        var isForAll = count > 1 && changed.Node.ItemsAt(Path).All(item => (item as Scalar)?.Text == typed);
        return isForAll ? WithAll(typed) : changed;
    }

    public AdjustmentDraft WithAll(string typed) => new(Node.With(Path, Nodes.Of(typed)));

    /// <summary>Given in another way. The figures of the old way mean nothing in it, so they go.</summary>
    public AdjustmentDraft WithWay(string way) =>
        new(Node.With([Way!], null).With([way], Nodes.Of(UsualAdjustments.Neutral(way))));

    public AdjustmentDraft PaddedTo(int count) =>
        WithLists(items => items.Concat(Enumerable.Repeat(Nodes.Of(""), Math.Max(0, count - items.Count))));

    public AdjustmentDraft Without(int number) => WithLists(items => items.Where((_, index) => index != number - 1));

    private static string Position(int number) => number.ToString(CultureInfo.InvariantCulture);

    private AdjustmentDraft WithLists(Func<IReadOnlyList<Node>, IEnumerable<Node>> change)
    {
        var node = Node;
        foreach (var path in Ways.Select(way => Node.ValuePath(way)).Append(Node.ValuePath("wear", "of-comparables")))
        {
            if (Node.Find(path) is Sequence list)
                node = node.With(path, Nodes.Of(change(list.Items)));
        }
        return new(node);
    }
}
