using Otsenka.Markets.Model;
using Otsenka.Markets.Model.Data;
using static Otsenka.Tests.Markets.Model.SimulatedMarket;

namespace Otsenka.Tests.Markets.Model;

public class ModelNameTests
{
    [Theory]
    [InlineData("John Deere", "6215R", "6215 r")]
    [InlineData("John Deere", "6215R", "JOHN DEERE 6215-R")]
    [InlineData("Massey Ferguson", "1520", "MF 1520")]
    [InlineData("New Holland", "T5.130", "T 5.130")]
    [InlineData("Mazda", "3", "Mazda3")]
    [InlineData("МТЗ", "82.1", "MT3-82,1")]
    public void Spellings_of_one_model_are_one_name(string make, string first, string second) =>
        Assert.Equal(ModelName.Parse(first, make), ModelName.Parse(second, make));

    [Theory]
    [InlineData("ARION 630 CIS", "Arion 420", true)]
    [InlineData("6215R", "6155M", true)]
    [InlineData("6215R", "7230R", false)]
    [InlineData("6215R", "620", false)]
    [InlineData("A4", "A6", false)]
    public void Names_that_begin_alike_are_of_one_series(string first, string second, bool alike) =>
        Assert.Equal(alike, ModelName.Parse(first, "").Series == ModelName.Parse(second, "").Series);

    [Theory, InlineData("C4", "Citroen", "c4"), InlineData("Smart", "Smart", "smart"), InlineData("—", "", "")]
    public void Only_a_repeated_make_is_cut_from_a_name(string model, string make, string whole) =>
        Assert.Equal(whole, ModelName.Parse(model, make).Whole);

    [Fact]
    public void An_unlisted_model_is_valued_between_its_neighbours_in_the_series()
    {
        int[] sizes = [100, 140, 180, 260, 300];
        Machine Named(Machine machine, int size) =>
            machine with
            {
                Model = $"{machine.Model} {size}",
                Price = machine.Price * size / 200,
            };
        var model = Fit(Draw(1500, seed: 3).Select((machine, i) => Named(machine, sizes[i % 5])));
        var unlisted = model.Estimates(Named(Usual, 220))[0];
        Assert.Equal(BasisLevel.Series, unlisted.Basis.Level);
        Assert.Equal(["unseen-model"], unlisted.Codes());
        Assert.Equal(220.0 / 200, unlisted.Price!.Value.Value / Usual.Value, 0.07);
    }
}
