using System.Globalization;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Wording;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

public class LedgerNameTests
{
    private static readonly PriceModel Trucks = Market(
        "class|make|model",
        "Тягач|Volmer|Phoenix",
        "Тягач|Volmer|X5",
        "Тягач|Volmer|2008",
        "Тягач|Зубр|5440",
        "Шторный|Schwarz Cargo|SD",
        "Рефрижератор|Schwarz Cargo|SD"
    );

    // Nothing in these listings says what they offer.
    private static readonly PriceModel Unnamed = Market(
        "make|model",
        "Volmer|410",
        "Volmer|420",
        "Volmer|430",
        "Volmer|Lark"
    );

    [Theory]
    [InlineData("Седельный тягач Вольмер Феникс, гос. № А123ВС 77", "Тягач|Volmer|Phoenix")]
    [InlineData("А/м грузовой ВОЛЬМЕР Х5 белый", "Тягач|Volmer|X5"), InlineData("Zubr-5440", "Тягач|Зубр|5440")]
    [InlineData("Вольмер 2008", "Тягач|Volmer|2008"), InlineData("Volmer Phoenix 4x2 AT", "Тягач|Volmer|Phoenix")]
    [InlineData("Полуприцеп тентованный Шварц SD", "Шторный|Schwarz Cargo|SD")]
    [InlineData("Шварц Карго SD, п/прицеп-рефрижератор", "Рефрижератор|Schwarz Cargo|SD")]
    public void A_name_gets_the_value_of_its_tidy_columns(string name, string columns) =>
        Assert.Equal(
            Value(Trucks, "class|make|model|year", $"{columns}|2015")[0].Price!.Value,
            Value(Trucks, "Основное средство|year", $"{name}|2015")[0].Price
        );

    [Fact]
    public void Columns_in_the_other_alphabet_are_matched_and_the_row_says_so()
    {
        var estimate = Value(Trucks, "class|make|model|year", "Седельный тягач|Вольмер|Феникс|2015")[0];
        Assert.Equal("Volmer Phoenix", estimate.Basis.Name);
        Assert.Equal(["make-respelt", "model-respelt", "class-respelt"], estimate.Codes());
        Assert.Equal("The model “Феникс” is taken as “Phoenix”.", estimate.Notes[1].Message.In(Language.English));
    }

    [Fact]
    public void A_make_does_not_swallow_the_letter_of_a_model() =>
        Assert.Equal(
            BasisLevel.Make,
            Value(Market("make|model", "Volmer-Benz|180", "Karat|20"), "name|year", "Volmer-Benz S180|2015")[
                0
            ].Basis.Level
        );

    [Fact]
    public void A_sound_that_fits_two_makes_matches_neither()
    {
        var market = Market("make|model", "Karat|10", "Carat|20");
        var estimates = Value(market, "make|model|year", "Карат|30|2015");
        Assert.Equal(["unseen-make"], estimates[0].Codes());
    }

    [Theory]
    [InlineData("Стол офисный", "unknown-name"), InlineData("Office desk", "unknown-name")]
    [InlineData("Телевизор Volmer", "other-kind"), InlineData("Комплект шин для Volmer X5", "other-kind")]
    [InlineData("Двигатель Зубр 740", "other-kind"), InlineData("Стиральная машина Volmer", "other-kind")]
    [InlineData("Экскаватор Volmer X5", "other-kind"), InlineData("Самосвал Зубр 6520", "other-kind")]
    [InlineData("Автомобиль легковой Volmer Q", "other-kind"), InlineData("Volmer холодильник", "other-kind")]
    public void What_is_not_of_the_market_is_declined(string name, string code)
    {
        var estimate = Value(Trucks, "Наименование|year", $"{name}|2015")[0];
        Assert.Null(estimate.Price);
        Assert.Equal([code], estimate.Codes());
    }

    [Theory]
    [InlineData("Полуприцеп к седельному тягачу Volmer X5", "for-another")]
    [InlineData("Цистерна для Зубр 5440", "for-another"), InlineData("Прицеп Volmer X5", "other-kind")]
    [InlineData("Автокран КС-55713 на шасси Зубр 5440", "other-kind")]
    public void Another_thing_under_a_listed_model_is_declined(string name, string code)
    {
        var estimate = Value(Trucks, "name|year", $"{name}|2015")[0];
        Assert.Null(estimate.Price);
        Assert.Equal([code], estimate.Codes());
    }

