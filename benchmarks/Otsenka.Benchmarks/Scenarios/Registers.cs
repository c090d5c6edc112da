using System.Diagnostics;
using System.Globalization;

namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Registers : IScenario
{
    public void Run(Bench bench)
    {
        var market = bench.Data("markets/cars-by-2019");
        var (listings, holdout, date) = (
            $"{market}/listings.csv",
            $"{market}/holdout.csv",
            File.ReadAllText($"{market}/as-of.txt").Trim()
        );
        var own = Revalue("revalue: the holdout of cars-by-2019", 7, holdout, listings);
        var peer = Bench.Time(
            "the same by boosted trees (peers.py --quick)",
            7,
            new ProcessStartInfo("/usr/bin/python3", [bench.Data("../tools/peers.py"), "--quick", market])
        );
        Console.WriteLine($"| ratio of the two | {peer / own:F1} | | |");

        string[] common = ["revalue", holdout, "--as-of", date, "--out", bench.Scratch("out.csv")];
        var model = bench.Scratch("cars.model");
        bench.Time(
            "revalue: that holdout, saving the model",
            1,
            [.. common, "--market", listings, "--save-model", model]
        );
        var saved = bench.Time("revalue: that holdout from the saved model", 7, [.. common, "--model", model]);
        Console.WriteLine($"| ratio of boosted trees to that | {peer / saved:F1} | | |");

        var assets = File.ReadAllLines(holdout);
        Write("million.csv", $"id,{assets[0]}", 1_000_000, row =>
            $"INV-{row:D8},{assets[1 + row % (assets.Length - 1)]}"
        );
        Revalue("revalue: a million rows against that market", 3, bench.Scratch("million.csv"), listings);
        Revalue("the same, written as XLSX", 1, bench.Scratch("million.csv"), listings, "xlsx");

        Write("ledger.csv", "Основное средство,Дата ввода в эксплуатацию", 1_000_000, row =>
            LedgerLine(assets[1 + row % (assets.Length - 1)].Split(','), row)
        );
        Revalue("revalue: a million different names in the style of 1С", 3, bench.Scratch("ledger.csv"), listings);

        // Each copy of a listing gets another price and mileage, so that none counts as a repost.
        var lines = File.ReadAllLines(listings);
        var headers = lines[0].Split(',');
        var random = new Random(1);
        string Moved(string cell, int column) =>
            headers[column] is "price" or "mileage"
            && double.TryParse(cell, CultureInfo.InvariantCulture, out var amount)
                ? $"{amount * (0.9 + 0.2 * random.NextDouble()):F0}"
                : cell;
        Write("tenfold.csv", lines[0], 10 * (lines.Length - 1), row =>
            string.Join(',', lines[1 + row % (lines.Length - 1)].Split(',').Select(Moved))
        );
        Revalue("revalue: the holdout against ten times the listings", 3, holdout, bench.Scratch("tenfold.csv"));
        bench.Time("backtest: cars-by-2019, five folds", 3, "backtest", listings, "--as-of", date);

        void Write(string name, string header, int count, Func<int, string> line) =>
            File.WriteAllLines(bench.Scratch(name), Enumerable.Range(0, count).Select(line).Prepend(header));

        double Revalue(string what, int runs, string register, string evidence, string format = "csv") =>
            bench.Time(
                what,
                runs,
                "revalue",
                register,
                "--market",
                evidence,
                "--as-of",
                date,
                "--out",
                bench.Scratch($"out.{format}")
            );
    }

    // The cells begin with the make, the model and the year. A plate or a VIN makes each name unique.
    private static string LedgerLine(string[] cells, int row)
    {
        const string Letters = "АВЕКМНОРСТУХ";
        var series = row / 1000;
        var plate = $"{Letters[series % 12]}{row % 1000:D3}{Letters[series / 12 % 12]}{Letters[series / 144]} 77";
        var name = (row % 3) switch
        {
            0 => $"Автомобиль легковой {cells[0]} {cells[1]}, гос. № {plate}, VIN XTA21099{row:D9}",
            1 => $"А/м {cells[0]} {cells[1]} {cells[2]} г.в. ({plate})",
            _ => $"Легковой автомобиль {cells[0]} {cells[1]} г/н {plate}",
        };
        return $"\"{name}\",15.06.{cells[2]}";
    }
}
