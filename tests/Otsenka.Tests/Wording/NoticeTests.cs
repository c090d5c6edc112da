using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests.Wording;

public class NoticeTests
{
    private static readonly Notice NoRate = Assert
        .Throws<RefusalException>(() =>
            CaseFile
                .Parse(
                    """
                    format: 1
                    date: 2026-06-30
                    currency: RUB
                    steps:
                      rate: { method: special-discount-rate, price-growth: 0, ad-valorem-costs: 0 }
                    """
                )
                .Run()
        )
        .Notice;

    [Fact]
    public void A_message_is_its_cause_and_then_its_cure()
    {
        var notice = new Notice("expected-date", TextBook.Common["expected-date", "soon"]);

        Assert.Equal("“soon” is not a date.", $"{notice.Cause}");
        Assert.Equal($"{notice.Cause} {notice.Cure}", $"{notice.Message}");
    }

    [Fact]
    public void The_terminal_names_an_input_by_its_key_and_a_page_by_its_label()
    {
        Assert.Equal(["pre-tax-rate", "after-tax-rate", "profit-tax"], NoRate.Inputs);
        Assert.Contains("pre-tax-rate", NoRate.Message.In(Language.Russian));
        Assert.DoesNotMatch("[a-z]", NoRate.Message.ByLabels().In(Language.Russian));
    }

    [Fact]
    public void How_a_file_was_read_is_for_the_appraiser_alone() =>
        Assert.Equal(Audience.Appraiser, new Notice("no-header", TextBook.Common["no-header"]).Audience);
}
