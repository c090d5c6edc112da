using System.Globalization;
using System.Xml.Linq;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>Seeded random formulas give the same value here as LibreOffice gets from the exported workbook.</summary>
public class RandomFormulaTests
{
    private const int Count = 200;
    private const string Head = "format: 1\ndate: 2026-06-30\ncurrency: RUB\nsteps:\n";
    private const string Inputs = "{ a: 3.5, b: -2, c: 0, d: 12% }";
    private static readonly string[] Atoms = ["a", "b", "c", "d", "2", "3", "0.5", "1.005", "7%", "1250"];
    private static readonly string[] Signs = ["+", "-", "*", "/", "^", "+", "*", "<", ">=", "=", "<>"];
    private static readonly (string Name, int Arguments)[] Functions =
    [
        ("SUM", 3),
        ("AVERAGE", 2),
        ("MEDIAN", 4),
        ("MIN", 2),
        ("MAX", 3),
        ("ABS", 1),
        ("SQRT", 1),
        ("POWER", 2),
        ("EXP", 1),
        ("LN", 1),
        ("IF", 3),
    ];

    private readonly Random random = new(2026);

    [Fact]
    public void The_workbook_agrees_and_so_does_LibreOffice_s_own_reading_of_the_text()
    {
        Needs.Program("soffice", "libreoffice");
        using var scratch = new Scratch();
        (string Text, double Value)[] formulas = [.. Draw().Take(Count)];
        File.WriteAllText(
            scratch.PathOf("case.yaml"),
            Head + string.Concat(formulas.Select((formula, i) => Step($"f{i}", formula.Text)))
        );
        Tool.Succeeds(
            "value",
            scratch.PathOf("case.yaml"),
            "--report",
            scratch.PathOf("exported.xlsx"),
            "--report",
            scratch.PathOf("r.docx"),
            "--lang",
            "en"
        );
        Assert.Empty(Office.Errors(scratch.PathOf("r.docx")));
        var exported = Office
            .Cells(scratch.PathOf("exported.xlsx"))
            .Where(cell => cell.Value.All("f").Any() && cell.Value.Number() is not null)
            .ToDictionary(cell => cell.Key, cell => cell.Value.Number()!.Value);
        Office.Edit(scratch.PathOf("exported.xlsx"), "worksheets/", sheet =>
            sheet.All("f").SelectMany(formula => formula.ElementsAfterSelf()).Remove()
        );
        File.WriteAllLines(
            scratch.PathOf("typed.csv"),
            formulas.Select(formula => $"\"={WithNumbers(formula.Text)}\"")
        );

        Office.Resave([scratch.PathOf("exported.xlsx"), scratch.PathOf("typed.csv")], "xlsx", scratch.PathOf("saved"));

        var recalculated = Office.Cells(scratch.PathOf("saved/exported.xlsx"));
        Assert.All(formulas, formula => Assert.Contains(exported.Values, value => IsClose(value, formula.Value)));
        Assert.All(exported, cell =>
            Assert.True(
                IsClose(NumberIn(recalculated[cell.Key]), cell.Value),
                $"{cell.Key}: {recalculated[cell.Key]} is not {cell.Value}"
            )
        );
        var typed = Office.Cells(scratch.PathOf("saved/typed.xlsx"));
        Assert.All(formulas, (formula, i) =>
            Assert.True(
                IsClose(NumberIn(typed[$"typed!A{i + 1}"]), formula.Value),
                $"{formula}: {typed[$"typed!A{i + 1}"]}"
            )
        );
    }

    private static bool IsClose(double one, double other) =>
        Math.Abs(one - other) <= 1e-9 * Math.Max(1, Math.Abs(other));

    private static double NumberIn(XElement cell) =>
        double.TryParse(cell.All("v").FirstOrDefault()?.Value, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.NaN;

    private static string WithNumbers(string formula) =>
        formula.Replace("a", "3.5").Replace("b", "(-2)").Replace("c", "0").Replace("d", "0.12").Replace("; ", ",");

    private static string Step(string name, string formula) =>
        $"  {name}: {{ method: formula, gives: number, inputs: {Inputs}, expression: \"={formula}\" }}\n";

    // Those that have a value of an ordinary size, and an operation to export.
    private IEnumerable<(string Text, double Value)> Draw()
    {
        while (true)
        {
            var text = $"{Term(3)}+a";
            if (ValueOf(text) is { } value && Math.Abs(value) < 1e9)
                yield return (text, value);
        }
    }

    private static double? ValueOf(string formula)
    {
        try
        {
            var conclusion = CaseFile.Parse(Head + Step("f", formula)).Run().Conclusion;
            return conclusion.Lineage().All(IsOrdinary) ? conclusion.Value : null;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    // LibreOffice takes a power that underflows to 0 for an error.
    private static bool IsOrdinary(Figure figure) =>
        Math.Abs(figure.Value) is not (> 1e12 or (> 0 and < 1e-9))
        && figure is not { Operation: Operation.Power, Value: 0, Operands: [{ Value: not 0 }, _] };

    private string Term(int depth) =>
        (depth == 0 ? 0 : random.Next(10)) switch
        {
            0 => Pick(Atoms),
            1 => $"-{Term(depth - 1)}",
            2 => $"({Term(depth - 1)})",
            3 or 4 => Call(depth),
            5 => $"ROUND({Term(depth - 1)}; {random.Next(-2, 4)})",
            6 =>
                $"{Pick(["PV", "FV", "PMT", "NPV"])}({Pick(["d", "c", "7%"])}; {random.Next(1, 9)}; {Term(depth - 1)}{Pick(["", "; a", "; b; 1"])})",
            _ => $"{Term(depth - 1)}{Pick(Signs)}{Term(depth - 1)}",
        };

    private string Call(int depth)
    {
        var (name, arguments) = Pick(Functions);
        return $"{name}({string.Join("; ", Enumerable.Range(0, arguments).Select(_ => Term(depth - 1)))})";
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
