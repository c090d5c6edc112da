using Microsoft.AspNetCore.Components;
using Otsenka.Web.Editing;

namespace Otsenka.Web;

/// <summary>A part of a page. It speaks the user's language.</summary>
public abstract class Part : ComponentBase
{
    [CascadingParameter]
    public Language Language { get; set; }

    /// <summary>Cancelled once the program stops. A tab that lost its connection is still alive then.</summary>
    [CascadingParameter]
    public CancellationToken Stopping { get; set; }

    /// <summary>Ties a label to its control.</summary>
    protected string Id { get; } = $"c{Guid.NewGuid():N}";

    // Work that ends after the program has stopped would draw parts whose services are gone.
    protected override bool ShouldRender() => !Stopping.IsCancellationRequested;

    protected string Say(string key, params object?[] arguments) => Words(Workbench.Texts[key, arguments]);

    /// <summary>Inputs, choices and methods go by their labels.</summary>
    protected string Words(object? value) => Text.Of(value).In(Diction.OnScreen(Language));

    /// <summary>The value of an ARIA state.</summary>
    protected static string State(bool isOn) => isOn ? "true" : "false";
}

/// <summary>A part of the page of an open case.</summary>
public abstract class CasePart : Part
{
    [CascadingParameter]
    public OpenCase Open { get; set; } = null!;
}

/// <summary>A control that edits one place in the open case.</summary>
public abstract class Editor : CasePart
{
    [Parameter, EditorRequired]
    public Spot Spot { get; set; } = null!;

    /// <summary>The refusal, where it is about this place or one inside it.</summary>
    protected Notice? Fault =>
        Open.Outcome.Refusal is { Code: not "no-register" } refusal && Spot.Covers(refusal.Place?.Key) ? refusal : null;
}
