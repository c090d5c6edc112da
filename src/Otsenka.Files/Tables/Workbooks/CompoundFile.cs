using System.Runtime.InteropServices;
using System.Text;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>Takes one stream out of the container that an XLS file is ([MS-CFB]).</summary>
internal sealed class CompoundFile
{
    private const int HeaderBytes = 512;
    private const int EntryBytes = 128;
    private const int MiniSectorBytes = 64;
    private const int MiniStreamBelow = 4096;

    // Offsets in the header (2.2).
    private const int SectorShiftAt = 30;
    private const int FirstDirectorySectorAt = 48;
    private const int FirstMiniFatSectorAt = 60;
    private const int FirstDifatSectorAt = 68;
    private const int DifatAt = 76;

    // Offsets in a directory entry (2.6.1).
    private const int NameBytes = 64;
    private const int StartSectorAt = 116;
    private const int StreamSizeAt = 120;

    private readonly Stream file;
    private readonly byte[] header;
    private readonly int sectorBytes;

    // For each sector, the next one of its stream.
    private readonly List<int> next = [];

    private CompoundFile(Stream file, byte[] header)
    {
        this.file = file;
        this.header = header;
        sectorBytes = 1 << header[SectorShiftAt];
    }

    private void ReadAllocationTable()
    {
        // The header lists the first sectors of the table, and a chain of other sectors lists the rest.
        List<int> tables = [.. Numbers(header.AsSpan(DifatAt))];
        var sectors = file.Length / sectorBytes;
        for (var more = Field(FirstDifatSectorAt); more >= 0 && tables.Count < sectors; )
        {
            var listed = Numbers(Sector(more));
            tables.AddRange(listed[..^1]);
            more = listed[^1];
        }
        foreach (var table in tables.TakeWhile(table => table >= 0 && next.Count < sectors))
            next.AddRange(Numbers(Sector(table)));
    }

    /// <summary>
    /// The stream that has the first of these names. Empty where there is none, or the file is no container.
    /// </summary>
    public static byte[] Read(Stream file, params string[] names)
    {
        var header = new byte[HeaderBytes];
        file.Position = 0;
        file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        if (header is not [0xD0, 0xCF, 0x11, 0xE0, ..] || header[SectorShiftAt] is not (9 or 12))
            return [];
        var container = new CompoundFile(file, header);
        container.ReadAllocationTable();
        return container.Find(names);
    }

    private static int[] Numbers(ReadOnlySpan<byte> bytes) => MemoryMarshal.Cast<byte, int>(bytes).ToArray();

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, NameBytes).Split('\0')[0];

    private static int StartOf(byte[] entry) => BitConverter.ToInt32(entry, StartSectorAt);

    private byte[] Find(string[] names)
    {
        var entries = Chain(Field(FirstDirectorySectorAt), next, Sector).Chunk(EntryBytes).ToList();
        var entry = names
            .Select(name => entries.Find(each => NameOf(each).Equals(name, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(found => found is not null);
        if (entry is null)
            return [];
        if (BitConverter.ToUInt32(entry, StreamSizeAt) >= MiniStreamBelow)
            return Chain(StartOf(entry), next, Sector);

        // Short streams lie in small sectors within the stream of the root entry.
        var small = Chain(StartOf(entries[0]), next, Sector).Chunk(MiniSectorBytes).ToList();
        var nextSmall = Numbers(Chain(Field(FirstMiniFatSectorAt), next, Sector));
        return Chain(StartOf(entry), nextSmall, sector => small[sector]);
    }

    private int Field(int offset) => BitConverter.ToInt32(header, offset);

    // A chain that loops would be longer than the file.
    private byte[] Chain(int start, IReadOnlyList<int> following, Func<int, byte[]> read)
    {
        using var bytes = new MemoryStream();
        for (var at = start; at >= 0 && at < following.Count && bytes.Length < file.Length; at = following[at])
            bytes.Write(read(at));
        return bytes.ToArray();
    }

    private byte[] Sector(int number)
    {
        var bytes = new byte[sectorBytes];
        file.Position = Math.Min(file.Length, (number + 1L) * sectorBytes);
        file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return bytes;
    }
}
