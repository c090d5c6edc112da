using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>What a form does to the text of a case.</summary>
public static class Edits
{
    /// <summary>Writes a node, and makes the lists above it that are not there yet.</summary>
    public static CaseText Put(this CaseText text, Spot spot, Node value) =>
        text.WithListsAbove(spot).With(spot.Path, value);

    /// <summary>Writes what was typed; nothing typed takes a declared key away.</summary>
    public static CaseText Type(this CaseText text, Spot spot, string typed) =>
        typed == "" && !spot.StaysEmpty ? text.Remove(spot) : text.Put(spot, Nodes.Of(typed));

    /// <summary>Takes a node away, and with it each declared key that is left empty.</summary>
    public static CaseText Remove(this CaseText text, Spot spot)
    {
        if (text.Root.Find(spot.Path) is null)
            return text;
        if (spot.Parent is { StaysEmpty: false } parent && text.Root.Find(parent.Path)!.Children().Count == 1)
            return text.Remove(parent);
        return text.With(spot.Path, null);
    }

    /// <summary>Writes a number's source, date or error beside it.</summary>
    public static CaseText TypeEvidence(this CaseText text, Spot number, string key, string typed)
    {
        var written = text.Root.Find(number.Path);
        if (written is not Mapping)
            text = text.Put(number, Nodes.Of(("value", written ?? Nodes.Of(""))));
        text = text.Type(number.At(key), typed);
        return text.Root.Find(number.Path) is Mapping { Entries: [("value", Scalar alone)] }
            ? text.Type(number, alone.Text)
            : text;
    }

    /// <summary>Where the number itself is written: at the spot, or under <c>value</c> once it has evidence.</summary>
    public static Spot NumberAt(this CaseText text, Spot spot) =>
        text.Root.Find(spot.Path) is Mapping ? spot.Named("value") : spot;

    /// <summary>The place for a new step, named after its method.</summary>
    public static Spot FreeStep(this CaseText text, string method) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => Spot.Steps.Named(number == 1 ? method : $"{method}-{number}"))
            .First(step => text.Root.Find(step.Path) is null);

    /// <summary>A node of this shape with nothing in it.</summary>
    public static Node Blank(Shape? shape) =>
        shape?.Kind switch
        {
            ShapeKind.Record or ShapeKind.Map => Nodes.Of(Array.Empty<(string, Node)>()),
            ShapeKind.List => Nodes.Of(Array.Empty<Node>()),
            _ => Nodes.Of(""),
        };

    private static CaseText WithListsAbove(this CaseText text, Spot spot)
    {
        if (spot.Parent is not { } parent)
            return text;
        text = text.WithListsAbove(parent);
        var written = text.Root.Find(parent.Path);
        if (!spot.IsItem || written is Sequence)
            return text;
        Node[] items = written is null or Scalar { Text: "" } ? [] : [written];
        return text.With(parent.Path, Nodes.Of(items));
    }
}
