using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>What stands beside a number or after a header: a multiplier, and a currency or another unit.</summary>
internal sealed record Units(double Scale = 1, string? Currency = null, string? Measure = null)
{
    public const string Kilometres = "km";
    public const string Miles = "mi";
    public const string Hours = "h";
    public const string Years = "years";
    public const string Months = "months";
    public const string Days = "days";
    public const string Pieces = "pcs";
    public const string Cycles = "cycles";
    public const string Percent = "%";
    public const string CubicCentimetres = "cc";
    public const double KilometresInMile = 1.609344;
    private const int LongestPhrase = 3;
    private const string IsoCodes =
        "AED AMD AUD AZN BGN BYR CAD CHF CZK DKK GEL HKD HUF ILS INR JPY KGS KRW MDL MXN NOK NZD RON SEK SGD TJS TMT TRY UZS";
    private static readonly Dictionary<string, Units> Phrases = Index();

    public static Units None { get; } = new();

    /// <summary>Whether the amount includes VAT; null where that is not stated.</summary>
    internal bool? WithVat { get; init; }

    /// <summary>
    /// True for a dollar that names no country. It is the US one unless something else says otherwise.
    /// </summary>
    public bool IsAnyDollar { get; init; }

    /// <summary>True where there is no multiplier, currency or other unit, whatever is said of VAT.</summary>
    public bool IsBare => this is { Scale: 1, Currency: null, Measure: null };

    /// <summary>A measure as each language abbreviates it.</summary>
    public static Text NameOf(string measure) =>
        TextBook.Common.Optional($"unit-name.{measure.ToLowerInvariant().Replace('³', '3')}") ?? Text.Plain(measure);

    /// <summary>The units that these words state, or null where one of them is no unit.</summary>
    public static Units? Read(List<string> words, int from = 0)
    {
        var units = None;
        while (from < words.Count && units is not null)
        {
            if (Phrase(words, from, out var length) is not { } next)
                return null;
            units = units.And(next);
            from += length;
        }
        return units;
    }

    /// <summary>The unit of the longest phrase that starts at this word, and how many words it takes.</summary>
    public static Units? Phrase(List<string> words, int from, out int length)
    {
        for (length = Math.Min(LongestPhrase, words.Count - from); length > 0; length--)
        {
            var phrase = length == 1 ? words[from] : string.Concat(words.GetRange(from, length));
            if (Phrases.TryGetValue(phrase, out var units))
                return units;
        }
        return null;
    }

    /// <summary>Both units together, as «тыс.» and «руб.»; null where they exclude each other.</summary>
    public Units? And(Units next)
    {
        if (IsBare)
            return next;
        var scale = Scale * next.Scale;
        if (next is { Currency: null, Measure: null })
            return this with { Scale = scale };
        if (this is { Currency: null, Measure: null })
            return next with { Scale = scale };
        var currency = Currencies.Narrowed(this, next.Currency);
        return Measure == next.Measure && currency == Currencies.Narrowed(next, Currency)
            ? new(scale, currency, Measure)
            : null;
    }

    private static Dictionary<string, Units> Index()
    {
        Dictionary<string, Units> phrases = [];
        Add(new(), "в у in около ок примерно approx ca");
        Add(new(1e3), "тыс тысяч тысячи тысяча тысячах тис тисяч thousand thousands ths tys k 000");
        Add(new(1e6), "млн миллион миллиона миллионов million millions mln mio");
        Add(new(1e9), "млрд billion bn");
        Add(new(1e3, Currencies.Rouble), "тр труб тысруб");
        Add(new(1e3, Measure: Kilometres), "ткм тыскм");
        Add(new(Currency: Currencies.Rouble), "р руб рубль рубля рублей рублях рублёў rouble roubles ruble rubles");
        Add(new(Currency: "RUB"), "RUB RUR ₽ росруб россруб рубРФ рублейРФ российскихрублей");
        Add(new(Currency: "BYN"), "BYN Br белруб белр белрублей белорусскихрублей рубРБ");
        Add(new(Currency: "USD"), "USD US$ $США доллСША долСША долларСША долларовСША долларахСША уе");
        Add(new(Currency: "USD") { IsAnyDollar = true }, "$ долл дол доллар доллара долларов долларах dollars");
        Add(new(Currency: "CAD"), "C$ CA$");
        Add(new(Currency: "AUD"), "A$ AU$");
        Add(new(Currency: "EUR"), "EUR € евро євро еўра euro euros");
        Add(new(Currency: "GBP"), "GBP £");
        Add(new(Currency: "UAH"), "UAH ₴ грн гривен гривень");
        Add(new(Currency: "KZT"), "KZT ₸ тг тенге");
        Add(new(Currency: "PLN"), "PLN zł злотых");
        Add(new(Currency: "CNY"), "CNY RMB юань юаней");
        foreach (var code in IsoCodes.Split(' '))
            Add(new(Currency: code), code);
        Add(new(Measure: Kilometres), "км kms километров километрах kilometres kilometers");
        Add(new(Measure: Miles), "mi mile miles миль мили миля милях");
        Add(
            new(Measure: Hours),
            "ч час часа часов часах мч мчас моточ моточас моточаса моточасы моточасов мотогодин гадзін h hr hrs hour hours"
        );
        Add(new(Measure: Years), "г гв год года лет годах гадоў років роки рік year years yr yrs");
        Add(new(Measure: Months), "мес месяц месяца месяцев месяцах міс місяців month months");
        Add(new(Measure: Days), "дн день дня дней днях сут суток day days");
        Add(new(Measure: Percent), "% проц процентов процентах percent");
        Add(new(Measure: CubicCentimetres), "cc ccm см3 см³ кубсм смкуб");
        Add(new(Measure: "l"), "л литра литров l litres liters");
        Add(new(Measure: "hp"), "лс кс hp bhp ps");
        Add(new(Measure: "kW"), "квт kw");
        Add(new(Measure: "kg"), "кг kg");
        Add(new(Measure: "t"), "т тн тонн тонны тонна тоннах tons tonnes");
        Add(new(Measure: "m"), "м метров metres meters");
        Add(new(Measure: "mm"), "мм");
        Add(new(Measure: "cm"), "см");
        Add(new(Measure: "ft"), "ft feet foot фут фута футов");
        Add(new(Measure: "inch"), "inch inches дюйм дюйма дюймов");
        Add(new(Measure: "lb"), "lb lbs");
        Add(new(Measure: "kVA"), "ква kva");
        Add(new(Measure: "rpm"), "rpm обмин");
        Add(new(Measure: "m³"), "м3 м³ кубм");
        Add(new(Measure: Pieces), "шт ед pcs");
        return phrases;

        void Add(Units units, string spellings)
        {
            foreach (var spelling in spellings.Split(' '))
                phrases.Add(Spelling.Fold(spelling), units);
        }
    }
}
