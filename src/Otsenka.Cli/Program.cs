using System.Text;
using Otsenka.Cli;
using Otsenka.Cli.Commands;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var opensWorkbench = args is [] && AppContext.TryGetSwitch("Otsenka.OpensWorkbench", out var isOn) && isOn;
return CommandLine.Run(opensWorkbench ? ServeCommand.OwnFolder() : args, Console.Out, Console.Error, Locale.Language);
