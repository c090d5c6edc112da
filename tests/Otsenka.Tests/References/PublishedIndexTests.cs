using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Tests.Methods;
using SpreadCheetah;

namespace Otsenka.Tests.References;

/// <summary>The small files imitate the published layouts with invented numbers.</summary>
public sealed class PublishedIndexTests : IDisposable
{
    private const string Consumer = """
        Индексы потребительских цен на товары1) в 2023-2024*)гг.;;
        ;2023;20241)
        к концу предыдущего месяца;;
        январь1);100,5;103,01)2)
        февраль;100,5;104,02)
        ноябрь;101;…
        декабрь;102;х
        к декабрю предыдущего года;;
        декабрь;107;107,122)
        2) февраль 2024 г. в % к декабрю 2023 г.;;
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // From November 2023 to February 2024: 1.02 × 1.03 × 1.04.
    [Theory]
    [InlineData(Consumer, "")]
    [InlineData(Consumer, "series: chain-percent")]
    [InlineData(
        "Вид;2023;;2024;\n;ноябрь;декабрь;январь;февраль\nСтанки;101;102;103;104\nМебель;1;1;1;1",
        "series: chain-percent, code: станки"
    )]
    [InlineData("Год;янв;фев;ноя;дек\n2023;100;100;101;102\n2024;103;104;-;-", "series: chain-percent")]
    [InlineData("Год;Месяц;К предыдущему месяцу\n2023;11;101\n2023;12;102\n2024;1;103\n2024;2;104", "")]
    [InlineData("Месяц;К декабрю предыдущего года\n11.2023;110\n12.2023;112,2\n01.2024;103\n02.2024;107,12", "")]
    [InlineData(
        "observation_date,PPIACO\n2023-10-01,.\n2023-11-01,200\n2023-12-01,204\n2024-01-01,\n2024-02-01,218.5248",
        ""
    )]
    [InlineData("DATE,WPU113\n2023-11-01,200\n2023-12-01,204\n2024-02-01,218.5248", "")]
    [InlineData(
        "Series ID,Year,Period,Label,Value\nWPU113,2023,M11,2023 Nov,200\nWPU113,2023,M12,2023 Dec,204\n"
            + "WPU113,2023,M13,2023 Annual,190\nWPU113,2024,M02,2024 Feb,218.5248(P)",
        "series: base"
    )]
    public void Every_layout_gives_the_same_index(string csv, string inputs) =>
        Run(scratch.Write("indices.csv", csv), inputs).Gives(1092.624).Warns();

    [Theory]
    [InlineData("series-contradicted", Consumer, "series: base")]
    [InlineData("series-contradicted", Consumer, "series: to-last-december")]
    [InlineData("one-month-only", Consumer, "code: февраль")]
    [InlineData(
        "series-contradicted",
        "Месяц;К декабрю предыдущего года\n11.2023;110\n12.2023;112",
        "series: chain-percent"
    )]
    [InlineData(
        "series-unusable",
        "Месяц;К тому же месяцу прошлого года\n11.2023;110\n12.2023;112",
        "series: chain-percent"
    )]
    [InlineData("series-unusable", "Индексы цен в 2023 г.\nВид;январь;январь-февраль\nСтанки;…;110\n", "code: Станки")]
    [InlineData("series-of-changes", "DATE,PPIACO_PCH\n2023-11-01,0.9\n2023-12-01,1.1", "series: chain")]
    [InlineData("expected-number", "Индексы цен;2023\nоктябрь;101\nноябрь;101\nдекабрь;1О2", "series: chain-percent")]
    public void Refuses_a_reading_that_the_file_contradicts(string code, string csv, string inputs) =>
        Step.Refuses(code, () => Run(scratch.Write("indices.csv", csv), inputs));

    [Theory]
    [InlineData("Год;К декабрю предыдущего года\n2023;107\n2024;110", "")]
    [InlineData("Год;К предыдущему году\n2023;107\n2024;110", "")]
    [InlineData("К декабрю предыдущего года;2023;2024\nоктябрь;1;1\nноябрь;1;1\nдекабрь;107;110", ", code: декабрь")]
    public void December_to_December_is_a_yearly_link(string csv, string inputs) =>
        Run(scratch.Write("indices.csv", csv), $"series: chain-percent{inputs}", "2023-12-31", "2024-12-31")
            .Gives(1100)
            .Warns();

    [Fact]
    public void Says_that_a_code_has_no_effect_on_consumer_prices() =>
        Run(scratch.Write("indices.csv", Consumer), "code: 28.41").Gives(1092.624).Warns("index-not-by-code");

    [Fact]
    public void Doubts_levels_that_waver_as_links_do()
    {
        var rows = Enumerable.Range(1, 12).Select(month => $"{month:00}.2023;{(month % 2 == 0 ? "100,4" : "100,9")}");
        var file = scratch.Write("indices.csv", string.Join('\n', rows.Prepend("Месяц;Индекс")));
        Run(file, "series: base", "2023-01-31", "2023-12-31").Warns("levels-like-links");
    }

    [Fact]
    public void A_lookup_still_takes_a_month_as_its_code() =>
        Case(
                scratch.Write("indices.csv", "Индексы цен\nКод;2023;2024\nмарт;1,1;1,2\nапрель;1,3;1,4\nмай;1,5;1,6"),
                "method: lookup, code: апрель, table: { file: FILE }"
            )
            .Gives(1.4);

    [Theory]
    [InlineData("28.41.21", 1092.624)]
    [InlineData("330.28.41.21.110", 1092.624)]
    [InlineData("Производство станков", 1092.624)]
    [InlineData("28.9", 1030.301)]
    [InlineData("05.10", 1061.208)]
    [InlineData("5.1", 1061.208)]
    public void Joins_the_sheets_of_a_workbook_of_producer_prices(string code, double value) =>
        Run(Producers(), $"code: '{code}'").Gives(value).Warns();

    [Fact]
    public void A_region_is_chosen_by_a_filter() =>
        Run(Producers(), "code: 28.4", "2024-01-31", table: ", where: { region: Москва }").Gives(1050).Warns();

    [Theory]
    [InlineData("series-unusable", "code: 28", ", sheet: '6.3'")]
    [InlineData("table-starts-later", "code: 28", ", sheet: '7.1'")]
    [InlineData("table-needs-code", "", "")]
    [InlineData("table-lacks-code", "code: 52", "")]
    public void Refuses_a_wrong_choice_from_the_workbook(string code, string inputs, string table) =>
        Step.Refuses(code, () => Run(Producers(), inputs, table: table));

    [Fact]
    public void Sheets_that_restate_the_links_are_not_read() =>
        Assert.Equal(["1.1", "6.1", "7.1"], TableFile.Read(Producers()).Origin.JoinedSheets);

    // From November 2023 to February 2024: 1.02 × 1.03 × 1.04. The last sheet has no year.
    [Fact]
    public void Titles_and_not_names_decide_which_sheets_are_joined()
    {
        var file = Workbook(
            ("1.1", Year(2023, "предыдущему месяцу", ["ноябрь", "декабрь"], 101, 102)),
            ("1.2", Year(2024, "предыдущему месяцу", ["январь", "февраль"], 103, 104)),
            ("Ещё", Year(2024, "декабрю предыдущего года", ["январь", "февраль"], 103, 107.12)),
            (
                "1.3",
                [
                    ["Индексы цен"],
                    ["", "Код", "март", "апрель"],
                    ["А", "28", 101, 101],
                    ["Б", "29", 102, 102],
                ]
            )
        );
        Run(file, "code: 28").Gives(1092.624).Warns("index-sheets-unread");
        Assert.Equal(["Ещё"], TableFile.Read(file).Origin.RestatingSheets);

        // The other classes make the sheet longer than the heading that is read of a needless one.
        static object[][] Year(int year, string basis, string[] months, params object[] values) =>
            [
                [$"Индексы цен производителей в {year} г."],
                [$"в % к {basis}"],
                ["", "Код ОКВЭД2", .. months],
                .. Enumerable.Range(40, 40).Select(code => new object[] { $"Класс {code}", $"{code}", 100, 100 }),
                ["Машины", "28", .. values],
            ];
    }

    [Theory]
    [InlineData("2", 1010, "sheet-by-position")]
    [InlineData("'02'", 1020)]
    [InlineData("3", 1020)]
    public void Warns_where_a_number_may_be_the_name_of_another_sheet(
        string sheet,
        double value,
        params string[] warnings
    )
    {
        var file = Workbook(
            (
                "Содержание",
                [
                    ["Содержание"],
                ]
            ),
            ("01", Links(101)),
            ("02", Links(102))
        );
        Run(file, "", "2024-01-31", table: $", sheet: {sheet}").Gives(value).Warns(warnings);

        static object[][] Links(int percent) =>
            [
                ["Индексы цен в 2024 г., к предыдущему месяцу"],
                ["", "январь", "февраль"],
                ["Россия", 100, percent],
            ];
    }

    [Theory]
    [InlineData(";январь;февраль\nРоссийская Федерация;100;101\nКузбасс;100;109\nОмская область;100;105", "")]
    [InlineData("Регион;январь;февраль\nКузбасс;100;109\nОмская область;100;105\nРоссия;100;101", "")]
    [InlineData("Регион;Код ОКАТО;январь;февраль\nРоссийская Федерация;643;100;101\nОмская область;52;100;105", "")]
    [InlineData(
        "Регион;Код ОКВЭД2;январь;февраль\nРоссийская Федерация;28;100;101\nРоссийская Федерация;29;100;109\n"
            + "Омская область;29;100;109\n;28;100;105",
        "code: 28"
    )]
    [InlineData(
        ";Код;январь;февраль\nРоссийская Федерация;;;\nМашины;28;100;101\nОмская область;;;\nМашины;28;100;105",
        "code: 28"
    )]
    [InlineData(";Код;январь;февраль\nМашины;28;100;101\nОмская область;;100;105\nМебель;31;100;109", "code: 28")]
    public void Regions_are_read_wherever_they_stand(string csv, string inputs)
    {
        var file = scratch.Write("regions.csv", $"Индексы цен по субъектам в 2024 г.\nв % к предыдущему месяцу\n{csv}");
        Run(file, inputs, "2024-01-31").Gives(1010).Warns();
        Run(file, inputs, "2024-01-31", table: ", where: { region: Омская область }").Gives(1050).Warns();
    }

    [Theory]
    [InlineData("RUB", "price-date: 1997-12-31, index: 40", "1000")]
    [InlineData("RUB", "months: 340, index: 40", "1000")]
    [InlineData("BYN", "price-date: 2016-06-30, index: 2", "10000")]
    [InlineData("BYN", "price-date: 1999-06-30, index: 90", "10000000")]
    [InlineData("RUB", "price-date: 1998-01-01, index: 40", null)]
    [InlineData("RUB", "price-date: 1997-12-31, index: 40, redenomination: 1", null)]
    [InlineData("RUB", "price-date: 1997-12-31, index: 0.04", null)]
    [InlineData("USD", "price-date: 1997-12-31, index: 2", null)]
    public void Warns_of_a_redenomination_since_the_price(string currency, string inputs, string? factor)
    {
        var path = scratch.Write(
            "case.yaml",
            $"format: 1\ndate: 2024-02-29\ncurrency: {currency}\nsteps:\n  v: {{ method: price-index, price: 1000, {inputs} }}"
        );
        var warnings = CaseFile.Load(path).Run().Steps[0].Sheet.Warnings;
        var told = warnings.SingleOrDefault(warning => warning.Code == "redenomination-missed");
        if (factor is null)
            Assert.Null(told);
        else
            Assert.Contains($"factor of {factor}.", Regex.Replace($"{told?.Message}", @"(?<=\d)[\s,](?=\d)", ""));
    }

    [Fact]
    public void The_report_cites_the_file_and_the_series() =>
        Assert.Contains(
            "Source of the indices: producers.xlsx, sheets 6.1, 7.1. Series: “Индексы цен производителей; 28.4; "
                + "Производство станков; Российская Федерация” (to the period before, in percent), "
                + "with data from 2023-11 to 2024-02.",
            Run(Producers(), "code: 28.41").Sheet.Exhibits.OfType<Note>().Select(note => $"{note.Text}")
        );

    [Fact]
    public void A_grid_brings_its_prices_to_date_by_the_same_workbook() =>
        Case(
                Producers(),
                "method: adjustment-grid, comparables: [{ price: 1000, date: 2023-11-30 }], "
                    + "adjustments: [{ time: { table: { file: FILE }, code: 28.4 } }]"
            )
            .Gives(1092.624);

    // Rosstat's own footnote multiplies April to September 2024 into 103.75%. The others were computed in Python.
    [Theory]
    [InlineData("rosstat-ipc_mes_11-2025.xlsx", ", sheet: '01'", "2024-03-31", "2024-09-30", 1037.5, 0.05)]
    [InlineData("rosstat-ipc_mes_11-2025.xlsx", ", sheet: '01'", "2021-05-31", "2025-11-30", 1451.75991, 1e-5)]
    [InlineData("fred-PPIACO-2026-new-header.csv", "", "2021-05-31", "2025-11-30", 1164.57981, 1e-5)]
    [InlineData("bls-WPU113-to-2023-11.csv", "", "2020-01-31", "2023-11-30", 1226.82620, 1e-5)]
    public void Reads_the_real_files(string file, string table, string from, string to, double value, double within) =>
        Run(Needs.Data($"references/{file}"), "", from, to, table).Gives(value, within).Warns();

    [Fact]
    public void Says_which_sheet_of_consumer_prices_it_took() =>
        Run(Needs.Data("references/rosstat-ipc_mes_11-2025.xlsx"), "", "2021-05-31", "2025-11-30")
            .Gives(1451.76)
            .Warns("first-series-taken");

    private StepResult Run(
        string file,
        string inputs,
        string from = "2023-11-30",
        string to = "2024-02-29",
        string table = ""
    ) =>
        Case(
            file,
            $"method: price-index, price: 1000, price-date: {from}, table: {{ file: FILE{table} }}, {inputs}",
            to
        );

    private StepResult Case(string file, string step, string date = "2024-02-29")
    {
        var inputs = step.Replace("FILE", $"'{file}'", StringComparison.Ordinal);
        var path = scratch.Write("case.yaml", $"format: 1\ndate: {date}\ncurrency: RUB\nsteps:\n  v: {{ {inputs} }}");
        return Step.Checked(CaseFile.Load(path).Run()).Steps[0];
    }

    private string Producers()
    {
        List<(string, object[][])> sheets = [];
        Sheet("Содержание", ["Содержание"]);
        Sheet(
            "1.1",
            ["Индексы цен в промышленности"],
            ["", 2001, 2002],
            ["январь", 101, 102],
            ["февраль", 101, 102],
            ["март", 101, 102]
        );
        foreach (
            var (name, basis) in new[]
            {
                ("6.1", "предыдущему месяцу"),
                ("6.3", "соответствующему месяцу предыдущего года"),
            }
        )
        {
            Sheet(
                name,
                ["Индексы цен производителей в 2023 г.1)"],
                [$"в % к {basis}"],
                ["", "Код ОКВЭД2", "ноябрь1)", "декабрь"],
                ["Добыча угля", 5.1, 102, 102],
                ["Производство машин", "28", 101, 101],
                ["Производство станков", "28.4", 101, "102,01)"],
                ["Ремонт машин", "33", 109, 109]
            );
        }
        Sheet(
            "7.1",
            ["Индексы цен производителей в 2024 г."],
            ["в % к предыдущему месяцу"],
            ["", "Код ОКВЭД2", "январь", "февраль", "март"],
            ["Добыча угля", "05.1"],
            ["Российская Федерация", "", 102, 102],
            ["Производство машин", "28"],
            ["Российская Федерация1)", "", 101, 101, "…"],
            ["Тверская область", "", "-", "-"],
            ["Москва", "", 109, 109],
            ["Производство станков", "28.4"],
            ["Российская Федерация", "", 103, 104],
            ["Москва", "", 105, 105],
            ["1) Без учёта некоторых регионов."]
        );
        return Workbook([.. sheets]);

        void Sheet(string name, params object[][] rows) => sheets.Add((name, rows));
    }

    private string Workbook(params (string Name, object[][] Rows)[] sheets)
    {
        using var file = File.Create(scratch.PathOf("producers.xlsx"));
        using var book = Spreadsheet.CreateNewAsync(file).AsTask().Result;
        foreach (var (name, rows) in sheets)
        {
            book.StartWorksheetAsync(name).AsTask().Wait();
            foreach (var row in rows)
                book.AddRowAsync(Array.ConvertAll(row, Cell)).AsTask().Wait();
        }
        book.FinishAsync().AsTask().Wait();
        return file.Name;

        static DataCell Cell(object cell) =>
            cell is string text
                ? new(text)
                : new(Convert.ToDouble(cell, System.Globalization.CultureInfo.InvariantCulture));
    }
}
