using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tests.Tables;

public class StatementTests
{
    private const string Plain = "Наименование;Балансовая стоимость|";
    private const string Numbered = "Наименование;Инв. №;Балансовая стоимость|";

    [Fact]
    public void Random_nested_registers_give_back_exactly_their_assets()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var statement = new Statement(seed);
            var written = statement.ToString();
            var table = statement.Read();
            var groups = table.Find("group") is null ? statement.Lines.Select(_ => "") : table.Texts("group");
            Assert.True(
                statement.Lines.SequenceEqual(table.Lines())
                    && statement.Groups.SequenceEqual(groups)
                    && Doubts(table) == "",
                $"Seed {seed} gave {string.Join(' ', table.Lines())} {Doubts(table)}\n{written}"
            );
        }
    }

    [Theory]
    [InlineData(Plain + "Станок;600000|Пресс;300000|Насос;300000", "2 3 4", "")]
    [InlineData(Plain + "Станок;600000|Станок;600000", "2 3", "")]
    [InlineData(Plain + "Станок;600|Пресс;300|Насос;200|Кран;100|Итого;1200", "2 3 4 5", "")]
    [InlineData(Numbered + "Станок;1;600|Пресс;2;300|Насос;3;200|Кран;4;100", "2 3 4 5", "")]
    [InlineData(Plain + "Север;600|Пресс;300|Насос;200|Кран;100", "2 3 4 5", "possible-subtotals")]
    [InlineData(Plain + "Цех 1;600|Пресс;300|Насос;300", "2 3 4", "possible-subtotals")]
    [InlineData(Plain + "Север;600|Пресс;300|Насос;300|Итого;600", "3 4", "")]
    [InlineData(Plain + "Север;1200|Станок;600|Пресс;300|Насос;300|Юг;50|Кран;50|Итого;1250", "3 4 5 7", "")]
    [InlineData(Plain + "Север;1334,57|Станок;1000,5|Пресс;334,07", "3 4", "")]
    [InlineData(Plain + "Завод;700|Цех;500|Станок;400|Пресс;100|Кран;200|Насос;30|Итого;730", "4 5 6 7", "")]
    [InlineData(Plain + "Станок;400|Пресс;100|;500", "2 3", "")]
    [InlineData(Plain + "Станок;400|Пресс;100|;900", "2 3 4", "possible-subtotals")]
    [InlineData(Plain + "Север;500|Станок;400|Пресс;100|Юг;70|Кран;70|;570", "3 4 6", "")]
    [InlineData(Plain + "Север|Станок;400|Пресс;100|;500|Юг|Кран;70|;70|Итого;570", "3 4 7", "")]
    [InlineData(Numbered + "Север;;600|Прицеп;;300|Прицеп;7;300", "3 4", "")]
    [InlineData(Numbered + "Цех 1;;900|Станок;1;400|Пресс;2;100", "2 3 4", "possible-subtotals")]
    [InlineData(Numbered + "Север;;500|Станки|Станок;1;400|Прессы|Пресс;2;100", "4 6", "")]
    [InlineData("Инв. №;Наименование;Стоимость|01.01;;500|1;Станок;400|2;Пресс;100", "3 4", "")]
    [InlineData(Plain + "Станок;400|Кол-во;2|Пресс;100|Кол-во;1", "2 4", "")]
    [InlineData("Наименование;Учёт;Стоимость|Станок;БУ;400|Пресс;НУ;100|Кран;БУ;70", "2 3 4", "")]
    public void A_subtotal_needs_the_files_own_confirmation(string rows, string lines, string doubts)
    {
        var table = Read(rows);
        Assert.Equal(lines, string.Join(' ', table.Lines()));
        Assert.Equal(doubts, Doubts(table));
    }

    [Theory]
    [InlineData(Plain + "Станок;700|>Пресс;300|>Насос;200", "2 3 4", "")]
    [InlineData(Plain + "Север;300|>Пресс;300|Кран;70", "3 4", "")]
    [InlineData(Plain + "А;300|>Пресс;300|Б;70|>Кран;70|В;90|>Насос;50", "3 5 7", "total-disagrees")]
    [InlineData(Numbered + "Линия;1;500|>Пресс;2;300|>Насос;3;200|Кран;4;70", "2 3 4 5", "possible-subtotals")]
    public void An_outline_shows_groups_but_folded_assets_stay(string rows, string lines, string doubts)
    {
        var sheet = new RawSheet("table", new());
        foreach (var (index, row) in rows.Split('|').Index())
        {
            foreach (var (column, cell) in row.TrimStart('>').Split(';').Index())
                sheet.Add(index + 1, column, cell);
            sheet.EndRow(index + 1);
            if (row.StartsWith('>'))
                sheet.Outline[index + 1] = 1;
        }
        var table = TableBuilder.From(Layout.Of(sheet), new());
        Assert.Equal(lines, string.Join(' ', table.Lines()));
        Assert.Equal(doubts, Doubts(table));
    }

    [Fact]
    public void The_levels_in_a_header_leave_its_columns_their_names()
    {
        var table = Read(
            "Ведомость остатков ОС||Счет;;;;Балансовая стоимость;Остаточная стоимость|КФО|Сотрудник|Место хранения|"
                + "№ п/п;Основное средство;Инвентарный номер;Срок службы|101.34;;;;900;500|1;;;;900;500|;;;;900;500|"
                + "1;Станок;0001;120;600;300|2;Пресс;0002;60;300;200|Итого;;;;900;500"
        );
        Assert.Equal([3, 4, 5, 6, 7], table.Origin.HeaderLines);
        Assert.Equal([600, 300], table.Numbers("book-value"));
        Assert.Equal([120, 60], table.Numbers("Срок службы"));
        Assert.Equal(["1", "1"], table.Texts("group"));
    }

    [Fact]
    public void A_header_merged_over_many_levels_is_read_whole()
    {
        object?[][] rows =
        [
            ["Счет", null, null, "Балансовая стоимость"],
            ["КФО"],
            ["КПС"],
            ["Подразделение"],
            ["Место хранения"],
            ["Основное средство", "Инвентарный номер", "Срок службы"],
            ["Цех 1", null, null, 900],
            ["Станок", "0001", 120, 600],
            ["Пресс", "0002", 60, 300],
        ];
        var table = Sheet.Read(new Xlsx(("Лист_1", rows)) { Merged = ["D1:D6", "A1:C1", "A2:C2"] }.Bytes());
        Assert.Equal([1, 2, 3, 4, 5, 6], table.Origin.HeaderLines);
        Assert.Equal([600, 300], table.Numbers("book-value"));
        Assert.Equal([120, 60], table.Numbers("Срок службы"));
    }

    [Fact]
    public void An_account_with_no_credits_keeps_the_second_row_of_its_header() =>
        Assert.Equal(
            [600, 300],
            Read("Счет;Сальдо на конец периода;|Основные средства;Дебет;Кредит|Станок;600|Пресс;300")
                .Numbers("Сальдо на конец периода, Дебет")
        );

    [Fact]
    public void A_trial_balance_gives_the_first_measure_of_each_asset()
    {
        var table = Read(
            "Счет;Показатели;Сальдо на начало периода;;Обороты за период;;Сальдо на конец периода|"
                + "Подразделение;;Дебет;Кредит;Дебет;Кредит;Дебет;Кредит|Основные средства|"
                + "01.01;БУ;900;;50;300;650|;Кол.;2;;;1;1|Цех 1;БУ;900;;50;300;650|;Кол.;2;;;1;1|"
                + "Станок;БУ;600;;50;;650|;Кол.;1;;;;1|Пресс;БУ;300;;;300|;Кол.;1;;;1|"
                + "Итого;БУ;900;;50;300;650|;Кол.;2;;;1;1"
        );
        Assert.Equal([1, 2, 3], table.Origin.HeaderLines);
        Assert.Equal([650, double.NaN], table.Numbers("Сальдо на конец периода, Дебет"));
        Assert.Equal(["Цех 1", "Цех 1"], table.Texts("group"));
        Assert.Equal("", Doubts(table));
    }

    [Theory]
    [InlineData(Plain + "Станок;600000|Пресс;400000|Итого;1250000", "1,250,000", "1,000,000")]
    [InlineData(Plain + "Всего;1250,5|Станок;600|Пресс;400", "1,250.50", "1,000")]
    [InlineData(Plain + "А|Станок;600|Итого по А;600|Б|Пресс;400|Итого по Б;450|Всего;1000", "450", "400")]
    [InlineData(Plain + "А|Станок;600|Б|Пресс;400|Итого;400", "400", "1,000")]
    public void A_total_that_disagrees_is_told_with_both_figures(string rows, string stated, string read) =>
        Assert.Contains(
            $"a total of {stated}, but the rows that were read add up to {read}.",
            Read(rows).Problem("total-disagrees").Message.In(Language.English)
        );

    [Theory]
    [InlineData(Plain + "Станок;600|Пресс;400|Кран;333|Итого;1334")]
    [InlineData(Plain + "Станок;600,25|Пресс;400,11|Итого;1000")]
    [InlineData(Plain + "Станок;1,234|Пресс;0,5|Итого;1,734")]
    [InlineData(Plain + "Станок;600|Пресс;400|Итого;1000|Итого с НДС;1200")]
    [InlineData(Plain + "Станок;600|Итого;600|Пресс;400|Итого;400|Всего;1000|Кран;70|Итого;70|Всего;1070")]
    [InlineData("Наименование;Стоимость;Износ|Станок;600;40|Пресс;400;20|Итого;1000;32")]
    public void Rounding_sections_averages_and_filters_are_no_disagreement(string rows)
    {
        Assert.Equal("", Doubts(Read(rows)));
        Assert.Equal("", Doubts(Read(rows, new() { Where = Sheet.Pairs("Наименование=Пресс") })));
    }

    [Fact]
    public void A_repeated_inventory_number_is_named_with_its_lines()
    {
        var table = Read(Numbered + "Станок;04-118;6|Пресс;б/н;3|Кран;б/н;2|Станок;04-118 ;6|Насос;007;1|Насос;07;1");
        Assert.EndsWith(": 04-118 (lines 2, 5).", table.Problem("repeated-inventory-number").Cause.ToString());
    }

    [Fact]
    public void A_long_flat_register_of_round_amounts_stays_whole_and_quiet()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 20_000).Select(row => $"Станок {row};{random.Next(10) * 100_000}");
        var table = Read(Plain + string.Join('|', rows));
        Assert.Equal(20_000, table.Count);
        Assert.Equal("", Doubts(table));
    }

    private static Table Read(string rows, TableOptions? options = null) =>
        Sheet.Read(rows.Replace('|', '\n'), options);

    private static string Doubts(Table table) =>
        string.Join(
            ' ',
            table
                .Problems.Select(problem => problem.Code)
                .Where(code => code is "possible-subtotals" or "total-disagrees")
        );
}
