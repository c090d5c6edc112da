using System.CommandLine;
using Otsenka.Figures;
using Otsenka.Files.Tables;
using Otsenka.Markets.Model;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Wording;

namespace Otsenka.Cli;

/// <summary>Declares options, and reads their values as people type them, whatever the machine's locale.</summary>
internal static class OptionValues
{
    public static Option<string> AddOption(this Command command, string name, string value, string description)
    {
        var option = new Option<string>(name) { HelpName = value, Description = description };
        command.Add(option);
        return option;
    }

    public static double? Number(this ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } typed)
            return null;
        return Typed.Number(typed)
            ?? throw Refuse(Typed.IsAmbiguous(typed) ? "ambiguous-number" : "expected-number", option, typed);
    }

    /// <summary><c>5%</c> or <c>0.05</c>. A bare 5 is refused rather than guessed at.</summary>
    public static double? Share(this ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } typed)
            return null;
        var share = Typed.Number(typed);
        return share is >= 0 and < 1 ? share : throw Refuse("expected-share", option, typed);
    }

    /// <summary>A confidence is never above 1 as a share nor below 50 as a percentage, so a bare 90 is clear.</summary>
    public static double Confidence(this ParseResult parsed, Option<string> option)
    {
        var number = parsed.Number(option) ?? PriceModel.DefaultConfidence;
        return number > 1 ? number / 100 : number;
    }

    public static DateOnly? Date(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } typed ? Typed.Date(typed) ?? throw Refuse("expected-date", option, typed) : null;

    /// <summary>
    /// <c>1.18</c>, <c>118%</c>, <c>+18%</c> or a file. A bare 118 is refused rather than guessed at.
    /// </summary>
    public static MarketIndex? Index(this ParseResult parsed, Option<string> option)
    {
        const double LargestIndex = 20;
        if (parsed.GetValue(option) is not { } typed)
            return null;
        if (Typed.Number(typed) is null && !Typed.IsAmbiguous(typed))
            return new(null, TableFile.Read(typed, new() { HoldsIndices = true }));
        var place = new Place(null, null, option.Name);
        var name = Method.TextsOf(typeof(MarketModel))["index"];
        var number = parsed.Number(option)!.Value;
        var factor = typed.TrimEnd().EndsWith('%') ? FactorAttribute.FromPercent(number, typed, name, place) : number;
        return factor is > 0 and <= LargestIndex
            ? new(Figure.Leaf(factor, Unit.None, new("index", name, "I"), new(OriginKind.Input, place)), null)
            : throw Refuse("expected-index", option, typed);
    }

    private static RefusalException Refuse(string code, Option option, string typed) =>
        new(Terminal.Texts, code, new(null, null, option.Name), typed);
}
