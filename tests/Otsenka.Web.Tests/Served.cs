using Otsenka.Web.Storage;
using Otsenka.Wording;

namespace Otsenka.Web.Tests;

/// <summary>
/// A workbench on a free port of the loopback, serving a folder of its own inside <see cref="Around"/>.
/// </summary>
public abstract class Served : IAsyncLifetime
{
    private Workbench workbench = null!;
    private Task? stopping;

    protected static CancellationToken Stop => TestContext.Current.CancellationToken;

    protected Uri Address { get; private set; } = null!;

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

        Address = workbench.Address;

        // No test may reach a real bank.
        Archive.Download = new() { Server = Address };
    }

    public virtual async ValueTask DisposeAsync()
    {
        await StopServing();
        Around.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Stops the program under the open page.</summary>
    protected Task StopServing() => stopping ??= workbench.DisposeAsync().AsTask();

    protected string PathOf(string name) => Around.PathOf($"cases/{name}");

    protected string Put(string name, string text) => Around.Write($"cases/{name}", text);
}
