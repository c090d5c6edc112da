using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// An element of comparison as a column of numbers. A date is its day, and a word is 1 where it is the subject's and 0
/// where not.
/// </summary>
internal sealed class Regressor
{
    private readonly Func<Characteristic, Figure> read;

    private Regressor(string key, Func<Characteristic, Figure> read)
    {
        Key = key;
        this.read = read;
    }

    public string Key { get; }

    public Text Name => Characteristics.LabelOf(Key).Name;

    public static Regressor[] Of(Worksheet sheet, IReadOnlyList<string> elements, Offers offers)
    {
        Elements.Require(sheet, elements, offers);
        return
        [
            .. elements.Select(key => Of(sheet, key, [.. offers.Used.Select(offer => offer.Row.Properties[key]!)])),
        ];
    }

    public static Regressor Numeric(string key) => new(key, cell => new Characteristics([cell]).Number(key)!);

    public Figure In(Characteristics asset) => read(asset[Key]!);

    public double[] In(IEnumerable<Offer> offers) => [.. offers.Select(offer => In(offer.Row.Properties).Value)];

    /// <summary>Where a comparable stands on a chart; null for an excluded one that lacks the number.</summary>
    public double? Position(Offer offer) =>
        offer.IsUsed ? In(offer.Row.Properties).Value : offer.Row.Properties[Key]?.Number?.Value;

    private static Regressor Of(Worksheet sheet, string key, Characteristic[] cells)
    {
        var label = Characteristics.LabelOf(key);
        var model = sheet.Case.Subject[key] ?? cells[0];
        if (cells.Append(model).Any(cell => cell.Number is not null || Typed.IsAmbiguous(cell.Text)))
            return Numeric(key);
        if (cells.Append(model).Any(cell => Typed.Date(cell.Text) is not null))
            return new(key, cell => Figure.Leaf(DayOf(cell), label, new(OriginKind.Input, cell.Place)));
        sheet.Note("regression.indicator", label.Name, model.Text);
        return new(key, cell => Figure.Leaf(Indicator(cell), Unit.None, label, new(OriginKind.Input, cell.Place)));

        DateOnly DayOf(Characteristic cell) =>
            Typed.Date(cell.Text) ?? throw sheet.Refuse("expected-date", cell.Place, cell.Text);
        int Indicator(Characteristic cell) => Spelling.Fold(cell.Text) == Spelling.Fold(model.Text) ? 1 : 0;
    }
}
