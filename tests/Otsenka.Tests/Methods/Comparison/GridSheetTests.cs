using System.Text;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;

namespace Otsenka.Tests.Methods.Comparison;

/// <summary>An appraiser's own sheet is read as it is.</summary>
public class GridSheetTests
{
    private const string Head = "Показатель;Объект оценки;Аналог 1;Аналог 2\nЦена, руб.;;100 000;120 000\n";

    private const string Whole = """
        Показатель;Объект оценки;Аналог 1;Аналог 2;Аналог 3
        Источник;;auto.ru;drom.ru;дилер
        Дата;;01.06.2026;05.06.2026;20.06.2026
        Цена, тыс. руб.;;3 200;3 300;3 500
        Год выпуска;2015;2016;2016;2017
        Грузоподъёмность, т;20;20;20;25
        Скидка на торг, %;;10;10;10
        Обоснование;;Опрос дилеров;Опрос дилеров;Опрос дилеров
        Скорректированная цена, тыс. руб.;;2 880;2 970;3 150
        Коэффициент на возраст;;0,95;0,95;0,9
        Скорректированная цена, тыс. руб.;;2 736;2 822;2 835
        Поправка на шины, руб.;;-;-40 000;15 000
        Скорректированная цена, тыс. руб.;;2 736;2 782;2 850
        Количество корректировок;;2;3;3
        Вес;;0,4;0,35;0,25
        Рыночная стоимость, руб.;2 780 000;;;
        """;

    [Theory, InlineData(false), InlineData(true)]
    public void Reads_a_whole_grid_in_either_orientation(bool isTurned)
    {
        var cells = Whole.Split('\n').Select(line => line.Split(';')).ToArray();
        var turned = string.Join(
            '\n',
            cells[0].Select((_, column) => string.Join(';', cells.Select(row => row[column])))
        );
        var step = Run(isTurned ? turned : Whole, "year: 2015")
            .Gives(0.4 * 2_736_000 + 0.35 * 2_781_500 + 0.25 * 2_850_000);
        Assert.Empty(step.Warnings.Select(warning => $"{warning.ToText()}"));
        var shown = step
            .Sheet.Exhibits.OfType<Grid>()
            .SelectMany(grid => grid.Rows)
            .SelectMany(row => row.Cells)
            .Select(cell => $"{cell.Text}")
            .ToList();
        Assert.All(["Опрос дилеров", "drom.ru", "Грузоподъёмность, т"], text => Assert.Contains(text, shown));
    }

    [Theory]
    [InlineData("Корректировка на торг, %;;-10;-10", 99_000)]
    [InlineData("Корректировка на состояние;;+5%;-5%", 109_500)]
    [InlineData("Скидка на торг;;0,1;0,1", 99_000)]
    [InlineData("Скидка на торг;;0,9;0,9", 99_000)]
    [InlineData("Скидка, тыс. руб.;;5;5", 105_000)]
    [InlineData("Discount, %;;10;10", 99_000)]
    [InlineData("2. Поправочный коэффициент;;1,050;1", 112_500)]
    [InlineData("Корректировка на торг, %;;10;10\nЦена с учётом торга;;90 000;108 000", 99_000)]
    [InlineData("Корректировка на торг, %;;10;10\nИтоговая стоимость;99 000;;", 99_000)]
    [InlineData("Корректировка на шины;;5;-5\nИтоговая стоимость;109 500;;", 109_500)]
    [InlineData("Корректировка на торг, %;;10;10\nПоправка на шины;;5;-5\nЦена, руб.;;94 500;102 600", 98_550)]
    [InlineData("Корректировка на шины;;5;-5\nЦена, руб.;;105 000;114 000", 109_500)]
    [InlineData("Корректировка на торг, %;;-10;-10\nКорректировка, руб.;;-10 000;-12 000", 99_000)]
    [InlineData("Скидка на торг, %;;10;10\nКоэффициент торга;;0,9;0,9", 99_000)]
    [InlineData("Корректировки;;;\nна торг, %;;-10;-10\nна шины, руб.;;1 000;1 000", 100_000)]
    [InlineData("Пробег, тыс. км;200;100;120\nКорректировка;;0,9;0,9", 99_000)]
    [InlineData("Вес, кг;900;950;980\nВес аналога, %;;75;25\nВзвешенная цена;;75 000;30 000\nИтого;;105 000;", 105_000)]
    [InlineData("Скидка, %;;10;20\nОбщая валовая корректировка, %;;10;20\nКоэффициент вариации;;3,2%;", 93_000)]
    public void Tells_what_a_line_does_to_the_price(string lines, double expected) =>
        Assert.Empty(Run(Head + lines).Gives(expected).Warnings.Select(warning => $"{warning.ToText()}"));

