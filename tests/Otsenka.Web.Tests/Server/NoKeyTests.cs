using System.Net;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;
using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;
using Otsenka.Web.Frame;
using Otsenka.Web.Pages.Cases;
using Otsenka.Web.Results;
using Otsenka.Web.Storage;
using Otsenka.Wording;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Otsenka.Web.Tests.Server;

/// <summary>Forms and messages are rendered in Russian without a browser, and searched for keys and ids.</summary>
public sealed partial class NoKeyTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Folder folder;
    private readonly ServiceProvider services;

    public NoKeyTests()
    {
        folder = new(scratch.Folder);
        services = new ServiceCollection()
            .AddSingleton(folder)
            .AddSingleton<NavigationManager, NoBrowser>()
            .AddSingleton<IJSRuntime, NoBrowser>()
            .BuildServiceProvider();
    }

    public void Dispose()
    {
        services.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public async Task No_method_s_form_shows_a_key()
    {
        List<string> found = [];
        foreach (var method in Catalogue.All)
        {
            var open = await Opened(method.Example);
            var screen =
                await Html<StepForm>(open, ("Spot", StepOf(open, method)))
                + await Html<ResultPanel>(open, ("Step", StepOf(open, method).Key))
                + await Html<SubjectForm>(open);
            if (Pages.Grids.GridScreen.Serves(open, StepOf(open, method)))
                screen += await Html<Pages.Grids.GridScreen>(open, ("Spot", StepOf(open, method)));
            Assert.Contains(method.Title.In(Language.Russian), Seen(screen));
            found.AddRange(
                ScreenKeys.In(Seen(screen), OwnWords(open)).Select(key => $"{method.Id}: {Line(Seen(screen), key)}")
            );
        }
        Assert.True(found is [], string.Join('\n', found));
    }

    [Fact]
    public async Task No_message_about_a_missing_or_wrong_input_shows_a_key()
    {
        List<string> found = [];
        HashSet<string> codes = [];
        foreach (var method in Catalogue.All)
        {
            var open = await Opened(method.Example);
            var own = OwnWords(open);
            foreach (var spoilt in Spoilt(open.Text, StepOf(open, method), method))
            {
                var outcome = Outcome.Of(folder.Serve(new(spoilt.Root), open.Name), null);
                foreach (var notice in outcome.Warnings.Append(outcome.Refusal).OfType<Notice>())
                {
                    codes.Add(notice.Code);
                    var words = Seen(await Html<NoticeText>(open, ("Of", notice), ("ShowsPlace", true)));
                    found.AddRange(
                        ScreenKeys.In(words, own).Select(key => $"{method.Id}, {notice.Code}: {Line(words, key)}")
                    );
                }
            }
        }
        Assert.InRange(codes.Count, 100, int.MaxValue);
        Assert.True(found is [], string.Join('\n', found.Distinct()));
    }

    [Fact]
    public async Task No_text_of_a_method_shows_a_key_whether_or_not_an_example_raises_it()
    {
        List<string> found = [];
        var files = Repository
            .Files("src/Otsenka/Methods", "*.texts")
            .ToDictionary(path => Names.Kebab(Path.GetFileNameWithoutExtension(path)));
        foreach (var method in Catalogue.All)
            found.AddRange(await KeysIn(files[method.Id], method.Texts, method));
        Assert.True(found is [], string.Join('\n', found));
    }

    [Fact]
    public async Task No_shared_text_shows_a_key()
    {
        // The comments of a starter case, and faults that only the text view or a program can commit.
        string[] ofTheText = ["starter-hint", "object-expected"];
        List<string> found = [];
        foreach (var file in Repository.Files("src/Otsenka/Texts", "*.texts"))
            found.AddRange(await KeysIn(file, TextBook.Common, null));
        found.RemoveAll(line => ofTheText.Any(line.Contains));
        Assert.True(found is [], string.Join('\n', found));
    }

    [Fact]
    public async Task A_message_links_to_each_input_by_its_label_while_the_terminal_keeps_the_keys()
    {
        var open = await Opened(
            "{ format: 1, date: 2024-10-01, currency: RUB, steps: { new: { method: price-index, price: 100 } } }"
        );
        var refusal = open.Outcome.Refusal!;
        var html = await Html<NoticeText>(open, ("Of", refusal));
        Assert.Contains("monthly-index", refusal.Message.In(Language.Russian));
        Assert.Contains(
            $">«{open.FieldAt("steps.new.monthly-index")!.Label.Name.In(Language.Russian)}»</a>",
            WebUtility.HtmlDecode(html)
        );
    }

    [Theory]
    [InlineData("amount: '=subject.year - comparable.mileage * max(1; 2)'", "«Пробег, км»")]
    [InlineData("amount: =subject.mileage", "«Объект.Пробег»")]
    [InlineData("amount: =2 * subjectyear", "Объект.Год_выпуска")]
    [InlineData("factor: { value: 1, error: -1 }", "Погрешность")]
    [InlineData("factor: { value: 1, digits: 0 }", "значащих цифр")]
    [InlineData("factor: { value: 1, digits: 2, error: 1 }", "дважды")]
    public async Task A_grid_s_refusal_shows_no_key(string adjustment, string told)
    {
        var open = await Opened(
            $$"""
            format: 1
            date: 2024-10-01
            currency: RUB
            subject: { year: 2020 }
            steps:
              market:
                method: adjustment-grid
                comparables: [{ price: 100, date: 2024-01-01 }]
                adjustments: [{ name: Своя, {{adjustment}} }]
            """
        );
        var words = Seen(await Html<NoticeText>(open, ("Of", open.Outcome.Refusal!)));
        Assert.Contains(told, words);
        Assert.Empty(ScreenKeys.In(words, ["subjectyear"]));
    }

    [Fact]
    public async Task The_blanks_of_a_template_are_one_message_with_a_link_to_each_field()
    {
        using (
            var file = WordprocessingDocument.Create(scratch.PathOf("firm.docx"), WordprocessingDocumentType.Document)
        )
        {
            var line = new Word.Text("{{assignment.client}} {{Assignment.Number}} {{subject.year}} {{value}}");
            file.AddMainDocumentPart().Document = new(new Word.Body(new Word.Paragraph(new Word.Run(line))));
        }
        var open = await Opened(
            """
            format: 1
            date: 2024-10-01
            currency: RUB
            report: { template: firm.docx }
            steps:
              market: { method: adjustment-grid, comparables: [{ price: 100 }] }
            """
        );
        var html = WebUtility.HtmlDecode(await Html<ResultPanel>(open));
        var message = Assert.Single(Regex.Matches(html, "Шаблону нужны.*?</div>", RegexOptions.Singleline)).Value;
        Assert.Equal(3, Regex.Count(message, "<a "));
        Assert.Contains("«Заказчик»</a>", message);
        Assert.Contains("«Год выпуска»</a>", message);
        Assert.DoesNotContain("{{assignment", html, StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("=cost", "=[Затраты]")]
    [InlineData("=(cost + cost-2) / 2", "=([Затраты] + [Рынок]) / 2")]
    [InlineData("=[cost]-2", "=[Затраты]-2")]
    [InlineData("=МАКС(cost; 5) * subject.year", "=МАКС([Затраты]; 5) * Объект.Год_выпуска")]
    [InlineData("cost", "cost")]
    public async Task A_formula_shows_titles_and_is_written_back_with_keys(string written, string shown)
    {
        var open = await Opened(
            """
            format: 1
            date: 2024-10-01
            currency: RUB
            steps:
              cost: { method: stated-value, caption: Затраты }
              cost-2: { method: stated-value, caption: Рынок }
            """
        );
        var aliases = new Aliases(open, Language.Russian);
        Assert.Equal(shown, aliases.Formulas.Shown(written));
        Assert.Equal(written, aliases.Formulas.Written(shown));
    }

    private static Spot StepOf(OpenCase open, MethodEntry method) =>
        Spot.Steps.Named(open[Spot.Steps]!.Children().Last(step => open.MethodOf(step.Key) == method).Key);

    // Each written value is taken away or made wrong in turn, and each input that is not written is given.
    private static IEnumerable<CaseText> Spoilt(CaseText text, Spot step, MethodEntry method)
    {
        var written = Editing
            .Places.Inside(step, text.Root.Find(step.Path))
            .Where(spot => spot.Key != "method" && !spot.Path.Any(key => int.TryParse(key, out var row) && row > 1));
        foreach (var spot in written)
        {
            yield return text.With(spot.Path, null);
            if (text.Root.Find(spot.Path) is not Scalar)
                continue;
            foreach (var wrong in new[] { "нечто", "0", "900000000" })
                yield return text.Type(spot, wrong);
            if (
                spot.Parent!.Dotted == step.Dotted
                && method.Inputs.Any(input => input.Key == spot.Key && input.Shape.Kind == ShapeKind.Figure)
            )
                yield return text.Type(spot, $"={step.Key}");
        }
        foreach (var input in method.Inputs.Where(input => GridColumn.FitsCell(input.Shape)))
            yield return text.Type(step.At(input.Key), input.Shape.Choices is [.., var last] ? last.Key : "1");
    }

    // The examples are in English. What their authors chose freely is no key: phrases, the cells of descriptions, the
    // names of rows, and names of their own in a map.
    private static List<string> OwnWords(OpenCase open)
    {
        List<string> own = [];
        foreach (var spot in Editing.Places.Inside(Spot.Root, open.Text.Root))
        {
            var typed = open.Typed(spot).Trim();
            var field = open.FieldAt(spot.Dotted);
            var isFree =
                field is null || field.Key is "name" or "winner" || typed.Contains(' ') || typed.Any(char.IsUpper);
            if (isFree && typed is not ("" or ['=', ..]))
                own.Add(typed);
            var holder = open.FieldAt(spot.Parent!.Dotted);
            var isNamedFreely = holder is { Shape.Kind: ShapeKind.Map } && !holder.UsualNames.Contains(spot.Key);
            if (isNamedFreely || spot.Key.Contains(' '))
                own.Add(spot.Key);
        }
        return own;
    }

    private static string Line(string words, string key) =>
        $"{key} in “{Regex.Match(Regex.Replace(words, @"\s+", " "), $".{{0,60}}{Regex.Escape(key)}.{{0,30}}")}”";

    private static string Seen(string html)
    {
        html = Unseen().Replace(html, " ");
        var attributes = Shown().Matches(Option().Replace(html, "<option>")).Select(match => match.Groups[1].Value);
        return WebUtility.HtmlDecode(string.Join('\n', attributes.Prepend(Tag().Replace(html, " "))));
    }

    private async Task<List<string>> KeysIn(string file, TextBook book, MethodEntry? method)
    {
        var open = await Opened(method?.Example ?? "format: 1");
        List<string> found = [];
        foreach (var entry in TextEntry.Parse(await File.ReadAllTextAsync(file, TestContext.Current.CancellationToken)))
        {
            if (NeverShown().IsMatch(entry.Key))
                continue;
            var notice = new Notice(entry.Key, book[entry.Key, [.. Enumerable.Repeat<object?>(1, 10)]])
            {
                Step = method is null ? null : StepOf(open, method).Key,
            };
            var words = Seen(await Html<NoticeText>(open, ("Of", notice)));

            // In a shared text an input is labelled by the method that raises it.
            var labelledLater = notice.Inputs.Where(key =>
                method is null && Catalogue.All.Any(each => each.Inputs.Any(input => input.Key == key))
            );
            found.AddRange(
                ScreenKeys
                    .In(words)
                    .Except(labelledLater)
                    .Select(key => $"{Path.GetFileName(file)}, {entry.Key}: {key}")
            );
        }
        return found;
    }

    private async Task<OpenCase> Opened(string yaml)
    {
        var open = new OpenCase(folder, folder.Add("case.yaml", yaml), () => { });
        await open.Refresh();
        return open;
    }

    private async Task<string> Html<T>(OpenCase open, params (string Name, object Value)[] parameters)
        where T : IComponent
    {
        RenderFragment part = builder =>
        {
            builder.OpenComponent<T>(0);
            foreach (var (name, value) in parameters)
                builder.AddComponentParameter(1, name, value);
            builder.CloseComponent();
        };
        var desk = new Desk(_ => { }, _ => { }, _ => { });
        var root = new Dictionary<string, object?>
        {
            ["Value"] = Language.Russian,
            ["ChildContent"] = Cascading(open, Cascading(desk, part)),
        };
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (
                await renderer.RenderComponentAsync<CascadingValue<Language>>(ParameterView.FromDictionary(root))
            ).ToHtmlString()
        );
    }

    private static RenderFragment Cascading<T>(T value, RenderFragment inner) =>
        builder =>
        {
            builder.OpenComponent<CascadingValue<T>>(0);
            builder.AddComponentParameter(1, "Value", value);
            builder.AddComponentParameter(2, "ChildContent", inner);
            builder.CloseComponent();
        };

    // Words for searching and for matching headers, and the titles of foreign books.
    [GeneratedRegex(@"keywords|headers|^work\.")]
    private static partial Regex NeverShown();

    [GeneratedRegex(@"<(math|style)\b.*?</\1>", RegexOptions.Singleline)]
    private static partial Regex Unseen();

    // An option's value is not shown, unless the option has no text, as in a list of suggestions.
    [GeneratedRegex("<option [^>]*>(?!</option>)|<select [^>]*value=\"[^\"]*\"[^>]*>")]
    private static partial Regex Option();

    [GeneratedRegex(@"\s(?:value|title|placeholder|aria-label|alt|label)=""([^""]*)""")]
    private static partial Regex Shown();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    private sealed class NoBrowser : NavigationManager, IJSRuntime
    {
        public NoBrowser() => Initialize("http://localhost/", "http://localhost/case");

        public ValueTask<T> InvokeAsync<T>(string identifier, object?[]? args) => throw new NotSupportedException();

        public ValueTask<T> InvokeAsync<T>(string identifier, CancellationToken cancellationToken, object?[]? args) =>
            throw new NotSupportedException();
    }
}
