using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;

namespace Otsenka.Tests.Methods.Cost;

public class PlantRegisterTests
{
    // Calculated from the three tables by a separate script: cost × chained indices, the first for the days that
    // were left of its year, × (1 − min(85%, age / life)), to the nearest 100.
    private static readonly double[] Expected =
    [
        969_400,
        6_823_200,
        1_853_400,
        578_500,
        2_866_300,
        3_924_400,
        2_606_600,
        1_388_100,
        960_700,
        65_700,
        820_600,
        2_052_500,
        2_280_100,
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
