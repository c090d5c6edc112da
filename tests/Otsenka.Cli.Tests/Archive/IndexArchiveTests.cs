namespace Otsenka.Cli.Tests.Archive;

public sealed class IndexArchiveTests : IDisposable
{
    private const string November = """
        Индексы цен производителей в 2023 г.
        в % к предыдущему месяцу
        ;Код;октябрь;ноябрь;декабрь
        Машины;28;101;101;…
        Станки;28.4;;;
        Российская Федерация;;102;103;…
        Москва;;105;105;…
        Мебель;31;109;109;…
        """;

    private const string Fred = "observation_date,PPIACO\n2023-10-01,200\n2023-11-01,202\n2023-12-01,210";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_later_issue_adds_its_months_and_revises_the_others()
    {
        Assert.Equal((8, 0, 0), Add("november.csv", November));
        Assert.Equal((0, 0, 8), Add("november.csv", November));
        Assert.Equal((1, 1, 7), Add("december.csv", November.Replace("103;…", "103,5;104", StringComparison.Ordinal)));
    }

    // 1.035 × 1.04
    [Theory]
    [InlineData("out.csv", "en")]
    [InlineData("out.csv", "ru")]
    [InlineData("out.xlsx", "ru")]
    public void A_case_reads_what_is_written_and_cites_its_source_with_the_archive_gone(string file, string language)
    {
        Add("november.csv", November);
        Add("december.csv", November.Replace("103;…", "103,5;104", StringComparison.Ordinal));
        Tool.Succeeds(In("indices", "--code", "28.41", "--out", scratch.PathOf(file), "--lang", language));
        File.Delete(scratch.PathOf("a.db"));

        var path = Case($"table: {{ file: {file} }}, code: 28.41");
        Assert.Equal(1076.4, (double)Tool.Json("value", path)["value"]!, 6);
        var report = scratch.PathOf("report.html");
        Tool.Succeeds("value", path, "--report", report);
        Assert.Contains("december.csv (2024-01-20)", File.ReadAllText(report), StringComparison.Ordinal);
        Tool.Succeeds("verify", report);
    }

    [Theory]
    [InlineData("1 2 4 5")]
    [InlineData("2", "станк")]
    [InlineData("1 2", "--code", "28.41")]
    [InlineData("3", "--region", "москва")]
    [InlineData("5", "ppiaco")]
    public void Finds_series_by_words_code_and_region(string numbers, params string[] query)
    {
        Add("november.csv", November);
        Add("fred.csv", Fred);
        var found = Tool.Json(In(["indices", .. query]))["series"]!.AsArray();
        Assert.Equal(numbers, string.Join(' ', found.Select(series => series!["number"])));
    }

    [Theory]
    [InlineData("Омская", "Омская область")]
    [InlineData("российская", "")]
    public void Finds_a_region_in_a_list_of_regions(string typed, string region)
    {
        Add(
            "regions.csv",
            "Индексы цен в 2024 г.\nв % к предыдущему месяцу\n;январь;февраль\n"
                + "Российская Федерация;101;101\nОмская область;102;102\nТомская область;103;103"
        );
        var found = Assert.Single(Tool.Json(In("indices", "--region", typed))["series"]!.AsArray());
        Assert.Equal(region, (string?)found!["region"]);
    }

    [Fact]
    public void Two_publications_are_not_written_as_one_table()
    {
        Add("november.csv", November);
        Add("fred.csv", Fred);
        var path = scratch.PathOf("out.csv");
        Assert.Contains("--series", Tool.Run(In("indices", "--out", path)).Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(path));

        Tool.Succeeds(In("indices", "--series", "5", "--out", path));
        Assert.Equal(1050, (double)Tool.Json("value", Case("table: { file: out.csv }"))["value"]!, 6);
    }

    [Fact]
    public void Removes_a_series_or_a_publication()
    {
        Add("november.csv", November);
        Add("fred.csv", Fred);
        Assert.Equal(2, (int)Tool.Json(In("remove", "indices", "4"))["removed"]!);
        Assert.Equal(3, (int)Tool.Json(In("remove", "indices", "PPIACO"))["removed"]!);
        var left = Assert.Single(Tool.Json(In("list"))["holdings"]!.AsArray())!;
        Assert.Equal(("Индексы цен производителей", 6), ((string?)left["name"], (int)left["count"]!));
    }

    [Fact]
    public void A_series_with_an_unreadable_cell_is_left_out_with_a_warning()
    {
        var file = scratch.Write("bad.csv", November.Replace("109;109", "109;1О9", StringComparison.Ordinal));
        var run = Tool.Succeeds(In("add", file));
        Assert.Contains("6 new", run.Output, StringComparison.Ordinal);
        Assert.Contains("1О9", run.Errors, StringComparison.Ordinal);
    }

    private string[] In(params string[] words) => ["archive", .. words, "--archive", scratch.PathOf("a.db")];

    private (int New, int Changed, int Known) Add(string name, string text)
    {
        var added = Tool.Json(In("add", scratch.Write(name, text), "--as-of", "2024-01-20"));
        return ((int)added["new"]!, (int)added["changed"]!, (int)added["known"]!);
    }

    private string Case(string inputs) =>
        scratch.Write(
            "case.yaml",
            "format: 1\ndate: 2023-12-31\ncurrency: RUB\nsteps:\n"
                + $"  v: {{ method: price-index, price: 1000, price-date: 2023-10-31, {inputs} }}"
        );
}
