namespace Otsenka.Files.Tables.Workbooks;

/// <summary>The outline levels of a binary workbook, which ExcelDataReader does not give ([MS-XLS] 2.4.221).</summary>
internal static class XlsOutline
{
    private const int Begin = 0x0809,
        End = 0x000A,
        Password = 0x002F,
        BoundSheet = 0x0085,
        Row = 0x0208;

    /// <summary>For each worksheet in order, the level of each grouped row by its number.</summary>
    public static List<Dictionary<int, int>> Read(Stream stream)
    {
        var records = CompoundFile.Read(stream, "Workbook", "Book");
        List<int> starts = [];
        Dictionary<int, Dictionary<int, int>> byStart = [];
        Dictionary<int, int> levels = [];

        // A chart has records of its own within its sheet's.
        var depth = 0;
        for (var at = 0; at + 4 <= records.Length; )
        {
            int type = BitConverter.ToUInt16(records, at);
            var length = Math.Min(BitConverter.ToUInt16(records, at + 2), records.Length - at - 4);
            var body = records.AsSpan(at + 4, length);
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
                case BoundSheet when body is [_, _, _, _, _, 0, ..]:
                    starts.Add(BitConverter.ToInt32(body));
                    break;
                case Row when length > 12 && (body[12] & 7) > 0:
                    levels[BitConverter.ToUInt16(body) + 1] = body[12] & 7;
                    break;
            }
            at += 4 + length;
        }
        return starts.ConvertAll(start => byStart.GetValueOrDefault(start) ?? []);
    }
}
