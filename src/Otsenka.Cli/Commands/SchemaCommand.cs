using System.CommandLine;
using Otsenka.Cases.Reference;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka schema</c>: prints the JSON Schema of case files.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("schema", terminal.Say("schema-about"));
        command.SetAction(_ => terminal.PrintJson(CaseSchema.In(terminal.Language)));
        return command;
    }
}
