using Otsenka.Archive;
using Otsenka.Archive.Rates;
using Otsenka.Figures;
using Otsenka.Web.Pages;

namespace Otsenka.Web.Storage;

/// <summary>
/// The archive that the pages draw from. Each use opens the file anew and on another thread, since an open archive
/// serves one thread and may have to wait for another program.
/// </summary>
internal sealed class ArchiveAccess(string path)
{
    public string Path { get; } = System.IO.Path.GetFullPath(path);

    /// <summary>How rates are fetched when the user asks for them.</summary>
    public RateDownload Download { get; set; } = new();

    /// <summary>Looks into the archive. One that is not there reads as empty, and is not made.</summary>
    public Task<Attempt<T>> Read<T>(Func<ArchiveFile, T> work)
        where T : class => Using(ArchiveFile.OpenOrEmpty, work);

    /// <summary>Changes the archive, and makes it if there is none.</summary>
    public Task<Attempt<T>> Write<T>(Func<ArchiveFile, T> work)
        where T : class => Using(file => ArchiveFile.Open(file), work);

    /// <summary>Fetches a bank's rates for a day and keeps them. A failed download makes no archive.</summary>
    public Task<Attempt<Added>> DownloadRates(CentralBank bank, string day) =>
        Attempt.InBackground(() =>
        {
            var rates = Download.Get(bank, Calendar.Read(day), Calendar.Today).GetAwaiter().GetResult();
            using var archive = ArchiveFile.Open(Path);
            return new RateStore(archive).Add(rates[0].Source!, rates);
        });

    private Task<Attempt<T>> Using<T>(Func<string, ArchiveFile> open, Func<ArchiveFile, T> work)
        where T : class =>
        Attempt.InBackground(() =>
        {
            using var archive = open(Path);
            return work(archive);
        });
}
