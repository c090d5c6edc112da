using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Tests.Tables;

public class HeaderTests
{
    [Theory]
    [InlineData("Индекс, % к предыдущему году", 1, null, "%")]
    [InlineData("Индекс, в % к декабрю 2020 г.", 1, null, "%")]
    [InlineData("Индекс (к декабрю предыдущего года)", 1, null, null)]
    [InlineData("Цена (к оплате)", 1, null, null)]
    [InlineData("Цена К ОПЛАТЕ, руб.", 1, "руб.", null)]
    [InlineData("Балансовая стоимость (к учету)", 1, null, null)]
    [InlineData("Пробег (к дате оценки)", 1, null, null)]
    [InlineData("Стоимость на 01.01.2026 г.", 1, null, null)]
    [InlineData("Стоимость на 01.01.2026 г. тыс. руб.", 1000, "руб.", null)]
    [InlineData("Остаточная стоимость (на 01.01.2026 г.), тыс. руб.", 1000, "руб.", null)]
    [InlineData("Пробег на 01.01.2026 тыс. км", 1000, null, "km")]
    [InlineData("Цена за 1 000 шт.", 1, null, null)]
    [InlineData("Цена, руб. за тыс. шт.", 1, "руб.", null)]
    [InlineData("Затраты, руб./тыс. км", 1, "руб.", null)]
    [InlineData("Стоимость (свыше 100 тыс. руб.)", 1, null, null)]
    [InlineData("Цена (в т.ч. доставка), USD", 1, "USD", null)]
    [InlineData("Цена (в г. Минске)", 1, null, null)]
    [InlineData("Цена (серия K)", 1, null, null)]
    [InlineData("Стоимость труб", 1, null, null)]
    [InlineData("Стоимость тр. средства", 1, null, null)]
    [InlineData("Цена, т.р.", 1000, "руб.", null)]
    [InlineData("Цена станка, т. руб. с НДС", 1000, "руб.", null)]
    [InlineData("Цена, 1000 руб.", 1000, "руб.", null)]
    [InlineData("Price, $K", 1000, "USD", null)]
    [InlineData("Price of lot (k EUR)", 1000, "EUR", null)]
    [InlineData("Стоимость, тыс. руб., на конец года, тыс. руб.", 1000, "руб.", null)]
    [InlineData("Грузоподъёмность, т", 1, null, "t")]
    [InlineData("Наработка двигателя, м/ч", 1, null, "h")]
    [InlineData("Цена1), тыс. руб.2)", 1000, "руб.", null)]
    [InlineData("Объём ковша, м³", 1, null, "m³")]
    public void A_unit_is_taken_only_where_it_is_one(string header, double scale, string? currency, string? measure)
    {
        var units = Header.Read(header).Units;
        Assert.Equal((scale, currency, measure), (units.Scale, units.Currency, units.Measure));
    }

    [Theory]
    [InlineData("quantity", "Кол-во|К-во|Qty|Кол.|Кол-во, шт.|Колич.|kolichestvo|kol-vo")]
    [InlineData("make", "Бренд_авто|Marka|Mfr|Vehicle Make|Произв-ль")]
    [InlineData("model", "Модель_авто|CarModel|Модель техники")]
    [InlineData("year", "Mfg_Year|god_vypuska|Г.в.|Г. вып.|Год изг.|Год пр-ва|Year of Mfg|Год выпуска ТС")]
    [InlineData("hours", "Total Hours|Hrs|narabotka|Общая наработка")]
    [InlineData("mileage", "probeg|probeg_km|Общий пробег, км")]
    [InlineData("price", "Cena|tsena_rub|Ст-ть|stoimost|Стоимость с НДС|Цена за ед., руб.|Цена*")]
    [InlineData("inventory-number", "Инв. №|Инвент. номер|inv_nomer|Inv. No.")]
    [InlineData("original-cost", "Перв. ст-ть|Первонач. стоимость, руб.|Стоимость первоначальная|ПЕРВ. СТ-ТЬ")]
    [InlineData("net-book-value", "Ост. стоимость|Остат. ст-ть руб.|ostatochnaya_stoimost")]
    [InlineData("name", "Наим.|Наим-е|naimenovanie")]
    [InlineData("in-service", "Дата ввода в экспл.|data_vvoda")]
    [InlineData(null, "Тип|Мод.|Общая стоимость|Total cost|Торг|Ст.|Объект оценки|Вид|Сумма НДС")]
    public void A_header_is_known_however_it_is_shortened_or_spelt(string? key, string headers) =>
        Assert.All(headers.Split('|'), header => Assert.Equal(key, Header.Read(header).Key));

    [Fact]
    public void A_plain_header_wins_over_an_inferred_one()
    {
        var table = Sheet.Read("Стоимость с НДС;Цена;Марка техники;Марка\n120;100;А;МАЗ\n");
        Assert.Equal("Цена", table[Role.Price]!.Header);
        Assert.Equal("Марка", table[Role.Make]!.Header);
    }

    [Fact]
    public void A_column_is_found_without_the_words_in_its_brackets_unless_they_tell_it_from_another()
    {
        var table = Sheet.Read(
            "Балансовая стоимость (к учету);Ремонт (на 01.01.2026 г.);Ост. ст-ть (на начало);Ост. ст-ть (на конец)\n600;70;50;40\n"
        );
        Assert.Equal([600], table.Numbers("Балансовая стоимость"));
        Assert.Equal([70], table.Numbers("Ремонт"));
        Assert.Null(table.Find("net-book-value"));
    }

    [Fact]
    public void Beside_a_quantity_the_price_is_that_of_one_piece() =>
        Assert.Equal([90], Sheet.Read("Наим.;Кол-во;Цена за шт.;Стоимость\nКлипса;10;90;900\n").Numbers("price"));

    [Fact]
    public void Padding_changes_nothing()
    {
        var padding = "\n" + new string(' ', 300);
        var table = Sheet.Read($"Model,\"Price,{padding}USD\",Hours\nA,500,\"9,000{padding}h\"\n");
        Assert.Equal([9000], table.Numbers("hours"));
        Assert.Equal("USD", table.CurrencyOf(table[Role.Price]!, 0));
        Assert.Empty(table.Problems);
    }
}
