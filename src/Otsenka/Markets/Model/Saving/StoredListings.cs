using System.IO.Compression;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Markets.Model.Saving;

/// <summary>
/// The part of a saved model that holds the listings as they were understood. Only explanations need it, so it is
/// compressed and read on demand.
/// </summary>
internal static class StoredListings
{
    public static byte[] Pack(Listings listings)
    {
        using var packed = new MemoryStream();
        using (var to = new ModelWriter(new BufferedStream(new DeflateStream(packed, CompressionLevel.Fastest))))
        {
            var table = listings.Table;
            int[] rows = [.. Enumerable.Range(0, table.Count)];
            to.Write(table.Name);
            to.Numbers(Array.ConvertAll(rows, table.Line));
            to.Optional(table.IsJoined ? Array.ConvertAll(rows, table.FileOf) : null, to.Texts);
            to.List([.. table.Columns.Where(column => column.Role != Role.Ignored)], column => Write(to, column, rows));
            to.Numbers(listings.Prices.ToArray());
            to.Write(listings.AsOf.DayNumber);
            to.Optional(listings.Currency, to.Write);
        }
        return packed.ToArray();
    }

    public static Listings Unpack(byte[] packed)
    {
        using var plain = new MemoryStream();
        using (var inflating = new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress))
            inflating.CopyTo(plain);
        plain.Position = 0;
        using var from = new ModelReader(plain);
        var table = new TypedTable(from.ReadString(), from.Numbers<int>(), from.Optional(from.Texts));
        var columns = from.List(() => ReadColumn(from, table));
        return new(
            table.Of(columns),
            from.Numbers<double>(),
            DateOnly.FromDayNumber(from.ReadInt32()),
            from.Optional(from.ReadString),
            []
        );
    }

    private static void Write(ModelWriter to, Column column, int[] rows)
    {
        to.Write(column.Header);
        to.Optional(column.Measure, to.Write);
        to.Write(column.Key);
        to.Write((int)column.Role);
        to.Write((int)column.Kind);
        if (column.Kind == CellKind.Text)
            to.Texts(Array.ConvertAll(rows, column.Text));
        else
            to.Numbers(Array.ConvertAll(rows, column.Number));
    }

    private static Column ReadColumn(ModelReader from, TypedTable table)
    {
        var header = Header.Read(from.ReadString()) with { Units = new(Measure: from.Optional(from.ReadString)) };
        var key = from.ReadString();
        var role = (Role)from.ReadInt32();
        var kind = (CellKind)from.ReadInt32();
        return kind == CellKind.Text
            ? new(table.Texts(header, key, role, from.Texts()))
            : new(table.Numbers(header, key, role, kind, from.Numbers<double>()));
    }
}
