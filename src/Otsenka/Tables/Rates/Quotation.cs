using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>What a rate is the price of, as in <c>100 RUB</c>.</summary>
internal readonly record struct Quotation(string Currency, double? Units)
{
    public static Quotation Read(string name)
    {
        var digits = name.TakeWhile(letter => char.IsAsciiDigit(letter) || char.IsWhiteSpace(letter)).Count();
        var typed = name[digits..].Trim();
        var code =
            IsCode(typed) || Currencies.Code(typed) == Currencies.Rouble
                ? typed.ToUpperInvariant()
                : Currencies.Code(typed);
        var units = Typed.Number(name[..digits]);
        return new(code, units > 0 ? units : null);
    }

    public static bool IsCode(string text) => text.Length == 3 && text.All(char.IsAsciiLetter);

    /// <summary>
    /// The rate with the currency and the units that its file leaves out, as the user has <paramref name="quoted"/>
    /// them under the bank's id. Nothing is assumed: roubles are quoted by the hundred, and tenge by the thousand.
    /// </summary>
    public static OfficialRate Complete(OfficialRate rate, IReadOnlyDictionary<string, string> quoted)
    {
        if (rate.HasCode)
            return rate;
        var place = new Place(rate.Place.File);
        if (!quoted.TryGetValue(rate.Currency, out var typed))
            throw new RefusalException(
                TextBook.Common,
                rate.Units is null ? "rates-unscaled" : "rates-unnamed",
                place,
                rate.Currency
            );
        var (code, units) = Read(typed);
        if (!IsCode(code) || (rate.Units ?? units) is null)
            throw new RefusalException(TextBook.Common, "expected-quotation", place, typed);
        if (units is not null && rate.Units is not null && units != rate.Units)
            throw new RefusalException(TextBook.Common, "quotation-differs", rate.Place, typed, rate.Units, code);
        return rate with { Currency = code, Units = rate.Units ?? units, HasCode = true };
    }
}
