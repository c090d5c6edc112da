using System.CommandLine;
using Otsenka.Files.Curves;
using Otsenka.Markets;
using Otsenka.Markets.Curves;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka fit LISTINGS</c>: age curves from market prices.</summary>
internal static class FitCommand
{
    private const int MostAlike = 3,
        WholeTable = 40;

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("LISTINGS") { Description = terminal.Say("fit-listings") };
        var command = new Command("fit", terminal.Say("fit-about")) { path };
        var by = command.AddOption("--by", "COLUMN", terminal.Say("fit-by"));
        var pool = command.AddOption("--pool", "COLUMN", terminal.Say("fit-pool"));
        var curve = command
            .AddOption("--curve", "KIND", terminal.Say("fit-curve", [Keys<CurveKind>()]))
            .AcceptOnlyFromAmong(Keys<CurveKind>());
        var loss = command
            .AddOption("--loss", "robust|squares", terminal.Say("fit-loss"))
            .AcceptOnlyFromAmong(Keys<CurveLoss>());
        var newPrice = command.AddOption("--new-price", "PRICE", terminal.Say("fit-new-price"));
        var endPrice = command.AddOption("--end-price", "PRICE", terminal.Say("fit-end-price"));
        var life = command.AddOption("--life", "YEARS", terminal.Say("fit-life"));
        var save = command.AddOption("--save", "FILE", terminal.Say("fit-save"));
        var report = new ReportOption(terminal);
        command.Add(report);
        var table = new TableArguments(command, terminal);
        command.SetAction(parsed =>
        {
            var file = parsed.GetRequiredValue(path);
            report.Check(parsed);
            var options = new CurveOptions
            {
                Curve = Member<CurveKind>(parsed.GetValue(curve)),
                Loss = Member<CurveLoss>(parsed.GetValue(loss)),
                NewPrice = parsed.Number(newPrice),
                EndPrice = parsed.Number(endPrice),
                Life = parsed.Number(life),
                Pool = parsed.GetValue(pool),
            };
            var fits = CurveFits.Of(
                Listings.From(table.Read(parsed, file), table.AsOf(parsed)),
                parsed.GetValue(by),
                options
            );
            if (parsed.GetValue(save) is { } saved)
            {
                CurveFile.Save(saved, fits);
                terminal.Remark(terminal.Say("fit-saved", saved));
            }
            report.Save(parsed, () => CurveReport.Of(fits, Path.GetFileName(file)));
            Print(fits, terminal);
            Warn(fits, terminal);
        });
        return command;
    }

    private static void Print(CurveFits fits, Terminal terminal)
    {
        if (terminal.WantsJson)
        {
            terminal.PrintJson(fits.ToJson(terminal.Language));
            return;
        }
        ValuationSummary.Print(fits.Overview(), terminal);
        if (fits.Fits is [var only])
        {
            if (only.Curve.Group != "")
                terminal.Print(only.Curve.Group);
            ValuationSummary.Print(only.Exhibits(), terminal, WholeTable);
        }
        else
        {
            terminal.PrintWrapped(terminal.Say("fit-details"), indent: 2);
        }
    }

    // A market has hundreds of small groups, and they all have the same few faults.
    private static void Warn(CurveFits fits, Terminal terminal)
    {
        foreach (var warning in fits.Warnings)
            terminal.Warn(warning);
        var ofGroups = fits.Fits.SelectMany(fit => fit.Warnings).Concat(fits.Refused.Select(group => group.Reason));
        foreach (var alike in ofGroups.GroupBy(warning => warning.Code))
        {
            var shown = alike.Count() > MostAlike ? 1 : MostAlike;
            foreach (var warning in alike.Take(shown))
                terminal.Warn(warning);
            if (alike.Count() > shown)
                terminal.Remark("  " + terminal.Say("fit-more-alike", alike.Count() - shown));
        }
    }

    private static string[] Keys<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetNames<T>(), Names.Kebab);

    private static T Member<T>(string? key)
        where T : struct, Enum => key is null ? default : Enum.GetValues<T>()[Array.IndexOf(Keys<T>(), key)];
}
