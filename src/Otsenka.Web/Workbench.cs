using System.Net;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Otsenka.Archive;
using Otsenka.Web.Frame;
using Otsenka.Web.Help;
using Otsenka.Web.Hosting;
using Otsenka.Web.Storage;

namespace Otsenka.Web;

/// <summary>The workbench and the HTTP API for one folder, served to this machine only.</summary>
public sealed class Workbench : IAsyncDisposable
{
    private const int LargestMessage = 8 << 20;
    private readonly WebApplication server;

    private Workbench(WebApplication server) => this.server = server;

    public Uri Address => new(server.Urls.First());

    internal static TextBook Texts { get; } = TextBook.Of(typeof(Workbench).Assembly);

    /// <summary>Starts serving. Port 0 takes any free one; a port in use is refused.</summary>
    public static Task<Workbench> StartAsync(string folder, int port, Language language) =>
        StartAsync(folder, port, language, new(ArchiveFile.DefaultPath));

    internal static async Task<Workbench> StartAsync(string folder, int port, Language language, ArchiveAccess archive)
    {
        // The empty builder reads no settings file and no variable, so nothing can move the server off the loopback.
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = "Otsenka.Web", ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.Limits.MaxRequestBodySize = LargestMessage;
            });
        builder
            .Logging.AddSimpleConsole()
            .AddFilter(
                (source, level) => level >= LogLevel.Error && source!.Contains("Circuit", StringComparison.Ordinal)
            );
        builder
            .Services.AddSingleton(new Folder(folder))
            .AddSingleton(archive)
            .AddSingleton<CaseStates>()
            .AddSingleton(new Preference(language))
            .AddCascadingValue(services => services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping)
            .AddRouting()
            .AddOpenApi(Api.Describe)
            .AddKeysInMemory();
        builder.Services.AddAntiforgery(options => options.Cookie.Name = "otsenka-antiforgery");
        builder
            .Services.AddRazorComponents()
            .AddInteractiveServerComponents()
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = LargestMessage);

        var server = builder.Build();
        server.Use(Guard.Admit);
        server.UseRouting().UseAntiforgery();
        server.MapAssets();
        server.MapDownloads();
        server.MapHelp();
        server.MapApi();
        server.MapOpenApi();
        server.MapGet("/language/{code}", Preference.Choose).ExcludeFromDescription();
        server
            .MapRazorComponents<App>()
            .AddInteractiveServerRenderMode(options => options.ContentSecurityFrameAncestorsPolicy = null);
        try
        {
            await server.StartAsync();
            return new(server);
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            await server.DisposeAsync();
            throw new RefusalException(Texts, "port-in-use", null, $"{port}");
        }
    }

    /// <summary>Completes when the user stops the program.</summary>
    public Task WaitForShutdownAsync() => server.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await server.StopAsync();
        await server.DisposeAsync();
    }
}
