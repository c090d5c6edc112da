using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Storage;

/// <summary>
/// What an appraiser states in every case, kept in a file of the folder under the keys of a case. It is copied into
/// a case, which therefore never depends on it.
/// </summary>
internal sealed class Profile
{
    public const string FileName = "otsenka-profile.yaml";
    private const string VersionKey = "profile";
    private const string Version = "1";
    private const string Blank = $"""
        # What the workbench copies into each new case in this folder.
        {VersionKey}: {Version}

        """;

    private static readonly Spot Template = Spot.Root.At("report").At("template");
    private readonly Folder folder;
    private readonly Mapping root;

    private Profile(Folder folder, Mapping? root, Notice? refusal)
    {
        this.folder = folder;
        this.root = root ?? Nodes.Of(Array.Empty<(string, Node)>());
        Refusal = refusal;
    }

    public static string[] People { get; } = ["appraiser", "credentials", "signatories", "employer", "place"];

    public static string[] Vat { get; } = ["vat", "vat-included"];

    public static string[] Wording { get; } =
    ["standards", "scope", "assumptions", "limits", "specialists", "independence", "compliance", "terms"];

    public static string[] Report { get; } = ["profile", "template"];

    /// <summary>Why the file could not be read. Such a profile gives a case nothing.</summary>
    public Notice? Refusal { get; }

    public bool IsEmpty => !Stated(root).Any();

    /// <summary>The currency that the appraiser usually works in.</summary>
    public string? Currency => root["currency"] is Scalar { Text: not "" } code ? code.Text : null;

    private static IEnumerable<Spot> Places =>
        [
            Spot.Root.At("currency"),
            .. People.Concat(Vat).Concat(Wording).Select(Spot.Root.At("assignment").At),
            .. Report.Select(Spot.Root.At("report").At),
        ];

    /// <summary>The folder's profile as it is now; an empty one where there is none.</summary>
    public static Profile Of(Folder folder)
    {
        if (!Path.Exists(Path.Combine(folder.Root, FileName)))
            return new(folder, null, null);
        var (read, refusal) = Attempt.Of(() => Parse(folder.ReadText(FileName)));
        return new(folder, read?.Root, refusal);
    }

    /// <summary>Makes the file if it is not there, and gives its name.</summary>
    public static string Ensure(Folder folder) =>
        Path.Exists(folder.PathOf(FileName)) ? FileName : folder.Add(FileName, Blank);

    /// <summary>Keeps what the case <paramref name="name"/> states at the <paramref name="chosen"/> dotted paths.</summary>
    public static Profile Remember(Folder folder, CaseText text, string name, IReadOnlyCollection<string> chosen)
    {
        var before = folder.ReadText(Ensure(folder));
        var profile = Parse(before);
        foreach (var (spot, value) in Stated(text.Root).Where(stated => chosen.Contains(stated.Spot.Dotted)))
        {
            var kept =
                spot.Dotted == Template.Dotted && value is Scalar file
                    ? Nodes.Of(folder.SeenFrom(FileName, Folder.Beside(name, file.Text)))
                    : value;
            profile = profile.Put(spot, kept);
        }
        return folder.Replace(FileName, before, profile.Yaml)
            ? Of(folder)
            : throw new RefusalException(Workbench.Texts, "profile-changed", new(FileName));
    }

    /// <summary>The places of a case that a profile could keep.</summary>
    public static IEnumerable<Spot> StatedIn(CaseText text) => Stated(text.Root).Select(stated => stated.Spot);

    /// <summary>What a case would refuse in this text of a profile.</summary>
    public static Notice? FaultIn(CaseText profile)
    {
        var bare = CaseText.Parse("format: 1\ndate: 2000-01-01\ncurrency: USD\nsteps: {}", FileName);
        var refusal = Attempt
            .Of(() =>
                new Case(
                    Stated(profile.Root).Aggregate(bare, (text, stated) => text.Put(stated.Spot, stated.Value)).Root
                ).Run()
            )
            .Refusal;
        return Places.Any(spot => spot.Covers(refusal?.Place?.Key)) ? refusal : null;
    }

    public bool AddsTo(CaseText text) => Lacking(text).Any();

    /// <summary>Writes the profile into a case, wherever the case itself says nothing.</summary>
    /// <param name="text">The case.</param>
    /// <param name="name">Its file, where that lies in a subfolder.</param>
    public CaseText ApplyTo(CaseText text, string name = FileName)
    {
        foreach (var (spot, value) in Lacking(text))
        {
            var given =
                spot.Dotted == Template.Dotted && value is Scalar file
                    ? Nodes.Of(folder.SeenFrom(name, file.Text))
                    : value;
            text = text.Put(spot, given);
        }
        return text;
    }

    private IEnumerable<(Spot Spot, Node Value)> Lacking(CaseText text) =>
        Stated(root).Where(stated => IsBlank(text.Root.Find(stated.Spot.Path)));

    private static CaseText Parse(string yaml)
    {
        var text = CaseText.Parse(yaml, FileName);
        return text.Root[VersionKey] is Scalar { Text: Version }
            ? text
            : throw new RefusalException(Workbench.Texts, "profile-version", new(FileName));
    }

    // An item that was added to a list and never filled in would stop every case.
    private static IEnumerable<(Spot Spot, Node Value)> Stated(Mapping root) =>
        from spot in Places
        let value = root.Find(spot.Path)
        where !IsBlank(value)
        select (spot, value is Sequence list ? Nodes.Of(list.Items.Where(item => !IsBlank(item))) : value);

    public static bool IsBlank(Node? node) =>
        node is Scalar scalar ? scalar.Text == "" : node?.Children().TrueForAll(child => IsBlank(child.Value)) ?? true;
}
