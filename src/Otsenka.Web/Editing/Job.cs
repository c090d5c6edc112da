using System.Globalization;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;

namespace Otsenka.Web.Editing;

/// <summary>
/// A usual job as a case with its steps laid out and no numbers, so that no example's figure can stay behind in a
/// report.
/// </summary>
public sealed record Job(string Id)
{
    public static Job FromMarket { get; } = new("listings");

    public static Job Template { get; } = new("template");

    public Text Title => Workbench.Texts[$"job-{Id}"];

    /// <summary>What a template writes to read a column of the register.</summary>
    public static string Reference(Column column) =>
        $"=asset.{(column.Header.Trim() == "" || column.Header.Contains('\n') ? column.Key : column.Header.Trim())}";

    /// <summary>A template, with the columns that a register usually has already referred to.</summary>
    public CaseText StartFor(Table register, DateOnly date, string currency, Language language)
    {
        (string Step, string Input, string Column)[] usual =
        [
            ("new", "price", "original-cost"),
            ("new", "price-date", "in-service"),
            ("wear", "in-service", "in-service"),
        ];
        return usual.Aggregate(Start(date, currency, language), (text, use) =>
            register.Columns.FirstOrDefault(column => column.Key == use.Column) is { } found
                ? text.Type(Spot.Steps.Named(use.Step).At(use.Input), Reference(found))
                : text
        );
    }

    public CaseText Start(DateOnly date, string currency, Language language) =>
        Read(Id)
            .Type(Spot.Root.Named("title"), Title.In(language))
            .Type(Spot.Root.Named("date"), date.ToString("O", CultureInfo.InvariantCulture))
            .Type(Spot.Root.Named("currency"), currency);

    /// <summary>A file of the folder <c>Jobs</c>.</summary>
    internal static CaseText Read(string name) => CaseText.Parse(Resource.Read(typeof(Job).Assembly, $"Jobs/{name}"));
}
