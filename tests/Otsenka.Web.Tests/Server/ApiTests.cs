using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Markets.Model;
using Otsenka.Tables;

namespace Otsenka.Web.Tests.Server;

public sealed class ApiTests : Served
{
    private const string Head = "format: 1\ndate: 2020-01-01\ncurrency: USD\n",
        Prices = "price\n900\n1000\n1100\n";

    private static readonly Lazy<PriceModel> Market = new(() =>
        Appraise.Fit(TableFile.Read(Repository.PathOf("examples/simulated-listings.csv")), new(2026, 6, 30))
    );

    [Theory]
    [InlineData(Head + "steps:\n  cost: { method: depreciated-cost, new-price: 1000, physical: 25% }")]
    [InlineData(
        """{"format":1,"date":"2020-01-01","currency":"USD","steps":{"cost":{"method":"depreciated-cost","new-price":1000,"physical":0.25}}}"""
    )]
    public async Task A_program_runs_a_case_in_YAML_or_JSON(string body)
    {
        var (status, answer) = await Send("api/value", body);
        Assert.Equal((HttpStatusCode.OK, 750), (status, (double)answer["value"]!));
    }

    [Fact]
    public async Task A_refusal_has_its_code_its_place_and_the_asked_language()
    {
        var (status, answer) = await Send(
            "api/value?lang=ru",
            Head + "steps:\n  cost: { method: depreciated-cost, new-price: dear }"
        );
        Assert.Equal(
            (HttpStatusCode.UnprocessableEntity, "expected-number", 5),
            (status, (string?)answer["code"], (int)answer["line"]!)
        );
        Assert.Contains("«dear»", (string?)answer["message"]);
    }

    [Fact]
    public async Task A_program_values_assets_against_a_saved_model()
    {
        var model = SaveModel();
        var asset = TableBuilder.From(
            "car",
            ["make", "model", "year", "mileage"],
            [
                ["Exampla", "City", "2021", "68000"],
            ]
        );
        var asked = model.Value(asset, new(2026, 6, 30), cancellation: Stop).Single().Price!.Value.Value;
        var request = JsonNode.Parse(RequestInManual())!;
        request["assets"]!.AsArray().Add(new JsonObject { ["make"] = null });

        var (status, answer) = await Send("api/revalue?lang=ru", request.ToJsonString());

        Assert.Equal(HttpStatusCode.OK, status);
        Assert.Equal(0.95 * asked, (double)answer["rows"]![0]!["value"]!, 1e-6);
        Assert.Equal(0.95 * asked, (double)answer["totals"]!["value"]!, 1e-6);
        Assert.Null(answer["rows"]![1]!["value"]);
        Assert.Matches("[а-я]", (string?)answer["rows"]![1]!["notes"]![0]!["message"]);
    }

    [Theory]
    [InlineData("\"bargaining\"", "\"bargain\"", "bad-revalue-request")]
    [InlineData("\"date\": \"2026-06-30\",", "", "bad-revalue-request")]
    [InlineData("\"cars.model\"", "null", "bad-revalue-request")]
    [InlineData("\"year\"", "\"mileage\"", "bad-revalue-request")]
    [InlineData("0.05", "5", "register-bargaining")]
    [InlineData("68000", "[68000]", "member-not-plain")]
    [InlineData("[{", "[null, {", "object-expected")]
    [InlineData("cars.model", "none.model", "file-missing")]
    [InlineData("cars.model", "../cars.model", "outside-folder")]
    public async Task A_faulty_request_for_values_is_refused(string right, string wrong, string code)
    {
        SaveModel();
        var (status, answer) = await Send("api/revalue", RequestInManual().Replace(right, wrong));
        Assert.Equal((HttpStatusCode.UnprocessableEntity, code), (status, (string?)answer["code"]));
    }