    [Fact]
    public void Reads_a_title_numbered_lines_and_a_column_of_units() =>
        Run(
                """
                Таблица 5. Расчёт стоимости;;;;;;
                №;Элемент сравнения;Ед. изм.;Объект оценки;Аналог №1;Аналог №2;Аналог №3
                1;Наименование;;КамАЗ;КамАЗ 65115;КамАЗ 65115;КамАЗ 65115
                2;Цена предложения;тыс. руб.;;900;1 000;1 100
                3;Корректировка на торг;%;;-10;-10;-10
                4;Весовой коэффициент;;;0,33;0,33;0,33
                """
            )
            .Gives(900_000)
            .Warns();

    [Theory]
    [InlineData("Скидка, %;;10;10\nСкорректированная цена;;90 000;110 000", "sheet-disagrees")]
    [InlineData("Скидка, %;;10;10\nИтоговая стоимость;105 000;;", "sheet-disagrees")]
    [InlineData("Скидка на торг, %;;10;10\nСкидка на торг, руб.;;10 000;5 000", "sheet-restates")]
    [InlineData("Скидка, %;;10;10\nПоправка на шины, руб.;;0;", "sheet-blank-adjustment")]
    [InlineData("Скидка, %;;10;10\nКурс;80;;", "sheet-not-read")]
    [InlineData("Скидка, %;;10;10\nДоставка, руб.;;500;700", "not-used")]
    [InlineData("Скидка, %;;10;10\nГод выпуска;2014;2015;2015", "subject-contradicted")]
    public void Reports_what_does_not_agree(string lines, string code) =>
        Run(Head + lines, "year: 2015").Gives(99_000).Warns(code);

    [Theory]
    [InlineData(Head + "Корректировка на шины;;5;-5", "adjustment-unclear")]
    [InlineData(Head + "Корректировка на торг, %;;10;10", "adjustment-sign-unclear")]
    [InlineData(Head + "Корректировка на торг, %;;10;10\nИтоговая стоимость;105 000;;", "adjustment-sign-unclear")]
    [InlineData(
        Head + "Корректировка на торг, %;;1;1\nСкидка, %;;10;10\nИтоговая стоимость;100 000;;",
        "adjustment-sign-unclear"
    )]
    [InlineData(Head + "Скидка, %;;10;-10", "adjustment-sign-unclear")]
    [InlineData(Head + "Скидка, %;;10;около десяти", "expected-number")]
    [InlineData(Head + "Вес;;0,5;0,4", "weights-not-whole")]
    [InlineData("Аналог;Сумма;Скидка, %\nА;100;5\nБ;120;5", "sheet-without-price")]
    public void Refuses_rather_than_guess(string sheet, string code) => Step.Refuses(code, () => Run(sheet));

    private static StepResult Run(string sheet, string subject = "")
    {
        var written = CaseFile.Parse(
            $$"""
            format: 1
            date: 2026-06-30
            currency: RUB
            subject: { {{subject}} }
            steps: { v: { method: adjustment-grid, comparables: { file: grid.csv } } }
            """
        ) with
        {
            ReadTable = (name, options) =>
                TableFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(sheet)), name, options),
        };
        return Step.Checked(written.Run()).Steps[0];
    }
}
