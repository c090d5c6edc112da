using Microsoft.Playwright;

namespace Otsenka.Web.Tests.Browser;

/// <summary>
/// A user at a 1366 × 768 screen in real Chromium. Any error in the console, or any request to another address, fails
/// the test.
/// </summary>
[Collection(nameof(Visit))]
public abstract class Visit : Served
{
    private const int Patience = 20_000;
    private readonly List<string> faults = [];
    private IBrowserContext? context;

    protected IPage Page { get; private set; } = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();

        Assertions.SetDefaultExpectTimeout(Patience);
        var chromium = await TestContext.Current.GetFixture<Chromium>();
        var browser = await chromium!.Started();
        context = await browser.NewContextAsync(
            new()
            {
                BaseURL = $"{Address}",
                ViewportSize = new() { Width = 1366, Height = 768 },
            }
        );
        context.SetDefaultTimeout(Patience);
        context.Console += (_, message) => faults.AddRange(message.Type == "error" ? [message.Text] : []);
        context.Request += (_, request) =>
            faults.AddRange(request.Url.Contains($"{Address}", StringComparison.Ordinal) ? [] : [request.Url]);
        Page = await context.NewPageAsync();
    }

    public override async ValueTask DisposeAsync()
    {
        string[] seen = [.. faults];
        if (context is not null)
            await context.DisposeAsync();
        await base.DisposeAsync();
        GC.SuppressFinalize(this);
        Assert.Empty(seen);
    }

    /// <summary>For a test that provokes errors in the console: closes the page and forgets them.</summary>
    protected async Task CloseAndForgive()
    {
        await Page.CloseAsync();
        faults.Clear();
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected Task Click(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button }).First.ClickAsync();

    protected Task Sees(string text) =>
        Expect(Page.GetByText(text).Filter(new() { Visible = true }).First).ToBeVisibleAsync();

    protected Task Concludes(string value) => Expect(Page.Locator("#conclusion")).ToHaveTextAsync(value);

    protected Task Drop(string path) => Page.Locator("input[type=file]").First.SetInputFilesAsync(path);

    /// <summary>A cell of the adjustment grid; column 0 is the subject's.</summary>
    protected ILocator Cell(string line, int column) =>
        Page.Locator($"[data-line='{line}'] > [data-column='{column}']");

    /// <summary>Pastes text where the focus is, as Ctrl+V does.</summary>
    protected async Task Paste(string text) =>
        await Page.EvaluateAsync(
            """
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
            }
            """,
            text
        );

    /// <summary>Clicks, and returns the path of the file that the browser saved.</summary>
    protected async Task<string> Download(ILocator control)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => control.ClickAsync());
        await download.SaveAsAsync(Around.PathOf(download.SuggestedFilename));
        return Around.PathOf(download.SuggestedFilename);
    }

    /// <summary>
    /// Asserts that the page passes <see cref="Accessibility"/>. With OTSENKA_SCREENSHOTS set, also saves a picture in that folder.
    /// </summary>
    protected async Task Inspect(string picture, IPage? page = null)
    {
        page ??= Page;
        if (Environment.GetEnvironmentVariable("OTSENKA_SCREENSHOTS") is { } folder)
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{picture}.png") });
        var found = await Accessibility.FaultsOf(page);
        Assert.True(found is [], string.Join('\n', found));
    }
}
