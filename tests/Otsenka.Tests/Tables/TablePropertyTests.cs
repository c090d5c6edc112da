using System.Globalization;
using CsCheck;
using Otsenka.Wording;

namespace Otsenka.Tests.Tables;

public class TablePropertyTests
{
    private static readonly string[] Makes =
    [
        "МАЗ",
        "Беларус 82.1",
        "Volvo",
        "\"Урал\" 4320",
        "Труба 3/4\"",
        "ЗИЛ, бортовой",
        "ГАЗ;66",
        "две\nстроки",
    ];

    private static readonly Gen<Asset[]> Assets = Gen.Select(
            AnyOf(Makes),
            Gen.Int[1950, 2025],
            Gen.Int[1, 900_000_000],
            Gen.Int[0, 9000]
        )
        .Select(
            (make, year, kopecks, day) => new Asset(make, year, kopecks / 100.0, new DateOnly(2000, 1, 1).AddDays(day))
        )
        .Array[1, 12];

    private static readonly Gen<Style> Styles = Gen.Select(
        AnyOf("utf-8", "utf-16", "utf-16BE", "windows-1251", "cp866", "xlsx"),
        AnyOf(",", ";", "\t"),
        AnyOf("\n", "\r\n", "\r"),
        AnyOf(".", ",", " ,", "\u00A0,", ",.", ".,", "'."),
        AnyOf("yyyy-MM-dd", "dd.MM.yyyy", "d MMM yyyy"),
        Gen.Bool,
        Gen.Bool,
        Gen.Bool,
        (encoding, delimiter, end, marks, date, quoted, titled, marked) =>
            new Style(encoding, delimiter, end, marks, date, quoted, titled, marked)
    );

    private static readonly string[] Pieces =
    [
        "Цена",
        "Год",
        "Дата",
        "Пробег, тыс. км",
        "Марка",
        "Валюта",
        "Итого",
        "Объект оценки",
        "sep=",
        ";",
        ";",
        ";",
        ",",
        "\t",
        "\n",
        "\n",
        "\r",
        "\"",
        " ",
        "1",
        "2",
        "3",
        "234",
        "2016",
        "04",
        ".",
        "/",
        ":",
        "-",
        "(",
        ")",
        "$",
        "%",
        "млн",
        "E+",
        "99999999999",
        "июль",
        "н/д",
        "\u00A0",
        "\uFEFF",
    ];

    [Fact]
    public void A_table_written_in_any_dialect_reads_back_equal() =>
        Seeded.Check(Gen.Select(Assets, Styles), 500, drawn =>
        {
            var (assets, style) = drawn;
            var table = Sheet.Read(Write(assets, style));
            Assert.Equal(assets.Select(asset => asset.Make), table.Texts("make"));
            Assert.Equal(assets.Select(asset => (double)asset.Year), table.Numbers("year"));
            Assert.Equal(assets.Select(asset => asset.Price), table.Numbers("price"));
            Assert.Equal(assets.Select(asset => (double)asset.Date.DayNumber), table.Numbers("date"));
        });

    [Fact]
    public void Arbitrary_bytes_give_a_table_or_a_message() => Seeded.Check(Gen.Byte.Array[0, 300], 500, ReadOrRefuse);

    [Fact]
    public void Arbitrary_pieces_of_tables_give_a_table_or_a_message() =>
        Seeded.Check(AnyOf(Pieces).Array[0, 60], 5000, pieces =>
            ReadOrRefuse(Sheet.Encode(string.Concat(pieces), "utf-8"))
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_damaged_workbook_gives_a_table_or_a_message(bool isBinary)
    {
        var sound = isBinary
            ? File.ReadAllBytes(Repository.PathOf("tests/Otsenka.Tests/Tables/listings.xls"))
            : new Xlsx(
                (
                    "Лист1",
                    [
                        ["Марка", "Цена"],
                        ["МАЗ", 100],
                    ]
                )
            ).Bytes();
        Seeded.Check(Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte).Array[1, 8], 500, changes =>
        {
            var bytes = sound.ToArray();
            foreach (var (position, value) in changes)
                bytes[position] = value;
            ReadOrRefuse(bytes);
        });
    }

    private static Gen<string> AnyOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static void ReadOrRefuse(byte[] bytes)
    {
        try
        {
            Assert.NotEqual(0, Sheet.Read(bytes).Count);
        }
        catch (RefusalException refusal)
        {
            Assert.StartsWith("table", refusal.Notice.ToText().In(Language.Russian));
        }
    }

    private static byte[] Write(Asset[] assets, Style style)
    {
        var numbers = new NumberFormatInfo
        {
            NumberDecimalSeparator = style.Marks[^1..],
            NumberGroupSeparator = style.Marks[..^1],
        };
        string[][] title = style.Titled
            ?
            [
                ["Предложения, собранные для отчёта"],
                [],
            ]
            : [];
        string[][] rows =
        [
            .. title,
            ["Марка", "Год выпуска", "Цена, руб.", "Дата"],
            .. assets.Select(asset =>
                new[]
                {
                    asset.Make,
                    $"{asset.Year}",
                    asset.Price.ToString("N2", numbers),
                    asset.Date.ToString(style.Date, CultureInfo.InvariantCulture),
                }
            ),
        ];
        if (style.Encoding == "xlsx")
            return new Xlsx(("Лист1", rows)).Bytes();
        var mark = style.Marked && style.Encoding.StartsWith("utf", StringComparison.Ordinal) ? "\uFEFF" : "";
        return Sheet.Encode(
            mark + string.Join(style.End, rows.Select(row => string.Join(style.Delimiter, row.Select(Quote)))),
            style.Encoding
        );

        string Quote(string cell) =>
            style.Quoted || cell.AsSpan().ContainsAny(style.Delimiter + "\"\n")
                ? $"\"{cell.Replace("\"", "\"\"")}\""
                : cell;
    }

    private sealed record Asset(string Make, int Year, double Price, DateOnly Date);

    /// <summary>
    /// A way to save a table. Its marks are the separator of thousands, if any, and then the decimal mark.
    /// </summary>
    private sealed record Style(
        string Encoding,
        string Delimiter,
        string End,
        string Marks,
        string Date,
        bool Quoted,
        bool Titled,
        bool Marked
    );
}
