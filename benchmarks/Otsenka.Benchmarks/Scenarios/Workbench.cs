using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Otsenka.Benchmarks.Scenarios;

/// <summary>The time from a keystroke to the new value on the page, as Chromium's own clock sees it.</summary>
internal sealed class Workbench : IScenario
{
    private const string Edits = """
        async field => {
          const times = [];
          for (let i = 0; i < 41; i++) {
            const [before, start] = [document.querySelector('#conclusion').textContent, performance.now()];
            await new Promise(done => {
              const watch = new MutationObserver(() => document.querySelector('#conclusion')?.textContent !== before && (watch.disconnect(), done()));
              watch.observe(document.body, { subtree: true, childList: true, characterData: true });
              const press = (target, key) => target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
              if (field.tagName === 'TD') {
                field.focus();
                press(field, 'F2');
                document.activeElement.value = `${i % 2 ? 4 : 6}%`;
                press(document.activeElement, 'Enter');
              } else {
                field.value = `${i % 2 ? 4 : 6}%`;
                field.dispatchEvent(new Event('input', { bubbles: true }));
              }
            });
            await new Promise(requestAnimationFrame);
            times.push(performance.now() - start);
            await new Promise(done => setTimeout(done, 150));
          }
          return times.sort((one, other) => one - other);
        }
        """;

    // From Ctrl+V to the frame with the value; the paste is then undone.
    private const string Pastes = """
        async count => {
          const until = async holds => { do await new Promise(requestAnimationFrame); while (!holds()); };
          const rows = Array.from({ length: count }, (_, i) => `${3000000 + i * 1000}\t${2018 + i % 4}\t${400000 + i * 500}\tDealer`);
          const times = [];
          for (let i = 0; i < 11; i++) {
            const clipboardData = new DataTransfer();
            clipboardData.setData('text/plain', ['Price\tYear\tMileage\tSource', ...rows].join('\n'));
            const start = performance.now();
            document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
            await until(() => document.querySelector('#conclusion'));
            times.push(performance.now() - start);
            document.querySelector('.pasted .link').click();
            await until(() => !document.querySelector('#conclusion'));
            await new Promise(done => setTimeout(done, 150));
          }
          return times.sort((one, other) => one - other);
        }
        """;

    private const string EmptyGrid = """
        format: 1
        date: 2026-06-30
        currency: RUB
        subject: { year: 2020, mileage: 450 000 }
        steps:
          market:
            method: adjustment-grid

        """;

    public void Run(Bench bench) => Measure(bench).GetAwaiter().GetResult();

    // Simulated: ten offers, and ten adjustments of which two are formulas and seven are lists.
    private static string FullGrid()
    {
        var offers = Enumerable
            .Range(0, 10)
            .Select(i =>
                $"{{ price: {3_000_000 + i * 50_000}, year: {2018 + i % 4}, mileage: {400_000 + i * 10_000}, source: Dealer }}"
            );
        string[] adjustments =
        [
            "{ bargaining: 5% }",
            "{ name: Year, factor: =1.06 ^ (subject.year - comparable.year) }",
            "{ name: Mileage, percent: =(comparable.mileage - subject.mileage) / 100000 * 4% }",
            .. Enumerable
                .Range(1, 7)
                .Select(line =>
                    $"{{ name: Option {line}, amount: [{string.Join(", ", Enumerable.Range(0, 10).Select(i => (i + line) % 3 * 5000))}] }}"
                ),
        ];
        string Items(IEnumerable<string> items) => string.Concat(items.Select(item => $"      - {item}\n"));
        return $"{EmptyGrid}    comparables:\n{Items(offers)}    adjustments:\n{Items(adjustments)}    weights: inverse-plus-one\n";
    }

    private static async Task MeasureGrid(IPage page, string address, string folder)
    {
        async Task Open(string name, string text)
        {
            await File.WriteAllTextAsync(Path.Combine(folder, name), text);
            await page.GotoAsync($"{address}case?name={name}");
            await page.Locator(".entry").Nth(1).ClickAsync();
            await page.Locator(".grid-screen td:focus").WaitForAsync();
        }

        await Open("full-grid.yaml", FullGrid());
        var cell = page.Locator("tr.adjustment > [data-column='3']").First;
        Print("an edit of a grid of 10 comparables and 10 adjustments", await cell.EvaluateAsync<double[]>(Edits));
        await Open("empty-grid.yaml", EmptyGrid);
        foreach (var count in new[] { 20, 200 })
            Print($"a paste of {count} offers", await page.EvaluateAsync<double[]>(Pastes, count));
    }

    private static void Print(string what, double[] times) =>
        Console.WriteLine(
            $"| workbench: {what}, median (nine in ten) | {times[times.Length / 2] / 1000:F3} ({times[times.Length * 9 / 10] / 1000:F3}) | | |"
        );

    private static async Task Measure(Bench bench)
    {
        var folder = Directory.CreateDirectory(bench.Scratch("cases")).FullName;
        foreach (var file in Directory.GetFiles("examples"))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        using var server = Process.Start(
            new ProcessStartInfo(bench.Program, ["serve", folder, "--no-browser", "--port", "0"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            var address = Regex.Match(await server.StandardOutput.ReadLineAsync() ?? "", @"http://[\d.:]+/").Value;
            using var driver = await Playwright.CreateAsync();
            await using var browser = await driver.Chromium.LaunchAsync(new() { ExecutablePath = "/usr/bin/chromium" });
            var page = await browser.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1366, Height = 768 },
                }
            );
            foreach (var name in new[] { "road-vehicle", "car-by-comparison" })
            {
                await page.GotoAsync($"{address}case?name={name}.yaml");
                var field = page.Locator("main input[data-path*=bargaining]").First;
                await page.Locator("#conclusion").WaitForAsync();
                for (var entry = 1; await field.CountAsync() == 0; entry++)
                {
                    await page.Locator(".entry").Nth(entry).ClickAsync();
                    await Task.Delay(500);
                }
                Print($"an edit of {name}.yaml", await field.EvaluateAsync<double[]>(Edits));
            }
            await MeasureGrid(page, address, folder);
        }
        finally
        {
            server.Kill();
        }
    }
}
