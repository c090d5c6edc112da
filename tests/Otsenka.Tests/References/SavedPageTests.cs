using System.Text;
using Otsenka.Files.References.Pages;
using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.References;

public class SavedPageTests
{
    private const string Car = """
        {"@type":"Car","name":"Малыш Tourer","brand":{"@type":"Brand","name":"Малыш"},"model":"Tourer",
         "productionDate":"2016-03-01","mileageFromOdometer":{"value":150000,"unitCode":"KMT"},
         "offers":{"@type":"Offer","price":900000,"priceCurrency":"RUR","url":"https://example.org/1"}}
        """;
    private const string PriceList =
        "<table><tr><th>Модель<th>Год<th>Цена<tr><td>А<td>2015<td>100<tr><td>Б<td>2016<td>200</table>";

    private static string Page(params string[] blocks) =>
        "<!doctype html><meta charset=windows-1251>"
        + string.Concat(blocks.Select(block => $"<script type='application/ld+json'>{block}</script>"));

    private static string Product(string offers, string more = "") =>
        $$"""{"@type":"Product","name":"Каток",{{more}}"offers":{{offers}} }""";

    private static SavedPage Offers(string page) =>
        SavedPage.Read(new MemoryStream(Encoding.UTF8.GetBytes(page)), "p")!;

