namespace Otsenka.Cli.Tests;

public sealed class RevalueStatementTests : IDisposable
{
    private const string Template = """
        format: 1
        date: 2026-06-30
        currency: RUB
        steps:
          cost: { method: depreciated-cost, new-price: =asset.book-value, physical: 40%, functional: 0, external: 0 }
        """;

    private const string Statement = """
        Ведомость остатков ОС
        Счет;;;Балансовая стоимость;Остаточная стоимость
        КФО
        Подразделение
        № п/п;Основное средство;Инвентарный номер
        101.34;;;1200000;700000
        4;;;1200000;700000
        Цех 1;;;900000;500000
        1;Станок;0001;600000;300000
        2;Пресс;0002;300000;200000
        Цех 2;;;300000;200000
        3;Пресс;0003;300000;200000
        Итого;;;1200000;700000
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_nested_statement_is_valued_once_and_keeps_its_subtotals_without_values()
    {
        var totals = Tool.Json(Revalue(Statement));

        Assert.Equal(0.6 * 1_200_000, (double)totals["value"]!, 2);
        Assert.Equal(700_000, (double)totals["book-value"]!);
        Assert.Equal(["Цех 1", "Цех 2"], totals["groups"]!.AsArray().Select(group => (string?)group!["group"]));
        var written = File.ReadAllLines(scratch.PathOf("out.csv"))[1..];
        Assert.Equal(
            ["101.34", "4", "Цех 1", "1", "2", "Цех 2", "3", "Итого"],
            written.Select(line => line.Split(',')[0])
        );
        Assert.Equal(
            ["", "", "", "360000.00", "180000.00", "", "180000.00", ""],
            written.Select(line => line.Split(',')[5])
        );
    }

    [Fact]
    public void A_total_that_disagrees_is_told()
    {
        var totals = Tool.Json(Revalue(Statement.Replace("Итого;;;1200000", "Итого;;;1500000")));

        Assert.Equal(3, (int)totals["valued"]!);
        Assert.Contains(totals["warnings"]!.AsArray(), warning => (string?)warning!["code"] == "total-disagrees");
    }

    private string[] Revalue(string statement) =>
        [
            "revalue",
            scratch.Write("statement.csv", statement),
            "--case",
            scratch.Write("template.yaml", Template),
            "--out",
            scratch.PathOf("out.csv"),
        ];
}
