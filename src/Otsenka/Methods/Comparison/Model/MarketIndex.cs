using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Methods.Cost;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>The user's index, which moves prices from the date of the listings to the date of valuation.</summary>
/// <param name="Factor">The whole change, whatever the dates.</param>
/// <param name="Levels">Or else a table of indices: levels against one base, unless it names another kind.</param>
internal sealed record MarketIndex(Figure? Factor, Table? Levels)
{
    /// <summary>The note that the price level of the listings is used no longer holds under an index.</summary>
    public static bool Answers(Notice note) => note.Code == ListingDates.NoteCode;

    public Figure On(Worksheet sheet, ListingDates dates, DateOnly date)
    {
        if (Levels is null)
            return Factor!;
        if (dates.AreGuessed && dates.Last >= date)
            throw new RefusalException(TextBook.Common, "model-index-undated", new(Levels.Name));
        var from = dates.Nearest(date);
        var outer = sheet.Texts;
        sheet.Texts = Method.TextsOf(typeof(PriceIndex));
        try
        {
            return TableIndex.Between(sheet, Levels, new() { Unstated = IndexSeries.Base }, from, date);
        }
        finally
        {
            sheet.Texts = outer;
        }
    }
}
