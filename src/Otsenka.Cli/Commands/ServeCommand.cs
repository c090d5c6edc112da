using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using Otsenka.Cli.Commands.Archive;
using Otsenka.Web;
using Otsenka.Web.Storage;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka serve [FOLDER]</c>: opens the workbench.</summary>
internal static class ServeCommand
{
    private const int UsualPort = 5280;
    private const int AnyFreePort = 0;

    /// <summary>
    /// What a self-contained program does when it is started with no arguments, as by a double click.
    /// </summary>
    public static string[] OwnFolder()
    {
        var documents = Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments);
        if (documents == "")
            documents = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return ["serve", Directory.CreateDirectory(Path.Combine(documents, "Otsenka")).FullName];
    }

    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string?>("FOLDER")
        {
            Description = terminal.Say("serve-folder"),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = new Option<ushort?>("--port")
        {
            HelpName = "N",
            Description = terminal.Say("serve-port", $"{UsualPort}"),
        };
        var quiet = new Option<bool>("--no-browser") { Description = terminal.Say("serve-no-browser") };
        var command = new Command("serve", terminal.Say("serve-about")) { folder, port, quiet };
        var archive = new ArchiveOption(command, terminal);
        command.SetAction(parsed =>
            Serve(
                    parsed.GetValue(folder) ?? ".",
                    parsed.GetValue(port),
                    new(archive.PathOf(parsed)),
                    !parsed.GetValue(quiet),
                    terminal
                )
                .GetAwaiter()
                .GetResult()
        );
        return command;
    }

    private static async Task Serve(
        string folder,
        int? port,
        ArchiveAccess archive,
        bool opensBrowser,
        Terminal terminal
    )
    {
        await using var workbench = await Start(folder, port, archive, terminal.Language);
        if (terminal.WantsJson)
            terminal.PrintJson(
                new JsonObject { ["address"] = $"{workbench.Address}", ["folder"] = Path.GetFullPath(folder) }
            );
        else
            terminal.Print(terminal.Say("serve-started", $"{workbench.Address}", Path.GetFullPath(folder)));
        try
        {
            if (opensBrowser)
                Process.Start(new ProcessStartInfo($"{workbench.Address}") { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Remark(terminal.Say("serve-open-yourself"));
        }
        await workbench.WaitForShutdownAsync();
    }

    private static async Task<Workbench> Start(string folder, int? port, ArchiveAccess archive, Language language)
    {
        try
        {
            return await Workbench.StartAsync(folder, port ?? UsualPort, language, archive);
        }
        catch (RefusalException refusal) when (port is null && refusal.Notice.Code == "port-in-use")
        {
            return await Workbench.StartAsync(folder, AnyFreePort, language, archive);
        }
    }
}
