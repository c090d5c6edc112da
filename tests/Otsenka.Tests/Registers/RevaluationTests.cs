using Otsenka.Files.Cases;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Registers;

public sealed class RevaluationTests : IDisposable
{
    private const string Template = """
        format: 1
        date: 2026-06-30
        currency: USD
        steps:
          price: { method: lookup, column: rate, table: { file: rates.csv, where: { kind: =asset.kind } } }
        """;

    private readonly Scratch scratch = new();
    private int reads;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_table_is_read_once_however_each_row_filters_it()
    {
        var rows = Of(5000).Rows(TestContext.Current.CancellationToken).ToList();

        Assert.Equal(1, reads);
        Assert.Equal(
            Enumerable
                .Range(0, 5000)
                .Select(row =>
                    (row % 3) switch
                    {
                        0 => 12,
                        1 => 30,
                        _ => (double?)null,
                    }
                ),
            rows.Select(row => row.Value)
        );
        Assert.Equal("no-row-matches", rows[2].Notes.Single().Code);
    }

    [Fact]
    public void An_interrupted_run_leaves_the_earlier_result_and_nothing_else()
    {
        var (revaluation, path) = (Of(20_000), scratch.Write("out.csv", "earlier"));
        using var interruption = new CancellationTokenSource();
        var rows = revaluation
            .Rows(interruption.Token)
            .Select(row =>
            {
                interruption.Cancel();
                return row;
            });

        Assert.ThrowsAny<OperationCanceledException>(() =>
            RegisterFile.Save(path, revaluation.Register, rows, Language.English)
        );
        Assert.Equal("earlier", File.ReadAllText(path));
        Assert.Empty(Directory.GetFiles(scratch.Folder, "*.tmp"));
    }

    [Fact]
    public void A_cell_too_long_for_Excel_is_refused_rather_than_cut()
    {
        var register = TableBuilder.From(
            "register",
            ["name"],
            [
                [new string('x', 40_000)],
            ]
        );
        Assert.Equal(
            "too-large-for-excel",
            Assert.Throws<RefusalException>(() => RegisterFile.Check("out.xlsx", register)).Notice.Code
        );

        using var stream = new MemoryStream();
        RevaluedRow[] rows = [new(100, null, null, Text.Empty, [])];
        var refusal = Assert.Throws<RefusalException>(() =>
            RegisterFile.Write(stream, "out.xlsx", register, rows, Language.English)
        );
        Assert.Equal("too-large-for-excel", refusal.Notice.Code);
        Assert.Equal(0, stream.Length);
    }

    private Revaluation Of(int count)
    {
        var rates = scratch.Write("rates.csv", "kind,rate\npump,12\ncrane,30\n");
        string[] kinds = ["pump", "crane", "kiln"];
        return Revaluation.ByCase(
            TableBuilder.From("register", ["kind"], Enumerable.Range(0, count).Select(row => new[] { kinds[row % 3] })),
            CaseFile.Parse(Template) with
            {
                ReadTable = (_, options) =>
                {
                    Interlocked.Increment(ref reads);
                    return TableFile.Read(rates, options);
                },
            }
        );
    }
}
