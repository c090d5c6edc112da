using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Income;

/// <summary>The price at which the subject is as economical as a priced machine that does the same job.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record EqualEfficiencyAnalog : Method
{
    [Money]
    public required Figure AnalogPrice { get; init; }

    public required RunningMachine Analog { get; init; }

    public required RunningMachine Subject { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    public bool OnlyDifferingCosts { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var analogRate = sheet.Show(
            "analog-capitalization",
            Recovery(sheet, Analog, nameof(Analog)) + Rate,
            Unit.Share
        );
        var subjectRate = sheet.Show(
            "subject-capitalization",
            Recovery(sheet, Subject, nameof(Subject)) + Rate,
            Unit.Share
        );
        var equal = Subject.Output.Value == Analog.Output.Value && subjectRate.Value == analogRate.Value;
        sheet.Require(equal || !OnlyDifferingCosts, "full-costs-needed", nameof(OnlyDifferingCosts));

        var revenue = sheet.Show("required-revenue", Sum(AnalogPrice * analogRate, Analog.Costs, Analog.FloorSpace));
        var income = sheet.Show(
            "subject-income",
            revenue * Subject.Output / Analog.Output - Sum(Subject.Costs, Subject.FloorSpace)
        );
        return IncomeValue.Conclude(sheet, income / subjectRate, Subject.Costs);
    }

    private Figure Recovery(Worksheet sheet, RunningMachine machine, string input)
    {
        sheet.Require(machine.Life is null != machine.Amortization is null, "life-or-amortization", input);
        return machine.Amortization ?? Annuity.SinkingFund(Rate, machine.Life!);
    }
}

/// <summary>A machine's yearly output and running costs, and how fast its price must be recovered.</summary>
public sealed record RunningMachine
{
    [Positive]
    public required Figure Output { get; init; }

    [Money(Min = 0)]
    public required Figure Costs { get; init; }

    [Money(Min = 0)]
    public Figure? FloorSpace { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    [Share]
    public Figure? Amortization { get; init; }
}
