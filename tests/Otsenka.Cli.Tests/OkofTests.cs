using System.Text;
using System.Text.Json.Nodes;

namespace Otsenka.Cli.Tests;

public sealed class OkofTests : IDisposable
{
    private const string Small = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- время выгрузки: 29.11.2017 17:36:09 -->
        <classifier xmlns="urn:a" xmlns:amg="urn:b" classifier-type-id="#ОКОФ">
        <legal-ref><in-effect-from>2017-08-01</in-effect-from></legal-ref>
        <data><group code="ОК 013-2014  "><desc/>
          <group code="220.41.20.20.300"><desc>Сооружения</desc><amg:amort-group group-no="10"/>
            <group code="220.41.20.20.310"><desc>Котлы паровые</desc></group></group>
          <group code="330.28.41   "><desc>Оборудование металлообрабатывающее</desc>
            <amg:amort-group group-no="1"><amg:note>инструмент абразивный</amg:note></amg:amort-group>
            <group code="330.28.41.21.110"><desc>Станки токарные</desc></group>
            <group code="330.28.41.3"><desc>Станки прочие</desc>
              <amg:amort-group group-no="3"><amg:note>роботы</amg:note></amg:amort-group>
              <amg:amort-group group-no="5"><amg:note>токарные группы; станки отрезные</amg:note></amg:amort-group>
              <group code="330.28.41.31"><desc>Машины гибочные</desc><amg:amort-group group-no="5"/>
                <group code="330.28.41.31.110"><desc>Машины гибочные для металла</desc></group></group></group></group>
          <group code="710.00"><desc>Разработки</desc></group>
        </group></data></classifier>
        """;
    private const string Lathe = "code: 330.28.41.21.110";
    private readonly Scratch scratch = new();

    public OkofTests() => scratch.Write("okof.xml", Small);

    private string Okof => scratch.PathOf("okof.xml");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("code: 330.28.41.31.110, column: group", 5, null)]
    [InlineData("code: 330.28.41.31.110, column: life", 10, null)]
    [InlineData("code: 220.41.20.20.310, column: life-from", 30, null)]
    [InlineData($"{Lathe}, group: 5, column: life-from", 7, "group-of-neighbour")]
    [InlineData($"{Lathe}, group: 1, column: life", 2, null)]
    [InlineData("code: 330.28.41, column: life", 2, "class-noted")]
    [InlineData("code: 330.28.41.31.999, column: group", 5, "class-not-listed")]
    public void A_user_looks_up_a_group_or_a_tax_life(string inputs, double expected, string? warning)
    {
        var json = Tool.Json("value", Case(inputs));
        Assert.Equal(expected, (double)json["value"]!);
        Assert.Equal(warning, (string?)json["warnings"]!.AsArray().SingleOrDefault()?["code"]);
    }

    [Theory]
    [InlineData("code: 330.28.41.3, column: group", "class-undecided")]
    [InlineData($"{Lathe}, group: 7, column: group", "group-not-linked")]
    [InlineData("code: 220.41.20.20.310, column: life", "life-open")]
    [InlineData("code: 710.00, column: life", "class-has-no-group")]
    [InlineData("code: 999, column: life", "table-lacks-code")]
    public void What_the_classifier_leaves_open_is_refused(string inputs, string code) =>
        Assert.Contains($"[{code}]", Tool.Run("value", Case(inputs)).Errors);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_lathe_is_led_to_group_five_and_not_to_abrasive_tools(bool isReal)
    {
        if (isReal)
            scratch.Write("okof.xml", File.ReadAllBytes(Needs.Data("references/okof-1c-2017-11-29.xml")));
        var refused = Tool.Run("value", Case($"{Lathe}, column: life"));
        Assert.Equal(1, refused.Exit);
        Assert.Matches("(?s)group 1 .*абразивный.*group 5 by the class 330.28.41.3,", refused.Errors);

        var report = scratch.PathOf("report.html");
        Tool.Succeeds("value", Case($"{Lathe}, group: 5, column: life"), "--report", report);
        var text = File.ReadAllText(report);
        Assert.All(["okof.xml, as of 2017-11-29", "tax purposes", "абразивный"], part => Assert.Contains(part, text));

        Archive("add", Okof);
        var best = Archive("classes", "токарный", "станок")["classes"]![0]!;
        Assert.Equal("330.28.41.3", (string?)best["code"]);
        Assert.Equal(5, (int)best["groups"]!.AsArray().Single()!["group"]!);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_dump_truck_is_not_offered_the_group_of_passenger_cars(bool isReal)
    {
        const string Vehicles = """
            <group code="310.29.10"><desc>Средства автотранспортные</desc>
              <group code="310.29.10.24"><desc>Прочие</desc>
                <amg:amort-group group-no="5"><amg:note>легковые (с объемом двигателя свыше 3,5 л)</amg:note></amg:amort-group></group>
              <group code="310.29.10.4"><desc>Грузовые</desc>
                <amg:amort-group group-no="4"><amg:note>автомобили-самосвалы</amg:note></amg:amort-group>
                <group code="310.29.10.41.123"><desc>Автосамосвалы с дизельным двигателем, массой свыше 12 т</desc></group></group></group>
            </group></data>
            """;
        scratch.Write("okof.xml", Small.Replace("</group></data>", Vehicles));
        if (isReal)
            scratch.Write("okof.xml", File.ReadAllBytes(Needs.Data("references/okof-1c-2017-11-29.xml")));
        var refused = Tool.Run("value", Case("code: 310.29.10.41.123, group: 5, column: life")).Errors;
        Assert.Contains("[group-not-linked]", refused);
        Assert.DoesNotContain("легковые", refused);
    }

    [Fact]
    public void A_register_takes_lives_by_code_and_says_which_rows_need_a_choice()
    {
        var register = scratch.Write("r.csv", "name,okof\nГибочная,330.28.41.31.110\nТокарный,330.28.41.21.110\n");
        var template = Case("code: =asset.okof, column: life");
        File.AppendAllText(template, "  price: { method: formula, expression: =v * 1000, gives: amount }\n");
        var result = scratch.PathOf("out.csv");
        Tool.Succeeds("revalue", register, "--case", template, "--out", result);
        var rows = File.ReadAllLines(result);
        Assert.Contains(",10000.00,", rows[1]);
        Assert.Contains("абразивный", rows[2]);
    }

    [Fact]
    public void The_archive_keeps_each_edition_and_gives_it_back()
    {
        Assert.Equal([9, 0, 0], Counts(Archive("add", Okof)));
        Assert.Equal([0, 0, 9], Counts(Archive("add", Okof)));
        var newer = Small.Replace("29.11.2017", "01.02.2024").Replace("710.00", "720.00").Replace("роботы", "печи");
        Assert.Equal([1, 1, 7], Counts(Archive("add", scratch.Write("newer.xml", newer))));

        Assert.Equal(0, (int)Archive("classes", "робот")["found"]!);
        Assert.Equal(1, (int)Archive("classes", "робот", "--as-of", "2020-01-01")["found"]!);
        Assert.Equal(1, (int)Archive("classes", "паровой котёл")["found"]!);
        Assert.Equal(3, (int)Archive("classes", "330.28.41.3")["found"]!);

        Assert.Equal(9, (int)Archive("remove", "classes", "2024-02-01")["removed"]!);
        Archive("classes", "--out", scratch.PathOf("copy.xml"));
        Assert.Equal(Small, File.ReadAllText(scratch.PathOf("copy.xml")));
    }

    [Fact]
    public void A_file_in_cp1251_without_a_comment_is_dated_by_its_amendment()
    {
        var text = Small.Replace("<!-- время выгрузки: 29.11.2017 17:36:09 -->", "").Replace("UTF-8", "windows-1251");
        Archive("add", scratch.Write("okof.xml", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(text)));
        var found = Archive("classes", "разработка");
        Assert.Equal("2017-08-01", (string?)found["date"]);
        Assert.Equal(1, (int)found["found"]!);
    }

    [Theory]
    [InlineData("</classifier>", "", "classifier-damaged")]
    [InlineData("group-no=\"3\"", "group-no=\"11\"", "classifier-damaged")]
    [InlineData("#ОКОФ", "#ОКВЭД", "classifier-other")]
    public void A_damaged_or_foreign_classifier_is_refused(string sound, string changed, string code) =>
        Assert.Contains($"[{code}]", Tool.Run("inspect", scratch.Write("x.xml", Small.Replace(sound, changed))).Errors);

    private static int[] Counts(JsonNode added) => [(int)added["new"]!, (int)added["changed"]!, (int)added["known"]!];

    private JsonNode Archive(params string[] arguments) =>
        Tool.Json(["archive", .. arguments, "--archive", scratch.PathOf("a.db")]);

    private string Case(string inputs) =>
        scratch.Write(
            "case.yaml",
            $"format: 1\ndate: 2019-06-30\ncurrency: RUB\nsteps:\n  v: {{ method: lookup, table: {{ file: okof.xml }}, {inputs} }}\n"
        );
}
