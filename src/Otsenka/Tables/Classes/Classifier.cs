using System.Collections.Concurrent;
using Otsenka.Tables.Reading;

namespace Otsenka.Tables.Classes;

/// <summary>Classes and their links to groups. A code alone does not decide the group: notes confine the links.</summary>
internal sealed class Classifier
{
    private const string AnyCode = "*";
    private const int MostRelated = 3;

    // A word that more notes have, such as «автомобили», does not by itself say that a note speaks of a class.
    private const int MostNotesOfRareWord = 5;
    private readonly ILookup<string, ClassRow> byCode;
    private readonly Func<ClassRow, bool> isLink;
    private readonly List<(ClassRow Link, HashSet<string> Words)> noted;
    private readonly ConcurrentDictionary<(string Code, bool Exact), CandidateLinks> found = [];

    /// <summary>Indexes the rows, of which those that give a value are links.</summary>
    public Classifier(IReadOnlyList<ClassRow> rows, Func<ClassRow, bool> isLink)
    {
        this.isLink = isLink;
        byCode = rows.Where(row => row.Code != "").ToLookup(row => Fold(row.Code));
        noted =
        [
            .. rows.Where(row => row.Note != "" && isLink(row)).Select(row => (row, ClassWords.Telling(row.Note))),
        ];
    }

    /// <summary>The rows of each class, in the order of the source.</summary>
    public IEnumerable<IEnumerable<ClassRow>> Classes => byCode;

    /// <summary>A key that is equal for all spellings of a code. A spreadsheet in Russian turns 28.41 into 28,41.</summary>
    public static string Fold(string code) =>
        Spelling.Fold(Footnotes.Without(code.Trim()).ToString()).Replace(',', '.').TrimEnd('.');

    /// <summary>
    /// A folded code and its beginnings, then the code that serves all others. Only a numeric code nests so: "press" is
    /// not a kind of "pre".
    /// </summary>
    public static IEnumerable<string> Beginnings(string code, bool exact)
    {
        var shortest = !exact && code is [>= '0' and <= '9', ..] ? 1 : code.Length;
        for (var length = code.Length; length >= shortest; length--)
            yield return code[..length];
        yield return AnyCode;
    }

    public CandidateLinks CandidatesFor(string code, bool exact = false) =>
        found.GetOrAdd((Fold(code), exact), key => Gather(key.Code, exact));

    /// <summary>The folded codes of a class and of those that hold it, from the narrowest.</summary>
    public List<string> Lineage(string code, bool exact = false)
    {
        List<string> lineage = [.. Beginnings(Fold(code), exact).Where(byCode.Contains)];
        if (exact || lineage.Count == 0 || byCode[lineage[0]].First().Parent == "")
            return lineage;

        // Where the source nests its classes, it does so not by digits alone: 220.41.20.20.310 lies in ….300.
        lineage = [lineage[0]];
        while (true)
        {
            var parent = Fold(byCode[lineage[^1]].First().Parent);
            if (!byCode.Contains(parent) || lineage.Contains(parent))
                return lineage;
            lineage.Add(parent);
        }
    }

    private CandidateLinks Gather(string code, bool exact)
    {
        var lineage = Lineage(code, exact);
        var narrowest = lineage.Count > 0 ? byCode[lineage[0]].First() : null;
        var linked = lineage.FindAll(each => byCode[each].Any(isLink));
        List<ClassRow> nearest = [.. linked.Take(1).SelectMany(each => byCode[each]).Where(isLink)];
        var isSettled = nearest.Count == 1 && nearest[0].Note == "";
        var wider = linked.Skip(1).SelectMany(each => byCode[each]).Where(row => isLink(row) && row.Note == "");
        List<ClassRow> related = isSettled || narrowest is null ? [] : [.. Related(narrowest, lineage, nearest)];
        return new(narrowest, nearest)
        {
            IsListed = lineage.FirstOrDefault() == code,
            IsInherited = linked.FirstOrDefault() != code,
            Others = isSettled ? [] : [.. related, .. wider.Take(1)],
            Neighbours = related.FindAll(link => !lineage.Contains(Fold(link.Code))),
        };
    }

    // Lathes are named in the note of a neighbouring class, and not in any class that holds them.
    private IEnumerable<ClassRow> Related(ClassRow narrowest, List<string> lineage, List<ClassRow> nearest)
    {
        var words = ClassWords.Telling(narrowest.Name);
        var head = ClassWords.Head(narrowest.Name);
        var defining = ClassWords.Defining(narrowest.Name);
        var isHeadEnough = defining.Count == 1 || noted.Count(each => each.Words.Contains(head)) <= MostNotesOfRareWord;
        var byCloseness =
            from each in noted
            let shared = each.Words.Count(words.Contains)
            let namesIt = each.Words.Count(defining.Contains) > 1 || (isHeadEnough && each.Words.Contains(head))
            where namesIt && !nearest.Contains(each.Link)
            let distance = lineage.FindIndex(Lineage(each.Link.Code).Contains)
            where distance >= 0
            orderby shared descending
            group each.Link by (Distance: distance, IsLoose: shared < 2);
        return byCloseness.MinBy(links => links.Key)?.Take(MostRelated) ?? [];
    }
}

/// <summary>The links that may serve a code.</summary>
/// <param name="Class">The code's own class, or else the narrowest that holds it.</param>
/// <param name="Nearest">The links of the narrowest class that has any.</param>
internal sealed record CandidateLinks(ClassRow? Class, IReadOnlyList<ClassRow> Nearest)
{
    public bool IsListed { get; init; }

    /// <summary>True where the nearest links are those of a wider class.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Links whose notes speak of the class, and a wider one that has no note.</summary>
    public IReadOnlyList<ClassRow> Others { get; init; } = [];

    /// <summary>Those of the <see cref="Others"/> whose classes do not hold the code.</summary>
    public IReadOnlyList<ClassRow> Neighbours { get; init; } = [];

    public IReadOnlyList<ClassRow> All => [.. Nearest, .. Others];
}