    [Fact]
    public async Task The_answers_have_the_keys_that_OpenAPI_promises()
    {
        Put("prices.csv", Prices);
        var description = (await Send("openapi/v1.json")).Answer;
        Assert.Equal(
            ["/api/methods", "/api/methods/{id}", "/api/revalue", "/api/schema", "/api/value"],
            description["paths"]!.AsObject().Select(path => path.Key).Order()
        );
        var (valuation, method) = (
            (await Send("api/value", Naming("prices.csv"))).Answer,
            (await Send("api/methods")).Answer[0]!
        );
        SaveModel();
        var register = (await Send("api/revalue", RequestInManual())).Answer;
        (string, JsonNode)[] answers =
        [
            ("Register", register),
            ("Row", register["rows"]![0]!),
            ("Totals", register["totals"]!),
            ("Valuation", valuation),
            ("Step", valuation["steps"]!["market"]!),
            ("Method", method),
            ("Input", method["inputs"]![0]!),
            ("Notice", (await Send("api/methods/none")).Answer),
        ];
        Assert.All(answers, answer =>
            Assert.Empty(
                description["components"]!["schemas"]![$"{answer.Item1}Answer"]!["properties"]!
                    .AsObject()
                    .Select(property => property.Key)
                    .Except(answer.Item2.AsObject().Select(property => property.Key))
            )
        );
    }

    [Fact]
    public async Task No_path_reaches_outside_the_folder()
    {
        var outside = Around.Write("outside.csv", Prices);
        Put("inside.csv", Prices);
        List<string> paths = ["../outside.csv", @"..\outside.csv", "none/../../outside.csv", outside];
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(PathOf("link.csv"), outside);
            Directory.CreateSymbolicLink(PathOf("up"), Around.Folder);
            paths.AddRange("link.csv", "up/outside.csv");
        }
        Assert.Equal(1000, (double)(await Send("api/value", Naming("inside.csv"))).Answer["value"]!);
        foreach (var path in paths)
        {
            Put("photo.yaml", Naming("inside.csv") + $"\nassignment: {{ photographs: [{{ file: '{path}' }}] }}");
            Assert.Equal("outside-folder", (string?)(await Send("api/value", Naming(path))).Answer["code"]);
            Assert.Equal(
                "outside-folder",
                (string?)(await Send($"file?name={Uri.EscapeDataString(path)}")).Answer["code"]
            );
            Assert.Equal(
                "outside-folder",
                (string?)(await Send($"report.html?name={Uri.EscapeDataString(path)}")).Answer["code"]
            );
            Assert.Equal("outside-folder", (string?)(await Send("report.html?name=photo.yaml")).Answer["code"]);
        }
    }

    [Theory]
    [InlineData("Host", "other.example")]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    public async Task A_foreign_request_is_refused(string header, string value)
    {
        Assert.Equal("127.0.0.1", Address.Host);
        foreach (var route in new[] { "", "api/methods", "_blazor/negotiate" })
            Assert.Equal(HttpStatusCode.Forbidden, (await Send(route, null, (header, value))).Status);
    }

    [Fact]
    public async Task A_body_past_the_limit_is_refused() =>
        Assert.Equal(
            "case-too-large",
            (string?)(await Send("api/value", new string('a', 9 << 20), ("Expect", "100-continue"))).Answer["code"]
        );

    [Fact]
    public async Task A_user_s_page_is_only_ever_a_download()
    {
        Put("page.html", "<script>alert(1)</script>");
        using var client = Client();
        using var response = await client.GetAsync("file?name=page.html", Stop);
        Assert.Equal("attachment", response.Content.Headers.ContentDisposition!.DispositionType);
    }

    private static string RequestInManual() =>
        Regex
            .Match(File.ReadAllText(Repository.PathOf("docs/workbench.md")), "```json\n([^`]*\"assets\"[^`]*)```")
            .Groups[1]
            .Value;

    private PriceModel SaveModel() => ModelFile.Save(PathOf("cars.model"), Market.Value);

    private static string Naming(string file) =>
        Head + $"steps:\n  market: {{ method: direct-comparison, comparables: {{ file: '{file}' }} }}";

    private HttpClient Client() =>
        new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) })
        {
            BaseAddress = Address,
        };

    private async Task<(HttpStatusCode Status, JsonNode Answer)> Send(
        string route,
        string? body = null,
        params (string Name, string Value)[] headers
    )
    {
        using var client = Client();
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, route)
        {
            Content = body is null ? null : new StringContent(body),
        };
        foreach (var (name, value) in headers)
            request.Headers.Add(name, value);
        using var response = await client.SendAsync(request, Stop);
        return (response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync(Stop))!);
    }
}
