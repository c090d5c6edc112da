using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Files;
using Otsenka.Reports.Templates;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka template --out FILE</c>: saves a report template to start from.</summary>
internal static class TemplateCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Option<string>("--out")
        {
            Description = terminal.Say("template-out"),
            HelpName = "FILE",
            DefaultValueFactory = _ => "firm.docx",
        };
        var command = new Command("template", terminal.Say("template-about")) { file };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            if (!path.EndsWith(".docx", StringComparison.OrdinalIgnoreCase))
                throw new RefusalException(Terminal.Texts, "template-not-docx", new(path));
            if (File.Exists(path))
                throw new RefusalException(Terminal.Texts, "template-exists", new(path));
            UserFile.Save(path, StarterTemplate.Write);
            if (terminal.WantsJson)
                terminal.PrintJson(new JsonObject { ["file"] = path });
            terminal.Remark(terminal.Say("template-saved", path));
        });
        return command;
    }
}
