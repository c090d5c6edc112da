using Otsenka.Markets;
using Otsenka.Tables;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Tables;

public class RoleTests
{
    [Theory]
    [InlineData("ЦЕНА, ТЫС. РУБ.", "price", 2_015_000)]
    [InlineData("Кошт (бел. руб.)", "price", 2015)]
    [InlineData("Ціна, млн грн", "price", 2_015_000_000)]
    [InlineData("SalePrice", "price", 2015)]
    [InlineData("price_usd", "price", 2015)]
    [InlineData("Цена автомобиля в тыс. руб.", "price", 2_015_000)]
    [InlineData("Пробег, тыс. км", "mileage", 2_015_000)]
    [InlineData("Прабег", "mileage", 2015)]
    [InlineData("Пробіг тис км", "mileage", 2_015_000)]
    [InlineData("Odometer (miles)", "mileage", 3242.82816)]
    [InlineData("Miles", "mileage", 3242.82816)]
    [InlineData("Наработка, м/ч", "hours", 2015)]
    [InlineData("Пробег, м/ч", "hours", 2015)]
    [InlineData("Год выпуску", "year", 2015)]
    [InlineData("Рік випуску", "year", 2015)]
    [InlineData("Г.в.", "year", 2015)]
    [InlineData("Возраст, мес.", "age", 2015 / 12.0)]
    [InlineData("Объём двигателя, л", "engine", 2015)]
    [InlineData("Объем двигателя, см3", "displacement", 2015)]
    [InlineData("Об'єм двигуна", "engine", 2015)]
    [InlineData("Мощность, л.с.", "power", 2015)]
    [InlineData("Балансовая стоимость, тыс. руб.", "book-value", 2_015_000)]
    [InlineData("Масса, кг", "масса", 2015)]
    [InlineData("Коэффициент, K", "коэффициент, k", 2015)]
    public void A_header_gives_the_key_and_the_unit(string header, string key, double number)
    {
        var column = Sheet.Column(header, "2015").Columns[1];
        Assert.Equal((header, key), (column.Header, column.Key));
        Assert.Equal(number, column.Number(0), 1e-6);
    }

    [Fact]
    public void Usual_features_get_the_keys_that_cases_use() =>
        Assert.Equal(
            ["gearbox", "fuel", "body", "drive", "color", "inventory-number", "in-service", "size-class"],
            TableBuilder
                .From(
                    "t",
                    [
                        "КПП",
                        "Паліва",
                        "Тип кузова",
                        "Привід",
                        "Цвет",
                        "Инв. №",
                        "Дата ввода в эксплуатацию",
                        "size_class",
                    ],
                    []
                )
                .Columns.Select(column => column.Key)
        );

    [Fact]
    public void Two_price_columns_are_refused_where_a_price_is_needed_until_one_is_chosen()
    {
        const string Text = "Марка;Цена, USD;Цена, BYN\nМАЗ;100;327\n";
        var table = Sheet.Read(Text);
        Assert.Equal("МАЗ", table[Role.Make]!.Text(0));
        var message = Step.Refuses("rival-columns", () => Listings.From(table, new(2020, 1, 1))).Message.ToString();
        Assert.All(["Цена, USD", "Цена, BYN", "--column price="], part => Assert.Contains(part, message));

        var chosen = Sheet.Read(Text, new() { Columns = Sheet.Pairs("price=цена, byn") });
        Assert.Equal([327], chosen.Numbers("price"));
        Assert.Equal("Цена, USD", chosen.Problem("ignored-price").Place!.Key);
    }

    [Fact]
    public void Identifiers_links_free_text_and_mirrors_of_the_price_are_no_evidence()
    {
        var table = Sheet.Read(
            "Наименование;Цена;row;Код;site;remark;amount;length\n"
                + string.Concat(
                    Enumerable
                        .Range(1, 30)
                        .Select(i =>
                            $"Трактор МТЗ-82 № {i} в хорошем состоянии;{i * 100};{i};{i * 7};"
                            + $"https://example.org/{i % 3};слова {i};{i * 327 + i % 4};{i % 7 + 1}\n"
                        )
                )
        );
        Assert.Equal(
            [
                Role.Model,
                Role.Price,
                Role.Ignored,
                Role.Ignored,
                Role.Ignored,
                Role.Ignored,
                Role.Ignored,
                Role.Feature,
            ],
            table.Columns.Select(column => column.Role)
        );
        Assert.Equal("amount", table.Problem("ignored-price").Place!.Key);
        Assert.Equal(4, table.Problems.Count(problem => problem.Code == "ignored-label"));
    }

    [Fact]
    public void The_user_may_give_take_away_or_scale_a_role()
    {
        var table = Sheet.Read(
            "Марка;odo;Год;Цвет;Код\nМАЗ;137;2015;синий;7\n",
            new() { Columns = Sheet.Pairs("mileage=odo, тыс. км", "year=", "axles=Код"), Ignore = ["color"] }
        );
        Assert.Equal(
            [Role.Make, Role.Mileage, Role.Feature, Role.Ignored, Role.Feature],
            table.Columns.Select(column => column.Role)
        );
        Assert.Equal((137_000, 7), (table.Numbers("mileage")[0], table.Numbers("axles")[0]));
    }

    [Fact]
    public void A_wrong_option_is_refused_with_the_nearest_name()
    {
        Assert.Contains(
            "Цена",
            Step.Refuses("no-such-column", () => Sheet.Read(Sheet.Clean, new() { Columns = Sheet.Pairs("price=Цины") }))
                .Message.ToString()
        );
        Assert.Contains(
            "Урал",
            Step.Refuses("no-row-matches", () => Sheet.Read(Sheet.Clean, new() { Where = Sheet.Pairs("make=Урол") }))
                .Message.ToString()
        );
        Step.Refuses("column-chosen-twice", () =>
            Sheet.Read(Sheet.Clean, new() { Columns = Sheet.Pairs("price=Год", "age=Год") })
        );
    }

    [Theory]
    [InlineData("Марка=ypaл")]
    [InlineData("year=2017")]
    [InlineData("mileage=98 000")]
    public void Rows_are_kept_by_any_spelling_of_a_value(string where) =>
        Assert.Equal([3], Sheet.Read(Sheet.Clean, new() { Where = Sheet.Pairs(where) }).Lines());

    [Fact]
    public void The_years_of_a_forecast_are_no_years_of_make() =>
        Assert.Equal([1, 2, 3], Sheet.Column("Год", "1|2|3").Numbers("Год"));

    [Fact]
    public void A_role_from_a_header_that_only_resembles_it_is_reported() =>
        Assert.Equal(
            "Пробег по документам",
            Sheet.Column("Пробег по документам", "5000").Problem("role-guessed").Place!.Key
        );
}
