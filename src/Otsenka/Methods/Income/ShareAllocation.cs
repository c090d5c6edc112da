using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Income;

/// <summary>One machine's part of the value of a complex.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record ShareAllocation : Method
{
    [Money]
    public required Figure Total { get; init; }

    public required Rows<AllocatedMachine> Machines { get; init; }

    public required string Machine { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var basis = ValueBasis.Behind(Total);
        sheet.Gives(basis.Kind, basis.Premise, basis.Approach);
        var byBook = Machines[0].BookValue is not null;
        foreach (var row in Machines)
        {
            sheet.Require(
                row.BookValue is not null == byBook && row.Complexity is null == byBook,
                "bases-mixed",
                row.Place
            );
            sheet.WarnIf(row.Base.Value == 0, "machine-gets-nothing", row.Title);
        }
        var chosen = Machines.Pick(Machine, sheet, nameof(Machine));
        sheet.Require(
            Machines.Count(row => row.Name == chosen.Name) == 1,
            "machine-named-twice",
            nameof(Machine),
            Machine
        );
        var whole = sheet.Show("total-base", Sum(Machines.Select(row => row.Base)));
        sheet.Require(whole > 0, "no-base", nameof(Machines));

        sheet.Grid(
            "machines",
            ["name", byBook ? "machines.book-value" : "machines.complexity", "part"],
            Machines.All.Select(row => row.Shown(row.Title, row.BookValue ?? row.Complexity, Part(row)))
        );
        return Total * sheet.Show("share", chosen.Base / whole, Unit.Share);

        Figure? Part(AllocatedMachine row) =>
            row.Exclude is null ? sheet.Name("part", Total * (row.Base / whole), index: row.Number) : null;
    }
}

/// <summary>A machine of a complex, with one of the two bases of allocation.</summary>
public sealed record AllocatedMachine : Row
{
    [Money(Min = 0), OfAnyDate]
    public Figure? BookValue { get; init; }

    [Number(Min = 0)]
    public Figure? Complexity { get; init; }

    internal Figure Base => BookValue ?? Complexity!;
}
