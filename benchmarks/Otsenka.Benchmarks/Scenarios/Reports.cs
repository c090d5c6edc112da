namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Reports : IScenario
{
    public void Run(Bench bench)
    {
        foreach (var format in new[] { "html", "docx", "xlsx" })
        {
            var report = bench.Scratch($"report.{format}");
            bench.Time(
                $"value: a small case, with its {format} report",
                7,
                "value",
                bench.Data("../cases/stolen-motorcycle.yaml"),
                "--report",
                report
            );
            bench.Time($"verify: that {format} report", 7, "verify", report);
        }
    }
}
