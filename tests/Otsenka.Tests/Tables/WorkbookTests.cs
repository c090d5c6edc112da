using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Tables;

public class WorkbookTests
{
    private static readonly object?[][] Rows =
    [
        ["Марка", "Год", "Пробег", "Цена"],
        ["МАЗ", 2015, 137_000, 1234.5],
        ["Урал", 2017, "98 000", "39 900,00"],
        ["КамАЗ", 2019, 52_000, 1_200_000],
    ];

    [Theory]
    [InlineData("sharedStrings.xml")]
    [InlineData("SharedStrings.xml")]
    [InlineData(null)]
    public void Shared_strings_may_be_capitalised_or_absent(string? part) =>
        Assert.Empty(Sheet.Read(new Xlsx(("Лист1", Rows)) { SharedStrings = part }.Bytes()).IsClean().Problems);

    // Saved by LibreOffice as Excel 97: a cover sheet, then a title and a merged header over the rows of Sheet.Clean.
    [Fact]
    public void A_binary_workbook_is_read()
    {
        var table = TableFile.Read(Repository.PathOf("tests/Otsenka.Tests/Tables/listings.xls")).IsClean();
        Assert.Equal(("XLS", "Аналоги"), (table.Origin.Format, table.Origin.Sheet));
        Assert.Equal(new DateOnly(2016, 7, 4), table[Role.Date]!.Date(0));
        Assert.Equal(
            ["", "", "thousand km", "руб.", ""],
            Inspection.Of(table).Columns.Select(column => column.Unit.ToString())
        );
    }

    [Fact]
    public void The_sheet_with_the_table_is_found_and_its_rivals_are_named()
    {
        var book = new Xlsx(
            (
                "Титул",
                [
                    ["Отчёт об оценке"],
                    ["Том 2"],
                ]
            ),
            ("Пусто", []),
            ("Данные", Rows),
            ("Архив", Rows[..2])
        ).Bytes();
        Assert.Contains("Архив", Sheet.Read(book).IsClean().Problem("other-sheets").Message.ToString());
        Assert.Equal(1, Sheet.Read(book, new() { Sheet = "архив" }).Count);
        Assert.Empty(Sheet.Read(book, new() { Sheet = "3" }).IsClean().Problems);
        Assert.Contains(
            "Данные",
            Step.Refuses("no-such-sheet", () => Sheet.Read(book, new() { Sheet = "Лист9" })).Message.ToString()
        );
    }

    [Fact]
    public void A_stored_number_has_one_reading_and_keeps_the_meaning_of_its_format()
    {
        var table = Sheet.Read(
            new Xlsx(
                (
                    "Лист1",
                    [
                        ["Инв. №", "Цена", "Коэффициент", "Торг", "Дата"],
                        [
                            new Styled(17, Xlsx.CodeStyle),
                            new Styled(1.234, Xlsx.EuroStyle),
                            1.025,
                            new Styled(0.07, Xlsx.PercentStyle),
                            new DateTime(2016, 7, 4),
                        ],
                        [new Styled(18, Xlsx.CodeStyle), new Styled(2.345, Xlsx.EuroStyle), "0,98", "5%", 42_556],
                    ]
                )
            ).Bytes()
        );
        Assert.Equal(["000017", "000018"], table.Texts("inventory-number"));
        Assert.Equal([1.234, 2.345], table.Numbers("price"));
        Assert.Equal([1.025, 0.98], table.Numbers("коэффициент"));
        Assert.Equal([0.07, 0.05], table.Numbers("торг"));
        Assert.Equal(new DateOnly(2016, 7, 5), table[Role.Date]!.Date(1));
        Assert.Equal(
            ("EUR", true, false),
            (Inspection.Of(table).Currency, table.Columns[2].IsStored(0), table.Columns[2].IsStored(1))
        );
    }

    [Fact]
    public void A_cell_merged_down_serves_each_of_its_rows() =>
        Assert.Equal(
            ["МАЗ", "МАЗ", "Урал"],
            Sheet
                .Read(
                    new Xlsx(
                        (
                            "Лист1",
                            [
                                ["Марка", "Цена"],
                                ["МАЗ", 1],
                                [null, 2],
                                ["Урал", 3],
                            ]
                        )
                    )
                    {
                        Merged = ["A2:A3"],
                    }.Bytes()
                )
                .Texts("make")
        );

    [Fact]
    public void A_depreciation_statement_from_1C_gives_its_assets_under_their_groups()
    {
        object?[][] rows =
        [
            [null, "Ведомость амортизации ОС за 2025 г."],
            [null, "Выводимые данные:", "БУ (данные бухгалтерского учета)"],
            [],
            [null, "Группа учета ОС", "Инвентарный номер", "Дата ввода в эксплуатацию", "На конец периода"],
            [null, "Основное средство", null, null, "Первоначальная стоимость", "Амортизация", "Остаточная стоимость"],
            [null, 1, 2, 3, 4, 5, 6],
            [null, "Машины и оборудование", null, null, 300.5, null, 300.5],
            [null, "Станок 16К20", "00-0001", "04.07.2016", 100.5, null, 100.5],
            [null, "Пресс", "00-0002", "05.07.2017", 200, null, 200],
            [null, "Транспортные средства", null, null, 700, 70, 630],
            [null, "МАЗ 5440", "00-0003", "06.07.2018", 400, 40, 360],
            [null, "Прицеп", null, null, 300, 30, 270],
            [null, "Итого", null, null, 1000.5, 70, 930.5],
            [null, "Ответственный:", "бухгалтер"],
        ];
        var table = Sheet.Read(
            new Xlsx(("TDSheet", rows))
            {
                Merged = ["C4:C5", "D4:D5", "E4:G4"],
                SharedStrings = "SharedStrings.xml",
            }.Bytes()
        );

        Assert.Equal(
            ["model", "inventory-number", "in-service", "original-cost", "net-book-value", "group"],
            table.Columns.Select(column => column.Key).Where(key => !key.Contains("амортизация"))
        );
        Assert.Equal([8, 9, 11, 12], table.Lines());
        Assert.Equal([100.5, 200, 360, 270], table.Numbers("net-book-value"));
        Assert.Equal(
            ["Машины и оборудование", "Машины и оборудование", "Транспортные средства", "Транспортные средства"],
            table.Texts("group")
        );
        Assert.Equal(
            "1 Title, 2 Title, 6 ColumnNumbers, 7 GroupHeading, 10 GroupHeading, 13 Total, 14 Note",
            string.Join(", ", table.SetAside.Select(row => $"{row.Line} {row.Kind}"))
        );
        Assert.Equal(["Итого", "", "", "1000.5", "70", "930.5"], table.SetAside[^2].Cells);
        Assert.Equal(
            rows.Length,
            table.Count + table.SetAside.Count + table.Origin.HeaderLines.Count + table.Origin.EmptyRows
        );
    }

    [Fact]
    public void A_workbook_that_unpacks_beyond_the_limit_is_refused_unread()
    {
        var book = new Xlsx(("Лист1", Rows)).Bytes();

        // The unpacked size stands 24 bytes into an entry of the archive's directory.
        BitConverter.GetBytes(1_500_000_000).CopyTo(book, book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Step.Refuses("table-too-large", () => Sheet.Read(book));
    }
}
