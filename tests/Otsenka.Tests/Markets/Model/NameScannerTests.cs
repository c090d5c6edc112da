using Otsenka.Markets.Model.Names;

namespace Otsenka.Tests.Markets.Model;

public class NameScannerTests
{
    [Theory]
    [InlineData("Bolt Lark, гос. № Н123ЕЕ 77, VIN XTA21099012345678")]
    [InlineData("Bolt Lark г/н 1234 АВ-7"), InlineData("Bolt Lark (АВ 1234-5)"), InlineData("Bolt Lark A123BC777RUS")]
    [InlineData("инв. № 000123 Bolt Lark"), InlineData("Bolt Lark зав.№А-17/3"), InlineData("Bolt Lark s/n 4471")]
    [InlineData("Bolt Lark тёмно-синий"), InlineData("Bolt Lark, цвет мокрый асфальт")]
    [InlineData("Bolt г.р.з. Р001РР 99 Lark"), InlineData("Bolt Lark XTA21099012345678")]
    [InlineData("Bolt Lark, куплен 2015 г.")]
    public void Numbers_and_colours_are_cut(string name) => Assert.Equal(("Bolt Lark", null), NameScanner.Scan(name));

    [Theory]
    [
        InlineData("Lark 2009 г.в.", "Lark"),
        InlineData("Lark, 2009г.", "Lark"),
        InlineData("Lark 20,2009 г/в", "Lark 20")
    ]
    [InlineData("Lark (год выпуска: 2009)", "Lark"), InlineData("Lark 2008 г.в. 2009", "Lark 2008")]
    [InlineData("Lark 2009 года выпуска г/н А123ВС 77", "Lark")]
    [InlineData("Lark 65115 09 г.в.", "Lark 65115"), InlineData("Lark, 09г/в", "Lark")]
    [InlineData("Lark 53 г.в. 09", "Lark 53"), InlineData("Lark 53 г.в. 2009", "Lark 53")]
    [InlineData("Lark 09 года выпуска 20 т", "Lark 20 т"), InlineData("Lark 2009 г.в. 20", "Lark 20")]
    public void A_marked_year_is_read(string name, string rest) => Assert.Equal((rest, 2009), NameScanner.Scan(name));

    [Theory]
    [InlineData("КС 3577-3"), InlineData("ЭО-2005"), InlineData("Lark 2008"), InlineData("Урал 4320-0110-41")]
    [InlineData("ВР 80-75 №5"), InlineData("EC 2100 LC"), InlineData("Кран на шасси 43118"), InlineData("")]
    [InlineData("МТЗ 82 г. Минск"), InlineData("Т-25 г.в. неизвестен")]
    public void A_model_is_left_whole(string name) => Assert.Equal((name, null), NameScanner.Scan(name));

    [Fact]
    public void Two_high_digits_are_of_the_last_century() =>
        Assert.Equal(("Lark", 1998), NameScanner.Scan("Lark 98 г.в."));

    [Fact]
    public void A_model_before_a_plate_is_no_year() =>
        Assert.Equal(("Lark 2008", null), NameScanner.Scan("Lark 2008 г.н. А123ВС 77"));

    [Theory]
    [InlineData("Вольво", "Volvo"), InlineData("Мицубиси", "Mitsubishi"), InlineData("Пежо", "Peugeot")]
    [InlineData("Рено", "Renault"), InlineData("Шевроле", "Chevrolet"), InlineData("Хендай", "Hyundai")]
    [InlineData("Фольксваген", "Volkswagen"), InlineData("ДжонДир", "JohnDeere"), InlineData("БМВ", "BMW")]
    [InlineData("Катерпиллар", "Caterpillar"), InlineData("Шмитц", "Schmitz"), InlineData("Либхерр", "Liebherr")]
    [InlineData("ДжиСиБи", "JCB"), InlineData("Комацу", "Komatsu"), InlineData("Mersedes", "Mercedes")]
    public void Spellings_of_a_name_sound_alike(string first, string second)
    {
        var distance = new Sound(first).DistanceTo(new(second));
        Assert.True(double.IsFinite(distance));
        Assert.Equal(distance, new Sound(second).DistanceTo(new(first)));
    }

    [Theory]
    [InlineData("Хонда", "Hyundai"), InlineData("МАЗ", "MAN"), InlineData("Котел", "Kogel"), InlineData("ВАЗ", "ГАЗ")]
    [InlineData("Принтер", "Sprinter"), InlineData("Corsa", "Corso"), InlineData("Ковер", "Rover")]
    public void Different_names_do_not(string first, string second) =>
        Assert.Equal(double.PositiveInfinity, new Sound(first).DistanceTo(new(second)));
}
