using System.Text.Encodings.Web;
using Otsenka.Cases.Reference;
using Otsenka.Tests.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests;

public class DocumentationTests
{
    [Fact]
    public void The_reference_pages_and_the_schema_are_up_to_date()
    {
        ReferencePages[] references = [new(Language.English), new(Language.Russian)];
        var files = references
            .SelectMany(reference => reference.All())
            .ToDictionary(page => Repository.PathOf(page.Key), page => page.Value);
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
        Assert.Empty(references.SelectMany(reference => Repository.Files(reference.Folder, "*.md")).Except(files.Keys));
        Assert.Empty(
            files
                .Where(file => !File.Exists(file.Key) || File.ReadAllText(file.Key) != file.Value)
                .Select(file => file.Key)
        );
    }

    [Fact]
    public void Every_link_picture_and_anchor_resolves() =>
        Assert.Empty(
            from page in ManualPage.All
            from link in page.Links
            where !link.StartsWith("https://", StringComparison.Ordinal) && !Resolves(page, link)
            select $"{page.Name}: {link}"
        );

    [Fact]
    public void What_the_Russian_guide_has_in_bold_is_a_label_of_the_program()
    {
        var lines = Repository.Files("src", "*.texts").SelectMany(File.ReadLines).ToHashSet();
        var labels = Directory
            .GetFiles(Repository.PathOf("docs/ru"), "*.md")
            .Append("README.ru.md")
            .SelectMany(path => new ManualPage(path).BoldPhrases)
            .ToList();

        Assert.NotEmpty(labels);
        Assert.All(labels, label => Assert.Contains($"ru: {label}", lines));
    }

    // Whole cases and commands are run by ManualSampleTests, beside the command line.
    [Fact]
    public void Every_fragment_of_a_case_fits_the_schema()
    {
        var fragments = ManualPage
            .All.SelectMany(page => page.Samples)
            .Where(sample => sample is { Syntax: "yaml", IsFragment: true })
            .ToList();

        Assert.NotEmpty(fragments);
        Assert.All(fragments, fragment => Assert.True(SchemaCheck.AcceptsFragment(fragment.Text)));
    }

    [Theory]
    [InlineData("report: { templet: firm.docx }")]
    [InlineData("wear: { method: effective-age, lives: 10 }")]
    [InlineData("checks: { outlier: grubbs }")]
    public void A_slip_in_a_fragment_is_noticed(string fragment) => Assert.False(SchemaCheck.AcceptsFragment(fragment));

    private static bool Resolves(ManualPage page, string link)
    {
        var parts = link.Split('#');
        var file = parts[0];
        var anchor = parts.ElementAtOrDefault(1);
        var target = file == "" ? page : new(Path.Combine(Path.GetDirectoryName(page.Name)!, file));
        return Path.Exists(Repository.PathOf(target.Name)) && (anchor is null || target.Anchors.Contains(anchor));
    }
}
