using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Otsenka.Benchmarks.Scenarios;

/// <summary>The time from a keystroke to the new value on the page, as Chromium's own clock sees it.</summary>
internal sealed class Workbench : IScenario
{
    private const string Edits = """
        async input => {
          const times = [];
          for (let i = 0; i < 41; i++) {
            const [before, start] = [document.querySelector('#conclusion').textContent, performance.now()];
            await new Promise(done => {
              const watch = new MutationObserver(() => document.querySelector('#conclusion')?.textContent !== before && (watch.disconnect(), done()));
              watch.observe(document.body, { subtree: true, childList: true, characterData: true });
              input.value = `${i % 2 ? 4 : 6}%`;
              input.dispatchEvent(new Event('input', { bubbles: true }));
            });
            await new Promise(requestAnimationFrame);
            times.push(performance.now() - start);
            await new Promise(done => setTimeout(done, 150));
          }
          return times.sort((one, other) => one - other);
        }
        """;

    public void Run(Bench bench) => Measure(bench).GetAwaiter().GetResult();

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
                var times = await field.EvaluateAsync<double[]>(Edits);
                Console.WriteLine(
                    $"| workbench: an edit of {name}.yaml, median (nine in ten) | {times[20] / 1000:F3} ({times[36] / 1000:F3}) | | |"
                );
            }
        }
        finally
        {
            server.Kill();
        }
    }
}
