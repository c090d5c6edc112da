using System.Diagnostics;

namespace Otsenka.Benchmarks;

/// <summary>A group of measurements, chosen on the command line by the name of its class.</summary>
internal interface IScenario
{
    void Run(Bench bench);
}

/// <summary>Times whole processes, start-up included, as a user waits for them.</summary>
internal sealed record Bench(string Program, string DataFolder, string ScratchFolder)
{
    public string Data(string path) => Path.GetFullPath(Path.Combine(DataFolder, path));

    public string Scratch(string name) => Path.Combine(ScratchFolder, name);

    /// <summary>Prints and returns the median time of <c>otsenka</c> with these arguments.</summary>
    public double Time(string what, int runs, params string[] arguments) =>
        Time(what, runs, new ProcessStartInfo(Program, arguments));

    public static double Time(string what, int runs, ProcessStartInfo start)
    {
        var (seconds, cpu, peak) = Enumerable.Range(0, runs).Select(_ => Once(start)).Order().ElementAt(runs / 2);
        Console.WriteLine($"| {what} | {seconds:F2} | {cpu:F2} | {peak >> 20} |");
        return seconds;
    }

    private static (double Seconds, double Cpu, long Peak) Once(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (_, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var (cpu, peak) = (0.0, 0L);

        // A process that has ended no longer reports what it used, so it is asked while it runs.
        while (!process.WaitForExit(10))
        {
            try
            {
                process.Refresh();
                (cpu, peak) = (process.TotalProcessorTime.TotalSeconds, Math.Max(peak, process.PeakWorkingSet64));
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                process.WaitForExit();
            }
        }
        return process.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, cpu, peak)
            : throw new InvalidOperationException(errors.Result);
    }
}
