using Otsenka.Reports.Layout;

namespace Otsenka.Reports.Verification;

/// <summary>
/// Sets a saved report beside a fresh one. An appraiser may reword the prose, so only lines with numbers count.
/// </summary>
internal static class Comparison
{
    public static Verdict Of(Printed saved, Printed fresh, bool sameVersion, string conclusion)
    {
        Voice[] stating = sameVersion ? [Voice.Finding, Voice.Amount, Voice.Words] : [Voice.Amount, Voice.Words];
        var (printed, expected) = (Stated(saved, stating), Stated(fresh, stating));
        var agrees = sameVersion ? printed.SequenceEqual(expected) : printed.ToHashSet().SetEquals(expected);
        string[] amounts = [.. Stated(saved, [Voice.Amount, Voice.Words]).Distinct()];
        if (!sameVersion)
            return new(agrees, amounts, [], [], false);

        var (added, removed) = (Lacking(Numbered(saved), Numbered(fresh)), Lacking(Numbered(fresh), Numbered(saved)));
        var (addedCells, removedCells) = (Lacking(saved.Cells, fresh.Cells), Lacking(fresh.Cells, saved.Cells));

        // The conclusion also ends a formula and stands in the table of results: there, too, it must not have been
        // replaced.
        var replaced = removed
            .Select(line => Key(line).Split(Key(conclusion)))
            .Any(around =>
                around.Length > 1
                && around[0] != ""
                && added
                    .Select(Key)
                    .Any(line =>
                        !line.Contains(Key(conclusion), StringComparison.Ordinal)
                        && line.StartsWith(around[0], StringComparison.Ordinal)
                        && line.EndsWith(around[^1], StringComparison.Ordinal)
                    )
            );
        var places = removedCells.Select(cell => cell.Split(" =")[0]).ToHashSet();
        var rewired =
            addedCells.Exists(cell => places.Contains(cell.Split(" =")[0]))
            || removedCells.Exists(cell => cell.Contains(" = ", StringComparison.Ordinal));
        return new(
            agrees && !replaced && !rewired,
            amounts,
            [.. addedCells, .. added],
            [.. rewired ? removedCells : [], .. removed],
            true
        );
    }

    private static List<string> Stated(Printed report, Voice[] voices) =>
        [
            .. report
                .Lines.Where(line => voices.Contains(line.Voice))
                .Select(line => Tidy(line.Text))
                .Where(text => text != ""),
        ];

    private static IEnumerable<string> Numbered(Printed report) =>
        report.Lines.Select(line => Tidy(line.Text)).Where(text => text.Any(char.IsAsciiDigit));

    private static List<string> Lacking(IEnumerable<string> lines, IEnumerable<string> others)
    {
        var left = others.CountBy(Key).ToDictionary();
        return [.. lines.Where(line => (left[Key(line)] = left.GetValueOrDefault(Key(line)) - 1) < 0)];
    }

    private static string Tidy(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    // Office programs respace a formula and respell its minus when they save.
    private static string Key(string line) =>
        string.Concat(line.Replace('−', '-').Where(letter => !char.IsWhiteSpace(letter)));
}
