using System.Security.Cryptography;
using Otsenka.Figures;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Markets.Model;
using Otsenka.Registers;

namespace Otsenka.Cli.Tests;

public sealed class SavedModelTests : IDisposable
{
    private static readonly string Listings = Repository.PathOf("examples/simulated-listings.csv");
    private static readonly string Register = Repository.PathOf("examples/simulated-register.csv");

    private readonly Scratch scratch = new();

    private string Model => scratch.PathOf("market.model");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_saved_model_gives_the_same_file_and_warnings_with_the_listings_gone()
    {
        var listings = scratch.Write("listings.csv", File.ReadAllText(Listings));
        var fitted = Revalue("fitted.csv", "--market", listings, "--save-model", Model, "--lang", "ru", "--json");
        File.Delete(listings);

        var loaded = Revalue("loaded.csv", "--model", Model, "--lang", "ru", "--json");

        Assert.Equal((0, 0), (fitted.Exit, loaded.Exit));
        Assert.Equal(File.ReadAllText(scratch.PathOf("fitted.csv")), File.ReadAllText(scratch.PathOf("loaded.csv")));
        Assert.Equal(fitted.Output, loaded.Output);
    }

    [Fact]
    public void The_same_listings_give_the_same_file_and_the_result_names_its_fingerprint()
    {
        var other = scratch.PathOf("other.model");
        Revalue("out.csv", "--market", Listings, "--save-model", Model);
        Revalue("out.csv", "--market", Listings, "--save-model", other);

        var bytes = File.ReadAllBytes(Model);
        Assert.Equal(bytes, File.ReadAllBytes(other));
        var checksum = Convert.ToHexStringLower(SHA256.HashData(bytes.AsSpan(57)));
        Assert.Contains(checksum[..16], Revalue("out.csv", "--model", Model).Output);
    }

    [Fact]
    public void A_saved_model_explains_a_row_by_its_own_listings()
    {
        var register = TableFile.Read(Register);
        var date = new DateOnly(2026, 6, 30);
        var fitted = PriceModel.Fit(
            Markets.Listings.From(TableFile.Read(Listings), date),
            cancellation: TestContext.Current.CancellationToken
        );
        ModelFile.Save(Model, fitted);

        Assert.Equal(Cells(fitted), Cells(ModelFile.Load(Model)));

        List<string> Cells(PriceModel model) =>
            [
                .. Revaluation
                    .ByMarket(register, model, date)
                    .Explain(0)
                    .Single()
                    .Exhibits.OfType<Grid>()
                    .SelectMany(grid => grid.Rows)
                    .SelectMany(row => row.Cells)
                    .Select(cell => cell.Text.ToString()),
            ];
    }

    [Theory]
    [InlineData(0, "not a saved market model")]
    [InlineData(21, "Update the program")]
    [InlineData(5000, "checksum does not agree")]
    public void A_changed_model_is_refused(int place, string message)
    {
        Revalue("out.csv", "--market", Listings, "--save-model", Model);
        var bytes = File.ReadAllBytes(Model);
        bytes[place]++;
        File.WriteAllBytes(Model, bytes);

        var run = Revalue("again.csv", "--model", Model);

        Assert.Equal(1, run.Exit);
        Assert.Contains(message, run.Errors.ReplaceLineEndings(" "));
        Assert.False(File.Exists(scratch.PathOf("again.csv")));
    }

    [Theory]
    [InlineData("--where", "make=Exampla")]
    [InlineData("--market-date", "2026-01-01")]
    [InlineData("--currency", "EUR")]
    [InlineData("--market", "listings.csv")]
    public void An_option_that_a_saved_model_cannot_follow_is_refused(string option, string value)
    {
        Revalue("out.csv", "--market", Listings, "--save-model", Model);

        var run = Revalue("again.csv", "--model", Model, option, value);

        Assert.Equal(1, run.Exit);
        Assert.Contains(option, run.Errors);
    }

    [Fact]
    public void A_column_that_the_model_was_fitted_without_is_named()
    {
        var bare = scratch.Write("bare.csv", "make,model,year\nExampla,City,2021\n");
        Tool.Succeeds(
            "revalue",
            bare,
            "--market",
            Listings,
            "--save-model",
            Model,
            "--out",
            scratch.PathOf("bare-out.csv")
        );

        var errors = Revalue("out.csv", "--model", Model).Errors;

        Assert.Matches("changes no value: .*“mileage”.*columns-not-in-model", errors);
        Assert.DoesNotContain("missing-feature", errors);
    }

    [Fact]
    public void Dates_under_an_unknown_header_are_pointed_out()
    {
        var rows = Enumerable.Range(0, 20).Select(i => $"A,{2005 + i},{i + 1:D2}.05.2025,{5000 + 700 * i}\n");
        var listings = scratch.Write("listings.csv", "model,year,Взято с сайта,price\n" + string.Concat(rows));

        Assert.Contains("--column date=Взято с сайта", Revalue("out.csv", "--market", listings).Errors);
    }

    [Fact]
    public void A_model_replaces_no_other_file()
    {
        var notes = scratch.Write("notes.txt", "My notes");

        Assert.Equal(1, Revalue("out.csv", "--market", Listings, "--save-model", notes).Exit);
        Assert.Equal(1, Revalue("out.csv", "--market", Listings, "--save-model", scratch.PathOf("out.csv")).Exit);
        Assert.Equal("My notes", File.ReadAllText(notes));
    }

    private Tool Revalue(string result, params string[] options) =>
        Tool.Run(["revalue", Register, "--as-of", "2026-06-30", "--out", scratch.PathOf(result), .. options]);
}
