using Microsoft.Data.Sqlite;
using Otsenka.Files;
using Otsenka.Wording;
using static SQLitePCL.raw;

namespace Otsenka.Archive;

/// <summary>
/// An open archive: one SQLite file, for one thread. It keeps SQLite's rollback journal and not the write-ahead log,
/// so that at rest it is a single file, which can be copied or kept on a shared disk.
/// </summary>
internal sealed class ArchiveFile : IDisposable
{
    // Longer than the largest import takes.
    private const int SecondsToWait = 300;

    // An import comes back to the pages of its indexes. A search reads each page once, and a large cache only slows it.
    private const int WritingCacheKilobytes = 48_000;
    private const int ReadingCacheKilobytes = 4_000;
    private const int SmallestPage = 512;

    private readonly SqliteConnection connection;
    private SqliteTransaction? transaction;
    private bool isWriting;
    private bool isChecked;

    private ArchiveFile(string path, string source)
    {
        Path = path;
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = source,
            Pooling = false,
            ForeignKeys = true,
            DefaultTimeout = SecondsToWait,
        };
        connection = new(settings.ConnectionString);
    }

    public static TextBook Texts { get; } = TextBook.Of(typeof(ArchiveFile).Assembly);

    /// <summary>The file that <c>OTSENKA_ARCHIVE</c> names, or else one in the user's own folder.</summary>
    public static string DefaultPath =>
        Environment.GetEnvironmentVariable("OTSENKA_ARCHIVE") is { Length: > 0 } named
            ? named
            : System.IO.Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.UserProfile,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                ".otsenka",
                "archive.db"
            );

    /// <summary>The file as the user named it.</summary>
    public string Path { get; }

    /// <summary>Reads a screenshot that a table names. A caller may confine where those lie.</summary>
    public Func<string, byte[]> ReadPicture { get; set; } = UserFile.ReadAll;

    /// <summary>The id of the row that was inserted last.</summary>
    public long LastInserted => sqlite3_last_insert_rowid(connection.Handle);

    /// <summary>Opens an archive, makes it if there is none, and brings an older one to the current version.</summary>
    public static ArchiveFile Open(string path, Schema? schema = null)
    {
        if (Directory.Exists(path))
            throw new RefusalException(UserFile.Texts, "file-is-folder", new(path));
        try
        {
            var full = System.IO.Path.GetFullPath(path);
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(full)!);
            FileLedger.Current?.Reads(path);

            // SQLite would take a file of one byte for an empty one.
            if (new FileInfo(full) is { Exists: true, LinkTarget: null, Length: > 0 and < SmallestPage })
                throw new RefusalException(Texts, "archive-foreign", new(path));
            return Start(new(path, full), schema ?? Schema.Current);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new RefusalException(Texts, "archive-unwritable", new(path));
        }
    }

    /// <summary>Opens an archive to look into it. One that is not there reads as empty, and is not made.</summary>
    public static ArchiveFile OpenOrEmpty(string path) =>
        System.IO.Path.Exists(path) ? Open(path) : Start(new(path, ":memory:"), Schema.Current);

    /// <summary>Runs <paramref name="work"/> on one state of the archive, whatever other processes do.</summary>
    public T Read<T>(Func<T> work) => transaction is null ? InTransaction(work, writes: false) : work();

    /// <summary>
    /// Runs <paramref name="work"/> as one transaction, or as part of the one that is running. It waits for other
    /// writers, and writes nothing into a file that is damaged anywhere.
    /// </summary>
    public T Write<T>(Func<T> work)
    {
        if (transaction is not null)
            return isWriting ? work() : throw new InvalidOperationException("A write cannot start inside a read.");
        return InTransaction(
            () =>
            {
                Scalar($"PRAGMA cache_size = -{WritingCacheKilobytes}");
                if (!isChecked && Scalar("PRAGMA quick_check(1)") is not "ok")
                    throw Refuse("archive-damaged");
                isChecked = true;
                return work();
            },
            writes: true
        );
    }

    /// <summary>For SQL that runs many times within the current transaction.</summary>
    public SqlStatement Prepare(string sql) => new(new SqliteCommand(sql, connection, transaction));

    /// <summary>Changes the archive, and gives the number of rows changed.</summary>
    public int Execute(string sql, params object?[] values) =>
        Write(() =>
        {
            using var statement = Prepare(sql);
            return statement.Execute(values);
        });

    public object? Scalar(string sql, params object?[] values) =>
        Read(() =>
        {
            using var statement = Prepare(sql);
            return statement.Scalar(values);
        });

    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values) =>
        Read(() =>
        {
            using var statement = Prepare(sql);
            return statement.Query(read, values);
        });

    public void Dispose() => connection.Dispose();

    private static ArchiveFile Start(ArchiveFile archive, Schema schema)
    {
        try
        {
            archive.Connect();
            if (archive.Read(() => archive.Version(schema)) < schema.Version)
                archive.Write(() => archive.Migrate(schema));
            return archive;
        }
        catch
        {
            archive.Dispose();
            throw;
        }
    }

    private void Connect()
    {
        try
        {
            connection.Open();

            // Closing another program's database must not move its write-ahead log into it.
            sqlite3_db_config(connection.Handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, out _);
            using var settings = Prepare($"PRAGMA trusted_schema = OFF; PRAGMA cache_size = -{ReadingCacheKilobytes}");
            settings.Execute();
        }
        catch (SqliteException error) when (CodeOf(error) is { } code)
        {
            throw Refuse(code);
        }
    }

    private int Version(Schema schema)
    {
        var owner = (long)Scalar("PRAGMA application_id")!;
        var version = (long)Scalar("PRAGMA user_version")!;
        if (owner == 0 && version == 0 && Scalar("SELECT 1 FROM sqlite_schema") is null)
            return 0;
        if (owner != Schema.ApplicationId || version < 1)
            throw Refuse("archive-foreign");
        return version <= schema.Version ? (int)version : throw Refuse("archive-newer", version, schema.Version);
    }

    // The version is read again, since another process may have migrated the file while this one waited.
    private int Migrate(Schema schema)
    {
        foreach (var step in schema.Steps.Skip(Version(schema)))
            Execute(step);
        return Execute($"PRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {schema.Version}");
    }

    private T InTransaction<T>(Func<T> work, bool writes)
    {
        try
        {
            using var begun = connection.BeginTransaction(deferred: !writes);
            transaction = begun;
            isWriting = writes;
            var result = work();
            begun.Commit();
            return result;
        }
        catch (SqliteException error) when (CodeOf(error) is { } code)
        {
            throw Refuse(code);
        }
        finally
        {
            transaction = null;
        }
    }

    private static string? CodeOf(SqliteException error) =>
        error.SqliteErrorCode switch
        {
            SQLITE_NOTADB => "archive-foreign",
            SQLITE_CORRUPT => "archive-damaged",
            SQLITE_ERROR when error.Message.Contains("no such table", StringComparison.Ordinal) => "archive-damaged",
            SQLITE_BUSY or SQLITE_LOCKED => "archive-busy",
            SQLITE_CANTOPEN or SQLITE_READONLY or SQLITE_PERM or SQLITE_FULL or SQLITE_IOERR => "archive-unwritable",
            _ => null,
        };

    private RefusalException Refuse(string code, params object?[] arguments) => new(Texts, code, new(Path), arguments);
}
