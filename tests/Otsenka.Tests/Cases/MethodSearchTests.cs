using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

public class MethodSearchTests
{
    [Theory]
    [InlineData("корректировка на возраст", "adjustment-grid")]
    [InlineData("индексация", "price-index")]
    [InlineData("методом индексации", "price-index")]
    [InlineData("затратный подход", "depreciated-cost")]
    [InlineData("затратным подходом", "depreciated-cost")]
    [InlineData("утс", "diminished-value")]
    [InlineData("метод Ринга", "direct-capitalization")]
    [InlineData("Хоскольд", "direct-capitalization")]
    [InlineData("годных остатков", "salvage-value")]
    [InlineData("годный остаток", "salvage-value")]
    [InlineData("восстановительный ремонт", "repair-cost")]
    [InlineData("коэффициента торможения", "parameter-effect")]
    [InlineData("ликвидационная стоимость", "liquidation-exposure")]
    [InlineData("пересчет в другую валюту", "convert-currency")]
    [InlineData("износ", "effective-age")]
    [InlineData("износ погрузчика", "effective-age")]
    [InlineData("износ фронтального погрузчика", "effective-age")]
    [InlineData("износ шин", "tyre-wear")]
    [InlineData("discounted cash flows", "discounted-income")]
    [InlineData("Ring's method", "direct-capitalization")]
    [InlineData("cost new less", "depreciated-cost")]
    [InlineData("reconcil", "reconciliation")]
    public void The_words_of_the_trade_find_their_method_first(string words, string id) =>
        Assert.Equal(id, MethodSearch.Find(words)[0].Id);

    [Fact]
    public void Bargaining_finds_the_adjustments_before_liquidation() =>
        Assert.Equal(
            ["adjustment-grid", "price-adjustment"],
            MethodSearch.Find("скидка на торг").Take(2).Select(method => method.Id).Order()
        );

    [Fact]
    public void Every_method_is_found_by_its_title_in_both_languages() =>
        Assert.Empty(
            from method in Catalogue.All
            from language in Enum.GetValues<Language>()
            where !MethodSearch.Find(method.Title.In(language)).Take(3).Contains(method)
            select method.Title.In(language)
        );

    [Theory, InlineData(""), InlineData("?!"), InlineData("квартира в новостройке")]
    public void Other_words_find_nothing(string words) => Assert.Empty(MethodSearch.Find(words));
}
