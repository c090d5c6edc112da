using System.Text.RegularExpressions;
using Otsenka.Tables;

namespace Otsenka.Methods.Cost;

/// <summary>What a file says that its indices are measured against. The more useful come first.</summary>
internal enum IndexBasis
{
    MonthBefore,
    PeriodBefore,
    Base,
    LastDecember,
    Unstated,

    /// <summary>The same month a year before; in a series of years, the year before.</summary>
    YearBefore,
    YearToDate,

    /// <summary>A difference, a rate or a logarithm, as FRED offers them in place of the index.</summary>
    Change,
}

/// <summary>Reads the basis of a series from its title or header.</summary>
internal static partial class IndexBases
{
    private const string Before = @"(предыдущ|предшествующ|прошл|пред\.)\w*\s*";
    private const string Same = @"(соответствующ|аналогичн|соотв\.|тому же|того же)\w*\s*";
    private const string Prior = @"(the\s+)?(previous|preceding|prior|last)\s+";

    // A phrase is struck out once it is found, since "December of the year before" also holds "the year before".
    private static readonly (IndexBasis Basis, Regex Phrase)[] Phrases =
    [
        (
            IndexBasis.LastDecember,
            Phrase($@"(декабр|конц)\w*\s+{Before}года|december\s+of\s+({Prior}year|the year before)")
        ),
        (
            IndexBasis.YearToDate,
            Phrase($@"{Same}период\w*(\s+{Before}года)?|(same|corresponding)\s+period(\s+of\s+{Prior}year)?")
        ),
        (
            IndexBasis.YearBefore,
            Phrase(
                $@"{Same}(месяц|квартал)\w*(\s+{Before}года)?|(\bк|\bот)\s+{Before}год|{Before}год\s*=\s*100|\bг/г\b"
                    + $@"|(same|corresponding)\s+(month|quarter)(\s+of\s+{Prior}year)?|year.o(n|ver).year"
                    + $@"|to\s+{Prior}year|{Prior}year\s*=\s*100"
            )
        ),
        (IndexBasis.MonthBefore, Phrase($@"{Before}месяц|\bм/м\b|{Prior}month|the month before|month.o(n|ver).month")),
        (IndexBasis.PeriodBefore, Phrase($@"{Before}(период|квартал)|\bцепн(ой|ые)\b|{Prior}(period|quarter)")),
        (IndexBasis.Base, Phrase(@"\d\d\s*(г\.?|год)?\s*=\s*100|\bбазисн(ый|ые)\b|\bк\s+декабрю\s+\d{4}")),
    ];

    /// <summary>Unstated also where the text names several bases.</summary>
    public static IndexBasis NamedIn(string text)
    {
        if (AmericanSeries().Match(text.Trim()) is { Success: true } id)
            return id.Groups["units"].Value switch
            {
                "" or ['N', 'B', 'D', ..] => IndexBasis.Base,
                _ => IndexBasis.Change,
            };

        text = Spelling.Squeeze(text);
        List<IndexBasis> named = [];
        foreach (var (basis, phrase) in Phrases.Where(each => each.Phrase.IsMatch(text)))
        {
            named.Add(basis);
            text = phrase.Replace(text, "|");
        }
        return named switch
        {
            [var only] => only,
            [not (IndexBasis.PeriodBefore or IndexBasis.Base) and var exact, IndexBasis.PeriodBefore] => exact,
            _ => IndexBasis.Unstated,
        };
    }

    private static Regex Phrase(string pattern) =>
        new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    // The ids of the BLS's price levels. FRED adds a suffix where it has turned them into other units.
    [GeneratedRegex("^((WP[USD]|PCU|CU[US]R)[0-9][0-9A-Z]*|[CP]PI[A-Z]{3,6})(_(?<units>[A-Z0-9]+))?$")]
    private static partial Regex AmericanSeries();
}
