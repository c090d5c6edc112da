using System.Text.Json.Nodes;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests;

/// <summary>What a run of the real command line gave.</summary>
internal sealed record Tool(int Exit, string Output, string Errors)
{
    public static Tool Run(params string[] arguments)
    {
        using StringWriter output = new(),
            errors = new();
        var exit = CommandLine.Run(arguments, output, errors, Language.English);
        return new(exit, output.ToString(), errors.ToString());
    }

    public static Tool Succeeds(params string[] arguments)
    {
        var run = Run(arguments);
        Assert.True(run.Exit == 0, run.Errors);
        return run;
    }

    public static JsonNode Json(params string[] arguments) =>
        JsonNode.Parse(Succeeds([.. arguments, "--json"]).Output)!;
}
