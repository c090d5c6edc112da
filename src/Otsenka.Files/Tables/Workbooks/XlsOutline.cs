namespace Otsenka.Files.Tables.Workbooks;

/// <summary>The outline levels of a binary workbook, which ExcelDataReader does not give ([MS-XLS] 2.4.221).</summary>
internal static class XlsOutline
{
    private const int Begin = 0x0809;
    private const int End = 0x000A;
    private const int Password = 0x002F;
    private const int BoundSheet = 0x0085;
    private const int Row = 0x0208;

    // A record opens with its type and its length, of two bytes each.
    private const int HeadBytes = 4;

    // A row's level is the low bits of this byte of its record.
    private const int LevelAt = 12;
    private const int LevelMask = 7;

    /// <summary>For each worksheet in order, the level of each grouped row by its number.</summary>
    public static List<Dictionary<int, int>> Read(Stream stream)
    {
        var records = CompoundFile.Read(stream, "Workbook", "Book");
        List<int> starts = [];
        Dictionary<int, Dictionary<int, int>> byStart = [];
        Dictionary<int, int> levels = [];

        // A chart has records of its own within its sheet's.
        var depth = 0;
        for (var at = 0; at + HeadBytes <= records.Length; )
        {
            int type = BitConverter.ToUInt16(records, at);
            var length = Math.Min(BitConverter.ToUInt16(records, at + 2), records.Length - at - HeadBytes);
            var body = records.AsSpan(at + HeadBytes, length);
            switch (type)
            {
                case Password:
                    return [];
                case Begin:
                    if (depth == 0)
                    {
                        levels = [];
                        byStart[at] = levels;
                    }
                    depth++;
                    break;
                case End:
                    depth = Math.Max(0, depth - 1);
                    break;
                // The sixth byte is 0 for a worksheet.
                case BoundSheet when body is [_, _, _, _, _, 0, ..]:
                    starts.Add(BitConverter.ToInt32(body));
                    break;
                case Row when length > LevelAt && (body[LevelAt] & LevelMask) > 0:
                    levels[BitConverter.ToUInt16(body) + 1] = body[LevelAt] & LevelMask;
                    break;
            }
            at += HeadBytes + length;
        }
        return starts.ConvertAll(start => byStart.GetValueOrDefault(start) ?? []);
    }
}
