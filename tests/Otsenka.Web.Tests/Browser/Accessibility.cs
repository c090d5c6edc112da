using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Otsenka.Web.Tests.Browser;

/// <summary>What every page must pass. <see cref="Visit.Inspect"/> asserts that there are no faults.</summary>
internal static class Accessibility
{
    private const string DeletesBetweenFields = """
        () => {
          const within = document.querySelector('dialog[open]') ?? document.querySelector('main') ?? document.body;
          const stops = [...within.querySelectorAll('a[href], button, input, select, textarea')]
            .filter(each => each.tabIndex >= 0 && !each.disabled && each.checkVisibility());
          const isField = each => each.matches('input:not([type=search], [type=file]), select, textarea');
          return stops.slice(stops.findIndex(isField) + 1, Math.max(0, stops.findLastIndex(isField)))
            .filter(each => each.matches('button'))
            .map(each => each.ariaLabel ?? each.innerText)
            .filter(name => /^(Delete|Remove|Удалить|Убрать)/.test(name));
        }
        """;

    private const string Words = """
        () => [
          document.body.innerText,
          ...[...document.querySelectorAll('input:not([type=checkbox], [type=radio], [type=file]), textarea:not(.source)')].map(each => each.value),
          ...['title', 'placeholder', 'aria-label'].flatMap(name =>
            [...document.querySelectorAll(`main [${name}], aside [${name}], dialog [${name}]`)].map(each => each.getAttribute(name))),
        ].join('\n')
        """;

    /// <summary>What axe finds serious, a delete button that Tab stops at between fields, and a sideways scroll.</summary>
    public static async Task<List<string>> FaultsOf(IPage page)
    {
        var findings = (await page.RunAxe()).Violations.Where(finding => finding.Impact is "serious" or "critical");
        var deletes = await page.EvaluateAsync<string[]>(DeletesBetweenFields);
        var scrolls = await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth");
        return
        [
            .. findings.Select(finding => $"{finding.Id}: {finding.Nodes[0].Html}"),
            .. deletes.Select(name => $"Tab stops at “{name}” between fields; use <Remove>."),
            .. scrolls ? ["The page scrolls sideways."] : Array.Empty<string>(),
        ];
    }

    /// <summary>The keys and ids that a Russian page shows, apart from the user's <paramref name="own"/> words.</summary>
    public static async Task<IEnumerable<string>> KeysOn(IPage page, params string[] own) =>
        ScreenKeys.In(await page.EvaluateAsync<string>(Words), ["Папка: cases", .. own]);
}
