using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Otsenka.Web.Help;

/// <summary>A page of the manual as HTML.</summary>
internal sealed record Article(string Title, string Html)
{
    // Anchors are GitHub's, so that one link serves in both places. Angle brackets in a page are text.
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .DisableHtml()
        .Build();

    public static Article Read(string path)
    {
        using var reader = new StreamReader(Manual.Open(path));
        var markdown = reader.ReadToEnd();
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var link in document.Descendants<LinkInline>().ToList())
        {
            // A link to a file that the program does not carry becomes plain words.
            if (!CanFollow(path, link.Url ?? ""))
                link.ReplaceBy(new ContainerInline());
        }
        var firstLine = markdown.Split('\n')[0];
        return new(firstLine.TrimStart('#').Trim(), document.ToHtml(Pipeline));
    }

    private static bool CanFollow(string page, string link)
    {
        var root = new Uri("http://localhost/");
        var target = new Uri(new Uri(root, page), link);
        return target.Host != root.Host || Manual.Has(target.AbsolutePath.TrimStart('/'));
    }
}
