using Otsenka.Cases;
using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Analysis;

public class ClusterAnalysisTests
{
    private const string Three = "items: [{ x: 1, y: 5, z: 2 }, { x: 2, y: 5, z: 4 }, { x: 4, y: 5, z: 8 }]";

    [Fact]
    public void The_milling_machines_merge_as_printed()
    {
        var step = Mills("groups: 4").Gives(4).Gives("quality", 0.8605, 0.00005).Warns("price-as-feature");
        Assert.Equal([0.1642, 1.0174, 1.2806, 1.5322, 1.7059, 2.0303, 2.8714, 3.2017], Column(step, 1, 2));
        Assert.Equal([1, 2, 2, 2, 3, 3, 3, 4, 2], Column(step, 0, ^1));
    }

    [Theory, InlineData("groups: 3"), InlineData("threshold: 2.5")]
    public void Three_groups_set_the_smallest_and_the_strongest_apart(string cut) =>
        Assert.Equal([1, 2, 2, 2, 2, 2, 2, 3, 2], Column(Mills(cut), 0, ^1));

    [Fact]
    public void A_Euclidean_distance_is_in_weighted_deviations() =>
        Assert.Equal(
            [3, 3],
            Column(
                Step.Run(
                    "cluster-analysis",
                    "features: [x], weights: { x: 3 }, distance: euclidean, groups: 1, items: [{ x: 10 }, { x: 20 }, { x: 30 }]"
                ),
                1,
                2
            )
        );

    [Fact]
    public void Codes_of_categories_are_warned_of() =>
        Step.Run("cluster-analysis", "features: [x], groups: 2, items: [{ x: 1 }, { x: 2 }, { x: 3 }, { x: 1 }]")
            .Warns("feature-looks-coded");

    [Theory]
    [InlineData("groups-or-threshold", "features: [x]")]
    [InlineData("too-few-items", "features: [x], groups: 4")]
    [InlineData("weight-of-no-feature", "features: [x], groups: 2, weights: { z: 2 }")]
    [InlineData("item-lacks-feature", "features: [w], groups: 2")]
    [InlineData("constant-feature", "features: [y], groups: 2")]
    [InlineData("features-dependent", "features: [x, z], groups: 2")]
    public void A_meaningless_grouping_is_refused(string code, string inputs) =>
        Step.Refuses(code, "cluster-analysis", $"{inputs}, {Three}");

    [Fact]
    public void Past_its_limits_it_refuses()
    {
        Step.Refuses(
            "too-many-features",
            "cluster-analysis",
            $"groups: 2, features: [{string.Join(", ", Enumerable.Repeat("x", 31))}], {Three}"
        );
        Step.Refuses(
            "feature-too-large",
            "cluster-analysis",
            "groups: 2, features: [x], items: [{ x: 1 }, { x: 2 }, { x: 1e200 }]"
        );
    }

    private static StepResult Mills(string cut) =>
        Step.Run("cluster-analysis", $"features: [b, l, n, price], {cut}, items: {MillingMachines.Rows}");

    private static IEnumerable<double> Column(StepResult step, int grid, Index column) =>
        step
            .Sheet.Exhibits.OfType<Grid>()
            .ElementAt(grid)
            .Rows.Select(row => Math.Round(row.Cells[column].Number!.Value, 4));
}
