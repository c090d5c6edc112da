namespace Otsenka.Tables.Reading;

/// <summary>What stands beside a number or after a header: a multiplier, and a currency or another unit.</summary>
internal sealed record Units(double Scale = 1, string? Currency = null, string? Measure = null)
{
    public const string Kilometres = "km",
        Miles = "mi",
        Hours = "h",
        Years = "years",
        Months = "months",
        Percent = "%",
        CubicCentimetres = "cc";
    private const int LongestPhrase = 3;
    private const string IsoCodes =
        "AED AMD AUD AZN BGN BYR CAD CHF CZK DKK GEL HUF ILS INR JPY KGS KRW MDL NOK RON SEK TJS TMT TRY UZS";
    private static readonly Dictionary<string, Units> Phrases = Index();

    public static Units None { get; } = new();

    /// <summary>The units that these words state, or null where one of them is no unit.</summary>
    public static Units? Read(List<string> words, int from = 0, bool skipOthers = false)
    {
        var units = None;
        while (from < words.Count)
        {
            var length = Math.Min(LongestPhrase, words.Count - from);
            Units? next = null;
            while (length > 0 && !Phrases.TryGetValue(string.Concat(words.GetRange(from, length)), out next))
                length--;
            if (next is not null && units.Admits(next))
                units = new(units.Scale * next.Scale, next.Currency ?? units.Currency, next.Measure ?? units.Measure);
            else if (!skipOthers)
                return null;
            from += Math.Max(1, length);
        }
        return units;
    }

    private bool Admits(Units next) =>
        (next.Currency ?? next.Measure) is not { } named || (Currency ?? Measure ?? named) == named;

    private static Dictionary<string, Units> Index()
    {
        Dictionary<string, Units> phrases = [];
        Add(new(), "в у in около ок примерно approx ca");
        Add(new(1e3), "тыс тысяч тысячи тысяча тысячах тис тисяч thousand thousands ths k 000");
        Add(new(1e6), "млн миллион миллиона миллионов million millions mln mio");
        Add(new(1e9), "млрд billion bn");
        Add(new(1e3, Currencies.Rouble), "тр труб тысруб");
        Add(new(1e3, Measure: Kilometres), "ткм тыскм");
        Add(new(Currency: Currencies.Rouble), "р руб рубль рубля рублей рублях рублёў rouble roubles ruble rubles");
        Add(new(Currency: "RUB"), "RUB RUR ₽ росруб россруб рубРФ рублейРФ российскихрублей");
        Add(new(Currency: "BYN"), "BYN Br белруб белр белрублей белорусскихрублей рубРБ");
        Add(
            new(Currency: "USD"),
            "USD $ US$ $США долл дол доллар доллара долларов долларах доллСША долСША долларовСША долларахСША уе dollars"
        );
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
        Add(new(Measure: Percent), "% проц процентов процентах percent");
        Add(new(Measure: CubicCentimetres), "cc ccm см3 см³ кубсм смкуб");
        Add(new(Measure: "l"), "л литра литров l litres liters");
        Add(new(Measure: "hp"), "лс кс hp bhp ps");
        Add(new(Measure: "kW"), "квт kw");
        Add(new(Measure: "kg"), "кг kg");
        Add(new(Measure: "t"), "т тн тонн тонны tons tonnes");
        Add(new(Measure: "m"), "м метров metres meters");
        Add(new(Measure: "mm"), "мм");
        Add(new(Measure: "cm"), "см");
        Add(new(Measure: "ft"), "ft feet foot фут фута футов");
        Add(new(Measure: "lb"), "lb lbs");
        Add(new(Measure: "kVA"), "ква kva");
        Add(new(Measure: "rpm"), "rpm обмин");
        Add(new(Measure: "m³"), "м3 м³ кубм");
        Add(new(Measure: "pcs"), "шт ед pcs");
        return phrases;

        void Add(Units units, string spellings)
        {
            foreach (var spelling in spellings.Split(' '))
                phrases.Add(Spelling.Fold(spelling), units);
        }
    }
}
