using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;

namespace Otsenka.Tests.Methods.Cost;

public class PlantRegisterTests
{
    // Calculated from the three tables by a separate script: cost × chained indices × (1 − min(85%, age / life)), to
    // the nearest 100.
    private static readonly double[] Expected =
    [
        923_900,
        6_693_300,
        1_831_900,
        563_100,
        2_819_200,
        3_810_000,
        2_445_300,
        1_378_000,
        942_700,
        64_900,
        818_400,
        1_868_000,
        2_240_700,
    ];

    [Fact]
    public void The_example_register_is_revalued_row_by_row_by_indices_and_wear()
    {
        var register = TableFile.Read(Repository.PathOf("examples/plant-register/register.csv"));
        var template = CaseFile.Load(Repository.PathOf("examples/plant-register/template.yaml"));
        var rows = Enumerable
            .Range(0, register.Count)
            .Select(row => Step.Checked(template.Run(register, row)))
            .ToList();

        Assert.Equal(Expected, rows.Select(row => row.Conclusion.Value));
        Assert.Equal("wear-capped", Assert.Single(rows.SelectMany(row => row.Warnings)).Code);
        Assert.All(rows, row => Assert.Equal(KindOfValue.Reproduction, row.Steps[0].Basis.Kind));
    }
}
