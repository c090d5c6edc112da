using Otsenka.Figures;
using Otsenka.Markets.Comparables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>The case's subject in the terms of a table of listings.</summary>
/// <param name="Profile">Its numbers.</param>
/// <param name="Time">Its year or its age, whichever the listings are compared by.</param>
/// <param name="Stated">The traits below the model that it states, by the subject's keys.</param>
internal sealed record MarketSubject(
    SubjectTraits Profile,
    Characteristic Time,
    IReadOnlyDictionary<string, Trait> Stated
)
{
    private const double FarMeter = 1.5;

    public string[] Compared => [Time.Key, .. Stated.Keys];

    public static MarketSubject Read(Worksheet sheet, ComparableMarket market)
    {
        var subject = sheet.Case.Subject;
        var table = market.Listings.Table;
        sheet.Require(
            Array.Exists(market.Times, double.IsFinite),
            "listings-lack-age",
            nameof(MarketComparison.Listings)
        );
        var values = Array.ConvertAll(market.Traits, _ => double.NaN);
        OrderedDictionary<string, Trait> stated = [];
        List<string> absent = [];
        foreach (var item in subject.Where(item => item.Key.ToLowerInvariant() is not ("year" or "age")))
        {
            var column = table.Find(item.Key);
            var position = Array.FindIndex(market.Traits, trait => trait.Column == column);
            if (position < 0)
            {
                absent.Add(item.Key);
                continue;
            }
            var trait = market.Traits[position];
            values[position] = trait.IsNumber ? subject.Number(item.Key)!.Value : Named(sheet, trait, item);
            sheet.Require(!trait.IsMeter || values[position] >= 0, "negative-mileage", item.Place, item.Text);
            if (!trait.IsLevel)
                stated[item.Key] = trait;
        }
        if (market.Model is { } model)
            sheet.Require(
                !double.IsNaN(values[model.Index]),
                "subject-lacks-model",
                nameof(MarketComparison.Listings),
                model.Column.Key
            );
        NotCompared.Tell(sheet, absent);

        var time = TimeOf(sheet, market);
        return new(new(time.Number!.Value, values), time, stated);
    }

    /// <summary>
    /// Warns of a mileage or hours far outside those of the comparables, where no adjustment can be relied on.
    /// </summary>
    public void CheckMeters(Worksheet sheet, Offers offers)
    {
        foreach (var key in Stated.Keys.Where(key => Stated[key].IsMeter))
        {
            var own = sheet.Case.Subject.Number(key)!;
            var others = offers.Used.Select(offer => offer.Row.Properties.Number(key)).OfType<Figure>().ToArray();
            var unlike = others.All(other => own > other * FarMeter) || others.All(other => own * FarMeter < other);
            sheet.WarnIf(others.Length > 0 && unlike, "unlike-use", Characteristics.LabelOf(key).Name, own);
        }
    }

    private static double Named(Worksheet sheet, Trait trait, Characteristic item)
    {
        var group = trait.Named(item.Text);
        if (group != Trait.Unseen)
            return group;
        object[] arguments = [item.Text, trait.Column.Header, Names.Suggest(item.Text, trait.Column.Groups)];
        sheet.Require(!trait.IsLevel, "model-not-listed", item.Place, arguments);
        sheet.Warn("name-not-listed", arguments);
        return group;
    }

    private static Characteristic TimeOf(Worksheet sheet, ComparableMarket market)
    {
        var subject = sheet.Case.Subject;
        var date = sheet.Case.Date;
        var key = market.ByYear ? "year" : "age";
        var year = subject.Number("year");
        var age = subject.Number("age");
        sheet.Require(year is not null || age is not null, "subject-lacks-age", nameof(MarketComparison.Listings));
        sheet.Require(
            year is null || (year >= 1800 && year <= date.Year + 1),
            "impossible-age",
            subject["year"]?.Place,
            year
        );
        sheet.Require(age is null || (age >= 0 && age <= 200), "impossible-age", subject["age"]?.Place, age);
        if (subject[key] is { } given)
            return given with { Key = key };
        var time = market.TimeOf(year?.Value ?? double.NaN, age?.Value ?? double.NaN, date);
        return new(
            key,
            "",
            sheet.Show(
                Figure.Leaf(
                    time,
                    Unit.None,
                    Characteristics.LabelOf(key),
                    new(OriginKind.Solver, Source: sheet.Texts["mid-year"])
                )
            )
        );
    }
}
