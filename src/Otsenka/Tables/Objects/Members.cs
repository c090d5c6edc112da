using System.Collections;
using System.Collections.Concurrent;
using System.ComponentModel;
using System.Data;
using System.Reflection;

namespace Otsenka.Tables.Objects;

/// <summary>A named value of a program's object.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its value.</param>
/// <param name="IsIdentifier">True where the name is that of a property or a field, as C# spells it.</param>
internal readonly record struct Member(string Name, object? Value, bool IsIdentifier = false);

/// <summary>Lists the named values of a program's object: a database row, a dictionary, or any class or struct.</summary>
internal static class Members
{
    private const BindingFlags OfInstance = BindingFlags.Public | BindingFlags.Instance;
    private static readonly ConcurrentDictionary<Type, Func<object, Member>[]> Readers = new();

    public static IEnumerable<Member> Of(object item) =>
        item switch
        {
            IDataRecord record => Enumerable
                .Range(0, record.FieldCount)
                .Select(column => new Member(record.GetName(column), record.GetValue(column))),
            DataRow row => row
                .Table.Columns.Cast<DataColumn>()
                .Select(column => new Member(column.ColumnName, row[column])),
            IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => new Member(pair.Key, pair.Value)),
            IDictionary map => map
                .Keys.Cast<object>()
                .Select(key => new Member(PlainValue.Of(key)?.Text ?? "", map[key])),
            _ => Readers.GetOrAdd(item.GetType(), ReadersOf).Select(read => read(item)),
        };

    /// <summary>True for a list of values, as against an object that has named ones.</summary>
    public static bool IsList(object item) =>
        item
            is IEnumerable
                and not (string or IDictionary or IDataRecord or IEnumerable<KeyValuePair<string, object?>>);

    private static Func<object, Member>[] ReadersOf(Type type)
    {
        var properties = type.GetProperties(OfInstance)
            .Where(property => property.GetMethod?.IsPublic == true && property.GetIndexParameters().Length == 0)
            .OrderBy(property => property.MetadataToken)
            .Select(property => Reader(property, property.GetValue));
        var fields = type.GetFields(OfInstance).Select(field => Reader(field, field.GetValue));
        return [.. properties, .. fields];
    }

    private static Func<object, Member> Reader(MemberInfo member, Func<object, object?> read)
    {
        var displayName = member.GetCustomAttribute<DisplayNameAttribute>()?.DisplayName;
        return item => new(displayName ?? member.Name, read(item), IsIdentifier: displayName is null);
    }
}
