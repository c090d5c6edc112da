using Otsenka.Markets.Model.Data;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Names;

/// <summary>An asset's names as the listings would write them.</summary>
/// <param name="Naming">What it is placed by.</param>
/// <param name="Notes">What was taken for what.</param>
/// <param name="Year">A number in the name that can only be its year of make.</param>
/// <param name="Objection">What is against valuing it.</param>
internal sealed record NameReading(Naming Naming, Notice[] Notes, int? Year = null, Objection? Objection = null);

/// <summary>Reads the names of one register in the terms of one market.</summary>
internal sealed class NameReader
{
    private readonly Hierarchy hierarchy;
    private readonly NameParser parser;
    private readonly Lazy<MarketKinds> kinds;
    private readonly Lazy<KindCheck> check;
    private readonly Lazy<HashSet<string>> listedWords;
    private readonly int latestYear;

    /// <param name="training">The listings.</param>
    /// <param name="sample">Some of the register's names.</param>
    /// <param name="latestYear">A greater number is no year of make.</param>
    public NameReader(TrainingSet training, IEnumerable<string> sample, int latestYear)
    {
        hierarchy = training.Hierarchy;
        this.latestYear = latestYear;
        parser = new(hierarchy);
        kinds = new(() => new(hierarchy, new(() => KindColumn.Of(training.Listings.Table, hierarchy.Rows))));
        check = new(() => new(kinds.Value, sample.Distinct().Select(name => parser.Parse(new(name)))));
        listedWords = new(() => [.. hierarchy.Names.SelectMany(named => named.Name.Rest.Split(' '))]);
    }

    public NameReading Read(Naming typed)
    {
        List<Notice> notes = [];
        var naming = typed;
        var make = typed.Make == "" || parser.Makes.IsEmpty ? null : MakeOf(typed);
        if (make is not null)
        {
            Tell(notes, "make-respelt", typed.Make, make.Name);
            naming = naming with { Make = make.Name };
        }

        // A column of makes may hold whole names.
        var isWholeName = make is null && typed is { Make: not "", Model: "" };
        var (parts, year) = WithoutYear(new(isWholeName ? typed.Make : typed.Model), make);
        if (parts.Make is { } found && (typed.Make == "" || isWholeName))
        {
            Tell(notes, "make-respelt", parts.Name.Between(found.Start, found.End), found.Listed.Name);
            naming = WithModel(naming with { Make = found.Listed.Name }, parts, notes);
        }
        else if (typed.Make == "" || make is not null || (parser.Makes.IsEmpty && !isWholeName))
            naming = WithModel(naming, parts, notes);
        naming = WithClass(WithoutSuffix(naming, notes), parts, notes);

        var hasColumns = typed is not { Class: "", SizeClass: "", Make: "" };
        var objection = hasColumns || typed.Model == "" ? null : Against(naming, parts);
        return new(naming, [.. notes], year, objection);
    }

    private static void Tell(List<Notice> notes, string code, string typed, string listed)
    {
        if (Spelling.Fold(typed) != Spelling.Fold(listed))
            notes.Add(new(code, TextBook.Common[$"model-{code}", typed, listed]));
    }

    private ListedMake? MakeOf(Naming typed)
    {
        var make = new SplitName(typed.Make);
        if (parser.Makes.Find(make, 0) is { } found && found.End == make.Count)
            return found.Listed;
        return parser.Models.Find(new(typed.Model), 0) is { } model && NameParser.TellsMake(model, typed.Make)
            ? parser.Makes.Find(new(model.Listed.Naming.Make), 0)?.Listed
            : null;
    }

    // A bare number is a year only where it cannot be the model, as it is in "Peugeot 2008".
    private (NameParts Parts, int? Year) WithoutYear(SplitName name, ListedMake? make)
    {
        NameParts Parse(SplitName phrase) => make is null ? parser.Parse(phrase) : parser.Parse(phrase, make);
        var parts = Parse(name);
        for (var at = name.Count - 1; at >= 0; at--)
        {
            if (
                name.YearAt(at) is not { } year
                || year > latestYear
                || (at >= parts.Model?.Start && at < parts.Model.End)
            )
                continue;
            var hasNumber = Enumerable.Range(0, at).Any(before => before >= parts.ModelStart && name.IsNumber(before));
            var followsModel =
                at > parts.ModelStart && (parts.IsListed || hasNumber || name.GapBefore(at).Trim() is "," or "(");
            if (followsModel || at < parts.LeadEnd || (at == parts.LeadEnd && Parse(name.Without(at)).IsListed))
                return (Parse(name.Without(at)), year);
        }
        return (parts, null);
    }

