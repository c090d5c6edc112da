using Otsenka.Web.Editing;
using Otsenka.Wording;

namespace Otsenka.Web.Tests.Server;

public sealed class PercentTextTests
{
    [Theory]
    [InlineData("20", "20%"), InlineData("0,5", "0,5%"), InlineData("1,125", "1,125%"), InlineData("-3 ", "-3%")]
    [InlineData("20 %", "20 %"), InlineData("=wear", "=wear"), InlineData("", ""), InlineData("много", "много")]
    public void A_bare_number_is_written_with_the_sign(string typed, string written) =>
        Assert.Equal(written, PercentText.Written(typed));

    [Theory]
    [InlineData("0.2", "20"), InlineData("0.07", "7"), InlineData("1", "100"), InlineData("0.125", "12,5")]
    [InlineData("20 %", "20"), InlineData("=wear * 50%", "=wear * 50%"), InlineData("", "")]
    public void What_a_file_holds_keeps_its_size(string written, string shown) =>
        Assert.Equal(shown, PercentText.Shown(written, Language.Russian));
}
