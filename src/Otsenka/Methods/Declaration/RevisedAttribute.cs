using System.Reflection;
using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods;

/// <summary>
/// Says that from this version on a method, or every method built on a base, may give another result for the same
/// case. Verification then accuses no report of an earlier version.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class RevisedAttribute(string version, Revised where = Revised.Always) : Attribute
{
    public Version Version { get; } = new(version);

    public Revised Where { get; } = where;

    /// <summary>The revisions that bear on a step of a case.</summary>
    public static IEnumerable<RevisedAttribute> Of(Method method, Figure result, bool caseReadsFiles)
    {
        var type = method.GetType();
        return type.GetCustomAttributes<RevisedAttribute>(inherit: true)
            .Where(revision =>
                revision.Where switch
                {
                    Revised.WithFiles => caseReadsFiles && type.GetProperties().Any(IsTable),
                    Revised.WithVat => result.Lineage().Any(HasOwnVat),
                    Revised.NearHalf => result.Lineage().Any(IsRoundedFromNearHalf),
                    _ => true,
                }
            );
    }

    private static bool IsTable(PropertyInfo input) =>
        input.PropertyType == typeof(Table)
        || (input.PropertyType.IsGenericType && input.PropertyType.GetGenericTypeDefinition() == typeof(Rows<>));

    private static bool HasOwnVat(Figure figure) => figure.Vat != VatBasis.NotStated && !figure.IsVatAssumed;

    private static bool IsRoundedFromNearHalf(Figure figure) =>
        figure.Operation == Operation.Round
        && figure.Peek != Math.Round(figure.Operands[0].Peek, MidpointRounding.AwayFromZero);
}

/// <summary>The steps whose result a revision may move.</summary>
internal enum Revised
{
    Always,

    /// <summary>Those that take a table, in a case that reads files: its layout, units and shares.</summary>
    WithFiles,

    /// <summary>Those with an amount that is said to include VAT, or not to.</summary>
    WithVat,

    /// <summary>Those that round a half which binary arithmetic just misses, such as 31.499999999999996.</summary>
    NearHalf,
}