    [Theory]
    [InlineData("Автокран КС-55713 на шасси Зубр 5440", "Галич КС-55713")]
    [InlineData("Автокран на базе Зубр 6303", "Зубр 6303"), InlineData("Прицеп Зубр 8561", "Зубр 8561")]
    [InlineData("Автомобиль для перевозки зерна Зубр 5440", "Зубр 5440")]
    public void Cranes_and_trailers_that_are_listed_are_valued(string name, string basis)
    {
        string[] names = ["Самосвал|Зубр|5440", "Автокран|Галич|КС-55713", "Автокран|Зубр|6303", "Прицеп|Зубр|8561"];
        var estimate = Value(Market("class|make|model", names), "name|year", $"{name}|2015")[0];
        Assert.NotNull(estimate.Price);
        Assert.Equal(new(BasisLevel.Model, basis, 12), estimate.Basis);
    }

    [Fact]
    public void A_column_of_types_tells_the_kind_though_the_register_lacks_it()
    {
        var listings = ListingsOf("Тип|make|model", "Фургон|Volmer|X5", "Самосвал|Зубр|5440");
        string[] names = ["А/м Volmer X5", "Прицеп Зубр 5440", "Полуприцеп Зубр 9758", "Легковой автомобиль Volmer Q"];
        var register = TableOf("name|year", names.Select(name => $"{name}|2015"));
        var cancellation = TestContext.Current.CancellationToken;
        var estimates = PriceModel.Fit(listings, register, cancellation).Value(register, Today, 0.8, cancellation);
        Assert.Equal([true, false, false, false], estimates.Select(estimate => estimate.Price is not null));
    }

    [Fact]
    public void A_wide_word_in_the_register_confirms_no_narrow_kind()
    {
        var estimates = Value(Unnamed, "name|year", "А/м Volmer 410|2015", "Автобус Volmer County|2015");
        Assert.Equal(["kind-unconfirmed"], estimates[0].Codes());
        Assert.Null(estimates[1].Price);
    }

    [Theory]
    [InlineData("Полуприцеп к тягачу Volmer X5", "for-another"), InlineData("Автобус Volmer County", "kind-unknown")]
    public void Bare_titles_do_not_let_another_thing_in(string name, string code)
    {
        var market = Market("name", "Volmer X5", "Volmer Lark", "Зубр 5440", "Karat 20");
        Assert.Equal([code], Value(market, "name|year", $"{name}|2015", "А/м Volmer X5|2015")[0].Codes());
    }

    [Theory, InlineData("Volmer|X5"), InlineData("Вольмер|X5"), InlineData("Volmer|Volmer X5")]
    public void Columns_of_make_and_model_find_a_title(string columns)
    {
        var market = Market("name", "Volmer X5", "Зубр 5440", "Karat 20");
        Assert.Equal(
            Value(market, "name|year", "Volmer X5|2015")[0].Price!.Value,
            Value(market, "make|model|year", $"{columns}|2015")[0].Price
        );
    }

    [Theory]
    [InlineData("name", "Тягач Зубр 5440-6058-48"), InlineData("name", "Zubr 5440-S5")]
    [InlineData("name", "Зубр 5440В9"), InlineData("make|model", "Зубр|5440-43")]
    public void A_factory_suffix_leaves_the_bare_model_and_a_note(string headers, string name)
    {
        var estimate = Value(Trucks, $"{headers}|year", $"{name}|2015")[0];
        Assert.Equal(Value(Trucks, "name|year", "Зубр 5440|2015")[0].Price!.Value, estimate.Price);
        Assert.Contains("model-respelt", estimate.Codes());
    }

    [Fact]
    public void An_asset_with_a_column_of_makes_is_valued_from_a_wider_group() =>
        Assert.NotNull(Value(Trucks, "make|model|year", "Zenith|Zebra|2015")[0].Price);

    [Fact]
    public void Where_listings_do_not_say_their_kind_the_register_does()
    {
        string[] names = ["Трактор Volmer 410", "Трактор Volmer 420", "Трактор Volmer Zebra", "Комбайн Volmer 440"];
        var estimates = Value(Unnamed, "name|year", [.. names.Select(name => $"{name}|2015")]);
        Assert.Equal([true, true, true, false], estimates.Select(estimate => estimate.Price is not null));
        Assert.Contains("kind-unconfirmed", Value(Unnamed, "name|year", "Комбайн Volmer 440|2015")[0].Codes());
    }

