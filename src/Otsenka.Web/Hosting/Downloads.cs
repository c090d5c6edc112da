using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Reports;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Hosting;

/// <summary>What the pages link to: the folder's files, and the report of a saved case.</summary>
internal static class Downloads
{
    public static string File(string name) => $"file?name={Uri.EscapeDataString(name)}";

    public static string Report(string name, string extension) =>
        $"report.{extension}?name={Uri.EscapeDataString(name)}";

    public static string Memo(string name) => $"memo.docx?name={Uri.EscapeDataString(name)}";

    public static void MapDownloads(this IEndpointRouteBuilder routes)
    {
        var downloads = routes.MapGroup("").AddEndpointFilter(Api.AnswerRefusals).ExcludeFromDescription();

        // A user's file is always an attachment, so that a page among them never runs as the workbench.
        downloads.MapGet("/file", (Folder folder, string name) =>
            TypedResults.Stream(UserFile.Open(folder.PathOf(name)), Assets.TypeOf(name), Path.GetFileName(name))
        );
        downloads.MapGet("/report.{extension}", (HttpContext context, Folder folder, string name, string extension) =>
        {
            var text = folder.ReadText(name);
            var report = $"{RecentCase.Of(name, text).ReportName}.{extension}";
            var valuation = folder.Serve(CaseFile.Parse(text, name), name).Run();
            var files = new TravellingFiles(valuation, file =>
                UserFile.ReadAll(folder.PathOf(Folder.Beside(name, file)))
            );
            var source = new CaseSource(text, files.Read);
            using var written = new MemoryStream();
            ValuationReport.Of(valuation, source).Write(written, Document.FormatOf(report), Preference.Of(context));
            return TypedResults.File(written.ToArray(), Assets.TypeOf(report), report);
        });
        downloads.MapGet("/memo.docx", (HttpContext context, Folder folder, string name) =>
        {
            var language = Preference.Of(context);
            var text = folder.ReadText(name);
            var valuation = folder.Serve(CaseFile.Parse(text, name), name).Run();
            var others = folder.Strays(name, valuation).Concat(folder.ReportFaults(name, valuation));
            using var written = new MemoryStream();
            Reports.Memo.Of(valuation, others).Write(written, ReportFormat.Docx, language);
            var memo = $"{Workbench.Texts["memo-file", RecentCase.Of(name, text).ReportName].In(language)}.docx";
            return TypedResults.File(written.ToArray(), Assets.TypeOf(memo), memo);
        });
    }
}
