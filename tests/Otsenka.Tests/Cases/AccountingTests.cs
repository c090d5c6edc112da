using System.Globalization;
using CsCheck;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>
/// Whatever is given to any method moves an output, is shown as a description, or is named in a notice.
/// </summary>
public class AccountingTests
{
    private const string Added = "zeta";

    public static TheoryData<string> Ids => [.. Catalogue.All.Select(entry => entry.Id)];

    [Theory, MemberData(nameof(Ids))]
    public void Every_number_of_an_example_is_accounted_for(string id)
    {
        var root = CaseFile.Parse(Catalogue.Get(id).Example).Root;
        var usual = Outcome.Of(new(root));
        Assert.DoesNotContain("not-used", usual.Codes);
        Seeded.Check(Gen.Double[1.03, 1.2], 1, nudge =>
        {
            var numbers = Descendants(root["steps"]!)
                .OfType<Scalar>()
                .Where(scalar =>
                    Typed.Number(scalar.Text) is not null
                    && !scalar.Place.Key!.EndsWith(".code", StringComparison.Ordinal)
                );
            var counting = numbers.ToLookup(number =>
                usual.Shows(number)
                || Changes(number, nudge)
                    .Any(other => Outcome.Of(new(Replaced(root, number, other))).DiffersFrom(usual))
            );

            // Listings and tables of reference are searched for the rows that apply, so there a column counts as a
            // whole.
            var searched = counting[true].Select(number => ColumnOf(root, number)).OfType<string>().ToHashSet();
            Assert.Empty(
                counting[false]
                    .Where(number => !searched.Contains(ColumnOf(root, number) ?? ""))
                    .Select(number => number.Place.Key)
            );
        });
    }

    [Theory, MemberData(nameof(Ids))]
    public void A_column_of_numbers_added_to_any_table_is_accounted_for(string id)
    {
        var root = CaseFile.Parse(Catalogue.Get(id).Example).Root;
        var usual = Outcome.Of(new(root));
        foreach (var table in Descendants(root["steps"]!).OfType<Sequence>().Where(list => list.Items is [Mapping, ..]))
        {
            Seeded.Check(Gen.Int[11, 97].Array[table.Items.Count], 1, numbers =>
            {
                Mapping[] rows = [.. table.Items.Cast<Mapping>().Select((row, i) => With(row, Added, $"{numbers[i]}"))];
                var inline = new Case(Replaced(root, table, table with { Items = rows }));
                var inFile = new Case(Replaced(root, table, With(new([], table.Place), "file", "rows.csv")))
                {
                    ReadTable = (name, options) => AsFile(name, rows, options),
                };
                Case[] ways = rows.SelectMany(row => row.Entries)
                    .All(cell => cell.Value is Scalar { Text: not ['=', ..] })
                    ? [inline, inFile]
                    : [inline];
                foreach (var outcome in ways.Select(Outcome.Of))
                    Assert.True(
                        outcome.Words.Contains(Added)
                            || (outcome.Figures is not null && outcome.Figures != usual.Figures),
                        $"{table.Place.Key}: {outcome.Codes.FirstOrDefault()}"
                    );
            });
        }
    }

    [Fact]
    public void The_shipped_examples_leave_nothing_unused_or_implausible() =>
        Assert.Empty(
            from path in Repository.Files("examples", "*.yaml")
            let example = CaseFile.Load(path)
            where !example.IsTemplate
            from warning in example.Run().Warnings
            where IsOfAccounting(warning.Code)
            select $"{Path.GetFileName(path)}: {warning.ToText()}"
        );

    [Theory, MemberData(nameof(Ids))]
    public void Nor_does_the_example_of_a_method(string id) =>
        Assert.DoesNotContain(CaseFile.Parse(Catalogue.Get(id).Example).Run().Warnings, warning =>
            IsOfAccounting(warning.Code)
        );

    private static bool IsOfAccounting(string code) =>
        code is "difference-not-adjusted" or "may-be-bargained-twice" or "devaluation-twice"
        || new[] { "accounting", "vat" }.Any(book =>
            File.ReadAllText(Repository.PathOf($"src/Otsenka/Texts/{book}.texts")).Contains($"[{code}]")
        );

