using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>A kind of asset, with the properties that a new case asks for and those that its form offers too.</summary>
internal sealed record AssetKind(string Id, string[] Asked, string[] Offered)
{
    public static AssetKind Vehicle { get; } =
        new(
            "vehicle",
            ["name", "year", "mileage", "vin", "registration"],
            [
                "make",
                "model",
                "in-service",
                "body",
                "engine",
                "power",
                "gearbox",
                "color",
                "condition",
                "location",
                "owner",
            ]
        );

    public static AssetKind Machine { get; } =
        new(
            "machine",
            ["name", "year", "serial-number", "inventory-number"],
            ["make", "model", "in-service", "hours", "power", "condition", "location", "owner", "book-value"]
        );

    public static IReadOnlyList<AssetKind> All { get; } = [Vehicle, Machine];

    public Text Title => Workbench.Texts[$"asset-kind.{Id}"];

    /// <summary>The kind whose properties a subject has most of. It decides only which others are offered.</summary>
    public static AssetKind Nearest(Node? subject) =>
        All.MaxBy(kind => kind.Asked.Count(key => subject?.Find([key]) is not null))!;
}
