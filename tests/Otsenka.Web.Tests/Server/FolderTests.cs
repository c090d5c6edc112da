using Microsoft.AspNetCore.Components.Forms;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Tests.Server;

public class FolderTests
{
    [Fact]
    public void In_the_middle_of_a_save_the_old_file_is_whole()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("case.yaml", "old");
        UserFile.Save(path, stream =>
        {
            stream.Write("ne"u8);
            stream.Flush();
            Assert.Equal("old", File.ReadAllText(path));
            Assert.Single(new Folder(scratch.Folder).Files(".yaml"));
            stream.Write("w"u8);
        });
        Assert.Equal("new", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void A_table_from_another_subfolder_is_named_before_it_travels()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathOf("client"));
        scratch.Write("client/own.csv", "Цена\n100\n110\n120");
        scratch.Write("other.csv", "Цена\n100\n110\n120");
        var folder = new Folder(scratch.Folder);

        Assert.Empty(Strays("own.csv"));
        Assert.Contains(scratch.PathOf("other.csv"), Assert.Single(Strays("../other.csv")));

        IEnumerable<string> Strays(string file)
        {
            var written = CaseFile.Parse(
                "format: 1\ndate: 2024-10-01\ncurrency: USD\n"
                    + $"steps: {{ v: {{ method: direct-comparison, comparables: {{ file: {file} }} }} }}"
            );
            var valuation = folder.Serve(written, "client/case.yaml").Run();
            return folder.Strays("client/case.yaml", valuation).Select(notice => notice.Message.ToString());
        }
    }

    [Theory]
    [InlineData("offers.ods", "rows", 4, "offers.ods")]
    [InlineData("offers.csv", "same", 4, "offers.csv")]
    [InlineData("offers.csv", "diff", 4, "offers (2).csv")]
    [InlineData(@"..\..\a:b.csv", "rows", 4, "a-b.csv")]
    [InlineData("program.exe", "code", 4, "upload-kind")]
    [InlineData("huge.csv", "", 201 << 20, "upload-too-large")]
    [InlineData("cut.csv", "ro", 4, "upload-broken")]
    public async Task An_upload_stays_within_the_folder_and_its_limits_and_overwrites_nothing(
        string name,
        string text,
        long size,
        string expected
    )
    {
        using var scratch = new Scratch();
        var first = scratch.Write("offers.csv", "same");
        var (saved, refusal) = await Upload.Table.Into(new(scratch.Folder), new Sent(name, text, size));
        Assert.Equal((expected, "same"), (saved ?? refusal!.Code, File.ReadAllText(first)));
    }

    private sealed record Sent(string Name, string Text, long Size) : IBrowserFile
    {
        public DateTimeOffset LastModified => default;

        public string ContentType => "";

        public Stream OpenReadStream(long maxAllowedSize, CancellationToken cancellationToken) =>
            new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Text));
    }
}
