using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Otsenka.Cases.Reference;
using Otsenka.Files.Cases;
using Otsenka.Tests.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests;

public partial class DocumentationTests
{
    private static readonly string[] Pages =
    [
        .. Directory.GetFiles(Repository.Root, "*.md"),
        .. Repository.Files("docs", "*.md"),
    ];

    [Fact]
    public void The_reference_pages_and_the_schema_are_up_to_date()
    {
        var files = ReferencePages
            .All()
            .ToDictionary(page => Repository.PathOf($"docs/methods/{page.Key}"), page => page.Value);
        files[Repository.PathOf("docs/case.schema.json")] =
            CaseSchema
                .In(Language.English)
                .ToJsonString(new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }) + "\n";
        files[Repository.PathOf("src/Otsenka/InputHelp.xml")] = InputHelp.Xml();
        if (Environment.GetEnvironmentVariable("OTSENKA_REWRITE") is not null)
        {
            foreach (var (path, text) in files)
                File.WriteAllText(path, text);
        }
        Assert.Empty(Repository.Files("docs/methods", "*.md").Except(files.Keys));
        Assert.Empty(
            files
                .Where(file => !File.Exists(file.Key) || File.ReadAllText(file.Key) != file.Value)
                .Select(file => file.Key)
        );
    }

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Assert.Empty(
            from page in Pages
            from link in Link().Matches(File.ReadAllText(page))
            where !Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups["path"].Value))
            select $"{Path.GetFileName(page)}: {link.Value}"
        );

    [Fact]
    public void Every_whole_case_in_the_manual_runs()
    {
        string[] cases =
        [
            .. from page in Pages
            from block in WholeCase().Matches(File.ReadAllText(page))
            where
                !block.Value.Contains("file:", StringComparison.Ordinal)
                && !block.Value.Contains("=asset.", StringComparison.Ordinal)
            select block.Groups["case"].Value,
        ];
        Assert.NotEmpty(cases);
        Assert.All(cases, text => Assert.NotEmpty(CaseFile.Parse(text).Run().Steps));
    }

    [GeneratedRegex(@"\]\((?<path>[^):#]+)(#[^)]*)?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"```yaml\n(?<case>format: 1\n[^`]*steps:[^`]*)```")]
    private static partial Regex WholeCase();
}
