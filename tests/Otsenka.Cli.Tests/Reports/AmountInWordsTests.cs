using Otsenka.Figures;
using Otsenka.Reports.Valuations;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests.Reports;

public class AmountInWordsTests
{
    [Theory]
    [InlineData(0, "RUB", "Ноль рублей")]
    [InlineData(1, "RUB", "Один рубль")]
    [InlineData(1001.01, "RUB", "Одна тысяча один рубль 01 копейка")]
    [InlineData(2_002_002.22, "RUB", "Два миллиона две тысячи два рубля 22 копейки")]
    [InlineData(111_011.11, "RUB", "Сто одиннадцать тысяч одиннадцать рублей 11 копеек")]
    [InlineData(999.999, "RUB", "Одна тысяча рублей")]
    [InlineData(21_000_000_000, "RUB", "Двадцать один миллиард рублей")]
    [InlineData(53_641, "BYN", "Пятьдесят три тысячи шестьсот сорок один белорусский рубль")]
    [InlineData(412_014, "BYN", "Четыреста двенадцать тысяч четырнадцать белорусских рублей")]
    [InlineData(9_993.5, "USD", "Девять тысяч девятьсот девяносто три доллара США 50 центов")]
    [InlineData(21_021.21, "EUR", "Двадцать одна тысяча двадцать один евро 21 цент")]
    [InlineData(5_000_002.02, "KZT", "Пять миллионов два тенге 02 тиына")]
    [InlineData(22, "UAH", "Двадцать две гривны")]
    [InlineData(-340, "RUB", "Минус триста сорок рублей")]
    [InlineData(70.05, "NZD", "Семьдесят NZD 05/100")]
    public void Russian_numerals_agree_with_what_they_count(double value, string currency, string words) =>
        Assert.Equal(words, Spell(value, Unit.Money(currency))?.In(Language.Russian));

    [Theory]
    [InlineData(1.01, "USD", "One US dollar 01 cent")]
    [InlineData(1_021_001, "EUR", "One million twenty-one thousand one euros")]
    [InlineData(46_464.4, "BYN", "Forty-six thousand four hundred sixty-four Belarusian roubles 40 kopecks")]
    public void English_amounts_are_spelled_too(double value, string currency, string words) =>
        Assert.Equal(words, Spell(value, Unit.Money(currency))?.In(Language.English));

    [Fact]
    public void A_share_and_an_absurd_amount_have_no_words()
    {
        Assert.Null(Spell(0.4, Unit.Share));
        Assert.Null(Spell(1e18, Unit.Money("USD")));
    }

    private static Text? Spell(double value, Unit unit) => AmountInWords.Of(((Figure)value).In(unit));
}
