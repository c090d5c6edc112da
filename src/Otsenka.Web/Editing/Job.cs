using System.Globalization;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>A usual job as a case with its steps laid out and no numbers, so that no example's figure can stay behind in a report.</summary>
public sealed record Job(string Id)
{
    public static IReadOnlyList<Job> All { get; } = [new("comparables"), new("stolen"), new("equipment"), new("damage")];

    public static Job FromMarket { get; } = new("listings");

    public Text Title => Workbench.Texts[$"job-{Id}"];

    public CaseText Start(DateOnly date, string currency, Language language)
    {
        using var reader = new StreamReader(typeof(Job).Assembly.GetManifestResourceStream($"Jobs/{Id}")!);
        return CaseText.Parse(reader.ReadToEnd()).Type(Spot.Root.Named("title"), Title.In(language))
            .Type(Spot.Root.Named("date"), date.ToString("O", CultureInfo.InvariantCulture)).Type(Spot.Root.Named("currency"), currency);
    }
}
