using Microsoft.AspNetCore.Components;
using Otsenka.Archive;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Pages.Archive;

/// <summary>A part that works with the archive, on its page or inside a case.</summary>
public abstract class ArchivePart : Part
{
    private int latest;

    /// <summary>Called when the part has changed the archive.</summary>
    [Parameter]
    public EventCallback Changed { get; set; }

    /// <summary>Why the last search or change failed.</summary>
    protected Notice? Refusal { get; set; }

    [Inject]
    private protected ArchiveAccess Archive { get; set; } = null!;

    /// <summary>Shows what a search finds, unless a later one has begun meanwhile.</summary>
    private protected async Task Look<T>(Func<ArchiveFile, T> search, Action<T?> show)
        where T : class
    {
        var own = ++latest;
        var (found, refusal) = await Archive.Read(search);
        if (own != latest)
            return;
        Refusal = ForPage(refusal);
        show(found);
    }

    /// <summary>The archive's notice with a cure that the pages offer, and with no folder in its place.</summary>
    protected static Notice? ForPage(Notice? notice)
    {
        if (notice is null)
            return null;
        var isDownload = notice.Code.StartsWith("download-", StringComparison.Ordinal);
        var cure = Workbench.Texts.Optional($"archive-cure.{(isDownload ? "download" : notice.Code)}");
        var place =
            notice.Place is { File: { } file } && !isDownload
                ? notice.Place with
                {
                    File = Path.GetFileName(file),
                }
                : notice.Place;
        return new(notice.Code, cure is null ? notice.Message : Text.Join(" ", [notice.Cause, cure]), place);
    }

    protected static DateOnly? DateIn(string typed) => typed == "" ? null : Calendar.Read(typed);

    protected static string[] WordsIn(string typed) => typed.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>A search of reference data. Given a place in the open case, it offers to take what it finds there.</summary>
public abstract class ArchiveSearch : ArchivePart
{
    protected const int MostShown = 50;

    [CascadingParameter]
    public OpenCase? Open { get; set; }

    [Parameter]
    public Spot? Target { get; set; }

    /// <summary>Called once the case has what was picked.</summary>
    [Parameter]
    public EventCallback Taken { get; set; }

    protected DateOnly? CaseDate => Open is null ? null : Typed.Date(Open.Typed(Spot.Root.At("date")));

    /// <summary>Saves what <paramref name="export"/> gives beside the case, and has the case name that file.</summary>
    private protected async Task Take(
        string fileName,
        Func<ArchiveFile, byte[]> export,
        Func<CaseText, string, CaseText> write
    )
    {
        var open = Open!;
        var (name, refusal) = await Archive.Read(archive =>
            open.Folder.Keep(Folder.Beside(open.Name, Folder.Plain(fileName)), export(archive))
        );
        Refusal = ForPage(refusal);
        if (name is null)
            return;
        await Taken.InvokeAsync();
        await open.Edit(text => write(text, open.Folder.SeenFrom(open.Name, name)));
    }

    /// <summary>True where the input beside the target comes from a formula, as from a register's column.</summary>
    protected bool IsCalculated(string key) => Open!.Typed(Target!.Parent!.At(key)).StartsWith('=');
}
