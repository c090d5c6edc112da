using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Otsenka.Archive;
using Otsenka.Archive.Offers;

namespace Otsenka.Cli.Tests.Archive;

public sealed class ArchiveFileTests : IDisposable
{
    private const int Page = 4096;

    private readonly Scratch scratch = new();

    private string Archive => scratch.PathOf("a.db");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_kill_in_the_middle_of_an_import_loses_nothing()
    {
        Tool.Succeeds(Adding("first", 100));
        var before = File.ReadAllBytes(Archive);

        // These outgrow SQLite's cache, so the file itself is half rewritten when the process dies.
        using (var import = Start(Adding("large", 30_000, new string('x', 3000))))
        {
            while (new FileInfo(Archive).Length == before.Length && !import.HasExited)
                Thread.Sleep(1);
            import.Kill();
            import.WaitForExit();
        }
        Assert.True(File.Exists($"{Archive}-journal"), "The import was not caught in the middle.");
        Assert.NotEqual(before.Length, new FileInfo(Archive).Length);

        Assert.Equal(100, Count());
        Assert.Equal(before, File.ReadAllBytes(Archive));
        Tool.Succeeds(Adding("next", 5));
        Assert.Equal(105, Count());
    }

    [Fact]
    public void Processes_that_make_and_fill_one_archive_at_once_all_succeed()
    {
        string[][] commands = [Adding("one", 5000), Adding("two", 5000)];
        foreach (var import in Array.ConvertAll([.. commands, commands[0]], Start))
            Finish(import);
        Assert.Equal(10_000, Count());
    }

    [Fact]
    public void A_writer_waits_for_another_and_a_reader_sees_nothing_unfinished()
    {
        Tool.Succeeds(Adding("first", 1));
        Process second;
        using (var archive = ArchiveFile.Open(Archive))
        {
            second = archive.Write(() =>
            {
                archive.Add([Adding("held", 10)[2]], new());
                var waiting = Start(Adding("second", 100));
                Assert.Contains("\"count\": 1,", Finish(Start(["archive", "offers", "--archive", Archive, "--json"])));
                Assert.False(waiting.HasExited);
                return waiting;
            });
        }
        Finish(second);
        Assert.Equal(111, Count());
    }

    [Theory]
    [InlineData("text", "archive-foreign")]
    [InlineData("one byte", "archive-foreign")]
    [InlineData("another program's", "archive-foreign")]
    [InlineData("newer", "archive-newer")]
    [InlineData("cut short", "archive-damaged")]
    [InlineData("overwritten", "archive-damaged")]
    public void A_file_that_cannot_be_trusted_is_refused_and_left_as_it_was(string fault, string code)
    {
        Tool.Succeeds(Adding("first", 2000));
        var sound = File.ReadAllBytes(Archive);
        if (fault == "newer")
            Sql($"PRAGMA user_version = {Schema.Current.Version + 1}");
        else if (fault == "another program's")
            Sql("PRAGMA application_id = 0; PRAGMA user_version = 0; PRAGMA journal_mode = WAL");
        else
            File.WriteAllBytes(Archive, Spoilt(sound, fault));
        var before = File.ReadAllBytes(Archive);

        string[][] commands =
        [
            Adding("more", 1),
            ["archive", "remove", "offers", "first.csv", "--archive", Archive],
            ["archive", "offers", "--archive", Archive],
        ];
        foreach (var command in commands)
        {
            Assert.Contains($"[{code}]", Tool.Run(command).Errors);
            Assert.Equal(before, File.ReadAllBytes(Archive));
        }
    }

    [Fact]
    public void An_older_archive_is_migrated_with_its_contents()
    {
        Tool.Succeeds(Adding("first", 3));
        var next = new Schema([
            .. Schema.Current.Steps,
            "ALTER TABLE adverts ADD COLUMN rank INTEGER NOT NULL DEFAULT 1",
            "UPDATE adverts SET rank = rank + 1",
        ]);
        ArchiveFile.Open(Archive, next).Dispose();

        using var archive = ArchiveFile.Open(Archive, next);
        Assert.Equal(6L, archive.Scalar("SELECT sum(rank) FROM adverts"));
        Assert.Equal(Schema.Current.Version + 2L, archive.Scalar("PRAGMA user_version"));
        Assert.Equal(3, new OfferStore(archive).Find(new()).Count);
    }

    [Fact]
    public void A_migration_that_fails_changes_nothing()
    {
        Tool.Succeeds(Adding("first", 3));
        var before = File.ReadAllBytes(Archive);
        var broken = new Schema([.. Schema.Current.Steps, "DELETE FROM adverts", "NOT SQL"]);
        Assert.Throws<SqliteException>(() => ArchiveFile.Open(Archive, broken));
        Assert.Equal(before, File.ReadAllBytes(Archive));
    }

    [Fact]
    public void Looking_into_an_archive_does_not_make_one()
    {
        Assert.Contains("[archive-missing]", Tool.Run("archive", "list", "--archive", Archive).Errors);
        using (var archive = ArchiveFile.OpenOrEmpty(Archive))
            Assert.Empty(archive.List());
        Assert.False(File.Exists(Archive));
    }

    private static byte[] Spoilt(byte[] sound, string fault) =>
        fault switch
        {
            "text" => [.. Enumerable.Repeat((byte)'a', 2 * Page)],
            "one byte" => [(byte)'a'],
            "cut short" => sound[..^(2 * Page)],
            _ => [.. sound[..^(10 * Page)], .. new byte[10 * Page]],
        };

    private static Process Start(string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

    private static string Finish(Process process)
    {
        using (process)
        {
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.True(process.ExitCode == 0, process.StandardError.ReadToEnd());
            return output;
        }
    }

    private string[] Adding(string name, int offers, string description = "")
    {
        var rows = Enumerable
            .Range(1, offers)
            .Select(row => $"A,{1000 + row},USD,2026-03-01,example.org/{name}/{row},{description}");
        File.WriteAllLines(scratch.PathOf($"{name}.csv"), rows.Prepend("model,price,currency,date,link,description"));
        return ["archive", "add", scratch.PathOf($"{name}.csv"), "--archive", Archive];
    }

    private int Count() => (int)Tool.Json("archive", "offers", "--archive", Archive)["count"]!;

    private void Sql(string sql)
    {
        using var connection = new SqliteConnection($"Data Source={Archive};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
    }
}