    private static string? ColumnOf(Mapping root, Scalar number)
    {
        if (number.Place.Key!.Split('.') is not [_, var step, var input, _, var column])
            return null;
        var method = (Scalar)((Mapping)((Mapping)root["steps"]!)[step]!)["method"]!;
        var isSearched = Catalogue
            .Get(method.Text)
            .Inputs.Any(field => field.Key == input && field.Shape.Kind == ShapeKind.Table);
        return isSearched ? $"{step}.{input}.{column}" : null;
    }

    // A limit shows only once it is crossed, so the changes grow.
    private static IEnumerable<Scalar> Changes(Scalar number, double nudge)
    {
        var value = Typed.Number(number.Text.TrimEnd('%'))!.Value;
        double[] changed = [value * nudge, value + 1, value - 1, value / 2, value * 3, value / 100, value * 100];
        return changed.Select(other =>
            number with
            {
                Text =
                    other.ToString("0.######", CultureInfo.InvariantCulture) + (number.Text.EndsWith('%') ? "%" : ""),
            }
        );
    }

    private static Table AsFile(string name, Mapping[] rows, TableOptions options)
    {
        string[] headers = [.. rows.SelectMany(row => row.Entries).Select(cell => cell.Key).Distinct()];
        return TableBuilder.From(
            name,
            headers,
            rows.Select(row => headers.Select(key => (row[key] as Scalar)?.Text ?? "").ToArray()),
            options
        );
    }

    private static Mapping With(Mapping row, string key, string text) =>
        row with
        {
            Entries = [.. row.Entries, new(key, new Scalar(text, row.Place.At(key)))],
        };

    private static IEnumerable<Node> Descendants(Node node) =>
        node switch
        {
            Mapping keys => keys.Entries.SelectMany(entry => Descendants(entry.Value)).Prepend(node),
            Sequence list => list.Items.SelectMany(Descendants).Prepend(node),
            _ => [node],
        };

    private static Mapping Replaced(Mapping root, Node old, Node replacement)
    {
        return (Mapping)Copy(root);

        Node Copy(Node node) =>
            node switch
            {
                _ when ReferenceEquals(node, old) => replacement,
                Mapping keys => keys with
                {
                    Entries = [.. keys.Entries.Select(entry => KeyValuePair.Create(entry.Key, Copy(entry.Value)))],
                },
                Sequence list => list with { Items = [.. list.Items.Select(Copy)] },
                _ => node,
            };
    }

    /// <summary>All that a user sees of a run. <paramref name="Figures"/> is null where it was refused.</summary>
    private sealed record Outcome(string? Figures, string[] Codes, string Words, HashSet<string?> ShownPlaces)
    {
        // These refuse a number for its form or its range, which says nothing of whether the method uses it.
        private static readonly string[] OfBinding =
        [
            "out-of-range",
            "percent-sign-missing",
            "expected-whole",
            "outside-its-range",
            "bad-digits",
        ];

        public static Outcome Of(Case written)
        {
            try
            {
                var valuation = written.Run();
                var exhibits = valuation.Steps.SelectMany(step => step.Sheet.Exhibits).ToList();
                var grids = exhibits.OfType<Grid>().ToList();
                var cells = grids.SelectMany(grid => grid.Rows).SelectMany(row => row.Cells).ToList();
                var figures = valuation
                    .Steps.SelectMany(step => step.Outputs.Values.Append(step.Value))
                    .Concat(exhibits.OfType<Line>().Select(line => line.Figure))
                    .Append(valuation.Interval?.High);
                Text[] words =
                [
                    .. valuation.Warnings.Select(warning => warning.ToText()),
                    .. exhibits.OfType<Note>().Select(note => note.Text),
                    .. grids.SelectMany(grid => grid.Columns),
                    .. cells.Select(cell => cell.Text),
                ];
                return new(
                    string.Join(' ', figures.Select(figure => figure?.Value)),
                    [.. valuation.Warnings.Select(warning => warning.Code)],
                    string.Join('\n', words.AsEnumerable()),
                    [.. cells.Select(cell => cell.Figure?.Origin?.Place?.Key)]
                );
            }
            catch (RefusalException refusal)
            {
                return new(null, [refusal.Notice.Code], refusal.Message, []);
            }
        }

        public bool Shows(Scalar number) => ShownPlaces.Contains(number.Place.Key);

        public bool DiffersFrom(Outcome usual) =>
            Figures is null
                ? !OfBinding.Contains(Codes[0])
                : Figures != usual.Figures || (Words != usual.Words && !Codes.Any(IsOfAccounting));
    }
}
