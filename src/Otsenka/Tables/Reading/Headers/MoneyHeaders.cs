namespace Otsenka.Tables.Reading;

/// <summary>Tells the header of an amount from that of a rate or a count which only mentions one.</summary>
internal static class MoneyHeaders
{
    private static readonly List<string> Depreciation = Spelling.Words("амортизация амортизации depreciation");
    private static readonly List<string> OtherThings = Spelling.Words(
        "норма срок коэффициент коэф индекс доля процент количество кол счет код год курс rate index share factor"
    );

    public static bool Include(Header header)
    {
        var words = Spelling.Words(header.Text);
        return header.Units.Measure is null
            && !words.Exists(OtherThings.Contains)
            && (AmountColumn.NamesMoney(header) || words.Exists(Depreciation.Contains));
    }
}
