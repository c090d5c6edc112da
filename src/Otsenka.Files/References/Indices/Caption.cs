using System.Globalization;
using System.Text.RegularExpressions;
using Otsenka.Methods.Cost;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.References.Indices;

/// <summary>The lines above a published table.</summary>
internal sealed partial class Caption(RawSheet sheet, int end)
{
    /// <summary>How far down a header is looked for.</summary>
    public const int MostRows = 20;

    private readonly List<string> lines =
    [
        .. Enumerable.Range(0, end).Select(row => Line(sheet.Row(row))).Where(line => !IsAside(line)),
    ];

    /// <summary>Without the years and the basis, so that it is the same on each sheet and in each issue.</summary>
    public string Publication =>
        Spelling.Squeeze(
            string.Join(
                ' ',
                lines
                    .Where((line, place) => place == 0 || !(IsUnit(line) || NamesBasis(line)))
                    .Select(line => Years().Replace(line, " "))
            )
        );

    /// <summary>The year of the table, where its title names just one.</summary>
    public int? Year
    {
        get
        {
            var captures = Years()
                .Matches(OfDecember().Replace(Text, ""))
                .SelectMany(match => match.Groups["year"].Captures);
            var years = captures
                .Select(year => int.Parse(year.Value, CultureInfo.InvariantCulture))
                .Distinct()
                .ToList();
            return years is [var only] ? only : null;
        }
    }

    public IndexBasis Basis =>
        OfDecember().Match(Text) is { Success: true } december && december.Groups[1].Value == $"{Year - 1}"
            ? IndexBasis.LastDecember
            : IndexBases.NamedIn(Text);

    private string Text => string.Join(' ', lines);

    /// <summary>The cells of a row as one text without footnote marks.</summary>
    public static string Line(IEnumerable<string> cells) =>
        Spelling.Squeeze(Mark().Replace(string.Join(' ', cells), "")).Replace('\n', ' ');

    public static bool NamesBasis(string line) => IndexBases.NamedIn(line) != IndexBasis.Unstated;

    public static bool IsUnit(string line) => Unit().IsMatch(line);

    /// <summary>A footnote, or the link to the workbook's contents.</summary>
    public static bool IsAside(string line) =>
        line is "" or ['*', ..] or [>= '0' and <= '9', ')', ..]
        || line.StartsWith("К содержанию", StringComparison.OrdinalIgnoreCase);

    // After a word or a year; "(ОКВЭД2)" has none.
    [GeneratedRegex(@"(?<=\p{Ll}|\.|\d{4})(?<!\([^)]{0,200})(\d\)|\*+\))+")]
    private static partial Regex Mark();

    [GeneratedRegex(
        @"(\b(в|за|in)\s+)?\b(?<year>(19|20)\d\d)(\s*[-–—]\s*(?<year>\d{4}))?(?!\d|\s*(г\.?|год)?\s*=)\s*(гг?\b\.?|год\w*)?"
    )]
    private static partial Regex Years();

    [GeneratedRegex(@"декабрю\s+(\d{4})")]
    private static partial Regex OfDecember();

    [GeneratedRegex(@"^\(?(на конец|в %|в процентах|%)", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();
}
