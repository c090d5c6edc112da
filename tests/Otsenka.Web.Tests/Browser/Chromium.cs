using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Otsenka.Web.Tests.Browser.Chromium))]

namespace Otsenka.Web.Tests.Browser;

/// <summary>One browser for all the visits, which take turns. Each has a context of its own.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IPlaywright? driver;
    private IBrowser? browser;

    public async Task<IBrowser> Started()
    {
        var path = Needs.Program("chromium", "chromium-browser", "chrome", "msedge");
        driver ??= await Playwright.CreateAsync();
        if (browser is not { IsConnected: true })
            browser = await driver.Chromium.LaunchAsync(
                new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] }
            );
        return browser;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        driver?.Dispose();
    }
}
