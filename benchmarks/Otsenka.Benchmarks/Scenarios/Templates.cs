namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Templates : IScenario
{
    private const string Folder = "examples/plant-register";

    private const string Formulas = """
          installed:
            method: formula
            gives: amount
            inputs: { delivery: 4%, fitting: "=MIN([asset.Первоначальная стоимость] * 7%; 150 000)" }
            expression: =ОКРУГЛ(value * (1 + delivery) + ЕСЛИ(wear < 60%; fitting * (1 - wear); 0); -2)
        """;

    public void Run(Bench bench)
    {
        var plant = File.ReadAllLines($"{Folder}/register.csv")[2..^1];
        var rows = Enumerable
            .Range(0, 100_000)
            .Select(row => plant[1 + row % (plant.Length - 1)].Replace("00-000", $"{row}-"));
        File.WriteAllLines(bench.Scratch("plant.csv"), rows.Prepend(plant[0]));
        Revalue("revalue: a template of four steps over 100,000 rows", $"{Folder}/template.yaml");

        File.Copy($"{Folder}/indices.csv", bench.Scratch("indices.csv"), overwrite: true);
        File.Copy($"{Folder}/lives.csv", bench.Scratch("lives.csv"), overwrite: true);
        File.WriteAllText(bench.Scratch("formulas.yaml"), File.ReadAllText($"{Folder}/template.yaml") + Formulas);
        Revalue("the same with a fifth step of two formulas", bench.Scratch("formulas.yaml"));

        void Revalue(string what, string template) =>
            bench.Time(
                what,
                3,
                "revalue",
                bench.Scratch("plant.csv"),
                "--case",
                template,
                "--out",
                bench.Scratch("out.csv")
            );
    }
}
