using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing;

/// <summary>Leads from the places that a calculation names back to the forms.</summary>
public static class Places
{
    private const string ExcludedListings = "exclude-rows";

    public static MethodEntry? MethodOf(this OpenCase open, string step) =>
        Attempt.Of(() => Catalogue.Get(open.Typed(Spot.Steps.Named(step).At("method")))).Value;

    /// <summary>The input at a dotted path.</summary>
    public static Field? FieldAt(this OpenCase open, string? path)
    {
        var (fields, keys) = path?.Split('.') is ["steps", var step, .. var inner]
            ? (open.MethodOf(step)?.Inputs, inner)
            : (Case.Fields, path?.Split('.'));
        var declared = string.Join('.', keys?.Where(key => !int.TryParse(key, out _)) ?? []);
        return fields?.Flatten().FirstOrDefault(input => input.Path == declared).Field;
    }

    /// <summary>
    /// Where to write why the row at <paramref name="place"/> is excluded; null where the step cannot exclude it.
    /// </summary>
    public static Spot? ReasonFor(this OpenCase open, StepResult step, Place? place) =>
        place switch
        {
            { Key: { } key }
                when place.File == open.Name
                    && open.FieldAt(key) is { Shape.Kind: ShapeKind.Rows }
                    && int.TryParse(key.Split('.')[^1], out _) => key.Split('.')
                .Aggregate(Spot.Root, (spot, part) => spot.Named(part))
                .At("exclude"),
            { Line: { } line }
                when place.File != open.Name && step.Entry.Inputs.Any(input => input.Key == ExcludedListings) => Spot
                .Steps.Named(step.Name)
                .At(ExcludedListings)
                .At($"{line}"),
            _ => null,
        };
}
