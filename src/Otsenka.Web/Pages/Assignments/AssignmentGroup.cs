using Otsenka.Cases;
using Otsenka.Web.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Pages.Assignments;

/// <summary>Fields of the assignment that an appraiser fills in together.</summary>
internal sealed record AssignmentGroup(string Id, params string[] Keys)
{
    private static readonly IReadOnlyList<Field> Declared = Case
        .Fields.Single(field => field.Key == "assignment")
        .Shape.Fields;

    private static readonly AssignmentGroup[] Named =
    [
        new("expert", "question", "questions", "other-findings", "examination-time", "undertaking"),
        new("object", "description", "rights", "inspection-date", "present", "inspection", "inspection-record"),
        new("photographs", "photographs"),
        new("documents", "documents", "scans"),
        new("market", "market", "liquidity", "esg", "omitted"),
        new("people", Profile.People),
        new("wording", Profile.Wording),
    ];

    public static Spot Spot { get; } = Spot.Root.At("assignment");

    /// <summary>The first group, of the client and the purpose, has every field that no other names.</summary>
    public static IReadOnlyList<AssignmentGroup> All { get; } =
    [new("task", [.. Declared.Select(field => field.Key).Except(Named.SelectMany(group => group.Keys))]), .. Named];

    public Text Title => Workbench.Texts[$"group-{Id}"];

    public static IEnumerable<Field> FieldsOf(IEnumerable<string> keys) =>
        keys.Select(key => Declared.Single(field => field.Key == key));
}
