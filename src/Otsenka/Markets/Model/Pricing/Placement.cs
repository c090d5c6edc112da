using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Names;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>Where an asset's names put it among the listings, and what is doubtful about that.</summary>
internal sealed record Placement(Group Group, int Place, double[] NameValues, Basis Basis, Notice[] Notes)
{
    // A basis with fewer listings gives mostly what wider groups say.
    private const int Few = 3;

    /// <summary>A bare number in the name that was read as the year of make.</summary>
    public int? Year { get; private init; }

    public Objection? Objection { get; private init; }

    /// <summary>Places an asset by its names as typed, and reads them only where that is not enough.</summary>
    public static Placement Of(TrainingSet training, Naming typed, Lazy<NameReader> reader)
    {
        var isInColumns = typed is not { Class: "", SizeClass: "", Make: "", Model: not "" };
        if (isInColumns)
        {
            var asTyped = Of(training, typed);
            if (!Array.Exists(asTyped.Notes, IsUnseen))
                return asTyped;
        }
        var reading = reader.Value.Read(typed);
        var placement = Of(training, reading.Naming);
        Notice[] doubts = reading.Objection is { Force: Force.NoteOnly } doubt ? [doubt.Notice] : [];
        placement = placement with
        {
            Notes = [.. reading.Notes, .. doubts, .. placement.Notes],
            Year = reading.Year,
            Objection = reading.Objection,
        };
        if (typed.Make == "" || !training.Hierarchy.Titles.AreGuessed)
            return placement;

        // Listings with no column of makes may have them in their titles.
        var titled = Of(training, AsTitle(typed), reader);
        return titled.Group.Depth > placement.Group.Depth ? titled with { Objection = null } : placement;
    }

    /// <summary>The make and model of a listing.</summary>
    public static string NameOf(TrainingSet training, int listing)
    {
        var naming = NamingOf(training, listing);
        var model = naming.Model == "" ? naming.Variant : naming.Model;
        var name = Spelling.Fold(model).StartsWith(Spelling.Fold(naming.Make), StringComparison.Ordinal)
            ? model
            : $"{naming.Make} {model}".Trim();
        if (name != "")
            return name;
        return naming.SizeClass == "" ? naming.Class : naming.SizeClass;
    }

    private static Placement Of(TrainingSet training, Naming typed)
    {
        var hierarchy = training.Hierarchy;
        var levels = hierarchy.Levels;
        var naming = hierarchy.Titles.Read(typed);
        var name = ModelName.Parse(naming.Model, naming.Make);
        var keys = naming.Keys(levels, name);
        var group = hierarchy.Find(keys);
        var basis = BasisOf(training, group);
        var note = Unmatched(training, naming, group, keys);

        // Listings that give no variant are the group of an asset that gives none; likewise at other levels.
        while (group.Depth < levels.Length && keys[group.Depth] == "" && group.Children[0].Key == "")
            group = group.Children[0];
        if (note is null && basis.Count < Few)
            note = new("few-listings", TextBook.Common["model-few-listings", basis.Count]);
        var place = PlaceIn(group, nextKey: group.Depth < levels.Length ? keys[group.Depth] : "");
        return new(group, place, training.NameFeatures.Of(naming, name, group), basis, note is null ? [] : [note]);
    }

    // Where an unlisted name would stand in alphabetical order; with no name, the middle of the group.
    private static int PlaceIn(Group group, string nextKey)
    {
        if (nextKey == "")
            return (group.Start + group.End) / 2;
        var following = group.Children.Find(child => string.CompareOrdinal(child.Key, nextKey) > 0);
        return following?.Start ?? group.End;
    }

    private static Naming AsTitle(Naming typed)
    {
        var model = new SplitName(typed.Model);
        var make = new SplitName(typed.Make);
        var repeatsMake = model.Keys.AsSpan().IndexOf(make.Keys) >= 0;
        return typed with { Make = "", Model = repeatsMake ? typed.Model : $"{typed.Make} {typed.Model}".Trim() };
    }

    private static bool IsUnseen(Notice note) => note.Code.StartsWith("unseen-", StringComparison.Ordinal);

    private static Naming NamingOf(TrainingSet training, int listing)
    {
        var names = training.Hierarchy.Names;
        var at = names.AsSpan().BinarySearch(new StartingAt(listing));
        return names[at >= 0 ? at : ~at - 1].Naming;
    }

    private static Basis BasisOf(TrainingSet training, Group narrowest)
    {
        var levels = training.Hierarchy.Levels;
        var modelLevel = Array.FindIndex(levels, level => level.Tier == Tier.Model);
        var lastName = Array.FindLastIndex(levels, level => level.Role == Role.Model);
        var group = narrowest
            .Lineage()
            .First(each => each.Depth == 0 || (each.Key != "" && (modelLevel < 0 || each.Depth <= lastName + 1)));
        if (group.Depth == 0)
            return new(BasisLevel.Market, "", group.Count);
        var level = levels[group.Depth - 1];
        var naming = NamingOf(training, group.Start);
        if (level.Tier == Tier.Broad)
        {
            // The word that opens a title need not be a make.
            var make = training.Hierarchy.Titles.AreGuessed ? BasisLevel.Series : BasisLevel.Make;
            return new(level.Role == Role.Make ? make : BasisLevel.Class, naming[level.Role], group.Count);
        }

        // A series goes by the name of its commonest model.
        var isModel = level.Role == Role.Variant || group.Depth == lastName + 1;
        var commonest = group;
        while (commonest.Children.Count > 0)
            commonest = commonest.Children.MaxBy(child => child.Count)!;
        return new(isModel ? BasisLevel.Model : BasisLevel.Series, NameOf(training, commonest.Start), group.Count);
    }

    // The widest name below the group that was given but not found, or else the narrowest that was not given.
    private static Notice? Unmatched(TrainingSet training, Naming naming, Group group, string[] keys)
    {
        var levels = training.Hierarchy.Levels;
        var below = Enumerable.Range(group.Depth, levels.Length - group.Depth).ToList();
        Role RoleOf(int level) =>
            levels[level].Role == Role.Make && training.Hierarchy.Titles.AreGuessed ? Role.Model : levels[level].Role;
        var given = below.FindAll(level => keys[level] != "");
        if (given is [var widest, ..])
        {
            var role = RoleOf(widest);
            var code = role switch
            {
                Role.Make => "unseen-make",
                Role.Model => "unseen-model",
                Role.Variant => "unseen-variant",
                _ => "unseen-class",
            };
            return new(code, TextBook.Common[$"model-{code}", naming[role]]);
        }
        var lacking = below.Select(RoleOf).Where(role => role != Role.Variant).Distinct().ToList();
        return lacking.Count == 0
            ? null
            : FeatureNotes.Missing([.. lacking.Select(role => TextBook.Common[$"characteristic.{Roles.KeyOf(role)}"])]);
    }

    private readonly record struct StartingAt(int Listing) : IComparable<Named>
    {
        public int CompareTo(Named? other) => Listing.CompareTo(other!.Start);
    }
}