    private Naming WithModel(Naming naming, NameParts parts, List<Notice> notes)
    {
        var name = parts.Name;
        var tail = Tail(parts);
        if (parts.Model is not { Listed: var listed } model)
        {
            var isUnread = parts is { Make: null, ModelStart: 0 } || (tail == "" && naming.Make == "");
            return naming with { Model = isUnread ? name.Text : tail.TrimStart(' ', '-', ',', '(', '"', '«', '»') };
        }
        if (naming.Make == "" && model.Start > parts.LeadEnd)
        {
            var words = name.Between(parts.LeadEnd, model.Start);
            Tell(notes, listed.Naming.Make == "" ? "make-unused" : "make-respelt", words, listed.Naming.Make);
        }
        if (model.IsRespelt)
            Tell(notes, "model-respelt", name.Between(model.Start, model.End), listed.Words);
        var listing = naming with
        {
            Make = naming.Make == "" ? listed.Naming.Make : naming.Make,
            Model = listed.Naming.Model,
            Variant = naming.Variant == "" ? listed.Naming.Variant : naming.Variant,
        };
        if (tail == "")
            return listing;

        // Listings that name their models bare know nothing of the "2.5 AT" in "Camry 2.5 AT".
        var isApart = !name.IsGlued(model.End) && !tail.StartsWith('-');
        var hasVariants = hierarchy.Levels[^1].Role == Role.Variant && naming.Variant == "";
        if (listed.IsWhole && hasVariants)
            return listing with { Variant = name.Between(model.Start, model.End) + tail };
        if (!listed.IsWhole || listed.GoesOn || !isApart || parts.Make is null || SaysAnything(tail))
            return listing with { Model = listing.Model + tail };
        Tell(notes, "model-respelt", listed.Words + tail, listed.Words);
        return listing;
    }

    // A factory's code of the version, which no listing has, does not make another model.
    private Naming WithoutSuffix(Naming naming, List<Notice> notes)
    {
        bool IsListed(Naming each) => hierarchy.TierAt(GroupOf(each with { Class = "" }).Depth) >= Tier.Model;
        var model = new SplitName(naming.Model);
        for (var end = model.Count - 1; end > 0; end--)
        {
            if (!model.OpensSuffix(end))
                continue;
            if (IsListed(naming))
                break;
            var bare = naming with { Model = model.Between(0, end) };
            if (!IsListed(bare))
                continue;
            Tell(notes, "model-respelt", naming.Model, bare.Model);
            return bare;
        }
        return naming;
    }

    private bool SaysAnything(string words) =>
        new SplitName(words).Keys.Any(key =>
            key.Length > 2 && char.IsLetter(key[0]) && listedWords.Value.Contains(key)
        );

    // What follows the recognised words, up to a Russian description that no listing has.
    private string Tail(NameParts parts)
    {
        var name = parts.Name;
        var start = parts.TailStart;
        var end = start;
        while (end < name.Count && !Describes(end))
            end++;
        return end == start ? "" : name.GapBefore(start) + name.Between(start, end);

        bool Describes(int at) =>
            name.IsPlain(at)
            && name.IsRussian(at)
            && (name.KindAt(at) is not null || (name.IsLowerCase(at) && at > parts.ModelStart))
            && !listedWords.Value.Contains(name.Keys[at]);
    }

    // Of several classes that fit, the one that knows the make and the model best.
    private Naming WithClass(Naming naming, NameParts parts, List<Notice> notes)
    {
        if (hierarchy.Levels is not [{ Role: Role.Class }, ..])
            return naming;
        var key = Spelling.Fold(naming.Class);
        if (key != "" && hierarchy.Market.Children.Exists(group => group.Key == key))
            return naming;
        var classes =
            key == ""
                ? kinds.Value.Classes(parts.Lead, parts.Kind)
                : kinds.Value.Classes(naming.Class, Kind.OfPhrase(naming.Class));
        var best = classes.Select(name => naming with { Class = name }).MaxBy(Evidence);
        if (best is not null && key != "")
            Tell(notes, "class-respelt", naming.Class, best.Class);
        return best ?? naming;

        (int Depth, int Count) Evidence(Naming each)
        {
            var group = GroupOf(each);
            return (group.Depth, group.Count);
        }
    }

    private Objection? Against(Naming naming, NameParts parts)
    {
        var hasModels = Array.Exists(hierarchy.Levels, level => level.Role == Role.Model);
        var objection = check.Value.Of(
            parts,
            naming.Class != "",
            hierarchy.TierAt(GroupOf(naming).Depth) >= Tier.Series
        );
        if (hasModels || objection is null)
            return objection;

        // Listings without models cannot tell against a name, unless it is plainly of something else.
        if (objection.Force != Force.Always)
            return null;
        return objection.Notice.Code == "unknown-name" ? objection with { Force = Force.IfUndescribed } : objection;
    }

    private Group GroupOf(Naming typed)
    {
        var naming = hierarchy.Titles.Read(typed);
        return hierarchy.Find(naming.Keys(hierarchy.Levels, ModelName.Parse(naming.Model, naming.Make)));
    }
}
