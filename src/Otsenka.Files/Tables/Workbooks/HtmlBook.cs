using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>
/// Reads each table of a web page as a sheet. The page is only cut into tags: nothing is run or fetched, and no tree is
/// built, which would take many times the file's size.
/// </summary>
internal static class HtmlBook
{
    public const int MostMegabytes = 100;
    private const int MostDepth = 32;

    public static void Read(string page, Workbook book)
    {
        using var source = new TextSource(new StringTextSource(page));
        using var tokens = new HtmlTokenizer(source, HtmlEntityProvider.Resolver);
        Stack<HtmlTable> open = [];
        for (var token = tokens.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokens.Get())
        {
            open.TryPeek(out var table);
            switch (token.Type, token.Name)
            {
                case (HtmlTokenType.Character, _):
                    table?.Append(token.Data);
                    break;
                // LibreOffice writes a cell's comment inside the cell.
                case (HtmlTokenType.StartTag, "script" or "style" or "title" or "textarea" or "comment")
                    when !((HtmlTagToken)token).IsSelfClosing:
                    SkipText(tokens);
                    break;
                case (HtmlTokenType.StartTag, "table"):
                    // Only a cell can hold a table, so the one before was left unclosed.
                    if (table is { IsInCell: false })
                        Close(open, book);
                    open.Push(open.Count < MostDepth ? new(book) : throw new InvalidDataException());
                    break;
                case (HtmlTokenType.EndTag, "table") when table is not null:
                    Close(open, book);
                    break;
                case (HtmlTokenType.StartTag, _):
                    table?.Start((HtmlTagToken)token);
                    break;
                case (HtmlTokenType.EndTag, _):
                    table?.End(token.Name);
                    break;
            }
        }
        while (open.Count > 0)
            Close(open, book);
        if (book.Names.Count == 0)
            throw TableFile.Refuse("not-a-table", book.Name);
    }

    private static void SkipText(HtmlTokenizer tokens)
    {
        tokens.State = HtmlParseMode.Rawtext;
        while (tokens.Get().Type == HtmlTokenType.Character) { }
        tokens.State = HtmlParseMode.PCData;
    }

    private static void Close(Stack<HtmlTable> open, Workbook book)
    {
        var table = open.Pop();
        table.End("tr");

        // A table of one row inside a cell only lays out that cell's text.
        if (table.Rows.Count <= 1 && open.TryPeek(out var outer))
            outer.Append($" {table.FirstRow} ");
        else
            book.Add($"{book.Names.Count + 1}", table.Rows);
    }
}
