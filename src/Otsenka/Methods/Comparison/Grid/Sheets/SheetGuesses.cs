using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>Settles unclear adjustments by the one way of reading them that gives the sheet's own results.</summary>
internal static class SheetGuesses
{
    // Enough for seven lines of unknown sign, or three of unknown kind.
    private const int MostWalks = 256;

    /// <summary>Walks down the sheet. Refuses where no way of reading it is borne out, or several are.</summary>
    public static SheetWalk InferAdjustments(GridSheet sheet, int[] used)
    {
        var known = sheet.Warnings.Count;
        var plain = SheetWalk.Down(sheet, used, []);
        if (plain.Unsettled is not { } unclear)
            return plain;

        List<int[]> borneOut = [];
        Queue<int[]> untried = new([
            [],
        ]);
        for (var walks = 0; walks < MostWalks && untried.TryDequeue(out var guesses); walks++)
        {
            var walk = SheetWalk.Down(sheet, used, guesses);
            if (walk.Unsettled is { } next)
            {
                foreach (var (reading, _) in next.Candidates().Readings.Index())
                    untried.Enqueue([.. guesses, reading]);
            }
            else if (IsBorneOut(sheet, walk))
            {
                borneOut.Add(guesses);
            }
            sheet.Warnings.RemoveRange(known, sheet.Warnings.Count - known);
        }
        return untried.Count == 0 && borneOut is [var only]
            ? SheetWalk.Down(sheet, used, only)
            : throw Refusal(sheet, unclear);
    }

    private static bool IsBorneOut(GridSheet sheet, SheetWalk walk)
    {
        if (walk.Prices.Values.Any(price => price.Exact <= 0))
            return false;
        new SheetTotals(sheet, walk).Check();
        return walk.BearsOutGuesses;
    }

    private static RefusalException Refusal(GridSheet sheet, SheetAdjustment unclear)
    {
        var line = unclear.Line;
        var cell = line.Cells[sheet.Comparables.First(at => sheet.Number(line, at) is not (null or 0))];
        var isUnitKnown =
            unclear.Candidates().Readings.DistinctBy(reading => (reading.Kind, reading.Scale)).Count() == 1;
        var code = isUnitKnown ? "adjustment-sign-unclear" : "adjustment-unclear";
        return new(TextBook.Common, code, cell.Place, line.Title, cell.Text);
    }
}
