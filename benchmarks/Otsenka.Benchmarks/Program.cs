using Otsenka.Benchmarks;

if (args is not [var program, .. var wanted] || Environment.GetEnvironmentVariable("OTSENKA_DATA") is not { } data)
{
    Console.Error.WriteLine("usage: OTSENKA_DATA=FOLDER Otsenka.Benchmarks PROGRAM [SCENARIO...]");
    return 1;
}

var scratch = Directory.CreateTempSubdirectory("otsenka-benchmark-");
try
{
    var bench = new Bench(Path.GetFullPath(program), Path.GetFullPath(data), scratch.FullName);
    var scenarios = typeof(Bench)
        .Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(IScenario)))
        .Where(type => wanted.Length == 0 || wanted.Contains(type.Name, StringComparer.OrdinalIgnoreCase))
        .OrderBy(type => type.Name);
    Console.WriteLine("| what | seconds | CPU seconds | peak MB |\n|---|---|---|---|");
    foreach (var scenario in scenarios)
        ((IScenario)Activator.CreateInstance(scenario)!).Run(bench);
    return 0;
}
finally
{
    scratch.Delete(recursive: true);
}
