using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using Otsenka.Tests.Markets.Model;
using Otsenka.Tests.Methods;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets;

public class SourcesTests
{
    [Fact]
    public void Files_are_joined_by_role_in_common_units_and_keep_their_own_lines()
    {
        var options = new TableOptions
        {
            Currency = "RUB",
            Rates = new Dictionary<string, double> { ["USD"] = 80 },
        };
        var joined = Sources.Join(
            [
                Read("b.csv", "mileage (miles);Price, USD;brand;power, kW|1000;2000;MAN;100", options),
                Read(
                    "a.csv",
                    "Марка;Цена, тыс. руб.;Пробег, тыс. км;Мощность, л.с.|МАЗ;900;5;300|МАЗ;нет;6;300|МАЗ;700;7;",
                    options
                ),
            ],
            Today
        );

        Assert.Equal([900_000, 700_000, 160_000], joined.Prices.ToArray());
        Assert.Equal([5000, 7000, 1609.344], Enumerable.Range(0, 3).Select(joined.Table[Role.Mileage]!.Number));
        Assert.Equal("MAN", joined.Table[Role.Make]!.Text(2));
        Assert.Equal(new("b.csv", 2, null), joined.Table.PlaceOf(2));
        Assert.Equal(new("a.csv", 3, null), joined.Warnings.Single(each => each.Code == "rows-without-price").Place);
    }

    [Fact]
    public void Unlike_prices_never_mix_in_silence()
    {
        var roubles = Read("a.csv", "Год;Цена с НДС, RUB|2015;900|2016;950");
        string[] Codes(string text) =>
            [.. Sources.Join([roubles, Read("b.csv", text)], Today).Warnings.Select(warning => warning.Code)];

        Step.Refuses("currencies-without-rates", () => Codes("year;price, EUR|2015;10"));
        Assert.Equal(["source-without-currency"], Codes("year;price|2015;10"));
        Assert.Equal(["source-without-vat"], Codes("Год;Цена без НДС, руб.|2015;800"));
    }

    [Fact]
    public void A_dearer_source_is_not_taken_for_dearer_machines()
    {
        // Dealers ask 40% more and offer most of the closed cabs, which only a level for each source can tell apart.
        var isDealers = Draw(1200, seed: 2)
            .Index()
            .ToLookup(each => (each.Item.Cab == "closed") != (each.Index % 6 == 0), each => each.Item);
        var owners = Named("owners.csv", isDealers[false]);
        var dealers = Named("dealers.csv", isDealers[true].Select(each => each with { Price = 1.4 * each.Price }));
        var model = PriceModel.Fit(Sources.Join([owners, dealers], Today), TestContext.Current.CancellationToken);
        var values = model.Values(Usual, Usual with { Cab = "open" });

        Assert.Equal(Machine.OpenCab, values[1] / values[0], 0.04);
        Assert.Equal(Math.Pow(1.4, isDealers[true].Count() / 1200.0), values[0] / Usual.Value, 0.08);
        Assert.Empty(model.Estimates(Usual)[0].Notes);
    }

    [Fact]
    public void The_order_and_the_names_of_the_files_change_nothing()
    {
        var one = Draw(60, seed: 1);
        var other = Draw(60, seed: 2);
        PriceRange? Value(params Table[] tables) =>
            PriceModel.Fit(Sources.Join(tables, Today)).Estimates(Usual)[0].Price;

        Assert.Equal(
            Value(Named("a.csv", one), Named("b.csv", other)),
            Value(Named("c.csv", other), Named("d.csv", one))
        );
    }

    [Fact]
    public void Downloads_that_share_their_adverts_are_one_source()
    {
        var machines = Draw(100, seed: 1);
        var joined = Sources.Join([Named("a.csv", machines[..80]), Named("b.csv", machines[20..])], Today);

        Assert.Null(joined.Table.Find(Sources.Key));
        Assert.Equal(100, joined.Adverts.Latest.Length);
    }

    [Fact]
    public void A_file_without_classes_takes_those_that_the_others_agree_on()
    {
        var classed = Read("a.csv", "class;model;price|Tractor;FH;90|Reefer;SKO;30|Curtain;SKO;20|Tractor;FH;80");
        var joined = Sources.Join([classed, Read("b.csv", "Модель;Цена|fh;70|SKO;25")], Today);

        Assert.Equal(["Tractor", ""], Enumerable.Range(4, 2).Select(joined.Table[Role.Class]!.Text));
    }

    private static Table Named(string name, IEnumerable<Machine> machines) =>
        Read(
            name,
            "make;model;age;hours;power;cab;price|"
                + string.Join(
                    '|',
                    machines.Select(each =>
                        $"{each.Make};{each.Model};{each.Age};{each.Hours};{each.Power};{each.Cab};{(int)each.Price}"
                    )
                )
        );

    private static Table Read(string name, string text, TableOptions? options = null)
    {
        var rows = Array.ConvertAll(text.Split('|'), row => row.Split(';'));
        return TableBuilder.From(name, rows[0], rows[1..], options);
    }
}
