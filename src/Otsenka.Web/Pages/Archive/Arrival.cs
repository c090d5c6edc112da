using Otsenka.Archive;
using Otsenka.Files;
using Otsenka.Files.References.Rates;
using Otsenka.Tables;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Pages.Archive;

/// <summary>A file dropped for the archive, with what its user has answered about it and what came of it.</summary>
internal sealed class Arrival(string name)
{
    public string Name => name;

    public string Currency { get; set; } = "";

    public string Date { get; set; } = "";

    /// <summary>What a range of rates quotes, such as <c>100 RUB</c>.</summary>
    public string Quotation { get; set; } = "";

    public bool AsksTerms { get; set; }

    public bool AsksQuotation { get; set; }

    public Added? Added { get; set; }

    public Notice? Refusal { get; set; }

    public Added AddTo(ArchiveFile archive, Folder folder)
    {
        var path = folder.PathOf(name);
        var options = new TableOptions
        {
            Currency = Currency == "" ? null : Currency,
            AsOf = Date == "" ? null : Calendar.Read(Date),
        };
        if (Quotation != "" && RateFile.TryRead(path, options)?.All.FirstOrDefault(rate => !rate.HasCode) is { } bare)
            options = options with { Quoted = new Dictionary<string, string> { [bare.Currency] = Quotation } };
        archive.ReadPicture = picture => UserFile.ReadAll(folder.PathOf(Path.GetRelativePath(folder.Root, picture)));
        return archive.Add([path], options)[0];
    }
}
