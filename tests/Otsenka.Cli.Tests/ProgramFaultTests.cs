using Otsenka.Wording;

namespace Otsenka.Cli.Tests;

public class ProgramFaultTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_fault_shows_its_stack_trace_only_on_request(bool isAsked)
    {
        // Writing to a closed stream is a fault that no command expects.
        var output = new StringWriter();
        output.Dispose();
        using var errors = new StringWriter();

        var exit = CommandLine.Run(
            isAsked ? ["schema", "--stack-trace"] : ["schema"],
            output,
            errors,
            Language.English
        );

        Assert.Equal(1, exit);
        Assert.Contains("[program-fault]", errors.ToString());
        Assert.Equal(isAsked, errors.ToString().Contains("at Otsenka.Cli.", StringComparison.Ordinal));
    }
}
