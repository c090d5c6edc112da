using Otsenka.Web.Storage;
using Otsenka.Wording;

namespace Otsenka.Web.Tests;

/// <summary>
/// A workbench on a free port of the loopback, serving a folder of its own inside <see cref="Around"/>.
/// </summary>
public abstract class Served : IAsyncLifetime
{
    private Workbench workbench = null!;

    protected static CancellationToken Stop => TestContext.Current.CancellationToken;

    protected Uri Address => workbench.Address;

    private protected Scratch Around { get; } = new();

    private protected ArchiveAccess Archive { get; private set; } = null!;

    public virtual async ValueTask InitializeAsync()
    {
        Archive = new(Around.PathOf("archive.db"));
        workbench = await Workbench.StartAsync(
            Directory.CreateDirectory(Around.PathOf("cases")).FullName,
            0,
            Language.English,
            Archive
        );

        // No test may reach a real bank.
        Archive.Download = new() { Server = Address };
    }

    public virtual async ValueTask DisposeAsync()
    {
        await workbench.DisposeAsync();
        Around.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Around.PathOf($"cases/{name}");

    protected string Put(string name, string text) => Around.Write($"cases/{name}", text);
}
