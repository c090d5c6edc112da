using Otsenka.Wording;

namespace Otsenka.Files;

/// <summary>
/// What one command reads and what it writes, so that the two never meet. <see cref="UserFile"/> enters each file in
/// the ledger of the command that is running, on whichever thread. With no ledger, as in the workbench, nothing is
/// entered.
/// </summary>
internal sealed class FileLedger : IDisposable
{
    private static readonly AsyncLocal<FileLedger?> Running = new();
    private readonly Lock entering = new();

    // Capitals are ignored everywhere, since any system may hold a disk that ignores them.
    private readonly HashSet<string> read = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Notice> written = new(StringComparer.OrdinalIgnoreCase);
    private Notice? clash;

    public static FileLedger? Current => Running.Value;

    public static FileLedger Begin() => Running.Value = new();

    public void Reads(string path)
    {
        var real = RealPath.Of(path).Normalize();
        lock (entering)
        {
            read.Add(real);
            clash ??= written.GetValueOrDefault(real);
        }
        Check();
    }

    /// <summary>
    /// Announces a result, so that no other is saved if this one would replace an input. It is then refused with
    /// <paramref name="refusal"/>, as it is if the file is already to hold a result of another kind.
    /// </summary>
    public void WillWrite(string path, Notice refusal)
    {
        var real = RealPath.Of(path).Normalize();
        lock (entering)
        {
            written.TryAdd(real, refusal);
            if (read.Contains(real) || written[real].Code != refusal.Code)
                clash ??= refusal;
        }
        Check();
    }

    /// <summary>Refuses to save a file, announced or not, if it or any other result would replace an input.</summary>
    public void Writes(string path)
    {
        var real = RealPath.Of(path).Normalize();
        lock (entering)
        {
            if (read.Contains(real))
                clash ??= new("file-is-input", UserFile.Texts["file-is-input"], new(path));
        }
        Check();
    }

    public void Dispose() => Running.Value = null;

    // A clash is kept, because a register takes the refusal for the fault of one row and goes on.
    private void Check()
    {
        if (clash is { } refusal)
            throw new RefusalException(refusal);
    }
}