    private static Table Read(string page, string? sheet = null) =>
        TableFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(page)), "p.html", new() { Sheet = sheet });

    private static double[] Numbers(Table table, Role role) =>
        [.. Enumerable.Range(0, table.Count).Select(table[role]!.Number)];

    private static string Refusal(string page) => Assert.Throws<RefusalException>(() => Read(page)).Notice.Code;

    [Theory]
    [InlineData(65001)]
    [InlineData(1251)]
    public void Reads_a_car_whatever_encoding_the_page_declares(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        var page = SavedPage.Read(new MemoryStream(encoding.GetBytes(Page(Car))), "p")!;
        var expected = new PageOffer
        {
            Name = "Малыш Tourer",
            Make = "Малыш",
            Model = "Tourer",
            Year = "2016",
            Mileage = "150000",
            Price = "900000",
            Currency = "RUB",
            Link = "https://example.org/1",
        };
        Assert.Equal([expected], page.Offers);
        Assert.Empty(page.Problems);
    }

    [Theory]
    [InlineData($"[{Car}]")]
    [InlineData($$"""{"@graph":[{"@type":"WebSite"},{{Car}},]}""")]
    [InlineData($$"""{"@type":"ItemList","itemListElement":[{"@type":"ListItem","item":{{Car}} }]}""")]
    [InlineData($"//<![CDATA[\n{Car};\n//]]>")]
    [InlineData($"{Car} {Car}")]
    [InlineData("""[{"@type":"Car","offers":{"@id":"#o"}},{"@id":"#o","@type":"Offer","price":"900000.00"}]""")]
    [InlineData("""{"@type":"AutoDealer","makesOffer":{"@type":"Offer","price":9e5,"itemOffered":{"@type":"Car"}}}""")]
    [InlineData(
        """{"@type":["Thing","schema:Vehicle"],"name":"a""" + "\n" + """b","offers":[{"price":"900 000 ₽"}]}"""
    )]
    [InlineData("""{"@type":"Product","offers":{"@type":"AggregateOffer","lowPrice":900000,"highPrice":900000}}""")]
    [InlineData(
        """{"@type":"Car","offers":[{"price":900000,"priceCurrency":"RUB"},{"price":9,"priceCurrency":"USD"}]}"""
    )]
    [InlineData("""[{"@type":"Car","name":"A"},{"@type":"Product","name":"Buy A","offers":{"price":900000}}]""")]
    [InlineData($$$"""[{"@type":"MobileApplication","offers":{"@type":"Offer","name":"a","price":5}},{{{Car}}}]""")]
    [InlineData(
        """
            {"@type":"Car","offers":{"priceSpecification":[{"price":990000,"priceType":"StrikethroughPrice"},
             {"price":20000,"unitCode":"MON"},{"price":{"@value":900000}}]}}
            """
    )]
    public void Finds_the_one_offer_in_each_shape(string block)
    {
        Assert.Equal([900_000], Numbers(Read(Page(block)), Role.Price));
        Assert.Empty(Offers(Page(block)).Problems);
    }

    [Fact]
    public void A_summary_repeats_each_car_once_and_equal_prices_stay_apart()
    {
        var summary = Product(
            """{"@type":"AggregateOffer","offers":[{"price":900000},{"price":900000},{"price":900000}]}"""
        );
        var offers = Offers(Page(summary, Car, Car.Replace("org/1", "org/2"))).Offers;
        Assert.Equal(["https://example.org/1", "https://example.org/2", null], offers.Select(offer => offer.Link));
    }

    [Fact]
    public void Tells_of_two_prices_for_one_advert()
    {
        var page = Offers(Page(Car, Car.Replace("900000", "950000")));
        Assert.Equal("900000", Assert.Single(page.Offers).Price);
        Assert.Equal("page-prices-differ", Assert.Single(page.Problems).Code);
    }

    [Theory]
    [InlineData("""{"value":"100000","unitCode":"SMI"}""", Role.Mileage, 160_934.4)]
    [InlineData("""{"value":150,"unitText":"тыс. км"}""", Role.Mileage, 150_000)]
    [InlineData("\"118 000 км\"", Role.Mileage, 118_000)]
    [InlineData("""{"value":4200,"unitCode":"HUR"}""", Role.Hours, 4200)]
    public void Reads_the_odometer_in_its_unit(string odometer, Role role, double expected)
    {
        var table = Read(Page(Product("""{"price":5000}""", $"\"mileageFromOdometer\":{odometer},")));
        Assert.Equal(expected, table[role]!.Number(0), 1e-6);
    }

    [Fact]
    public void Reads_the_year_hours_and_tax_of_a_machine()
    {
        var table = Read(
            Page(
                Product(
                    """{"priceSpecification":{"price":5000,"valueAddedTaxIncluded":false}}""",
                    """ "additionalProperty":[{"name":"Год выпуска","value":2012},{"name":"Наработка, м/ч","value":"800"}], """
                )
            )
        );
        Assert.Equal([2012], Numbers(table, Role.Year));
        Assert.Equal([800], Numbers(table, Role.Hours));
        Assert.False(table.VatOf(table[Role.Price]!, 0));
    }

    [Theory]
    [InlineData("""{"price":0}""")]
    [InlineData("""{"price":"по запросу"}""")]
    [InlineData("""{"price":"от 500 000"}""")]
    [InlineData("""{"price":"500000-700000"}""")]
    [InlineData("""{"@type":"AggregateOffer","lowPrice":500000,"highPrice":700000}""")]
    [InlineData("""{"price":2500,"businessFunction":"http://purl.org/goodrelations/v1#LeaseOut"}""")]
    public void Names_an_offer_without_a_price_and_leaves_it_out(string offer)
    {
        var table = Read(Page(Product(offer), Car));
        Assert.Equal([900_000], Numbers(table, Role.Price));
        Assert.Contains(
            "Каток",
            table.Problems.Single(problem => problem.Code == "page-offers-unpriced").Message.ToString()
        );
        Assert.Equal("page-offers-unpriced", Refusal(Page(Product(offer))));
    }

    [Fact]
    public void Reads_microdata_with_unclosed_tags_and_relative_links()
    {
        const string Item = """
            <li itemscope itemtype="https://schema.org/Product"><a itemprop=url href="/ad/N"><b itemprop=name>Кран N</b></a>
            <div itemprop=offers itemscope itemtype="https://schema.org/Offer"><p itemprop=price>N&nbsp;000
            <meta itemprop=priceCurrency content=BYN></div>
            """;
        var page = Offers(
            $"<!-- saved from url=(0024)https://example.org/list --><ul>{Item.Replace(" N", " 1").Replace("/N", "/1").Replace(">N", ">1")}"
                + Item.Replace(" N", " 2").Replace("/N", "/2").Replace(">N", ">2")
        );
        Assert.Equal(
            ["Кран 1|1 000|BYN|https://example.org/ad/1", "Кран 2|2 000|BYN|https://example.org/ad/2"],
            page.Offers.Select(offer => $"{offer.Name}|{offer.Price}|{offer.Currency}|{offer.Link}")
        );
    }

    [Fact]
    public void Reads_OpenGraph_and_the_date_of_saving()
    {
        var page = Offers(
            """
            <html><!--
             Page saved with SingleFile
             url: https://example.org/7?from=list
             saved date: Tue Mar 03 2026 00:10:00 GMT+0300
            --><meta property=og:title content="Пресс"><meta property=og:url content="https://example.org/7">
            <meta property=product:price:amount content=7000><meta property=product:price:currency content=USD>
            """
        );
        Assert.Equal(
            [
                new()
                {
                    Name = "Пресс",
                    Price = "7000",
                    Currency = "USD",
                    Link = "https://example.org/7",
                },
            ],
            page.Offers
        );
        Assert.Equal(new DateOnly(2026, 3, 3), page.SavedOn);
    }

    [Theory]
    [InlineData("base64")]
    [InlineData("quoted-printable")]
    public void Reads_a_web_archive_with_its_address_and_date(string transfer)
    {
        var html = Encoding.UTF8.GetBytes(Page(Product("""{"price":5000,"url":"javascript:buy()"}""")));
        var body =
            transfer == "base64"
                ? Convert.ToBase64String(html, Base64FormattingOptions.InsertLineBreaks)
                : string.Join(
                    "=\r\n",
                    html.Chunk(25).Select(line => string.Concat(line.Select(each => $"={each:X2}")))
                );
        var table = Read(
            "From: <Saved by Blink>\r\nSnapshot-Content-Location: https://example.org/5\r\n"
                + "Date: Sun, 1 Mar 2026 01:00:00 +0300\r\nMIME-Version: 1.0\r\n"
                + "Content-Type: multipart/related;\r\n\tboundary=\"--b--\"\r\n\r\n\r\n----b--\r\n"
                + $"Content-Type: text/html\r\nContent-Transfer-Encoding: {transfer}\r\n\r\n{body}\r\n----b----\r\n"
        );
        Assert.Equal(
            ["Каток", "5000", "https://example.org/5", "2026-03-01"],
            table.Columns.Select(column => column.Text(0))
        );
    }

    [Fact]
    public void A_price_list_is_read_before_fewer_offers_and_a_specification_is_not()
    {
        var both = Read(Page(Car) + PriceList);
        Assert.Equal([100, 200], Numbers(both, Role.Price));
        Assert.Contains(both.Problems, problem => problem.Code == "other-sheets");
        Assert.Equal([900_000], Numbers(Read(Page(Car) + PriceList, "offers"), Role.Price));
        Assert.Equal([900_000], Numbers(Read(Page(Car) + PriceList.Replace("Цена", "Масса")), Role.Price));
    }

    [Fact]
    public void Refuses_what_is_damaged_too_deep_or_too_long()
    {
        Assert.Equal("page-blocks-damaged", Refusal(Page(Car[..^9])));
        Assert.Equal("page-blocks-damaged", Refusal(Page(new string('[', 100) + Car + new string(']', 100))));
        Assert.Equal("page-too-many-offers", Refusal(Page([.. Enumerable.Repeat(Car, 5001)])));
        Assert.Equal("not-a-table", Refusal(string.Concat(Enumerable.Repeat("<div itemscope itemprop=a>", 20_000))));
        Assert.Equal(
            "page-damaged",
            Refusal("MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\n")
        );
    }
}
