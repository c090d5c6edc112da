using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Tests.Tables;

/// <summary>A random nested register, with the lines and groups of its assets as they were written.</summary>
internal sealed class Statement
{
    private readonly Random random;
    private readonly RawSheet sheet = new("statement", new());
    private readonly bool isBelow;
    private readonly bool isOutlined;
    private readonly bool isPaired;
    private readonly bool hasNumbers;
    private readonly int depth;
    private int assets;

    public Statement(int seed)
    {
        random = new(seed);
        depth = random.Next(6);
        isBelow = random.Next(2) == 0;
        isOutlined = random.Next(2) == 0;
        isPaired = random.Next(2) == 0;
        hasNumbers = random.Next(2) == 0;

        // With no outline and no inventory numbers, only a total can tell a group of one from two equal assets.
        var hasTotal = random.Next(2) == 0 || !(isOutlined || hasNumbers) || (depth == 0 && !hasNumbers);
        Write(
            0,
            ["Основное средство", "Инвентарный номер", "Показатели", "Балансовая стоимость", "Остаточная стоимость"]
        );
        List<Entry> outermost = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Grow(depth))];
        outermost.ForEach(entry => Write(entry, 0, ""));
        if (hasTotal)
            WriteSums(Group("Итого", outermost), 0);
    }

    public List<int> Lines { get; } = [];

    public List<string> Groups { get; } = [];

    public Table Read() => TableBuilder.From(Layout.Of(sheet), new());

    public override string ToString() =>
        string.Join(
            '\n',
            sheet.Lines.Select(
                (line, row) => $"{line} {sheet.Outline.GetValueOrDefault(line)} {string.Join(';', sheet.Row(row))}"
            )
        );

    private static Entry Group(string name, List<Entry> members) =>
        new(name, "", members.Sum(member => member.Cost), members.Sum(member => member.Rest), members);

    private Entry Grow(int levels)
    {
        if (levels == 0)
        {
            assets++;
            var isRound = random.Next(2) == 0;
            var cost = isRound ? 300_000m * random.Next(1, 3) : random.Next(1_000_000, 900_000_000) / 100m;
            var rest = isRound ? cost / 2 : Math.Round(cost * random.Next(100) / 100, 2);
            return new($"Станок {assets}", hasNumbers ? $"{assets:0000}" : "", cost, rest, []);
        }
        string[] names =
        [
            "",
            $"{random.Next(1, 9)}",
            $"01.0{random.Next(1, 9)}",
            $"Цех {random.Next(9)}",
            "Иванов И. И.",
        ];

        // A name that could be an asset's needs something else to show which of two equal rows is the group.
        var name = names[random.Next(names.Length)];
        var fewest = !hasNumbers && !isOutlined && name is [_] or ['И', ..] && levels == depth ? 2 : 1;
        return Group(name, [.. Enumerable.Range(0, random.Next(fewest, 4)).Select(_ => Grow(levels - 1))]);
    }

    private void Write(Entry entry, int level, string group)
    {
        if (entry.Members.Count == 0)
        {
            Lines.Add(sheet.Count + 1);
            Groups.Add(group);
        }
        if (!isBelow)
            WriteSums(entry, level);
        entry.Members.ForEach(member => Write(member, level + 1, entry.Name == "" ? group : entry.Name));
        if (isBelow)
            WriteSums(entry, level);
    }

    private void WriteSums(Entry entry, int level)
    {
        Write(level, [entry.Name, entry.Number, isPaired ? "БУ" : "", Amount(entry.Cost), Amount(entry.Rest)]);
        if (!isPaired)
            return;
        Write(level, ["", "", "НУ", Amount(entry.Cost), ""]);
        Write(level, ["", "", "Кол.", $"{entry.Count},000", ""]);
    }

    private static string Amount(decimal amount) => FormattableString.Invariant($"{amount:F2}").Replace('.', ',');

    private void Write(int level, string[] cells)
    {
        var line = sheet.Count + 1;
        foreach (var (column, cell) in cells.Index())
            sheet.Add(line, column, cell);
        sheet.EndRow(line);
        if (isOutlined && level > 0)
            sheet.Outline[line] = level;
    }

    private sealed record Entry(string Name, string Number, decimal Cost, decimal Rest, List<Entry> Members)
    {
        public int Count => Math.Max(1, Members.Sum(member => member.Count));
    }
}
