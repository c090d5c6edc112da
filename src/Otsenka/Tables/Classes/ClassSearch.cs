namespace Otsenka.Tables.Classes;

/// <summary>A class that a search found, with the links that may serve it.</summary>
internal sealed record ClassMatch(string Code, string Name, IReadOnlyList<ClassRow> Links);

/// <summary>Finds classes by the words of their names and notes, or by the beginning of their code.</summary>
internal static class ClassSearch
{
    public static List<ClassMatch> Find(Classifier classifier, string query)
    {
        var code = Classifier.Fold(query);
        if (code != "" && code.All(letter => char.IsAsciiDigit(letter) || letter == '.'))
        {
            var classes = classifier.Classes.Select(rows => rows.First());
            return
            [
                .. classes
                    .Where(row => Classifier.Fold(row.Code).StartsWith(code, StringComparison.Ordinal))
                    .Select(row => WithCandidates(classifier, row)),
            ];
        }
        var words = ClassWords.Telling(query) is { Count: > 0 } telling ? telling : ClassWords.Of(query);
        return words.Count == 0 ? [] : ByWords(classifier, words);
    }

    // The file has the classifier in force before the one that it replaced. A note that names the asset decides its
    // group, and of two names the shorter is the closer.
    private static List<ClassMatch> ByWords(Classifier classifier, HashSet<string> words)
    {
        var found =
            from rows in classifier.Classes
            let first = rows.First()
            let lacking = words.Except(ClassWords.Of(first.Name)).ToList()
            let byNote = rows.Where(row => row.Group is not null && NoteFits(row, words, lacking)).ToList()
            where lacking.Count == 0 || byNote.Count > 0
            let top = classifier.CandidatesFor(classifier.Lineage(first.Code)[^1]).Class!
            orderby top.Position, byNote.Count == 0, first.Name.Length
            select lacking.Count > 0
                ? new ClassMatch(first.Code, first.Name, byNote)
                : WithCandidates(classifier, first);
        return [.. found];
    }

    private static bool NoteFits(ClassRow link, HashSet<string> words, List<string> lacking)
    {
        if (link.Note == "")
            return false;
        var note = ClassWords.Of(link.Note);
        return note.Overlaps(words) && note.IsSupersetOf(lacking);
    }

    private static ClassMatch WithCandidates(Classifier classifier, ClassRow row) =>
        new(row.Code, row.Name, classifier.CandidatesFor(row.Code).All);
}
