using System.Globalization;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>
/// The fewest digits for each number of a formula with which a reader who repeats the sum gets the printed result.
/// </summary>
internal sealed class FormulaDigits
{
    private const int MostExtra = 12;
    private const double HalfKopeck = 0.005;

    // In a longer formula, like numbers are shortened together.
    private const int MostSingly = 12;
    private readonly Figure result;
    private readonly Term term;
    private readonly Dictionary<Figure, int> extra = [];
    private readonly Dictionary<(Figure, int), double> printed = [];

    private FormulaDigits(Figure result, Term term)
    {
        this.result = result;
        this.term = term;
    }

    /// <summary>How many digits each atom needs beyond its usual ones.</summary>
    public static IReadOnlyDictionary<Figure, int> Of(Figure result, Term term)
    {
        var digits = new FormulaDigits(result, term);
        if (double.IsFinite(result.Value) && !term.IsAtom && result.Unit != Unit.Date)
            digits.Find([.. term.Atoms.Distinct()]);
        return digits.extra;
    }

    // First as many as do for all the numbers at once; then each gives back those that it can spare.
    private void Find(Figure[] atoms)
    {
        var enough = Shorten(atoms, MostExtra);
        if (enough is 0 or MostExtra)
            return;
        var groups = atoms.GroupBy(atom => atoms.Length <= MostSingly ? atom : (object?)atom.Label?.Key);
        foreach (var group in groups.OrderByDescending(group => group.First().Unit.IsMoney))
            Shorten([.. group], enough);
    }

    private int Shorten(Figure[] atoms, int most)
    {
        for (var count = 0; ; count++)
        {
            foreach (var atom in atoms)
                extra[atom] = count;
            if (count == most || Reproduces())
                return count;
        }
    }

    private bool Reproduces()
    {
        var repeated = term.Evaluate(AsPrinted);

        // Nothing is printed with no digits at all, so any trace of an amount would seem to differ from it.
        if (result.Unit.IsMoney && result.Value == 0)
            return Math.Abs(repeated) < HalfKopeck;
        return double.IsFinite(repeated) && Read(result, repeated, 0) == Read(result, result.Value, 0);
    }

    private double AsPrinted(Figure atom)
    {
        var key = (atom, extra[atom]);
        if (!printed.TryGetValue(key, out var value))
        {
            value = atom.Unit == Unit.Date ? atom.Value : Read(atom, atom.Value, extra[atom]);
            printed[key] = value;
        }
        return value;
    }

    private static double Read(Figure figure, double value, int extraDigits)
    {
        var digits = figure.Digits(value, Language.English, extraDigits).Replace('−', '-');
        var number = double.Parse(
            digits.TrimEnd('%'),
            NumberStyles.Float | NumberStyles.AllowThousands,
            CultureInfo.InvariantCulture
        );
        return digits[^1] == '%' ? number / 100 : number;
    }
}
