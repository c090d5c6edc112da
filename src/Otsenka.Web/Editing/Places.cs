using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing;

/// <summary>Leads from the places that a calculation names back to the forms.</summary>
public static class Places
{
    private const string ExcludedListings = "exclude-rows";

    public static MethodEntry? MethodOf(this OpenCase open, string step) =>
        Catalogue.Find(open.Typed(Spot.Steps.Named(step).At("method")).Trim());

    /// <summary>The input at a dotted path.</summary>
    public static Field? FieldAt(this OpenCase open, string? path)
    {
        IEnumerable<Field>? fields = Case.Fields;
        var keys = path?.Split('.') ?? [];
        if (keys is ["steps", var step, .. var inner])
        {
            fields = open.MethodOf(step)?.Inputs.Concat(Case.StepFields);
            keys = inner;
        }
        Field? found = null;
        foreach (var key in keys.Where(key => !IsPosition(key)))
        {
            found = fields?.FirstOrDefault(field => field.Key == key);
            fields = found is null ? null : FieldsIn(found.Shape);
        }
        return found;
    }

    /// <summary>A dotted path in words: its step, then the innermost input on the way.</summary>
    public static Text? TitleAt(this OpenCase open, string path)
    {
        var keys = path.Split('.');
        if (keys is ["subject", var property, ..])
            return Aliases.LabelOf(property);
        var step = keys is ["steps", var name, ..] ? open.Text.TitleOf(name) : null;
        var inputs = Outwards(path).Where(outer => outer != "steps").Select(open.FieldAt).OfType<Field>();
        var input = inputs.FirstOrDefault()?.Label.Name;
        return step is null || input is null ? step ?? input : Text.Join(" → ", [step, input]);
    }

    /// <summary>The field that a notice means by <paramref name="key"/>: the one nearest to its place.</summary>
    public static string? PathOf(this OpenCase open, string key, Notice notice)
    {
        if (key.StartsWith("subject.", StringComparison.Ordinal))
            return key;
        var step = $"steps.{notice.Step}";
        var near = notice.Place is { Key: { } place } && notice.Place.File == open.Name ? Outwards(place) : [];
        var deeper = open.MethodOf(notice.Step ?? "")?.Inputs.Flatten().Select(input => input.Path) ?? [];
        string[] paths =
        [
            .. near.Select(outer => $"{outer}.{key}"),
            $"{step}.{key}",
            .. deeper
                .Where(path => path.EndsWith($".{key}", StringComparison.Ordinal))
                .Select(path => $"{step}.{path}"),
            key,
            $"assignment.{key}",
            $"report.{key}",
            $"{open.TableOf(notice)}.{key}",
        ];
        return Array.Find(paths, path => open.FieldAt(path) is not null)
            ?? (open[Spot.Root.At("subject").At(key)] is null ? null : $"subject.{key}");
    }

    /// <summary>The input that holds, or names the file of, the table which a notice is about.</summary>
    public static string? TableOf(this OpenCase open, Notice notice) =>
        open.TablesInFiles()
            .Select(table => table.Spot)
            .FirstOrDefault(table => Folder.Beside(open.Name, open.Typed(table.At("file"))) == notice.Place?.File)
            ?.Dotted
        ?? (open.FieldAt(notice.Place?.File) is null ? null : notice.Place!.File);

    /// <summary>Every table that a step takes from a file.</summary>
    public static IEnumerable<(Spot Spot, Field Field)> TablesInFiles(this OpenCase open) =>
        from spot in Inside(Spot.Steps, open[Spot.Steps])
        where open.Typed(spot.At("file")) != ""
        let field = open.FieldAt(spot.Dotted)
        where field?.Shape.Kind is ShapeKind.Table or ShapeKind.Rows
        select (spot, field);

    /// <summary>The places of all that is written under a node.</summary>
    public static IEnumerable<Spot> Inside(Spot spot, Node? node) =>
        (node?.Children() ?? []).SelectMany(child =>
            Inside(spot.Named(child.Key), child.Value).Prepend(spot.Named(child.Key))
        );

    /// <summary>
    /// Where to write why the row at <paramref name="place"/> is excluded; null where the step cannot exclude it.
    /// </summary>
    public static Spot? ReasonFor(this OpenCase open, StepResult step, Place? place)
    {
        if (place is null)
            return null;
        if (place.File != open.Name)
        {
            var canExclude = place.Line is not null && step.Entry.Inputs.Any(input => input.Key == ExcludedListings);
            return canExclude ? Spot.Steps.Named(step.Name).At(ExcludedListings).At($"{place.Line}") : null;
        }
        if (place.Key is null || open.FieldAt(place.Key) is not { Shape.Kind: ShapeKind.Rows })
            return null;
        var row = place.Key.Split('.').Aggregate(Spot.Root, (spot, key) => spot.Named(key));
        return IsPosition(row.Key) ? row.At("exclude") : null;
    }

    private static bool IsPosition(string key) => int.TryParse(key, out _);

    private static IEnumerable<Field> FieldsIn(Shape shape) =>
        shape.Kind switch
        {
            ShapeKind.Table => Case.TableFields,
            ShapeKind.Rows => shape.Item!.Fields.Concat(Case.TableFields),
            _ => shape.Item is { } item ? FieldsIn(item) : shape.Fields,
        };

    // The path, and then each that holds it.
    private static IEnumerable<string> Outwards(string path)
    {
        var keys = path.Split('.');
        return Enumerable.Range(1, keys.Length).Reverse().Select(count => string.Join('.', keys[..count]));
    }
}