    [Fact]
    public void A_noun_that_the_lexicon_lacks_is_learnt_from_listed_models()
    {
        string[] names = ["Ратрак Volmer 410", "Ратрак Volmer 420", "Ратрак Volmer 430", "Чехол Volmer 410"];
        var estimates = Value(Unnamed, "name|year", [.. names.Select(name => $"{name}|2015")]);
        Assert.Equal([true, true, true, false], estimates.Select(estimate => estimate.Price is not null));
    }

    [Fact]
    public void The_year_in_a_name_outranks_the_date_in_service()
    {
        string[] names = ["Volmer X5 2012 г.в.", "Volmer X5 (2012)", "Volmer X5"];
        var estimates = Value(Trucks, "name|in-service", [.. names.Select(name => $"{name}|2020-07-01")]);
        var tidy = Value(Trucks, "name|year", "Volmer X5|2012", "Volmer X5|2020");
        Assert.Equal([tidy[0].Price, tidy[0].Price, tidy[1].Price], estimates.Select(estimate => estimate.Price));
        Assert.Equal(["age-from-service"], estimates.SelectMany(estimate => estimate.Codes()));
        Assert.Equal(["years-differ"], Value(Trucks, "name|year", "Volmer X5 2012 г.в.|2020")[0].Codes());
    }

    [Fact]
    public void A_decimal_point_tells_models_apart()
    {
        var estimates = Value(Market("model", "ДГ-2.5", "ДГ-25"), "model|year", "ДГ 2,5|2015", "Генератор ДГ-25|2015");
        Assert.Equal(
            [new(BasisLevel.Model, "ДГ-2.5", 12), new(BasisLevel.Model, "ДГ-25", 12)],
            estimates.Select(each => each.Basis)
        );
    }

    [Fact]
    public void Titles_that_open_with_the_kind_are_found_in_any_wording()
    {
        var market = Market("name", "Станок токарный 16Б20", "Станок токарный 1Е63", "Станок фрезерный 6Ф82");
        var estimates = Value(
            market,
            "name|year",
            "Токарно-винторезный станок мод. 16Б20 инв. 0042|2015",
            "Насос 16Б20|2015"
        );
        Assert.Equal("Станок токарный 16Б20", estimates[0].Basis.Name);
        Assert.Equal(["other-kind"], estimates[1].Codes());
    }

    [Fact]
    public void Totals_are_split_by_basis()
    {
        var register = TableOf("name|year", ["Volmer X5|2015", "Volmer X5|2016", "Volmer Zebra|2015", "Стол|2015"]);
        var revaluation = Revaluation.ByMarket(register, Trucks, Today);
        var totals = new Totals(revaluation);
        var rows = revaluation.Rows(TestContext.Current.CancellationToken).Select(totals.Add).ToList();
        Assert.Equal(
            [("model", 2, rows[0].Value + rows[1].Value), ("make", 1, rows[2].Value)],
            totals.ToJson(Language.English)["bases"]!
                .AsArray()
                .Select(basis => ((string)basis!["basis"]!, (int)basis["valued"]!, (double?)basis["value"]))
        );
        Assert.Single(totals.ByGroup());
    }

    private static PriceModel Market(string headers, params string[] names) =>
        PriceModel.Fit(ListingsOf(headers, names));

    // Twelve years of each name, and each name dearer than the last.
    private static Listings ListingsOf(string headers, params string[] names)
    {
        var rows = names.SelectMany(
            (name, n) =>
                Enumerable
                    .Range(0, 12)
                    .Select(age =>
                        string.Create(
                            CultureInfo.InvariantCulture,
                            $"{name}|{2022 - age}|{10000 * (n + 1) * Math.Pow(0.9, age) * (1 + 0.02 * (age % 3)):F0}"
                        )
                    )
        );
        return Listings.From(TableOf($"{headers}|year|price", rows), Today);
    }

    private static Estimate[] Value(PriceModel model, string headers, params string[] rows) =>
        [.. model.Value(TableOf(headers, rows), Today)];

    private static Table TableOf(string headers, IEnumerable<string> rows) =>
        TableBuilder.From("table.csv", headers.Split('|'), rows.Select(row => row.Split('|')), new());
}
