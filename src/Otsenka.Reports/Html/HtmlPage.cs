using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Html;

/// <summary>A document as one page that loads nothing and runs nothing.</summary>
internal static class HtmlPage
{
    /// <summary>What stands before the attachment's Base64.</summary>
    public const string AttachmentStart =
        "id=\"otsenka-case\" download=\"case.zip\" href=\"data:application/zip;base64,";

    public static void Write(Document document, Stream stream, Language language)
    {
        var typesetter = new Typesetter(language);
        var html = new HtmlBlocks(language, withPlaces: false);
        var title = document.Title.Print(language);
        var subtitle = document.Subtitle?.Print(language);
        var draft = document.Draft is null
            ? Empty
            : html.Draw(new TextBlock(Voice.Draft, document.Draft.Print(language)));
        var margin = document.Draft is null
            ? ""
            : $"@page {{ @top-right {{ content: '{Document.Texts["draft-mark"].In(language)}'; }} }}";
        var attachment = document.Attachment is null
            ? Empty
            : Of(
                $"""
                <footer><a {Raw(AttachmentStart)}{Convert.ToBase64String(document.Attachment(language))}">
                {Document.Texts["save-case"].In(language)}</a></footer>
                """
            );
        var page = Of(
            $"""
            <!DOCTYPE html>
            <html lang="{(language == Language.Russian ? "ru" : "en")}">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
            <title>{(subtitle is null ? title : $"{title}: {subtitle}")}</title>
            <style>
            {Raw(Document.Resource("page.css") + HtmlFragment.Styles + margin)}
            </style>
            </head>
            <body class="exhibits">
            <header><h1>{title}</h1><p class="subtitle">{subtitle}</p>{draft}</header>
            <main>
            {typesetter.Set(document).Select(html.Draw)}</main>
            {attachment}
            </body>
            </html>

            """
        );
        page.WriteTo(stream);
    }
}
