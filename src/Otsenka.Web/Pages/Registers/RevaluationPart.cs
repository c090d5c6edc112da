using Microsoft.AspNetCore.Components;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Pages.Registers;

/// <summary>A part of the page of a kept revaluation.</summary>
public abstract class RevaluationPart : Part
{
    [CascadingParameter]
    private protected OpenRevaluation Open { get; set; } = null!;

    private protected void TypeNumber(string path, string typed) => TypeNumber(path.Split('.'), typed);

    // What cannot be read is saved too, so that a run refuses it and does not go on with the number before it.
    private protected void TypeNumber(string[] path, string typed)
    {
        Open.Put(path, typed == "" ? null : Nodes.Of(typed), changesValues: true);
        if (typed != "" && Typed.Number(typed) is null && Numeral.Read(typed) is null)
            throw new RefusalException(TextBook.Common, "expected-number", null, typed);
    }
}
