using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>How the steps of a case stand to each other, read from its text whether or not it runs.</summary>
internal static class Wiring
{
    public const string Reconciliation = "reconciliation";

    public static Spot Conclusion { get; } = Spot.Root.At("conclusion");

    public static Spot AlsoStated { get; } = Spot.Root.At("report").At("also-state");

    public static List<string> StepNames(this CaseText text) => [.. text.At(Spot.Steps).Select(step => step.Key)];

    public static List<(string Key, Node Value)> At(this CaseText text, Spot spot) =>
        text.Root.Find(spot.Path)?.Children() ?? [];

    public static string Written(this CaseText text, Spot spot) =>
        (text.Root.Find(spot.Path) as Scalar)?.Text.Trim() ?? "";

    public static bool IsBlank(this CaseText text, Spot spot) => IsBlank(text.Root.Find(spot.Path));

    public static bool IsBlank(Node? node) =>
        node is Scalar scalar
            ? scalar.Text.Trim() == ""
            : node?.Children().TrueForAll(child => IsBlank(child.Value)) ?? true;

    public static MethodEntry? MethodOf(this CaseText text, string step) =>
        Catalogue.Find(text.Written(Spot.Steps.Named(step).At("method")));

    public static StepRole? RoleOf(this CaseText text, string step) =>
        text.MethodOf(step) is { } method ? StepRole.Of(method) : null;

    /// <summary>A step's caption, or else its method's title.</summary>
    public static Text TitleOf(this CaseText text, string step)
    {
        var caption = text.Written(Spot.Steps.Named(step).At("caption"));
        return caption != "" ? Text.Plain(caption) : text.MethodOf(step)?.Title ?? Text.Plain(step);
    }

    /// <summary>The step whose result is the conclusion.</summary>
    public static string? Concluding(this CaseText text)
    {
        var named = text.Written(Conclusion).TrimStart('=');
        return named != "" ? named : text.StepNames().LastOrDefault();
    }

    public static string? Reconciling(this CaseText text) =>
        text.StepNames().FindLast(step => text.MethodOf(step)?.Id == Reconciliation);

    /// <summary>The step that gives the asset's market value.</summary>
    public static string? MarketValue(this CaseText text) =>
        text.Reconciling() ?? text.StepNames().FindLast(step => text.ApproachOf(step) is not null);

    /// <summary>The approach whose value a step gives, by itself or by adjusting the value of one earlier step.</summary>
    public static Approach? ApproachOf(this CaseText text, string step)
    {
        if (text.RoleOf(step) is not { } role)
            return null;
        if (role.Approach is not null)
            return Stated(text, Spot.Steps.Named(step)) ?? role.Approach;
        if (role is not { IsMoney: true, Kind: null })
            return null;
        var behind = text.StepNames()
            .TakeWhile(earlier => earlier != step)
            .Where(earlier => text.Uses(step, earlier))
            .Select(earlier => text.ApproachOf(earlier))
            .OfType<Approach>();
        return behind.Distinct().ToArray() is [var only] ? only : null;
    }

    /// <summary>The approach that a step or a row of the reconciliation names.</summary>
    public static Approach? Stated(CaseText text, Spot holder) =>
        Enum.TryParse<Approach>(text.Written(holder.At("approach")), ignoreCase: true, out var stated) ? stated : null;

    public static bool Uses(this CaseText text, string step, string other) =>
        StepReference.Under(text, Spot.Steps.Named(step)).Any(reference => reference.Step == other);

    /// <summary>Moves the last step to stand before another; with no other it stays the last.</summary>
    public static CaseText MovedBefore(this CaseText text, string? other)
    {
        var names = text.StepNames();
        var passed = names[..^1].SkipWhile(name => name != other).Reverse();
        return passed.Aggregate(text, (moved, name) => moved.WithSwapped(["steps", name]));
    }
}
